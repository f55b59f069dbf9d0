// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CHECKS_HPP
#define BOOST_GRAPH_CHORDAL_CHECKS_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/checks/minimality_check.hpp>
#include <boost/graph/chordal/detail/checks/validity_check.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class Graph>
using defect_of = decomposition_defect<vertex_of<Graph>>;

enum class claim
{
    tree_decomposition,
    minimal_triangulation
};

template <class = void>
id_defect refute(
    claim claimed, const compact_graph& graph, const claimed_tree& tree, const event_sink& events)
{
    validity_check<> validity(graph, tree);
    id_defect defect = validity.run();
    if (defect || claimed == claim::tree_decomposition)
        return defect;
    return minimality_check<>(graph, tree, validity.separators()).run(events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(refute<>);

template <class Graph, class Bags, class Links, class Parameters>
defect_of<Graph> find_defect(
    claim claimed, const Graph& g, const Bags& bags, const Links& links, const Parameters& params)
{
    graph_call<Graph, Parameters> call(g, params);
    claimed_tree tree;
    id_set in_bag(call.graph().vertex_count());
    for (const auto& bag : bags)
    {
        require_id_range(tree.bags.size() + 1, "bags");
        in_bag.clear();
        for (const auto& value : bag)
        {
            const vertex_id v = call.find_vertex(value);
            if (v == none)
                return {defect_kind::foreign_vertex, {static_cast<vertex_of<Graph>>(value)},
                    {tree.bags.size()}};
            if (in_bag.insert_new(v))
                tree.bags.ids.push_back(v);
        }
        tree.bags.close_row();
    }
    for (const auto& link : links)
        tree.links.emplace_back(static_cast<std::size_t>(std::get<0>(link)),
            static_cast<std::size_t>(std::get<1>(link)));

    id_defect found = refute(claimed, call.graph(), tree, call.events());
    defect_of<Graph> defect{found.kind, {}, std::move(found.bags)};
    for (const vertex_id v : found.vertices)
        defect.vertices.push_back(call.vertices()[v]);
    return defect;
}

/// Reads `t` as a user would, so that a fault inside it cannot hide.
template <class Graph, class Value, class Parameters>
defect_of<Graph> find_defect(
    claim claimed, const Graph& g, const tree_decomposition<Value>& t, const Parameters& params)
{
    std::vector<vertex_range<Value>> bags;
    std::vector<std::pair<std::size_t, std::size_t>> links;
    for (std::size_t b = 0; b < t.num_bags(); ++b)
    {
        bags.push_back(t.bag(b));
        if (t.parent(b) != b)
            links.emplace_back(b, t.parent(b));
    }
    return chordal_detail::find_defect(claimed, g, bags, links, params);
}

} // namespace chordal_detail

/// The first reason why `t` is no tree decomposition of `g`, if there is one. Close to linear.
template <class Graph, class Value, class Parameters = no_named_parameters>
chordal_detail::defect_of<Graph> find_tree_decomposition_defect(
    const Graph& g, const tree_decomposition<Value>& t, const Parameters& params = Parameters())
{
    return chordal_detail::find_defect(chordal_detail::claim::tree_decomposition, g, t, params);
}

/// The same for `bags` and `links` as `make_tree_decomposition` takes them, right or wrong.
template <class Graph, class Bags, class Links = std::vector<std::pair<std::size_t, std::size_t>>,
    class Parameters = no_named_parameters, chordal_detail::if_not_parameters<Links> = 0>
chordal_detail::defect_of<Graph> find_tree_decomposition_defect(
    const Graph& g, const Bags& bags, const Links& links, const Parameters& params = Parameters())
{
    return chordal_detail::find_defect(
        chordal_detail::claim::tree_decomposition, g, bags, links, params);
}

/// The first reason why `t` is no tree decomposition of `g`, or why making its bags cliques gives
/// no minimal triangulation of `g`. Takes linear memory, however large the fill.
template <class Graph, class Value, class Parameters = no_named_parameters>
chordal_detail::defect_of<Graph> find_minimal_triangulation_defect(
    const Graph& g, const tree_decomposition<Value>& t, const Parameters& params = Parameters())
{
    return chordal_detail::find_defect(chordal_detail::claim::minimal_triangulation, g, t, params);
}

/// The same for `bags` and `links` as `make_tree_decomposition` takes them, right or wrong.
template <class Graph, class Bags, class Links = std::vector<std::pair<std::size_t, std::size_t>>,
    class Parameters = no_named_parameters, chordal_detail::if_not_parameters<Links> = 0>
chordal_detail::defect_of<Graph> find_minimal_triangulation_defect(
    const Graph& g, const Bags& bags, const Links& links, const Parameters& params = Parameters())
{
    return chordal_detail::find_defect(
        chordal_detail::claim::minimal_triangulation, g, bags, links, params);
}

/// Whether the bags of `t` hold each vertex and each edge of `g`, and no other vertex.
template <class Graph, class Value, class Parameters = no_named_parameters>
bool is_tree_decomposition(
    const Graph& g, const tree_decomposition<Value>& t, const Parameters& params = Parameters())
{
    return !boost::find_tree_decomposition_defect(g, t, params);
}

/// Whether `t` is a tree decomposition of `g` whose bags, made cliques, give a minimal
/// triangulation of `g`. Bags may be nested, equal or empty.
template <class Graph, class Value, class Parameters = no_named_parameters>
bool is_minimal_triangulation(
    const Graph& g, const tree_decomposition<Value>& t, const Parameters& params = Parameters())
{
    return !boost::find_minimal_triangulation_defect(g, t, params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_CHECKS_HPP
