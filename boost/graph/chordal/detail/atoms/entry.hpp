// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The ways into the decomposition into atoms. Each contract stands with its definition.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ENTRY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ENTRY_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/separator_test.hpp>

#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class = void>
bag_forest atom_forest(const compact_graph& graph, vertex_id root, const event_sink& events);

template <class = void>
std::vector<vertex_id> triangulated_atom_order(
    const compact_graph& graph, vertex_id root, const event_sink& events);

template <class = void>
bag_forest atoms_of(const compact_graph& graph, bag_forest cliques, vertex_id root,
    separator_test test, const event_sink& events);

template <class = void>
separator_test_forecast forecast_separator_tests(
    const compact_graph& graph, const bag_forest& forest);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ENTRY_HPP
