// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_text.hpp>

#include <cstdint>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_networks)

namespace
{

using format = boost::graph_file_format;
using state_counts = std::vector<std::uint64_t>;

struct variable
{
    std::string name;
    std::size_t states;
    std::vector<std::string> parents;
};

std::string joined(const std::vector<std::string>& names, const char* before, const char* after)
{
    std::string text;
    for (const std::string& name : names)
        text += before + name + after;
    return text;
}

std::string write_hugin(const std::vector<variable>& network, bool is_plain)
{
    std::string nodes;
    std::string potentials;
    for (const variable& v : network)
    {
        nodes += "node " + v.name + "\n{ label = \"states = (\\\"}%\"; states = ("
            + reading::repeated(is_plain ? "\"a b\"" : "[0;1.5) ", v.states) + "); }\n";
        potentials += "potential (" + v.name + (v.parents.empty() ? "" : "|")
            + joined(v.parents, " ", "") + ")\n{ data = ((0.5 0.5) % x=};\n); }\n";
    }
    return is_plain ? "net { node_size = (8 4); }\n" + nodes + potentials
                    : "% x\nclass c { inputs = (); " + potentials + nodes + "}";
}

std::string write_xmlbif(const std::vector<variable>& network, bool is_plain)
{
    std::string variables;
    std::string definitions;
    for (const variable& v : network)
    {
        variables += "<VARIABLE TYPE='nature'><NAME>\n" + v.name + " </NAME>"
            + reading::repeated(is_plain ? "<OUTCOME>x</OUTCOME>" : "<value/>", v.states)
            + "</VARIABLE>\n";
        const std::string given = joined(v.parents, "<GIVEN>", "</GIVEN>");
        definitions += is_plain
            ? "<DEFINITION><FOR>" + v.name + "</FOR>" + given + "<TABLE>1</TABLE></DEFINITION>"
            : "<PROBABILITY>" + given + "<FOR><![CDATA[" + v.name + "]]></FOR></PROBABILITY>";
    }
    return (is_plain ? "<?xml version='1.0'?><!DOCTYPE BIF [<!ELEMENT BIF (NETWORK)*>]>" : "")
        + ("<BIF><NETWORK><NAME>n</NAME>"
            + (is_plain ? variables + definitions : definitions + variables) + "</NETWORK></BIF>");
}

std::string write_xdsl(const std::vector<variable>& network, bool is_plain)
{
    const std::string element = is_plain ? "cpt" : "noisymax";
    std::string text = "<smile id='n'><nodes>";
    for (const variable& v : network)
    {
        text += "<" + element + " id='" + v.name + "'>"
            + reading::repeated("<state id='s'/>", v.states);
        text += "<parents>" + joined(v.parents, "", is_plain ? " " : "\n\t") + "</parents></"
            + element + ">\n";
    }
    return text + "</nodes><extensions><genie><node id='x'/></genie></extensions></smile>";
}

} // namespace

BOOST_AUTO_TEST_CASE(random_networks_read_back_from_each_format)
{
    std::mt19937 random(26);
    const auto read = reading::with(boost::read_any_text_hypergraph);
    for (std::size_t round = 0; round < 60; ++round)
    {
        std::vector<variable> network(1 + random() % 9);
        std::string expected = std::to_string(network.size()) + ":";
        state_counts counts;
        for (std::size_t v = 0; v < network.size(); ++v)
            network[v] = {
                (v % 2 == 0 ? "node" : "\xC3\xA9_") + std::to_string(v), 1 + random() % 4, {}};
        for (variable& child : network)
        {
            for (const variable& parent : network)
                if (&parent != &child && random() % 4 == 0)
                    child.parents.push_back(parent.name);
            expected += " " + child.name + "(" + child.name + joined(child.parents, " ", "") + ")";
            counts.push_back(child.states);
        }
        const bool is_plain = round % 2 == 0;
        for (const auto& file : {std::make_pair(format::hugin, write_hugin(network, is_plain)),
                 std::make_pair(format::xmlbif, write_xmlbif(network, is_plain)),
                 std::make_pair(format::xdsl, write_xdsl(network, is_plain))})
        {
            read.gives(file.second, expected);
            const boost::hypergraph_file found = read(file.second);
            BOOST_CHECK(found.report.format == file.first && found.state_counts == counts);
        }
    }
}

