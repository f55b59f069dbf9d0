// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "function_table.hpp"

#include <boost/test/unit_test.hpp>

#include <ostream>
#include <tuple>

namespace chordal_test
{

const std::vector<function>& all_functions()
{
    constexpr unsigned search = takes_up | ranks;
    constexpr unsigned chordal = search | needs_chordal;
    constexpr unsigned triangulation = search | gives_tree | announces_fill;
    constexpr unsigned given_atoms = ranks | gives_tree | tests_separators;
    constexpr unsigned atoms = given_atoms | takes_up;
    constexpr unsigned improvement = ranks | gives_tree | announces_fill | improves | can_stop;
    static const std::vector<function> table{
        {"maximum_cardinality_ordering", promise::search_order, search},
        {"lex_bfs_ordering", promise::search_order, search},
        {"lex_m_ordering", promise::minimal_order, search},
        {"mcs_m_ordering", promise::minimal_order, search},
        {"approximate_minimum_degree_ordering", promise::order, search},
        {"minimum_fill_ordering", promise::order, search},
        {"minimum_weight_ordering", promise::order, search},
        {"approximate_minimum_fill_ordering", promise::order, search},
        {"nested_dissection_ordering", promise::order, search | can_stop},
        {"fill_reducing_ordering", promise::order, search | can_stop},
        {"shallow_ordering", promise::order, search | can_stop},
        {"constrained_minimum_degree_ordering", promise::constrained_order, search},
        {"constrained_minimum_fill_ordering", promise::constrained_order, search},
        {"is_chordal", promise::chordality, search},
        {"find_chordless_cycle", promise::chordless_cycle, search},
        {"is_perfect_elimination_ordering", promise::order_is_perfect, search},
        {"clique_tree", promise::clique_tree, chordal | gives_tree},
        {"clique_tree(order)", promise::clique_tree, chordal | gives_tree},
        {"minimum_diameter_clique_tree", promise::shallow_clique_tree,
            chordal | gives_tree | peels},
        {"chordal_minimal_separators", promise::separators, chordal},
        {"chordal_minimal_separators(order)", promise::separators, chordal},
        {"chordal_two_pairs", promise::two_pairs, chordal},
        {"chordal_coloring", promise::coloring, chordal},
        {"chordal_maximum_clique", promise::maximum_clique, chordal},
        {"chordal_maximum_independent_set", promise::independent_set, chordal},
        {"chordal_clique_cover", promise::clique_cover, chordal},
        {"triangulate", promise::fill_of_order, triangulation},
        {"minimal_triangulation", promise::minimal, triangulation},
        {"minimal_triangulation(order)", promise::minimal_inside_order, triangulation},
        {"lb_treedec", promise::minimal, triangulation},
        {"lb_treedec(order)", promise::minimal_inside_order, triangulation},
        {"lb_triang", promise::minimal, triangulation},
        {"lb_triang(order)", promise::minimal_inside_order, triangulation},
        {"lb_treedec_online", promise::minimal, triangulation},
        {"best_triangulation(width)", promise::minimal, improvement},
        {"best_triangulation(table_size)", promise::minimal, improvement},
        {"improve_triangulation(fill)", promise::minimal, improvement},
        {"treewidth", promise::width_bounds, improvement | bounds},
        {"treewidth_lower_bound", promise::width_lower_bound, bounds},
        {"minimal_separators", promise::all_separators, can_stop | small_graphs_only},
        {"bag_subgraph", promise::first_bag_graph, 0},
        {"make_chordal", promise::minimal_fill, search | announces_fill},
        {"fill_edges", promise::tree_fill, announces_fill},
        {"count_fill_edges", promise::tree_fill_count, 0}, {"atom_tree", promise::atom_tree, atoms},
        {"atom_tree(tree)", promise::atom_tree, given_atoms},
        {"atom_tree(pairwise)", promise::atom_tree, given_atoms},
        {"atom_tree(fill_edges)", promise::atom_tree, given_atoms},
        {"atom_tree(top_down)", promise::atom_tree, given_atoms},
        {"atom_tree(bottom_up)", promise::atom_tree, given_atoms},
        {"separator_test_costs", promise::tree_forecast, 0},
        {"clique_minimal_separators", promise::separators, search | tests_separators},
        {"atom_graph", promise::atom_graph, atoms},
        {"atom_graph(max_weight)", promise::atom_graph, atoms},
        {"atom_graph(min_weight)", promise::atom_graph, atoms},
        {"maximum_spanning_tree_union", promise::spanning_tree_union, 0},
        {"is_tree_decomposition", promise::tree_is_accepted, 0},
        {"is_minimal_triangulation", promise::tree_is_accepted, 0},
        {"minimize_diameter", promise::shallow_tree, on_sets | gives_tree | peels},
        {"reroot", promise::rerooted, on_sets | gives_tree},
        {"nice_tree_decomposition", promise::nice_tree, on_sets | gives_tree},
        {"merge_bags", promise::merged_tree, on_sets | gives_tree},
        {"separators", promise::tree_separators, on_sets},
        {"union_join_graph", promise::union_join, on_sets},
        {"union_join_graph(max_weight)", promise::union_join, on_sets},
        {"union_join_graph(min_weight)", promise::union_join, on_sets},
        {"union_join_edges", promise::union_join, on_sets},
        {"count_union_join_edges", promise::union_join_count, on_sets},
        {"count_join_trees", promise::join_tree_count, on_sets},
        {"is_alpha_acyclic", promise::tree_is_accepted, on_sets | takes_up},
        {"join_tree", promise::join_tree, on_sets | takes_up | gives_tree},
        {"two_section_graph", promise::two_section, on_sets},
        {"weighted_line_graph", promise::line_graph, on_sets}};
    return table;
}

bool operator==(const answer& a, const answer& b)
{
    return std::tie(a.refused, a.number, a.list, a.pairs, a.sets, a.tree.bags, a.tree.links)
        == std::tie(b.refused, b.number, b.list, b.pairs, b.sets, b.tree.bags, b.tree.links);
}

std::ostream& operator<<(std::ostream& out, const answer& a)
{
    if (a.refused)
        return out << "not_chordal";
    return out << "number " << a.number << ", list " << show(a.list) << ", pairs " << show(a.pairs)
               << ", sets " << show(a.sets) << ", " << a.tree;
}

void for_each_function(const arguments& given, const std::function<void(const function&)>& check)
{
    BOOST_TEST_CONTEXT("order " << show(given.order) << ", perfect order "
                                << show(given.perfect_order) << ", " << given.tree)
    {
        for (const function& f : all_functions())
        {
            if (!f.suits(given.order.size()))
                continue;
            BOOST_TEST_CONTEXT(f.name)
            {
                check(f);
            }
        }
    }
}

} // namespace chordal_test
