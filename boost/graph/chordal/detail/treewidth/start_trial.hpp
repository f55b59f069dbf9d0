// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_START_TRIAL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_START_TRIAL_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/treewidth/block_search.hpp>

#include <cstddef>
#include <memory>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The most vertices of a graph that a trial takes.
constexpr vertex_id largest_trial = 4096;

/// A block search on sets of as few words as hold the graph. That has 1 to `largest_trial`
/// vertices, and `width` is at least 1.
template <class = void>
std::unique_ptr<width_trial> start_trial(
    const compact_graph& graph, vertex_id width, std::size_t bytes, work_meter& meter)
{
    BOOST_ASSERT(graph.vertex_count() <= largest_trial);
    // The search never builds a block that holds the least vertex outside its rim. So the first
    // numbers go to the vertices of low degree, which most blocks hold.
    std::vector<vertex_id> degrees(graph.vertex_count());
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        degrees[v] = graph.degree(v);
    const std::vector<vertex_id> names = group_by_key(degrees, graph.vertex_count()).ids;

    const std::size_t words = words_for(names.size());
    if (words <= 1)
        return std::make_unique<block_search<1>>(graph, names, width, bytes, meter);
    if (words <= 2)
        return std::make_unique<block_search<2>>(graph, names, width, bytes, meter);
    if (words <= 4)
        return std::make_unique<block_search<4>>(graph, names, width, bytes, meter);
    if (words <= 8)
        return std::make_unique<block_search<8>>(graph, names, width, bytes, meter);
    if (words <= 16)
        return std::make_unique<block_search<16>>(graph, names, width, bytes, meter);
    return std::make_unique<block_search<words_for(largest_trial)>>(
        graph, names, width, bytes, meter);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_START_TRIAL_HPP
