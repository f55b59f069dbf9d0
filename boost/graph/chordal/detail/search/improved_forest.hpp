// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_IMPROVED_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_IMPROVED_FOREST_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/entry.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>
#include <boost/graph/chordal/detail/search/tree_search.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// The best tree that the search reaches from `start`, the clique tree of a minimal triangulation.
/// Of `events`, only `progress` is fired.
template <class Unused>
bag_forest improved_forest(const compact_graph& graph, bag_forest start, search_task task,
    stop_signal& stop, const event_sink& events)
{
    const triangulation_limits& limits = task.limits;
    tree_search<Unused> search(graph, task.objective, std::move(start), limits.seed());
    search.better_tree = std::move(task.better_tree);
    search.better_tree(search.cost());

    constexpr std::size_t steps = 1000;
    progress_meter meter(events, "improving", steps);
    search.round_over.connect(
        [&meter](double share) { meter.reach(static_cast<std::size_t>(share * (steps - 1))); });
    search.run(effort_of(limits), limits_access::team(limits), stop);
    meter.reach(steps);
    return search.release();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(improved_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_IMPROVED_FOREST_HPP
