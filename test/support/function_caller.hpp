// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Calls each function of the table on any graph type, with any named parameters.

#ifndef BOOST_GRAPH_CHORDAL_TEST_FUNCTION_CALLER_HPP
#define BOOST_GRAPH_CHORDAL_TEST_FUNCTION_CALLER_HPP

#include "function_table.hpp"
#include "numbering.hpp"
#include "set_caller.hpp"

#include <boost/graph/chordal.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <iterator>
#include <stdexcept>

namespace chordal_test
{

template <class Graph, class Parameters>
class function_caller
{
public:
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;

    // `vertices` lists them by number, which must also be by increasing index.
    function_caller(const Graph& graph, const std::vector<vertex>& vertices, const arguments& given,
        const Parameters& parameters)
        : g(graph), in(vertices, given), params(parameters)
    {
    }

    // All but make_chordal, which needs a mutable graph.
    answer operator()(const function& f)
    {
        try
        {
            return f.has(on_sets) ? call_on_sets(f.name, in, params) : ordering(f.name);
        }
        catch (const boost::not_chordal&)
        {
            answer result = in.output_answer();
            result.refused = true;
            return result;
        }
    }

private:
    // Each family passes a name that it does not know on to the next.
    answer ordering(const std::string& name)
    {
        const auto out = std::back_inserter(in.written);
        if (name == "maximum_cardinality_ordering")
            boost::maximum_cardinality_ordering(g, out, params);
        else if (name == "lex_bfs_ordering")
            boost::lex_bfs_ordering(g, out, params);
        else if (name == "lex_m_ordering")
            boost::lex_m_ordering(g, out, params);
        else if (name == "mcs_m_ordering")
            boost::mcs_m_ordering(g, out, params);
        else if (name == "approximate_minimum_degree_ordering")
            boost::approximate_minimum_degree_ordering(g, out, params);
        else if (name == "minimum_fill_ordering")
            boost::minimum_fill_ordering(g, out, params);
        else if (name == "minimum_weight_ordering")
            boost::minimum_weight_ordering(g, in.state_count_map(), out, params);
        else if (name == "approximate_minimum_fill_ordering")
            boost::approximate_minimum_fill_ordering(g, out, params);
        else if (name == "nested_dissection_ordering")
            boost::nested_dissection_ordering(g, out, params);
        else if (name == "fill_reducing_ordering")
            boost::fill_reducing_ordering(g, out, params);
        else if (name == "shallow_ordering")
            boost::shallow_ordering(g, out, params);
        else if (name == "constrained_minimum_degree_ordering")
            boost::constrained_minimum_degree_ordering(g, in.elimination_class_map(), out, params);
        else if (name == "constrained_minimum_fill_ordering")
            boost::constrained_minimum_fill_ordering(g, in.elimination_class_map(), out, params);
        else
            return on_chordal_graphs(name);
        return in.output_answer();
    }

    answer on_chordal_graphs(const std::string& name)
    {
        if (name == "is_chordal")
            return in.number_answer(boost::is_chordal(g, params));
        if (name == "is_perfect_elimination_ordering")
            return in.number_answer(boost::is_perfect_elimination_ordering(g, in.order, params));
        if (name == "clique_tree")
            return in.tree_answer(boost::clique_tree(g, params));
        if (name == "clique_tree(order)")
            return in.tree_answer(boost::clique_tree(g, in.perfect_order, params));
        if (name == "minimum_diameter_clique_tree")
            return in.tree_answer(boost::minimum_diameter_clique_tree(g, params));
        if (name == "chordal_minimal_separators")
            return in.separator_answer(boost::chordal_minimal_separators(g, params));
        if (name == "chordal_minimal_separators(order)")
            return in.separator_answer(
                boost::chordal_minimal_separators(g, in.perfect_order, params));
        if (name == "chordal_coloring")
            return in.output_answer(boost::chordal_coloring(g, in.class_map(), params));
        if (name == "chordal_clique_cover")
            return in.output_answer(boost::chordal_clique_cover(g, in.class_map(), params));

        if (name == "find_chordless_cycle")
            boost::find_chordless_cycle(g, std::back_inserter(in.written), params);
        else if (name == "chordal_two_pairs")
            boost::chordal_two_pairs(g, std::back_inserter(in.written_pairs), params);
        else if (name == "chordal_maximum_clique")
            boost::chordal_maximum_clique(g, std::back_inserter(in.written), params);
        else if (name == "chordal_maximum_independent_set")
            boost::chordal_maximum_independent_set(g, std::back_inserter(in.written), params);
        else
            return triangulation(name);
        return in.output_answer();
    }

