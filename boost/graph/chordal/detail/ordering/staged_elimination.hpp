// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/ordering/graph_core.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Which vertices must wait for which. Those that are not listed may go from the start.
struct elimination_stages
{
    /// Each row is a stage, which begins when all before it are eliminated.
    id_rows waiting;
    /// The last `halo_count` ids of `waiting` are never eliminated.
    vertex_id halo_count = 0;
    /// A number for each vertex, equal within a stage. It lets twins merge while they wait, and
    /// may be left empty if few do.
    std::vector<vertex_id> numbers;
    /// Empty, or for each vertex the number of twins that it stands for.
    id_span weights;
};

/// A vertex with more neighbours than this is dense, and waits for the others.
inline vertex_id dense_degree(const compact_graph& graph)
{
    return static_cast<vertex_id>(10 * std::sqrt(static_cast<double>(graph.vertex_count())));
}

/// The dense vertices wait, and `root`, unless it is `none`, waits for them.
inline elimination_stages dense_then_root(const compact_graph& graph, vertex_id root)
{
    elimination_stages stages;
    const vertex_id limit = dense_degree(graph);
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        if (graph.degree(v) > limit && v != root)
            stages.waiting.ids.push_back(v);
    stages.waiting.close_row();
    if (root != none)
        stages.waiting.push_back({&root, &root + 1});
    return stages;
}

/// Eliminates stage by stage, and within a stage by least `Score`. Each step appends its vertices
/// to `out`. One outside the core then calls `after_thin_step(neighbors)`, and one inside
/// `after_core_step(quotient, eliminated_count, pivot_weight)`, which returns false to give up.
/// Returns the parent of each element of the core, numbered among those.
template <class Score, class AfterThinStep, class AfterCoreStep>
std::vector<bag_id> eliminate_in_stages(const compact_graph& graph,
    const elimination_stages& stages, const event_sink& events, std::vector<vertex_id>& out,
    AfterThinStep after_thin_step, AfterCoreStep after_core_step)
{
    const id_span held = stages.waiting.ids;
    progress_meter meter(events, "ordering", graph.vertex_count() - stages.halo_count);
    std::size_t done = 0;
    const auto thin_step = [&](vertex_id v, id_span neighbors)
    {
        out.push_back(v);
        events.take_up({&v, &v + 1});
        after_thin_step(neighbors);
        meter.reach(++done);
    };
    quotient_graph<Score> quotient(
        eliminate_to_core(graph, held, thin_step, !stages.weights.empty()), held, stages.numbers,
        stages.weights);

    std::size_t still_held = held.size();
    for (std::size_t next_stage = 0;; ++next_stage)
    {
        while (done + still_held < graph.vertex_count())
        {
            const std::size_t before = out.size();
            const vertex_id pivot_weight = quotient.eliminate_next(out);
            const std::size_t count = out.size() - before;
            events.take_up(id_span{out}.after(before));
            if (!after_core_step(quotient, count, pivot_weight))
                return {};
            meter.reach(done += count);
        }
        BOOST_ASSERT(done + still_held == graph.vertex_count());
        if (still_held == stages.halo_count)
            return quotient.release_parents();
        for (const vertex_id v : stages.waiting[next_stage])
            quotient.release(v);
        still_held -= stages.waiting[next_stage].size();
    }
}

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

/// The tree of that elimination, with no second pass: each step's front is the separator of a bag.
/// The pivot's vertices are settled, since the bag is their neighbourhood in the torso. There is
/// no halo. `watch` sees the bags so far after each step.
template <class Score, class Watch>
elimination_bags bags_in_stages(const compact_graph& graph, const elimination_stages& stages,
    const event_sink& events, Watch& watch)
{
    BOOST_ASSERT(stages.halo_count == 0 && stages.weights.empty());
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
    const std::vector<bag_id> core_parents = eliminate_in_stages<Score>(
        graph, stages, events, forest.bags.ids,
        [&](id_span neighbors)
        {
            for (const vertex_id v : neighbors)
                forest.bags.ids.push_back(v);
            close_bag(1, 1);
        },
        [&](const quotient_graph<Score>& quotient, std::size_t count, vertex_id pivot_weight)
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

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP
