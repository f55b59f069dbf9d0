// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_CLIQUE_FAMILIES_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_CLIQUE_FAMILIES_HPP

#include "graphs.hpp"

#include <boost/graph/chordal/tree_decomposition.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <utility>
#include <vector>

// Trees of cliques, by their number of bags.

namespace bench
{

using bag = std::vector<vertex>;

struct clique_family
{
    /// Starts from one bag of `size` vertices.
    explicit clique_family(vertex size) : bags(1)
    {
        while (vertex_count < size)
            bags[0].push_back(vertex_count++);
    }

    /// Adds a bag of `separator` and `own` new vertices.
    void hang(std::size_t parent, bag separator, vertex own = 1)
    {
        for (; own > 0; --own)
            separator.push_back(vertex_count++);
        links.emplace_back(parent, bags.size());
        bags.push_back(std::move(separator));
    }

    boost::tree_decomposition<vertex> tree() const
    {
        return boost::make_tree_decomposition(bags, links);
    }

    csr_graph graph() const
    {
        edge_list edges;
        for (const bag& clique : bags)
            for (auto u = clique.begin(); u != clique.end(); ++u)
                for (auto v = clique.begin(); v != u; ++v)
                    edges.emplace_back(*u, *v);
        return make_csr(vertex_count, edges);
    }

    vertex vertex_count = 0;
    std::vector<bag> bags;
    std::vector<std::pair<std::size_t, std::size_t>> links;
};

/// Triangles in a strip, which have one clique tree.
inline clique_family clique_path(vertex count)
{
    clique_family family(3);
    for (vertex b = 1; b < count; ++b)
        family.hang(b - 1, {b, b + 1});
    return family;
}

/// Triangles on one edge, linked as a path. Any tree on them is a clique tree.
inline clique_family clique_star(vertex count)
{
    clique_family family(3);
    for (vertex b = 1; b < count; ++b)
        family.hang(b - 1, {0, 1});
    return family;
}

/// Each bag has `size` vertices, and shares from `least_shared` to all but one with a random
/// earlier bag.
inline clique_family random_cliques(vertex count, vertex size, vertex least_shared)
{
    std::mt19937 engine(1);
    clique_family family(size);
    for (vertex b = 1; b < count; ++b)
    {
        const std::size_t parent = engine() % b;
        const auto own = static_cast<vertex>(1 + engine() % (size - least_shared));
        bag separator = family.bags[parent];
        for (vertex dropped = 0; dropped < own; ++dropped)
        {
            separator[engine() % separator.size()] = separator.back();
            separator.pop_back();
        }
        family.hang(parent, separator, own);
    }
    return family;
}

inline clique_family random_clique_tree(vertex count)
{
    return random_cliques(count, 5, 1);
}

inline clique_family random_6_tree(vertex count)
{
    return random_cliques(count, 7, 6);
}

/// A hub in every separator of a path, and alone in as many more.
inline clique_family clique_fan(vertex count)
{
    clique_family family(3);
    for (vertex b = 1; b < count / 2; ++b)
        family.hang(b - 1, {0, b + 1});
    for (vertex b = count / 2; b < count; ++b)
        family.hang(b - count / 2, {0});
    return family;
}

/// One bag with all the others around it, each on its own vertex, or on that and a hub.
inline clique_family giant_bag(vertex count)
{
    clique_family family(count / 2 + 1);
    for (vertex b = 1; b < count; ++b)
        family.hang(0, b % 2 == 0 ? bag{b / 2 + 1} : bag{b / 2 + 1, 0});
    return family;
}

/// Random pairs and triples of the 1,000 vertices of one bag, so that no vertex is rare.
inline clique_family crowded_bag(vertex count)
{
    std::mt19937 engine(1);
    clique_family family(1000);
    for (vertex b = 1; b < count; ++b)
    {
        bag separator(2 + b % 2);
        for (vertex& v : separator)
            v = static_cast<vertex>(engine() % 1000);
        family.hang(0, separator);
    }
    return family;
}

/// Each separator holds all those before it. Here `count` is a quarter of the total size.
inline clique_family nested_separators(vertex count)
{
    clique_family family(2);
    for (std::size_t total = 0; total < 4 * std::size_t{count}; total += family.bags.back().size())
    {
        bag separator = family.bags.back();
        separator.pop_back();
        family.hang(family.bags.size() - 1, separator, 2);
    }
    return family;
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_CLIQUE_FAMILIES_HPP