    answer triangulation(const std::string& name)
    {
        if (name == "triangulate")
            return in.tree_answer(boost::triangulate(g, in.order, params));
        if (name == "minimal_triangulation")
            return in.tree_answer(boost::minimal_triangulation(g, params));
        if (name == "minimal_triangulation(order)")
            return in.tree_answer(boost::minimal_triangulation(g, in.order, params));
        if (name == "lb_treedec")
            return in.tree_answer(boost::lb_treedec(g, params));
        if (name == "lb_treedec(order)")
            return in.tree_answer(boost::lb_treedec(g, in.order, params));
        if (name == "lb_triang")
            return in.tree_answer(boost::lb_triang(g, params));
        if (name == "lb_triang(order)")
            return in.tree_answer(boost::lb_triang(g, in.order, params));
        if (name == "lb_treedec_online")
            return in.tree_answer(
                boost::lb_treedec_online(g, boost::least_degree_chooser(), params));
        if (name == "is_tree_decomposition")
            return in.number_answer(boost::is_tree_decomposition(g, in.tree, params));
        if (name == "is_minimal_triangulation")
            return in.number_answer(boost::is_minimal_triangulation(g, in.tree, params));
        if (name == "count_fill_edges")
            return in.number_answer(boost::count_fill_edges(g, in.tree, params));
        if (name != "fill_edges")
            return searches(name);
        boost::fill_edges(g, in.tree, std::back_inserter(in.written_pairs), params);
        return in.output_answer();
    }

    answer searches(const std::string& name)
    {
        const auto brief = boost::triangulation_limits().effort(0.002);
        if (name == "best_triangulation(width)")
            return in.tree_answer(
                boost::best_triangulation(g, boost::least_width(), brief, params));
        if (name == "best_triangulation(table_size)")
            return in.tree_answer(boost::best_triangulation(
                g, boost::least_table_size(in.state_count_map()), brief, params));
        if (name == "improve_triangulation(fill)")
            return in.tree_answer(
                boost::improve_triangulation(g, in.tree, boost::least_fill(), brief, params));
        if (name == "treewidth_lower_bound")
            return in.number_answer(
                static_cast<std::uint64_t>(boost::treewidth_lower_bound(g, params) + 1));
        if (name != "treewidth")
            return parts(name);
        const auto found = boost::treewidth(g, brief, params);
        answer result = in.tree_answer(found.tree);
        result.list = {
            static_cast<std::size_t>(found.lower + 1), static_cast<std::size_t>(found.upper + 1)};
        return result;
    }

    answer parts(const std::string& name)
    {
        if (name == "bag_subgraph")
        {
            bgl_graph out;
            if (!in.bags.empty())
                boost::bag_subgraph(g, in.tree, 0, out, params);
            return with_edges(answer(), out);
        }
        if (name != "minimal_separators")
            return atoms(name);
        std::vector<std::vector<vertex>> found;
        boost::minimal_separators(g, std::back_inserter(found), params);
        answer result;
        for (const auto& separator : found)
            result.sets.push_back(in.numbers_of(separator));
        return result;
    }

    answer atoms(const std::string& name)
    {
        using test = boost::separator_test;
        if (name == "atom_tree")
            return in.tree_answer(boost::atom_tree(g, params));
        if (name == "atom_tree(tree)")
            return in.tree_answer(boost::atom_tree(g, in.tree, params));
        if (name == "atom_tree(pairwise)")
            return in.tree_answer(boost::atom_tree(g, in.tree, test::pairwise, params));
        if (name == "atom_tree(fill_edges)")
            return in.tree_answer(boost::atom_tree(g, in.tree, test::fill_edges, params));
        if (name == "atom_tree(top_down)")
            return in.tree_answer(boost::atom_tree(g, in.tree, test::top_down, params));
        if (name == "atom_tree(bottom_up)")
            return in.tree_answer(boost::atom_tree(g, in.tree, test::bottom_up, params));
        if (name == "separator_test_costs")
            return in.number_answer(boost::separator_test_costs(g, in.tree, params).pairwise);
        if (name == "clique_minimal_separators")
            return in.separator_answer(boost::clique_minimal_separators(g, params));
        return unions(name);
    }

    answer unions(const std::string& name)
    {
        using method = boost::union_join_method;
        bgl_graph out;
        if (name == "atom_graph")
            return with_edges(in.tree_answer(boost::atom_graph(g, out, params)), out);
        if (name == "atom_graph(max_weight)")
            return with_edges(
                in.tree_answer(boost::atom_graph(g, out, method::max_weight, params)), out);
        if (name == "atom_graph(min_weight)")
            return with_edges(
                in.tree_answer(boost::atom_graph(g, out, method::min_weight, params)), out);
        if (name != "maximum_spanning_tree_union")
            throw std::logic_error("no call for " + name);

        using edge = typename boost::graph_traits<Graph>::edge_descriptor;
        const auto weights = boost::make_function_property_map<edge>([this](const edge& e)
            { return weight_between(in.number_of(source(e, g)), in.number_of(target(e, g))); });
        std::vector<edge> kept;
        boost::maximum_spanning_tree_union(g, std::back_inserter(kept), params.weight_map(weights));
        for (const edge& e : kept)
            in.written_pairs.emplace_back(source(e, g), target(e, g));
        return in.output_answer();
    }

    // Named as in the manual, so that the calls above read like a user's.
    const Graph& g;
    numbering<vertex> in;
    Parameters params;
};

} // namespace chordal_test

#endif
