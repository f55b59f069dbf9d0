// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_MINIMUM_DEGREE_HPP
#define BOOST_GRAPH_CHORDAL_MINIMUM_DEGREE_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>
#endif

namespace boost
{

/// Writes to `out` an elimination order with little fill: each step takes a vertex whose bound on
/// its degree in the filled graph is least. Vertices with more than 10 sqrt(n) neighbours come
/// last. Takes O(n + m) memory, and time close to linear in practice.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator approximate_minimum_degree_ordering(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return call.publish_order(
        chordal_detail::minimum_degree_order(call.graph(), call.root(), call.events()), out);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_MINIMUM_DEGREE_HPP
