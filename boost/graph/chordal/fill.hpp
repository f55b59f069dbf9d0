// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FILL_HPP
#define BOOST_GRAPH_CHORDAL_FILL_HPP

#include <boost/graph/chordal/detail/bgl/add_fill.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#endif

#include <cstdint>
#include <utility>

namespace boost
{

/// Writes to `out`, once each, the pairs of vertices that share a bag of `t` but no edge of `g`.
/// Takes time linear in `g`, `t` and the output. Throws `std::invalid_argument` if `t` is no tree
/// decomposition of `g`.
template <class Graph, class Vertex, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator fill_edges(const Graph& g, const tree_decomposition<Vertex>& t, OutputIterator out,
    const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    chordal_detail::for_each_fill_edge(
        call.graph(), call.import_tree(t),
        [&](chordal_detail::vertex_id u, chordal_detail::vertex_id v)
        {
            call.events().fill_edge(u, v);
            *out++ = std::make_pair(call.vertices()[u], call.vertices()[v]);
        },
        call.events().meter);
    return out;
}

/// The number of those pairs, in time linear in `g` and `t`.
template <class Graph, class Vertex, class Parameters = no_named_parameters>
std::uint64_t count_fill_edges(
    const Graph& g, const tree_decomposition<Vertex>& t, const Parameters& params = Parameters())
{
    const chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return chordal_detail::count_fill(call.graph(), call.import_tree(t));
}

/// Adds to `g` the fill edges of `minimal_triangulation(g)`, each once, and returns their number.
/// If a visitor or an allocation throws, `g` keeps the edges that it had. Throws
/// `triangulation_too_large`, before it adds any, if an `adjacency_list` has no room for them.
template <class Graph, class Parameters = no_named_parameters>
std::uint64_t make_chordal(Graph& g, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    auto forest = chordal_detail::minimal_forest(call.graph(), call.events());
    const std::uint64_t fill = chordal_detail::count_fill(call.graph(), forest);
    chordal_detail::require_memory(
        call.events().memory, fill * chordal_detail::ids_per_edge<Graph>::value);
    chordal_detail::root_at_vertex(forest, call.root());
    call.announce_fill(forest);
    call.publish_maps(forest);
    chordal_detail::add_fill(g, call.vertices(), call.graph(), forest, call.events().meter);
    return fill;
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_FILL_HPP
