// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_XDSL_HPP
#define BOOST_GRAPH_CHORDAL_IO_XDSL_HPP

#include <boost/graph/chordal/io/detail/declared_variables.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/xml_scanner.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline variable_kind kind_of_xdsl_node(string_view element)
{
    if (element == "utility" || element == "mau")
        return variable_kind::utility;
    return element == "equation" ? variable_kind::continuous : variable_kind::chance;
}

/// The element's name says how the node's table is given. All kinds list states and parents alike.
inline void read_xdsl_node(xml_scanner& in, declared_variables& variables)
{
    const std::size_t line = in.line();
    const variable_kind kind = kind_of_xdsl_node(in.name());
    std::string buffer;
    const string_view id = in.label_in("id", buffer);
    std::uint64_t states = 0;
    std::string parents;
    for (const std::size_t depth = in.depth(); in.next_child(depth);)
    {
        if (in.name() == "state")
            ++states;
        else if (in.name() == "parents")
            parents = in.take_text();
    }
    variables.declare(id, kind, states, line);
    variables.open_family();
    variables.add_member(id, line);
    for (text_cursor names(parents); !names.at_end(); names.skip_space())
        variables.add_member(names.take_while([](char c) { return !is_space(c); }), line);
}

inline hypergraph_file parse_xdsl(string_view text, const read_options& options)
{
    declared_variables variables(graph_file_format::xdsl, text.size(), options);
    xml_scanner in(text);
    bool has_nodes = false;
    read_xml_root(in, "smile", "XDSL",
        [&]
        {
            while (in.next_child(1))
            {
                if (in.name() == "dynamic")
                    variables.note(in.line(),
                        "the arcs between time slices are not read: unroll the network to keep "
                        "them");
                if (in.name() != "nodes")
                    continue;
                has_nodes = true;
                while (in.next_child(2))
                    read_xdsl_node(in, variables);
            }
        });
    if (!has_nodes)
        refuse(in.last_line(), "the file holds no XDSL 'nodes' element");
    return variables.finish();
}

} // namespace io
} // namespace chordal_detail

/// Reads a Bayesian network or an influence diagram in GeNIe's XDSL, as read_bif_hypergraph does
/// BIF. The labels are the ids of the nodes. Throws read_error.
inline hypergraph_file read_xdsl_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_xdsl, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_XDSL_HPP
