// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_MAXIMUM_CARDINALITY_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_MAXIMUM_CARDINALITY_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <cstddef>
#include <new>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Visits next a vertex with the most visited neighbours. Tarjan and Yannakakis, "Simple
/// linear-time algorithms to test chordality of graphs, test acyclicity of hypergraphs, and
/// selectively reduce acyclic hypergraphs", 1984.
class cardinality_search
{
public:
    explicit cardinality_search(const compact_graph& graph)
        : m_graph(graph), m_counts(graph.vertex_count(), 0), m_buckets(2)
    {
    }

    cardinality_search(const cardinality_search&) = delete;
    cardinality_search& operator=(const cardinality_search&) = delete;
    ~cardinality_search()
    {
        for (const bucket& owned : m_buckets)
            ::operator delete(owned.entries);
    }

    bool visited(vertex_id v) const { return m_counts[v] == none; }

    /// Some vertex must be left.
    vertex_id next()
    {
        // A vertex is not taken out of the buckets that it outgrows. It leaves its highest bucket
        // first, so each stale entry is one that has been visited.
        for (; m_top > 0; --m_top)
        {
            bucket& top = m_buckets[m_top];
            while (top.taken < top.size)
            {
                m_graph.look_ahead({top.entries, top.entries + top.size}, top.taken);
                const vertex_id v = top.entries[top.taken++];
                BOOST_ASSERT(visited(v) || m_counts[v] == m_top);
                if (!visited(v))
                    return v;
            }
            top.size = 0;
            top.taken = 0;
        }
        while (visited(m_first_unvisited))
            ++m_first_unvisited;
        BOOST_ASSERT(m_counts[m_first_unvisited] == 0);
        return m_first_unvisited;
    }

    void visit(vertex_id v)
    {
        BOOST_ASSERT(!visited(v));
        m_counts[v] = none;
        if (++m_top == m_buckets.size())
            m_buckets.push_back({});
        for (const vertex_id w : m_graph.neighbors(v))
            prefetch(&m_counts[w]);
        for (const vertex_id w : m_graph.neighbors(v))
            if (!visited(w))
                push(m_buckets[++m_counts[w]], w);
    }

private:
    /// First in, first out, so that the rows to come are known early. The search owns the memory,
    /// since a vector of vectors is slow to compile, and every program has this class.
    struct bucket
    {
        vertex_id* entries = nullptr;
        std::size_t size = 0;
        std::size_t capacity = 0;
        std::size_t taken = 0;
    };

    static void push(bucket& into, vertex_id v)
    {
        if (into.size == into.capacity)
        {
            const std::size_t capacity = 2 * into.size + 8;
            into.entries =
                static_cast<vertex_id*>(moved_records(into.entries, into.size, capacity, sizeof v));
            into.capacity = capacity;
        }
        into.entries[into.size++] = v;
    }

    const compact_graph& m_graph;
    /// By vertex: its number of visited neighbours, or `none` once it is visited.
    std::vector<vertex_id> m_counts;
    /// By count: each unvisited vertex that has it, but for those with 0, and stale entries.
    record_vector<bucket> m_buckets;
    /// No unvisited vertex has a higher count.
    std::size_t m_top = 0;
    vertex_id m_first_unvisited = 0;
};

/// The reverse of a search from `root`, or from vertex 0 if that is `none`.
template <class = void>
std::vector<vertex_id> maximum_cardinality_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    const vertex_id count = graph.vertex_count();
    std::vector<vertex_id> order(count);
    cardinality_search search(graph);
    progress_meter meter(events, "search", count);
    for (vertex_id done = 0; done < count;)
    {
        const vertex_id v = done == 0 && root != none ? root : search.next();
        events.start_vertex(v);
        search.visit(v);
        order[count - ++done] = v;
        events.finish_vertex(v);
        meter.reach(done);
    }
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(maximum_cardinality_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_MAXIMUM_CARDINALITY_SEARCH_HPP
