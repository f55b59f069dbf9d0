// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ELIMINATION_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ELIMINATION_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/number_map.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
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

/// The graph of the elimination game, with its fill edges stored. Eliminating a vertex of low
/// degree never reads the whole row of a hub beside it.
template <class = void>
class elimination_graph
{
public:
    elimination_graph(const compact_graph& graph, work_meter& meter)
        : m_meter(meter), m_pool(graph.rows().ids), m_is_left(graph.vertex_count(), 1),
          m_marks(graph.vertex_count()), m_edge_count(graph.edge_count())
    {
        m_rows.reserve(graph.vertex_count());
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        {
            const vertex_id length = graph.degree(v);
            m_rows.push_back({graph.rows().start(v), length, length, length, none});
        }
    }

    bool is_left(vertex_id v) const { return m_is_left[v] != 0; }
    vertex_id degree(vertex_id v) const { return m_rows[v].degree; }
    std::size_t edge_count() const { return m_edge_count; }

    /// In no order. The span lasts until an edge is added.
    id_span neighbors(vertex_id v)
    {
        row& own = m_rows[v];
        vertex_id* const first = m_pool.data() + own.start;
        if (own.length != own.degree)
        {
            vertex_id* last = first;
            for (const vertex_id w : id_span(first, first + own.length))
            {
                *last = w;
                last += m_is_left[w];
            }
            BOOST_ASSERT(last == first + own.degree);
            own.length = own.degree;
        }
        return {first, first + own.length};
    }

    /// Makes the neighbours of `v` a clique. Just before it adds an edge, it calls
    /// `on_fill(a, b, is_neighbor_of_a)`, where `b` had the lesser degree at the start and the
    /// last argument is a constant-time test. It ends early once `is_done()` or the meter says so.
    template <class OnFill, class IsDone>
    void saturate_neighbors(vertex_id v, OnFill on_fill, IsDone is_done)
    {
        if (is_done())
            return;
        const id_span unsorted = neighbors(v);
        m_members.assign(unsorted.begin(), unsorted.end());
        std::sort(m_members.begin(), m_members.end(),
            [this](vertex_id a, vertex_id b)
            { return degree(a) != degree(b) ? degree(a) > degree(b) : a < b; });

        for (std::size_t i = 0;
             i + 1 < m_members.size() && !is_done() && m_meter.spend(30 + 2 * m_members.size());
             ++i)
        {
            const vertex_id a = m_members[i];
            const id_span later = id_span{m_members}.after(i + 1);
            if (degree(a) / hub_ratio > m_members.size())
            {
                const hub_set& adjacent = hub_set_of(a);
                join_all(
                    a, later, [&adjacent](vertex_id w) { return adjacent.contains(w); }, on_fill);
            }
            else
            {
                // Marking costs as much as building the set again would, so its upkeep can end.
                drop_hub_set(a);
                m_marks.assign(neighbors(a));
                m_meter.count(degree(a));
                join_all(
                    a, later, [this](vertex_id w) { return m_marks.contains(w); }, on_fill);
            }
        }
    }

    /// Returns the neighbours that `v` had.
    id_span remove(vertex_id v)
    {
        BOOST_ASSERT(is_left(v));
        const id_span around = neighbors(v);
        for (const vertex_id w : around)
            --m_rows[w].degree;
        m_is_left[v] = 0;
        m_edge_count -= around.size();
        drop_hub_set(v);
        return around;
    }

private:
    using hub_set = number_set<vertex_id>;

    /// A vertex is a hub when its degree is this many times that of the one being eliminated.
    static constexpr vertex_id hub_ratio = 32;

    /// `degree <= length <= capacity`: removed vertices stay in a row until it is next read.
    struct row
    {
        std::size_t start;
        vertex_id degree;
        vertex_id length;
        vertex_id capacity;
        /// Its place in `m_hub_sets`, or `none`.
        std::uint32_t hub;
    };

    const hub_set& hub_set_of(vertex_id v)
    {
        if (m_rows[v].hub == none)
        {
            if (m_free_hubs.empty())
            {
                m_free_hubs.push_back(to_id(m_hub_sets.size()));
                m_hub_sets.emplace_back();
            }
            m_rows[v].hub = m_free_hubs.back();
            m_free_hubs.pop_back();
            hub_set& adjacent = m_hub_sets[m_rows[v].hub];
            adjacent.reset(degree(v));
            for (const vertex_id w : neighbors(v))
                adjacent.insert(w);
            m_meter.count(10 * work_count{degree(v)});
        }
        return m_hub_sets[m_rows[v].hub];
    }

    void drop_hub_set(vertex_id v)
    {
        if (m_rows[v].hub == none)
            return;
        m_hub_sets[m_rows[v].hub] = hub_set();
        m_free_hubs.push_back(std::exchange(m_rows[v].hub, none));
    }

    template <class IsNeighbor, class OnFill>
    void join_all(vertex_id a, id_span others, IsNeighbor is_neighbor, OnFill& on_fill)
    {
        for (const vertex_id b : others)
        {
            if (is_neighbor(b))
                continue;
            on_fill(a, b, is_neighbor);
            add_arc(a, b);
            add_arc(b, a);
            m_marks.insert(b);
            ++m_edge_count;
            m_meter.count(20 + 2 * work_count{degree(b)});
        }
    }

    void add_arc(vertex_id from, vertex_id to)
    {
        row& own = m_rows[from];
        if (own.length == own.capacity)
            make_room(from);
        m_pool[own.start + own.length++] = to;
        ++own.degree;
        if (own.hub != none)
            m_hub_sets[own.hub].insert(to);
    }

    /// Leaves a quarter of the row free, which pays for the next call. A row that must grow moves
    /// to the end of the pool; what it leaves behind adds up to a few times its last size.
    void make_room(vertex_id v)
    {
        row& own = m_rows[v];
        neighbors(v);
        if (own.capacity - own.length > own.capacity / 4)
            return;
        const std::size_t old_start = std::exchange(own.start, m_pool.size());
        own.capacity = 2 * (std::max)(own.length, vertex_id{2});
        m_pool.resize(own.start + own.capacity);
        std::copy_n(m_pool.data() + old_start, own.length, m_pool.data() + own.start);
    }

    work_meter& m_meter;
    record_vector<row> m_rows;
    std::vector<vertex_id> m_pool;
    /// 1 until the vertex is removed.
    record_vector<std::uint8_t> m_is_left;
    /// The rows of hubs again, built on demand. They may hold removed vertices.
    std::vector<hub_set> m_hub_sets;
    std::vector<std::uint32_t> m_free_hubs;
    id_set m_marks;
    std::vector<vertex_id> m_members;
    std::size_t m_edge_count;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ELIMINATION_GRAPH_HPP
