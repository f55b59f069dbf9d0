// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_MATRIX_ENTRIES_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_MATRIX_ENTRIES_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/io/detail/refusal.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The entries of a matrix as its file stores them.
struct matrix_entries
{
    std::uint64_t rows = 0;
    std::uint64_t columns = 0;
    /// Where the file gives those two.
    std::size_t size_line = 0;
    /// Whether each entry stands for its mirror image too.
    bool is_symmetric = false;
    /// Row and column, from 0.
    std::vector<file_edge> entries;
    file_report report;
};

enum class matrix_shape
{
    square,
    any
};

/// Checks the size that a text of `text_size` bytes declares.
inline void check_matrix_size(const matrix_entries& matrix, matrix_shape wanted,
    std::size_t text_size, const read_options& options)
{
    if (matrix.rows != matrix.columns && (matrix.is_symmetric || wanted == matrix_shape::square))
        refuse(matrix.size_line,
            "the matrix is not square: it has " + std::to_string(matrix.rows) + " rows and "
                + std::to_string(matrix.columns) + " columns");
    check_declared_vertices(matrix.rows, text_size, matrix.size_line, options);
    check_declared_vertices(matrix.columns, text_size, matrix.size_line, options);
}

/// A vertex for each row, numbered from 1.
inline graph_file graph_of_matrix(matrix_entries matrix)
{
    BOOST_ASSERT(matrix.rows == matrix.columns);
    return {label_list::numbered(static_cast<std::size_t>(matrix.rows), 1),
        std::move(matrix.entries), std::move(matrix.report)};
}

/// `list_entries(add)` calls `add(column, row)` on each entry, and is called twice.
template <class ListEntries>
matrix_file collect_columns(
    std::size_t rows, label_list labels, file_report report, ListEntries list_entries)
{
    id_rows columns = collect_rows(labels.size(), list_entries);
    columns.ends.insert(columns.ends.begin(), 0);
    return {rows, std::move(labels), std::move(columns.ends), std::move(columns.ids),
        std::move(report)};
}

inline matrix_file pattern_of(matrix_entries matrix, label_list labels)
{
    return collect_columns(static_cast<std::size_t>(matrix.rows), std::move(labels),
        std::move(matrix.report),
        [&](auto add)
        {
            for (const file_edge& entry : matrix.entries)
            {
                add(entry.second, entry.first);
                if (matrix.is_symmetric && entry.first != entry.second)
                    add(entry.first, entry.second);
            }
        });
}

/// The columns are numbered from 1.
inline matrix_file as_matrix(
    matrix_entries matrix, std::size_t text_size, const read_options& options)
{
    check_stored_vertices(matrix.columns, text_size, matrix.size_line, options);
    label_list labels = label_list::numbered(static_cast<std::size_t>(matrix.columns), 1);
    return pattern_of(std::move(matrix), std::move(labels));
}

/// The adjacency matrix, which is symmetric unless the file spells it out.
inline matrix_file as_matrix(graph_file graph, std::size_t text_size, const read_options& options)
{
    const std::size_t n = graph.labels.size();
    check_stored_vertices(n, text_size, 0, options);
    const bool is_symmetric = graph.report.format != graph_file_format::adjacency_matrix;
    return pattern_of({n, n, 0, is_symmetric, std::move(graph.edges), std::move(graph.report)},
        std::move(graph.labels));
}

/// A row for each hyperedge, so that A'A has the pattern of the two-section.
inline matrix_file as_matrix(
    hypergraph_file file, std::size_t text_size, const read_options& options)
{
    check_stored_vertices(file.labels.size(), text_size, 0, options);
    return collect_columns(file.hyperedges.size(), std::move(file.labels), std::move(file.report),
        [&](auto add)
        {
            for (std::size_t row = 0; row < file.hyperedges.size(); ++row)
                for (const file_vertex column : file.hyperedges[row])
                    add(column, to_id(row));
        });
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_MATRIX_ENTRIES_HPP
