// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_graph.hpp>

#include <cmath>
#include <cstddef>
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

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP
