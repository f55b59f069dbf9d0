// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_ELIMINATION_ANALYSIS_HPP
#define BOOST_GRAPH_CHORDAL_ELIMINATION_ANALYSIS_HPP

#include <boost/graph/chordal/detail/bgl/column_intake.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/order_intake.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/factor/column_counts.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost
{

/// The shape of the Cholesky factor L that an order gives. Column j of L belongs to the vertex at
/// position j of the order. The first three arrays are indexed by column.
struct elimination_analysis
{
    /// The parent of a root. As a signed number it is -1.
    enum : std::size_t
    {
        no_parent = ~std::size_t{0}
    };

    /// The column's parent in the elimination tree: its first row below the diagonal.
    std::vector<std::size_t> parent;
    /// The column's non-zeros, with the diagonal.
    std::vector<std::size_t> column_count;
    /// The first column of its fundamental supernode: a run of columns in which each is the only
    /// child of the next, and has the same rows below the run.
    std::vector<std::size_t> supernode_start;
    /// The columns, with each subtree consecutive and its root last.
    std::vector<std::size_t> postorder;
    /// The inverse of the order: the column of each vertex, in the order of the vertex indices.
    std::vector<std::size_t> rank;

    /// The sum of the column counts.
    std::uint64_t nonzeros = 0;
    /// The sum of their squares. It stops at 2^64 - 1.
    std::uint64_t operations = 0;
    /// The most columns on a path from a leaf of the tree to a root.
    std::size_t height = 0;
};

namespace chordal_detail
{

template <class = void>
elimination_analysis publish_analysis(const factor_counts& counts)
{
    const vertex_id count = to_id(counts.parents.size());
    elimination_analysis result;
    result.rank.assign(counts.ranks.begin(), counts.ranks.end());
    result.postorder.assign(counts.postorder.begin(), counts.postorder.end());
    result.parent.resize(count);
    result.column_count.resize(count);
    // Until the loop comes to a column, this counts its children.
    std::vector<std::size_t>& starts = result.supernode_start;
    starts.resize(count);
    constexpr std::uint64_t most = (std::numeric_limits<std::uint64_t>::max)();
    std::uint64_t operations = 0;
    for (vertex_id j = 0; j < count; ++j)
    {
        const vertex_id parent = counts.parents[j];
        const vertex_id entries = counts.later_weights[j] + 1;
        result.parent[j] = parent == none ? std::size_t{elimination_analysis::no_parent} : parent;
        result.column_count[j] = entries;
        const std::uint64_t square = std::uint64_t{entries} * entries;
        operations = square > most - operations ? most : operations + square;
        const bool continues =
            starts[j] == 1 && counts.parents[j - 1] == j && counts.later_weights[j - 1] == entries;
        starts[j] = continues ? starts[j - 1] : j;
        if (parent != none)
            ++starts[parent];
    }
    result.nonzeros = counts.cost.nonzeros;
    result.operations = operations;
    result.height = counts.cost.height;
    return result;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(publish_analysis<>);

} // namespace chordal_detail

/// The elimination tree, column counts and cost of the factor that `order` gives a symmetric matrix
/// with the pattern `g`, in almost linear time and without forming the factor. Throws
/// `std::invalid_argument` unless `order` lists each vertex once.
template <class Graph, class Order, class Parameters = no_named_parameters>
elimination_analysis analyze_elimination(
    const Graph& g, const Order& order, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    const std::vector<chordal_detail::vertex_id> ids = call.import_order(order);
    call.publish_order(ids);
    return chordal_detail::publish_analysis(chordal_detail::count_factor(call.graph().rows(), ids));
}

/// The same for A'A, which is not formed, where A is a CSC pattern and `order` lists its columns.
/// Throws `std::invalid_argument` if the arrays hold no such pattern, or `order` no permutation.
template <class Rows, class Columns, class Offset, class Index, class Order>
elimination_analysis analyze_column_elimination(
    Rows rows, Columns columns, const Offset* offsets, const Index* indices, const Order& order)
{
    using chordal_detail::vertex_id;
    const auto pattern = chordal_detail::import_columns(rows, columns, offsets, indices);
    const vertex_id count = chordal_detail::to_id(pattern.columns.size());
    const std::vector<vertex_id> ids =
        chordal_detail::import_permutation(order, count, "columns", "matrix",
            [count](auto column)
            {
                static_assert(std::is_integral<decltype(column)>::value, "A column is an integer.");
                return static_cast<std::uintmax_t>(column) < count ? static_cast<vertex_id>(column)
                                                                   : chordal_detail::none;
            });
    return chordal_detail::publish_analysis(chordal_detail::count_column_factor(pattern, ids));
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_ELIMINATION_ANALYSIS_HPP
