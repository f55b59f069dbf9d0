// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_CLIQUE_COVER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_CLIQUE_COVER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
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

/// Finds few cliques that together hold every edge, greedily. Each edge is looked at from its end
/// that comes first in an elimination order, so a hub costs no more than the width of that order.
template <class = void>
class clique_cover
{
public:
    clique_cover(const compact_graph& graph, id_span order, work_meter& meter)
        : m_graph(graph), m_order(order), m_meter(meter), m_marks(graph.vertex_count())
    {
        const std::vector<vertex_id> ranks = ranks_of(order);
        m_uncovered.ids.reserve(graph.edge_count());
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        {
            for (const vertex_id w : graph.neighbors(v))
                if (ranks[w] > ranks[v])
                    m_uncovered.ids.push_back(w);
            m_uncovered.close_row();
            m_uncovered_counts.push_back(to_id(m_uncovered[v].size()));
        }
        meter.spend(6 * graph.edge_count());
    }

    /// Takes those of the `known` cliques that are of use, then adds more. The result is
    /// incomplete if the meter is spent.
    id_rows run(const id_rows& known)
    {
        std::vector<std::uint32_t> sizes;
        for (std::size_t i = 0; i < known.size(); ++i)
            sizes.push_back(to_id(known[i].size()));
        const std::vector<std::uint32_t> by_size = group_by_key(sizes, m_order.size() + 1).ids;
        for (std::size_t i = by_size.size(); i-- > 0 && !m_meter.is_spent();)
            take(known[by_size[i]]);

        for (const vertex_id v : m_order)
            while (m_uncovered_counts[v] != 0 && !m_meter.is_spent())
                take(clique_from(v));
        return std::move(m_cliques);
    }

private:
    /// A clique of `v` and later neighbours, which tries those of uncovered edges first.
    id_span clique_from(vertex_id v)
    {
        m_clique.assign(1, v);
        m_clique.insert(m_clique.end(), m_uncovered[v].begin(), m_uncovered[v].end());
        // The members before `next` are chosen, and the rest are adjacent to all of those.
        for (std::size_t next = 1; next + 1 < m_clique.size(); ++next)
        {
            const vertex_id w = m_clique[next];
            const std::size_t search_work = (m_clique.size() - next) * compact_graph::search_cost;
            const bool by_marks = m_graph.degree(w) < search_work;
            if (by_marks)
                m_marks.assign(m_graph.neighbors(w));
            std::size_t kept = next + 1;
            for (const vertex_id u : id_span{m_clique}.after(kept))
                if (by_marks ? m_marks.contains(u) : m_graph.adjacent(u, w))
                    m_clique[kept++] = u;
            m_meter.count(by_marks ? m_graph.degree(w) + 2 * m_clique.size() : search_work);
            m_clique.resize(kept);
        }
        return m_clique;
    }

    /// Keeps `clique` if it covers an edge for the first time.
    void take(id_span clique)
    {
        bool is_of_use = false;
        m_meter.count(50);
        m_marks.assign(clique);
        for (const vertex_id v : clique)
        {
            vertex_id* const row = m_uncovered.ids.data() + m_uncovered.start(v);
            vertex_id& count = m_uncovered_counts[v];
            m_meter.count(5 + count);
            for (vertex_id i = count; i-- > 0;)
            {
                if (!m_marks.contains(row[i]))
                    continue;
                std::swap(row[i], row[--count]);
                is_of_use = true;
            }
        }
        if (is_of_use)
            m_cliques.push_back(clique);
    }

    const compact_graph& m_graph;
    id_span m_order;
    work_meter& m_meter;
    /// The later neighbours of each vertex. The first `m_uncovered_counts[v]` of row `v` share no
    /// clique with `v` yet.
    id_rows m_uncovered;
    std::vector<vertex_id> m_uncovered_counts;
    id_set m_marks;
    std::vector<vertex_id> m_clique;
    id_rows m_cliques;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_CLIQUE_COVER_HPP
