// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_PERFECT_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_PERFECT_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What an order shows of each vertex's later neighbours.
struct order_scan
{
    /// The first of them, or `none`.
    std::vector<vertex_id> followers;
    std::vector<vertex_id> later_degrees;
    /// The last vertex whose later neighbours are no clique, or `none`.
    vertex_id last_violation = none;

    bool perfect() const { return last_violation == none; }
};

/// The zero fill-in test of Tarjan and Yannakakis, in O(n + m): an order is perfect when each
/// vertex's follower is adjacent to its other later neighbours. At its turn, `w` marks itself and
/// its earlier neighbours. The follower of each of those must then be marked.
template <class = void>
order_scan scan_order(const compact_graph& graph, id_span order)
{
    struct state
    {
        /// The vertex that marked it last; `none` until its own turn.
        vertex_id seen_by = none;
        vertex_id follower = none;
        vertex_id later_degree = 0;
        vertex_id rank = 0;
    };
    record_vector<state> states(graph.vertex_count());
    // The earlier neighbours of `w` that have another follower.
    std::vector<vertex_id> earlier(graph.vertex_count());
    order_scan scan;
    for (std::size_t rank = 0; rank < order.size(); ++rank)
    {
        graph.look_ahead(order, rank);
        if (rank + 3 < order.size())
            for (const vertex_id v : graph.neighbors(order[rank + 3]))
                prefetch(&states[v]);
        const vertex_id w = order[rank];
        BOOST_ASSERT_MSG(states[w].seen_by == none, "the order repeats a vertex");
        states[w].seen_by = w;
        states[w].rank = to_id(rank);
        std::size_t earlier_count = 0;
        for (const vertex_id v : graph.neighbors(w))
        {
            state& neighbor = states[v];
            if (neighbor.seen_by == none)
                continue;
            neighbor.seen_by = w;
            if (neighbor.later_degree++ == 0)
                neighbor.follower = w;
            else
                earlier[earlier_count++] = v;
        }
        for (const vertex_id v : id_span(earlier).first(earlier_count))
            if (states[states[v].follower].seen_by != w
                && (scan.perfect() || states[v].rank > states[scan.last_violation].rank))
                scan.last_violation = v;
    }

    scan.followers.reserve(states.size());
    scan.later_degrees.reserve(states.size());
    for (const state& vertex : states)
    {
        scan.followers.push_back(vertex.follower);
        scan.later_degrees.push_back(vertex.later_degree);
    }
    return scan;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(scan_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_PERFECT_ORDER_HPP
