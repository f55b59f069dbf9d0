// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/twins.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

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
    /// The caller's graph, if that is what is left; else null, and `core` is.
    const compact_graph* unchanged = nullptr;
    compact_graph core;
    /// For each vertex that is left, the weight of all that it stands for, and the first of those.
    std::vector<vertex_id> weights;
    std::vector<vertex_id> leaders;
    /// For each of the caller's vertices, the next of its twins or `none`.
    std::vector<vertex_id> next_twins;
    /// The root's id in `rest()`, or `none`.
    vertex_id root = none;

    const compact_graph& rest() const { return unchanged != nullptr ? *unchanged : core; }

    /// The order of the caller's graph that goes on as `order`, which is one of `rest()`.
    std::vector<vertex_id> expanded(std::vector<vertex_id> order) const
    {
        if (unchanged != nullptr)
            return order;
        std::vector<vertex_id> whole = eliminated;
        whole.reserve(next_twins.size());
        for (const vertex_id v : order)
            for (vertex_id twin = leaders[v]; twin != none; twin = next_twins[twin])
                whole.push_back(twin);
        BOOST_ASSERT(whole.size() == next_twins.size());
        return whole;
    }
};

/// How far the eliminations of a reduction may build on one another.
enum class reduction_depth
{
    unlimited,
    /// A few rounds of vertices that are not adjacent, so that the elimination tree stays low.
    few_rounds
};

/// Eliminates the vertices of degree at most 2, merges those with the same closed neighbourhood,
/// and eliminates those whose neighbours form a clique. Ost, Schulz and Strash, "Engineering data
/// reduction for nested dissection", 2021.
template <class = void>
class graph_reducer
{
public:
    /// `weights` may be empty, for all 1. `root`, unless it is `none`, stays and has no twin.
    graph_reducer(const compact_graph& graph, id_span weights, vertex_id root,
        reduction_depth depth, work_meter& pace)
        : m_has_weights(!weights.empty()), m_depth(depth), m_pace(pace)
    {
        m_result.unchanged = &graph;
        m_result.root = root;
        m_result.weights.assign(weights.begin(), weights.end());
        m_result.weights.resize(graph.vertex_count(), 1);
        m_result.leaders = all_ids(graph.vertex_count());
        m_result.next_twins.assign(graph.vertex_count(), none);
    }

    /// The result is of no use if the pace has stopped.
    reduced_graph run()
    {
        for (int round = 1; eliminate_thin(m_depth == reduction_depth::unlimited || round <= 3);)
            ++round;
        merge_twins();
        eliminate_simplicial();
        collect_rest();
        return std::move(m_result);
    }

private:
    /// The thin vertices that must stay in this round. One between neighbours of another weight
    /// may be the best separator.
    std::vector<vertex_id> held_vertices() const
    {
        const compact_graph& graph = m_result.rest();
        const id_span weights = m_result.weights;
        std::vector<vertex_id> held;
        const bool is_one_round = m_depth == reduction_depth::few_rounds;
        if (!is_one_round && !m_has_weights)
            return std::vector<vertex_id>(m_result.root == none ? 0 : 1, m_result.root);
        std::vector<bool> goes(graph.vertex_count());
        for (const bool leaves : {true, false})
        {
            for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            {
                const id_span row = graph.neighbors(v);
                if (leaves != (row.size() <= 1))
                    continue;
                const auto bars = [&](vertex_id w)
                { return (is_one_round && goes[w]) || (!leaves && weights[w] != weights[v]); };
                goes[v] = v != m_result.root && !(is_one_round && row.size() >= least_core_degree)
                    && std::none_of(row.begin(), row.end(), bars);
                if (!goes[v])
                    held.push_back(v);
            }
        }
        return held;
    }

    /// Any order of a chain costs the same, and every other vertex first gives the lowest tree.
    void end_chain()
    {
        for (std::size_t step = 1; step <= m_chain.size(); step *= 2)
            for (std::size_t i = step - 1; i < m_chain.size(); i += 2 * step)
                m_result.eliminated.push_back(m_result.leaders[m_chain[i]]);
        m_chain.clear();
    }

    /// One round, if it removes enough to pay for a new graph; so all rounds take linear time.
    bool eliminate_thin(bool is_allowed)
    {
        const compact_graph& graph = m_result.rest();
        m_degrees.resize(graph.vertex_count());
        std::size_t thin_size = 0;
        for (vertex_id v = 0; v < m_degrees.size(); ++v)
        {
            m_degrees[v] = graph.degree(v);
            thin_size += m_degrees[v] < least_core_degree ? 1U : 0U;
        }
        const std::size_t least_gain = (m_degrees.size() + graph.edge_count()) / 128;
        if (!is_allowed || thin_size <= least_gain || m_pace.stops_after(m_degrees.size()))
            return false;
        const std::vector<vertex_id> held = held_vertices();
        for (const vertex_id v : held)
            thin_size -= m_degrees[v] < least_core_degree ? 1U : 0U;
        if (thin_size <= least_gain)
            return false;

        vertex_id next_in_chain = none;
        const auto step = [&](vertex_id v, id_span neighbors)
        {
            if (v != next_in_chain)
                end_chain();
            m_chain.push_back(v);
            next_in_chain = neighbors.size() == 2 ? neighbors[1] : none;
        };
        graph_core core = core_finder<decltype(step)>(graph, m_degrees, held, step).run();
        end_chain();
        id_rows rows;
        rows.ids = std::move(core.neighbors);
        for (const vertex_id degree : core.degrees)
            rows.ends.push_back(rows.start(rows.size()) + degree);
        m_pace.stops_after(rows.ids.size());
        keep_only(core.vertices, std::move(rows));
        return true;
    }

