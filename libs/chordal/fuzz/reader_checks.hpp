// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FUZZ_READER_CHECKS_HPP
#define BOOST_GRAPH_CHORDAL_FUZZ_READER_CHECKS_HPP

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <sstream>
#include <string>

#include <boost/graph/chordal/io/graph_file.hpp>

// What every reader must do with any bytes: give a sound result, or throw a read_error that is fit
// to print.

namespace fuzz
{

inline void require(bool holds, const char* claim)
{
    if (holds)
        return;
    std::fprintf(stderr, "not true: %s\n", claim);
    std::abort();
}

inline void check_note(const boost::read_note& note)
{
    require(!note.text.empty() && boost::printable_label(note.text) == note.text,
        "a message is printable");
}

inline void check_labels(const boost::label_list& labels)
{
    std::set<std::string> seen;
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels[v];
        require(seen.insert(label).second, "labels differ");
        const auto replacements = [](const std::string& text)
        { return text.find("\xEF\xBF\xBD") != std::string::npos; };
        require(replacements(label) || !replacements(boost::printable_label(label)),
            "labels are UTF-8");
    }
}

inline void check_graph(const boost::graph_file& file)
{
    check_labels(file.labels);
    for (const boost::file_edge& e : file.edges)
        require(
            e.first < file.labels.size() && e.second < file.labels.size(), "edges join vertices");
}

template <typename Sets>
void check_sets(const Sets& sets, std::size_t num_vertices)
{
    for (const auto& members : sets)
    {
        const std::set<boost::file_vertex> distinct(members.begin(), members.end());
        require(distinct.size() == members.size(), "a set holds each vertex once");
        require(distinct.empty() || *distinct.rbegin() < num_vertices, "a set holds vertices");
    }
}

inline void check_hypergraph(const boost::hypergraph_file& file)
{
    check_labels(file.labels);
    check_sets(file.hyperedges, file.labels.size());
    require(file.hyperedge_names.size() == file.hyperedges.size(), "each hyperedge has a name");
}

/// Limits so low that the fuzzer reaches them.
inline boost::read_options small_limits()
{
    boost::read_options options;
    options.max_vertices = 500;
    options.max_label_length = 200;
    options.max_bytes = 20000;
    options.max_implied_edges = 300;
    return options;
}

template <typename Read, typename Check>
int try_reader(const std::uint8_t* data, std::size_t size, Read read, Check check,
    const boost::read_options& options = small_limits())
{
    std::istringstream in(std::string(data, data + size));
    try
    {
        check(read(in, options));
    }
    catch (const boost::read_error& error)
    {
        check_note(error.cause());
    }
    return 0;
}

} // namespace fuzz

#endif // BOOST_GRAPH_CHORDAL_FUZZ_READER_CHECKS_HPP
