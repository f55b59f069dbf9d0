// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// build: no precompiled header

#include "support/all_bgl_headers.hpp"

#include <boost/graph/chordal.hpp>

#include "support/beside_bgl.hpp"

#include <sstream>

BOOST_AUTO_TEST_SUITE(include_after_bgl)

BOOST_AUTO_TEST_CASE(no_name_clashes)
{
    chordal_test::check_beside_bgl();
}

// Here, because these headers of BGL are slow to compile.
BOOST_AUTO_TEST_CASE(a_tree_is_copied_and_drawn)
{
    using namespace chordal_test;
    const auto t = boost::make_tree_decomposition(set_list(5), {{1, 0}, {1, 2}, {3, 1}});
    bgl_graph copy;
    boost::copy_graph(t, copy);
    BOOST_CHECK(to_plain(copy) == plain_graph(5, {{0, 1}, {1, 2}, {1, 3}}) && num_edges(copy) == 3);

    std::ostringstream dot;
    boost::write_graphviz(dot, t);
    BOOST_CHECK_EQUAL(dot.str(), "graph G {\n0;\n1;\n2;\n3;\n4;\n0--1 ;\n1--2 ;\n1--3 ;\n}\n");
}

BOOST_AUTO_TEST_SUITE_END()
