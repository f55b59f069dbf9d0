// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOM_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOM_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/atom_list.hpp>
#include <boost/graph/chordal/detail/atoms/clique_test.hpp>
#include <boost/graph/chordal/detail/atoms/contract_links.hpp>
#include <boost/graph/chordal/detail/atoms/entry.hpp>
#include <boost/graph/chordal/detail/atoms/piece_splitter.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The atom tree by way of a minimal triangulation, rooted at `root` unless that is `none`. The
/// tree's elimination order is perfect for that triangulation.
template <class = void>
bag_forest triangulated_atom_forest(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    bag_forest cliques = minimal_forest(graph, events);
    root_at_vertex(cliques, root);
    const bool chordal = count_fill(graph, cliques) == 0;
    separator_verdicts verdicts(cliques, events);
    clique_test<> test(graph, events.meter);
    verdicts.decide_all(
        [&](id_span separator) { return chordal || !test.find_missing_edge(separator); });
    if (chordal)
        return cliques;
    return contract_links(cliques, verdicts);
}

/// Fires the events of `triangulated_atom_forest`, and gives an order that is perfect for its
/// triangulation and ends with `root`.
template <class>
std::vector<vertex_id> triangulated_atom_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    const bag_forest atoms = triangulated_atom_forest(graph, root, events);
    std::vector<vertex_id> order = elimination_order(atoms, shape_of(atoms.parents).postorder);
    move_last(order, root);
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(triangulated_atom_order<>);

/// The fallback: lists the atoms of `piece` by way of a triangulation.
template <class = void>
void triangulate_piece(const graph_piece& piece, atom_list<>& atoms, const event_sink& events)
{
    constexpr vertex_id worth_reporting = 4096;
    event_sink inner = events.progress_only();
    if (piece.graph.vertex_count() < worth_reporting)
        inner.progress = {};
    bag_forest forest = triangulated_atom_forest(piece.graph, none, inner);
    if (!events.spend(0))
        return;

    // The lowest bag with one of the anchor in its residual holds all of the anchor.
    const auto is_anchor = [&piece](vertex_id v) { return v < piece.anchor_count; };
    for (const bag_id b : shape_of(forest.parents).postorder)
    {
        if (std::none_of(forest.residual(b).begin(), forest.residual(b).end(), is_anchor))
            continue;
        root_at_bag(forest, b);
        break;
    }

    vertex_id position = piece.plan.first_position;
    std::vector<vertex_id> residual;
    std::vector<vertex_id> separator;
    for (const bag_id b : shape_of(forest.parents).postorder)
    {
        residual.clear();
        separator.assign(forest.separator(b).begin(), forest.separator(b).end());
        for (const vertex_id v : forest.residual(b))
            (is_anchor(v) ? separator : residual).push_back(v);
        if (!residual.empty())
            atoms.add(residual, separator, position, piece.names);
        position += to_id(residual.size());
    }
}

/// The atom tree with no triangulation, but for the pieces on which growth is slow. It is empty if
/// the meter stops.
template <class = void>
bag_forest grown_atom_forest(
    const compact_graph& graph, const growth_limits& limits, const event_sink& events)
{
    growth_state<> shared(graph.vertex_count(), limits, events);
    graph_piece piece;
    piece.plan = {0, 2 * graph.edge_count() + graph.vertex_count(), 1, true};
    for (vertex_id v = 0, most = 0; v < graph.vertex_count(); ++v)
    {
        if (piece.centre == none || graph.degree(v) > most)
            most = graph.degree(piece.centre = v);
    }
    if (piece.centre != none)
        piece_splitter<>(graph, piece, shared).run();
    while (!shared.to_grow.empty() && !shared.is_stopped())
    {
        piece = std::move(shared.to_grow.front());
        shared.to_grow.pop_front();
        piece_splitter<>(piece.graph, piece, shared).run();
    }
    shared.progress.reach(graph.vertex_count());

    for (; !shared.to_triangulate.empty() && !shared.is_stopped();
         shared.to_triangulate.pop_front())
        triangulate_piece(shared.to_triangulate.front(), shared.atoms, events);
    return shared.is_stopped() ? bag_forest() : shared.atoms.link();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(grown_atom_forest<>);

/// The atom tree, rooted at `root` unless that is `none`. It is empty if the meter stops.
template <class>
bag_forest atom_forest(const compact_graph& graph, vertex_id root, const event_sink& events)
{
    bag_forest atoms;
    if (!find_clique_forest(graph, events, atoms))
        atoms = grown_atom_forest(graph, growth_limits(), events);
    root_at_vertex(atoms, atoms.size() == 0 ? none : root);
    if (events.clique_separator)
        for (bag_id b = 0; b < atoms.size(); ++b)
            if (atoms.parents[b] != none)
                events.clique_separator(atoms.separator(b));
    return atoms;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(atom_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOM_FOREST_HPP
