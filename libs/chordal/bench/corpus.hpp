// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_CORPUS_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_CORPUS_HPP

#include "graphs.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench
{

/// A real graph, with its row of the corpus's `graphs.tsv`.
struct corpus_graph
{
    std::string name;
    csr_graph graph;
    std::size_t atoms = 0;
    std::size_t largest_atom = 0;
    std::uint64_t amd_fill = 0;
};

/// The graphs in `$CHORDAL_CORPUS`, or else in `../shared/corpus`. If there is no corpus, it says
/// so and returns none.
inline std::vector<corpus_graph> corpus_graphs()
{
    const char* const given = std::getenv("CHORDAL_CORPUS");
    const std::string folder = std::string(given != nullptr ? given : "../shared/corpus") + "/";
    std::ifstream table(folder + "graphs.tsv");
    std::vector<corpus_graph> graphs;
    std::string line;
    if (!std::getline(table, line))
        std::printf("Corpus skipped: there is no %sgraphs.tsv.\n", folder.c_str());
    while (std::getline(table, line))
    {
        corpus_graph entry;
        std::string path;
        std::string unused;
        std::istringstream row(line);
        row >> path >> unused >> unused >> unused >> entry.atoms >> entry.largest_atom >> unused
            >> unused >> unused >> entry.amd_fill;
        std::ifstream in(folder + path, std::ios::binary);
        if (!row || !in)
            throw std::runtime_error("cannot read the corpus graph " + path);
        boost::read_options options;
        options.file_name = path;
        const boost::graph_file file = boost::read_any_graph(in, options);
        entry.name = path.substr(path.find_last_of('/') + 1);
        entry.graph = make_csr(static_cast<vertex>(file.labels.size()), file.edges);
        graphs.push_back(entry);
    }
    return graphs;
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_CORPUS_HPP
