// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The kernels, for programs that are built with BOOST_GRAPH_CHORDAL_SEPARATE_COMPILATION.

#define BOOST_GRAPH_CHORDAL_SOURCE
#include <boost/graph/chordal.hpp>
