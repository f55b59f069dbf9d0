// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The steps from a command's tree to the one that is written.

#include "graph_work.hpp"

#include <iterator>
#include <limits>

#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/hypergraph.hpp>
#include <boost/graph/chordal/merge_bags.hpp>
#include <boost/graph/chordal/minimum_diameter.hpp>
#include <boost/graph/chordal/nice_decomposition.hpp>
#include <boost/graph/chordal/separators.hpp>
#include <boost/multiprecision/cpp_int.hpp>

namespace cli
{
namespace
{

/// Whoever asks for the treewidth wants a tree of that width, so no bag grows past it.
tree merged(const command& what, const tree& t)
{
    if (what.id != command_id::treewidth)
        return boost::merge_bags(t);
    return boost::merge_bags(t,
        [most = static_cast<std::size_t>(t.width() + 1)](std::size_t size)
        {
            const auto side = static_cast<double>(size);
            return size > most ? std::numeric_limits<double>::infinity() : side * side * side;
        });
}

const char* kind_name(boost::bag_kind kind)
{
    switch (kind)
    {
    case boost::bag_kind::leaf:
        return "leaf";
    case boost::bag_kind::introduce:
        return "introduce";
    case boost::bag_kind::forget:
        return "forget";
    default:
        return "join";
    }
}

} // namespace

std::vector<vertex> perfect_order(const tree& t)
{
    std::vector<vertex> order;
    for (const std::size_t b : t.postorder())
        order.insert(order.end(), t.residual(b).begin(), t.residual(b).end());
    return order;
}

void finish_cliques(const graph_work& work, answer& found)
{
    if (work.asked.merge)
    {
        found.bags = merged(*work.asked.what, found.bags);
        found.order.clear();
    }
    if (work.asked.has_fill() && (work.asked.tells_figures() || work.asked.to == "fill"))
        found.fill = boost::count_fill_edges(work.g, found.bags);
    if (work.asked.minimize == "operations" && work.asked.tells_figures())
        found.factor = boost::analyze_elimination(work.g, perfect_order(found.bags), work.params);
    if (work.asked.to == "fill")
    {
        boost::chordal_detail::require_memory({work.asked.memory_limit}, 2 * found.fill);
        found.fill_edges.reserve(static_cast<std::size_t>(found.fill));
        boost::fill_edges(work.g, found.bags, std::back_inserter(found.fill_edges));
    }
}

void finish_tree(const request& asked, const parameters& params, answer& found)
{
    tree& t = found.bags;
    if (asked.min_diameter)
        t = boost::minimize_diameter(t, params);
    if (!found.input.state_counts.empty() && asked.tells_figures())
        found.table_size = boost::total_table_size<boost::multiprecision::cpp_int>(
            t, found.input.state_counts.data())
                               .str();
    if (asked.to == "order" && found.order.empty())
        found.order = perfect_order(t);
    if (asked.nice)
    {
        t = boost::nice_tree_decomposition(t);
        for (std::size_t b = 0; b < t.num_bags(); ++b)
            found.kinds.push_back(kind_name(boost::nice_bag_kind(t, b)));
    }
    else if (asked.what->gives == result_kind::tree && asked.to == "summary")
        found.distinct_separators = boost::separators(t, params).size();
    const auto& hyperedges = found.input.hyperedges;
    // With no vertex there is no bag, not even for an empty hyperedge.
    if (asked.to == "json" && found.input.report.two_section_of
        && (t.num_bags() != 0 || hyperedges.empty()))
    {
        found.bag_of_hyperedge.emplace();
        boost::assign_hyperedges(
            t, hyperedges, std::back_inserter(*found.bag_of_hyperedge), params);
    }
}

} // namespace cli
