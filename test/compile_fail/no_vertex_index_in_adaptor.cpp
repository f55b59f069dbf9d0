// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// expect: Pass boost::vertex_index_map(map)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/clique_tree.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/reverse_graph.hpp>

struct city
{
    int population;
};

int main()
{
    const boost::adjacency_list<boost::setS, boost::setS, boost::bidirectionalS, city> g;
    const auto reversed = boost::make_reverse_graph(g);
    boost::clique_tree(boost::make_filtered_graph(reversed, boost::keep_all()));
}
