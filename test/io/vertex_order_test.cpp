// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/vertex_order.hpp>

#include <vector>

BOOST_AUTO_TEST_SUITE(io_vertex_order)

namespace
{
std::vector<boost::file_vertex> read_order(std::istream& in, const boost::read_options& options)
{
    boost::label_list labels;
    for (const char* label : {"7", "007", "New York", "#1"})
        labels.push_back(label);
    return boost::read_vertex_order(in, labels, options);
}
} // namespace

BOOST_AUTO_TEST_CASE(reads_lines_and_rows)
{
    const auto read = reading::with(read_order);
    const std::vector<boost::file_vertex> expected{3, 2, 1, 0};
    for (const char* text : {"#1\nNew York\n007\n7\n", "# first\n\n#1, New York\r\n007 7",
             "#1 \"New York\" 007 7", "%x\n#1;New York;;007;7;"})
        BOOST_CHECK_MESSAGE(read(text) == expected, text);
}

BOOST_AUTO_TEST_CASE(refuses_what_is_no_permutation)
{
    const auto read = reading::with(read_order);
    read.refuses("7\n007 07\n", 2, "no vertex '07'");
    read.refuses("7\n007\n7\n", 3, "already listed on line 1");
    read.refuses("7\n007\n#1\n", 3, "lacks is 'New York'");
}

BOOST_AUTO_TEST_SUITE_END()
