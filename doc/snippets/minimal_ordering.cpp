// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "tour_graph.hpp"

#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/minimal_ordering.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();
    std::vector<std::size_t> lex_m;
    std::vector<std::size_t> mcs_m;
    boost::lex_m_ordering(g, std::back_inserter(lex_m));
    boost::mcs_m_ordering(g, std::back_inserter(mcs_m), boost::root_vertex(8));

    for (const auto& order : {lex_m, mcs_m})
    {
        for (const std::size_t v : order)
            std::cout << v << ' ';
        std::cout << "minimal: " << boost::is_minimal_triangulation(g, boost::triangulate(g, order))
                  << '\n';
    }
    // end::example[]
}
