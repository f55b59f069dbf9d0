// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/metis.hpp>

BOOST_AUTO_TEST_SUITE(io_metis)

BOOST_AUTO_TEST_CASE(reads_every_fmt_and_ncon)
{
    const auto read = reading::with(boost::read_metis_graph);
    for (const unsigned fmt : {0U, 1U, 10U, 11U, 100U, 101U, 110U, 111U})
    {
        const bool has_weights = fmt % 100 >= 10;
        for (std::size_t ncon = 1; ncon <= (has_weights ? 3U : 1U); ++ncon)
        {
            const std::string lead = reading::repeated("3 ", fmt / 100 + (has_weights ? ncon : 0));
            const std::string weight = fmt % 10 == 1 ? " 2" : "";
            read.gives("4 2 " + std::to_string(fmt) + (ncon > 1 ? " " + std::to_string(ncon) : "")
                    + "\n" + lead + "3" + weight + "\n" + lead + "\n% x\n" + lead + "1" + weight
                    + " 4" + weight + "\n" + lead + "3" + weight + "\n",
                "4: 1-3 3-4");
        }
    }
    read.gives("2 1 001\n2 9\n1 9\n", "2: 1-2");
}

BOOST_AUTO_TEST_CASE(empty_lines_are_isolated_vertices_where_vertices_lack_lines)
{
    const auto read = reading::with(boost::read_metis_graph);
    read.gives("4 1\n\n3\n2\n\n", "4: 2-3");
    read.gives("4 1\n\n3\n2", "4: 2-3");
    read.gives("\n2 1\n\n2\n  \n1\n\n\n", "2: 1-2");
    read.gives("4 1\n2\n1\n", "4: 1-2 !3");
    read.gives("0 0\n", "0:");
    read.gives("2 2\n1 2\n1\n", "2: 1-1 1-2");
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    const auto read = reading::with(boost::read_metis_graph);
    read.refuses("3 2\n2\n1 4\n2\n", 3, "vertex 4 is out of range");
    read.refuses("3 2\n2\n1 3\n", 3, "ends after 2 of its 3 declared vertices");
    read.refuses("2 1\n2\n1\n1\n", 4, "more than its 2");
    read.refuses("3 1\n2\n1 3\n2\n", 1, "declares 1 edges, but the file lists 2");
    read.refuses("3 2\n2 3\n1\n2\n", 2, "vertex 1 lists 3 as a neighbour, but 3 does not list 1");
    read.refuses("3 2\n2\n1\n1 2\n", 4, "vertex 3 lists 1");
    read.refuses("2 1 1\n2\n1 1\n", 2, "an edge weight");
    read.refuses("2 1 2\n", 1, "fmt code 2");
    read.refuses("2 1 1 2\n", 1, "fmt code has none");
    read.refuses("% x\n", 1, "ends before");
}

BOOST_AUTO_TEST_SUITE_END()
