// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/vertex_separator.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    // Two squares that share vertex 3.
    const std::vector<std::pair<int, int>> edges{
        {0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4}, {3, 5}, {4, 6}, {5, 6}};
    const boost::adjacency_list<> g(edges.begin(), edges.end(), 7);

    std::vector<int> sides(7);
    const std::size_t size = boost::vertex_separator(g, sides.data());
    std::cout << "size " << size << ", sides";
    for (const int side : sides)
        std::cout << ' ' << side;
    std::cout << '\n';
    // end::example[]
}
