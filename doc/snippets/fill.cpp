// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "tour_graph.hpp"

#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/recognition.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    graph_type g = tour_graph();
    const auto t = boost::triangulate(g, vertices(g));

    std::vector<std::pair<graph_type::vertex_descriptor, graph_type::vertex_descriptor>> fill;
    boost::fill_edges(g, t, std::back_inserter(fill));
    for (const auto& edge : fill)
        std::cout << "fill edge " << edge.first << '-' << edge.second << '\n';

    std::cout << "make_chordal added " << boost::make_chordal(g) << " edges\n";
    std::cout << "chordal: " << std::boolalpha << boost::is_chordal(g) << '\n';
    // end::example[]
}
