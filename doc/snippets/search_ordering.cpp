// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "tour_graph.hpp"

#include <boost/graph/chordal/search_ordering.hpp>

#include <iostream>
#include <iterator>

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();
    const std::ostream_iterator<graph_type::vertex_descriptor> print(std::cout, " ");

    boost::maximum_cardinality_ordering(g, print, boost::root_vertex(4U));
    std::cout << "by maximum cardinality search\n";
    boost::lex_bfs_ordering(g, print, boost::root_vertex(4U));
    std::cout << "by lexicographic breadth-first search\n";
    // end::example[]
}
