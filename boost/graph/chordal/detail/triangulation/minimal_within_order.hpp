// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMAL_WITHIN_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMAL_WITHIN_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/minimize_fill.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>
#include <boost/graph/chordal/detail/triangulation/thinner_order.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// An order inside the fill that `given` counts, with its own `counts`. The thinner's work doubles
/// as long as that takes off a quarter of the fill, so it ends soon where the fill is needed.
template <class = void>
std::vector<vertex_id> thin_order(const compact_graph& graph, const elimination_counts& given,
    elimination_counts& counts, const event_sink& events)
{
    progress_meter meter(events, "reordering", graph.vertex_count());
    work_meter budget(events.meter);
    order_thinner<> thinner(graph, given.parents, budget);
    work_count work = 64 * (graph.vertex_count() + work_count{graph.edge_count()});
    for (std::uint64_t fill = given.fill;; fill = counts.fill, work = budget.spent())
    {
        budget.grant(work);
        const bool goes_on = thinner.advance(meter);
        std::vector<vertex_id> order = thinner.order();
        counts = count_elimination(graph, order);
        BOOST_ASSERT(counts.fill <= given.fill);
        if (!goes_on || counts.fill >= fill - fill / 4)
        {
            meter.reach(graph.vertex_count());
            return order;
        }
    }
}

/// The clique tree of a minimal triangulation inside the fill of `order`, whose counts are given.
///
/// Splitting bags is fast if little fill is needless, and quadratic if most is. So where the
/// order's tree is far larger than the graph, or splitting proves slow, the order is thinned first.
/// If the meter stops, the result means nothing.
template <class>
bag_forest minimal_forest_in_order(const compact_graph& graph, id_span order,
    const elimination_counts& counts, const event_sink& events)
{
    constexpr std::uint64_t modest_ratio = 32;
    constexpr std::uint64_t readings = 4;
    const std::uint64_t graph_size = graph.vertex_count() + graph.edge_count();
    if (counts.tree_size > modest_ratio * graph_size)
        events.take_up(order);
    else
    {
        bag_forest forest = counted_elimination_forest(graph, order, counts, events);
        const std::vector<vertex_id> settled_counts(forest.size(), 1);
        fill_minimizer minimizer(graph, std::move(forest), events);
        minimizer.limit_readings(readings * counts.tree_size + modest_ratio * graph_size);
        forest = minimizer.run(settled_counts);
        if (!minimizer.gave_up() || !events.spend(0))
            return forest;
    }

    elimination_counts thinner_counts;
    const std::vector<vertex_id> thinner = thin_order(graph, counts, thinner_counts, events);
    if (!events.spend(0))
        return {};
    return without_needless_fill(graph,
        counted_elimination_forest(graph, thinner, thinner_counts, events.progress_only()), events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimal_forest_in_order<>);

/// The clique tree of a minimal triangulation inside the one that any decomposition spans.
template <class>
bag_forest minimal_forest_within(
    const compact_graph& graph, const bag_forest& forest, const event_sink& events)
{
    const std::vector<vertex_id> order =
        elimination_order(forest, shape_of(forest.parents).postorder);
    return minimal_forest_in_order(graph, order, count_elimination(graph, order), events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimal_forest_within<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMAL_WITHIN_ORDER_HPP
