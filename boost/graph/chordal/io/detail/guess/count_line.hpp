// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_COUNT_LINE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_COUNT_LINE_HPP

#include <boost/graph/chordal/io/detail/table/edge_rows.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// The first row of an edge list may be "VERTICES EDGES", which looks just like an edge. Only the
// rest of the file can tell.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// In a file with fewer edges, the first may match the counts by chance.
constexpr std::size_t few_edges = 32;

/// The edges from the `first` on.
struct rows_below
{
    rows_below(const edge_rows& rows, std::size_t first) : edges(rows.edges.size() - first)
    {
        const label_list& labels = rows.table.labels();
        std::vector<bool> is_used(labels.size());
        for (std::size_t i = first; i < rows.edges.size(); ++i)
            is_used[rows.edges[i].first] = is_used[rows.edges[i].second] = true;
        for (std::size_t v = 0; v < labels.size(); ++v)
        {
            if (!is_used[v])
                continue;
            ++vertices;
            const std::string label = labels[v];
            has_integers = has_integers || is_integer(label);
            largest = (std::max)(largest, is_plain_number(label) ? to_count(label) : UINT64_MAX);
        }
    }

    std::uint64_t edges;
    std::uint64_t vertices = 0;
    /// UINT64_MAX unless each label is a plain number.
    std::uint64_t largest = 0;
    bool has_integers = false;
};

/// Whether `row`, which `rows` holds as its first edge, is "N M", or "N N M" as in a matrix.
inline bool is_count_line(const table_row& row, std::size_t usual_width, edge_rows& rows)
{
    const std::size_t width = row.fields.size();
    const std::size_t line = row.start.line();
    const std::uint64_t n = to_count(row[0]);
    const std::uint64_t m = to_count(row[width - 1]);
    if (rows.edges.size() < 2 || !(width == 2 || (width == 3 && row[0] == row[1]))
        || n + 2 < rows.table.labels().size())
        return false;
    const rows_below below(rows, 1);
    if (n < below.vertices)
        return false;

    const bool fits_numbers = below.largest <= n;
    const bool is_unlike_edges = !below.has_integers || (width != usual_width && fits_numbers);
    if (m < below.edges && (n == below.vertices || is_unlike_edges))
    {
        graph_file rest;
        rest.labels = label_list::numbered(rows.table.labels().size(), 0);
        rest.edges.assign(rows.edges.begin() + 1, rows.edges.end());
        return counts_distinct_edges(std::move(rest), m);
    }
    if (m == below.edges
        && (n == below.vertices || is_unlike_edges || (fits_numbers && m >= few_edges)))
        return true;
    if (m == below.edges && fits_numbers)
        refuse(line, "this row may be an edge, or the numbers of vertices and edges", "header_rows",
            "0|1");
    if (m <= below.edges)
        return false;
    // As an edge, the row would name a vertex far outside the numbering of all the others.
    const bool is_stray = fits_numbers && m > n + 1;
    if ((is_unlike_edges && below.edges > 1 && (!below.has_integers || m >= n))
        || (is_stray && n == below.vertices && below.edges > 2))
        refuse(line,
            "the file ends after " + std::to_string(below.edges) + " of the " + std::to_string(m)
                + " edges that this row declares, unless it is an edge itself",
            "header_rows", "0");
    if (m > (std::max)(below.largest, n + 1) && below.edges >= 10)
        rows.notes.push_back(
            {line, "this row is taken as an edge; if it holds the counts, the file is cut short",
                "header_rows", "1"});
    return false;
}

/// Adds the vertices of 1..n, or of 0..n-1, that no edge names.
inline void add_declared_vertices(
    std::uint64_t n, std::size_t line, edge_rows& rows, const read_options& options)
{
    const rows_below below(rows, 0);
    if (n <= below.vertices)
        return;
    const std::uint64_t first = rows.table.contains("0") ? 0 : 1;
    const bool can_name = below.largest < first + n;
    rows.notes.push_back({line,
        std::to_string(n - below.vertices) + " of the declared vertices are in no edge"
            + (can_name ? "; they are added" : ", so they have no label and are left out"),
        {}, {}});
    if (!can_name)
        return;
    check_stored_vertices(n, 2 * rows.edges.size(), line, options);
    for (std::uint64_t number = first; number < first + n; ++number)
        rows.table.insert(std::to_string(number), line);
}

inline bool is_row_of_counts(const table_row& row)
{
    return !row.fields.empty() && std::all_of(row.fields.begin(), row.fields.end(), is_count);
}

/// Reads the rows of a list whose first row may hold the counts.
inline edge_rows read_rows_or_counts(
    const table_text& table, edge_layout layout, const read_options& options)
{
    const table_row& first = table.sample[layout.header_rows];
    const bool is_lone = is_row_of_counts(first) && first.fields.size() == 1;
    if (!is_lone)
    {
        edge_rows rows = read_edge_rows(table, layout, options);
        if (!is_row_of_counts(first) || !layout.ends.is_first_two()
            || !is_count_line(first, table.sample.usual_width(), rows))
            return rows;
    }
    ++layout.header_rows;
    edge_rows rows = read_edge_rows(table, layout, options);
    const std::size_t line = first.start.line();
    const std::uint64_t n = to_count(first[0]);
    const bool counts_edges = is_lone && n == rows.edges.size();
    if (is_lone && !counts_edges && (rows.edges.empty() || n != rows.table.labels().size()))
        refuse(line,
            "expected the two vertices of an edge, but found " + excerpt(first[0])
                + ", which counts neither the vertices nor the edges below",
            "header_rows", "1");
    // The edge between the two last vertices of a tree matches the counts too.
    const bool may_be_edge = !is_lone && (rows.edges.size() < few_edges || to_count(first[1]) <= n);
    if (may_be_edge && all_are_integers(rows.table.labels()))
        rows.notes.push_back(
            {line, "this row is taken as the numbers of vertices and edges, not as an edge",
                "header_rows", "0"});
    if (!counts_edges)
        add_declared_vertices(n, line, rows, options);
    return rows;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_COUNT_LINE_HPP
