// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CLIQUE_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CLIQUE_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/recognition/maximum_cardinality_search.hpp>
#include <boost/graph/chordal/detail/recognition/perfect_order.hpp>
#include <boost/graph/chordal/detail/recognition/supernodes.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A perfect elimination ordering, with what its test found out.
struct perfect_order
{
    std::vector<vertex_id> order;
    order_scan scan;
};

/// By maximum cardinality search from `root`. Throws `not_chordal`.
template <class = void>
perfect_order find_perfect_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    std::vector<vertex_id> order = maximum_cardinality_order(graph, root, events);
    order_scan scan = scan_order(graph, order);
    if (!scan.perfect())
        BOOST_THROW_EXCEPTION(not_chordal());
    return {std::move(order), std::move(scan)};
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(find_perfect_order<>);

/// Throws `not_chordal` if no order is perfect, and `std::invalid_argument` if only others are.
template <class = void>
perfect_order require_perfect_order(
    const compact_graph& graph, std::vector<vertex_id> order, const event_sink& events)
{
    order_scan scan = scan_order(graph, order);
    if (!scan.perfect())
    {
        find_perfect_order(graph, none, event_sink());
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("The order is not a perfect elimination ordering: the "
                                  "later neighbours of some vertex are not all adjacent."));
    }
    events.take_up(order);
    return {std::move(order), std::move(scan)};
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(require_perfect_order<>);

/// The clique tree of a chordal graph, in O(n + m). Children are numbered before their parents.
template <class = void>
bag_forest clique_forest(const compact_graph& graph, const perfect_order& perfect)
{
    BOOST_ASSERT(perfect.scan.perfect());
    supernodes nodes =
        find_supernodes(perfect.order, perfect.scan.followers, perfect.scan.later_degrees);
    bag_forest& forest = nodes.forest;
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        graph.look_ahead(nodes.last_vertices, b);
        // The separator is the later neighbours of the last residual vertex. Those are the ones
        // whose top bags have higher numbers.
        vertex_id* out = forest.bags.ids.data() + forest.bags.start(b) + forest.residual_sizes[b];
        for (const vertex_id w : graph.neighbors(nodes.last_vertices[b]))
            if (nodes.top[w] > b)
                *out++ = w;
        BOOST_ASSERT(out == forest.bag(b).end());
    }
    return std::move(forest);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(clique_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_CLIQUE_FOREST_HPP
