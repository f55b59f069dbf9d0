// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_HYPERGRAPH_HPP
#define BOOST_GRAPH_CHORDAL_HYPERGRAPH_HPP

#include <boost/concept/assert.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/chordal/detail/bgl/output_graph.hpp>
#include <boost/graph/chordal/detail/bgl/output_maps.hpp>
#include <boost/graph/chordal/detail/bgl/tree_call.hpp>
#include <boost/graph/chordal/detail/core/interning.hpp>
#include <boost/graph/chordal/detail/join/covering_bags.hpp>
#include <boost/graph/chordal/detail/join/intersections.hpp>
#include <boost/graph/chordal/detail/join/join_forest.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// A hypergraph is a range of hyperedges, each a range of values that `std::hash` or `boost::hash`
// takes. Hyperedges may be equal, nested or empty, and a value that repeats in one counts once.

namespace boost
{
namespace chordal_detail
{

template <class Hypergraph>
interned_sets<member_of<Hypergraph>> intern_hypergraph(const Hypergraph& h)
{
    BOOST_CONCEPT_ASSERT((EqualityComparable<member_of<Hypergraph>>));
    BOOST_CONCEPT_ASSERT((CopyConstructible<member_of<Hypergraph>>));
    return intern_sets(h);
}

template <class Call, class Hypergraph, class Value>
join_links search_hypergraph(Call& call, const Hypergraph& h, const interned_sets<Value>& sets)
{
    connect_vertex_events(call.events(), call.visitor(), h, sets.values);
    return find_join_links(sets.rows, to_id(sets.values.size()), call.events());
}

/// Whether `number` is the same in the type `Other`.
template <class Other, class Number>
std::enable_if_t<std::is_integral<Other>::value && std::is_integral<Number>::value, bool>
converts_exactly(Number number)
{
    return static_cast<Number>(static_cast<Other>(number)) == number;
}

template <class Other, class Value>
std::enable_if_t<!std::is_integral<Other>::value || !std::is_integral<Value>::value, bool>
converts_exactly(const Value& /*value*/)
{
    return true;
}

/// assign_hyperedges, where `values` gives the value that each id of `t` stands for.
template <class Vertex, class Value, class Hypergraph, class OutputIterator, class Parameters>
OutputIterator assign_by_id(const tree_decomposition<Vertex>& t, const std::vector<Value>& values,
    const Hypergraph& h, OutputIterator out, const Parameters& params)
{
    BOOST_CONCEPT_ASSERT((boost::OutputIterator<OutputIterator, std::size_t>));
    static_assert(std::is_convertible<member_of<Hypergraph>, Value>::value,
        "The hyperedges must hold the vertices of the tree. If they hold other values, pass the "
        "value of each vertex, which two_section_graph returns.");

    value_table<Value, sighting, hash_for<Value>> ids;
    for (vertex_id v = 0; v < values.size(); ++v)
    {
        if (std::exchange(ids.at(values[v], values.size()).id, v) != none)
            BOOST_THROW_EXCEPTION(std::invalid_argument("Two vertices have the same value."));
    }
    id_rows sets;
    for (const auto& hyperedge : h)
    {
        require_id_range(sets.size() + 1, "hyperedges");
        for (const auto& member : hyperedge)
            sets.ids.push_back(converts_exactly<Value>(member)
                    ? ids.at(static_cast<Value>(member), values.size()).id
                    : none);
        sets.close_row();
    }
    tree_call<Parameters> call(params);
    const std::vector<bag_id> bags =
        covering_bags(tree_access::forest(t), tree_access::shape(t).postorder, sets, call.events());
    for (std::size_t i = 0; i < bags.size(); ++i)
        if (bags[i] == none)
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("No bag holds hyperedge " + std::to_string(i) + "."));
    for (const bag_id b : bags)
        *out++ = std::size_t{b};
    return out;
}

} // namespace chordal_detail

/// Whether `h` has a join tree, in expected linear time.
template <class Hypergraph, class Parameters = no_named_parameters>
bool is_alpha_acyclic(const Hypergraph& h, const Parameters& params = Parameters())
{
    const auto sets = chordal_detail::intern_hypergraph(h);
    chordal_detail::tree_call<Parameters> call(params);
    return chordal_detail::search_hypergraph(call, h, sets).acyclic;
}

/// A forest whose bag `i` is hyperedge `i`, in expected linear time. Hyperedges that share nothing
/// are not linked. Throws `not_acyclic`.
template <class Hypergraph, class Parameters = no_named_parameters>
tree_decomposition<chordal_detail::member_of<Hypergraph>> join_tree(
    const Hypergraph& h, const Parameters& params = Parameters())
{
    auto sets = chordal_detail::intern_hypergraph(h);
    chordal_detail::tree_call<Parameters> call(params);
    auto links = chordal_detail::search_hypergraph(call, h, sets);
    if (!links.acyclic)
        BOOST_THROW_EXCEPTION(not_acyclic());
    auto forest = chordal_detail::join_forest(std::move(sets.rows), std::move(links));
    return call.publish_tree(std::move(forest), std::move(sets.values), h);
}

