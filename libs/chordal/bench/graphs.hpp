// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_GRAPHS_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_GRAPHS_HPP

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace bench
{

using vertex = std::uint32_t;
using edge_list = std::vector<std::pair<vertex, vertex>>;
using csr_graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
    boost::no_property, boost::no_property, vertex, vertex>;

/// The simple graph with each edge stored both ways and sorted rows, which is the input that suits
/// `amd_order` best.
inline csr_graph make_csr(vertex count, const edge_list& edges)
{
    edge_list arcs;
    arcs.reserve(2 * edges.size());
    for (const auto& edge : edges)
    {
        if (edge.first == edge.second)
            continue;
        arcs.emplace_back(edge.first, edge.second);
        arcs.emplace_back(edge.second, edge.first);
    }
    std::sort(arcs.begin(), arcs.end());
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    return {boost::edges_are_sorted, arcs.begin(), arcs.end(), count};
}

/// The same, from a BGL graph whose vertices are numbers.
template <class Graph>
csr_graph make_csr(const Graph& g)
{
    edge_list list;
    for (auto range = edges(g); range.first != range.second; ++range.first)
        list.emplace_back(static_cast<vertex>(source(*range.first, g)),
            static_cast<vertex>(target(*range.first, g)));
    return make_csr(static_cast<vertex>(num_vertices(g)), list);
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_GRAPHS_HPP
