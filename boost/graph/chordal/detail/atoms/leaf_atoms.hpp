// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_LEAF_ATOMS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_LEAF_ATOMS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/clique_test.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Takes off, again and again, the two kinds of leaf of an atom tree that can be seen from close
/// by: the clique around a simplicial vertex, and a short cycle that hangs on a vertex or an edge.
/// It may miss some. In return its work is linear, but for the clique tests.
template <class = void>
class leaf_atom_finder
{
public:
    /// The ids below `anchor_count` stay, and so do those of `kept`.
    leaf_atom_finder(
        const compact_graph& graph, vertex_id anchor_count, id_span kept, clique_test<>& cliques)
        : m_graph(graph), m_cliques(cliques), m_degrees(graph.vertex_count())
    {
        cliques.meter().grant(budget_per_arc * (2 * graph.edge_count() + graph.vertex_count()));
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            m_degrees[v] = graph.degree(v) + (v < anchor_count ? anchor_bonus : 0);
        for (const vertex_id v : kept)
            m_degrees[v] |= anchor_bonus;
    }

    /// Calls `use(residual, separator)` for each leaf, in the order in which they go, until that
    /// returns false.
    template <class Use>
    void run(Use use)
    {
        for (vertex_id first = 0; first < m_degrees.size(); first = m_swept)
        {
            m_swept = to_id((std::min)(m_degrees.size(), first + block_size));
            for (const vertex_id swept : by_degree(first, m_swept))
            {
                for (vertex_id v = swept;; m_pending.pop_back())
                {
                    if (find_leaf(v, v == swept))
                    {
                        if (!use(id_span{m_residual}, id_span{m_separator}))
                            return;
                        remove_leaf();
                    }
                    if (m_pending.empty())
                        break;
                    v = m_pending.back();
                }
            }
        }
    }

private:
    static constexpr vertex_id anchor_bonus = 0x80000000U;
    static constexpr std::uint64_t budget_per_arc = 32;
    static constexpr std::size_t block_size = 4096;
    static constexpr std::size_t longest_chain = 12;
    /// A vertex is tried again if it has at most so many neighbours beyond the last separator.
    static constexpr std::size_t retry_slack = 2;

    /// Those of a block that may go, with the low degrees first. Taking like vertices together
    /// makes the branches predictable.
    id_span by_degree(vertex_id first, vertex_id last)
    {
        constexpr vertex_id high = 6;
        m_block.resize((high + 2) * std::size_t{last - first});
        vertex_id* ends[high + 2];
        for (vertex_id row = 0; row < high + 2; ++row)
            ends[row] = m_block.data() + row * (last - first);
        for (vertex_id v = first; v < last; ++v)
            *ends[(std::min)(m_degrees[v], +high) + m_degrees[v] / anchor_bonus]++ = v;
        for (vertex_id row = 1; row <= high; ++row)
            for (const vertex_id v : id_span(m_block.data() + row * (last - first), ends[row]))
                *ends[0]++ = v;
        return {m_block.data(), ends[0]};
    }

    bool find_leaf(vertex_id v, bool first_try)
    {
        const vertex_id degree = m_degrees[v];
        if (degree >= anchor_bonus || (degree > 2 && m_cliques.meter().is_spent()))
            return false;
        if (degree == 2)
            return find_cycle(v, first_try);
        if (degree == 1)
            return take_pendant(v);

        // The neighbours of a simplicial vertex have its degree if they are its twins, or more.
        m_cliques.meter().count(m_graph.degree(v));
        m_separator.clear();
        for (const vertex_id w : m_graph.neighbors(v))
        {
            if (m_degrees[w] < degree)
                return false;
            if (m_degrees[w] != none)
                m_separator.push_back(w);
        }
        BOOST_ASSERT(m_separator.size() == degree);
        if (m_cliques.find_missing_edge(m_separator))
            return false;
        m_residual.clear();
        m_residual.push_back(v);
        std::size_t kept = 0;
        for (const vertex_id w : m_separator)
        {
            if (m_degrees[w] == degree)
                m_residual.push_back(w);
            else
                m_separator[kept++] = w;
        }
        m_separator.resize(kept);
        m_lost = to_id(m_residual.size());
        return true;
    }

    bool take_pendant(vertex_id v)
    {
        const vertex_id neighbor = onward(v, none);
        m_residual.clear();
        m_separator.clear();
        m_residual.push_back(v);
        (m_degrees[neighbor] == 1 ? m_residual : m_separator).push_back(neighbor);
        m_lost = 1;
        return true;
    }

    /// The first neighbour of `v` that is left and is not `behind`.
    vertex_id onward(vertex_id v, vertex_id behind)
    {
        const id_span row = m_graph.neighbors(v);
        // Roads are mostly such vertices, and which way they lead is unpredictable.
        if (row.size() == 2)
            return row[std::size_t{m_degrees[row[0]] == none} | std::size_t{row[0] == behind}];
        m_cliques.meter().count(row.size());
        const vertex_id* next = row.begin();
        while (m_degrees[*next] == none || *next == behind)
            ++next;
        return *next;
    }

    /// Follows the chain of vertices of degree 2 through `v` to its two ends.
    bool find_cycle(vertex_id v, bool first_try)
    {
        const vertex_id left = onward(v, none);
        const vertex_id right = onward(v, left);
        m_residual.clear();
        m_residual.push_back(v);
        // The sweep comes to the chain's ends too, so it need not start in the middle.
        const bool inside = m_degrees[left] == 2 && m_degrees[right] == 2;
        if (inside && first_try)
            return false;
        const vertex_id left_end = follow_chain(v, left);
        const vertex_id right_end = left_end == none ? none : follow_chain(v, right);
        if (right_end == none || (left_end != right_end && !m_graph.adjacent(left_end, right_end)))
            return false;
        m_separator.clear();
        m_separator.push_back(left_end);
        if (right_end != left_end)
            m_separator.push_back(right_end);
        m_lost = right_end != left_end ? 1 : 2;
        return true;
    }

    /// Lists the vertices of degree 2 from `v` on, and returns the next; `none` if it gives up.
    vertex_id follow_chain(vertex_id behind, vertex_id v)
    {
        while (m_degrees[v] == 2)
        {
            if (m_residual.size() == longest_chain)
                return none;
            m_residual.push_back(v);
            behind = std::exchange(v, onward(v, behind));
        }
        return v;
    }

    void remove_leaf()
    {
        for (const vertex_id v : m_residual)
            m_degrees[v] = none;
        for (const vertex_id w : m_separator)
        {
            BOOST_ASSERT(m_degrees[w] != none && m_degrees[w] >= m_lost);
            m_degrees[w] -= m_lost;
            if (m_degrees[w] <= m_separator.size() + retry_slack && w < m_swept)
                m_pending.push_back(w);
        }
    }

    const compact_graph& m_graph;
    clique_test<>& m_cliques;
    /// By vertex: its neighbours that are left, and `anchor_bonus` if it stays; `none` once it is
    /// gone.
    std::vector<vertex_id> m_degrees;
    /// The sweep has come to the vertices below this, a block at a time.
    vertex_id m_swept = 0;
    std::vector<vertex_id> m_block;
    /// Vertices that the sweep has passed, and that have lost neighbours since.
    std::vector<vertex_id> m_pending;
    // The leaf that was found, and how many neighbours each vertex of its separator loses with it.
    std::vector<vertex_id> m_residual;
    std::vector<vertex_id> m_separator;
    vertex_id m_lost = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_LEAF_ATOMS_HPP
