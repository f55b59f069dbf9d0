// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Colours a graph with the fewest colours. That is NP-hard, but the search need only be as large
// as one atom: atoms meet in cliques, and all colourings of a clique are alike but for the names.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal.hpp>
#include <boost/range/iterator_range.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <vector>

namespace
{

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using vertex = graph::vertex_descriptor;
using vertex_range = boost::tree_decomposition<vertex>::vertex_range;

constexpr int uncolored = -1;

/// Wheels, each of which shares one edge of its rim with the next. Only a wheel with an odd rim
/// needs four colours, and there is one.
graph chain_of_wheels(std::size_t count)
{
    graph g(2);
    add_edge(0, 1, g);
    std::vector<vertex> rim{0, 1};
    for (std::size_t wheel = 0; wheel < count; ++wheel)
    {
        const std::size_t rim_size = wheel == count / 2 ? 7 : 4 + 2 * (wheel % 4);
        rim.erase(rim.begin(), rim.end() - 2);
        while (rim.size() < rim_size)
        {
            const vertex next = add_vertex(g);
            add_edge(rim.back(), next, g);
            rim.push_back(next);
        }
        add_edge(rim.back(), rim.front(), g);
        const vertex hub = add_vertex(g);
        for (const vertex v : rim)
            add_edge(hub, v, g);
    }
    return g;
}

/// Colours `rest` by backtracking, or leaves it uncoloured and gives false.
bool extend(const graph& g, vertex_range rest, int color_count, std::vector<int>& colors)
{
    if (rest.empty())
        return true;
    const vertex v = rest.front();
    rest.drop_front();
    const auto neighbours = adjacent_vertices(v, g);
    for (int color = 0; color < color_count; ++color)
    {
        if (std::any_of(
                neighbours.first, neighbours.second, [&](vertex u) { return colors[u] == color; }))
            continue;
        colors[v] = color;
        if (extend(g, rest, color_count, colors))
            return true;
    }
    colors[v] = uncolored;
    return false;
}

} // namespace

int main()
{
    const graph g = chain_of_wheels(200);
    const auto atoms = boost::atom_tree(g);
    std::cout << num_vertices(g) << " vertices fall into " << atoms.num_bags()
              << " atoms of at most " << atoms.width() + 1 << ".\n";

    // Parents come first, so an atom finds its separator coloured, and nothing else next to it.
    std::vector<int> colors(num_vertices(g), uncolored);
    int color_count = 0;
    std::vector<std::size_t> top_down(atoms.postorder().begin(), atoms.postorder().end());
    std::reverse(top_down.begin(), top_down.end());
    for (const std::size_t atom : top_down)
        while (!extend(g, atoms.residual(atom), color_count, colors))
            ++color_count;

    for (const auto edge : boost::make_iterator_range(edges(g)))
        if (colors[source(edge, g)] == colors[target(edge, g)])
            return EXIT_FAILURE;
    std::cout << color_count << " colours are needed, and are enough.\n";
}
