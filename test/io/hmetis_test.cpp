// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/hmetis.hpp>

BOOST_AUTO_TEST_SUITE(io_hmetis)

BOOST_AUTO_TEST_CASE(reads_every_fmt)
{
    const auto read = reading::with(boost::read_hmetis_hypergraph);
    read.gives("% x\n2 4\n1 2 1\n\n3 2\n\n", "4: 1(1 2) 2(3 2)");
    read.gives("2 3 1\n9 1 2\n9\n", "3: 1(1 2) 2()");
    read.gives("1 2 10\n1 2\n7\n7\n", "2: 1(1 2)");
    read.gives("1 2 11\n9 2\n7\n7\n", "2: 1(2)");
    read.gives("3 2\n1\n\n2\n", "2: 1(1) 2() 3(2) !3");
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    const auto read = reading::with(boost::read_hmetis_hypergraph);
    read.refuses("1 2\n1 3\n", 2, "vertex 3 is out of range");
    read.refuses("999999999999 2\n1 2\n", 2, "ends after 1 of");
    read.refuses("1 2\n1\n2\n", 3, "more than its 1");
    read.refuses("1 2 10\n1 2\n7\n", 3, "vertex weights");
    read.refuses("1 2 3\n", 1, "fmt code 3");
    read.refuses("1 999999999\n1\n", 1, "max_vertices");
    read.refuses("", 0, "ends before");
}

BOOST_AUTO_TEST_SUITE_END()
