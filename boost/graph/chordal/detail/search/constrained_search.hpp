// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_CONSTRAINED_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_CONSTRAINED_SEARCH_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>
#include <boost/graph/chordal/detail/search/class_components.hpp>
#include <boost/graph/chordal/detail/search/entry.hpp>
#include <boost/graph/chordal/detail/search/improved_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_within_order.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The cheapest order within `constraints` of those by approximate fill, by minimum degree, and by
/// one search over all the components of the classes. The first is always finished.
template <class>
std::vector<vertex_id> constrained_search(const compact_graph& graph,
    const order_constraints& constraints, const search_task& task,
    const objective_maker& objective_for, stop_signal& stop, const event_sink& events)
{
    std::vector<vertex_id> best;
    whole_number least;
    const auto offer = [&](std::vector<vertex_id> order)
    {
        const whole_number cost =
            task.objective.cost(graph, elimination_forest(graph, order, events));
        if (!best.empty() && least <= cost)
            return;
        best = std::move(order);
        task.better_tree(least = cost);
    };
    work_meter meter(stop, calling_worker);
    const event_sink stoppable(meter);
    offer(class_order<fill_score>(graph, constraints, events));
    // To put the components together and to cost the result takes about as long again.
    stop.keep_back(stop.seconds_spent());
    measured_order by_degree = quotient_order<degree_score>(graph, constraints, stoppable);
    if (!by_degree.complete || meter.poll())
        return best;
    offer(std::move(by_degree.order));

    const class_components split = split_by_class(graph, constraints, best, meter);
    if (meter.poll())
        return best;
    std::vector<vertex_id> order = all_ids(split.originals.size());
    std::copy(best.begin(), best.end(), order.begin());
    bag_forest forest = minimal_forest_in_order(
        split.graph, order, count_elimination(split.graph, order), stoppable);
    if (meter.poll())
        return best;
    forest = improved_forest(split.graph, std::move(forest),
        {*objective_for(split.originals), task.limits}, stop, events);
    offer(join_by_class(split, elimination_order(forest, shape_of(forest.parents).postorder)));
    return best;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(constrained_search<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_CONSTRAINED_SEARCH_HPP
