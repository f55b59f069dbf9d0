// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "../front/methods.hpp"
#include "errors.hpp"
#include "graph_work.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <numeric>

#include <boost/graph/chordal/column_ordering.hpp>

namespace cli
{
namespace
{

/// Whether the user gives the order itself, and not a way to find one.
bool lists_order(const request& asked)
{
    return !asked.order_file.empty() || asked.order == "natural";
}

std::vector<vertex> listed_order(const request& asked, const boost::label_list& labels)
{
    if (!asked.order_file.empty())
    {
        const std::vector<boost::file_vertex> listed = load_order(asked, labels);
        return {listed.begin(), listed.end()};
    }
    std::vector<vertex> order(labels.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

} // namespace

std::vector<std::uint32_t> last_classes(const graph_work& work)
{
    std::vector<std::uint32_t> is_last(work.input.labels.size(), 0);
    for (const vertex v : load_vertex_list(work.asked, work.asked.last_file, work.input.labels))
        is_last[v] = 1;
    return is_last;
}

std::vector<vertex> chosen_order(const graph_work& work, const std::vector<std::uint32_t>& classes)
{
    const request& asked = work.asked;
    std::vector<vertex> order;
    if (lists_order(asked))
    {
        order = listed_order(asked, work.input.labels);
        if (!classes.empty())
            std::stable_partition(
                order.begin(), order.end(), [&](vertex v) { return classes[v] == 0; });
        return order;
    }
    const auto method = chordal_front::order_named(asked.order.empty() ? "amd" : asked.order);
    chordal_front::weight_list weights;
    if (method == chordal_front::order_method::minimum_weight)
    {
        require_state_counts(asked, work.input, "--order min-weight");
        weights = work.input.state_counts;
    }
    order.reserve(work.input.labels.size());
    if (classes.empty())
        chordal_front::write_order(
            work.g, method, weights, std::back_inserter(order), limits_left(asked), work.params);
    else
        chordal_front::write_constrained_order(work.g, method, weights, classes.data(),
            std::back_inserter(order), limits_left(asked), work.params);
    return order;
}

std::vector<vertex> chosen_order(const graph_work& work)
{
    return chosen_order(
        work, work.asked.last_file.empty() ? std::vector<std::uint32_t>() : last_classes(work));
}

void order_graph(const graph_work& work, answer& found)
{
    found.order = chosen_order(work);
    if (work.asked.to != "order")
        found.factor = boost::analyze_elimination(work.g, found.order, work.params);
}

void order_columns(const request& asked, const parameters& params, answer& found)
{
    const sparse_pattern& a = found.pattern;
    if (!asked.option_for_graphs().empty())
        throw refusal(shown_name(asked.file) + ": " + asked.option_for_graphs()
            + " needs a square matrix, but this is " + std::to_string(a.rows) + " by "
            + std::to_string(a.columns()));
    found.is_of_columns = true;
    if (lists_order(asked))
        found.order = listed_order(asked, found.input.labels);
    else
        boost::column_ordering(a.rows, a.columns(), a.offsets.data(), a.indices.data(),
            std::back_inserter(found.order), limits_left(asked), params);
    if (asked.to != "order")
        found.factor = boost::analyze_column_elimination(
            a.rows, a.columns(), a.offsets.data(), a.indices.data(), found.order);
}

boost::triangulation_limits limits_left(const request& asked)
{
    boost::triangulation_limits limits;
    limits.seconds(std::max(asked.time_limit - seconds_running(), 0.0))
        .threads(asked.threads)
        .seed(asked.seed)
        .megabytes(static_cast<double>(asked.max_memory) / (1 << 20));
    if (asked.effort)
        limits.effort(*asked.effort);
    return limits;
}

} // namespace cli
