// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_COLUMN_INTAKE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_COLUMN_INTAKE_HPP

#include <boost/graph/chordal/detail/bgl/sparse_pattern.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/factor/column_counts.hpp>

#include <cstddef>
#include <cstdint>
#include <string>

namespace boost
{
namespace chordal_detail
{

/// The number of a matrix's rows or columns, which `things` names.
template <class Size>
vertex_id import_extent(Size size, const char* things)
{
    static_assert(is_counting_type<Size>(), "The numbers of rows and columns must be integers.");
    if (is_negative(size))
        refuse_pattern("it has " + std::to_string(size) + " " + things);
    require_id_range(static_cast<std::uintmax_t>(size), things);
    return static_cast<vertex_id>(size);
}

/// Copies a CSC pattern. Throws `std::invalid_argument` if the arrays hold none of that shape.
template <class Rows, class Columns, class Offset, class Index>
column_pattern import_columns(
    Rows rows, Columns columns, const Offset* offsets, const Index* indices)
{
    static_assert(is_counting_type<Offset>() && is_counting_type<Index>(),
        "The offsets and the indices of a sparse pattern must be arrays of integers.");
    column_pattern pattern;
    pattern.row_count = import_extent(rows, "rows");
    const std::size_t count = import_extent(columns, "columns");
    require_pattern(pattern.row_count, count, offsets, indices);
    pattern.columns.ends.resize(count);
    for (std::size_t column = 0; column < count; ++column)
        pattern.columns.ends[column] = static_cast<std::size_t>(offsets[column + 1]);
    pattern.columns.ids.resize(pattern.columns.start(count));
    for (std::size_t entry = 0; entry < pattern.columns.ids.size(); ++entry)
        pattern.columns.ids[entry] = static_cast<vertex_id>(indices[entry]);
    return pattern;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_COLUMN_INTAKE_HPP
