// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TRIANGULATION_HPP
#define BOOST_GRAPH_CHORDAL_TRIANGULATION_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_within_order.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>
#endif

#include <utility>

namespace boost
{

/// The clique tree of the graph that eliminating the vertices in `order` fills. Takes time almost
/// linear in the sizes of `g` and the tree. Throws `std::invalid_argument` if `order` is no
/// permutation of the vertices, and like the others `triangulation_too_large` if memory is short.
template <class Graph, class Order, class Parameters = no_named_parameters>
chordal_detail::tree_of<Graph> triangulate(
    const Graph& g, const Order& order, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    const auto ids = call.import_order(order);
    return call.publish_triangulation(
        chordal_detail::elimination_forest(call.graph(), ids, call.events()), ids);
}

/// The clique tree of a chordal supergraph of `g` from which no fill edge can be taken. The fill
/// lies inside that of the approximate minimum degree order. Close to linear in practice.
template <class Graph, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> minimal_triangulation(
    const Graph& g, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return call.publish_triangulation(chordal_detail::minimal_forest(call.graph(), call.events()));
}

/// The same, inside the fill of `order`. Needless fill costs time, but is not all stored.
/// Throws `std::invalid_argument` if `order` is no permutation of the vertices.
template <class Graph, class Order, class Parameters = no_named_parameters,
    chordal_detail::if_not_parameters<Order> = 0>
chordal_detail::tree_of<Graph> minimal_triangulation(
    const Graph& g, const Order& order, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    const auto ids = call.import_order(order);
    const auto counts = chordal_detail::count_elimination(call.graph(), ids);
    auto forest = chordal_detail::minimal_forest_in_order(call.graph(), ids, counts, call.events());
    const bool still_perfect = chordal_detail::count_fill(call.graph(), forest) == counts.fill;
    return call.publish_triangulation(std::move(forest),
        still_perfect ? chordal_detail::id_span(ids) : chordal_detail::id_span());
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_TRIANGULATION_HPP
