// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_WORKER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_WORKER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_task.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>
#include <boost/graph/chordal/detail/dissection/greedy_rules.hpp>
#include <boost/graph/chordal/detail/dissection/halo_order.hpp>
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
        : m_job(job), m_rules(job.settings, job.graph.vertex_count()), m_pace(job.hurry, worker),
          m_separator(job.settings.imbalance, m_pace), m_splitter(m_pace),
          m_regrouper(job.graph, is_thorough(job.settings) ? 8 : 6, m_pace)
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
    /// no separator is worth it, orders the whole part and returns none.
    std::vector<dissection_task> descend(dissection_task& task)
    {
        task.tree.nodes.resize(1);
        task.tree.nodes[0].boundary = task.part.halo_vertices;
        std::vector<dissection_task> inner;
        if (!m_rules.is_leaf(task.part) && !m_job.hurry.raised())
            inner = dissect(task);
        if (inner.empty() && try_greedy(task, m_job.reaction))
            adopt_greedy(task);
        return inner;
    }

    /// Ends a task whose inner tasks have ended, and have been added to it.
    void ascend(dissection_task& task)
    {
        if (!m_job.hurry.raised())
            m_regrouper.regroup(task.tree);
        if (m_rules.is_worth_comparing(task) && try_greedy(task))
        {
            const std::uint64_t offered = task.greedy.filled_edges;
            const std::uint64_t entries = task.tree.entries();
            if (offered < entries)
                adopt_greedy(task);
            const vertex_id size = task.part.graph.vertex_count();
            task.record = {offered, entries, size, size};
        }
        task.part = graph_part();
        task.greedy = measured_order();
    }

private:
    std::vector<dissection_task> dissect(dissection_task& task)
    {
        const weighted_graph& graph = task.part.graph;
        const separator_plan plan =
            plan_for(m_job.settings, graph.vertex_count(), m_job.graph.vertex_count());
        set_plain_loads(task.part.graph);
        add_halo_loads(task.part);
        const bisection* cut = &m_separator.separate(graph, plan, task.random);
        if (!m_pace.stopped() && !is_progress(graph, *cut)
            && graph.total_load != graph.total_weight)
        {
            // A sliver along the halo has much load and little weight.
            set_plain_loads(task.part.graph);
            cut = &m_separator.separate(graph, plan, task.random);
        }
        if (m_pace.stopped() || !is_progress(graph, *cut) || is_hopeless(task, *cut))
            return {};

        separator_node& root = task.tree.nodes[0];
        root.entries =
            block_entries(cut->weights[in_separator], m_job.graph.weight_of(root.boundary));
        for (const vertex_id v : cut->separator)
            root.vertices.push_back(task.part.vertices[v]);
        return tasks_for(m_splitter.split(task.part, cut->separator, graph.vertex_count() - 1,
                             m_rules.leaf_size()),
            task);
    }

    /// Whether both sides are lighter than the graph by a fixed share, which makes the depth of
    /// the dissection logarithmic.
    static bool is_progress(const weighted_graph& graph, const bisection& cut)
    {
        vertex_id first = 0;
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            first += graph.weights[v] * (cut.sides[v] == first_side ? 1U : 0U);
        const vertex_id second = graph.total_weight - cut.weights[in_separator] - first;
        return first != 0 && second != 0 && (std::max)(first, second) <= 0.94 * graph.total_weight;
    }

    /// Whether minimum fill is sure to win, as on a social network: there the first separator is
    /// not far below its largest clique.
    bool is_hopeless(dissection_task& task, const bisection& cut)
    {
        return task.is_outermost && m_rules.is_suspect(task.part.graph, cut.separator.size())
            && try_greedy(task) && cut.weights[in_separator] > 0.4 * task.greedy.width;
    }

    /// Tells whether the task has its order by minimum fill.
    bool try_greedy(dissection_task& task, when_hurried reaction = when_hurried::give_up)
    {
        const bool must_finish = reaction == when_hurried::finish;
        if (!task.greedy.order.empty() || (!must_finish && m_job.hurry.raised()))
            return !task.greedy.order.empty();
        measured_order by_fill =
            halo_order<fill_score>(task.part, must_finish ? m_never_stops : m_may_stop);
        if (!by_fill.complete)
            return false;
        task.greedy = std::move(by_fill);
        if (m_rules.tries_degree_too(task) && !m_job.hurry.raised())
        {
            measured_order by_degree = halo_order<degree_score>(task.part, m_may_stop);
            if (by_degree.complete && by_degree.filled_edges < task.greedy.filled_edges)
                task.greedy = std::move(by_degree);
        }
        return true;
    }

    void adopt_greedy(dissection_task& task)
    {
        BOOST_ASSERT(task.greedy.order.size() == task.part.vertices.size());
        task.tree.nodes.resize(1);
        separator_node& leaf = task.tree.nodes[0];
        leaf.children.clear();
        leaf.entries = task.greedy.filled_edges;
        leaf.vertices = task.greedy.order;
        for (vertex_id& v : leaf.vertices)
            v = task.part.vertices[v];
    }

    const dissection_job& m_job;
    greedy_rules<> m_rules;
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
