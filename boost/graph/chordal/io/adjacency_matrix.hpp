// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_ADJACENCY_MATRIX_HPP
#define BOOST_GRAPH_CHORDAL_IO_ADJACENCY_MATRIX_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/table/headings.hpp>
#include <boost/graph/chordal/io/detail/table/table_text.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

enum class matrix_entry
{
    no_edge,
    edge,
    /// Such as NA or an infinite distance: no edge, with a note.
    missing,
    no_entry
};

inline matrix_entry entry_of_cell(string_view cell)
{
    if (cell.empty() || cell == "0")
        return matrix_entry::no_edge;
    if (is_real(cell) && !is_letter(without_sign(cell)[0]))
        return is_zero(cell) ? matrix_entry::no_edge : matrix_entry::edge;
    const std::string word = lower_case(cell);
    if (is_listed(word, " true t yes x "))
        return matrix_entry::edge;
    if (is_listed(word, " false f no - . "))
        return matrix_entry::no_edge;
    return is_listed(word, " na n/a nan null none inf +inf infinity ") ? matrix_entry::missing
                                                                       : matrix_entry::no_entry;
}

/// Where the entries of a matrix stand in a table.
struct matrix_layout
{
    /// Rows above the entries, and above the headings if there are any.
    std::size_t titles;
    bool has_headings;
    bool has_row_labels;
    std::size_t order;

    std::size_t first_row() const { return titles + (has_headings ? 1 : 0); }

    std::size_t first_column() const { return has_row_labels ? 1 : 0; }
};

/// Whether row `i` may stand above a matrix of `order` rows: a title, or that order.
inline bool may_precede_matrix(const table_row& row, std::size_t order)
{
    if (is_count(row[0]))
        return row.fields.size() <= 2 && to_count(row[0]) == order;
    return has_letter(row[0]) && entry_of_cell(row[0]) == matrix_entry::no_entry
        && std::none_of(
            row.fields.begin() + 1, row.fields.end() - (row.fields.size() > 2 ? 1 : 0), is_real);
}

/// Whether each of the first rows starts with another of the headings.
inline bool has_row_labels_as_headings(const matrix_layout& layout, const table_sample& sample)
{
    const table_row& top = sample[layout.titles];
    std::set<string_view> headings(
        top.fields.begin() + (top.fields.size() > layout.order ? 1 : 0), top.fields.end());
    return sample.all_from(
        layout.first_row(), [&](const table_row& row) { return headings.erase(row[0]) != 0; });
}

inline bool fits_sample(const matrix_layout& layout, const table_sample& sample)
{
    const std::size_t width = layout.order + layout.first_column();
    const std::size_t headings = sample[layout.titles].fields.size();
    // Where labels frame the matrix, the last cells of a row may be empty.
    const bool may_be_short = layout.has_headings && layout.has_row_labels && headings == width
        && sample.separator() != ' ' && has_row_labels_as_headings(layout, sample);

    return (!layout.has_headings || headings == width || headings == layout.order)
        && sample.all_from(layout.first_row(),
            [&](const table_row& row)
            {
                return (row.fields.size() == width || (may_be_short && row.fields.size() < width))
                    && (!layout.has_row_labels || !row[0].empty())
                    && std::none_of(row.fields.begin() + (layout.has_row_labels ? 1 : 0),
                        row.fields.end(),
                        [](string_view cell)
                        { return entry_of_cell(cell) == matrix_entry::no_entry; });
            });
}

/// The number of rows, or any larger one than a square matrix of this width could have.
inline std::size_t count_matrix_rows(const table_text& table)
{
    const std::size_t most = table.sample.longest_from(0) + max_preamble_rows + 1;
    if (table.sample.size() < table_sample::max_rows || most < table.sample.size())
        return table.sample.size();
    std::size_t rows = 0;
    row_reader reader = table.rows();
    for (table_row row; rows <= most && reader.next(row);)
        ++rows;
    return rows;
}

/// The first way in which the table is a square matrix.
inline optional<matrix_layout> find_matrix_layout(
    const table_text& table, const read_options& options)
{
    const table_sample& sample = table.sample;
    const std::size_t rows = count_matrix_rows(table);
    for (std::size_t titles = 0; titles < (std::min)(sample.size(), max_preamble_rows + 1);
         ++titles)
    {
        const std::size_t left = rows - titles;
        const matrix_layout bare{titles, false, false, left};
        const matrix_layout framed{titles, true, true, left - 1};
        // An empty corner would pass for a zero.
        const bool has_corner = sample[titles][0].empty();
        for (const matrix_layout& layout : {has_corner ? framed : bare, has_corner ? bare : framed,
                 matrix_layout{titles, true, false, left - 1},
                 matrix_layout{titles, false, true, left}})
        {
            bool has_preamble =
                options.header_rows.value_or(layout.first_row()) == layout.first_row();
            for (std::size_t i = 0; i < titles && !options.header_rows; ++i)
                has_preamble = has_preamble && !sample[i].fields.empty()
                    && may_precede_matrix(sample[i], layout.order);
            if (layout.order > 0 && has_preamble && fits_sample(layout, sample))
                return layout;
        }
    }
    return {};
}

/// The heading of column `c` of the matrix.
inline string_view matrix_heading(
    const table_sample& sample, const matrix_layout& layout, std::size_t c)
{
    const table_row& row = sample[layout.titles];
    return row[row.fields.size() - layout.order + c];
}

