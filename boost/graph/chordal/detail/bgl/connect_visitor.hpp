// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_CONNECT_VISITOR_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_CONNECT_VISITOR_HPP

#include <boost/graph/chordal/detail/bgl/progress_pulse.hpp>
#include <boost/graph/chordal/detail/bgl/vertex_range.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/visitor.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

// The functions here keep references to all their arguments. Events come in groups, so that a
// visitor written for one graph type can also be given to a function on trees.

namespace boost
{
namespace chordal_detail
{

template <class Event, class Handler>
void connect_if(std::true_type /*handled*/, Event& target, Handler handler)
{
    target.connect(handler);
}

template <class Event, class Handler>
void connect_if(std::false_type /*handled*/, Event& /*target*/, Handler /*handler*/)
{
}

/// `handler` returns what the visitor's member returns, which is `unhandled_event` only if the
/// visitor leaves that event alone.
template <class... Arguments, class Handler>
void connect_if_handled(event<Arguments...>& target, Handler handler)
{
    using result = decltype(handler(std::declval<Arguments>()...));
    connect_if(std::integral_constant<bool, !std::is_same<result, unhandled_event>::value>(),
        target, handler);
}

/// `start_vertex`, `finish_vertex` and `fill_edge`.
template <class Visitor, class Graph, class Vertex>
void connect_vertex_events(
    event_sink& events, Visitor& vis, const Graph& g, const std::vector<Vertex>& vertices)
{
    connect_if_handled(
        events.start_vertex, [&](vertex_id v) { return vis.start_vertex(vertices[v], g); });
    connect_if_handled(
        events.finish_vertex, [&](vertex_id v) { return vis.finish_vertex(vertices[v], g); });
    connect_if_handled(events.fill_edge,
        [&](vertex_id u, vertex_id v) { return vis.fill_edge(vertices[u], vertices[v], g); });
}

/// `split_bag`, `examine_separator` and `clique_separator`.
template <class Visitor, class Graph, class Vertex>
void connect_separator_events(
    event_sink& events, Visitor& vis, const Graph& g, const std::vector<Vertex>& vertices)
{
    connect_if_handled(
        events.split_bag, [&](id_span s) { return vis.split_bag(vertices_of(s, vertices), g); });
    connect_if_handled(events.examine_separator,
        [&](id_span s) { return vis.examine_separator(vertices_of(s, vertices), g); });
    connect_if_handled(events.clique_separator,
        [&](id_span s) { return vis.clique_separator(vertices_of(s, vertices), g); });
}

template <class Visitor, class Graph, class Vertex>
void connect_finish_bag(
    event_sink& events, Visitor& vis, const Graph& g, const std::vector<Vertex>& vertices)
{
    connect_if_handled(events.finish_bag,
        [&](id_span bag) { return vis.finish_bag(vertices_of(bag, vertices), g); });
}

template <class Visitor, class Tree>
void connect_leaf_bag(event_sink& events, Visitor& vis, const Tree& t)
{
    connect_if_handled(events.leaf_bag,
        [&](bag_id b, std::size_t round) { return vis.leaf_bag(std::size_t{b}, round, t); });
}

template <class Visitor>
void connect_pulse(event_sink& /*events*/, Visitor& /*vis*/, std::true_type /*unhandled*/)
{
}

template <class Visitor>
void connect_pulse(event_sink& events, Visitor& vis, std::false_type /*unhandled*/)
{
    const auto pulse = std::make_shared<progress_pulse<Visitor>>(vis);
    events.progress.connect([pulse](const char* phase, std::size_t done, std::size_t total)
        { pulse->report(phase, done, total); });
    events.meter = &pulse->meter();
}

template <class Visitor>
void connect_progress(event_sink& events, Visitor& vis)
{
    using result = decltype(vis.progress("", std::size_t{}, std::size_t{}));
    chordal_detail::connect_pulse(events, vis, std::is_same<result, unhandled_event>());
}

/// Each poll of `stop` on the calling thread also keeps up the `progress` of the call's `events`.
template <class Visitor>
void connect_should_stop(stop_signal& stop, const event_sink& events, Visitor& vis)
{
    stop.allow(events.memory);
    stop.ask([&vis, pulse = events.meter]() -> bool
        { return (pulse != nullptr && pulse->poll()) || vis.should_stop(); });
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_CONNECT_VISITOR_HPP
