// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FUZZ_READER_CHECKS_HPP
#define BOOST_GRAPH_CHORDAL_FUZZ_READER_CHECKS_HPP

#include <boost/graph/chordal/io/graph_file.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <sstream>
#include <string>
#include <vector>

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

template <class File>
void check_text(const File& file)
{
    check_labels(file.labels);
    for (const boost::read_note& note : file.report.notes)
        check_note(note);
}

template <class File>
void check_vertices(const File& file)
{
    check_text(file);
    const std::vector<std::uint64_t>& counts = file.state_counts;
    require(counts.empty()
            || (counts.size() == file.labels.size()
                && std::count(counts.begin(), counts.end(), 0U) == 0),
        "each vertex has states, or none has");
}

inline void check(const boost::graph_file& file)
{
    check_vertices(file);
    for (const boost::file_edge& e : file.edges)
        require(
            e.first < file.labels.size() && e.second < file.labels.size(), "edges join vertices");
}

template <class Sets>
void check_sets(const Sets& sets, std::size_t num_vertices)
{
    for (const auto& members : sets)
    {
        const std::set<boost::file_vertex> distinct(members.begin(), members.end());
        require(distinct.size() == members.size(), "a set holds each vertex once");
        require(distinct.empty() || *distinct.rbegin() < num_vertices, "a set holds vertices");
    }
}

inline void check(const boost::hypergraph_file& file)
{
    check_vertices(file);
    check_sets(file.hyperedges, file.labels.size());
    require(file.hyperedge_names.size() == file.hyperedges.size(), "each hyperedge has a name");
}

inline bool all_below(const std::vector<boost::file_vertex>& numbers, std::size_t bound)
{
    return numbers.empty() || *std::max_element(numbers.begin(), numbers.end()) < bound;
}

inline void check(const boost::matrix_file& file)
{
    check_text(file);
    require(file.offsets.size() == file.labels.size() + 1 && file.offsets.front() == 0
            && file.offsets.back() == file.indices.size()
            && std::is_sorted(file.offsets.begin(), file.offsets.end()),
        "the offsets divide the indices");
    require(all_below(file.indices, file.rows), "the indices are rows");
}

inline void check(const boost::tensor_network_file& file)
{
    check_text(file);
    require(file.sizes.size() == file.labels.size()
            && std::count(file.sizes.begin(), file.sizes.end(), 0U) == 0,
        "each index has a size");
    for (const std::vector<boost::file_vertex>& tensor : file.tensors)
        require(all_below(tensor, file.labels.size()), "a tensor holds indices");
    require(all_below(file.output, file.labels.size()), "the output holds indices");
}

template <class Decomposition>
void check(const Decomposition& td)
{
    check_sets(td.bags, td.num_vertices);
    for (const auto& link : td.links)
        require(link.first < td.bags.size() && link.second < td.bags.size(), "links join bags");
}

/// Limits so low that the fuzzer reaches them. The `size` of the input picks the other options.
inline boost::read_options options_for(std::size_t size)
{
    boost::read_options options;
    options.max_vertices = 500;
    options.max_label_length = 200;
    options.max_bytes = 20000;
    options.max_implied_edges = 300;
    options.two_section = size % 2 == 0;
    options.incidence = size % 5 == 0;
    if (size % 7 == 0)
        options.sizes = {{"a", size % 3}, {"b", 2}};
    const std::vector<const char*> names{"", "", "", "a.graph", "a.hgr", "a.hg", "a.mtx", "a.csv",
        "a.gr", "a.adjlist", "a.sif", "a.tgf", "a.bif", "a.uai", "a.dat-s", "a.g6", "a.cnf",
        "a.wcnf", "a.einsum", "", "", "", ""};
    options.file_name = names[size % names.size()];
    if (size % 11 == 0)
        options.header_rows = size % 3;
    if (size % 13 == 0)
        options.columns = {{"3", size % 2 == 0 ? "1" : "a"}};
    if (size % 19 == 0)
        options.separator = " ,\t"[size % 3];
    return options;
}

template <class Read>
void try_reading(const std::string& bytes, Read read)
{
    std::istringstream in(bytes);
    try
    {
        read(in, options_for(bytes.size()));
    }
    catch (const boost::read_error& error)
    {
        check_note(error.cause());
    }
}

template <class File>
void try_reader(File (*read)(std::istream&, const boost::read_options&), const std::string& bytes)
{
    try_reading(bytes,
        [&](std::istream& in, const boost::read_options& options) { check(read(in, options)); });
}

/// For a reader of the labels of a given graph.
template <class List>
void try_reader(List (*read)(std::istream&, const boost::label_list&, const boost::read_options&),
    const std::string& bytes)
{
    boost::label_list labels;
    for (const char* label : {"1", "01", "a b", "#"})
        labels.push_back(label);
    try_reading(bytes,
        [&](std::istream& in, const boost::read_options& options)
        { check_sets(std::vector<List>{read(in, labels, options)}, labels.size()); });
}

} // namespace fuzz

#endif // BOOST_GRAPH_CHORDAL_FUZZ_READER_CHECKS_HPP
