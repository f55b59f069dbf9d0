// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CHORDLESS_CYCLE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CHORDLESS_CYCLE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Of the vertices in `around_v`, the last in `order` that is not adjacent to all those after it.
/// They must not be a clique.
template <class = void>
vertex_id last_neighbor_with_gap(const compact_graph& graph, id_span order, const id_set& around_v)
{
    id_set passed(graph.vertex_count());
    std::ptrdiff_t passed_count = 0;
    for (std::size_t rank = order.size();;)
    {
        BOOST_ASSERT(rank > 0);
        const vertex_id w = order[--rank];
        if (!around_v.contains(w))
            continue;
        const id_span row = graph.neighbors(w);
        if (std::count_if(
                row.begin(), row.end(), [&passed](vertex_id x) { return passed.contains(x); })
            < passed_count)
            return w;
        passed.insert(w);
        ++passed_count;
    }
}

/// A chordless cycle of four or more vertices, in O(n + m). `order` comes from a maximum
/// cardinality search, and `v` is its last violation.
///
/// `start` is the last neighbour of `v` that misses a later one. Take the graph on `v`, `start` and
/// the vertices after `start`. The order is a maximum cardinality search of it too, and is not
/// perfect, so it is not chordal. It is chordal without `v` and without `start`, so its chordless
/// cycles pass through both, and hence along their edge. The search below thus finds a way back.
template <class = void>
std::vector<vertex_id> chordless_cycle(const compact_graph& graph, id_span order, vertex_id v)
{
    id_set around_v(graph.vertex_count());
    around_v.insert(graph.neighbors(v));
    const vertex_id start = last_neighbor_with_gap(graph, order, around_v);

    // A shortest path from `start` to another neighbour of `v` that avoids their common ones.
    std::vector<vertex_id> reached_from(graph.vertex_count(), none);
    reached_from[v] = reached_from[start] = v;
    std::vector<vertex_id> queue{start};
    for (std::size_t next = 0;; ++next)
    {
        BOOST_ASSERT(next < queue.size());
        const vertex_id x = queue[next];
        for (const vertex_id y : graph.neighbors(x))
        {
            if (reached_from[y] != none)
                continue;
            reached_from[y] = x;
            if (!around_v.contains(y))
                queue.push_back(y);
            else if (x != start)
            {
                std::vector<vertex_id> cycle{v};
                for (vertex_id z = y; z != v; z = reached_from[z])
                    cycle.push_back(z);
                BOOST_ASSERT(cycle.size() >= 4);
                return cycle;
            }
        }
    }
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(chordless_cycle<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CHORDLESS_CYCLE_HPP
