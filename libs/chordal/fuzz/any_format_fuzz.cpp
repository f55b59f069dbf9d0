// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reader_checks.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const char* const names[] = {"", "a.graph", "a.hgr", "a.hg", "a.mtx", "a.csv", "a.gr"};
    boost::read_options options = fuzz::small_limits();
    options.file_name = names[size % (sizeof names / sizeof names[0])];
    fuzz::try_reader(data, size, boost::read_any_graph, fuzz::check_graph, options);
    return fuzz::try_reader(
        data, size, boost::read_any_hypergraph, fuzz::check_hypergraph, options);
}
