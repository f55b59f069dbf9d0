// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_ATOM_CALL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_ATOM_CALL_HPP

#include <boost/graph/chordal/detail/atoms/entry.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/parameters.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/atoms/atom_forest.hpp>
#endif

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
    if (!needs_order && !events.split_bag && !events.examine_separator)
        return {atom_forest(call.graph(), call.root(), events), {}};
    std::vector<vertex_id> order = triangulated_atom_order(call.graph(), call.root(), events);
    return {atom_forest(call.graph(), call.root(), events.progress_only()), std::move(order)};
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_ATOM_CALL_HPP
