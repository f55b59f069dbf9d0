// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the exact solver and its bounds. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <cstddef>

namespace boost
{
namespace chordal_detail
{

struct treewidth_events
{
    /// Fired on the calling thread, with each bound that is better than all before.
    event<std::size_t> better_tree;
    event<std::size_t> better_lower_bound;
    /// Only `progress` is fired.
    event_sink others;
};

struct bounded_forest
{
    /// The clique tree of the narrowest minimal triangulation found.
    bag_forest forest;
    /// The treewidth is at least this.
    vertex_id lower;
};

template <class = void>
bounded_forest narrowest_forest(const compact_graph& graph, const triangulation_limits& limits,
    stop_signal& stop, const treewidth_events& events);

template <class = void>
vertex_id quick_width_bound(const compact_graph& graph, const event_sink& events);

template <class = void>
vertex_id contraction_bound(const compact_graph& graph, const event_sink& events = event_sink());

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_ENTRY_HPP
