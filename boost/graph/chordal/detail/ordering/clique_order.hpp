// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_CLIQUE_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_CLIQUE_ORDER_HPP

#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_graph.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Eliminates by least `Score` the graph on `count` vertices in which each row of `cliques` is a
/// clique, and calls `after_step(order, eliminated_count)`. The order is short if the budget of
/// `meter` is spent first.
template <class Score, class AfterStep>
std::vector<vertex_id> clique_order(
    const id_rows& cliques, vertex_id count, work_meter& meter, AfterStep after_step)
{
    std::vector<vertex_id> order;
    order.reserve(count);
    meter.spend(40 * work_count{count} + 10 * cliques.ids.size());
    quotient_graph<Score> quotient(cliques, count);
    // With so many cliques at each vertex, every bound on a degree would be the number of vertices.
    // The fill is about the square of that bound, and suffers sooner.
    if (static_cast<double>(cliques.ids.size()) > 5 * std::pow(count, 1.5)
        || (Score::is_mean::value && cliques.size() / 4 > count))
        quotient.sharpen_degrees(meter);
    while (order.size() < count && !meter.is_spent())
    {
        const std::size_t before = order.size();
        quotient.eliminate_next(order);
        meter.count(quotient.step_work());
        after_step(order, order.size() - before);
    }
    return order;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_CLIQUE_ORDER_HPP
