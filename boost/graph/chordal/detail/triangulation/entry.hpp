// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the triangulations. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What almost linear time tells of the graph that an order fills, however large that is.
struct elimination_counts
{
    /// Those of the elimination tree.
    std::vector<vertex_id> parents;
    std::vector<vertex_id> later_degrees;
    std::uint64_t fill = 0;
    /// The total size of the maximal cliques.
    std::uint64_t tree_size = 0;
};

template <class = void>
elimination_counts count_elimination(const compact_graph& graph, id_span order);

template <class = void>
bag_forest elimination_forest(const compact_graph& graph, id_span order, const event_sink& events);

template <class = void>
bag_forest minimal_forest(const compact_graph& graph, const event_sink& events);

template <class = void>
bag_forest minimal_forest_in_order(const compact_graph& graph, id_span order,
    const elimination_counts& counts, const event_sink& events);

template <class = void>
bag_forest minimal_forest_within(
    const compact_graph& graph, const bag_forest& forest, const event_sink& events = event_sink());

template <class = void>
bag_forest require_minimal(const compact_graph& graph, bag_forest given, const event_sink& events);

template <class = void>
bag_forest lb_triang_forest(const compact_graph& graph, id_span order, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_ENTRY_HPP
