// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_MINIMAL_SEPARATORS_HPP
#define BOOST_GRAPH_CHORDAL_MINIMAL_SEPARATORS_HPP

#include <boost/graph/chordal/detail/atoms/all_separators.hpp>
#include <boost/graph/chordal/detail/atoms/entry.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/atoms/atom_forest.hpp>
#endif

#include <iterator>
#include <utility>
#include <vector>

namespace boost
{

/// Writes to `out` each minimal separator of any graph once, as a `std::vector` of vertices in the
/// order of their indices. Those that are cliques come first. After them, O(nm) time passes
/// between one and the next.
///
/// There can be exponentially many. The visitor gets `examine_separator` for each, and is asked
/// `should_stop()` before each and often between; if it says so, the function returns at once.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator minimal_separators(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    chordal_detail::stop_signal stop;
    chordal_detail::connect_should_stop(stop, call.events(), call.visitor());
    chordal_detail::work_meter meter(stop, chordal_detail::calling_worker);
    chordal_detail::event_sink events = call.events().progress_only();
    events.meter = &meter;
    const chordal_detail::bag_forest atoms =
        chordal_detail::atom_forest(call.graph(), chordal_detail::none, events);
    chordal_detail::for_each_minimal_separator(call.graph(), atoms, meter,
        [&](chordal_detail::id_span ids)
        {
            call.events().examine_separator(ids);
            std::vector<chordal_detail::vertex_of<Graph>> separator;
            separator.reserve(ids.size());
            call.write_vertices(ids, std::back_inserter(separator));
            *out++ = std::move(separator);
        });
    return out;
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_MINIMAL_SEPARATORS_HPP
