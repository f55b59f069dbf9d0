// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_FLOW_CUT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_FLOW_CUT_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/vertex_flow.hpp>
#include <boost/graph/chordal/detail/search/layer_order.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// `order` with a separator from a maximum flow moved to its end. The flow goes between the
/// vertices nearest to two random ones, and random shares of the graph count as near, so that
/// repeated calls range from small uneven cuts to balanced ones. That range is what makes flows
/// good for trees: Hamann and Strasser, "Graph bisection with Pareto optimization", 2018.
///
/// The graph is connected. The result is empty if `pace` stops.
template <class = void>
std::vector<vertex_id> with_flow_cut_last(
    const compact_graph& graph, id_span order, random_source& random, work_meter& pace)
{
    const vertex_id count = graph.vertex_count();
    if (2 * graph.edge_count() >= none)
        return {};
    std::vector<vertex_id> from_source(count, none);
    visit_by_distance(graph, random.below(count), from_source);
    vertex_id sink = random.below(count);
    for (int tries = 0; tries < 3; ++tries)
    {
        const vertex_id other = random.below(count);
        sink = from_source[other] > from_source[sink] ? other : sink;
    }
    std::vector<vertex_id> from_sink(count, none);
    visit_by_distance(graph, sink, from_sink);
    // Vertices at equal distances keep the order, so that a subtree tends to stay on one side.
    std::vector<std::uint64_t> by_nearness;
    for (vertex_id place = 0; place < count; ++place)
        by_nearness.push_back(
            std::uint64_t{count + from_source[order[place]] - from_sink[order[place]]} << 32
            | place);
    std::sort(by_nearness.data(), by_nearness.data() + count);

    vertex_flow<> flow(pace);
    flow.reset(count, 2 * graph.edge_count());
    for (vertex_id v = 0; v < count; ++v)
        flow.add_vertex(1, graph.degree(v));
    for (vertex_id v = 0; v < count && !pace.stops_after(graph.degree(v)); ++v)
        for (const vertex_id w : graph.neighbors(v))
            if (w < v)
                flow.add_edge(v, w);
    const auto near_count =
        1 + static_cast<vertex_id>((0.05 + 0.35 * random.fraction()) * (count - 2));
    for (vertex_id i = 0; i < near_count; ++i)
    {
        flow.add_source(order[to_id(by_nearness[i])]);
        flow.add_sink(order[to_id(by_nearness[count - 1 - i])]);
    }
    if (pace.stopped() || !flow.maximize())
        return {};

    std::vector<vertex_id> result;
    for (const bool wants_cut : {false, true})
        for (const vertex_id v : order)
            if ((flow.side_near_sinks(v) == in_separator) == wants_cut)
                result.push_back(v);
    return result;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_FLOW_CUT_HPP
