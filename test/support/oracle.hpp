// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Slow, obvious answers from the definitions. Sets and lists of sets come back sorted.

#ifndef BOOST_GRAPH_CHORDAL_TEST_ORACLE_HPP
#define BOOST_GRAPH_CHORDAL_TEST_ORACLE_HPP

#include "plain_graph.hpp"

namespace chordal_test
{
namespace oracle
{

bool is_clique(const plain_graph& g, const vertex_list& vertices);
bool is_independent(const plain_graph& g, const vertex_list& vertices);
// The connected components of g without the removed vertices.
set_list components(const plain_graph& g, const vertex_list& removed = {});
// The vertices outside the set that have a neighbour in it.
vertex_list neighborhood(const plain_graph& g, const vertex_list& set);
set_list maximal_cliques(const plain_graph& g);

bool is_chordal(const plain_graph& g);
// At least four distinct vertices, adjacent exactly when they are consecutive in the cycle.
bool is_chordless_cycle(const plain_graph& g, const vertex_list& cycle);
bool is_order(const plain_graph& g, const vertex_list& order);
bool is_perfect_order(const plain_graph& g, const vertex_list& order);
// g with the fill of the order.
plain_graph elimination_game(const plain_graph& g, const vertex_list& order);
// Each vertex's first later neighbour in the filled graph, or itself at a root.
vertex_list elimination_tree(const plain_graph& g, const vertex_list& order);
// The most later neighbours that a vertex has in the filled graph.
std::size_t width_of_order(const plain_graph& g, const vertex_list& order);
// By a dynamic programme over subsets.
std::size_t treewidth(const plain_graph& g);

bool is_subgraph(const plain_graph& part, const plain_graph& whole);
// The edges of filled that g lacks.
pair_list fill(const plain_graph& g, const plain_graph& filled);
bool is_minimal_triangulation(const plain_graph& g, const plain_graph& filled);

// The number of components of g - set that see all of the set. Two make it a minimal separator,
// and in a chordal graph its multiplicity is one less than this number.
std::size_t full_components(const plain_graph& g, const vertex_list& set);
// The empty set is no separator. A graph that is not chordal can have exponentially many.
set_list minimal_separators(const plain_graph& g);
set_list clique_minimal_separators(const plain_graph& g);
set_list atoms(const plain_graph& g);
// Non-adjacent pairs in one component, between which every chordless path has two edges.
pair_list two_pairs(const plain_graph& g);

// The links form a forest, and the bags that hold any one vertex are connected in it.
bool is_join_forest(const plain_tree& t);
bool is_tree_decomposition(const plain_graph& g, const plain_tree& t);
// A tree decomposition with exactly these bags, and with one tree for each component of g.
bool is_forest_of(const plain_graph& g, const plain_tree& t, const set_list& bags);
bool is_clique_tree(const plain_graph& g, const plain_tree& t);
bool is_atom_tree(const plain_graph& g, const plain_tree& t);
// g with each bag made a clique.
plain_graph saturate(const plain_graph& g, const plain_tree& t);
// t is a clique tree of a minimal triangulation of g.
bool is_minimal_clique_tree(const plain_graph& g, const plain_tree& t);

} // namespace oracle
} // namespace chordal_test

#endif
