// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_EDGE_LIST_HPP
#define BOOST_GRAPH_CHORDAL_IO_EDGE_LIST_HPP

#include <boost/graph/chordal/io/detail/guess/edge_table.hpp>
#include <boost/graph/chordal/io/detail/table/odd_labels.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// KONECT starts with two comments: "% sym unweighted" and "% EDGES LEFT RIGHT".
struct konect_header
{
    explicit konect_header(string_view text)
    {
        line_scanner in(text);
        const string_view kind = !in.at_end() && in.skip('%') ? in.word() : string_view();
        is_present = is_one_of(kind, {"sym", "asym", "bip"});
        has_two_sides = kind == "bip";
        if (is_present)
            in.next_line();
        if (is_present && !in.at_end() && in.skip('%') && is_count(in.peek_word()))
            edges = to_count(in.word());
    }

    bool is_present = false;
    /// Each column numbers its vertices from 1.
    bool has_two_sides = false;
    std::uint64_t edges = 0;
};

/// Makes the second column's vertices distinct from the first's, by numbering them on from those.
inline void number_second_side(edge_rows& rows, std::size_t text_size, const read_options& options)
{
    const label_list& labels = rows.table.labels();
    std::vector<std::uint64_t> numbers;
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        if (!is_count(labels[v]))
            return;
        numbers.push_back(to_count(labels[v]));
    }
    std::uint64_t largest_first = 0;
    std::uint64_t least_second = UINT64_MAX;
    for (const file_edge& e : rows.edges)
    {
        largest_first = (std::max)(largest_first, numbers[e.first]);
        least_second = (std::min)(least_second, numbers[e.second]);
    }
    if (least_second > largest_first)
        return;
    const std::uint64_t shift = largest_first + (least_second == 0 ? 1 : 0);
    label_table both(text_size, options);
    for (file_edge& e : rows.edges)
    {
        e.first = both.insert(labels[e.first], 0);
        e.second = both.insert(std::to_string(shift + numbers[e.second]), 0);
    }
    rows.table = std::move(both);
    rows.notes.push_back({1,
        "'% bip' numbers each side by itself, so " + std::to_string(shift)
            + " is added to the numbers in the second column",
        {}, {}});
}

/// With `is_guess`, refuses a table that the edge list does not explain.
inline graph_file read_edge_list(
    const table_text& table, const read_options& options, bool is_guess)
{
    const konect_header konect(table.start.rest());
    const bool is_konect = konect.is_present && options.columns[0].empty() && !options.header_rows
        && (konect.edges > 0 || konect.has_two_sides) && table.sample[0].starts_with_integers();
    edge_rows rows = is_konect ? read_edge_rows(table, {0, {}, false}, options)
                               : read_edge_table(table, options, is_guess);
    if (is_guess && rows.edges.size() < konect.edges)
        refuse(2,
            "the file ends after " + std::to_string(rows.edges.size()) + " of the "
                + std::to_string(konect.edges) + " edges that this line of a KONECT file declares",
            "format", "edges");
    if (konect.has_two_sides)
        number_second_side(rows, table.start.rest().size(), options);
    note_odd_labels(rows.table, rows.notes);
    graph_file file;
    file.report.format = graph_file_format::edge_list;
    file.labels = rows.table.release();
    file.edges = std::move(rows.edges);
    file.report.notes = table.notes;
    file.report.notes.insert(file.report.notes.end(), rows.notes.begin(), rows.notes.end());
    return file;
}

inline graph_file parse_edge_list(string_view text, const read_options& options)
{
    const table_text table = open_table(text, options);
    if (table.printed && table.printed->is_dictionary)
        refuse(
            0, "this is a dictionary of adjacency lists, not an edge list", "format", "adjacency");
    return read_edge_list(table, options, false);
}

} // namespace io
} // namespace chordal_detail

/// Reads an edge list or a CSV file: an edge on each row, with text labels. It finds the separator,
/// the two columns, and any title, header or line of counts, unless `options` gives them. Throws
/// read_error.
inline graph_file read_edge_list_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_edge_list, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_EDGE_LIST_HPP
