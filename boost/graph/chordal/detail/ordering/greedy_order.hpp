// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_GREEDY_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_GREEDY_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Eliminates the best vertex by `rule` until none is left. The rule never offers `root`, which
/// comes last unless it is `none`. If the meter stops, the order is short.
template <class Rule>
std::vector<vertex_id> greedy_order(
    Rule rule, vertex_id count, vertex_id root, const event_sink& events)
{
    progress_meter progress(events, Rule::name(), count);

    std::vector<vertex_id> order;
    order.reserve(count);
    while (order.size() < count)
    {
        const bool only_root_is_left = root != none && order.size() + 1 == count;
        const vertex_id v = only_root_is_left ? root : rule.pop_best();
        BOOST_ASSERT(only_root_is_left || v != root);
        events.start_vertex(v);
        const std::size_t degree = only_root_is_left ? 0 : rule.eliminate(v);
        order.push_back(v);
        events.finish_vertex(v);
        progress.reach(order.size());
        if (!events.spend(200 + 8 * work_count{degree} * degree))
            break;
    }
    return order;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_GREEDY_ORDER_HPP
