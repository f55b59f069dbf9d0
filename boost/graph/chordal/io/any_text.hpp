// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_ANY_TEXT_HPP
#define BOOST_GRAPH_CHORDAL_IO_ANY_TEXT_HPP

#include <boost/graph/chordal/io/adjacency_list.hpp>
#include <boost/graph/chordal/io/adjacency_matrix.hpp>
#include <boost/graph/chordal/io/bif.hpp>
#include <boost/graph/chordal/io/cnf.hpp>
#include <boost/graph/chordal/io/detail/guess/format_marks.hpp>
#include <boost/graph/chordal/io/detail/guess/unmarked_formats.hpp>
#include <boost/graph/chordal/io/dimacs.hpp>
#include <boost/graph/chordal/io/dot.hpp>
#include <boost/graph/chordal/io/edge_list.hpp>
#include <boost/graph/chordal/io/einsum.hpp>
#include <boost/graph/chordal/io/gml.hpp>
#include <boost/graph/chordal/io/graph6.hpp>
#include <boost/graph/chordal/io/graphml.hpp>
#include <boost/graph/chordal/io/hmetis.hpp>
#include <boost/graph/chordal/io/hugin.hpp>
#include <boost/graph/chordal/io/hyperbench.hpp>
#include <boost/graph/chordal/io/incidence_graph.hpp>
#include <boost/graph/chordal/io/matrix_market.hpp>
#include <boost/graph/chordal/io/metis.hpp>
#include <boost/graph/chordal/io/node_link.hpp>
#include <boost/graph/chordal/io/pace.hpp>
#include <boost/graph/chordal/io/pace_hypergraph.hpp>
#include <boost/graph/chordal/io/pajek.hpp>
#include <boost/graph/chordal/io/rutherford_boeing.hpp>
#include <boost/graph/chordal/io/sdpa.hpp>
#include <boost/graph/chordal/io/sif.hpp>
#include <boost/graph/chordal/io/tgf.hpp>
#include <boost/graph/chordal/io/two_section.hpp>
#include <boost/graph/chordal/io/uai.hpp>
#include <boost/graph/chordal/io/vertex_order.hpp>
#include <boost/graph/chordal/io/xdsl.hpp>
#include <boost/graph/chordal/io/xmlbif.hpp>

#include <istream>
#include <string>
#include <utility>

// Reads a file of any format, and needs nothing linked. any_format.hpp adds decompression.

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline graph_file_format format_of(string_view text, const read_options& options)
{
    return options.format == graph_file_format::automatic
        ? marked_format(text, extension_of(options.file_name))
        : options.format;
}

using graph_parser = graph_file (*)(string_view, const read_options&);
using hypergraph_parser = hypergraph_file (*)(string_view, const read_options&);

/// Null unless `format` holds a graph.
inline graph_parser graph_parser_of(graph_file_format format)
{
    switch (format)
    {
    case graph_file_format::pace:
        return parse_pace;
    case graph_file_format::dimacs:
        return parse_dimacs;
    case graph_file_format::matrix_market:
        return parse_matrix_market;
    case graph_file_format::metis:
        return parse_metis;
    case graph_file_format::edge_list:
        return parse_edge_list;
    case graph_file_format::graphml:
        return parse_graphml;
    case graph_file_format::dot:
        return parse_dot;
    case graph_file_format::adjacency_matrix:
        return parse_adjacency_matrix;
    case graph_file_format::adjacency_list:
        return parse_adjacency_list;
    case graph_file_format::graph6:
        return parse_graph6;
    case graph_file_format::gml:
        return parse_gml;
    case graph_file_format::pajek:
        return parse_pajek;
    case graph_file_format::sif:
        return parse_sif;
    case graph_file_format::tgf:
        return parse_tgf;
    case graph_file_format::sdpa:
        return parse_sdpa;
    case graph_file_format::node_link:
        return parse_node_link;
    case graph_file_format::rutherford_boeing:
        return parse_rutherford_boeing;
    default:
        return nullptr;
    }
}

/// Null unless `format` holds a hypergraph.
inline hypergraph_parser hypergraph_parser_of(graph_file_format format)
{
    switch (format)
    {
    case graph_file_format::hyperbench:
        return parse_hyperbench;
    case graph_file_format::hmetis:
        return parse_hmetis;
    case graph_file_format::bif:
        return parse_bif;
    case graph_file_format::uai:
        return parse_uai;
    case graph_file_format::cnf:
        return parse_cnf;
    case graph_file_format::pace_htd:
        return parse_pace_htd;
    case graph_file_format::pace_hs:
        return parse_pace_hs;
    case graph_file_format::einsum:
        return parse_einsum_hypergraph;
    case graph_file_format::hugin:
        return parse_hugin;
    case graph_file_format::xmlbif:
        return parse_xmlbif;
    case graph_file_format::xdsl:
        return parse_xdsl;
    default:
        return nullptr;
    }
}

