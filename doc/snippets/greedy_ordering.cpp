// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "tour_graph.hpp"

#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();
    const std::vector<int> states{2, 20, 20, 2, 2, 30, 2, 3, 3};

    std::vector<std::size_t> by_fill;
    std::vector<std::size_t> by_weight;
    boost::minimum_fill_ordering(g, std::back_inserter(by_fill));
    boost::minimum_weight_ordering(g, states.data(), std::back_inserter(by_weight));

    for (const auto& order : {by_fill, by_weight})
    {
        const auto t = boost::minimal_triangulation(g, order);
        std::cout << boost::count_fill_edges(g, t) << " fill edges, "
                  << boost::total_table_size(t, states.data()) << " table entries\n";
    }
    // end::example[]
}
