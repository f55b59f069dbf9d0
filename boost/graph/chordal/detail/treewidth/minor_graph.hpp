// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_MINOR_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_MINOR_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/number_map.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A graph that loses vertices and gains edges, as under contraction. Testing or adding an edge
/// takes constant time, and removing a vertex takes time linear in its degree, even beside hubs.
template <class = void>
class minor_graph
{
public:
    explicit minor_graph(const compact_graph& graph)
        : m_rows(graph.vertex_count()), m_ids(graph.rows().ids), m_left(graph.vertex_count())
    {
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        {
            const vertex_id length = graph.degree(v);
            m_rows[v] = {graph.rows().start(v), length, length, length, false};
        }
        const std::size_t stride = words_for(graph.vertex_count());
        if (std::uint64_t{stride} * graph.vertex_count() > 4096 + 2 * graph.edge_count())
            return;
        m_stride = stride;
        m_matrix.assign(stride * graph.vertex_count(), 0);
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            for (const vertex_id w : graph.neighbors(v))
                matrix_word(v, w) |= bit_of(w);
    }

    /// The vertices that are not removed.
    vertex_id vertices_left() const { return m_left; }
    bool contains(vertex_id v) const { return m_rows[v].degree != none; }
    vertex_id degree(vertex_id v) const { return m_rows[v].degree; }

    /// Hints that the vertices after `position` in `order`, and their neighbours, come up soon.
    void look_ahead(id_span order, std::size_t position) const
    {
        if (position + 12 >= order.size())
            return;
        prefetch(&m_rows[order[position + 12]]);
        prefetch(m_ids.data() + m_rows[order[position + 8]].start);
        for (const vertex_id w : first_entries(order[position + 4]))
            prefetch(&m_rows[w]);
        for (const vertex_id w : first_entries(order[position + 2]))
            prefetch(m_ids.data() + m_rows[w].start);
    }

    /// Valid until an edge is added.
    id_span neighbors(vertex_id v)
    {
        BOOST_ASSERT(contains(v));
        row& own = m_rows[v];
        vertex_id* const first = m_ids.data() + own.start;
        if (own.length != own.degree)
            own.length =
                to_id(static_cast<std::size_t>(std::remove_if(first, first + own.length,
                                                   [this](vertex_id w) { return !contains(w); })
                    - first));
        BOOST_ASSERT(own.length == own.degree);
        return {first, first + own.length};
    }

    bool adjacent(vertex_id u, vertex_id v)
    {
        if (m_stride != 0)
            return (matrix_word(u, v) & bit_of(v)) != 0;
        if (m_rows[v].length < m_rows[u].length)
            std::swap(u, v);
        if (m_rows[u].length > longest_scan)
        {
            make_hub(u);
            make_hub(v);
            return m_hub_edges.contains(key_of(u, v));
        }
        const vertex_id* const first = m_ids.data() + m_rows[u].start;
        return std::count(first, first + m_rows[u].length, v) != 0;
    }

    /// Adds the edge, and tells whether it was missing.
    bool join(vertex_id u, vertex_id v)
    {
        BOOST_ASSERT(u != v && contains(u) && contains(v));
        if (adjacent(u, v))
            return false;
        add_arc(u, v);
        add_arc(v, u);
        if (m_rows[u].is_hub && m_rows[v].is_hub)
            m_hub_edges.insert(key_of(u, v));
        return true;
    }

    /// Puts the neighbours that `v` had in `former`.
    void remove(vertex_id v, std::vector<vertex_id>& former)
    {
        const id_span around = neighbors(v);
        former.assign(around.begin(), around.end());
        for (const vertex_id w : former)
            --m_rows[w].degree;
        m_rows[v].degree = none;
        --m_left;
    }

    /// What is left, with vertex `i` standing for `kept[i]`, in increasing order.
    compact_graph remainder(std::vector<vertex_id>& kept)
    {
        std::vector<vertex_id> new_ids(m_rows.size(), none);
        kept.clear();
        for (vertex_id v = 0; v < m_rows.size(); ++v)
        {
            if (!contains(v))
                continue;
            new_ids[v] = to_id(kept.size());
            kept.push_back(v);
        }
        id_rows arcs;
        for (const vertex_id v : kept)
        {
            for (const vertex_id w : neighbors(v))
                arcs.ids.push_back(new_ids[w]);
            arcs.close_row();
        }
        return compact_graph(std::move(arcs));
    }

private:
    /// A piece of `m_ids`. Removed vertices stay in it until it is next read.
    struct row
    {
        std::size_t start;
        vertex_id length;
        vertex_id capacity;
        /// `none` once the vertex is removed.
        vertex_id degree;
        bool is_hub;
    };

    static constexpr vertex_id longest_scan = 24;

    static std::uint64_t key_of(vertex_id u, vertex_id v)
    {
        return std::uint64_t{(std::min)(u, v)} << 32 | (std::max)(u, v);
    }

    id_span first_entries(vertex_id v) const
    {
        const vertex_id* const first = m_ids.data() + m_rows[v].start;
        return {first, first + (std::min)(m_rows[v].length, vertex_id{8})};
    }

    bit_word& matrix_word(vertex_id u, vertex_id v)
    {
        return m_matrix[u * m_stride + v / word_bits];
    }

    void make_hub(vertex_id v)
    {
        if (m_rows[v].is_hub)
            return;
        m_rows[v].is_hub = true;
        for (const vertex_id w : neighbors(v))
            if (m_rows[w].is_hub)
                m_hub_edges.insert(key_of(v, w));
    }

    void add_arc(vertex_id from, vertex_id to)
    {
        row& own = m_rows[from];
        if (own.length == own.capacity)
        {
            // A quarter of the row is free afterwards, which pays for the next sweep.
            neighbors(from);
            if (own.length + own.length / 3 >= own.capacity)
            {
                const std::size_t start = m_ids.size();
                own.capacity = 2 * own.length + 1;
                m_ids.resize(start + own.capacity);
                std::copy_n(m_ids.data() + own.start, own.length, m_ids.data() + start);
                own.start = start;
            }
        }
        m_ids[own.start + own.length++] = to;
        ++own.degree;
        if (m_stride != 0)
            matrix_word(from, to) |= bit_of(to);
    }

    std::vector<row> m_rows;
    std::vector<vertex_id> m_ids;
    /// Every edge between two hubs.
    number_set<std::uint64_t> m_hub_edges;
    /// A small or dense graph has rows of `m_stride` words of bits instead, and no hubs.
    std::vector<bit_word> m_matrix;
    std::size_t m_stride = 0;
    vertex_id m_left;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_MINOR_GRAPH_HPP
