// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A graph with its easy vertices eliminated and its twins merged.
struct reduced_graph
{
    /// The start of the order.
    std::vector<vertex_id> eliminated;
    /// What is left, as one part with no halo.
    graph_part rest;
    /// For each vertex of `rest`, the first of the caller's that it stands for.
    std::vector<vertex_id> leaders;
    /// For each of the caller's vertices, the next of its twins or `none`.
    std::vector<vertex_id> next_twins;
    /// The root's id in `rest`, or `none`.
    vertex_id root = none;
};

/// Eliminates the vertices of degree at most 2, merges those with the same closed neighbourhood,
/// and eliminates those whose neighbours form a clique. Ost, Schulz and Strash, "Engineering data
/// reduction for nested dissection", 2021.
template <class = void>
class graph_reducer
{
public:
    /// `root`, unless it is `none`, stays and has no twin.
    graph_reducer(const compact_graph& graph, vertex_id root, work_meter& pace)
        : m_graph(&graph), m_root(root), m_pace(pace), m_names(all_ids(graph.vertex_count()))
    {
        m_result.next_twins.assign(graph.vertex_count(), none);
    }

    /// The result is of no use if the pace has stopped.
    reduced_graph run()
    {
        while (eliminate_thin())
        {
        }
        m_weights.assign(m_graph->vertex_count(), 1);
        merge_twins();
        eliminate_simplicial();
        collect_rest();
        return std::move(m_result);
    }

private:
    /// One round, if it removes enough to pay for a new graph; so all rounds take linear time.
    bool eliminate_thin()
    {
        const compact_graph& graph = *m_graph;
        m_degrees.resize(graph.vertex_count());
        std::size_t thin_size = 0;
        for (vertex_id v = 0; v < m_degrees.size(); ++v)
        {
            m_degrees[v] = graph.degree(v);
            thin_size += m_degrees[v] < least_core_degree && v != m_root ? 1U : 0U;
        }
        if (thin_size <= (m_degrees.size() + graph.edge_count()) / 128
            || m_pace.stops_after(m_degrees.size()))
            return false;
        const auto step = [this](vertex_id v, id_span)
        { m_result.eliminated.push_back(m_names[v]); };
        const id_span held(&m_root, &m_root + (m_root == none ? 0 : 1));
        graph_core core = core_finder<decltype(step)>(graph, m_degrees, held, step).run();
        if (m_pace.stops_after(core.neighbors.size()))
            return false;

        id_rows rows;
        rows.ids = std::move(core.neighbors);
        for (const vertex_id degree : core.degrees)
            rows.ends.push_back(rows.start(rows.size()) + degree);
        if (m_root != none)
            m_root = to_id(static_cast<std::size_t>(
                std::lower_bound(core.vertices.begin(), core.vertices.end(), m_root)
                - core.vertices.begin()));
        for (vertex_id& v : core.vertices)
            v = m_names[v];
        m_names = std::move(core.vertices);
        m_core = compact_graph::from_simple_rows(std::move(rows));
        m_graph = &m_core;
        return true;
    }

    static std::uint32_t scrambled(vertex_id v)
    {
        const std::uint64_t product = (v + std::uint64_t{1}) * 0x9e3779b97f4a7c15U;
        return static_cast<std::uint32_t>(((product ^ product >> 29) * product) >> 32);
    }

    /// For adjacent `u` and `v`.
    bool are_twins(vertex_id u, vertex_id v) const
    {
        if (m_graph->degree(u) != m_graph->degree(v))
            return false;
        const id_span row = m_graph->neighbors(v);
        const vertex_id* next = row.begin();
        for (const vertex_id w : m_graph->neighbors(u))
        {
            if (w == v)
                continue;
            next += *next == u ? 1 : 0;
            if (*next++ != w)
                return false;
        }
        return true;
    }

    /// Twins are adjacent, so a vertex need only look among its neighbours for its own hash.
    void merge_twins()
    {
        const compact_graph& graph = *m_graph;
        raw_vector<std::uint32_t> hashes(graph.vertex_count());
        for (vertex_id v = 0;
             v < hashes.size() && !m_pace.stops_after(2 * std::size_t{graph.degree(v)}); ++v)
        {
            std::uint32_t hash = scrambled(v);
            for (const vertex_id w : graph.neighbors(v))
                hash += scrambled(w);
            hashes[v] = hash;
            for (const vertex_id w : graph.neighbors(v))
            {
                if (w > v)
                    break;
                if (hashes[w] != hash || m_weights[w] == 0 || v == m_root || w == m_root)
                    continue;
                if (are_twins(w, v))
                {
                    ++m_weights[w];
                    remove(v);
                    m_result.next_twins[m_names[v]] =
                        std::exchange(m_result.next_twins[m_names[w]], m_names[v]);
                }
                break;
            }
        }
    }

