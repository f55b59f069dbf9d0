// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the orders for a solver. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/entry.hpp>
#include <boost/graph/chordal/detail/factor/column_counts.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What an order is to keep low.
enum class solver_goal
{
    nonzeros,
    operations,
    /// The operations times the height of the elimination tree.
    shallow
};

struct solver_request
{
    solver_goal goal = solver_goal::operations;
    std::uint64_t seed = 0;
    double effort = 1;
    thread_team team;
    when_hurried reaction = when_hurried::finish;
};

template <class = void>
std::vector<vertex_id> solver_order(const compact_graph& graph, id_span weights, vertex_id root,
    const solver_request& request, stop_signal& hurry, const event_sink& events);

template <class = void>
std::vector<vertex_id> column_order(const column_pattern& pattern, const solver_request& request,
    stop_signal& hurry, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_ENTRY_HPP
