// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_ORDER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/reduction.hpp>
#include <boost/graph/chordal/detail/factor/entry.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>
#include <boost/graph/chordal/detail/factor/order_choice.hpp>
#include <boost/graph/chordal/detail/factor/solver_request.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The vertices of `order` in a postorder of its elimination tree.
template <class = void>
std::vector<vertex_id> postordered(const compact_graph& graph, id_span order)
{
    std::vector<vertex_id> places;
    place_subtrees(rank_tree(graph.rows(), order).parents, places);
    for (vertex_id& place : places)
        place = order[place];
    return places;
}

/// An order for a sparse Cholesky factor; unless the goal is `nonzeros`, a postorder of its
/// elimination tree. `weights` is as for `count_factor`. It ends with `root`, unless that is
/// `none`. Once `hurry` is raised, the request's reaction applies. Of `events`, only `progress` is
/// fired.
template <class>
std::vector<vertex_id> solver_order(const compact_graph& graph, id_span weights, vertex_id root,
    const solver_request& request, stop_signal& hurry, const event_sink& events)
{
    // The kernels ask only after much work, and the time may be up already.
    hurry.poll(calling_worker);
    const bool may_give_up = request.reaction == when_hurried::give_up;
    work_meter pace = may_give_up ? work_meter(hurry, calling_worker) : work_meter(events.meter);
    progress_meter meter(events, "ordering", graph.vertex_count());

    graph_reducer<> reducer(graph, weights, root, request.team, pace);
    const reduced_graph reduced =
        request.goal == solver_goal::shallow ? reducer.for_a_low_tree() : reducer.for_any_order();
    if (may_give_up && hurry.raised())
        return {};
    std::vector<vertex_id> order = order_chooser<>(reduced, request, hurry, meter, pace).run();
    if (may_give_up && hurry.raised())
        return {};
    order = reduced.expanded(std::move(order));
    if (request.goal != solver_goal::nonzeros)
        order = postordered(graph, order);
    meter.reach(graph.vertex_count());
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(solver_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_ORDER_HPP
