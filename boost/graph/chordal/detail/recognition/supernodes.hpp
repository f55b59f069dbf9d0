// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_SUPERNODES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_SUPERNODES_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A clique tree whose separators have room but are not yet written.
struct supernodes
{
    bag_forest forest;
    /// For each vertex, the bag whose residual holds it.
    std::vector<bag_id> top;
    /// For each bag, the last vertex of its residual.
    std::vector<vertex_id> last_vertices;
};

/// Groups the vertices of a chordal graph by maximal clique, from a perfect `order`, its
/// elimination tree and each vertex's number of later neighbours. A vertex and its later neighbours
/// are a maximal clique unless a child has one more later neighbour than it has; it then joins that
/// child's residual (Pothen and Sun, "Compact clique tree data structures in sparse matrix
/// factorizations", 1990). Bags are numbered by their last residual vertex, so children come first.
template <class = void>
supernodes find_supernodes(id_span order, id_span tree_parents, id_span later_degrees,
    const event_sink& events = event_sink())
{
    const vertex_id count = to_id(order.size());
    // For each vertex, the child whose clique it joins.
    std::vector<vertex_id> below(count, none);
    bag_id bag_count = count;
    for (const vertex_id v : order)
    {
        const vertex_id parent = tree_parents[v];
        BOOST_ASSERT(
            parent == none ? later_degrees[v] == 0 : later_degrees[v] <= later_degrees[parent] + 1);
        if (parent != none && below[parent] == none
            && later_degrees[v] == later_degrees[parent] + 1)
        {
            below[parent] = v;
            --bag_count;
        }
    }

    supernodes result{{count, {}, {}, {}}, std::vector<bag_id>(count), {}};
    bag_forest& forest = result.forest;
    forest.bags.ends.reserve(bag_count);
    forest.residual_sizes.reserve(bag_count);
    std::vector<vertex_id>& last_vertices = result.last_vertices;
    last_vertices.reserve(bag_count);
    std::size_t total = 0;
    for (const vertex_id last : order)
    {
        if (tree_parents[last] != none && below[tree_parents[last]] == last)
            continue;
        vertex_id own = 0;
        for (vertex_id v = last; v != none; v = below[v], ++own)
            result.top[v] = to_id(last_vertices.size());
        last_vertices.push_back(last);
        total += std::size_t{own} + later_degrees[last];
        forest.bags.ends.push_back(total);
        forest.residual_sizes.push_back(own);
    }

    // Fresh pages are slow, and there may be gigabytes of them.
    constexpr std::size_t block = std::size_t{1} << 22;
    forest.bags.ids.reserve(total);
    for (std::size_t size = block; size < total; size += block)
    {
        forest.bags.ids.resize(size);
        events.spend(2 * block);
    }
    forest.bags.ids.resize(total);
    forest.parents.resize(bag_count);
    for (bag_id b = 0; b < bag_count; ++b)
    {
        std::size_t slot = forest.bags.start(b) + forest.residual_sizes[b];
        for (vertex_id v = last_vertices[b]; v != none; v = below[v])
            forest.bags.ids[--slot] = v;
        const vertex_id above = tree_parents[last_vertices[b]];
        forest.parents[b] = above == none ? none : result.top[above];
        BOOST_ASSERT(slot == forest.bags.start(b) && forest.parents[b] > b);
    }
    return result;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_SUPERNODES_HPP
