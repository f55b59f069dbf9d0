// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_ATOMS_HPP
#define BOOST_GRAPH_CHORDAL_ATOMS_HPP

#include <boost/graph/chordal/detail/atoms/entry.hpp>
#include <boost/graph/chordal/detail/bgl/atom_call.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/separator_test.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/atoms/atoms.hpp>
#include <boost/graph/chordal/detail/atoms/separator_forecast.hpp>
#include <boost/graph/chordal/detail/triangulation/given_triangulation.hpp>
#endif

#include <utility>

namespace boost
{

/// A tree whose bags are the atoms of `g`, the maximal connected sets that no clique separates,
/// and whose separators are its clique minimal separators. Close to linear in practice: it needs
/// no triangulation, unless a rank map, a predecessor map or an event is to describe one.
template <class Graph, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> atom_tree(const Graph& g, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    auto atoms = chordal_detail::find_atoms(call);
    return call.publish_tree(std::move(atoms.forest), atoms.order);
}

/// The same, from the minimal triangulation that the bags of `t` span. Throws
/// `std::invalid_argument` if `t` is no tree decomposition of `g`, or is not minimal.
template <class Graph, class Vertex, class Parameters = no_named_parameters>
chordal_detail::tree_of<Graph> atom_tree(const Graph& g, const tree_decomposition<Vertex>& t,
    separator_test test, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    auto cliques =
        chordal_detail::require_minimal(call.graph(), call.import_tree(t), call.events());
    return call.publish_tree(chordal_detail::atoms_of(
        call.graph(), std::move(cliques), call.root(), test, call.events()));
}

/// The same, with `separator_test::automatic`.
template <class Graph, class Vertex, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> atom_tree(
    const Graph& g, const tree_decomposition<Vertex>& t, const Parameters& params = Parameters())
{
    return boost::atom_tree(g, t, separator_test::automatic, params);
}

/// The work that each separator test would do in `atom_tree(g, t, test)`, without doing it or
/// listing the fill. Throws as that function does.
template <class Graph, class Vertex, class Parameters = no_named_parameters>
separator_test_forecast separator_test_costs(
    const Graph& g, const tree_decomposition<Vertex>& t, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    auto cliques =
        chordal_detail::require_minimal(call.graph(), call.import_tree(t), call.events());
    chordal_detail::root_at_vertex(cliques, call.root());
    return chordal_detail::forecast_separator_tests(call.graph(), cliques);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_ATOMS_HPP
