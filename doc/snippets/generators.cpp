// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/clique_tree.hpp>
#include <boost/graph/chordal/generators.hpp>
#include <boost/graph/chordal/recognition.hpp>

#include <iostream>
#include <random>

int main()
{
    // tag::example[]
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    std::mt19937 engine(2026);

    graph k_tree;
    boost::generate_random_k_tree(k_tree, 1000, 4, engine);
    const auto t = boost::clique_tree(k_tree);
    std::cout << t.num_bags() << " cliques, width " << t.width() << '\n';

    graph sparse;
    boost::generate_random_chordal_graph(sparse, 1000, 5000, engine);
    graph dense;
    boost::generate_random_chordal_graph(dense, 100, 0.5, engine);
    for (const graph* g : {&sparse, &dense})
        std::cout << num_edges(*g) << " edges, chordal: " << boost::is_chordal(*g) << '\n';
    // end::example[]
}
