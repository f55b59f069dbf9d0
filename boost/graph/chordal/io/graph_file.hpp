// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_GRAPH_FILE_HPP
#define BOOST_GRAPH_CHORDAL_IO_GRAPH_FILE_HPP

#include <boost/graph/chordal/io/labels.hpp>
#include <boost/graph/chordal/io/read_options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace boost
{

/// A vertex of a file: its place, from 0, in the file's label_list.
using file_vertex = std::uint32_t;
using file_edge = std::pair<file_vertex, file_vertex>;

/// How a file was read.
struct file_report
{
    graph_file_format format = graph_file_format::automatic;
    /// "gzip", "bzip2", "xz" or empty.
    std::string compression;
    /// "UTF-8", "UTF-16", "UTF-32", "Windows-1252" or what a GraphML file declares. Labels are
    /// UTF-8 in every case.
    std::string encoding;
    /// What the reader had to assume. Show these to whoever supplied the file.
    std::vector<read_note> notes;
    /// Where the graph is the two-section of a hypergraph, the number of its hyperedges.
    optional<std::size_t> two_section_of{};
    /// The same for an incidence graph, whose last vertices are the hyperedges.
    optional<std::size_t> incidence_of{};
};

/// A graph as its file lists it, loops and repeated edges included. Vertices are in order of
/// number, or of first appearance in a file of labels.
struct graph_file
{
    label_list labels;
    std::vector<file_edge> edges;
    file_report report;
    /// The number of states of each vertex, at least 1. Empty unless the file gives them.
    std::vector<std::uint64_t> state_counts{};
    /// Where the graph is a two-section, the hyperedges that it was made from.
    std::vector<std::vector<file_vertex>> hyperedges{};
};

/// A hypergraph as its file lists it. No hyperedge holds a vertex twice.
struct hypergraph_file
{
    label_list labels;
    std::vector<std::vector<file_vertex>> hyperedges;
    label_list hyperedge_names;
    file_report report;
    /// The number of states of each vertex, at least 1. Empty unless the file gives them.
    std::vector<std::uint64_t> state_counts{};
};

/// The pattern of a matrix of any shape, in compressed columns. Both triangles of a symmetric
/// matrix are there. Entries may repeat, and are in no order within a column.
struct matrix_file
{
    std::size_t rows = 0;
    /// One for each column.
    label_list labels;
    /// Column `j` has the rows `indices[offsets[j]]` up to but without `indices[offsets[j + 1]]`.
    std::vector<std::size_t> offsets;
    std::vector<file_vertex> indices;
    file_report report;
};

/// A graph, or else a matrix that is not square.
struct graph_or_matrix_file
{
    /// Empty if there is a matrix.
    graph_file graph;
    optional<matrix_file> matrix;
    file_report report;
};

/// An einsum, whose indices are numbered by their place in `labels`.
struct tensor_network_file
{
    label_list labels;
    /// The indices of each tensor as listed, so a trace has one twice.
    std::vector<std::vector<file_vertex>> tensors;
    std::vector<file_vertex> output;
    /// The size of each index, at least 1.
    std::vector<std::uint64_t> sizes;
    file_report report;
};

struct dropped_edges
{
    std::size_t loops = 0;
    std::size_t repeats = 0;
};

/// Leaves each edge of the simple graph once, as (lower, higher), grouped by the lower end.
/// Takes linear time.
inline dropped_edges remove_loops_and_repeats(graph_file& file)
{
    dropped_edges dropped;
    const std::size_t n = file.labels.size();
    std::vector<std::size_t> next(n + 1, 0);
    for (const file_edge& e : file.edges)
    {
        if (e.first == e.second)
            ++dropped.loops;
        else
            ++next[std::size_t{(std::min)(e.first, e.second)} + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<file_vertex> higher(next[n]);
    // The latest lower end of each vertex, plus one.
    std::vector<file_vertex> met(n, 0);
    for (const file_edge& e : file.edges)
        if (e.first != e.second)
            higher[next[(std::min)(e.first, e.second)]++] = (std::max)(e.first, e.second);

    file.edges.clear();
    std::size_t at = 0;
    for (file_vertex u = 0; u < n; ++u)
        for (; at < next[u]; ++at)
            if (std::exchange(met[higher[at]], u + 1) != u + 1)
                file.edges.emplace_back(u, higher[at]);
    dropped.repeats = higher.size() - file.edges.size();
    return dropped;
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_GRAPH_FILE_HPP
