// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/two_pairs.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    // The path 0-1-2-3, and a hub 4.
    const std::vector<std::pair<unsigned, unsigned>> edges{
        {0, 1}, {1, 2}, {2, 3}, {4, 0}, {4, 1}, {4, 2}, {4, 3}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        edges.begin(), edges.end(), 5);

    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    boost::chordal_two_pairs(g, std::back_inserter(pairs));
    for (const auto& pair : pairs)
        std::cout << pair.first << " and " << pair.second << '\n';
    // end::example[]
}
