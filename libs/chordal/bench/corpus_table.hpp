// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_CORPUS_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_CORPUS_TABLE_HPP

#include "graphs.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench
{

/// A graph of the corpus, with one column of its row.
struct listed_graph
{
    /// The file's name, without folder and extensions.
    std::string name;
    csr_graph graph;
    std::vector<std::uint64_t> state_counts;
    /// 0 where the table has none.
    double figure = 0;
    /// The whole row. The first cell is the file's path.
    std::vector<std::string> cells{};
};

/// With a slash at its end.
inline std::string corpus_folder()
{
    const char* const chosen = std::getenv("CHORDAL_CORPUS");
    return (chosen == nullptr ? "../shared/corpus" : chosen) + std::string("/");
}

/// The graphs that a table of the corpus lists, with its `column`, counted from 0. If there is no
/// such table, it says so and returns none.
inline std::vector<listed_graph> listed_graphs(const std::string& table_name, std::size_t column)
{
    const std::string prefix = corpus_folder();
    std::vector<listed_graph> rows;
    std::ifstream table(prefix + table_name);
    std::string row;
    if (!std::getline(table, row))
        std::printf("Corpus skipped: there is no %s%s.\n", prefix.c_str(), table_name.c_str());
    while (std::getline(table, row))
    {
        std::istringstream words(row);
        const std::vector<std::string> cells{std::istream_iterator<std::string>(words), {}};
        boost::read_options options;
        options.file_name = cells.at(0);
        std::ifstream in(prefix + cells[0], std::ios::binary);
        if (!in)
            throw std::runtime_error("cannot read the corpus graph " + cells[0]);
        const boost::graph_file file = boost::read_any_graph(in, options);
        const std::string name = cells[0].substr(cells[0].find('/') + 1);
        rows.push_back({name.substr(0, name.find('.')),
            make_csr(static_cast<vertex>(file.labels.size()), file.edges), file.state_counts,
            std::strtod(cells.at(column).c_str(), nullptr), cells});
    }
    return rows;
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_CORPUS_TABLE_HPP
