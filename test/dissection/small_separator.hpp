// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_SMALL_SEPARATOR_HPP
#define BOOST_GRAPH_CHORDAL_TEST_SMALL_SEPARATOR_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>
#include <boost/graph/chordal/detail/dissection/multilevel_separator.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace chordal_test
{

// The multilevel separator of the largest component. Empty if there is none, as in a clique.
inline std::vector<boost::chordal_detail::vertex_id> small_separator(
    const boost::chordal_detail::compact_graph& graph, std::uint64_t seed)
{
    using namespace boost::chordal_detail;
    const dissection_settings settings;
    const vertex_id count = graph.vertex_count();
    if (count == 0)
        return {};
    work_meter pace;
    boost::chordal_detail::random_source random(seed);
    std::vector<graph_part> parts = part_splitter<>(pace).split(
        graph, std::vector<vertex_id>(count, 1), {}, {}, random.below(count), 0);
    graph_part& largest = *std::max_element(parts.begin(), parts.end(),
        [](const graph_part& a, const graph_part& b)
        { return a.vertices.size() < b.vertices.size(); });
    set_plain_loads(largest.graph);
    multilevel_separator<> finder(settings.imbalance, pace);
    const bisection& cut = finder.separate(largest.graph, plan_for(settings, count, count), random);
    std::vector<vertex_id> separator;
    if (cut.weights[first_side] != 0 && cut.weights[second_side] != 0)
        for (const vertex_id v : cut.separator)
            separator.push_back(largest.vertices[v]);
    return separator;
}

} // namespace chordal_test

#endif
