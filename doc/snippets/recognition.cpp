// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/recognition.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    // A wheel: the hub 0, and the rim 1, 2, 3, 4.
    const std::vector<std::pair<unsigned, unsigned>> edges{
        {0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {2, 3}, {3, 4}, {4, 1}};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        edges.begin(), edges.end(), 5);

    std::cout << std::boolalpha << "chordal: " << boost::is_chordal(g) << '\n';
    boost::find_chordless_cycle(g, std::ostream_iterator<std::size_t>(std::cout, " "));
    std::cout << "is a cycle with no chord\n";

    add_edge(1, 3, g);
    std::cout << "with the chord 1-3: " << boost::is_chordal(g) << '\n';
    const std::vector<std::size_t> order{2, 4, 0, 1, 3};
    std::cout << "perfect order: " << boost::is_perfect_elimination_ordering(g, order) << '\n';
    // end::example[]
}
