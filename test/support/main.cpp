// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#define BOOST_TEST_MODULE boost_graph_chordal
#include <boost/test/unit_test.hpp>
