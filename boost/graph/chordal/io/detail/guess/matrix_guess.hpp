// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_MATRIX_GUESS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_MATRIX_GUESS_HPP

#include <boost/graph/chordal/io/adjacency_matrix.hpp>
#include <boost/graph/chordal/io/detail/guess/reading.hpp>
#include <boost/graph/chordal/io/detail/guess/table_header.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

// A square table of numbers is a matrix, unless it is so small that it is as likely a few edges
// with their weights.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// What the first rows and columns of a square table show.
struct matrix_facts
{
    matrix_facts(const table_sample& sample, const matrix_layout& layout)
    {
        const std::size_t order = (std::min)(layout.order, sample.size() - layout.first_row());
        const auto cell = [&](std::size_t r, std::size_t c)
        { return sample[layout.first_row() + r][layout.first_column() + c]; };
        std::set<std::pair<string_view, string_view>> ends;
        std::size_t zeros = 0;
        for (std::size_t r = 0; r < order; ++r)
        {
            const string_view u = cell(r, 0);
            const string_view v = cell(r, 1);
            starts_with_edges &= kind_of_cell(u) == cell_kind::whole
                && kind_of_cell(v) == cell_kind::whole && u != v
                && ends.insert(std::minmax(u, v)).second;
            has_fractions |=
                kind_of_cell(u) == cell_kind::fraction || kind_of_cell(v) == cell_kind::fraction;
            has_empty_diagonal &= entry_of_cell(cell(r, r)) != matrix_entry::edge;
            for (std::size_t c = 0; c < order; ++c)
            {
                const string_view entry = cell(r, c);
                const bool is_edge = entry_of_cell(entry) == matrix_entry::edge;
                // A few weighted edges that lack an end are square too.
                zeros += is_edge || (entry.empty() && order < 5) ? 0U : 1U;
                is_symmetric &= entry == cell(c, r);
                has_only_bits &= !is_edge || !is_real(entry)
                    || entry.substr(0, entry.find_last_not_of("0.,eE+") + 1) == "1";
            }
        }
        is_sparse = 3 * zeros >= order * order;
    }

    bool is_symmetric = true;
    bool has_empty_diagonal = true;
    bool has_only_bits = true;
    bool is_sparse = false;
    /// The first two columns hold fractions, or the edges of a simple graph.
    bool has_fractions = false;
    bool starts_with_edges = true;
};

/// Whether the labels that `layout` assumes differ, and are words or numbers that count up. Any
/// numbers will do where the entries leave no doubt.
inline bool has_likely_labels(
    const table_sample& sample, const matrix_layout& layout, bool is_plain_matrix)
{
    const auto are_labels = [&](std::size_t count, auto label_at)
    {
        std::set<string_view> labels;
        for (std::size_t i = 0; i < count; ++i)
            if (!labels.insert(label_at(i)).second
                || !(is_plain_matrix || has_letter(label_at(i)) || has_letter(label_at(0))
                    || (layout.order > 3 && is_numbered_heading(label_at(i), i))))
                return false;
        return true;
    };
    return are_labels(layout.has_headings ? layout.order : 0,
               [&](std::size_t c) { return matrix_heading(sample, layout, c); })
        && are_labels(layout.has_row_labels ? sample.size() - layout.first_row() : 0,
            [&](std::size_t r) { return sample[layout.first_row() + r][0]; });
}

/// A wide table that is no square matrix is a damaged one if most of its rows have a zero, and
/// start with one of the headings or have a zero or a one in the second cell.
inline reading as_damaged_matrix(const table_sample& sample)
{
    const std::vector<string_view>& top = sample[0].fields;
    const auto is_zero_entry = [](string_view cell)
    { return !cell.empty() && entry_of_cell(cell) == matrix_entry::no_edge; };
    const auto is_matrix_row = [&](const table_row& row)
    {
        const bool is_framed = has_letter(row[0]) && row[0] != sample[0][0]
            && std::count(top.begin(), top.end(), row[0]) > 0
            && entry_of_cell(row[1]) != matrix_entry::no_entry;
        return row.fields.size() > 3 && (is_framed || row[1] == "1" || is_zero_entry(row[1]))
            && std::any_of(row.fields.begin() + 2, row.fields.end(), is_zero_entry);
    };
    const std::size_t rows = sample.count_from(0, is_matrix_row);
    if (rows < 2 || 2 * rows <= sample.size() || sample.size() > 4 * sample.longest_from(0))
        return {};
    return reading::doubtful({sample[0].start.line(),
        "this looks like an adjacency matrix, but it is not square or has cells that are no "
        "numbers",
        "format", "edges"});
}

inline reading as_matrix(
    const table_text& table, const std::string& /*extension*/, const read_options& options)
{
    const table_sample& sample = table.sample;
    const optional<matrix_layout> layout = table.printed && !table.printed->is_array
        ? boost::none
        : find_matrix_layout(table, options);
    const std::size_t order = layout ? layout->order : 0;
    const table_row& top = sample[layout ? layout->titles : 0];
    // The words above the columns are those before the rows. A few numbers may be so by chance.
    if (order > 1 && layout->has_headings && layout->has_row_labels
        && has_row_labels_as_headings(*layout, sample)
        && (order > 3 ? !is_real(top[0]) || top.fields.size() == order
                      : !is_real(top[0]) && !has_numbered_headings(top, top.fields.size() - order)))
        return reading::proved(read_matrix(table, *layout, options));
    if (find_named_header(sample).ends)
        return {};
    if (order < 3)
        return as_damaged_matrix(sample);
    const matrix_facts facts(sample, *layout);
    // pandas frames even the smallest matrix by numbers, under an empty corner.
    const bool is_plain = facts.is_symmetric && (order > 3 || top[0].empty())
        && (facts.has_only_bits || facts.has_empty_diagonal);
    if (!has_likely_labels(sample, *layout, is_plain))
        return as_damaged_matrix(sample);
    const bool is_bare = !layout->has_headings && !layout->has_row_labels;
    const bool is_weighted = is_bare || order > 4
        ? facts.has_empty_diagonal || facts.is_sparse || facts.has_fractions
        : facts.has_empty_diagonal && facts.is_sparse;
    if (facts.has_only_bits || (facts.is_symmetric && order > 3)
        || (!facts.starts_with_edges && (facts.is_symmetric || is_weighted)))
        return reading::proved(read_matrix(table, *layout, options), 0,
            is_bare
                ? "this square table is taken as an adjacency matrix of vertices numbered from 0"
                : "");
    if ((is_bare && order > (facts.starts_with_edges ? 6 : 4))
        || (facts.has_empty_diagonal && order > 3))
        return reading::doubtful({top.start.line(),
            "this square table may be an adjacency matrix, or edges with further columns", "format",
            "matrix|edges"});
    return {};
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_MATRIX_GUESS_HPP
