// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ELIMINATION_TREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ELIMINATION_TREE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// For each vertex, the first of its later neighbours in the graph that `order` fills, or `none`.
/// Liu, "A compact row storage scheme for Cholesky factors using elimination trees", 1986.
template <class = void>
std::vector<vertex_id> elimination_tree(const compact_graph& graph, id_span order)
{
    BOOST_ASSERT(order.size() == graph.vertex_count());
    std::vector<vertex_id> parents(graph.vertex_count(), none);
    // Links the eliminated vertices towards the roots of their subtrees so far.
    std::vector<vertex_id> ancestors(graph.vertex_count(), none);
    for (const vertex_id v : order)
    {
        BOOST_ASSERT(ancestors[v] == none);
        ancestors[v] = v;
        for (const vertex_id w : graph.neighbors(v))
        {
            if (ancestors[w] == none)
                continue;
            const vertex_id root = find_representative(ancestors, w);
            if (root != v)
                parents[root] = ancestors[root] = v;
        }
    }
    return parents;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(elimination_tree<>);

/// Each vertex's number of later neighbours in the filled graph, in almost linear time. After
/// Gilbert, Ng and Peyton, "An efficient algorithm to compute row and column counts for sparse
/// Cholesky factorization", 1994.
///
/// The earlier neighbours of `w` in the filled graph are the vertices on the tree's paths from its
/// earlier neighbours in `graph` up to `w`: its row subtree. So the count of a vertex is the number
/// of row subtrees that it lies in.
template <class = void>
std::vector<vertex_id> filled_later_degrees(const compact_graph& graph, id_span tree_parents)
{
    // A row subtree puts +1 where each path starts, -1 where it meets the path before, and -1 at
    // its top. The sum below a vertex then counts it once. Sums may wrap on the way.
    std::vector<vertex_id> sums(graph.vertex_count(), 0);
    std::vector<vertex_id> previous_start(graph.vertex_count(), none);
    // Links each finished vertex to its parent, so that a chain ends at a common ancestor.
    std::vector<vertex_id> ancestors = all_ids(graph.vertex_count());
    const std::vector<vertex_id> postorder = shape_of(tree_parents).postorder;
    for (const vertex_id v : postorder)
    {
        for (const vertex_id w : graph.neighbors(v))
        {
            if (ancestors[w] != w)
                continue; // `w` is a finished descendant.
            const vertex_id previous = std::exchange(previous_start[w], v);
            ++sums[v];
            --sums[previous == none ? w : find_representative(ancestors, previous)];
        }
        BOOST_ASSERT((sums[v] == 0) == (tree_parents[v] == none));
        if (tree_parents[v] != none)
        {
            sums[tree_parents[v]] += sums[v];
            ancestors[v] = tree_parents[v];
        }
    }
    return sums;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ELIMINATION_TREE_HPP
