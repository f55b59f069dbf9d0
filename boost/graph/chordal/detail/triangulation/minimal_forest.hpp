// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMAL_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMAL_FOREST_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree_bags.hpp>
#include <boost/graph/chordal/detail/recognition/chordality_probe.hpp>
#include <boost/graph/chordal/detail/recognition/clique_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/minimize_fill.hpp>
#include <boost/graph/chordal/detail/triangulation/size_forecast.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The clique tree of a minimal triangulation inside the one that `elimination_forest` gave.
template <class = void>
bag_forest without_needless_fill(
    const compact_graph& graph, bag_forest forest, const event_sink& events)
{
    // A bag is the neighbourhood of its first vertex in the torso.
    const std::vector<vertex_id> settled_counts(forest.size(), 1);
    return fill_minimizer(graph, std::move(forest), events).run(settled_counts);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(without_needless_fill<>);

/// Whether the graph is chordal. If so, `forest` becomes its clique tree.
template <class = void>
bool find_clique_forest(const compact_graph& graph, const event_sink& events, bag_forest& forest)
{
    perfect_order perfect;
    if (!probe_chordal(graph, events, perfect))
        return false;
    progress_meter meter(events, "search", graph.vertex_count());
    events.take_up(perfect.order);
    meter.reach(graph.vertex_count());
    forest = clique_forest(graph, perfect);
    return true;
}

/// The clique tree of a minimal triangulation inside that of the approximate minimum degree order.
/// A chordal graph needs no order.
template <class>
bag_forest minimal_forest(const compact_graph& graph, const event_sink& events)
{
    bag_forest cliques;
    if (find_clique_forest(graph, events, cliques))
        return cliques;
    elimination_bags bags =
        minimum_degree_bags(graph, events, elimination_watch<>(graph, events.memory));
    // The watch does not see the bags of trees and chains.
    require_memory(events.memory, bags.forest.bags.ids.size(), bags.forest.bags.ids.size());
    return fill_minimizer(graph, std::move(bags.forest), events).run(bags.settled_counts);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimal_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMAL_FOREST_HPP
