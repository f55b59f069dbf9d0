// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_FACTOR_COUNTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_FACTOR_COUNTS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/elimination_tree.hpp>
#include <boost/graph/chordal/detail/forest/row_subtrees.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The shape of the factor, in almost linear time however large the factor is. `adjacency` is as
/// for `rank_tree`, such as the rows of a compact graph. `weights` is empty, or has for each vertex
/// a weight of at least 1; their sum is at most `max_id_count`.
template <class = void>
factor_counts count_factor(const id_rows& adjacency, id_span order, id_span weights = {})
{
    ranked_tree tree = rank_tree(adjacency, order);
    if (weights.empty())
        return count_row_subtrees(std::move(tree), [](vertex_id) { return vertex_id{1}; });
    std::vector<vertex_id> by_column(order.size());
    for (vertex_id column = 0; column < order.size(); ++column)
        by_column[column] = weights[order[column]];
    return count_row_subtrees(std::move(tree), [&](vertex_id column) { return by_column[column]; });
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(count_factor<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_FACTOR_COUNTS_HPP
