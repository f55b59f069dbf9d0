// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the search. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <functional>
#include <memory>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// One whole search.
struct search_task
{
    const search_objective& objective;
    triangulation_limits limits;
    /// Fired with the cost of the start, and then with each that is less than all before.
    event<const whole_number&> better_tree{};
};

template <class = void>
bag_forest improved_forest(const compact_graph& graph, bag_forest start, search_task task,
    stop_signal& stop, const event_sink& events);

/// An ordering problem with classes, as one without. Once the lower classes are gone, the vertices
/// of a class fall into components. A component's later neighbours, its *halo*, end up a clique
/// whatever its order, so with that clique it is a problem of its own.
struct class_components
{
    /// All those problems side by side. Its first vertices are those of the input, and the others
    /// are copies of them, in halos. A component whose order does not matter has no edges.
    compact_graph graph;
    /// For each vertex of `graph`, that of the input.
    std::vector<vertex_id> originals;
    id_rows halos;
    std::vector<vertex_id> classes;
    /// An order of the input with lower classes first, and which of its vertices keep their place:
    /// those of components that are too dense to store, and so have no edges either.
    std::vector<vertex_id> fallback;
    std::vector<bool> keeps_place;
};

template <class = void>
class_components split_by_class(const compact_graph& graph, const order_constraints& constraints,
    std::vector<vertex_id> fallback, work_meter& meter);

template <class = void>
std::vector<vertex_id> join_by_class(const class_components& split, id_span order);

/// Makes the objective for a graph whose vertices are copies of the given ones.
using objective_maker = std::function<std::unique_ptr<search_objective>(id_span)>;

template <class = void>
std::vector<vertex_id> constrained_search(const compact_graph& graph,
    const order_constraints& constraints, const search_task& task,
    const objective_maker& objective_for, stop_signal& stop, const event_sink& events);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ENTRY_HPP
