// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DOC_TOUR_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DOC_TOUR_GRAPH_HPP

#include <boost/graph/adjacency_list.hpp>

#include <utility>
#include <vector>

// tag::example[]
using graph_type = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

inline graph_type tour_graph()
{
    const std::vector<std::pair<unsigned, unsigned>> edges{
        {0, 1}, {0, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 5}, {4, 6}, {5, 6}, {6, 7}, {6, 8}, {7, 8}};
    return {edges.begin(), edges.end(), 9};
}
// end::example[]

#endif // BOOST_GRAPH_CHORDAL_DOC_TOUR_GRAPH_HPP
