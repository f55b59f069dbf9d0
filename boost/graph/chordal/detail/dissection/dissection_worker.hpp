// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_WORKER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_WORKER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_task.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>
#include <boost/graph/chordal/detail/dissection/halo_order.hpp>
#include <boost/graph/chordal/detail/dissection/leaf_scores.hpp>
#include <boost/graph/chordal/detail/dissection/multilevel_separator.hpp>
#include <boost/graph/chordal/detail/dissection/separator_regrouping.hpp>
#include <boost/graph/chordal/detail/dissection/separator_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// One thread's steps on tasks, and its memory for them.
template <class = void>
class dissection_worker
{
public:
    dissection_worker(const dissection_job& job, worker_id worker)
        : m_job(job), m_leaf_size(leaf_size_for(job.settings, job.graph.vertex_count())),
          m_pace(job.hurry, worker), m_separator(job.settings.imbalance, m_pace),
          m_splitter(m_pace), m_regrouper(job.graph, job.weights, job.settings, m_pace)
    {
        m_asking.ask(
            [this]
            {
                m_pace.poll();
                return false;
            });
    }

    dissection_worker(const dissection_worker&) = delete;
    dissection_worker& operator=(const dissection_worker&) = delete;

    /// Finds a separator for the root of the task's tree, and returns the tasks for the rest. Where
    /// no separator is worth it, orders the whole part and returns none. `team` may help.
    std::vector<dissection_task> descend(dissection_task& task, const thread_team& team)
    {
        task.tree.nodes.resize(1);
        task.tree.nodes[0].boundary = task.part.halo_vertices;
        std::vector<dissection_task> inner;
        if (task.part.graph.vertex_count() > m_leaf_size && !m_job.hurry.raised())
            inner = dissect(task, team);
        if (inner.empty())
            task.tree.nodes[0] = greedy_leaf(task);
        return inner;
    }

    /// Ends a task whose inner tasks have ended, and have been added to it.
    void ascend(dissection_task& task)
    {
        task.tree.add_up(0);
        if (!m_job.hurry.raised())
            m_regrouper.regroup(task.tree, is_thorough(m_job.settings) ? 8 : 6, task.above,
                1.0 * task.part.graph.vertex_count() / m_job.graph.vertex_count());
        task.part = graph_part();
    }

private:
    std::vector<dissection_task> dissect(dissection_task& task, const thread_team& team)
    {
        const weighted_graph& graph = task.part.graph;
        const separator_plan plan =
            plan_for(m_job.settings, graph.vertex_count(), m_job.graph.vertex_count());
        set_plain_loads(task.part.graph);
        // The halo adds to the cost of a side, but not to its height.
        if (!is_shallow(m_job.settings))
            add_halo_loads(task.part);
        const bisection* cut = &m_separator.separate(graph, plan, task.random, team);
        if (!m_pace.stopped() && !is_balanced(graph, *cut)
            && graph.total_load != graph.total_weight)
        {
            // A sliver along the halo has much load and little weight.
            set_plain_loads(task.part.graph);
            cut = &m_separator.separate(graph, plan, task.random, team);
        }
        if (m_pace.stopped())
            return {};
        // A sliver that hangs by a thread hides the better cuts until it is gone.
        constexpr unsigned sliver_limit = 8;
        const bool is_thread = cut->weights[in_separator]
            < (std::min)(cut->weights[first_side], cut->weights[second_side]);
        if (!is_balanced(graph, *cut) && !(is_thread && task.sliver_count++ < sliver_limit))
            return {};

        separator_node& root = task.tree.nodes[0];
        root.own = {block_cost(m_job.settings.counts_operations, cut->weights[in_separator],
                        weight_of(root.boundary, m_job.weights.begin())),
            cut->weights[in_separator]};
        for (const vertex_id v : cut->separator)
            root.vertices.push_back(task.part.vertices[v]);
        return tasks_for(
            m_splitter.split(task.part, cut->separator, graph.vertex_count() - 1, m_leaf_size),
            task);
    }

    /// Whether both sides are lighter than the graph by a fixed share, which makes the depth of
    /// the dissection logarithmic.
    static bool is_balanced(const weighted_graph& graph, const bisection& cut)
    {
        vertex_id first = 0;
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            first += graph.weights[v] * (cut.sides[v] == first_side ? 1U : 0U);
        const vertex_id second = graph.total_weight - cut.weights[in_separator] - first;
        return first != 0 && second != 0 && (std::max)(first, second) <= 0.94 * graph.total_weight;
    }

    /// The whole part by minimum fill. It has no vertices if that gave up.
    separator_node greedy_leaf(const dissection_task& task) const
    {
        const when_hurried reaction = m_job.reaction;
        separator_node leaf;
        if (reaction == when_hurried::give_up && m_job.hurry.raised())
            return leaf;
        const event_sink& events = reaction == when_hurried::finish ? m_never_stops : m_may_stop;
        const measured_order greedy = is_shallow(m_job.settings)
            ? halo_order<low_fill_score>(task.part, events)
            : halo_order<leaf_fill_score>(task.part, events);
        if (!greedy.complete)
            return leaf;
        leaf.vertices.reserve(greedy.order.size());
        for (const vertex_id v : greedy.order)
            leaf.vertices.push_back(task.part.vertices[v]);
        leaf.boundary = task.part.halo_vertices;
        leaf.total = leaf.own = {m_job.settings.counts_operations
                ? greedy.cost.operations
                : static_cast<double>(greedy.cost.nonzeros),
            greedy.cost.height};
        return leaf;
    }

    const dissection_job& m_job;
    vertex_id m_leaf_size;
    work_meter m_pace;
    multilevel_separator<> m_separator;
    part_splitter<> m_splitter;
    separator_regrouper<> m_regrouper;
    /// For minimum fill. Both let the visitor be asked, but only the first heeds the answer.
    stop_signal m_asking;
    work_meter m_unhurried{m_asking, calling_worker};
    event_sink m_may_stop{m_pace};
    event_sink m_never_stops{m_unhurried};
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_WORKER_HPP
