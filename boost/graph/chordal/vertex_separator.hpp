// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_VERTEX_SEPARATOR_HPP
#define BOOST_GRAPH_CHORDAL_VERTEX_SEPARATOR_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/output_maps.hpp>
#include <boost/graph/chordal/detail/bgl/solver_call.hpp>
#include <boost/graph/chordal/detail/dissection/entry.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/dissection/balanced_separator.hpp>
#endif

#include <cstddef>
#include <vector>

namespace boost
{

/// Parts `g` into two sides that no edge joins, and a light separator between them. Puts 0 or 1 in
/// `side_map` for a vertex of a side, and 2 for one of the separator, whose weight it returns.
/// Neither side weighs more than two thirds of the whole, or else than the heaviest vertex. Throws
/// `std::invalid_argument` for a weight below 1.
template <class Graph, class WeightMap, class SideMap, class Parameters = no_named_parameters>
std::size_t weighted_vertex_separator(const Graph& g, WeightMap weight_map, SideMap side_map,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    using chordal_detail::vertex_id;
    chordal_detail::stop_signal hurry(limits.seconds());
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    chordal_detail::connect_should_stop(hurry, call.events(), call.visitor());
    const std::vector<vertex_id> weights =
        chordal_detail::import_weights(weight_map, call.vertices());
    chordal_detail::require_room(side_map, 3, "side map");
    const std::vector<chordal_detail::side> sides =
        chordal_detail::separate_graph(call.graph(), weights, limits.effort(), limits.seed(),
            chordal_detail::limits_access::team(limits), hurry, call.events());
    chordal_detail::put_all(side_map, call.vertices(), [&](vertex_id v) { return int{sides[v]}; });
    std::size_t total = 0;
    for (std::size_t v = 0; v < sides.size(); ++v)
        if (sides[v] == chordal_detail::in_separator)
            total += weights.empty() ? 1 : weights[v];
    return total;
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Graph, class WeightMap, class SideMap, class Parameters = no_named_parameters>
std::size_t weighted_vertex_separator(
    const Graph& g, WeightMap weight_map, SideMap side_map, const Parameters& params = Parameters())
{
    return boost::weighted_vertex_separator(
        g, weight_map, side_map, triangulation_limits(), params);
}

/// `weighted_vertex_separator` where each vertex weighs 1. Returns the size of the separator.
template <class Graph, class SideMap, class Parameters = no_named_parameters>
std::size_t vertex_separator(const Graph& g, SideMap side_map, const triangulation_limits& limits,
    const Parameters& params = Parameters())
{
    return boost::weighted_vertex_separator(
        g, chordal_detail::unit_weights(), side_map, limits, params);
}

/// The same with the default limits.
template <class Graph, class SideMap, class Parameters = no_named_parameters>
std::size_t vertex_separator(
    const Graph& g, SideMap side_map, const Parameters& params = Parameters())
{
    return boost::vertex_separator(g, side_map, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_VERTEX_SEPARATOR_HPP
