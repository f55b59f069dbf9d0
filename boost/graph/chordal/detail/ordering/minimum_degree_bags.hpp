// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_DEGREE_BAGS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_DEGREE_BAGS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>
#include <boost/graph/chordal/detail/ordering/staged_elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The tree of an elimination, in which a bag may lie inside a child.
struct elimination_bags
{
    bag_forest forest;
    /// For each bag, how many of its first members are known to miss nothing in its torso.
    std::vector<vertex_id> settled_counts;
};

/// Room for the bags. Pages that are never written cost nothing, while growing copies all to fresh
/// ones, so a modest graph gets more than nearly any needs. With most of a call's memory in one
/// block of under 32 MB, glibc also keeps its pages for the next call.
inline std::size_t expected_tree_size(const compact_graph& graph)
{
    constexpr std::size_t generous_limit = 7000000;
    const std::size_t size = graph.vertex_count() + graph.edge_count();
    return size > generous_limit / 32 ? (std::max)(4 * size, generous_limit) : 32 * size;
}

/// Sets the parents of all bags. Those outside the core come first, and each hangs under the bag
/// that eliminates the first of its neighbours.
inline void set_parents(bag_forest& forest, id_span core_parents)
{
    forest.parents.resize(forest.residual_sizes.size(), none);
    const bag_id thin_count = forest.size() - to_id(core_parents.size());
    for (bag_id b = 0; b < core_parents.size(); ++b)
        if (core_parents[b] != none)
            forest.parents[thin_count + b] = thin_count + core_parents[b];
    if (thin_count == 0)
        return;
    const std::vector<bag_id> tops = top_bags(forest);
    for (bag_id b = 0; b < thin_count; ++b)
        for (const vertex_id v : forest.separator(b))
            forest.parents[b] = (std::min)(forest.parents[b], tops[v]);
}

/// The tree of `minimum_degree_order` without a root, with no second pass: each step's front is the
/// separator of a bag. The pivot's vertices are settled, since the bag is their neighbourhood in
/// the torso. `watch` sees the bags so far after each step, and may throw.
template <class Watch>
elimination_bags minimum_degree_bags(
    const compact_graph& graph, const event_sink& events, Watch watch)
{
    elimination_bags result;
    bag_forest& forest = result.forest;
    forest.vertex_count = graph.vertex_count();
    forest.bags.ids.reserve(expected_tree_size(graph));
    forest.bags.ends.reserve(graph.vertex_count());
    forest.residual_sizes.reserve(graph.vertex_count());
    result.settled_counts.reserve(graph.vertex_count());
    const auto close_bag = [&](std::size_t residual_size, vertex_id settled_count)
    {
        forest.bags.close_row();
        forest.residual_sizes.push_back(to_id(residual_size));
        result.settled_counts.push_back(settled_count);
    };
    const std::vector<bag_id> core_parents = eliminate_in_stages<degree_score>(
        graph, dense_then_root(graph, none), events, forest.bags.ids,
        [&](id_span neighbors)
        {
            for (const vertex_id v : neighbors)
                forest.bags.ids.push_back(v);
            close_bag(1, 1);
        },
        [&](const auto& quotient, std::size_t count, vertex_id pivot_weight)
        {
            quotient.append_front(forest.bags.ids);
            close_bag(count, pivot_weight);
            watch(forest);
            return true;
        });
    set_parents(forest, core_parents);
    return result;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_DEGREE_BAGS_HPP
