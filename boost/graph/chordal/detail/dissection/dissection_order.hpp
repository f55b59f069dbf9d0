// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_schedule.hpp>
#include <boost/graph/chordal/detail/dissection/reduction.hpp>

#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The first separator: the hubs, which make every vertex near to every other and so mislead the
/// searches, and then `root`. Where dense vertices are common, none counts as a hub.
template <class = void>
std::vector<vertex_id> hubs_then_root(const weighted_graph& graph, vertex_id root)
{
    const auto scale = static_cast<vertex_id>(std::sqrt(static_cast<double>(graph.vertex_count())));
    std::vector<vertex_id> held;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        if (graph.degree(v) > 10 * scale && v != root)
            held.push_back(v);
    if (held.size() > scale)
        held.clear();
    if (root != none)
        held.push_back(root);
    return held;
}

/// The tasks for what the separator `held` leaves.
template <class = void>
std::vector<dissection_task> outermost_tasks(
    const graph_part& rest, id_span held, const dissection_settings& settings, work_meter& pace)
{
    const weighted_graph& graph = rest.graph;
    if (graph.vertex_count() == 0)
        return {};
    // In a mesh, a vertex of least degree is a corner, from which the layers are good separators.
    vertex_id start = 0;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        start = graph.degree(v) < graph.degree(start) ? v : start;
    dissection_task whole;
    whole.random = random_source(settings.seed);
    std::vector<dissection_task> tasks =
        tasks_for(part_splitter<>(pace).split(
                      rest, held, start, leaf_size_for(settings, graph.vertex_count())),
            whole);
    for (dissection_task& task : tasks)
        task.is_outermost = true;
    return tasks;
}

/// A nested dissection order that ends with `root`, unless that is `none`. Of `events`, only
/// `progress` is fired.
template <class = void>
std::vector<vertex_id> dissect_graph(const compact_graph& graph, vertex_id root,
    const dissection_settings& settings, const thread_team& team, stop_signal& hurry,
    when_hurried reaction, const event_sink& events)
{
    work_meter pace =
        reaction == when_hurried::finish ? work_meter() : work_meter(hurry, calling_worker);
    reduced_graph reduced = graph_reducer<>(graph, root, pace).run();
    if (pace.stopped())
        return {};
    const weighted_graph& rest = reduced.rest.graph;
    const std::vector<vertex_id> held = hubs_then_root(rest, reduced.root);
    const dissection_job job{rest, settings, hurry, reaction};
    progress_meter meter(events, "ordering", rest.vertex_count());
    const std::vector<dissection_task> ended =
        dissection_schedule<>(job, team, meter)
            .run(outermost_tasks(reduced.rest, held, settings, pace));
    if (reaction == when_hurried::give_up && hurry.raised())
        return {};
    meter.reach(rest.vertex_count());

    std::vector<vertex_id> order = std::move(reduced.eliminated);
    order.reserve(graph.vertex_count());
    const auto append = [&](id_span vertices)
    {
        for (const vertex_id v : vertices)
            for (vertex_id twin = reduced.leaders[v]; twin != none; twin = reduced.next_twins[twin])
                order.push_back(twin);
    };
    for (const dissection_task& task : ended)
        for (const std::uint32_t node : task.tree.postorder())
            append(task.tree.nodes[node].vertices);
    append(held);
    BOOST_ASSERT(order.size() == graph.vertex_count());
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(dissect_graph<>);

/// The same on the calling thread, with no root. Empty if the meter of `events` stops.
template <class = void>
std::vector<vertex_id> dissection_order(
    const compact_graph& graph, const dissection_settings& settings, const event_sink& events)
{
    stop_signal stop;
    stop.ask([&events] { return events.meter != nullptr && events.meter->poll(); });
    return dissect_graph(graph, none, settings, thread_team(), stop, when_hurried::give_up, events);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_ORDER_HPP
