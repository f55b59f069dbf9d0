// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_text.hpp>
#include <boost/graph/chordal/io/gml.hpp>
#include <boost/graph/chordal/io/graph6.hpp>
#include <boost/graph/chordal/io/pajek.hpp>
#include <boost/graph/chordal/io/sif.hpp>
#include <boost/graph/chordal/io/tgf.hpp>

BOOST_AUTO_TEST_SUITE(io_drawings)

BOOST_AUTO_TEST_CASE(graph6_gives_the_examples_of_its_definition)
{
    const auto read = reading::with(boost::read_graph6_graph);
    read.gives("DQc", "5: 0-2 1-3 0-4 3-4");
    read.gives(">>sparse6<<:Fa@x^\r\n", "7: 0-1 0-2 1-2 5-6");
    read.gives("&DI?AO?", "5: 0-2 0-4 3-1 3-4");
    read.gives(":~B?x", "12345:");
    read.gives("?", "0:");
    read.refuses("DQ", 1, "takes 2 characters after its size, but this has 1");
    read.refuses("DQc\nDQc\n", 2, "second graph");
    read.refuses("DQ1", 1, "from '?' to '~'");
    read.refuses(":~~~~~~~~", 1, "fixed limit");
    read.refuses(":F~~~~", 1, "past the 7 declared");
}

BOOST_AUTO_TEST_CASE(gml_gives_labels_where_they_differ)
{
    const auto read = reading::with(boost::read_gml_graph);
    read.gives("Creator \"x ] y\"\n# z\ngraph\n[ directed 1 edge [ target 7 source -1 graphics [ "
               "source 5 ] ]\n"
               "node [ id 7 label \"R&amp;D &#233;&x\" LabelGraphics [ label \"no\" ] ] node[id "
               "-1] node [ id 2 name \"c\" ] ]",
        "3: -1-R&D \xC3\xA9&x");
    read.gives("graph [ node [ id \"a\" label \"x\" ]\nnode [ id \"b\" label \"x\" ] edge [ source "
               "\"a\" target \"b\" ] ]",
        "2: a-b !2");
    read.refuses("graph [ node [ id 1 ]\nnode [ id 1 ] ]", 2, "second node has the id");
    read.refuses("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", 2, "does not declare");
    read.refuses("graph [\nedge [ source 1 ] ]", 2, "lacks");
    read.refuses("graph [ node [ id 1 ]\n", 1, "ends before the ']'");
    read.refuses("graph [ ]\ngraph [ ]", 2, "second graph");
    read.refuses("graph [ node [ id ] ]", 1, "expected a value");
    read.gives(
        "graph [ " + reading::repeated("a [ ", 50000) + reading::repeated("] ", 50001), "0:");
}

BOOST_AUTO_TEST_CASE(pajek_gives_every_kind_of_link)
{
    const auto read = reading::with(boost::read_pajek_graph);
    read.gives("% x\n*Network n\n*vertices 4\n3 \"c d\" 0.1 0.2\n1 a\n*Arcs :1 \"r\"\n1 2 0.5 c "
               "Red\n*Edges\n2: 3 4\n"
               "*Arcslist\n1 3 -4\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        "4: a-2 c d-4 a-c d a-4");
    read.gives("*Vertices 2\n*Matrix\n0 0.5\n0 0\n", "2: 1-2");
    read.gives("*Vertices 3 1\n*Matrix\n0 1\n", "3: 1-3");
    read.gives("*Vertices 2\n0 \"a\"\n1 \"a \"b\"\"\n*Edges\n0 1\n1 a\n", "2: a-a \"b\" a \"b\"-a");
    read.gives("*Vertices 2\n1 x\n2 x\n*Edges\n1 2\n", "2: 1-2 !3");
    read.gives("*Vertices 2\n1 x\n", "2: !2");
    read.refuses("*Vertices 2\n*Edges\n1 3\n", 3, "does not declare");
    read.refuses("*Vertices 2\n*Edges\n1\n", 3, "expected a vertex");
    read.refuses("*Vertices 3\n4 a\n", 2, "out of range");
    read.refuses("*Vertices 2\n*Matrix\n0 1 1\n", 3, "after 3 of its 4");
    read.refuses("*Vertices 2\n*Edges\n*Vertices 2\n", 3, "second network");
    read.refuses("*Vertices 99000000\n", 1, "max_implied_vertices");
}

BOOST_AUTO_TEST_CASE(titles_entities_and_empty_graphs_are_known)
{
    const auto read = reading::with(boost::read_any_text_graph);
    read.gives("A ring\n\n2 of 3\n*Vertices 2\n*Edges\n1 2\n", "2: 1-2");
    read.gives("graph []", "0:");
    read.gives("graph [ node [ id 1 label \"&uuml;&Omega;&yuml;\" ] node [ id 2 label "
               "\"&euro;&x;\" ] edge [ source 1 target 2 ] ]",
        "2: \xC3\xBC\xCE\xA9\xC3\xBF-\xE2\x82\xAC&x;");
}

BOOST_AUTO_TEST_CASE(sif_parts_at_tabs_if_it_has_any)
{
    const auto read = reading::with(boost::read_sif_graph);
    read.gives("a pp b c\t\nd\n", "4: a-b a-c");
    read.gives("lone one\na b\tgoes with\tc\n", "3: a b-c");
    read.gives("#source type target\n# a pp b\na pp #4 # x\n#4 pd 1,2-diol\n%5 pp a\n",
        "4: a-#4 #4-1,2-diol %5-a");
    read.gives("\"a b\" pp (0, 1) \"c\n", "3: a b-(0, 1) a b-\"c");
    read.gives("a\t\tb\nb\t\tpp\t\tc\n", "3: a-b b-c");
    read.refuses("a pp b\nb pp\n", 2, "found 'b pp'");
}

BOOST_AUTO_TEST_CASE(tgf_gives_labels_where_they_differ)
{
    const auto read = reading::with(boost::read_tgf_graph);
    read.gives("1 First one\n2\n3\tc\n#\n1 2 a label\n\n3 1\n", "3: First one-2 c-First one");
    read.gives("1 x\n2 x\n#\n1 2\n", "2: 1-2 !2");
    read.gives("1 x\n", "1: !1");
    read.refuses("1 x\n#\n1 2\n", 3, "does not declare");
    read.refuses("1 x\n#\n1\n", 3, "two nodes");
}

BOOST_AUTO_TEST_SUITE_END()
