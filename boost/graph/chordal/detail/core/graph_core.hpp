// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_GRAPH_CORE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_GRAPH_CORE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

// Minimum degree starts with the trees that hang off a graph and the chains of degree 2, which are
// most of a road or computer network. They need no quotient graph: a tree leaves nothing behind,
// and a chain leaves one edge between its ends.

namespace boost
{
namespace chordal_detail
{

constexpr vertex_id least_core_degree = 3;

/// What is left of a graph, with the fill so far, and with ids of its own.
struct graph_core
{
    /// For each id of the core, that of the graph; in increasing order.
    std::vector<vertex_id> vertices;
    std::vector<vertex_id> degrees;
    /// The sorted neighbours of each vertex in turn.
    std::vector<vertex_id> neighbors;
};

/// Eliminates trees, then chains, and calls `step(v, neighbors)` for each of their vertices.
template <class Step>
class core_finder
{
public:
    /// The vertices in `held` stay in the core: their degrees are raised out of reach.
    core_finder(const compact_graph& graph, std::vector<vertex_id> degrees, id_span held, Step step)
        : m_graph(graph), m_step(step), m_states(std::move(degrees))
    {
        for (const vertex_id v : held)
            m_states[v] += least_core_degree;
    }

    graph_core run()
    {
        for (const vertex_id degree : {0U, 1U})
            for (vertex_id v = 0; v < m_states.size(); ++v)
                if (m_states[v] == degree)
                    eliminate_branch(v);
        eliminate_chains();
        return collect_core();
    }

private:
    bool is_left(vertex_id v) const { return m_states[v] != none; }
    bool is_in_core(vertex_id v) const { return is_left(v) && m_states[v] >= least_core_degree; }

    /// A neighbour of `v` that is left, other than `other`. There must be one.
    vertex_id neighbor_left(vertex_id v, vertex_id other = none) const
    {
        const id_span row = m_graph.neighbors(v);
        const vertex_id* found = row.begin();
        for (; *found == other || !is_left(*found); ++found)
            BOOST_ASSERT(found + 1 != row.end());
        return *found;
    }

    void eliminate(vertex_id v, std::array<vertex_id, 2> neighbors, std::size_t count)
    {
        BOOST_ASSERT(m_states[v] < least_core_degree);
        m_states[v] = none;
        m_step(v, id_span(neighbors.data(), neighbors.data() + count));
    }

    /// Eliminates the leaf `v`, and each vertex that becomes a leaf in turn.
    void eliminate_branch(vertex_id v)
    {
        while (m_states[v] == 1)
        {
            const vertex_id stem = neighbor_left(v);
            eliminate(v, {{stem}}, 1);
            --m_states[v = stem];
        }
        if (m_states[v] == 0)
            eliminate(v, {}, 0);
    }

    /// Eliminates the vertices from `first` on, until they lead to the core or back to `start`.
    /// Returns where they lead.
    vertex_id eliminate_chain(vertex_id start, vertex_id first)
    {
        for (vertex_id v = first, next = neighbor_left(first, start);;)
        {
            eliminate(v, {{start, next}}, next == start ? 1 : 2);
            if (next == start || is_in_core(next))
                return next;
            v = next;
            next = neighbor_left(v);
        }
    }

    void eliminate_chains()
    {
        for (vertex_id v = 0; v < m_states.size(); ++v)
        {
            if (m_states[v] != 2)
                continue;
            vertex_id start = neighbor_left(v);
            if (!is_in_core(start))
                start = neighbor_left(v, start);
            if (!is_in_core(start))
                continue;
            const vertex_id finish = eliminate_chain(start, v);
            if (finish != start)
                m_fill.push_back({{start, finish}});
        }
        // Any that remain form components that are cycles.
        for (vertex_id v = 0; v < m_states.size(); ++v)
        {
            if (m_states[v] != 2)
                continue;
            eliminate_chain(v, neighbor_left(v));
            eliminate(v, {}, 0);
        }
    }

    /// Numbers the vertices that are left, and merges the edges of the chains into their rows.
    graph_core collect_core()
    {
        graph_core core;
        std::size_t arc_count = 0;
        core.vertices.reserve(m_states.size());
        for (vertex_id v = 0; v < m_states.size(); ++v)
        {
            if (!is_left(v))
                continue;
            arc_count += m_states[v];
            m_states[v] = to_id(core.vertices.size());
            core.vertices.push_back(v);
        }
        const id_rows shortcuts = collect_rows(core.vertices.size(),
            [this](auto add)
            {
                for (const auto& ends : m_fill)
                {
                    add(m_states[ends[0]], m_states[ends[1]]);
                    add(m_states[ends[1]], m_states[ends[0]]);
                }
            });
        std::vector<vertex_id>& ids = core.neighbors;
        ids.resize(arc_count + 1);
        core.degrees.reserve(core.vertices.size());
        vertex_id* last = ids.data();
        for (vertex_id v = 0; v < core.vertices.size(); ++v)
        {
            vertex_id* const first = last;
            for (const vertex_id w : m_graph.neighbors(core.vertices[v]))
            {
                *last = m_states[w];
                last += is_left(w) ? 1 : 0;
            }
            if (!shortcuts[v].empty())
            {
                last = std::copy(shortcuts[v].begin(), shortcuts[v].end(), last);
                std::sort(first, last);
                last = std::unique(first, last);
            }
            core.degrees.push_back(static_cast<vertex_id>(last - first));
        }
        ids.resize(static_cast<std::size_t>(last - ids.data()));
        return core;
    }

    const compact_graph& m_graph;
    Step m_step;
    /// `none` once eliminated. Else the number of neighbours left, and in the end the core's id.
    std::vector<vertex_id> m_states;
    /// The edges that chains have left behind.
    record_vector<std::array<vertex_id, 2>> m_fill;
};

/// Where less than a quarter of the vertices are that thin, numbering the rest anew costs more than
/// it saves, and the whole graph is the core. So it is if `keeps_all`.
template <class Step>
graph_core eliminate_to_core(
    const compact_graph& graph, id_span held, Step step, bool keeps_all = false)
{
    std::vector<vertex_id> degrees(graph.vertex_count());
    std::size_t thin_count = 0;
    for (vertex_id v = 0; v < degrees.size(); ++v)
    {
        degrees[v] = graph.degree(v);
        thin_count += degrees[v] < least_core_degree ? 1U : 0U;
    }
    if (keeps_all || thin_count < degrees.size() / 4)
        return {all_ids(graph.vertex_count()), std::move(degrees), graph.rows().ids};
    return core_finder<Step>(graph, std::move(degrees), held, step).run();
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_GRAPH_CORE_HPP
