// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Every function compiles in the strictest of programs: with no exceptions, after other libraries'
// macros, and with arguments that have no more than the concepts that it names.

// flags: -fno-exceptions

#include <boost/concept_archetype.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/random/linear_congruential.hpp>

#include "../support/user_macros.hpp"

#include <boost/graph/chordal.hpp>

#if !defined(I) || !defined(min) || !defined(max)
#error The headers must leave the macros of a program as they found them.
#endif

namespace archetypes
{

using namespace boost;

using vertex =
    default_constructible_archetype<sgi_assignable_archetype<equality_comparable_archetype<>>>;
using graph = vertex_list_graph_archetype<vertex, undirected_tag, allow_parallel_edge_tag,
    incidence_graph_archetype<vertex, undirected_tag, allow_parallel_edge_tag>>;
using edge = graph_traits<graph>::edge_descriptor;

// Archetypes cannot run, so this is compiled and never called.
inline void call_every_function(const graph& g, const std::vector<vertex>& order,
    output_iterator_archetype<vertex> out,
    output_iterator_archetype<std::pair<vertex, vertex>> pairs,
    output_iterator_archetype<std::vector<vertex>> sets, output_iterator_archetype<edge> edges_out,
    readable_property_map_archetype<vertex, int> index,
    readable_property_map_archetype<edge, int> weights,
    writable_property_map_archetype<vertex, int> numbers,
    writable_property_map_archetype<vertex, vertex> parents, adjacency_list<>& graph_out)
{
    const auto params = vertex_index_map(index)
                            .root_vertex(order.front())
                            .rank_map(numbers)
                            .root_map(numbers)
                            .predecessor_map(parents)
                            .weight_map(weights);

    maximum_cardinality_ordering(g, out, params);
    lex_bfs_ordering(g, out, params);
    lex_m_ordering(g, out, params);
    mcs_m_ordering(g, out, params);
    approximate_minimum_degree_ordering(g, out, params);
    minimum_fill_ordering(g, out, params);
    minimum_weight_ordering(g, index, out, params);
    approximate_minimum_fill_ordering(g, out, params);
    constrained_minimum_degree_ordering(g, index, out, params);
    constrained_minimum_fill_ordering(g, index, out, params);
    constrained_best_ordering(g, index, boost::least_operations(), out, params);
    constrained_ordering(
        g, index, [](const auto&, const auto&, auto) {}, out, params);
    const auto limits = triangulation_limits().seconds(1).effort(1).threads(2).seed(1);
    nested_dissection_ordering(g, out, params);
    nested_dissection_ordering(g, out, limits, params);
    fill_reducing_ordering(g, out, params);
    weighted_fill_reducing_ordering(g, index, out, params);
    shallow_ordering(g, out, params);
    weighted_shallow_ordering(g, index, out, params);
    analyze_elimination(g, order, params);
    vertex_separator(g, numbers, params);
    weighted_vertex_separator(g, index, numbers, params);

    is_chordal(g, params);
    find_chordless_cycle(g, out, params);
    is_perfect_elimination_ordering(g, order, params);
    clique_tree(g, params);
    clique_tree(g, order, params);
    minimum_diameter_clique_tree(g, params);
    chordal_minimal_separators(g, params);
    chordal_minimal_separators(g, order, params);
    chordal_two_pairs(g, pairs, params);
    chordal_coloring(g, numbers, params);
    chordal_maximum_clique(g, out, params);
    chordal_maximum_independent_set(g, out, params);
    chordal_clique_cover(g, numbers, params);

    const auto t = triangulate(g, order, params);
    minimal_triangulation(g, params);
    minimal_triangulation(g, order, params);
    lb_treedec(g, params);
    lb_treedec(g, order, params);
    lb_triang(g, params);
    lb_triang(g, order, params);
    lb_treedec_online(g, least_degree_chooser(), params);
    fill_edges(g, t, pairs, params);
    count_fill_edges(g, t, params);
    is_tree_decomposition(g, t, params);
    is_minimal_triangulation(g, t, params);

    best_triangulation(g, least_width(), params);
    best_triangulation(g, least_table_size(index), limits, params);
    improve_triangulation(g, t, least_fill(), params);
    improve_triangulation(g, t, least_width(), limits, params);
    treewidth(g, params);
    treewidth(g, limits, params).exact();
    treewidth_lower_bound(g, params);
    minimal_separators(g, sets, params);

    atom_tree(g, params);
    atom_tree(g, t, params);
    separator_test_costs(g, t, params);
    clique_minimal_separators(g, params);
    atom_graph(g, graph_out, params);
    maximum_spanning_tree_union(g, edges_out, params);

    separators(minimize_diameter(t));
    union_join_graph(t, graph_out);
    count_union_join_edges(t);
    count_join_trees<int>(t);
    total_table_size(t, index);
    reroot(t, 0).separator_positions(0);
    bag_subgraph(g, t, 0, graph_out, params);
    make_chordal(graph_out);
    nice_bag_vertex(nice_tree_decomposition(merge_bags(t)), 0);
}

inline void call_the_functions_on_other_input(const std::vector<std::vector<int>>& h,
    const int* pattern,
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>>& graph_out,
    minstd_rand& engine)
{
    is_alpha_acyclic(h);
    join_tree(h);
    two_section_graph(h, graph_out);
    incidence_graph_of(h, graph_out);
    assign_hyperedges(join_tree(h), h, static_cast<std::size_t*>(nullptr));
    weighted_line_graph(h, graph_out);
    best_contraction(h, h.front(), pattern).path();
    best_sliced_contraction(h, h.front(), pattern, 1024);
    make_tree_decomposition(h, {});
    generate_random_k_tree(graph_out, 1, 1, engine);
    generate_random_chordal_graph(graph_out, 1, 0.5, engine);
    moral_graph(make_sparse_pattern_graph(1, pattern, pattern), graph_out);
    column_ordering(1, 1, pattern, pattern, static_cast<std::size_t*>(nullptr));
    analyze_column_elimination(1, 1, pattern, pattern, h.front());
}

} // namespace archetypes
