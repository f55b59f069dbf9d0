// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reader_checks.hpp"

#include <vector>

#include <boost/graph/chordal/io/vertex_order.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using order = std::vector<boost::file_vertex>;
    boost::label_list labels;
    for (const char* label : {"1", "01", "a b", "#"})
        labels.push_back(label);
    return fuzz::try_reader(
        data, size,
        [&](std::istream& in, const boost::read_options& options)
        { return boost::read_vertex_order(in, labels, options); },
        [&](const order& found)
        {
            fuzz::require(found.size() == labels.size(), "an order lists every vertex");
            fuzz::check_sets(std::vector<order>{found}, labels.size());
        });
}
