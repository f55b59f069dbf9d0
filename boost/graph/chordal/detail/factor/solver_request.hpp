// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_REQUEST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_REQUEST_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_task.hpp>
#include <boost/graph/chordal/detail/factor/entry.hpp>

#include <cstdint>

namespace boost
{
namespace chordal_detail
{

inline dissection_settings settings_for(const solver_request& request, const compact_graph& graph)
{
    dissection_settings settings;
    settings.seed = request.seed;
    settings.effort = request.effort;
    settings.is_irregular = !has_even_degrees(graph);
    settings.imbalance = settings.is_irregular ? 0.4 : 0.5;
    if (request.goal == solver_goal::operations)
    {
        settings.counts_operations = true;
        // A tree a thousand times lower is worth about 1% of the operations.
        settings.height_power = 0.002;
    }
    if (request.goal == solver_goal::shallow)
    {
        settings.counts_operations = true;
        settings.height_power = 1;
        settings.imbalance = 0.2;
    }
    return settings;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_REQUEST_HPP
