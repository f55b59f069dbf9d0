// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/clique_tree.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    const std::vector<std::pair<unsigned, unsigned>> edges{
        {0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        edges.begin(), edges.end(), 5);

    const auto t = boost::clique_tree(g, boost::root_vertex(0U));
    for (const auto b : t.postorder())
        std::cout << "clique " << as_set(t.bag(b)) << ", separator " << as_set(t.separator(b))
                  << '\n';

    add_edge(4, 0, g);
    try
    {
        boost::clique_tree(g);
    }
    catch (const boost::not_chordal& error)
    {
        std::cout << error.what() << '\n';
    }
    // end::example[]
}
