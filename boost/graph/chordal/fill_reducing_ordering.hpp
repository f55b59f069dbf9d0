// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FILL_REDUCING_ORDERING_HPP
#define BOOST_GRAPH_CHORDAL_FILL_REDUCING_ORDERING_HPP

#include <boost/graph/chordal/detail/bgl/solver_call.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

namespace boost
{

/// Writes to `out` an order in which to factor a sparse symmetric matrix with the graph `g`: of
/// nested dissection, minimum fill and minimum degree, the one with the fewest operations. It is a
/// postorder of its elimination tree, and does not depend on the number of threads. When the time
/// is up, or the visitor says to stop, minimum fill orders what is left.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator fill_reducing_ordering(const Graph& g, OutputIterator out,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::call_solver_order(chordal_detail::solver_goal::operations, g,
        chordal_detail::unit_weights(), out, limits, params);
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator fill_reducing_ordering(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::fill_reducing_ordering(g, out, triangulation_limits(), params);
}

/// `fill_reducing_ordering` for a matrix of dense blocks: vertex `v` stands for `get(size_map, v)`
/// rows. Throws `std::invalid_argument` for a size below 1.
template <class Graph, class SizeMap, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator weighted_fill_reducing_ordering(const Graph& g, SizeMap size_map, OutputIterator out,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::call_solver_order(
        chordal_detail::solver_goal::operations, g, size_map, out, limits, params);
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Graph, class SizeMap, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator weighted_fill_reducing_ordering(
    const Graph& g, SizeMap size_map, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::weighted_fill_reducing_ordering(g, size_map, out, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_FILL_REDUCING_ORDERING_HPP
