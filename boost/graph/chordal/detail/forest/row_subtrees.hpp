// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ROW_SUBTREES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ROW_SUBTREES_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/elimination_tree.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What a Cholesky factor costs. A vertex of weight k is a block of k rows and columns.
struct factor_cost
{
    /// The entries of one triangle, with the diagonal.
    std::uint64_t nonzeros = 0;
    /// The sum of the squared column counts. It can pass 2^64, and is exact below 2^53.
    double operations = 0;
    /// The most columns on a path from a leaf of the elimination tree to a root.
    vertex_id height = 0;

    /// Counts a dense block of `width` columns that has `below` more rows. The height is not set.
    void add_block(vertex_id width, vertex_id below)
    {
        nonzeros += std::uint64_t{width} * below + pair_count(std::uint64_t{width} + 1);
        const double w = width;
        const double b = below;
        operations += w * b * (b + w + 1) + w * (w + 1) * (2 * w + 1) / 6;
    }
};

/// The shape of the factor that an order gives. All but `ranks` are by position in the order, and
/// name positions.
struct factor_counts
{
    /// For each vertex, its position.
    std::vector<vertex_id> ranks;
    /// `none` at a root.
    std::vector<vertex_id> parents;
    /// Each subtree is consecutive and ends with its root. Siblings and roots keep their order.
    std::vector<vertex_id> postorder;
    /// The weight of the later neighbours in the filled graph: a column's count less its diagonal.
    std::vector<vertex_id> later_weights;
    factor_cost cost;
};

/// Fills `postorder`, and returns for each column the place in it where its subtree begins.
inline std::vector<vertex_id> place_subtrees(id_span parents, std::vector<vertex_id>& postorder)
{
    const vertex_id count = to_id(parents.size());
    // First a subtree's size. From the roots down it becomes the end of the places that are still
    // free in the subtree, which in the end is its beginning.
    std::vector<vertex_id> bounds(count, 1);
    for (vertex_id column = 0; column < count; ++column)
        if (parents[column] != none)
            bounds[parents[column]] += bounds[column];
    postorder.resize(count);
    vertex_id roots_bound = count;
    for (vertex_id column = count; column-- > 0;)
    {
        vertex_id& free_end = parents[column] == none ? roots_bound : bounds[parents[column]];
        const vertex_id place = free_end - 1;
        free_end -= std::exchange(bounds[column], place);
        postorder[place] = column;
    }
    return bounds;
}

/// Gilbert, Ng and Peyton, "An efficient algorithm to compute row and column counts for sparse
/// Cholesky factorization", 1994. The entries of a row of the factor lie on the tree's paths from
/// the row's entries in the matrix up to its diagonal: its row subtree. So a column's count is the
/// weight of the row subtrees that it lies in.
template <class WeightOf>
factor_counts count_row_subtrees(ranked_tree tree, WeightOf weight_of)
{
    const vertex_id count = to_id(tree.parents.size());
    factor_counts counts{std::move(tree.ranks), std::move(tree.parents), {}, {}, {}};
    const std::vector<vertex_id> subtree_starts = place_subtrees(counts.parents, counts.postorder);

    // A row subtree adds its weight at each leaf, and takes it off where that leaf's path meets the
    // one before, or else at its top. The sum below a column then has it once. Sums may wrap.
    std::vector<vertex_id>& sums = counts.later_weights;
    sums.assign(count, 0);
    // For each row, one more than the place in the postorder of its latest entry; 0 before any.
    std::vector<vertex_id> latest(count, 0);
    // Links each finished column to its parent, so that a chain ends at a common ancestor.
    std::vector<vertex_id> ancestors = all_ids(count);
    for (vertex_id place = 0; place < count; ++place)
    {
        const vertex_id column = counts.postorder[place];
        const vertex_id subtree_start = subtree_starts[column];
        vertex_id sum = sums[column];
        for (const vertex_id row : tree.later[column])
        {
            const vertex_id before = std::exchange(latest[row], place + 1);
            if (before > subtree_start)
                continue; // The row has an entry below this one, which is then no leaf.
            sum += weight_of(row);
            sums[before == 0 ? row
                             : find_representative(ancestors, counts.postorder[before - 1])] -=
                weight_of(row);
        }
        sums[column] = sum;
        const vertex_id parent = counts.parents[column];
        BOOST_ASSERT((sum == 0) == (parent == none));
        if (parent != none)
        {
            sums[parent] += sum;
            ancestors[column] = parent;
        }
    }

    std::vector<vertex_id>& heights_below = latest;
    heights_below.assign(count, 0);
    factor_cost cost;
    for (vertex_id column = 0; column < count; ++column)
    {
        cost.add_block(weight_of(column), sums[column]);
        const vertex_id parent = counts.parents[column];
        vertex_id& above = parent == none ? cost.height : heights_below[parent];
        above = (std::max)(above, heights_below[column] + weight_of(column));
    }
    counts.cost = cost;
    return counts;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_ROW_SUBTREES_HPP
