// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FAST_PATH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FAST_PATH_HPP

#include <boost/graph/chordal/detail/atoms.hpp>
#include <boost/graph/chordal/detail/bag_forest.hpp>
#include <boost/graph/chordal/detail/clique_forest.hpp>
#include <boost/graph/chordal/detail/compact_graph.hpp>
#include <boost/graph/chordal/detail/events.hpp>
#include <boost/graph/chordal/detail/ids.hpp>
#include <boost/graph/chordal/detail/maximum_cardinality_search.hpp>
#include <boost/graph/chordal/detail/minimize_fill.hpp>
#include <boost/graph/chordal/detail/minimum_degree.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Whether the first and last visited neighbours of `v` prove that the graph is not chordal.
inline bool shows_a_gap(const compact_graph& graph, const cardinality_search& search, vertex_id v)
{
    vertex_id first = none;
    vertex_id last = none;
    for (const vertex_id w : graph.neighbors(v))
    {
        if (search.visited(w))
        {
            first = (std::min)(first, w);
            last = w;
        }
    }
    return first != last && !graph.adjacent(first, last);
}

/// Whether the graph is chordal, and if so a perfect order. Most graphs that are not show it within
/// the first few vertices of a search, so this costs them next to nothing.
inline bool probe_chordal(const compact_graph& graph, perfect_order& found)
{
    constexpr std::size_t watched_count = 4096;
    cardinality_search search(graph);
    while (found.order.size() < graph.vertex_count())
    {
        const vertex_id v = search.next();
        if (found.order.size() < watched_count && shows_a_gap(graph, search, v))
            return false;
        search.visit(v);
        found.order.push_back(v);
    }
    std::reverse(found.order.begin(), found.order.end());
    found.scan = scan_order(graph, found.order);
    return found.scan.perfect();
}

/// The clique tree of a minimal triangulation inside the one that `elimination_forest` gave.
inline bag_forest without_needless_fill(
    const compact_graph& graph, bag_forest forest, const event_sink& events)
{
    // A bag is the neighbourhood of its first vertex in the torso.
    const std::vector<vertex_id> settled_counts(forest.size(), 1);
    return fill_minimizer(graph, std::move(forest), events).run(settled_counts);
}

/// The same, inside that of the approximate minimum degree order. A chordal graph needs no order.
inline bag_forest minimal_forest(const compact_graph& graph, const event_sink& events)
{
    {
        perfect_order perfect;
        if (probe_chordal(graph, perfect))
        {
            progress_meter meter(events, "search", graph.vertex_count());
            events.take_up(perfect.order);
            meter.reach(graph.vertex_count());
            return clique_forest(graph, perfect);
        }
    }
    elimination_bags bags = minimum_degree_bags(graph, events);
    return fill_minimizer(graph, std::move(bags.forest), events).run(bags.settled_counts);
}

/// The atom tree, rooted at `root` unless that is `none`.
inline bag_forest atom_forest(const compact_graph& graph, vertex_id root, const event_sink& events)
{
    return atoms_of(graph, minimal_forest(graph, events), root, separator_test::automatic, events);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FAST_PATH_HPP
