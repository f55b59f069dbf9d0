// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/dot.hpp>

BOOST_AUTO_TEST_SUITE(io_dot)

BOOST_AUTO_TEST_CASE(reads_statements)
{
    const auto read = reading::with(boost::read_dot_graph);
    read.gives("graph {}", "0:");
    read.gives("strict DiGraph \"G\" { z -> y -> x; z -> z\n lone }", "4: z-y y-x z-z");
    read.gives("/* a -- b */ graph { // c -- d\n# e\n rankdir = LR; node [shape=box color=red; x]\n"
               "a:p:n -- b [label=<<b>--</b>>, weight=.5][k=\"]\"] }",
        "2: a-b");
    read.gives("graph { 007 -- 7; \"7\" -- -1.5; \"a \\\"b\\\"\" -- \"no\" + \"de\"; \"x\\\ny\" -- "
               "\xC3\xA9; \"\\\\\" }",
        "8: 007-7 7--1.5 a \"b\"-node xy-\xC3\xA9");
}

BOOST_AUTO_TEST_CASE(an_edge_to_a_subgraph_reaches_all_its_nodes)
{
    const auto read = reading::with(boost::read_dot_graph);
    read.gives("graph { {a b} -- {c d} }", "4: a-c a-d b-c b-d");
    read.gives("graph { a -- {b -- c {d}} -- e }", "5: b-c a-b a-c a-d b-e c-e d-e");
    read.gives("graph { subgraph s {a} subgraph s {b} -- c; {} -- d }", "4: a-c b-c");
    read.gives("graph { a, b [shape=box]; a, b -- c }", "3: a-c b-c");
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    auto read = reading::with(boost::read_dot_graph);
    read.refuses("graph {\na -- b\n", 2, "ends before a statement or '}'");
    read.refuses("graph {\na -> b }", 2, "'--' in an undirected graph");
    read.refuses("digraph {\na -> ; }", 2, "a node or a subgraph");
    read.refuses("graph {\na -- \"b\n}", 2, "quoted string");
    read.refuses("graph {\na [label=<b] }", 2, "HTML string");
    read.refuses("graph {\n2a -- b }", 2, "a name in quotes");
    read.refuses("graph {\nnode -- b }", 2, "needs quotes");
    read.refuses("graph {}\ngraph {}", 2, "its one graph");
    read.refuses("a -- b", 1, "'graph' or 'digraph'");
    read.refuses("graph " + std::string(100000, '{'), 1, "nesting");
    read.options.max_implied_edges = 8;
    read.refuses("graph { {a b c} -- {d e f} }", 1, "max_implied_edges");
}

BOOST_AUTO_TEST_SUITE_END()