    /// `kept` is in increasing order, and `rows` has their neighbours by place in it.
    void keep_only(id_span kept, id_rows rows)
    {
        if (m_result.root != none)
            m_result.root = to_id(static_cast<std::size_t>(
                std::lower_bound(kept.begin(), kept.end(), m_result.root) - kept.begin()));
        for (std::vector<vertex_id>* values : {&m_result.leaders, &m_result.weights})
        {
            for (std::size_t i = 0; i < kept.size(); ++i)
                (*values)[i] = (*values)[kept[i]];
            values->resize(kept.size());
        }
        m_result.core = compact_graph::from_simple_rows(std::move(rows));
        m_result.unchanged = nullptr;
    }

    void merge_twins()
    {
        const compact_graph& graph = m_result.rest();
        const vertex_id root = m_result.root;
        const id_span names = m_result.leaders;
        for_each_twin(
            graph.vertex_count(), [&graph](vertex_id v) { return graph.neighbors(v); },
            [root](vertex_id v, vertex_id w) { return v != root && w != root; },
            [&](vertex_id v, vertex_id leader)
            {
                m_result.weights[leader] += m_result.weights[v];
                this->remove(v);
                m_result.next_twins[names[v]] =
                    std::exchange(m_result.next_twins[names[leader]], names[v]);
            },
            m_pace);
    }

    /// Whether the neighbours that are left form a clique; if so they are in `m_neighbors`. Says no
    /// once `m_budget` is spent.
    bool is_simplicial(vertex_id v)
    {
        const compact_graph& graph = m_result.rest();
        m_neighbors.clear();
        m_budget -= graph.degree(v);
        for (const vertex_id w : graph.neighbors(v))
        {
            if (m_degrees[w] < m_degrees[v])
                return false;
            if (m_degrees[w] != none)
                m_neighbors.push_back(w);
        }
        BOOST_ASSERT(m_neighbors.size() == m_degrees[v]);
        for (const vertex_id w : m_neighbors)
            graph.expect(w);
        // The first and the last are the least likely to be adjacent.
        for (std::size_t i = 0; i < m_neighbors.size(); ++i)
            for (std::size_t j = m_neighbors.size() - 1; j > i; --j)
                if (--m_budget < 0 || m_pace.stops_after(compact_graph::search_cost)
                    || !graph.adjacent(m_neighbors[i], m_neighbors[j]))
                    return false;
        return true;
    }

    void remove(vertex_id v)
    {
        m_has_removed = true;
        m_degrees[v] = none;
        for (const vertex_id w : m_result.rest().neighbors(v))
            m_degrees[w] -= m_degrees[w] != none ? 1U : 0U;
    }

    /// Tests each vertex within a linear budget, and again when it has lost a neighbour and has not
    /// many more than that one had: a hub is not worth testing for each of its leaves.
    void eliminate_simplicial()
    {
        const compact_graph& graph = m_result.rest();
        m_budget = static_cast<std::int64_t>(16 * graph.edge_count());
        std::vector<vertex_id> waiting = all_ids(graph.vertex_count());
        std::vector<bool> is_waiting(graph.vertex_count(), true);
        std::vector<bool> stays(graph.vertex_count());
        for (std::size_t next = 0; next < waiting.size() && m_budget >= 0; ++next)
        {
            const vertex_id v = waiting[next];
            is_waiting[v] = false;
            graph.look_ahead(waiting, next);
            if (m_pace.stops_after(graph.degree(v)))
                return;
            if (m_degrees[v] == none || v == m_result.root || stays[v] || !is_simplicial(v))
                continue;
            remove(v);
            for (vertex_id twin = m_result.leaders[v]; twin != none;
                 twin = m_result.next_twins[twin])
                m_result.eliminated.push_back(twin);
            for (const vertex_id w : m_neighbors)
            {
                stays[w] = m_depth == reduction_depth::few_rounds;
                if (is_waiting[w] || m_degrees[w] > m_neighbors.size() + 2)
                    continue;
                waiting.push_back(w);
                is_waiting[w] = true;
            }
        }
    }

    void collect_rest()
    {
        if (!m_has_removed)
            return;
        const compact_graph& graph = m_result.rest();
        std::vector<vertex_id> kept;
        std::vector<vertex_id>& ids = m_degrees;
        for (vertex_id v = 0; v < ids.size(); ++v)
        {
            if (ids[v] == none)
                continue;
            ids[v] = to_id(kept.size());
            kept.push_back(v);
        }
        id_rows rows;
        rows.ids.resize(2 * graph.edge_count() + 1);
        std::size_t end = 0;
        for (const vertex_id v : kept)
        {
            for (const vertex_id w : graph.neighbors(v))
            {
                rows.ids[end] = ids[w];
                end += ids[w] != none ? 1U : 0U;
            }
            rows.ends.push_back(end);
            m_pace.stops_after(graph.degree(v));
        }
        rows.ids.resize(end);
        keep_only(kept, std::move(rows));
    }

    bool m_has_weights;
    reduction_depth m_depth;
    work_meter& m_pace;
    /// It describes what is left at each step. The ids below are those of its `rest()`.
    reduced_graph m_result;
    /// For each vertex, the number of neighbours that are left: `none` once it is gone itself.
    std::vector<vertex_id> m_degrees;
    bool m_has_removed = false;
    std::vector<vertex_id> m_chain;
    std::vector<vertex_id> m_neighbors;
    std::int64_t m_budget = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP
