// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_FILL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_FILL_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstddef>
#include <cstdint>

// Each edge of the graph that a forest's bags span is met exactly once: as a residual vertex and
// a member that comes after it in the same bag. The forest must cover the edges of `graph`.

namespace boost
{
namespace chordal_detail
{

/// Takes time linear in the number of bags.
inline std::uint64_t count_fill(const compact_graph& graph, const bag_forest& forest)
{
    std::uint64_t spanned = 0;
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        const std::uint64_t own = forest.residual(b).size();
        spanned += own * forest.separator(b).size() + own * (own - 1) / 2;
    }
    BOOST_ASSERT(spanned >= graph.edge_count());
    return spanned - graph.edge_count();
}

/// Calls `use(u, v)` once for each fill edge, in O(n + m + f) time. `scratch` is a set of vertices;
/// nothing is allocated.
template <class Use>
void for_each_fill_edge(const compact_graph& graph, const bag_forest& forest, id_set& scratch,
    Use&& use, work_meter* meter = nullptr)
{
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        const id_span bag = forest.bag(b);
        for (std::size_t i = 0; i < forest.residual_sizes[b]; ++i)
        {
            if (meter != nullptr)
                meter->stops_after(bag.size() - i);
            scratch.assign(graph.neighbors(bag[i]));
            for (const vertex_id later : bag.after(i + 1))
                if (!scratch.contains(later))
                    use(bag[i], later);
        }
    }
}

template <class Use>
void for_each_fill_edge(
    const compact_graph& graph, const bag_forest& forest, Use&& use, work_meter* meter = nullptr)
{
    id_set scratch(graph.vertex_count());
    for_each_fill_edge(graph, forest, scratch, use, meter);
}

/// Whether each edge of `graph` lies in a bag, by counting those that are met. Takes time linear in
/// both.
template <class = void>
bool covers_edges(const compact_graph& graph, const bag_forest& forest)
{
    std::size_t covered = 0;
    id_set later(graph.vertex_count());
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        later.assign(forest.bag(b));
        for (const vertex_id v : forest.residual(b))
        {
            later.erase(v);
            for (const vertex_id w : graph.neighbors(v))
                covered += later.contains(w) ? 1U : 0U;
        }
    }
    return covered == graph.edge_count();
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_FILL_HPP
