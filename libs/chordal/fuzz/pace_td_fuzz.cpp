// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reader_checks.hpp"

#include <boost/graph/chordal/io/pace.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return fuzz::try_reader(data, size, boost::read_pace_td,
        [](const boost::td_file& td)
        {
            fuzz::check_sets(td.bags, td.num_vertices);
            for (const auto& link : td.links)
                fuzz::require(
                    link.first < td.bags.size() && link.second < td.bags.size(), "links join bags");
        });
}
