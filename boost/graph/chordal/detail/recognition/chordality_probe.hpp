// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CHORDALITY_PROBE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CHORDALITY_PROBE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/recognition/clique_forest.hpp>
#include <boost/graph/chordal/detail/recognition/maximum_cardinality_search.hpp>
#include <boost/graph/chordal/detail/recognition/perfect_order.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// In a chordal graph, the visited neighbours of the search's next vertex `v` are a clique. This
/// tests one pair of them, those of least and greatest id, and true proves the graph not chordal.
inline bool shows_a_gap(const compact_graph& graph, const cardinality_search& search, vertex_id v)
{
    vertex_id first = none;
    vertex_id last = none;
    for (const vertex_id w : graph.neighbors(v))
    {
        if (search.visited(w))
        {
            first = (std::min)(first, w);
            last = w;
        }
    }
    return first != last && !graph.adjacent(first, last);
}

/// Whether the graph is chordal, and if so a perfect order. Most graphs that are not show it within
/// the first few vertices of a search, so this costs them next to nothing.
template <class = void>
bool probe_chordal(const compact_graph& graph, const event_sink& events, perfect_order& found)
{
    BOOST_ASSERT(found.order.empty());
    constexpr std::size_t watched_count = 4096;
    cardinality_search search(graph);
    while (found.order.size() < graph.vertex_count())
    {
        const vertex_id v = search.next();
        if (found.order.size() < watched_count && shows_a_gap(graph, search, v))
            return false;
        events.spend(40 + 8 * work_count{graph.degree(v)});
        search.visit(v);
        found.order.push_back(v);
    }
    std::reverse(found.order.data(), found.order.data() + found.order.size());
    found.scan = scan_order(graph, found.order);
    return found.scan.perfect();
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CHORDALITY_PROBE_HPP
