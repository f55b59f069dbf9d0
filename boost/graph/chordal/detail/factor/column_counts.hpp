// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_COLUMN_COUNTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_COLUMN_COUNTS_HPP

#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The pattern of a matrix A, of any shape. Its columns are the vertices of the graph of A'A, in
/// which each row is a clique.
struct column_pattern
{
    vertex_id row_count = 0;
    /// For each column, its rows. They may be unsorted and have repeats.
    id_rows columns;
};

/// The shape of the Cholesky factor of A'A, in time almost linear in A. Eliminating the first
/// column of a row makes the others a clique, so a star from that column stands for the row.
template <class = void>
factor_counts count_column_factor(const column_pattern& pattern, id_span order)
{
    std::vector<vertex_id> first_columns(pattern.row_count);
    for (std::size_t position = order.size(); position-- > 0;)
        for (const vertex_id row : pattern.columns[order[position]])
            first_columns[row] = order[position];
    const id_rows stars = collect_rows(order.size(),
        [&](auto add)
        {
            for (vertex_id column = 0; column < order.size(); ++column)
            {
                for (const vertex_id row : pattern.columns[column])
                {
                    if (first_columns[row] == column)
                        continue;
                    add(column, first_columns[row]);
                    add(first_columns[row], column);
                }
            }
        });
    return count_factor(stars, order);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(count_column_factor<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_COLUMN_COUNTS_HPP
