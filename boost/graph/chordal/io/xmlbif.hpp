// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_XMLBIF_HPP
#define BOOST_GRAPH_CHORDAL_IO_XMLBIF_HPP

#include <boost/graph/chordal/io/detail/declared_variables.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/xml_scanner.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline void read_xmlbif_variable(xml_scanner& in, declared_variables& variables)
{
    const std::size_t line = in.line();
    const string_view upper = in.raw_attribute("TYPE");
    const std::string type = lower_case(upper.empty() ? in.raw_attribute("type") : upper);
    std::string name;
    std::uint64_t states = 0;
    for (const std::size_t depth = in.depth(); in.next_child(depth);)
    {
        const std::string element = lower_case(in.name());
        if (element == "name")
            name = in.take_text();
        // Before version 0.3, an outcome was a value and a definition a probability.
        states += element == "outcome" || element == "value" ? 1U : 0U;
    }
    const variable_kind kind = type == "decision" ? variable_kind::decision
        : type == "utility"                       ? variable_kind::utility
                                                  : variable_kind::chance;
    variables.declare(name, kind, states, line);
}

inline void read_xmlbif_definition(xml_scanner& in, declared_variables& variables)
{
    const std::size_t line = in.line();
    // The variable may stand below its parents.
    std::vector<std::string> family(1);
    for (const std::size_t depth = in.depth(); in.next_child(depth);)
    {
        const std::string element = lower_case(in.name());
        if (element == "for" && family.front().empty())
            family.front() = in.take_text();
        else if (element == "for" || element == "given")
            family.push_back(in.take_text());
    }
    if (family.front().empty())
        refuse(line, "this definition has no 'FOR' that names its variable");
    variables.open_family();
    for (const std::string& member : family)
        variables.add_member(member, line);
}

inline void read_xmlbif_network(xml_scanner& in, declared_variables& variables)
{
    for (const std::size_t depth = in.depth(); in.next_child(depth);)
    {
        const std::string element = lower_case(in.name());
        if (element == "variable")
            read_xmlbif_variable(in, variables);
        else if (element == "definition" || element == "probability")
            read_xmlbif_definition(in, variables);
    }
}

inline hypergraph_file parse_xmlbif(string_view text, const read_options& options)
{
    declared_variables variables(graph_file_format::xmlbif, text.size(), options);
    xml_scanner in(text);
    bool has_network = false;
    read_xml_root(in, "bif", "XMLBIF",
        [&]
        {
            while (in.next_child(1))
            {
                if (lower_case(in.name()) != "network")
                    continue;
                if (std::exchange(has_network, true))
                    refuse(
                        in.line(), "the file holds a second network; only files of one are read");
                read_xmlbif_network(in, variables);
            }
        });
    if (!has_network)
        refuse(in.last_line(), "the file holds no XMLBIF 'NETWORK' element");
    return variables.finish();
}

} // namespace io
} // namespace chordal_detail

/// Reads a Bayesian network or an influence diagram in XMLBIF, as read_bif_hypergraph does BIF.
/// Throws read_error.
inline hypergraph_file read_xmlbif_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_xmlbif, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_XMLBIF_HPP
