// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_GREEDY_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_GREEDY_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Eliminates the best vertex by `Rule(graph, root, meter, arguments...)` until none is left. The
/// rule never offers `root`, which comes last unless it is `none`. If the meter stops, the rule may
/// leave a step half done, and the order is short.
template <class Rule, class... Arguments>
std::vector<vertex_id> greedy_order(
    const compact_graph& graph, vertex_id root, const event_sink& events, Arguments... arguments)
{
    constexpr work_count step_work = 100;
    const vertex_id count = graph.vertex_count();
    progress_meter progress(events, Rule::name(), count);
    work_meter meter(events.meter);
    Rule rule(graph, root, meter, std::move(arguments)...);

    std::vector<vertex_id> order;
    order.reserve(count);
    while (order.size() < count && meter.spend(step_work))
    {
        const bool only_root_is_left = root != none && order.size() + 1 == count;
        const vertex_id v = only_root_is_left ? root : rule.pop_best();
        BOOST_ASSERT(only_root_is_left || v != root);
        events.start_vertex(v);
        if (!only_root_is_left)
            rule.eliminate(v);
        order.push_back(v);
        events.finish_vertex(v);
        progress.reach(order.size());
    }
    return order;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_GREEDY_ORDER_HPP
