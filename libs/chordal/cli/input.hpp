// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_INPUT_HPP
#define BOOST_GRAPH_CHORDAL_CLI_INPUT_HPP

#include "request.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <boost/graph/chordal/io/graph_file.hpp>

namespace boost
{
struct td_file;
} // namespace boost

namespace cli
{

/// What is left to say about the input once its edges have gone into a graph.
struct input_facts
{
    boost::label_list labels;
    std::size_t edges = 0;
    boost::dropped_edges dropped;
    boost::label_list hyperedge_names;
    boost::file_report report;
    /// Empty unless the file gives them.
    std::vector<std::uint64_t> state_counts;
    /// Those of a two-section, if the output needs them.
    std::vector<std::vector<boost::file_vertex>> hyperedges;
};

/// Compressed columns: of a matrix, or of a graph with each edge in the column of its lower end.
struct sparse_pattern
{
    std::size_t rows = 0;
    std::vector<std::size_t> offsets;
    std::vector<boost::file_vertex> indices;

    std::size_t columns() const { return offsets.size() - 1; }
};

/// The name of a file in a message.
std::string shown_name(const std::string& path);

/// "FILE: line N: TEXT", with the option that settles the matter.
std::string describe(const std::string& path, const boost::read_note& note);

// These throw refusal.
/// There is a matrix only for `order`.
boost::graph_or_matrix_file load_graph_or_matrix(const request& asked);
boost::tensor_network_file load_tensor_network(const request& asked);
boost::hypergraph_file load_hypergraph(const request& asked);
boost::td_file load_td(const request& asked);
std::vector<boost::file_vertex> load_order(const request& asked, const boost::label_list& labels);
/// Some of `labels`, as the file at `path` lists them.
std::vector<boost::file_vertex> load_vertex_list(
    const request& asked, const std::string& path, const boost::label_list& labels);

/// Throws refusal unless `input` has the state counts that `option` needs.
void require_state_counts(
    const request& asked, const input_facts& input, const std::string& option);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_INPUT_HPP