/// Whether a heading is `label`, perhaps as R rewrites it: "New.York" or "X7".
inline bool is_heading_of(string_view heading, string_view label)
{
    return heading == label || bare_name(heading) == bare_name(label)
        || bare_name(heading) == "x" + bare_name(label);
}

/// Makes each column stand for the row that has its label, wherever that row is.
inline void match_matrix_columns(const table_sample& sample, const matrix_layout& layout,
    const label_table& rows, graph_file& file)
{
    std::vector<file_vertex> row_of;
    std::vector<bool> is_taken(layout.order);
    bool is_in_order = true;
    bool is_numbered = true;
    for (std::size_t c = 0; c < layout.order; ++c)
    {
        const string_view heading = matrix_heading(sample, layout, c);
        is_in_order = is_in_order && is_heading_of(heading, rows.labels()[c]);
        is_numbered = is_numbered && is_numbered_heading(heading, c);
        const file_vertex v = rows.find(heading);
        if (v != no_file_vertex && !is_taken[v])
        {
            row_of.push_back(v);
            is_taken[v] = true;
        }
    }
    if (row_of.size() == layout.order)
        for (file_edge& e : file.edges)
            e.second = row_of[e.second];
    else if (is_in_order || is_numbered)
        return;
    else if (row_of.empty() && is_numbered_heading(rows.labels()[0], 0)
        && is_numbered_heading(rows.labels()[layout.order - 1], layout.order - 1))
        file.labels = {};
    else
        refuse(sample[layout.titles].start.line(),
            "the columns of this matrix have other labels than its rows, so it is no adjacency "
            "matrix");
}

inline graph_file read_matrix(
    const table_text& table, const matrix_layout& layout, const read_options& options)
{
    graph_file file;
    file.report.format = graph_file_format::adjacency_matrix;
    file.report.notes = table.notes;
    check_vertex_count(layout.order, 0, options);
    const auto add_label = [](label_table& labels, string_view label, std::size_t line)
    {
        const std::size_t count = labels.labels().size();
        if (labels.insert(label, line) != count)
            refuse(line, "the matrix has the label " + excerpt(label) + " twice");
    };
    label_table row_labels(table.start.rest().size(), options);
    row_reader reader = table.rows(layout.first_row());
    bool has_missing = false;
    table_row row;
    for (file_vertex u = 0; u < layout.order && reader.next(row); ++u)
    {
        const std::size_t line = row.start.line();
        const std::size_t width = row.fields.size() - layout.first_column();
        if (width > layout.order
            || (width < layout.order && !(layout.has_headings && layout.has_row_labels)))
            refuse(line,
                "this row has " + std::to_string(width) + " entries, but the matrix has "
                    + std::to_string(layout.order) + " rows");
        if (layout.has_row_labels)
            add_label(row_labels, row[0], line);
        for (file_vertex v = 0; v < width; ++v)
        {
            const string_view cell = row[layout.first_column() + v];
            const matrix_entry entry = entry_of_cell(cell);
            if (entry == matrix_entry::no_entry)
                refuse(line, "expected an entry of the matrix, but found " + excerpt(cell));
            if (entry == matrix_entry::edge)
                file.edges.emplace_back(u, v);
            if (entry == matrix_entry::missing && !std::exchange(has_missing, true))
                file.report.notes.push_back({line, excerpt(cell) + " is taken as no edge", {}, {}});
        }
    }
    file.labels = layout.has_row_labels || layout.has_headings
        ? row_labels.labels()
        : label_list::numbered(layout.order, 0);
    if (layout.has_headings && layout.has_row_labels)
        match_matrix_columns(table.sample, layout, row_labels, file);
    if (file.labels.size() > 0)
        return file;
    label_table headings(table.start.rest().size(), options);
    for (std::size_t c = 0; c < layout.order; ++c)
        add_label(headings, matrix_heading(table.sample, layout, c),
            table.sample[layout.titles].start.line());
    file.labels = headings.release();
    return file;
}

/// Says what keeps a table from being a square matrix.
[[noreturn]] inline void refuse_as_matrix(const table_text& table)
{
    const table_sample& sample = table.sample;
    const std::size_t width = sample[sample.size() - 1].fields.size();
    for (std::size_t i = 1; i < sample.size(); ++i)
    {
        const table_row& row = sample[i];
        for (std::size_t c = 1; c < row.fields.size(); ++c)
            if (entry_of_cell(row[c]) == matrix_entry::no_entry)
                refuse(row.start.line(),
                    "expected an entry of the matrix, but found " + excerpt(row[c]));
        if (row.fields.size() != width)
            refuse(row.start.line(),
                "this row of the matrix has " + std::to_string(row.fields.size())
                    + " cells, but the last has " + std::to_string(width));
    }
    std::size_t rows = 0;
    row_reader reader = table.rows();
    for (table_row row; reader.next(row);)
        ++rows;
    refuse(0,
        "the matrix is not square: the table has " + std::to_string(rows) + " rows and "
            + std::to_string(width) + " columns");
}

inline graph_file parse_adjacency_matrix(string_view text, const read_options& options)
{
    const table_text table = open_table(text, options);
    const optional<matrix_layout> layout = find_matrix_layout(table, options);
    if (!layout)
        refuse_as_matrix(table);
    return read_matrix(table, *layout, options);
}

} // namespace io
} // namespace chordal_detail

/// Reads a square table in which each entry but a zero is an edge. Labels may stand above the
/// columns, before the rows, or both; without them, vertices are numbered from 0. Throws
/// read_error.
inline graph_file read_adjacency_matrix_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_adjacency_matrix, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_ADJACENCY_MATRIX_HPP
