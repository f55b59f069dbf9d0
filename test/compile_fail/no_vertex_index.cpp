// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// expect: Pass boost::vertex_index_map(map)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/recognition.hpp>

int main()
{
    const boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS> g;
    return boost::is_chordal(g) ? 0 : 1;
}
