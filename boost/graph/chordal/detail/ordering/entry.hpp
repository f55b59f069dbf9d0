// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the greedy orders. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/forest/row_subtrees.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace chordal_detail
{

struct degree_score;
class fill_score;

struct order_constraints
{
    /// Empty, or for each vertex a number below the vertex count. Lower classes go first.
    id_span classes;
    /// The vertices with the last so many ids count as neighbours, but are never eliminated.
    vertex_id halo_count = 0;
    /// `none`, or a vertex outside the halo that goes last, whatever its class.
    vertex_id root = none;
    /// Empty, or for each vertex the number of adjacent twins, at least 1, that it stands for. All
    /// measures then count those.
    id_span weights;
    /// The work is given up once the order is sure to take more operations than this.
    double operations_limit = std::numeric_limits<double>::infinity();
    /// Whether to find the height of the elimination tree, which takes a few per cent longer.
    bool measures_height = false;
};

struct measured_order
{
    /// Every vertex outside the halo.
    std::vector<vertex_id> order;
    /// The edges of the filled graph, except those between two vertices of the halo, which are the
    /// same for every order. Without halo and weights, the fill is this less the graph's edges.
    std::uint64_t filled_edges = 0;
    /// The most later neighbours that a vertex of the order has, those in the halo included.
    vertex_id width = 0;
    /// That of the order's columns, with the rows of the halo. The height may be left at 0.
    factor_cost cost;
    /// False if the meter stopped, or the limit was passed. The rest then means nothing.
    bool complete = true;
    /// Whether an earlier class left a later one more cliques than it has vertices.
    bool was_crowded = false;

    /// Counts `count` vertices that go together, and leave a clique of `left_in_bag`.
    void add_step(vertex_id count, vertex_id left_in_bag)
    {
        filled_edges += pair_count(count) + std::uint64_t{count} * left_in_bag;
        width = (std::max)(width, count + left_in_bag - 1);
        cost.add_block(count, left_in_bag);
    }
};

template <class = void>
std::vector<vertex_id> small_ranks(const std::vector<std::uint64_t>& keys);

template <class Score>
measured_order quotient_order(
    const compact_graph& graph, const order_constraints& constraints, const event_sink& events);

template <class Score>
std::vector<vertex_id> class_order(
    const compact_graph& graph, const order_constraints& constraints, const event_sink& events);

template <class Score = degree_score>
std::vector<vertex_id> minimum_degree_order(
    const compact_graph& graph, vertex_id root, const event_sink& events);

template <class = void>
std::vector<vertex_id> minimum_fill_order(
    const compact_graph& graph, vertex_id root, const event_sink& events);

template <class = void>
std::vector<vertex_id> minimum_weight_order(const compact_graph& graph, vertex_id root,
    std::vector<std::uint64_t> state_counts, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ENTRY_HPP
