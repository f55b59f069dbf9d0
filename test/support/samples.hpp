// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Graphs to test on. A seed gives the same graph with every standard library.

#ifndef BOOST_GRAPH_CHORDAL_TEST_SAMPLES_HPP
#define BOOST_GRAPH_CHORDAL_TEST_SAMPLES_HPP

#include "plain_graph.hpp"

#include <cstdint>
#include <functional>

namespace chordal_test
{

class random_source
{
public:
    explicit random_source(std::uint64_t seed) : m_state(seed) { }

    // A number in 0..bound-1.
    std::size_t below(std::size_t bound);
    bool chance(double probability);
    vertex_list permutation(std::size_t size);

private:
    std::uint64_t m_state;
};

plain_graph path_graph(std::size_t size);
plain_graph cycle_graph(std::size_t size);
plain_graph complete_graph(std::size_t size);
// The hub is the last vertex.
plain_graph with_hub(const plain_graph& g);
plain_graph mesh_graph(std::size_t rows, std::size_t columns);
plain_graph disjoint_union(const plain_graph& a, const plain_graph& b);

plain_graph random_graph(std::size_t size, double density, random_source& random);
// Rich in nested and repeated separators, and now and then disconnected.
plain_graph random_chordal_graph(std::size_t size, random_source& random);
// One of several families: sparse, dense, chordal, nearly chordal, with twins, with hubs.
plain_graph random_mixed_graph(std::size_t size, random_source& random);
// A random perfect elimination ordering of a chordal graph. Any of them can come up.
vertex_list random_perfect_order(const plain_graph& g, random_source& random);

// One graph for each isomorphism class on exactly this many vertices, at most 9.
const std::vector<plain_graph>& all_graphs(std::size_t size);

// The loops below add the seed and the graph to the report of each failed check or exception.
using graph_check = std::function<void(const plain_graph&, random_source&)>;

void check_graph(const plain_graph& g, std::uint64_t seed, const graph_check& check);
// Every graph of 0 to max_size vertices, each under this many random numberings.
void for_each_small_graph(std::size_t max_size, std::size_t numberings, const graph_check& check);
void for_each_random_graph(std::size_t count, std::size_t max_size, const graph_check& check);
void for_each_random_chordal_graph(
    std::size_t count, std::size_t max_size, const graph_check& check);

} // namespace chordal_test

#endif