    /// Whether the neighbours that are left form a clique; if so they are in `m_neighbors`. Says no
    /// once `m_budget` is spent.
    bool is_simplicial(vertex_id v)
    {
        m_neighbors.clear();
        m_budget -= m_graph->degree(v);
        for (const vertex_id w : m_graph->neighbors(v))
        {
            if (m_degrees[w] < m_degrees[v])
                return false;
            if (m_degrees[w] != none)
                m_neighbors.push_back(w);
        }
        BOOST_ASSERT(m_neighbors.size() == m_degrees[v]);
        for (const vertex_id w : m_neighbors)
            m_graph->expect(w);
        // The first and the last are the least likely to be adjacent.
        for (std::size_t i = 0; i < m_neighbors.size(); ++i)
            for (std::size_t j = m_neighbors.size() - 1; j > i; --j)
                if (--m_budget < 0 || m_pace.stops_after(compact_graph::search_cost)
                    || !m_graph->adjacent(m_neighbors[i], m_neighbors[j]))
                    return false;
        return true;
    }

    void remove(vertex_id v)
    {
        m_weights[v] = 0;
        m_degrees[v] = none;
        for (const vertex_id w : m_graph->neighbors(v))
            m_degrees[w] -= m_degrees[w] != none ? 1U : 0U;
    }

    /// Tests each vertex within a linear budget, and again when it has lost a neighbour and has not
    /// many more than that one had: a hub is not worth testing for each of its leaves.
    void eliminate_simplicial()
    {
        const compact_graph& graph = *m_graph;
        m_budget = static_cast<std::int64_t>(16 * graph.edge_count());
        std::vector<vertex_id> waiting = all_ids(graph.vertex_count());
        std::vector<bool> is_waiting(graph.vertex_count(), true);
        for (std::size_t next = 0; next < waiting.size() && m_budget >= 0; ++next)
        {
            const vertex_id v = waiting[next];
            is_waiting[v] = false;
            graph.look_ahead(waiting, next);
            if (m_pace.stops_after(graph.degree(v)))
                return;
            if (m_degrees[v] == none || v == m_root || !is_simplicial(v))
                continue;
            remove(v);
            for (vertex_id twin = m_names[v]; twin != none; twin = m_result.next_twins[twin])
                m_result.eliminated.push_back(twin);
            for (const vertex_id w : m_neighbors)
            {
                if (is_waiting[w] || m_degrees[w] > m_neighbors.size() + 2)
                    continue;
                waiting.push_back(w);
                is_waiting[w] = true;
            }
        }
    }

    void collect_rest()
    {
        const compact_graph& graph = *m_graph;
        weighted_graph& rest = m_result.rest.graph;
        std::vector<vertex_id> ids(graph.vertex_count(), none);
        rest.weights.reserve(ids.size());
        m_result.rest.vertices.reserve(ids.size());
        m_result.leaders.reserve(ids.size());
        for (vertex_id v = 0; v < ids.size(); ++v)
        {
            if (m_weights[v] == 0)
                continue;
            ids[v] = rest.vertex_count();
            rest.weights.push_back(m_weights[v]);
            rest.total_weight += m_weights[v];
            m_result.rest.vertices.push_back(ids[v]);
            m_result.leaders.push_back(m_names[v]);
        }
        m_result.root = m_root == none ? none : ids[m_root];

        rest.starts.resize(rest.vertex_count() + 1);
        rest.targets.resize(2 * graph.edge_count() + 1);
        std::size_t end = rest.starts[0] = 0;
        for (vertex_id v = 0; v < ids.size() && !m_pace.stops_after(graph.degree(v)); ++v)
        {
            if (ids[v] == none)
                continue;
            for (const vertex_id w : graph.neighbors(v))
            {
                rest.targets[end] = ids[w];
                end += ids[w] != none ? 1U : 0U;
            }
            rest.starts[ids[v] + 1] = end;
        }
        rest.targets.resize(end);
    }

    /// The caller's graph, or `m_core` once thin vertices have gone. Ids below are its own.
    const compact_graph* m_graph;
    compact_graph m_core;
    vertex_id m_root;
    work_meter& m_pace;
    /// For each vertex, the caller's id.
    std::vector<vertex_id> m_names;
    /// For each vertex, how many twins it stands for: 0 once it is merged or eliminated.
    std::vector<vertex_id> m_weights;
    /// For each vertex, the number of neighbours that are left: `none` once it is gone itself.
    std::vector<vertex_id> m_degrees;
    std::vector<vertex_id> m_neighbors;
    std::int64_t m_budget = 0;
    reduced_graph m_result;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP
