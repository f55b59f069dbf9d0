// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the planning of a contraction. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_ENTRY_HPP

#include <boost/graph/chordal/detail/contraction/plan_cost.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

namespace boost
{
namespace chordal_detail
{

struct contraction_task
{
    /// The most entries of a tensor, or 0 for no cap.
    whole_number max_entries;
    triangulation_limits limits;
    /// Fired with the operations of the first plan, and then with ever lower counts, of which
    /// the last is that of the result.
    event<const whole_number&> better_tree{};
};

template <class = void>
costed_plan planned_contraction(const tensor_network& network, const contraction_task& task,
    stop_signal& stop, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_ENTRY_HPP
