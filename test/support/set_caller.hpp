// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Calls each function of the table that takes a tree or a hypergraph, and no graph.

#ifndef BOOST_GRAPH_CHORDAL_TEST_SET_CALLER_HPP
#define BOOST_GRAPH_CHORDAL_TEST_SET_CALLER_HPP

#include "function_table.hpp"
#include "numbering.hpp"

#include <boost/graph/chordal.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <iterator>
#include <stdexcept>

namespace chordal_test
{

template <class Vertex, class Parameters>
answer call_on_sets(const std::string& name, numbering<Vertex>& in, const Parameters& params)
{
    using method = boost::union_join_method;
    bgl_graph graph;
    answer result;
    if (name == "minimize_diameter")
        return in.tree_answer(boost::minimize_diameter(in.tree, params));
    if (name == "reroot")
        return in.tree_answer(
            in.bags.empty() ? in.tree : boost::reroot(in.tree, in.bags.size() / 2, params));
    if (name == "nice_tree_decomposition")
        return in.tree_answer(boost::nice_tree_decomposition(in.tree, params));
    if (name == "merge_bags")
        return in.tree_answer(boost::merge_bags(in.tree, params));
    if (name == "separators")
        return in.separator_answer(boost::separators(in.tree, params));
    if (name == "count_union_join_edges")
        return in.number_answer(boost::count_union_join_edges(in.tree, params));
    if (name == "count_join_trees")
        return in.number_answer(static_cast<std::uint64_t>(
            boost::count_join_trees<boost::multiprecision::cpp_int>(in.tree, params) & UINT64_MAX));
    if (name == "is_alpha_acyclic")
        return in.number_answer(boost::is_alpha_acyclic(in.bags, params));
    if (name == "join_tree")
        return in.tree_answer(boost::join_tree(in.bags, params));

    if (name == "union_join_edges")
        boost::union_join_edges(in.tree, std::back_inserter(result.pairs), params);
    else if (name == "union_join_graph")
        boost::union_join_graph(in.tree, graph, params);
    else if (name == "union_join_graph(max_weight)")
        boost::union_join_graph(in.tree, graph, method::max_weight, params);
    else if (name == "union_join_graph(min_weight)")
        boost::union_join_graph(in.tree, graph, method::min_weight, params);
    else if (name == "two_section_graph")
        result.list = in.numbers_of(boost::two_section_graph(in.bags, graph, params));
    else if (name == "weighted_line_graph")
    {
        std::map<bgl_graph::edge_descriptor, std::size_t> weights;
        boost::weighted_line_graph(
            in.bags, graph, params.weight_map(boost::make_assoc_property_map(weights)));
        for (const auto e : boost::make_iterator_range(edges(graph)))
            result.list.push_back(weights.at(e));
    }
    else
        throw std::logic_error("no call for " + name);
    return with_edges(result, graph);
}

// These functions never see an index map, so graph types that differ only in that share one copy.
template <class Vertex, class IndexMap>
answer call_on_sets(const std::string& name, numbering<Vertex>& in,
    const boost::bgl_named_params<IndexMap, boost::vertex_index_t, boost::no_property>& /*params*/)
{
    return call_on_sets(name, in, boost::no_named_parameters());
}

} // namespace chordal_test

#endif