BOOST_AUTO_TEST_CASE(utilities_and_continuous_variables_have_one_state)
{
    const auto read = reading::with(boost::read_any_text_hypergraph);
    const std::string hugin =
        "net{}\ndecision d { states = (\"x\" \"y\"); }\nutility u { }\ncontinuous node c { }\n"
        "potential (u | d c) { }\npotential (c) { data = normal (0, 1); }";
    read.gives(hugin, "3: u(u d c) c(c) !4");
    const std::string xdsl = "<smile><nodes><decision id='d'><state/><state/></decision><utility "
                             "id='u'><parents>d c</parents>"
                             "</utility>\n<equation id='c'/></nodes>\n<dynamic/></smile>";
    read.gives(xdsl, "3: d(d) u(u d c) c(c) !2 !3");
    for (const std::string& text : {hugin, xdsl})
        BOOST_CHECK(read(text).state_counts == (state_counts{2, 1, 1}));
    read.gives("<BIF><NETWORK><VARIABLE TYPE='decision'><NAME>a &amp; b</NAME><OUTCOME/></VARIABLE>"
               "<VARIABLE TYPE='utility'><NAME>u</NAME></VARIABLE>"
               "<DEFINITION><FOR>u</FOR><GIVEN>a &#38; b</GIVEN></DEFINITION></NETWORK></BIF>",
        "2: u(u a & b)");
}

BOOST_AUTO_TEST_CASE(a_table_tells_how_many_unquoted_states_there_are)
{
    const auto file = reading::with(boost::read_hugin_hypergraph)(
        "node a { states = (very low high ); }\nnode b { states = (x y z); }\n"
        "potential (a) { data = (0.5 0.5); }\npotential (b | a) { data = (1 0 0 0 1 0); }");
    BOOST_CHECK(file.state_counts == (state_counts{2, 3}));
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    const auto hugin = reading::with(boost::read_hugin_hypergraph);
    const std::string a = "node a { states = (\"x\"); }\n";
    hugin.gives(a, "1: !0");
    hugin.refuses(a + a, 2, "declared twice");
    hugin.refuses(a + "potential (a | b) { }", 2, "'b' is not declared");
    hugin.refuses(a + "potential () { }", 2, "expected a node");
    hugin.refuses(a + "potential (a) { data = (1", 2, "ends before the ';'");
    hugin.refuses(a + "node b { label = \"x; }", 2, "inside a string");
    hugin.refuses(a + "node b { }", 2, "has no states");
    hugin.refuses(a + "node b { states = (x", 2, "ends the states");
    hugin.refuses("class c {\ninstance i : d () { } }", 2, "'instance' nodes are not read");
    hugin.refuses("class c { }\nclass d { }", 2, "its one class");

    const auto xmlbif = reading::with(boost::read_xmlbif_hypergraph);
    xmlbif.refuses("<BIF><NETWORK/>\n<NETWORK/></BIF>", 2, "second network");
    xmlbif.refuses("<BIF><NETWORK>\n<DEFINITION/></NETWORK></BIF>", 2, "no 'FOR'");
    xmlbif.refuses("<BIF><NETWORK>\n<VARIABLE/></NETWORK></BIF>", 2, "has no name");
    xmlbif.refuses("<BIF><NETWORK><VARIABLE>\n<NAME>a", 2, "ends inside the element 'NAME'");
    xmlbif.refuses("<BIF/>", 1, "no XMLBIF 'NETWORK'");
    xmlbif.refuses("<smile/>", 1, "not XMLBIF");

    const auto xdsl = reading::with(boost::read_xdsl_hypergraph);
    xdsl.refuses("<smile><nodes>\n<cpt/></nodes></smile>", 2, "has no 'id'");
    xdsl.refuses("<smile><nodes>\n<mau id='u'><parents>b</parents></mau></nodes></smile>", 2,
        "'b' is not declared");
    xdsl.refuses("<smile/>", 1, "no XDSL 'nodes'");
}

BOOST_AUTO_TEST_CASE(edges_that_resemble_hugin_stay_edges)
{
    reading::with(boost::read_any_text_graph)
        .gives("node net {}\nnet class {}\n", "3: node-net net-class");
}

BOOST_AUTO_TEST_SUITE_END()
