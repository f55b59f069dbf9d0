// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_APPROXIMATE_MINIMUM_FILL_HPP
#define BOOST_GRAPH_CHORDAL_APPROXIMATE_MINIMUM_FILL_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/ordering/fill_score.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>
#endif

namespace boost
{
namespace chordal_detail
{

BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimum_degree_order<fill_score>);

} // namespace chordal_detail

/// Writes to `out` an elimination order with less fill than minimum degree gives, in about its
/// time: each step takes a vertex whose bound on the fill, shared among its twins, is least.
/// Vertices with more than 10 sqrt(n) neighbours come last. Takes O(n + m) memory.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator approximate_minimum_fill_ordering(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return call.publish_order(chordal_detail::minimum_degree_order<chordal_detail::fill_score>(
                                  call.graph(), call.root(), call.events()),
        out);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_APPROXIMATE_MINIMUM_FILL_HPP
