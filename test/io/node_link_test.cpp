// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_text.hpp>

#include <string>

BOOST_AUTO_TEST_SUITE(io_node_link)

BOOST_AUTO_TEST_CASE(ids_may_be_any_value)
{
    const auto read = reading::with(boost::read_any_text_graph);
    read.gives(
        R"({"directed": false, "graph": {"nodes": [1], "x": NaN}, "nodes": [{"w": {"id": 9}, "id": "a\"\u00e9"}, {"id": -1.5}, {"id": 7}],
        "edges": [{"target": -1.5, "key": 0, "source": "a\"\u00E9"}]})",
        "3: a\"\xC3\xA9--1.5");
    read.gives(
        R"({"links": [{"source": [0,["x"]], "target": 2.0}], "nodes": [{"id": [ 0, [ "x" ] ]}, {"id": 2}]})",
        "2: [0, [\"x\"]]-2");
    read.gives(R"({"nodes": [{"id": 1}, {"id": "1"}], "links": [{"source": "1", "target": 1}]})",
        "2: \"1\"-1 !1");
    read.gives("// x\n{\"nodes\": [], \"links\": []}", "0:");
    read.gives(R"({"nodes": [{"id": "\udc00"}, {"id": "\udc01"}], "edges": []})", "2:");
}

BOOST_AUTO_TEST_CASE(links_may_give_the_places_of_named_nodes)
{
    const auto read = reading::with(boost::read_any_text_graph);
    read.gives(
        R"({"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": 1, "target": 0}]})",
        "2: y-x !0");
    read.gives(R"({"nodes": [{"id": 1, "name": "x"}, {"id": 0}], "links": [{"from": 1, "to": 0}]})",
        "2: 1-0");
    read.gives(R"({"nodes": [{}, {}], "links": [{"source": 1, "target": 0}]})", "2: 1-0");
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    const auto read = reading::with(boost::read_node_link_graph);
    const std::string start = "{\"nodes\": [{\"id\": 5}],\n";
    read.refuses(start + R"("links": [{"source": 5, "target": 0}]})", 2, "does not declare");
    read.refuses(start + R"("links": [{"source": 5}]})", 2, "lacks its");
    read.refuses(start + R"("links": []} {})", 2, "its one JSON value");
    read.refuses(start + R"("x": [1, {"a": 2]], "links": []})", 2, "',' or '}'");
    read.refuses(start + R"("x": "\q", "links": []})", 2, "an escape");
    read.refuses(start + R"("x": yes, "links": []})", 2, "a JSON value");
    read.refuses(start + R"("adjacency": [[]]})", 0, "not in node-link form");
    read.refuses(start + "\"x\": " + std::string(200000, '['), 2, "the file ends before");
    read.refuses(R"({"nodes": [{"id": 1}, {"id": 1}]})", 1, "a second node has the id");
}

BOOST_AUTO_TEST_CASE(no_cut_is_read_as_a_graph)
{
    const std::string text =
        R"({"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "a", "target": "b"}]})";
    for (std::size_t size = text.find("\"id\""); size < text.size(); ++size)
        BOOST_CHECK_THROW(
            reading::with(boost::read_any_text_graph)(text.substr(0, size)), boost::read_error);
}

BOOST_AUTO_TEST_SUITE_END()
