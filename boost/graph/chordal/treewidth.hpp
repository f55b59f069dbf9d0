// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TREEWIDTH_HPP
#define BOOST_GRAPH_CHORDAL_TREEWIDTH_HPP

#include <boost/graph/chordal/detail/bgl/connect_visitor.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/treewidth/entry.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/treewidth/treewidth_solver.hpp>
#endif

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost
{

/// Proved bounds on a treewidth. The graph with no vertices has -1, as the width of its tree is.
template <class Vertex>
struct treewidth_result
{
    std::ptrdiff_t lower = -1;
    std::ptrdiff_t upper = -1;
    /// The clique tree of a minimal triangulation, of width `upper`.
    tree_decomposition<Vertex> tree;

    /// Whether the treewidth is known: it is then `lower` and `upper`.
    bool exact() const { return lower == upper; }
};

/// The treewidth of `g` and a tree of that width. If the time, the effort or the memory of `limits`
/// runs out first, or the visitor says to stop, it gives the best bounds and tree that it has.
/// Takes exponential time in the worst case.
template <class Graph, class Parameters = no_named_parameters>
treewidth_result<chordal_detail::vertex_of<Graph>> treewidth(
    const Graph& g, const triangulation_limits& limits, const Parameters& params = Parameters())
{
    chordal_detail::stop_signal stop(limits.seconds());
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    if (call.graph().vertex_count() == 0)
        return {-1, -1, call.publish_triangulation({})};
    chordal_detail::connect_should_stop(stop, call.events(), call.visitor());

    chordal_detail::treewidth_events events{{}, {}, call.events().progress_only()};
    events.better_tree.connect([&](std::size_t width) { call.visitor().better_tree(width, g); });
    events.better_lower_bound.connect(
        [&](std::size_t bound) { call.visitor().better_lower_bound(bound, g); });
    auto found = chordal_detail::narrowest_forest(call.graph(), limits, stop, events);

    treewidth_result<chordal_detail::vertex_of<Graph>> result;
    result.tree = call.publish_triangulation(std::move(found.forest));
    result.lower = static_cast<std::ptrdiff_t>(found.lower);
    result.upper = result.tree.width();
    return result;
}

/// The same, with no limit but the default one on memory.
template <class Graph, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
treewidth_result<chordal_detail::vertex_of<Graph>> treewidth(
    const Graph& g, const Parameters& params = Parameters())
{
    return boost::treewidth(g, triangulation_limits(), params);
}

/// A number that the treewidth of `g` is not below, in near-linear time. It is the treewidth if
/// that is 3 or less.
template <class Graph, class Parameters = no_named_parameters>
std::ptrdiff_t treewidth_lower_bound(const Graph& g, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    if (call.graph().vertex_count() == 0)
        return -1;
    const std::size_t bound = chordal_detail::quick_width_bound(call.graph(), call.events());
    call.visitor().better_lower_bound(bound, g);
    return static_cast<std::ptrdiff_t>(bound);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_TREEWIDTH_HPP
