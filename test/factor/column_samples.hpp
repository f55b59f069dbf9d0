// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef CHORDAL_TEST_FACTOR_COLUMN_SAMPLES_HPP
#define CHORDAL_TEST_FACTOR_COLUMN_SAMPLES_HPP

#include "support/samples.hpp"

#include <cstddef>
#include <vector>

namespace chordal_test
{

/// A CSC pattern, made from the columns of each row.
struct csc_sample
{
    csc_sample(std::size_t column_count, const set_list& row_lists)
        : rows(row_lists), columns(column_count)
    {
        set_list by_column(columns);
        for (std::size_t row = rows.size(); row-- > 0;)
            for (const std::size_t column : rows[row])
                by_column[column].push_back(row);
        for (const vertex_list& column : by_column)
        {
            for (const std::size_t row : column)
                indices.push_back(static_cast<int>(row));
            offsets.push_back(static_cast<long>(indices.size()));
        }
    }

    /// The graph of A'A.
    plain_graph product() const
    {
        plain_graph g(columns);
        for (const vertex_list& row : rows)
            g.add_clique(row);
        return g;
    }

    set_list rows;
    std::size_t columns;
    std::vector<long> offsets{0};
    std::vector<int> indices;
};

/// With empty rows and columns, repeated entries, and now and then a long row.
inline csc_sample random_csc_sample(std::size_t max_size, random_source& random)
{
    const std::size_t columns = random.below(max_size + 1);
    set_list rows(random.below(max_size + 1));
    for (vertex_list& row : rows)
        for (std::size_t left = random.below(random.chance(0.05) ? 2 * max_size : 5);
             left > 0 && columns > 0; --left)
            row.push_back(random.below(columns));
    return {columns, rows};
}

} // namespace chordal_test

#endif // CHORDAL_TEST_FACTOR_COLUMN_SAMPLES_HPP
