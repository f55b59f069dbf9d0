// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/fill_reducing_ordering.hpp>
#include <boost/graph/chordal/shallow_ordering.hpp>
#include <boost/graph/grid_graph.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    using grid = boost::grid_graph<2>;
    const grid strip(boost::array<std::size_t, 2>{{1000, 4}});

    std::vector<grid::vertex_descriptor> cheap;
    std::vector<grid::vertex_descriptor> low;
    boost::fill_reducing_ordering(strip, std::back_inserter(cheap));
    boost::shallow_ordering(strip, std::back_inserter(low));

    for (const auto& order : {cheap, low})
    {
        const auto factor = boost::analyze_elimination(strip, order);
        std::cout << factor.operations << " operations, height " << factor.height << '\n';
    }
    // end::example[]
}
