// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_WORK_ESTIMATES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_WORK_ESTIMATES_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>

#include <algorithm>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// So little that nobody waits for it.
constexpr double unnoticed_work = 1e7;

/// The work of the kernels that do not count their own, from the sizes of a graph and of a fair
/// tree for it. The factors are fitted to meshes, road maps and social networks. They decide only
/// how the effort is shared out.
struct work_estimates
{
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    /// The total size of the bags.
    std::uint64_t members = 0;
    std::uint64_t fill = 0;
    std::uint64_t largest_bag = 0;

    /// What the graph and the tree have beyond those of trees and chains, which cost little.
    std::uint64_t cycles() const { return edges - (std::min)(edges, vertices); }
    std::uint64_t wide_members() const { return members - (std::min)(members, 5 * vertices / 2); }

    work_count quotient_order() const { return 5000 + 120 * vertices + 20 * edges + 50 * members; }
    work_count dissection() const
    {
        return 20000 + 100 * vertices + 80 * cycles() + 900 * (std::min)(vertices, 2 * cycles())
            + 150 * wide_members();
    }
    work_count minimum_fill() const
    {
        return 2 * quotient_order() + fill * (80 + largest_bag / 50) + edges * largest_bag / 64;
    }
    work_count width_bound() const { return 600 * vertices + 150 * edges + 20 * members; }
    /// From an order to a minimal triangulation.
    work_count tree_from_order() const { return 8000 + 150 * vertices + 15 * edges + 30 * members; }
    /// From that into the pool.
    work_count pooling() const { return 2000 + 150 * vertices + 10 * members; }
    /// One try at each place of an annealed tree.
    work_count sweep() const { return 100 * vertices + 15 * members; }
};

template <class = void>
work_estimates estimates_for(const compact_graph& graph, const bag_forest& forest)
{
    return {graph.vertex_count(), graph.edge_count(), forest.bags.ids.size(),
        count_fill(graph, forest), largest_bag_size(forest)};
}

/// The work of an effort of 1: a multiple of that of minimum degree, made minimal, whose tree has
/// these `sizes`. A small graph gets more than its share.
template <class = void>
double default_search_work(const compact_graph& graph, const work_estimates& sizes)
{
    std::uint64_t with_edges = 0;
    std::uint64_t branching = 0;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        with_edges += graph.degree(v) > 0 ? 1U : 0U;
        branching += graph.degree(v) > 2 ? 1U : 0U;
    }
    const work_count first_tree = 10 * sizes.vertices + 65 * with_edges + 12 * sizes.edges
        + 75 * (std::min)(sizes.cycles(), 3 * branching) + 40 * sizes.wide_members();
    return (std::max)(+unnoticed_work, 16 * static_cast<double>(first_tree));
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_WORK_ESTIMATES_HPP
