// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/ordering/fill_score.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>
#include <boost/graph/chordal/detail/ordering/staged_elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// The orders of the quotient graph in full: by `degree_score` or `fill_score`, under constraints.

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
};

/// Numbers below the count of `keys` that compare as they do.
template <class = void>
std::vector<vertex_id> small_ranks(const std::vector<std::uint64_t>& keys)
{
    std::vector<vertex_id> ranks(keys.size());
    if (keys.empty())
        return ranks;
    const std::uint64_t least = *std::min_element(keys.begin(), keys.end());
    if (*std::max_element(keys.begin(), keys.end()) - least < keys.size())
    {
        for (std::size_t i = 0; i < keys.size(); ++i)
            ranks[i] = static_cast<vertex_id>(keys[i] - least);
        return ranks;
    }
    std::vector<std::uint64_t> sorted = keys;
    std::uint64_t* const first = sorted.data();
    std::sort(first, first + keys.size());
    std::uint64_t* const last = std::unique(first, first + keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i)
        ranks[i] = static_cast<vertex_id>(std::lower_bound(first, last, keys[i]) - first);
    return ranks;
}

/// Two stages for each class, the second for its dense vertices; then the root, and the halo.
template <class = void>
elimination_stages stages_for(const compact_graph& graph, const order_constraints& constraints)
{
    const id_span classes = constraints.classes;
    if (classes.empty() && constraints.halo_count == 0 && constraints.weights.empty())
        return dense_then_root(graph, constraints.root);
    BOOST_ASSERT(classes.empty() || classes.size() == graph.vertex_count());
    BOOST_ASSERT(constraints.halo_count <= graph.vertex_count());

    const vertex_id inner_count = graph.vertex_count() - constraints.halo_count;
    const vertex_id top_class =
        classes.empty() ? 0 : *std::max_element(classes.begin(), classes.end());
    const vertex_id root_stage = 2 * top_class + 1;
    const vertex_id limit = dense_degree(graph);
    elimination_stages stages;
    stages.halo_count = constraints.halo_count;
    stages.weights = constraints.weights;
    stages.numbers.assign(graph.vertex_count(), root_stage + 1);
    // The first stage does not wait: its number wraps round to `none`.
    for (vertex_id v = 0; v < inner_count; ++v)
        stages.numbers[v] =
            (classes.empty() ? 0 : 2 * classes[v]) - (graph.degree(v) > limit ? 0 : 1);
    if (constraints.root != none)
        stages.numbers[constraints.root] = root_stage;
    stages.waiting = group_by_key(stages.numbers, std::size_t{root_stage} + 2);
    return stages;
}

struct measured_order
{
    /// Every vertex outside the halo.
    std::vector<vertex_id> order;
    /// The edges of the filled graph, except those between two vertices of the halo, which are the
    /// same for every order. Without halo and weights, the fill is this less the graph's edges.
    std::uint64_t filled_edges = 0;
    /// The most later neighbours that a vertex of the order has, those in the halo included.
    vertex_id width = 0;
    /// False if the meter stopped. The rest then means nothing.
    bool complete = true;
};

template <class Score>
measured_order quotient_order(
    const compact_graph& graph, const order_constraints& constraints, const event_sink& events)
{
    const vertex_id inner_count = graph.vertex_count() - constraints.halo_count;
    measured_order result;
    result.order.reserve(inner_count);
    const auto measure = [&](std::size_t count, std::size_t left_in_bag)
    {
        result.filled_edges += pair_count(count) + std::uint64_t{count} * left_in_bag;
        result.width = (std::max)(result.width, to_id(count + left_in_bag - 1));
    };

    eliminate_in_stages<Score>(
        graph, stages_for(graph, constraints), events, result.order,
        [&](id_span neighbors) { measure(1, neighbors.size()); },
        [&](const quotient_graph<Score>& quotient, std::size_t /*count*/,
            vertex_id /*pivot_weight*/)
        {
            measure(quotient.step_weight(), quotient.front_weight());
            result.complete = events.spend(200 + 24 * work_count{quotient.front_weight()});
            return result.complete;
        });
    return result;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(quotient_order<degree_score>);
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(quotient_order<fill_score>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_ORDER_HPP
