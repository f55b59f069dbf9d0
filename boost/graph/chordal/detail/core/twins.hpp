// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_TWINS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_TWINS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Whether the adjacent `u` and `v`, with these sorted rows, have the same other neighbours.
inline bool are_twins(vertex_id u, id_span of_u, vertex_id v, id_span of_v)
{
    if (of_u.size() != of_v.size())
        return false;
    const vertex_id* next = of_v.begin();
    for (const vertex_id w : of_u)
    {
        if (w == v)
            continue;
        next += *next == u ? 1 : 0;
        if (*next++ != w)
            return false;
    }
    return true;
}

/// Twins have the same closed neighbourhood. For each `v` in turn that has a lesser twin with
/// `may_merge(v, twin)`, an equivalence, this calls `merge(v, leader)` with the least such twin.
/// `neighbors(v)` is a sorted row. Takes expected linear time, and ends early if `meter` stops.
template <class Neighbors, class MayMerge, class Merge>
void for_each_twin(
    vertex_id count, Neighbors neighbors, MayMerge may_merge, Merge merge, work_meter& meter)
{
    // Twins are adjacent, so a vertex need only look among its neighbours for its own hash.
    std::vector<std::uint32_t> hashes(count);
    for (vertex_id v = 0; v < count; ++v)
    {
        const id_span row = neighbors(v);
        if (meter.stops_after(row.size()))
            return;
        const std::uint32_t hash = hashes[v] = to_id(scrambled(v) + hash_of_set(row));
        for (const vertex_id w : row)
        {
            if (w > v)
                break;
            if (hashes[w] == hash && may_merge(v, w) && are_twins(v, row, w, neighbors(w)))
            {
                merge(v, w);
                break;
            }
        }
    }
}

/// For each vertex, the least of its twins, which may be itself.
template <class = void>
std::vector<vertex_id> twin_leaders(const compact_graph& graph, work_meter& meter)
{
    std::vector<vertex_id> leaders = all_ids(graph.vertex_count());
    for_each_twin(
        graph.vertex_count(), [&graph](vertex_id v) { return graph.neighbors(v); },
        [](vertex_id, vertex_id) { return true; },
        [&leaders](vertex_id v, vertex_id leader) { leaders[v] = leader; }, meter);
    return leaders;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_TWINS_HPP
