// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_EDGE_LIST_HPP
#define BOOST_GRAPH_CHORDAL_IO_EDGE_LIST_HPP

#include <cstddef>
#include <istream>
#include <string>
#include <utility>
#include <vector>

#include <boost/graph/chordal/io/detail/count_line.hpp>
#include <boost/graph/chordal/io/detail/odd_labels.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Passes the line "sep=;", with which a file tells Excel its separator, and returns that or 0.
inline char skip_separator_line(text_cursor& in)
{
    const string_view line = in.rest().substr(0, 6);
    if (line.size() < 6 || line[5] != '\n' || lower_case(line.substr(0, 4)) != "sep=")
        return 0;
    in.take(line.size());
    return line[4];
}

inline bool is_arrow_row(const table_row& row)
{
    return row.fields.size() > 2 && is_one_of(row[1], {"-", "--", "->", "<->", "<-", "=>"});
}

inline edge_rows read_below_header(
    text_cursor in, const table_sample& sample, edge_layout layout, const read_options& options)
{
    const table_row no_row;
    const auto row_at = [&](std::size_t i) -> const table_row&
    { return i < sample.size() ? sample[i] : no_row; };
    if (options.header_rows)
    {
        const table_header named = find_named_columns(row_at(*options.header_rows - 1));
        if (named.why != table_header::evidence::none)
            layout.header = named;
        layout.header.rows = *options.header_rows;
        return read_edge_rows(in, layout, options);
    }
    const table_header header = suggest_header(sample);
    if (header.rows > 0 && layout.header.target == 1)
    {
        edge_layout headed = layout;
        headed.header = header;
        const bool is_named = header.why == table_header::evidence::usual_names
            || header.why == table_header::evidence::other_names;
        edge_rows rows =
            read_rows_or_counts(in, headed, is_named ? no_row : row_at(header.rows), options);
        if (confirm_header(sample, header, rows.table, rows.notes))
            return rows;
    }
    return read_rows_or_counts(in, layout, row_at(0), options);
}

inline graph_file parse_edge_table(string_view text, const read_options& options, bool is_guess)
{
    graph_file file;
    file.report.format = graph_file_format::edge_list;
    text_cursor in(text);
    const char declared = skip_separator_line(in);
    const char separator = options.separator != 0 ? options.separator : declared;
    if (separator == '\n' || separator == '"' || byte_of(separator) >= 0x80)
        refuse(0, "the separator must be an ASCII character other than a quote or a line end");
    table_sample sample =
        separator != 0 ? table_sample(in, separator) : sample_table(in, file.report.notes);
    sample.split_stray_rows();

    edge_layout layout;
    layout.separator = sample.separator();
    layout.usual_width = sample.usual_width();
    layout.labels_lack_blanks = sample.ends_lack(' ');
    layout.is_guess = is_guess;
    if (sample.size() > 0 && sample.all_from(0, is_arrow_row))
        layout.header.target = 2;
    edge_rows rows = read_below_header(in, sample, layout, options);

    const std::size_t bits =
        (rows.table.contains("0") ? 1U : 0U) + (rows.table.contains("1") ? 1U : 0U);
    if (is_guess && layout.usual_width > 2 && rows.edges.size() == layout.usual_width
        && rows.table.labels().size() == bits)
        refuse(sample[0].start.line(),
            "this looks like an adjacency matrix, which is read only from a Matrix Market file",
            "format", "edges");
    note_odd_labels(rows.table, rows.notes);
    file.labels = rows.table.release();
    file.edges = std::move(rows.edges);
    file.report.notes.insert(file.report.notes.end(), rows.notes.begin(), rows.notes.end());
    return file;
}

inline graph_file parse_edge_list(string_view text, const read_options& options)
{
    return parse_edge_table(text, options, false);
}

} // namespace io
} // namespace chordal_detail

/// Reads an edge list or a CSV file: an edge on each row, with text labels. It finds the separator,
/// and any title, header or line of counts, unless `options` gives them. Throws read_error.
inline graph_file read_edge_list_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_edge_list, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_EDGE_LIST_HPP
