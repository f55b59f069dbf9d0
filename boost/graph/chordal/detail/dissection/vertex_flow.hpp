// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_VERTEX_FLOW_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_VERTEX_FLOW_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// The lightest set of vertices that parts the sources of a graph from its sinks, by the
/// push-relabel method: Goldberg and Tarjan, "A new approach to the maximum-flow problem", 1988.
///
/// Each vertex is two nodes, an entrance and an exit, and its weight limits the flow from the one
/// to the other. An edge leads from either exit to the other entrance, and has no limit.
template <class = void>
class vertex_flow
{
public:
    explicit vertex_flow(work_meter& pace) : m_pace(pace) { }

    /// Starts a graph. The room that its vertices ask for is `arc_room` at most, and below `none`.
    void reset(vertex_id vertex_count, std::size_t arc_room)
    {
        m_vertices.clear();
        m_sinks.clear();
        m_next_arc = 0;
        make_room(m_arcs, arc_room);
        m_excess.assign(2 * std::size_t{vertex_count}, 0);
        make_room(m_queue, m_excess.size() + 1);
    }

    /// Adds the next vertex, with room for `degree` edges.
    void add_vertex(vertex_id weight, vertex_id degree)
    {
        m_vertices.push_back({m_next_arc, m_next_arc, weight, 0});
        m_next_arc += degree;
    }

    void add_edge(vertex_id u, vertex_id v)
    {
        const arc_id from_u = m_vertices[u].last++;
        const arc_id from_v = m_vertices[v].last++;
        m_arcs[from_u] = {v, from_v, 0};
        m_arcs[from_v] = {u, from_u, 0};
    }

    /// More is offered than can pass, so the entrance stays on the sources' side of any least cut.
    void add_source(vertex_id v) { m_excess[entrance(v)] = m_vertices[v].weight + 1; }
    void add_sink(vertex_id v) { m_sinks.push_back(v); }

    /// Pushes all that can reach the sinks. Tells whether it finished: it gives up after a number
    /// of phases that meshes do not come near, so that no graph makes it slow.
    bool maximize()
    {
        int phases_left = 100;
        for (label_by_distance(); !m_active.empty(); label_by_distance())
        {
            if (phases_left-- == 0)
                return false;
            m_relabel_count = 0;
            while (!m_active.empty() && m_relabel_count <= m_vertices.size() / 2)
            {
                m_round.swap(m_active);
                m_active.clear();
                for (const node_id node : m_round)
                    node % 2 == 0 ? discharge_entrance(node / 2) : discharge_exit(node / 2);
                if (m_pace.stops_after(8 * m_round.size()))
                    return false;
            }
        }
        return !m_pace.stopped();
    }

    /// After `maximize`: where `v` lies for the least cut nearest to the sinks. The sources are on
    /// the first side.
    side side_near_sinks(vertex_id v) const
    {
        return m_labels[entrance(v)] != unreached ? second_side
            : m_labels[exit_of(v)] != unreached   ? in_separator
                                                  : first_side;
    }

    /// After `maximize`: marks the nodes that flow which is held up can still reach.
    void spread_excess()
    {
        m_flooded.assign(m_excess.size(), 0);
        std::size_t end = 0;
        const auto reach = [&](node_id node, bool is_open)
        {
            m_queue[end] = node;
            end += is_open && m_flooded[node] == 0 ? 1U : 0U;
            m_flooded[node] |= is_open ? 1U : 0U;
        };
        for (node_id node = 0; node < m_excess.size(); ++node)
            reach(node, m_excess[node] != 0);
        for (std::size_t next = 0; next < end; ++next)
        {
            const node_id node = m_queue[next];
            const vertex& at = m_vertices[node / 2];
            const bool is_exit = node % 2 != 0;
            reach(node ^ 1U, is_exit ? at.flow != 0 : at.flow < at.weight);
            for (arc_id a = at.first; a < at.last; ++a)
                reach(2 * m_arcs[a].target + (is_exit ? 0 : 1), is_exit || m_arcs[a].inflow != 0);
        }
    }

    /// After `spread_excess`: where `v` lies for the least cut nearest to the sources.
    side side_near_sources(vertex_id v) const
    {
        return m_flooded[exit_of(v)] != 0 ? first_side
            : m_flooded[entrance(v)] != 0 ? in_separator
                                          : second_side;
    }

private:
    using node_id = std::uint32_t;
    using arc_id = std::uint32_t;
    static constexpr std::uint32_t unreached = none - 1;

    struct vertex
    {
        arc_id first;
        arc_id last;
        vertex_id weight;
        /// From its entrance to its exit.
        vertex_id flow;
    };

    struct arc
    {
        vertex_id target;
        arc_id reverse;
        /// From the target's exit to this vertex's entrance.
        vertex_id inflow;
    };

    static node_id entrance(vertex_id v) { return 2 * v; }
    static node_id exit_of(vertex_id v) { return 2 * v + 1; }

