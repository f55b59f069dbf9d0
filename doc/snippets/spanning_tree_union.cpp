// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/spanning_tree_union.hpp>

#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, double>>;
    graph g(4);
    add_edge(0, 1, 2.5, g);
    add_edge(1, 2, 2.5, g);
    add_edge(0, 2, 1.0, g);
    add_edge(0, 3, 1.0, g);
    add_edge(2, 3, 1.0, g);

    std::vector<graph::edge_descriptor> useful;
    boost::maximum_spanning_tree_union(g, std::back_inserter(useful));
    for (const auto e : useful)
        std::cout << e << " weighs " << get(boost::edge_weight, g, e) << '\n';
    // end::example[]
}
