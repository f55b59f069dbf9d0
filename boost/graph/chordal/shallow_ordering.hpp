// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_SHALLOW_ORDERING_HPP
#define BOOST_GRAPH_CHORDAL_SHALLOW_ORDERING_HPP

#include <boost/graph/chordal/detail/bgl/solver_call.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

namespace boost
{

/// Writes to `out` an order for a parallel solver. It is as `fill_reducing_ordering`, but spends
/// operations to make the elimination tree low.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator shallow_ordering(const Graph& g, OutputIterator out,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::call_solver_order(chordal_detail::solver_goal::shallow, g,
        chordal_detail::unit_weights(), out, limits, params);
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator shallow_ordering(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::shallow_ordering(g, out, triangulation_limits(), params);
}

/// `shallow_ordering` for a matrix of dense blocks: vertex `v` stands for `get(size_map, v)` rows.
/// Throws `std::invalid_argument` for a size below 1.
template <class Graph, class SizeMap, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator weighted_shallow_ordering(const Graph& g, SizeMap size_map, OutputIterator out,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::call_solver_order(
        chordal_detail::solver_goal::shallow, g, size_map, out, limits, params);
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Graph, class SizeMap, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator weighted_shallow_ordering(
    const Graph& g, SizeMap size_map, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::weighted_shallow_ordering(g, size_map, out, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_SHALLOW_ORDERING_HPP
