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
#include <boost/graph/chordal/detail/forest/row_subtrees.hpp>
#include <boost/graph/chordal/detail/ordering/dense_rows.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/ordering/fill_score.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>
#include <boost/graph/chordal/detail/ordering/staged_elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// The orders of the quotient graph in full: by `degree_score` or `fill_score`, under constraints.

/// Numbers below the count of `keys` that compare as they do.
template <class>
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
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(small_ranks<>);

/// Two stages for each class, the second for its dense vertices; then the root, and the halo.
template <class = void>
elimination_stages stages_for(const compact_graph& graph, const order_constraints& constraints)
{
    const id_span classes = constraints.classes;
    if (classes.empty() && constraints.halo_count == 0 && constraints.weights.empty())
    {
        elimination_stages stages = dense_then_root(graph, constraints.root);
        stages.detached = detachable_rows(graph, stages.waiting.ids);
        return stages;
    }
    BOOST_ASSERT(classes.empty() || classes.size() == graph.vertex_count());
    BOOST_ASSERT(constraints.halo_count <= graph.vertex_count());

    const vertex_id inner_count = graph.vertex_count() - constraints.halo_count;
    const auto dense_stage_of = [](vertex_id vertex_class) { return 2 * vertex_class; };
    // The first stage does not wait, and has no number.
    const auto sparse_stage_of = [&](vertex_id vertex_class)
    { return vertex_class == 0 ? none : dense_stage_of(vertex_class) - 1; };
    const vertex_id last_dense_stage =
        dense_stage_of(classes.empty() ? 0 : *std::max_element(classes.begin(), classes.end()));
    const vertex_id root_stage = last_dense_stage + 1;
    const vertex_id halo_stage = root_stage + 1;
    const vertex_id limit = dense_degree(graph);
    elimination_stages stages;
    stages.halo_count = constraints.halo_count;
    stages.weights = constraints.weights;
    stages.numbers.assign(graph.vertex_count(), halo_stage);
    for (vertex_id v = 0; v < inner_count; ++v)
    {
        const vertex_id own = classes.empty() ? 0 : classes[v];
        stages.numbers[v] = graph.degree(v) > limit ? dense_stage_of(own) : sparse_stage_of(own);
    }
    if (constraints.root != none)
        stages.numbers[constraints.root] = root_stage;
    stages.waiting = group_by_key(stages.numbers, std::size_t{halo_stage} + 1);
    if (constraints.halo_count == 0)
        stages.detached = detachable_rows(
            graph, id_span{stages.waiting.ids}.after(stages.waiting.start(last_dense_stage)));
    return stages;
}

/// Takes the measures from the order alone, for when its steps did not show them.
template <class = void>
void measure_again(const compact_graph& graph, id_span weights, measured_order& found)
{
    const auto weight_of = [&](vertex_id column)
    { return weights.empty() ? 1 : weights[found.order[column]]; };
    const factor_counts counts =
        count_row_subtrees(rank_tree(graph.rows(), found.order), weight_of);
    found.filled_edges = found.width = 0;
    for (vertex_id column = 0; column < graph.vertex_count(); ++column)
        found.add_step(weight_of(column), counts.later_weights[column]);
    found.cost = counts.cost;
}

template <class Score>
measured_order quotient_order(
    const compact_graph& graph, const order_constraints& constraints, const event_sink& events)
{
    measured_order result;
    result.order.reserve(graph.vertex_count() - constraints.halo_count);
    // For each vertex, the height of the tallest subtree that is next to it so far.
    std::vector<vertex_id> below(constraints.measures_height ? graph.vertex_count() : 0, 0);
    const auto raise_tree = [&](std::size_t count, auto for_each_neighbor)
    {
        if (below.empty())
            return;
        vertex_id height = 0;
        for (const vertex_id v : id_span{result.order}.after(result.order.size() - count))
            height = (std::max)(height, below[v])
                + (constraints.weights.empty() ? 1 : constraints.weights[v]);
        for_each_neighbor([&](vertex_id w) { below[w] = (std::max)(below[w], height); });
        result.cost.height = (std::max)(result.cost.height, height);
    };

    const elimination_stages stages = stages_for(graph, constraints);
    eliminate_in_stages<Score>(
        graph, stages, events, result.order,
        [&](id_span neighbors)
        {
            result.add_step(1, to_id(neighbors.size()));
            raise_tree(
                1, [&](auto visit) { std::for_each(neighbors.begin(), neighbors.end(), visit); });
        },
        [&](const quotient_graph<Score>& quotient, std::size_t count, vertex_id /*pivot_weight*/)
        {
            result.add_step(quotient.step_weight(), quotient.front_weight());
            raise_tree(count, [&](auto visit) { quotient.for_each_in_front(visit); });
            result.was_crowded = quotient.is_sharpened();
            // The front is a clique, and will cost at least what one does.
            factor_cost least = result.cost;
            if (constraints.halo_count == 0)
                least.add_block(quotient.front_weight(), 0);
            result.complete = least.operations <= constraints.operations_limit && events.spend(0);
            return result.complete;
        });
    if (result.complete && !stages.detached.empty())
        measure_again(graph, constraints.weights, result);
    return result;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(quotient_order<degree_score>);
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(quotient_order<fill_score>);

/// The order of `quotient_order`. Where a class is crowded, most neighbours of a vertex are
/// adjacent already, which the bound on the fill does not see; the degree is then tried too.
template <class Score>
std::vector<vertex_id> class_order(
    const compact_graph& graph, const order_constraints& constraints, const event_sink& events)
{
    if (!Score::is_mean::value)
        return quotient_order<Score>(graph, constraints, events).order;
    measured_order best = quotient_order<Score>(graph, constraints, events.progress_only());
    if (best.was_crowded)
    {
        work_meter meter(events.meter);
        measured_order other = quotient_order<degree_score>(graph, constraints, event_sink(meter));
        if (other.complete && other.filled_edges < best.filled_edges)
            best = std::move(other);
    }
    events.take_up(best.order);
    return std::move(best.order);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(class_order<degree_score>);
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(class_order<fill_score>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_ORDER_HPP
