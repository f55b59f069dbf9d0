// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the search for a separator. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Where a vertex lies. It is no character type, whose stores the compiler must take to change
/// any other variable.
enum side : unsigned char
{
    first_side,
    second_side,
    in_separator
};

/// What becomes of the parts that are left when there is no more time to dissect them.
enum class when_hurried
{
    /// Minimum fill orders them.
    finish,
    /// The result is empty.
    give_up
};

template <class = void>
std::vector<side> separate_graph(const compact_graph& graph, id_span weights, double effort,
    std::uint64_t seed, const thread_team& team, stop_signal& hurry, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_ENTRY_HPP
