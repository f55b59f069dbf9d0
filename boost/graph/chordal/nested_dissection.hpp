// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_NESTED_DISSECTION_HPP
#define BOOST_GRAPH_CHORDAL_NESTED_DISSECTION_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <vector>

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
    chordal_detail::stop_signal hurry(limits.seconds());
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    chordal_detail::connect_should_stop(hurry, call.events(), call.visitor());
    // The kernel asks only after much work, and the time may be up already.
    hurry.poll(chordal_detail::calling_worker);

    chordal_detail::dissection_settings settings;
    settings.seed = limits.seed();
    settings.effort = limits.effort();
    const std::vector<chordal_detail::vertex_id> order = chordal_detail::dissect_graph(call.graph(),
        call.root(), settings, chordal_detail::limits_access::team(limits), hurry,
        chordal_detail::when_hurried::finish, call.events());
    call.events().take_up(order);
    return call.publish_order(order, out);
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
