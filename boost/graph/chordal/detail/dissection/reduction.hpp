// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/twins.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/shared_loop.hpp>
#include <boost/graph/chordal/detail/dissection/simplicial_peeling.hpp>
#include <boost/graph/chordal/detail/ordering/staged_elimination.hpp>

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
    /// The start of the order, and its end but for the root.
    std::vector<vertex_id> eliminated;
    std::vector<vertex_id> postponed;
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
        whole.insert(whole.end() - (root == none ? 0 : 1), postponed.begin(), postponed.end());
        BOOST_ASSERT(whole.size() == next_twins.size());
        return whole;
    }
};

/// Merges the vertices with the same closed neighbourhood, and eliminates those whose neighbours
/// form a clique and those of low degree. Ost, Schulz and Strash, "Engineering data reduction for
/// nested dissection", 2021. A result is of no use if the pace has stopped.
template <class = void>
class graph_reducer
{
public:
    /// `weights` may be empty, for all 1. `root`, unless it is `none`, stays and has no twin.
    graph_reducer(const compact_graph& graph, id_span weights, vertex_id root,
        const thread_team& team, work_meter& pace)
        : m_team(team), m_pace(pace)
    {
        m_result.unchanged = &graph;
        m_result.root = root;
        m_result.weights.assign(weights.begin(), weights.end());
        m_result.weights.resize(graph.vertex_count(), 1);
        m_result.leaders = all_ids(graph.vertex_count());
        m_result.next_twins.assign(graph.vertex_count(), none);
    }

    /// Does what any good order would.
    reduced_graph for_any_order()
    {
        // What goes with no fill goes first: a chain that is a bridge would cost some.
        eliminate_without_fill(none);
        bool has_changed = false;
        while (eliminate_chains())
            has_changed = true;
        if (has_changed)
            eliminate_without_fill(none);
        return std::move(m_result);
    }

    /// Each round adds one level to the elimination tree, and takes a tenth of the vertices.
    reduced_graph for_a_low_tree()
    {
        eliminate_without_fill(1);
        while (eliminate_independent(2, (std::max)(count() / 10, least_gain())))
        {
        }
        return std::move(m_result);
    }

    /// No separator needs a vertex of degree 3: it has at most one neighbour on one of the sides,
    /// which can take its place. Degree 4 does no harm where it takes a whole side of a bipartite
    /// graph, such as the variables of a linear programme. A greedy order has better times for
    /// both.
    reduced_graph for_separators()
    {
        postpone_dense();
        if (!eliminate_independent(4, count() / 20 * 9))
            eliminate_independent(3, 2 * least_gain());
        return std::move(m_result);
    }

private:
    vertex_id count() const { return m_result.rest().vertex_count(); }

    /// A round that removes no more than this does not pay for a new graph. So all rounds take
    /// linear time.
    vertex_id least_gain() const { return to_id((count() + m_result.rest().edge_count()) / 64); }

    /// Among neighbours of another weight, a vertex may be the best separator.
    bool may_go_with_fill(vertex_id v) const
    {
        const id_span row = m_result.rest().neighbors(v);
        const id_span weights = m_result.weights;
        return v != m_result.root
            && std::all_of(
                row.begin(), row.end(), [&](vertex_id w) { return weights[w] == weights[v]; });
    }

    void eliminate(vertex_id v)
    {
        for (vertex_id twin = m_result.leaders[v]; twin != none; twin = m_result.next_twins[twin])
            m_result.eliminated.push_back(twin);
    }

    void merge(vertex_id v, vertex_id leader)
    {
        m_result.weights[leader] += m_result.weights[v];
        std::vector<vertex_id>& next = m_result.next_twins;
        vertex_id last = m_result.leaders[v];
        while (next[last] != none)
            last = next[last];
        next[last] = std::exchange(next[m_result.leaders[leader]], m_result.leaders[v]);
    }

    void eliminate_without_fill(vertex_id round_limit)
    {
        const compact_graph& graph = m_result.rest();
        const vertex_id root = m_result.root;
        simplicial_peeler<> peeler(graph, root, m_pace);
        bool has_twins = false;
        for_each_twin(
            count(), [&graph](vertex_id v) { return graph.neighbors(v); },
            [root](vertex_id v, vertex_id w) { return v != root && w != root; },
            [&](vertex_id v, vertex_id leader)
            {
                this->merge(v, leader);
                peeler.remove(v);
                has_twins = true;
            },
            m_pace);
        const std::vector<vertex_id> peeled = peeler.peel(m_team, round_limit);
        for (const vertex_id v : peeled)
            eliminate(v);
        if (has_twins || !peeled.empty())
            drop_vertices(peeler.release_states(), false);
    }

    /// A vertex this dense is in nearly every column whatever the order. It would only draw the
    /// separators and the leaves away from what can be saved. No twins have been merged.
    void postpone_dense()
    {
        const compact_graph& graph = m_result.rest();
        const vertex_id limit = (std::max)(dense_degree(graph), count() / 16);
        std::vector<vertex_id> dense;
        for (vertex_id v = 0; v < count(); ++v)
            if (graph.degree(v) > limit && v != m_result.root)
                dense.push_back(v);
        if (dense.empty() || dense.size() > count() / 16)
            return;
        std::vector<vertex_id> states(count(), 0);
        for (const vertex_id v : dense)
        {
            states[v] = none;
            m_result.postponed.push_back(m_result.leaders[v]);
        }
        drop_vertices(std::move(states), false);
    }

