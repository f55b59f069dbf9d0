// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/atom_graph.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    // A square with two leaves on one corner, and a tail on one of the leaves.
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<unsigned, unsigned>> links{
        {0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {0, 5}, {5, 6}};
    const graph g(links.begin(), links.end(), 7);

    graph atoms;
    const auto t = boost::atom_graph(g, atoms);
    for (const auto e : boost::make_iterator_range(edges(atoms)))
        std::cout << as_set(t.bag(source(e, atoms))) << " - " << as_set(t.bag(target(e, atoms)))
                  << '\n';
    // end::example[]
}
