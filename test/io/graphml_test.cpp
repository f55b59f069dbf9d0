// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/graphml.hpp>

BOOST_AUTO_TEST_SUITE(io_graphml)

namespace
{
std::string document(const std::string& members)
{
    return "<?xml version='1.0'?>\n<graphml><graph edgedefault='directed'>\n" + members
        + "</graph></graphml>\n";
}
} // namespace

BOOST_AUTO_TEST_CASE(the_ids_are_the_labels)
{
    const auto read = reading::with(boost::read_graphml_graph);
    read.gives(
        document("<edge source='7' target='007'/><node id='007'/><node id='7'/><node id='x'/>"),
        "3: 7-007");
    read.gives(document("<node id=' a  &lt;&amp;\"&#233;>'/><node id=\"'\"/>"
                        "<edge source=' a  &#60;&amp;&quot;\xC3\xA9&gt;' target='&apos;'/>"),
        "2:  a  <&\"\xC3\xA9>-'");
    read.gives("<graphml><graph/></graphml>", "0:");
    read.gives(
        document("<node id='a'/><edge source='a' target='&b;'/><node id='&b;'/>"), "2: a-&b;");
}

BOOST_AUTO_TEST_CASE(reads_what_editors_write)
{
    const auto read = reading::with(boost::read_graphml_graph);
    read.gives(
        document(
            "<node id='a'><graph><node id='a::b'/><edge source='a::b' target='c'/></graph></node>"
            "<node id='c'><port name='p'/></node><edge source='a' target='c' directed='false'/>"),
        "3: a::b-c a-c");
    read.gives(
        document("<!-- <node id='x'/> --><node id='a'><data key='unknown'><![CDATA[</node>]]>"
                 "<y:Shape><node id='y'/></y:Shape></data></node>"),
        "1:");
    read.gives(
        "<!DOCTYPE graphml SYSTEM 'graphml.dtd'><g:graphml><key id='r' for='graphml' y:type='x'/>"
        "<g:graph><g:node id='a'/></g:graph></g:graphml>",
        "1:");
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    auto read = reading::with(boost::read_graphml_graph);
    read.refuses(document("<node id='a'/>\n<edge source='a' target='b'/>"), 4, "does not declare");
    read.refuses(document("<node id='a'/>\n<node id='&#97;'/>"), 4, "a second node has the id 'a'");
    read.refuses(document("<node/>"), 3, "has no 'id'");
    read.refuses(document("<node id=a/>"), 3, "a value in quotes");
    read.refuses(document("<node id='&#xD800;'/>"), 3, "no character");
    read.refuses(document("<node id='a'>"), 3, "does not match 'node'");
    read.refuses(document("<node id='a'><node id='b'/></node>"), 3, "directly in a graph");
    read.refuses(document("<hyperedge/>"), 3, "'hyperedge' is not supported");
    read.refuses(document("</graph><graph>"), 3, "second graph");
    read.refuses(document(reading::repeated("<a>", 100000)), 3, "nesting");
    read.refuses("<graphml><graph>\n<node id='a'/>\n", 2, "ends inside the element 'graph'");
    read.refuses("<!DOCTYPE x [<!ENTITY a 'b'>]><graphml/>", 1, "entity");
    read.refuses("<gexf/>", 1, "not GraphML");
    read.refuses("<graphml/>", 1, "no GraphML 'graph'");
    read.options.max_label_length = 2;
    read.refuses(document("<node id='abc'/>"), 3, "max_label_length");
}

BOOST_AUTO_TEST_CASE(follows_the_declared_encoding)
{
    const auto read = reading::with(boost::read_graphml_graph);
    const auto in = [](const std::string& encoding, const std::string& id)
    {
        return "<?xml version='1.0' encoding='" + encoding
            + "'?>\n<graphml><desc>\xE0</desc><graph><node id='" + id + "'/><edge source='" + id
            + "' target='" + id + "'/></graph></graphml>";
    };
    read.gives(in("ISO-8859-2", "\xA3"), "1: \xC5\x81-\xC5\x81");
    read.gives(in("windows-1251", "\xC6"), "1: \xD0\x96-\xD0\x96");
    read.gives(in("iso-8859-1", "\xE9"), "1: \xC3\xA9-\xC3\xA9");
    read.gives(in("Shift_JIS", "a"), "1: a-a");
    read.refuses(in("Shift_JIS", "\x82\xA0"), 2, "declared encoding 'Shift_JIS'");
}

BOOST_AUTO_TEST_SUITE_END()
