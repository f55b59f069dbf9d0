// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// expect: The last argument must be BGL named parameters

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/recognition.hpp>

int main()
{
    return boost::is_chordal(boost::adjacency_list<>(), boost::default_chordal_visitor()) ? 0 : 1;
}