    /// Sets each label to the node's distance from the sinks, and lists the active nodes.
    void label_by_distance()
    {
        m_labels.assign(m_excess.size(), std::uint32_t{unreached});
        m_active.clear();
        std::uint32_t* const labels = m_labels.data();
        node_id* const queue = m_queue.data();
        std::size_t end = 0;
        const auto reach = [&](node_id node, bool is_open, std::uint32_t label)
        {
            const std::uint32_t old_label = labels[node];
            const std::uint32_t is_new = (is_open ? 1U : 0U) & (old_label == unreached ? 1U : 0U);
            queue[end] = node;
            end += is_new;
            labels[node] = old_label + ((label - old_label) & (0 - is_new));
        };
        for (const vertex_id v : m_sinks)
        {
            m_excess[exit_of(v)] = 0;
            reach(exit_of(v), true, 0);
        }
        for (std::size_t next = 0; next < end; ++next)
        {
            const node_id node = queue[next];
            const vertex at = m_vertices[node / 2];
            const std::uint32_t label = labels[node] + 1;
            if (m_excess[node] != 0)
                m_active.push_back(node);
            if (node % 2 == 0)
            {
                reach(node + 1, at.flow != 0, label);
                for (arc_id a = at.first; a < at.last; ++a)
                    reach(exit_of(m_arcs[a].target), true, label);
            }
            else
            {
                reach(node - 1, at.flow < at.weight, label);
                if (at.flow != 0)
                    for (arc_id a = at.first; a < at.last; ++a)
                        reach(entrance(m_arcs[a].target), m_arcs[m_arcs[a].reverse].inflow != 0,
                            label);
            }
        }
        m_pace.stops_after(m_next_arc);
        std::reverse(m_active.begin(), m_active.end());
    }

    void push(node_id from, node_id to, vertex_id amount)
    {
        BOOST_ASSERT(amount != 0 && m_labels[from] == m_labels[to] + 1);
        if (m_excess[to] == 0 && m_labels[to] != 0)
            m_active.push_back(to);
        m_excess[from] -= amount;
        m_excess[to] += amount;
    }

    /// Tells whether the node may still reach a sink.
    bool relabel(node_id node, std::uint32_t lowest_neighbor)
    {
        ++m_relabel_count;
        m_labels[node] = lowest_neighbor < m_labels.size() ? lowest_neighbor + 1 : unreached;
        return m_labels[node] != unreached;
    }

    void discharge_entrance(vertex_id v)
    {
        const node_id node = entrance(v);
        vertex& at = m_vertices[v];
        for (std::uint32_t lowest = unreached;; lowest = unreached)
        {
            const auto offer = [&](node_id to, vertex_id room)
            {
                if (m_labels[to] >= m_labels[node])
                {
                    lowest = (std::min)(lowest, m_labels[to]);
                    return vertex_id{0};
                }
                const vertex_id amount = (std::min)(room, m_excess[node]);
                push(node, to, amount);
                return amount;
            };
            if (at.flow < at.weight)
                at.flow += offer(exit_of(v), at.weight - at.flow);
            for (arc_id a = at.first; a < at.last && m_excess[node] != 0; ++a)
                if (m_arcs[a].inflow != 0)
                    m_arcs[a].inflow -= offer(exit_of(m_arcs[a].target), m_arcs[a].inflow);
            if (m_excess[node] == 0 || !relabel(node, lowest))
                return;
        }
    }

    /// All the excess came through the vertex, so any one way out has room for it.
    void discharge_exit(vertex_id v)
    {
        const node_id node = exit_of(v);
        vertex& at = m_vertices[v];
        const vertex_id amount = m_excess[node];
        BOOST_ASSERT(amount <= at.flow);
        // The label is in the high half, so a minimum with no branch finds the lowest way out.
        std::uint64_t best = std::uint64_t{m_labels[entrance(v)]} << 32 | none;
        for (arc_id a = at.first; a < at.last; ++a)
            best = (std::min)(best, std::uint64_t{m_labels[entrance(m_arcs[a].target)]} << 32 | a);
        const auto lowest = static_cast<std::uint32_t>(best >> 32);
        const auto way = static_cast<arc_id>(best);
        if (lowest >= m_labels[node] && !relabel(node, lowest))
            return;
        if (way == none)
            at.flow -= amount;
        else
            m_arcs[m_arcs[way].reverse].inflow += amount;
        push(node, entrance(way == none ? v : m_arcs[way].target), amount);
    }

    work_meter& m_pace;
    raw_vector<vertex> m_vertices;
    raw_vector<arc> m_arcs;
    arc_id m_next_arc = 0;
    raw_vector<vertex_id> m_sinks;
    /// For each node, how much more has flowed in than out.
    raw_vector<vertex_id> m_excess;
    /// For each node, a lower bound on its distance from the sinks, along ways that have room.
    raw_vector<std::uint32_t> m_labels;
    raw_vector<std::uint32_t> m_flooded;
    /// The nodes with excess that may reach a sink: those of the next round, and of this one.
    raw_vector<node_id> m_active;
    raw_vector<node_id> m_round;
    raw_vector<node_id> m_queue;
    std::size_t m_relabel_count = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_VERTEX_FLOW_HPP