inline graph_file parse_any_graph(string_view text, const read_options& options)
{
    const graph_file_format format = format_of(text, options);
    if (format == graph_file_format::automatic || format == graph_file_format::any_table)
        return parse_unmarked_graph(text, extension_of(options.file_name), options);
    if (const graph_parser parse = graph_parser_of(format))
        return parse(text, options);
    return as_graph(hypergraph_parser_of(format)(text, options), text.size(), options);
}

inline hypergraph_file parse_any_hypergraph(string_view text, const read_options& options)
{
    const graph_file_format format = format_of(text, options);
    if (format == graph_file_format::automatic)
        return parse_unmarked_hypergraph(text, extension_of(options.file_name), options);
    if (const hypergraph_parser parse = hypergraph_parser_of(format))
        return parse(text, options);
    refuse(0,
        std::string("this is a graph (") + graph_file_format_name(format) + "), not a hypergraph");
}

/// The same options with the format that the text marks, so that it is looked for once.
inline read_options with_format_of(string_view text, read_options options)
{
    options.format = format_of(text, options);
    return options;
}

/// Empty unless `options.format` stores a matrix.
inline optional<matrix_entries> parse_stored_matrix(string_view text, const read_options& options)
{
    if (options.format == graph_file_format::matrix_market)
        return parse_matrix_market_entries(text, options, matrix_shape::any);
    if (options.format == graph_file_format::rutherford_boeing)
        return parse_boeing_entries(text, options, matrix_shape::any);
    return {};
}

inline matrix_file parse_any_matrix(string_view text, const read_options& given)
{
    const read_options options = with_format_of(text, given);
    if (optional<matrix_entries> matrix = parse_stored_matrix(text, options))
        return as_matrix(std::move(*matrix), text.size(), options);
    if (const hypergraph_parser parse = hypergraph_parser_of(options.format))
        return as_matrix(parse(text, options), text.size(), options);
    graph_file graph = parse_any_graph(text, options);
    if (!graph.report.two_section_of)
        return as_matrix(std::move(graph), text.size(), options);
    graph.report.two_section_of.reset();
    return as_matrix(hypergraph_file{std::move(graph.labels), std::move(graph.hyperedges), {},
                         std::move(graph.report)},
        text.size(), options);
}

inline graph_or_matrix_file parse_any_graph_or_matrix(string_view text, const read_options& given)
{
    const read_options options = with_format_of(text, given);
    optional<matrix_entries> matrix = parse_stored_matrix(text, options);
    graph_or_matrix_file file;
    if (matrix && matrix->rows != matrix->columns)
        file.matrix = as_matrix(std::move(*matrix), text.size(), options);
    else
        file.graph = matrix ? graph_of_matrix(std::move(*matrix)) : parse_any_graph(text, options);
    file.report = file.matrix ? file.matrix->report : file.graph.report;
    return file;
}

inline tensor_network_file parse_any_tensor_network(string_view text, const read_options& given)
{
    if (given.format == graph_file_format::automatic && json_scanner(text).at_object())
        return parse_einsum(text, given);
    const read_options options = with_format_of(text, given);
    // Subscripts need no arrow here, and hMETIS has no mark.
    line_scanner in(text);
    const bool is_numbered = in.seek_data() && is_digits(in.word()) && count_data_lines(in) > 1;
    if (options.format == graph_file_format::einsum
        || (options.format == graph_file_format::automatic && !is_numbered))
        return parse_einsum(text, options);
    return as_network(parse_any_hypergraph(text, options), text.size(), options);
}

} // namespace io
} // namespace chordal_detail

/// read_any_graph for text that is not compressed.
inline graph_file read_any_text_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_any_graph, in, options);
}

/// read_any_hypergraph for text that is not compressed.
inline hypergraph_file read_any_text_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_any_hypergraph, in, options);
}

/// read_any_matrix for text that is not compressed.
inline matrix_file read_any_text_matrix(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_any_matrix, in, options);
}

/// read_any_tensor_network for text that is not compressed.
inline tensor_network_file read_any_text_tensor_network(
    std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_any_tensor_network, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_ANY_TEXT_HPP
