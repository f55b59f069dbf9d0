// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The tests' own graph and tree, which share nothing with the library.

#ifndef BOOST_GRAPH_CHORDAL_TEST_PLAIN_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_TEST_PLAIN_GRAPH_HPP

#include <cstddef>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

namespace chordal_test
{

using vertex_list = std::vector<std::size_t>;
using set_list = std::vector<vertex_list>;
using pair_list = std::vector<std::pair<std::size_t, std::size_t>>;

// A simple undirected graph on 0..size()-1. Loops and repeated edges are dropped.
class plain_graph
{
public:
    explicit plain_graph(std::size_t size = 0, const pair_list& edges = {});

    std::size_t size() const { return m_neighbors.size(); }
    bool adjacent(std::size_t u, std::size_t v) const { return m_matrix[u * size() + v] != 0; }
    const vertex_list& neighbors(std::size_t v) const { return m_neighbors[v]; }
    // Sorted, the smaller end first.
    pair_list edges() const;

    void add_edge(std::size_t u, std::size_t v);
    void add_clique(const vertex_list& vertices);
    void remove_edge(std::size_t u, std::size_t v);

    bool operator==(const plain_graph& other) const { return m_matrix == other.m_matrix; }

private:
    set_list m_neighbors;
    std::vector<char> m_matrix;
};

// Sorted bags, and links between their numbers.
struct plain_tree
{
    set_list bags;
    pair_list links;
};

// Canonical forms, to compare answers whose order is free. Repeats are kept.
vertex_list sorted(vertex_list vertices);
set_list sorted(set_list sets);
pair_list sorted(pair_list pairs);

// Operations on sorted lists.
bool contains(const vertex_list& set, std::size_t v);
bool is_subset(const vertex_list& part, const vertex_list& whole);
vertex_list intersection(const vertex_list& a, const vertex_list& b);
vertex_list difference(const vertex_list& a, const vertex_list& b);

// 0, 1, ..., size - 1.
vertex_list natural_order(std::size_t size);
// The position of each vertex in an order; also the order that has the given ranks.
vertex_list inverse(const vertex_list& permutation);
// Vertex v becomes name[v].
plain_graph relabel(const plain_graph& g, const vertex_list& name);
set_list relabel(set_list sets, const vertex_list& name);

// For BOOST_CHECK_EQUAL(show(a), show(b)). The text is a C++ initializer.
std::string show(const vertex_list& vertices);
std::string show(const set_list& sets);
std::string show(const pair_list& pairs);
std::ostream& operator<<(std::ostream& out, const plain_graph& g);
std::ostream& operator<<(std::ostream& out, const plain_tree& t);

template <class Range>
vertex_list to_list(const Range& range)
{
    return vertex_list(range.begin(), range.end());
}

// Copies a tree_decomposition with integer vertices. Links are (child, parent).
template <class Tree>
plain_tree to_plain_tree(const Tree& t)
{
    plain_tree result;
    for (std::size_t b = 0; b < t.num_bags(); ++b)
    {
        const auto bag = static_cast<decltype(t.parent(0))>(b);
        result.bags.push_back(sorted(to_list(t.bag(bag))));
        if (t.parent(bag) != bag)
            result.links.emplace_back(b, t.parent(bag));
    }
    return result;
}

// Copies a separator_list with integer vertices, in canonical form.
template <class Separators>
set_list to_sets(const Separators& separators)
{
    set_list result;
    for (std::size_t i = 0; i < separators.size(); ++i)
        result.push_back(to_list(separators[i]));
    return sorted(result);
}

} // namespace chordal_test

#endif
