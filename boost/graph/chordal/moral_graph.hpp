// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_MORAL_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_MORAL_GRAPH_HPP

#include <boost/graph/chordal/detail/bgl/intake.hpp>
#include <boost/graph/chordal/detail/bgl/output_graph.hpp>
#include <boost/graph/chordal/detail/bgl/parameters.hpp>
#include <boost/graph/chordal/detail/bgl/tree_call.hpp>
#include <boost/graph/chordal/detail/core/moral_edges.hpp>
#include <boost/graph/graph_traits.hpp>

#include <type_traits>

namespace boost
{

/// Makes `graph_out` the moral graph of the directed graph `dag`: the parents of each vertex are
/// joined, and direction is dropped. Its vertex `i` is the one with the `i`th least index in
/// `dag`. Throws `std::invalid_argument` if `graph_out` has edges or too many vertices.
template <class Graph, class MutableGraph, class Parameters = no_named_parameters>
void moral_graph(const Graph& dag, MutableGraph& graph_out, const Parameters& params = Parameters())
{
    static_assert(
        std::is_convertible<typename graph_traits<Graph>::directed_category, directed_tag>::value,
        "moral_graph needs a directed graph, with an edge from each parent to its child.");
    const auto index_map = chordal_detail::index_map_of(dag, params);
    const chordal_detail::vertex_table<Graph, std::decay_t<decltype(index_map)>> table(
        dag, index_map);
    const chordal_detail::id_rows arcs = chordal_detail::out_arcs(dag, table);
    chordal_detail::output_graph<MutableGraph> result(graph_out, arcs.size());
    chordal_detail::tree_call<Parameters> call(params);
    chordal_detail::for_each_moral_edge(arcs,
        [&](chordal_detail::vertex_id u, chordal_detail::vertex_id v)
        {
            call.events().spend(50);
            result(u, v);
        });
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_MORAL_GRAPH_HPP
