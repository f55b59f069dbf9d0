// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reader_checks.hpp"

#include <boost/graph/chordal/io/metis.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return fuzz::try_reader(data, size, boost::read_metis_graph, fuzz::check_graph);
}
