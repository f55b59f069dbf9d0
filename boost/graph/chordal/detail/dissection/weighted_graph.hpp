// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_WEIGHTED_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_WEIGHTED_GRAPH_HPP

#include <boost/core/noinit_adaptor.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A vector whose `resize` writes nothing, so that room which is never used costs nothing.
template <class Value>
using raw_vector = std::vector<Value, noinit_adaptor<std::allocator<Value>>>;

/// Gives `values` this size and any contents.
template <class Value>
void make_room(raw_vector<Value>& values, std::size_t size)
{
    if (size > values.capacity())
        values.clear();
    values.resize(size);
}

/// A simple undirected graph in which a vertex stands for one or more of the caller's. Rows are in
/// no particular order.
struct weighted_graph
{
    /// The arcs out of `v` are those from `starts[v]` up to `starts[v + 1]`.
    raw_vector<std::size_t> starts;
    raw_vector<vertex_id> targets;
    /// How many edges each arc stands for. Empty if that is 1 for all.
    raw_vector<std::uint32_t> arc_weights;
    /// How many vertices each stands for.
    raw_vector<vertex_id> weights;
    vertex_id total_weight = 0;
    /// What each adds to the side that it is on: at least its weight. Only separators need them.
    raw_vector<std::uint32_t> loads;
    std::uint32_t total_load = 0;

    vertex_id vertex_count() const { return to_id(weights.size()); }
    vertex_id degree(vertex_id v) const { return to_id(starts[v + 1] - starts[v]); }
    /// As `compact_graph::look_ahead`.
    void look_ahead(id_span order, std::size_t position) const
    {
        if (position + 8 >= order.size())
            return;
        prefetch(&starts[order[position + 8]]);
        prefetch(targets.data() + starts[order[position + 4]]);
    }

    id_span neighbors(vertex_id v) const
    {
        return {targets.data() + starts[v], targets.data() + starts[v + 1]};
    }
};

inline vertex_id weight_of(id_span vertices, const vertex_id* weights)
{
    vertex_id total = 0;
    for (const vertex_id v : vertices)
        total += weights[v];
    return total;
}

template <class = void>
void set_plain_loads(weighted_graph& graph)
{
    // Assignment would copy them one by one, through the allocator.
    make_room(graph.loads, graph.weights.size());
    std::copy(graph.weights.begin(), graph.weights.end(), graph.loads.begin());
    graph.total_load = graph.total_weight;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_WEIGHTED_GRAPH_HPP
