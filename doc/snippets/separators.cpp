// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/separators.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    const std::vector<std::pair<unsigned, unsigned>> edges{
        {0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {3, 5}};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        edges.begin(), edges.end(), 6);

    const auto minimal = boost::chordal_minimal_separators(g);
    for (std::size_t i = 0; i < minimal.size(); ++i)
        std::cout << as_set(minimal[i]) << ", multiplicity " << minimal.multiplicity(i) << '\n';

    add_edge(4, 0, g); // No longer chordal.
    for (const auto separator : boost::clique_minimal_separators(g))
        std::cout << "still a clique separator: " << as_set(separator) << '\n';
    // end::example[]
}