    /// Eliminates vertices of up to `degree` that are not adjacent, if they are above
    /// `least_count`.
    bool eliminate_independent(vertex_id degree, vertex_id least_count)
    {
        const compact_graph& graph = m_result.rest();
        std::vector<vertex_id> chosen;
        std::vector<vertex_id> states(count(), 0);
        for (vertex_id v = 0; v < states.size(); ++v)
        {
            const id_span row = graph.neighbors(v);
            if (row.size() <= degree
                && std::none_of(
                    row.begin(), row.end(), [&](vertex_id w) { return states[w] == none; })
                && may_go_with_fill(v))
            {
                states[v] = none;
                chosen.push_back(v);
            }
        }
        if (chosen.size() <= least_count || m_pace.stops_after(states.size()))
            return false;
        for (const vertex_id v : chosen)
            eliminate(v);
        drop_vertices(std::move(states), true);
        return true;
    }

    bool eliminate_chains()
    {
        const compact_graph& graph = m_result.rest();
        std::vector<vertex_id> degrees(count());
        vertex_id thin_count = 0;
        for (vertex_id v = 0; v < degrees.size(); ++v)
        {
            // A degree that is raised keeps a vertex in the core.
            degrees[v] = graph.degree(v);
            if (degrees[v] < least_core_degree && may_go_with_fill(v))
                ++thin_count;
            else
                degrees[v] += least_core_degree;
        }
        if (thin_count <= least_gain() || m_pace.stops_after(degrees.size()))
            return false;

        // Any order of a chain costs the same, and every other vertex first gives the lowest tree.
        std::vector<vertex_id> chain;
        const auto end_chain = [&]
        {
            for (std::size_t step = 1; step <= chain.size(); step *= 2)
                for (std::size_t i = step - 1; i < chain.size(); i += 2 * step)
                    this->eliminate(chain[i]);
            chain.clear();
        };
        vertex_id next_in_chain = none;
        const auto step = [&](vertex_id v, id_span neighbors)
        {
            if (v != next_in_chain)
                end_chain();
            chain.push_back(v);
            next_in_chain = neighbors.size() == 2 ? neighbors[1] : none;
        };
        graph_core core = core_finder<decltype(step)>(graph, std::move(degrees), {}, step).run();
        end_chain();
        id_rows rows;
        rows.ids = std::move(core.neighbors);
        for (const vertex_id degree : core.degrees)
            rows.ends.push_back(rows.start(rows.size()) + degree);
        m_pace.stops_after(rows.ids.size());
        keep_only(core.vertices, std::move(rows));
        return true;
    }

    /// Drops the vertices whose state is `none`. With `leaves_cliques` no two of those are
    /// adjacent, and the neighbours of each become a clique. Unlike `subgraph_copier` this keeps
    /// the order of the ids, so it needs no transposition, and threads can share the rows.
    void drop_vertices(std::vector<vertex_id> states, bool leaves_cliques)
    {
        std::vector<vertex_id>& ids = states;
        std::vector<vertex_id> kept;
        for (vertex_id v = 0; v < ids.size(); ++v)
        {
            if (ids[v] == none)
                continue;
            ids[v] = to_id(kept.size());
            kept.push_back(v);
        }
        const shared_loop loop(m_team, to_id(kept.size()));
        std::vector<id_rows> pieces(loop.piece_count());
        loop.run(m_pace,
            [&](std::size_t piece, vertex_id first, vertex_id last, work_meter& pace)
            {
                // The first piece has room for the others.
                pieces[piece].ids.reserve(
                    2 * m_result.rest().edge_count() / (piece == 0 ? 1 : pieces.size()));
                this->copy_rows(id_span(kept).first(last).after(first), ids, leaves_cliques,
                    pieces[piece], pace);
            });
        id_rows& rows = pieces[0];
        for (std::size_t piece = 1; piece < pieces.size(); ++piece)
        {
            for (const std::size_t end : pieces[piece].ends)
                rows.ends.push_back(rows.ids.size() + end);
            rows.append(pieces[piece].ids);
        }
        keep_only(kept, std::move(rows));
    }

    void copy_rows(
        id_span vertices, id_span ids, bool leaves_cliques, id_rows& rows, work_meter& pace) const
    {
        const compact_graph& graph = m_result.rest();
        // For each new id, the last row that has it.
        std::vector<vertex_id> last_rows(leaves_cliques ? ids.size() : 0, none);
        rows.ends.reserve(vertices.size());
        for (const vertex_id v : vertices)
        {
            const std::size_t start = rows.ids.size();
            const auto add_once = [&](vertex_id w)
            {
                if (w != v && std::exchange(last_rows[ids[w]], v) != v)
                    rows.ids.push_back(ids[w]);
            };
            for (const vertex_id w : graph.neighbors(v))
            {
                if (leaves_cliques && ids[w] == none)
                    std::for_each(graph.neighbors(w).begin(), graph.neighbors(w).end(), add_once);
                else if (leaves_cliques)
                    add_once(w);
                else if (ids[w] != none)
                    rows.ids.push_back(ids[w]);
            }
            if (leaves_cliques)
                std::sort(rows.ids.data() + start, rows.ids.data() + rows.ids.size());
            rows.close_row();
            pace.stops_after(graph.degree(v));
        }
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

    const thread_team& m_team;
    work_meter& m_pace;
    /// It describes what is left at each step. The ids above are those of its `rest()`.
    reduced_graph m_result;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_REDUCTION_HPP
