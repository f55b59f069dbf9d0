// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SIMPLICIAL_PEELING_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SIMPLICIAL_PEELING_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/shared_loop.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Takes vertices out of a graph, and finds those whose neighbours are then a clique.
template <class = void>
class simplicial_peeler
{
public:
    /// `root`, unless it is `none`, is never peeled.
    simplicial_peeler(const compact_graph& graph, vertex_id root, work_meter& pace)
        : m_graph(graph), m_root(root), m_pace(pace), m_degrees(graph.vertex_count())
    {
        for (vertex_id v = 0; v < m_degrees.size(); ++v)
            m_degrees[v] = graph.degree(v);
    }

    void remove(vertex_id v)
    {
        m_degrees[v] = none;
        for (const vertex_id w : m_graph.neighbors(v))
            m_degrees[w] -= m_degrees[w] != none ? 1U : 0U;
    }

    /// Removes simplicial vertices within a linear budget, and returns them in order. It goes in
    /// rounds, which keeps the elimination tree low.
    std::vector<vertex_id> peel(const thread_team& team, vertex_id round_limit)
    {
        std::vector<vertex_id> peeled;
        std::vector<vertex_id> round = first_round(team);
        m_listed.assign(round.empty() ? 0 : m_degrees.size(), 0);
        auto budget = static_cast<std::int64_t>(16 * m_graph.edge_count());
        for (; round_limit > 0 && !round.empty() && budget >= 0; --round_limit)
        {
            const std::size_t before = peeled.size();
            for (const vertex_id v : round)
            {
                budget -= m_degrees[v] > 1 ? m_graph.degree(v) : 0;
                if (!m_pace.stops_after(m_graph.degree(v))
                    && test(v, budget, m_neighbors, m_pace) == verdict::yes)
                    peeled.push_back(v);
            }
            for (const vertex_id v : id_span(peeled).after(before))
                remove_and_list_neighbors(v);
            const std::size_t list = m_waiting[0].empty() ? 1 : 0;
            round.clear();
            round.swap(m_waiting[list]);
            for (const vertex_id v : round)
                m_listed[v] &= static_cast<std::uint8_t>(~(1U << list));
        }
        return peeled;
    }

    /// For each vertex, `none` if it is removed.
    std::vector<vertex_id> release_states() { return std::move(m_degrees); }

private:
    enum class verdict
    {
        no,
        yes,
        over_budget
    };

    /// Whether the neighbours that are left form a clique. Each pair is taken off `budget`.
    verdict test(vertex_id v, std::int64_t& budget, std::vector<vertex_id>& neighbors,
        work_meter& pace) const
    {
        const vertex_id degree = m_degrees[v];
        if (degree == none || v == m_root)
            return verdict::no;
        if (degree <= 1)
            return verdict::yes;
        const id_span row = m_graph.neighbors(v);
        if (neighbors.size() < row.size())
            neighbors.resize(row.size());
        std::size_t count = 0;
        for (const vertex_id w : row)
        {
            if (m_degrees[w] < degree)
                return verdict::no;
            neighbors[count] = w;
            count += m_degrees[w] != none ? 1U : 0U;
        }
        BOOST_ASSERT(count == degree);
        // The first and the last are the least likely to be adjacent.
        for (std::size_t i = 0; i < count; ++i)
        {
            for (std::size_t j = count - 1; j > i; --j)
            {
                if (--budget < 0 || !pace.spend(2 * compact_graph::search_cost))
                    return verdict::over_budget;
                if (!m_graph.adjacent(neighbors[i], neighbors[j]))
                    return verdict::no;
            }
        }
        return verdict::yes;
    }

    /// The vertices that a few pairs do not rule out.
    std::vector<vertex_id> first_round(const thread_team& team) const
    {
        const shared_loop loop(team, m_graph.vertex_count());
        std::vector<std::vector<vertex_id>> pieces(loop.piece_count());
        loop.run(m_pace,
            [&](std::size_t piece, vertex_id first, vertex_id last, work_meter& pace)
            {
                std::vector<vertex_id> neighbors;
                for (vertex_id v = first; v < last && !pace.stops_after(m_graph.degree(v)); ++v)
                {
                    std::int64_t budget = 4;
                    if (this->test(v, budget, neighbors, pace) != verdict::no)
                        pieces[piece].push_back(v);
                }
            });
        for (std::size_t piece = 1; piece < pieces.size(); ++piece)
            pieces[0].insert(pieces[0].end(), pieces[piece].begin(), pieces[piece].end());
        return std::move(pieces[0]);
    }

    void remove_and_list_neighbors(vertex_id v)
    {
        const vertex_id degree = m_degrees[v];
        m_degrees[v] = none;
        for (const vertex_id w : m_graph.neighbors(v))
        {
            if (m_degrees[w] == none)
                continue;
            const std::size_t list = --m_degrees[w] <= degree + 2 ? 0 : 1;
            if ((m_listed[w] & 1U << list) == 0)
                m_waiting[list].push_back(w);
            m_listed[w] |= static_cast<std::uint8_t>(1U << list);
        }
    }

    const compact_graph& m_graph;
    vertex_id m_root;
    work_meter& m_pace;
    /// For each vertex, the number of neighbours that are left: `none` once it is gone itself.
    std::vector<vertex_id> m_degrees;
    /// The vertices that have lost a neighbour. Those that have many more than it had are in the
    /// second list, and wait until the first is empty: a hub is not worth testing for each leaf.
    std::array<std::vector<vertex_id>, 2> m_waiting;
    /// For each vertex, a bit for each of those lists that holds it.
    std::vector<std::uint8_t> m_listed;
    std::vector<vertex_id> m_neighbors;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SIMPLICIAL_PEELING_HPP
