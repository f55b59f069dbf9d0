// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DOT_HPP
#define BOOST_GRAPH_CHORDAL_IO_DOT_HPP

// Not used here, but programs have come to get it through this header.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/io/detail/dot_parser.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/graph/chordal/io/write_dot.hpp>

#include <istream>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline graph_file parse_dot(string_view text, const read_options& options)
{
    return dot_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads a DOT graph or digraph. The labels are the names of the nodes, not their `label`
/// attributes. Throws read_error.
inline graph_file read_dot_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_dot, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DOT_HPP
