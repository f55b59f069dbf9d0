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
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/ordering/dense_rows.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_graph.hpp>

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
    /// Dense vertices of the last stages, for `detach_dense_rows`. The fronts then lack them.
    std::vector<vertex_id> detached;
};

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

/// Eliminates the `count` vertices that are left in `quotient`, stage by stage, and appends them to
/// `out`. Each step counts its work, and calls `after_step(eliminated_count, pivot_weight)`, which
/// returns false to give up.
template <class Score, class AfterStep>
void run_stages(quotient_graph<Score>& quotient, std::size_t count,
    const elimination_stages& stages, work_meter& meter, std::vector<vertex_id>& out,
    AfterStep after_step)
{
    std::size_t still_held = stages.waiting.ids.size();
    for (std::size_t next_stage = 0;; ++next_stage)
    {
        while (count > still_held)
        {
            const std::size_t before = out.size();
            const vertex_id pivot_weight = quotient.eliminate_next(out);
            count -= out.size() - before;
            meter.spend(quotient.step_work());
            if (!after_step(out.size() - before, pivot_weight))
                return;
        }
        BOOST_ASSERT(count == still_held);
        if (still_held == stages.halo_count)
            return;
        if (Score::is_mean::value)
            quotient.sharpen_degrees(meter);
        for (const vertex_id v : stages.waiting[next_stage])
            quotient.release(v);
        still_held -= stages.waiting[next_stage].size();
    }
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
    constexpr work_count thin_step_work = 30;
    const id_span held = stages.waiting.ids;
    progress_meter progress(events, "ordering", graph.vertex_count() - stages.halo_count);
    work_meter meter(events.meter);
    std::size_t done = 0;
    const auto thin_step = [&](vertex_id v, id_span neighbors)
    {
        out.push_back(v);
        events.take_up({&v, &v + 1});
        after_thin_step(neighbors);
        meter.count(thin_step_work);
        progress.reach(++done);
    };
    graph_core core = eliminate_to_core(graph, held, thin_step, !stages.weights.empty());
    if (!stages.detached.empty())
        detach_dense_rows(core, stages.detached);
    meter.spend(20 * core.vertices.size() + 2 * graph.edge_count());
    quotient_graph<Score> quotient(std::move(core), held, stages.numbers, stages.weights, meter);
    run_stages(quotient, graph.vertex_count() - done, stages, meter, out,
        [&](std::size_t count, vertex_id pivot_weight)
        {
            events.take_up(id_span{out}.after(out.size() - count));
            progress.reach(done += count);
            return after_core_step(quotient, count, pivot_weight);
        });
    return quotient.release_parents();
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_STAGED_ELIMINATION_HPP
