// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "oracle.hpp"

#include <algorithm>
#include <map>

namespace chordal_test
{
namespace oracle
{

// In a forest, k bags are connected exactly when k - 1 links join them.
bool is_join_forest(const plain_tree& t)
{
    if (components(plain_graph(t.bags.size(), t.links)).size() + t.links.size() != t.bags.size())
        return false;
    std::map<std::size_t, int> pieces;
    for (const auto& bag : t.bags)
        for (const std::size_t v : bag)
            ++pieces[v];
    for (const auto& link : t.links)
        for (const std::size_t v : intersection(t.bags[link.first], t.bags[link.second]))
            --pieces[v];
    return std::all_of(
        pieces.begin(), pieces.end(), [](const auto& entry) { return entry.second == 1; });
}

bool is_tree_decomposition(const plain_graph& g, const plain_tree& t)
{
    const vertex_list all = natural_order(g.size());
    vertex_list uncovered = all;
    for (const auto& bag : t.bags)
    {
        if (!is_subset(bag, all))
            return false;
        uncovered = difference(uncovered, bag);
    }
    return uncovered.empty() && is_join_forest(t)
        && is_subgraph(g, saturate(plain_graph(g.size()), t));
}

bool is_forest_of(const plain_graph& g, const plain_tree& t, const set_list& bags)
{
    return sorted(t.bags) == sorted(bags) && is_tree_decomposition(g, t)
        && t.bags.size() == t.links.size() + components(g).size();
}

bool is_clique_tree(const plain_graph& g, const plain_tree& t)
{
    return is_forest_of(g, t, maximal_cliques(g));
}

bool is_atom_tree(const plain_graph& g, const plain_tree& t)
{
    return is_forest_of(g, t, atoms(g));
}

plain_graph saturate(const plain_graph& g, const plain_tree& t)
{
    plain_graph filled = g;
    for (const auto& bag : t.bags)
        filled.add_clique(bag);
    return filled;
}

bool is_minimal_clique_tree(const plain_graph& g, const plain_tree& t)
{
    if (!is_tree_decomposition(g, t))
        return false;
    const plain_graph filled = saturate(g, t);
    return is_clique_tree(filled, t) && is_minimal_triangulation(g, filled);
}

} // namespace oracle
} // namespace chordal_test
