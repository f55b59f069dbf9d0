// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// build: no precompiled header

#include <boost/graph/chordal.hpp>

#include "support/all_bgl_headers.hpp"

#include "support/beside_bgl.hpp"

BOOST_AUTO_TEST_SUITE(include_before_bgl)

BOOST_AUTO_TEST_CASE(no_name_clashes)
{
    chordal_test::check_beside_bgl();
}

BOOST_AUTO_TEST_SUITE_END()
