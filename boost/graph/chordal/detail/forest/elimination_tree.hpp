// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ELIMINATION_TREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ELIMINATION_TREE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The elimination tree of an order, and the graph as the order numbers it. A column is a position
/// in the order, so a parent is above its children.
struct ranked_tree
{
    /// For each vertex, its column.
    std::vector<vertex_id> ranks;
    /// For each column, the first of its later neighbours in the filled graph, or `none`.
    std::vector<vertex_id> parents;
    /// For each column, its later neighbours before any fill.
    id_rows later;
};

/// `adjacency` has each edge at both ends, and no loop; it may be unsorted and have repeats. Liu,
/// "A compact row storage scheme for Cholesky factors using elimination trees", 1986.
template <class = void>
ranked_tree rank_tree(const id_rows& adjacency, id_span order)
{
    BOOST_ASSERT(order.size() == adjacency.size());
    const vertex_id count = to_id(order.size());
    ranked_tree tree{ranks_of(order), std::vector<vertex_id>(count, none), {}};
    tree.later.ends.resize(count);
    tree.later.ids.resize(adjacency.ids.size() / 2 + 1);
    vertex_id* later = tree.later.ids.data();
    // For each column that is passed, a column higher in its subtree so far; at the top, itself.
    std::vector<vertex_id> ancestors(count);
    std::vector<vertex_id> earlier;
    for (vertex_id column = 0; column < count; ++column)
    {
        if (column + 16 < count)
        {
            prefetch(&adjacency.ends[order[column + 16]]);
            prefetch(adjacency[order[column + 8]].begin());
        }
        const id_span neighbors = adjacency[order[column]];
        if (earlier.size() < neighbors.size())
            earlier.resize(2 * neighbors.size());
        // Each goes into both lists and is kept in one, since a branch would be a coin toss.
        vertex_id* earlier_end = earlier.data();
        for (const vertex_id w : neighbors)
        {
            const vertex_id other = tree.ranks[w];
            *later = *earlier_end = other;
            const std::size_t is_later = other > column ? 1 : 0;
            later += is_later;
            earlier_end += 1 - is_later;
        }
        tree.later.ends[column] = static_cast<std::size_t>(later - tree.later.ids.data());

        ancestors[column] = column;
        for (vertex_id below : id_span(earlier.data(), earlier_end))
        {
            for (vertex_id above; (above = std::exchange(ancestors[below], column)) != column;)
            {
                if (above == below)
                    tree.parents[below] = column;
                below = above;
            }
        }
    }
    tree.later.ids.pop_back();
    return tree;
}

/// Turns parents by column into parents by vertex.
inline std::vector<vertex_id> parents_by_vertex(id_span parents, id_span order)
{
    std::vector<vertex_id> by_vertex(order.size());
    for (vertex_id column = 0; column < order.size(); ++column)
        by_vertex[order[column]] = parents[column] == none ? none : order[parents[column]];
    return by_vertex;
}

/// For each vertex, the first of its later neighbours in the graph that `order` fills, or `none`.
template <class = void>
std::vector<vertex_id> elimination_tree(const compact_graph& graph, id_span order)
{
    return parents_by_vertex(rank_tree(graph.rows(), order).parents, order);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(elimination_tree<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ELIMINATION_TREE_HPP
