// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the orders that are slow to compile. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class = void>
std::vector<vertex_id> minimum_weight_order(const compact_graph& graph, vertex_id root,
    std::vector<std::uint64_t> state_counts, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ENTRY_HPP
