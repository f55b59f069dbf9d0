// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_METIS_GUESS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_METIS_GUESS_HPP

#include <boost/graph/chordal/io/detail/guess/reading.hpp>
#include <boost/graph/chordal/io/edge_list.hpp>
#include <boost/graph/chordal/io/hmetis.hpp>
#include <boost/graph/chordal/io/metis.hpp>
#include <boost/graph/chordal/io/two_section.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <utility>

// METIS and hMETIS files are rows of numbers under a row of counts. They prove themselves if the
// counts match and, in METIS, the lists mirror each other. An edge list has even rows.

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline bool is_metis_extension(const std::string& extension)
{
    return is_one_of(extension, {"graph", "mgraph", "metis", "chaco"});
}

inline bool starts_with_counts(const table_text& table)
{
    const table_row& top = table.sample[0];
    return !table.printed && is_row_of_counts(top) && top.fields.size() >= 2
        && top.fields.size() <= 4 && top.text().find_first_of(",;\"") == string_view::npos;
}

/// Whether the rows are as even as an edge list's: as wide as the first, or counted by it.
inline bool has_even_rows(const table_text& table)
{
    const table_sample& sample = table.sample;
    const std::size_t width = sample.longest_from(1);
    return sample.all_from(
               1, [=](const table_row& row) { return row.fields.size() == width && width > 1; })
        && (width == 0 || width == sample[0].fields.size()
            || ((width < 4 || sample[0].fields.size() == 2)
                && count_data_lines(line_scanner(table.start.rest()))
                    == to_count(sample[0].fields.back()) + 1));
}

/// Whether the first rows, taken as the neighbours of vertices 1, 2, ..., mostly mirror each other.
/// Says `if_unknown` where they name only vertices whose rows are not there.
inline bool mostly_mirrors(const table_sample& sample, bool if_unknown)
{
    std::set<std::pair<std::uint64_t, std::uint64_t>> arcs;
    std::uint64_t rows = 0;
    for (std::size_t i = 1; i < sample.size(); ++i)
    {
        rows = sample[i].start.line() - sample[0].start.line();
        for (const string_view cell : sample[i].fields)
            if (is_count(cell))
                arcs.emplace(rows, to_count(cell));
    }
    std::size_t tested = 0;
    std::size_t mirrored = 0;
    for (const auto& arc : arcs)
    {
        if (arc.first == arc.second)
            return false;
        tested += arc.second <= rows ? 1U : 0U;
        mirrored += arcs.count({arc.second, arc.first});
    }
    return tested == 0 ? if_unknown : 3 * mirrored >= 2 * tested;
}

/// A sound METIS file can be a sound edge list too: that of a cycle has two numbers on every line.
inline reading settle_sound_metis(graph_file metis, const table_text& table,
    const std::string& extension, const read_options& options)
{
    const string_view text = table.start.rest();
    const table_row& top = table.sample[0];
    // A triangle reads the same either way, and no long edge list mirrors itself by chance.
    if (!has_even_rows(table) || top.text() == "3 3"
        || table.sample.size() == table_sample::max_rows)
        return reading::proved(std::move(metis));
    const std::string doubt = "the file is sound both as METIS and as an edge list";
    if (is_metis_extension(extension))
        return reading::proved(
            std::move(metis), 0, doubt + "; by its extension it is read as METIS");
    // A lone line is an edge, and not the counts of a graph without any.
    if (line_at(text, text.size()) == top.start.line() + 1)
        return {};
    if (!is_one_of(extension, {"edges", "edgelist", "el", "csv", "tsv"}))
        refuse(top.start.line(), doubt, "format", "metis|edges");
    graph_file edges = parse_edge_list(text, options);
    edges.report.notes.push_back({0, doubt + "; it is read as an edge list", "format", "metis"});
    return reading::proved(std::move(edges));
}

/// A text that METIS refuses is a damaged file of that format if its counts leave room for its
/// rows, and those mirror each other, or are uneven and sorted.
inline reading as_damaged_metis(
    const table_text& table, const std::string& extension, read_note cause)
{
    const table_sample& sample = table.sample;
    const std::uint64_t n = to_count(sample[0][0]);
    const std::uint64_t m = to_count(sample[0][1]);
    const std::uint64_t rows = sample.size() - 1;
    const bool is_expected = is_metis_extension(extension);
    if (cause.option.empty())
        cause = {cause.line, "as a METIS file: " + cause.text, "format", "edges"};
    else if (is_expected)
        refuse(cause);
    if (rows == 0 || n < 3 || rows > (is_expected ? 2 * n : (std::min)(n + 1, 2 * m))
        || m / n > n / 2)
        return {};
    const bool is_even = has_even_rows(table);
    const bool may_be_cycle = sample.longest_from(0) == 2 && (n == m || is_expected);
    if (extension != "hgr"
        && (is_even ? may_be_cycle && mostly_mirrors(sample, is_expected && n == m)
                    : is_expected || mostly_mirrors(sample, false)))
        refuse(cause);
    const auto is_sorted_list = [=](const table_row& row)
    {
        const auto is_out_of_order = [](string_view u, string_view v)
        { return to_count(u) >= to_count(v); };
        return is_row_of_counts(row) && to_count(row.fields.back()) <= n
            && std::adjacent_find(row.fields.begin(), row.fields.end(), is_out_of_order)
            == row.fields.end();
    };
    return !is_even && sample[0].fields.size() == 2 && sample.all_from(1, is_sorted_list)
        ? reading::doubtful(cause)
        : reading();
}

inline reading as_metis(
    const table_text& table, const std::string& extension, const read_options& options)
{
    graph_file metis;
    try
    {
        metis = parse_metis(table.start.rest(), options);
    }
    catch (const read_error& error)
    {
        return as_damaged_metis(table, extension, error.cause());
    }
    return settle_sound_metis(std::move(metis), table, extension, options);
}

inline reading as_hmetis(
    const table_text& table, const std::string& extension, const read_options& options)
{
    const string_view text = table.start.rest();
    if (is_metis_extension(extension))
        return {};
    const bool has_long_rows =
        table.sample.size() > 2 && table.sample.longest_from(1) > 2 && !has_even_rows(table);
    optional<hypergraph_file> file;
    if (extension == "hgr" && has_long_rows)
        file = parse_hmetis(text, options);
    else if (extension == "hgr" || has_long_rows)
        file = try_format(parse_hmetis, text, options);
    return file ? reading::proved(as_graph(std::move(*file), text.size(), options),
               table.sample[0].start.line(), "this row is taken as the counts of an hMETIS file")
                : reading();
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_METIS_GUESS_HPP
