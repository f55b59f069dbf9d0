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
#include <boost/graph/chordal/detail/ordering/staged_elimination.hpp>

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
std::vector<vertex_id> hubs_then_root(const compact_graph& graph, vertex_id root)
{
    const vertex_id limit = dense_degree(graph);
    std::vector<vertex_id> held;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        if (graph.degree(v) > limit && v != root)
            held.push_back(v);
    if (held.size() > graph.vertex_count() / 16)
        held.clear();
    if (root != none)
        held.push_back(root);
    return held;
}

/// In a mesh, a vertex of least degree is a corner, from which the layers are good separators.
inline vertex_id corner_of(const compact_graph& graph)
{
    vertex_id corner = 0;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        corner = graph.degree(v) < graph.degree(corner) ? v : corner;
    return corner;
}

/// The tasks for what the separator `held` leaves.
template <class = void>
std::vector<dissection_task> outermost_tasks(
    const dissection_job& job, id_span held, work_meter& pace)
{
    const compact_graph& graph = job.graph;
    if (graph.vertex_count() == 0)
        return {};
    dissection_task whole;
    whole.random = random_source(job.settings.seed);
    whole.part.graph.total_weight = 1;
    whole.tree.nodes.resize(1);
    whole.tree.nodes[0].own.height = weight_of(held, job.weights.begin());
    return tasks_for(part_splitter<>(pace).split(graph, job.weights, held, held, corner_of(graph),
                         leaf_size_for(job.settings, graph.vertex_count())),
        whole);
}

/// Whether the degrees vary by less than half their mean, as in a mesh. Hubs are left out.
inline bool has_even_degrees(const compact_graph& graph)
{
    const vertex_id limit = dense_degree(graph);
    double sum = 0;
    double squares = 0;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        const double degree = graph.degree(v) > limit ? 0 : graph.degree(v);
        sum += degree;
        squares += degree * degree;
    }
    return squares * graph.vertex_count() <= 1.25 * sum * sum;
}

struct dissection
{
    std::vector<vertex_id> order;
    /// About what all but the hubs cost, and the weight of the heaviest outermost separator.
    double cost = 0;
    vertex_id top_weight = 0;
};

/// A nested dissection order of the job's graph that ends with `root`, unless that is `none`. It
/// is empty if the job gives up. The caller ends the phase of `meter`.
template <class = void>
dissection dissect(const dissection_job& job, vertex_id root, const thread_team& team,
    progress_meter& meter, work_meter& pace)
{
    const bool may_give_up = job.reaction == when_hurried::give_up;
    const std::vector<vertex_id> held = hubs_then_root(job.graph, root);
    const std::vector<separator_tree<>> trees =
        dissection_schedule<>(job, team, meter).run(outermost_tasks(job, held, pace));
    dissection result;
    if (may_give_up && job.hurry.raised())
        return result;

    result.order.reserve(job.graph.vertex_count());
    for (const separator_tree<>& tree : trees)
    {
        const std::vector<separator_node>& nodes = tree.nodes;
        for (const std::uint32_t node : tree.postorder())
            result.order.insert(
                result.order.end(), nodes[node].vertices.begin(), nodes[node].vertices.end());
        result.cost += nodes[0].total.cost;
        if (!nodes[0].children.empty())
            result.top_weight = (std::max)(result.top_weight, nodes[0].own.height);
    }
    result.order.insert(result.order.end(), held.begin(), held.end());
    BOOST_ASSERT(result.order.size() == job.graph.vertex_count());
    return result;
}

/// Reduces the graph and dissects it, on the calling thread. Empty if the meter of `events` stops.
template <class = void>
std::vector<vertex_id> dissection_order(
    const compact_graph& graph, const dissection_settings& settings, const event_sink& events)
{
    stop_signal stop;
    stop.ask([&events] { return events.meter != nullptr && events.meter->poll(); });
    work_meter pace(stop, calling_worker);
    const thread_team alone;
    const reduced_graph reduced = graph_reducer<>(graph, {}, none, alone, pace).for_any_order();
    if (pace.stopped())
        return {};
    progress_meter meter(events, "ordering", graph.vertex_count());
    dissection found =
        dissect({reduced.rest(), reduced.weights, settings, stop, when_hurried::give_up}, none,
            alone, meter, pace);
    if (stop.raised())
        return {};
    meter.reach(graph.vertex_count());
    return reduced.expanded(std::move(found.order));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(dissection_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_ORDER_HPP
