// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The BGL graph type that the tests share.

#ifndef BOOST_GRAPH_CHORDAL_TEST_BGL_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_TEST_BGL_GRAPH_HPP

#include "plain_graph.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace chordal_test
{

using bgl_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

// Keeps loops and repeated edges.
bgl_graph to_bgl(std::size_t size, const pair_list& edges);
bgl_graph to_bgl(const plain_graph& g);
plain_graph to_plain(const bgl_graph& g);

} // namespace chordal_test

#endif
