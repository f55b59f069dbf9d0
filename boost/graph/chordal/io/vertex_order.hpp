// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_VERTEX_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_IO_VERTEX_ORDER_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <vector>

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/row_reader.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Reads the labels on one line: the whole line if that is a label, or else its fields under the
/// first separator that gives only labels. Failing that, the fields that are likeliest meant.
inline void split_order_line(text_cursor& in, const label_table& table, table_row& row)
{
    const text_cursor start = in;
    const string_view line = trim(in.take_until("\n", "a line"));
    row.fields.assign(1, line);
    if (table.contains(line))
        return;
    row.fields.clear();
    if (line.empty() || (is_comment_mark(line[0]) && (line.size() == 1 || is_blank(line[1]))))
        return;
    const auto is_known = [&](string_view field) { return field.empty() || table.contains(field); };
    const std::size_t mark = line.find_first_of("\t;,");
    for (const char separator : {'\t', ';', ',', ' '})
    {
        in = start;
        try
        {
            split_row(in, separator, row);
            if (std::all_of(row.fields.begin(), row.fields.end(), is_known))
                return;
        }
        catch (const read_error&)
        {
            // Quotes that do not fit this separator may fit the next.
            continue;
        }
    }
    in = start;
    if (is_comment_mark(line[0]))
    {
        in.take_until("\n", "a comment");
        row.fields.clear();
    }
    else
        split_row(in, mark == string_view::npos ? ' ' : line[mark], row);
}

inline std::vector<file_vertex> parse_vertex_order(string_view text, const label_list& labels)
{
    read_options unlimited;
    unlimited.max_vertices = unlimited.max_label_length = UINT64_MAX;
    label_table table(2 * labels.size(), unlimited);
    for (std::size_t v = 0; v < labels.size(); ++v)
        table.insert(labels[v], 0);

    std::vector<file_vertex> order;
    std::vector<std::size_t> line_of(labels.size(), 0);
    text_cursor in(text);
    for (table_row row; !in.at_end();)
    {
        const std::size_t line = in.line();
        split_order_line(in, table, row);
        for (const string_view label : row.fields)
        {
            const file_vertex v = table.find(label);
            if (v == no_file_vertex && label.empty())
                continue;
            if (v == no_file_vertex)
                refuse(line, "the graph has no vertex " + excerpt(label));
            if (line_of[v] != 0)
                refuse(line,
                    "vertex " + excerpt(label) + " is already listed on line "
                        + std::to_string(line_of[v]));
            line_of[v] = line;
            order.push_back(v);
        }
    }
    const auto missing =
        static_cast<std::size_t>(std::find(line_of.begin(), line_of.end(), 0U) - line_of.begin());
    if (missing < labels.size())
        refuse(in.line(),
            "the order lists " + std::to_string(order.size()) + " of the "
                + std::to_string(labels.size()) + " vertices; the first that it lacks is "
                + excerpt(labels[missing]));
    return order;
}

} // namespace io
} // namespace chordal_detail

/// Reads an elimination order: each of `labels` once, first eliminated first, on lines of their own
/// or parted by blanks, commas or semicolons. Throws read_error.
inline std::vector<file_vertex> read_vertex_order(
    std::istream& in, const label_list& labels, const read_options& options = {})
{
    file_report unused;
    return chordal_detail::io::parse_vertex_order(
        chordal_detail::io::read_text(in, options, unused), labels);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_VERTEX_ORDER_HPP
