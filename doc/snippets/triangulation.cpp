// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "tour_graph.hpp"

#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <iostream>
#include <vector>

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();
    const auto report = [&](const char* name, const auto& t)
    {
        std::cout << name << ": " << boost::count_fill_edges(g, t) << " fill edges, width "
                  << t.width() << '\n';
    };

    const std::vector<graph_type::vertex_descriptor> poor_order{6, 2, 3, 0, 1, 4, 5, 7, 8};
    report("the order's own fill", boost::triangulate(g, poor_order));
    report("minimal, inside that", boost::minimal_triangulation(g, poor_order));
    report("minimal, by default ", boost::minimal_triangulation(g));
    // end::example[]
}
