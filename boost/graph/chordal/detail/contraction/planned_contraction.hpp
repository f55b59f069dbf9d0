// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLANNED_CONTRACTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLANNED_CONTRACTION_HPP

#include <boost/graph/chordal/detail/contraction/best_plan.hpp>
#include <boost/graph/chordal/detail/contraction/entry.hpp>
#include <boost/graph/chordal/detail/contraction/optimal_tree.hpp>
#include <boost/graph/chordal/detail/contraction/plan_search.hpp>
#include <boost/graph/chordal/detail/contraction/starting_trees.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <utility>

namespace boost
{
namespace chordal_detail
{

/// The best plan that the limits allow. The first is always finished. Of `events`, only `progress`
/// is fired. Throws `std::invalid_argument` if the output is above the cap.
template <class Unused>
costed_plan planned_contraction(const tensor_network& network, const contraction_task& task,
    stop_signal& stop, const event_sink& events)
{
    best_plan<Unused> best(network, task.max_entries, task.better_tree);
    work_meter meter(events.meter);
    const bool is_small = network.tensor_count() <= subset_optimum<>::most_operands;
    if (is_small)
        best.offer({optimal_tree<Unused>(network), {}}, meter);
    else
        best.offer(
            {starting_trees<Unused>(network, events.progress_only()).from_minimum_degree(meter),
                {}},
            meter);
    const bool is_optimal = network.tensor_count() == 1 || (is_small && best.plan().sliced.empty());
    if (!is_optimal && task.limits.effort() > 0 && !stop.poll(calling_worker))
        plan_search<Unused>(network, best, task.limits, stop, events).run();
    return best.release();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(planned_contraction<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLANNED_CONTRACTION_HPP
