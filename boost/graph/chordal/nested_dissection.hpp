// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_NESTED_DISSECTION_HPP
#define BOOST_GRAPH_CHORDAL_NESTED_DISSECTION_HPP

#include <boost/graph/chordal/detail/bgl/solver_call.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

namespace boost
{

/// Writes to `out` an elimination order with little fill, above all on meshes: a small separator
/// comes last, and the parts that it leaves are ordered in the same way, or by approximate minimum
/// fill where that does better. The order does not depend on the number of threads. When the time
/// is up, or the visitor says to stop, minimum fill orders the parts that are left.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator nested_dissection_ordering(const Graph& g, OutputIterator out,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::call_solver_order(chordal_detail::solver_goal::nonzeros, g,
        chordal_detail::unit_weights(), out, limits, params);
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator nested_dissection_ordering(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::nested_dissection_ordering(g, out, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_NESTED_DISSECTION_HPP
