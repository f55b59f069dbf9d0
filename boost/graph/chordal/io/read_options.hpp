// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_READ_OPTIONS_HPP
#define BOOST_GRAPH_CHORDAL_IO_READ_OPTIONS_HPP

#include <boost/optional/optional.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost
{

enum class graph_file_format
{
    automatic,
    pace,
    dimacs,
    matrix_market,
    metis,
    edge_list,
    graphml,
    dot,
    hyperbench,
    hmetis,
    bif,
    uai,
    cnf,
    sdpa,
    pace_htd,
    pace_hs,
    adjacency_matrix,
    adjacency_list,
    graph6,
    gml,
    pajek,
    sif,
    tgf,
    /// An edge list, a matrix or adjacency lists, whichever the content shows. Like `automatic`, it
    /// is never reported.
    any_table,
    einsum,
    node_link,
    rutherford_boeing,
    hugin,
    xmlbif,
    xdsl
};

namespace chordal_detail
{

struct format_names
{
    const char* word;
    const char* name;
};

/// In the order of graph_file_format.
inline const auto& all_format_names()
{
    static const format_names names[] = {{"automatic", "automatic"}, {"pace", "PACE"},
        {"dimacs", "DIMACS"}, {"mtx", "Matrix Market"}, {"metis", "METIS"}, {"edges", "edge list"},
        {"graphml", "GraphML"}, {"dot", "DOT"}, {"hyperbench", "HyperBench"}, {"hgr", "hMETIS"},
        {"bif", "BIF"}, {"uai", "UAI"}, {"cnf", "DIMACS CNF"}, {"sdpa", "SDPA"},
        {"htd", "PACE 2019 hypergraph"}, {"hs", "PACE 2025 hypergraph"},
        {"matrix", "adjacency matrix"}, {"adjacency", "adjacency lists"},
        {"graph6", "graph6 or sparse6"}, {"gml", "GML"}, {"pajek", "Pajek"}, {"sif", "SIF"},
        {"tgf", "TGF"}, {"table", "table"}, {"einsum", "einsum"}, {"node-link", "node-link JSON"},
        {"rb", "Rutherford-Boeing"}, {"hugin", "Hugin NET"}, {"xmlbif", "XMLBIF"},
        {"xdsl", "XDSL"}};
    return names;
}

} // namespace chordal_detail

/// The name by which people know `format`.
inline const char* graph_file_format_name(graph_file_format format)
{
    return chordal_detail::all_format_names()[static_cast<std::size_t>(format)].name;
}

/// The short word that stands for `format` in an option, such as "mtx".
inline const char* graph_file_format_word(graph_file_format format)
{
    return chordal_detail::all_format_names()[static_cast<std::size_t>(format)].word;
}

/// The format for which `word` stands, if any does.
inline optional<graph_file_format> graph_file_format_named(const std::string& word)
{
    int number = 0;
    for (const chordal_detail::format_names& names : chordal_detail::all_format_names())
    {
        if (word == names.word)
            return static_cast<graph_file_format>(number);
        ++number;
    }
    return {};
}

constexpr std::uint64_t usual_implied_vertices = 2000000;

/// What the caller knows about a file, and how large it may be.
struct read_options
{
    /// For read_any_graph and read_any_hypergraph: the format, where it is known.
    graph_file_format format = graph_file_format::automatic;
    /// Its extension breaks a tie between two formats. The file is never opened by this name.
    std::string file_name;
    /// What parts the columns of an edge list: ' ' for any run of blanks, 0 to find out.
    char separator = 0;
    /// How many rows stand above the edges of an edge list, comments and empty rows apart.
    optional<std::size_t> header_rows;

    std::uint64_t max_vertices = 100000000;
    std::uint64_t max_label_length = 65536;
    /// Bounds the input both before and after decompression.
    std::uint64_t max_bytes = std::uint64_t{1} << 31U;
    /// Bounds the edges that a file stands for without listing them: those of DOT statements such
    /// as `{a b} -- {c d}`, and those of a two-section beyond 16 for each member of a hyperedge.
    std::uint64_t max_implied_edges = 5000000;
    /// Bounds the vertices that a file declares beyond one for each of its bytes. If it is not set,
    /// `usual_implied_vertices` holds where a reader takes memory for them, and no bound elsewhere.
    optional<std::uint64_t> max_implied_vertices{};

    /// The two columns of an edge list that hold the vertices, each by its heading or by its number
    /// from 1. Empty to find out.
    std::array<std::string, 2> columns{};
    /// Whether read_any_graph takes a file of hyperedges as its two-section, or refuses it. It
    /// always gives the graph of a model: a probabilistic network, a formula or an einsum.
    bool two_section = false;
    /// Whether read_any_graph takes any file of hyperedges as its incidence graph instead.
    bool incidence = false;
    /// The size of each index of an einsum, by its label. They override those in the file.
    std::map<std::string, std::uint64_t> sizes{};
};

/// Something that a reader found or assumed.
struct read_note
{
    /// From 1, or 0 where the note is about the whole file.
    std::size_t line = 0;
    std::string text;
    /// The member of read_options that settles the matter, if there is one, and a value for it.
    std::string option;
    std::string value;
};

/// A file that cannot be read.
class read_error : public std::runtime_error
{
public:
    explicit read_error(read_note cause)
        : std::runtime_error(describe(cause)),
          m_cause(std::make_shared<const read_note>(std::move(cause)))
    {
    }

    const read_note& cause() const noexcept { return *m_cause; }

private:
    static std::string describe(const read_note& cause)
    {
        std::string text = cause.line == 0 ? "" : "line " + std::to_string(cause.line) + ": ";
        text += cause.text;
        return cause.option.empty() ? text : text + " (see read_options::" + cause.option + ")";
    }

    // Shared, so that copying the exception cannot throw.
    std::shared_ptr<const read_note> m_cause;
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_READ_OPTIONS_HPP