/// Makes `graph_out` the graph in which two values are adjacent when a hyperedge holds both.
/// Returns the value of each vertex; they are in order of first appearance. Throws
/// `std::invalid_argument` if `graph_out` has edges or too many vertices.
template <class Hypergraph, class MutableGraph, class Parameters = no_named_parameters>
std::vector<chordal_detail::member_of<Hypergraph>> two_section_graph(
    const Hypergraph& h, MutableGraph& graph_out, const Parameters& params = Parameters())
{
    auto sets = chordal_detail::intern_hypergraph(h);
    chordal_detail::tree_call<Parameters> call(params);
    chordal_detail::output_graph<MutableGraph> result(graph_out, sets.values.size());
    chordal_detail::for_each_intersection(chordal_detail::transposed(sets.rows, sets.values.size()),
        sets.rows.size(), call.events(), "two-section graph",
        [&result](std::uint32_t u, std::uint32_t v, std::size_t /*shared*/) { result(u, v); });
    return std::move(sets.values);
}

/// Makes `graph_out` the bipartite graph that joins each hyperedge to its values, in expected
/// linear time. Returns the values, which are its first vertices, in order of first appearance. The
/// hyperedges follow. Throws `std::invalid_argument` if `graph_out` has edges or too many vertices.
template <class Hypergraph, class MutableGraph, class Parameters = no_named_parameters>
std::vector<chordal_detail::member_of<Hypergraph>> incidence_graph_of(
    const Hypergraph& h, MutableGraph& graph_out, const Parameters& params = Parameters())
{
    auto sets = chordal_detail::intern_hypergraph(h);
    const std::size_t values = sets.values.size();
    chordal_detail::require_id_range(values + sets.rows.size(), "vertices");
    chordal_detail::tree_call<Parameters> call(params);
    chordal_detail::output_graph<MutableGraph> result(graph_out, values + sets.rows.size());
    chordal_detail::progress_meter meter(call.events(), "incidence graph", sets.rows.size());
    for (std::size_t i = 0; i < sets.rows.size(); meter.reach(++i))
        for (const chordal_detail::vertex_id v : sets.rows[i])
            result(v, chordal_detail::to_id(values + i));
    return std::move(sets.values);
}

/// Writes for each hyperedge the number of the bag of `t` nearest the root that holds it, in
/// expected linear time. The hyperedges hold vertices of `t`. Throws `std::invalid_argument` if no
/// bag holds one of them, which cannot be if `t` has a bag and decomposes the two-section.
template <class Vertex, class Hypergraph, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator assign_hyperedges(const tree_decomposition<Vertex>& t, const Hypergraph& h,
    OutputIterator out, const Parameters& params = Parameters())
{
    return chordal_detail::assign_by_id(
        t, chordal_detail::tree_access::vertices(t), h, out, params);
}

/// The same, where vertex `v` of `t` is a number that stands for `values[v]`, as it does in the
/// graph of two_section_graph.
template <class Vertex, class Hypergraph, class Value, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator assign_hyperedges(const tree_decomposition<Vertex>& t, const Hypergraph& h,
    const std::vector<Value>& values, OutputIterator out, const Parameters& params = Parameters())
{
    static_assert(std::is_integral<Vertex>::value, "The vertices of the tree must be numbers.");
    std::vector<Value> by_id;
    for (const Vertex v : chordal_detail::tree_access::vertices(t))
    {
        if (static_cast<std::uintmax_t>(v) >= values.size())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("Vertex " + std::to_string(v) + " has no value."));
        by_id.push_back(values[static_cast<std::size_t>(v)]);
    }
    return chordal_detail::assign_by_id(t, by_id, h, out, params);
}

/// Makes `graph_out` the graph whose vertex `i` is hyperedge `i`, with an edge between each two
/// that share a value. The number that they share goes to `weight_map`, by default the graph's
/// `edge_weight`. Throws `std::invalid_argument` if `graph_out` has edges or too many vertices.
template <class Hypergraph, class MutableGraph, class Parameters = no_named_parameters>
void weighted_line_graph(
    const Hypergraph& h, MutableGraph& graph_out, const Parameters& params = Parameters())
{
    auto weights = chordal_detail::weight_map_of(graph_out, params);
    using weight = chordal_detail::stored_as<decltype(weights), std::size_t>;
    BOOST_CONCEPT_ASSERT((WritablePropertyMapConcept<decltype(weights),
        typename graph_traits<MutableGraph>::edge_descriptor>));

    const auto sets = chordal_detail::intern_hypergraph(h);
    chordal_detail::tree_call<Parameters> call(params);
    chordal_detail::require_room(
        weights, chordal_detail::intersection_bound(sets.rows) + 1, "weight map");
    chordal_detail::output_graph<MutableGraph> result(graph_out, sets.rows.size());
    chordal_detail::for_each_intersection(sets.rows, sets.values.size(), call.events(),
        "line graph",
        [&](std::uint32_t a, std::uint32_t b, std::size_t shared)
        { put(weights, result(a, b), static_cast<weight>(shared)); });
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_HYPERGRAPH_HPP
