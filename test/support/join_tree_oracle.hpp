// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Answers about join trees from their definition. Bags that share nothing are never linked, so a
// join tree is a forest with one tree for each component of the hypergraph.

#ifndef BOOST_GRAPH_CHORDAL_TEST_JOIN_TREE_ORACLE_HPP
#define BOOST_GRAPH_CHORDAL_TEST_JOIN_TREE_ORACLE_HPP

#include "plain_graph.hpp"
#include "samples.hpp"

#include <cstdint>
#include <functional>

namespace chordal_test
{

// Bags that often nest, repeat or are empty, with many nested and repeated separators. Some links
// have an empty separator.
plain_tree random_join_tree(std::size_t bag_count, random_source& random);

// The worked examples of Blair and Peyton, as a path, and of Berry and Simonet.
plain_tree blair_peyton_cliques();
plain_tree berry_simonet_atoms();

// Runs `check` on seeded trees of 0 to max_bags bags, and adds the tree to each report.
void for_each_random_join_tree(
    std::size_t count, std::size_t max_bags, const std::function<void(const plain_tree&)>& check);

namespace oracle
{

struct join_trees
{
    // 0 if the hypergraph is cyclic.
    std::uint64_t count = 1;
    std::size_t least_diameter = 0;
    // Sorted, the smaller end first.
    pair_list union_edges;
};

// Tries every spanning tree of each component of sorted bags: quick up to about 8 bags in one.
join_trees all_join_trees(const set_list& bags);

// The pairs of bags that can replace a link on the path between them. Takes cubic time.
pair_list union_join_edges(const plain_tree& t);
// Strips as many leaves as one tree can have, round by round, by comparing all pairs of bags.
std::size_t least_diameter(const set_list& bags);
// Whether the reduction of Graham, Yu and Ozsoyoglu empties the hypergraph.
bool is_alpha_acyclic(const set_list& bags);

} // namespace oracle
} // namespace chordal_test

#endif
