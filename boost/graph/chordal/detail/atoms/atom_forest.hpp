// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOM_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOM_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/atom_list.hpp>
#include <boost/graph/chordal/detail/atoms/clique_test.hpp>
#include <boost/graph/chordal/detail/atoms/contract_links.hpp>
#include <boost/graph/chordal/detail/atoms/graph_piece.hpp>
#include <boost/graph/chordal/detail/atoms/leaf_atoms.hpp>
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
    clique_test<> test(graph);
    verdicts.decide_all(
        [&](id_span separator) { return chordal || !test.find_missing_edge(separator); });
    if (chordal)
        return cliques;
    return contract_links(cliques, verdicts);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(triangulated_atom_forest<>);

/// The fallback: lists the atoms of `piece` by way of a triangulation.
template <class = void>
void triangulate_piece(const graph_piece& piece, atom_list<>& atoms, const event_sink& events)
{
    constexpr vertex_id worth_reporting = 4096;
    event_sink inner = events.progress_only();
    if (piece.graph.vertex_count() < worth_reporting)
        inner.progress = {};
    bag_forest forest = triangulated_atom_forest(piece.graph, none, inner);

    // The lowest bag with one of the anchor in its residual holds all of the anchor.
    const auto is_anchor = [&piece](vertex_id v) { return v < piece.anchor_count; };
    for (const bag_id b : children_first(forest.parents))
    {
        if (std::none_of(forest.residual(b).begin(), forest.residual(b).end(), is_anchor))
            continue;
        make_root(forest.parents, b);
        forest = hang_bags(std::move(forest.bags), std::move(forest.parents), forest.vertex_count);
        break;
    }

    vertex_id position = piece.plan.first_position;
    std::vector<vertex_id> residual;
    std::vector<vertex_id> separator;
    for (const bag_id b : children_first(forest.parents))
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

/// Lists the atoms of `piece`, whose graph is `graph`, but for the new pieces that it leaves.
template <class = void>
void grow_piece(const compact_graph& graph, const graph_piece& piece, growth_state<>& shared)
{
    piece_plan plan = piece.plan;
    vertex_id size = graph.vertex_count() - piece.anchor_count;
    clique_test<> cliques(graph);
    leaf_atom_finder<> leaves(graph, piece.anchor_count, cliques);
    if (shared.limits.peel_leaves)
        leaves.run(
            [&](id_span residual, id_span separator)
            {
                shared.atoms.add(residual, separator, plan.first_position, piece.names);
                shared.count_done(residual.size());
                plan.first_position += to_id(residual.size());
                size -= to_id(residual.size());
            });
    if (size == 0)
        return;

    const id_span degrees = leaves.degrees();
    vertex_id centre = piece.centre;
    if (centre == none || degrees[centre] == none)
    {
        // One more than `none` is 0.
        vertex_id most = 0;
        for (vertex_id v = piece.anchor_count; v < graph.vertex_count(); ++v)
        {
            if (degrees[v] + 1 > most)
            {
                most = degrees[v] + 1;
                centre = v;
            }
        }
    }
    piece_splitter<>(graph, piece, degrees, cliques, shared).run(centre, size, plan);
}

/// The atom tree with no triangulation, but for the pieces on which growth is slow.
template <class = void>
bag_forest grown_atom_forest(
    const compact_graph& graph, const growth_limits& limits, const event_sink& events)
{
    growth_state<> shared(graph.vertex_count(), limits, events);
    graph_piece piece;
    // An odd count of slow rounds stands for one that starts at a centre, as the first does.
    piece.plan = {0, 2 * graph.edge_count() + graph.vertex_count(), 1};
    grow_piece(graph, piece, shared);
    while (!shared.to_grow.empty())
    {
        const graph_piece next = shared.to_grow.pop();
        grow_piece(next.graph, next, shared);
    }
    shared.meter.reach(graph.vertex_count());
    while (!shared.to_triangulate.empty())
        triangulate_piece(shared.to_triangulate.pop(), shared.atoms, events);
    return shared.atoms.link();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(grown_atom_forest<>);

/// The atom tree, rooted at `root` unless that is `none`.
template <class = void>
bag_forest atom_forest(const compact_graph& graph, vertex_id root, const event_sink& events)
{
    bag_forest atoms;
    if (!find_clique_forest(graph, events, atoms))
        atoms = grown_atom_forest(graph, growth_limits(), events);
    root_at_vertex(atoms, root);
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
