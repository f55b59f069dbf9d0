// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The commands that work until their time is up or they are interrupted.

#include "../front/methods.hpp"
#include "graph_work.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/treewidth.hpp>
#include <boost/graph/chordal/triangulation.hpp>

namespace cli
{
namespace
{

/// While it lives, the progress line shows a search. From its start, Ctrl-C asks for the answer.
class search_scope
{
public:
    search_scope(const request& asked, progress_line& progress, const std::string& cost_name)
        : m_progress(progress)
    {
        catch_interrupts();
        progress.begin_search(cost_name, asked.time_limit);
    }
    search_scope(const search_scope&) = delete;
    search_scope& operator=(const search_scope&) = delete;
    ~search_scope() { m_progress.end_search(); }

private:
    progress_line& m_progress;
};

/// Gives `use(objective)` for that of --minimize.
template <class Use>
auto with_objective(const request& asked, const std::vector<std::uint64_t>& state_counts, Use use)
{
    return chordal_front::with_objective(
        chordal_front::objective_named(asked.minimize), state_counts, state_counts.size(), use);
}

tree improved(const graph_work& work, const graph& g,
    const std::vector<std::uint64_t>& state_counts, const tree& start)
{
    return with_objective(work.asked, state_counts,
        [&](const auto& objective)
        {
            return boost::improve_triangulation(
                g, start, objective, limits_left(work.asked), work.params);
        });
}

/// Improves `start`, in which the classes are in turn, within each class.
std::vector<vertex> improved_within_classes(const graph_work& work,
    const std::vector<std::uint32_t>& classes, const std::vector<vertex>& start)
{
    std::vector<std::size_t> ranks(start.size());
    for (std::size_t place = 0; place < start.size(); ++place)
        ranks[start[place]] = place;
    const auto improve_parts =
        [&](const graph& parts, const std::vector<vertex>& originals, auto out)
    {
        std::vector<vertex> order(originals.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
            [&](vertex u, vertex v) { return ranks[originals[u]] < ranks[originals[v]]; });
        std::vector<std::uint64_t> state_counts;
        if (!work.input.state_counts.empty())
            for (const vertex v : originals)
                state_counts.push_back(work.input.state_counts[v]);
        order = perfect_order(improved(
            work, parts, state_counts, boost::minimal_triangulation(parts, order, work.params)));
        std::copy(order.begin(), order.end(), out);
    };
    std::vector<vertex> order;
    boost::constrained_ordering(
        work.g, classes.data(), improve_parts, std::back_inserter(order), work.params);
    return order;
}

} // namespace

tree minimize(const graph_work& work)
{
    const request& asked = work.asked;
    const search_scope scope(asked, work.progress, asked.minimize);
    if (work.has_order() || asked.method != "auto")
        return improved(work, work.g, work.input.state_counts, minimal_tree(work, asked.method));
    return with_objective(asked, work.input.state_counts,
        [&](const auto& objective)
        { return boost::best_triangulation(work.g, objective, limits_left(asked), work.params); });
}

std::vector<vertex> minimize_with_last(const graph_work& work)
{
    const request& asked = work.asked;
    const std::vector<std::uint32_t> classes = last_classes(work);
    const search_scope scope(asked, work.progress, asked.minimize);
    if (work.has_order())
        return improved_within_classes(work, classes, chosen_order(work, classes));
    std::vector<vertex> order;
    with_objective(asked, work.input.state_counts,
        [&](const auto& objective)
        {
            boost::constrained_best_ordering(work.g, classes.data(), objective,
                std::back_inserter(order), limits_left(asked), work.params);
        });
    return order;
}

void find_treewidth(const graph_work& work, answer& found)
{
    const search_scope scope(work.asked, work.progress, "width");
    auto result = boost::treewidth(work.g, limits_left(work.asked), work.params);
    found.bags = std::move(result.tree);
    found.lower_bound = result.lower;
}

void plan_contraction(const request& asked, const boost::tensor_network_file& network,
    const parameters& params, progress_line& progress, answer& found)
{
    const search_scope scope(asked, progress, "operations");
    const std::uint64_t* const sizes = network.sizes.data();
    found.plan = asked.max_size ? boost::best_sliced_contraction(network.tensors, network.output,
                     sizes, *asked.max_size, limits_left(asked), params)
                                : boost::best_contraction(network.tensors, network.output, sizes,
                                    limits_left(asked), params);
    found.output_indices = network.output.size();
}

} // namespace cli
