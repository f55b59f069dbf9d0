// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/triangulation.hpp>
#include <boost/graph/grid_graph.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    using grid = boost::grid_graph<2>;
    const grid g(boost::array<std::size_t, 2>{{30, 30}});

    std::vector<grid::vertex_descriptor> order;
    boost::approximate_minimum_degree_ordering(g, std::back_inserter(order));

    std::cout << "fill, row by row: "
              << boost::count_fill_edges(g, boost::triangulate(g, vertices(g))) << '\n';
    std::cout << "fill, by minimum degree: "
              << boost::count_fill_edges(g, boost::triangulate(g, order)) << '\n';
    // end::example[]
}
