// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_ATOM_CALL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_ATOM_CALL_HPP

#include <boost/graph/chordal/detail/atoms/atom_forest.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/parameters.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <vector>

namespace boost
{
namespace chordal_detail
{

struct found_atoms
{
    bag_forest forest;
    /// For the maps: perfect for a minimal triangulation. Empty if none was made.
    std::vector<vertex_id> order;
};

/// Two maps and two events describe a triangulation, so one is made if the call has any of them.
/// The tree is the grown one even so: watching a call must not change its result.
template <class Graph, class Parameters>
found_atoms find_atoms(graph_call<Graph, Parameters>& call)
{
    constexpr bool needs_order = has_parameter<vertex_rank_t, Parameters>()
        || has_parameter<vertex_predecessor_t, Parameters>();
    const event_sink& events = call.events();
    found_atoms found;
    const bool triangulates = needs_order || events.split_bag || events.examine_separator;
    if (triangulates)
    {
        const bag_forest atoms = triangulated_atom_forest(call.graph(), call.root(), events);
        found.order = elimination_order(atoms, shape_of(atoms.parents).postorder);
        move_last(found.order, call.root());
    }
    found.forest =
        atom_forest(call.graph(), call.root(), triangulates ? events.progress_only() : events);
    return found;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_ATOM_CALL_HPP
