// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal.hpp>

#include <cstdlib>
#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // A square and a triangle that share the edge 2-3.
    const std::vector<std::pair<unsigned, unsigned>> edges{
        {0, 1}, {1, 2}, {2, 3}, {3, 0}, {2, 4}, {3, 4}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        edges.begin(), edges.end(), 5);

    const auto atoms = boost::atom_tree(g);
    std::cout << atoms.num_bags() << " atoms, the largest with " << atoms.width() + 1
              << " vertices\n";
    return atoms.num_bags() == 2 && atoms.width() == 3 ? EXIT_SUCCESS : EXIT_FAILURE;
}
