// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_ANY_FORMAT_HPP
#define BOOST_GRAPH_CHORDAL_IO_ANY_FORMAT_HPP

#include <boost/graph/chordal/io/any_text.hpp>
#include <boost/graph/chordal/io/detail/decompress.hpp>

#include <istream>
#include <vector>

namespace boost
{

/// Reads a graph in `options.format`, or else in the format that the content shows. A model
/// gives its two_section. Like each read_any function, it takes plain text, gzip, bzip2 or
/// xz, throws read_error, and needs linking with Boost.Iostreams.
inline graph_file read_any_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(
        chordal_detail::io::parse_any_graph, in, options, chordal_detail::io::read_any_text);
}

/// Reads a hypergraph in `options.format`, or else in the format that the content shows.
inline hypergraph_file read_any_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(
        chordal_detail::io::parse_any_hypergraph, in, options, chordal_detail::io::read_any_text);
}

/// Reads the pattern of a matrix of any shape. A graph gives its adjacency matrix, and a hypergraph
/// a row for each hyperedge and a column for each vertex.
inline matrix_file read_any_matrix(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(
        chordal_detail::io::parse_any_matrix, in, options, chordal_detail::io::read_any_text);
}

/// read_any_graph, but a matrix that is not square gives its pattern and is not refused.
inline graph_or_matrix_file read_any_graph_or_matrix(
    std::istream& in, const read_options& options = {})
{
    graph_or_matrix_file file =
        chordal_detail::io::read_with(chordal_detail::io::parse_any_graph_or_matrix, in, options,
            chordal_detail::io::read_any_text);
    (file.matrix ? file.matrix->report : file.graph.report) = file.report;
    return file;
}

/// Reads an einsum. Any other hypergraph gives a tensor for each hyperedge and no output, with its
/// state counts as the sizes.
inline tensor_network_file read_any_tensor_network(
    std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_any_tensor_network, in, options,
        chordal_detail::io::read_any_text);
}

/// read_pace_td for a file that may be compressed.
inline td_file read_any_td(std::istream& in, const read_options& options = {})
{
    file_report unused;
    return chordal_detail::io::parse_pace_td(
        chordal_detail::io::read_any_text(in, options, unused), options);
}

/// read_vertex_order for a file that may be compressed.
inline std::vector<file_vertex> read_any_vertex_order(
    std::istream& in, const label_list& labels, const read_options& options = {})
{
    file_report unused;
    return chordal_detail::io::parse_vertex_order(
        chordal_detail::io::read_any_text(in, options, unused), labels);
}

/// read_vertex_list for a file that may be compressed.
inline std::vector<file_vertex> read_any_vertex_list(
    std::istream& in, const label_list& labels, const read_options& options = {})
{
    file_report unused;
    return chordal_detail::io::parse_vertex_list(
        chordal_detail::io::read_any_text(in, options, unused), labels);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_ANY_FORMAT_HPP
