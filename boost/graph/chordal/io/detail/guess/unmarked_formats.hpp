// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_UNMARKED_FORMATS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_UNMARKED_FORMATS_HPP

#include <boost/graph/chordal/io/detail/guess/table_shapes.hpp>
#include <boost/graph/chordal/io/hmetis.hpp>
#include <boost/graph/chordal/io/hyperbench.hpp>
#include <boost/graph/chordal/io/matrix_market.hpp>
#include <boost/graph/chordal/io/metis.hpp>
#include <boost/graph/chordal/io/two_section.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// METIS files, hMETIS files and edge lists are all rows of numbers. A sound METIS file proves
// itself, since its counts match and its lists mirror each other. An edge list has even rows.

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

struct number_rows
{
    /// The first line is two to four whole numbers, and no comma or semicolon follows.
    bool has_header = false;
    std::uint64_t first = 0;
    std::uint64_t second = 0;
    std::size_t header_width = 0;
    std::size_t header_line = 0;
    /// Of the rows below it that are not empty, as far as they were surveyed.
    std::uint64_t rows = 0;
    std::size_t narrowest = SIZE_MAX;
    std::size_t widest = 0;
    std::uint64_t largest = 0;

    bool is_even() const { return rows == 0 || (narrowest == widest && narrowest >= 2); }
};

inline number_rows survey_number_rows(string_view text, std::uint64_t max_rows)
{
    number_rows survey;
    line_scanner in(text);
    if (!in.seek_data())
        return survey;
    survey.header_line = in.line();
    for (; !in.data_done(); ++survey.header_width)
    {
        const string_view word = in.word();
        if (!is_count(word) || in.peek() == ',' || in.peek() == ';')
            return survey;
        if (survey.header_width < 2)
            (survey.header_width == 0 ? survey.first : survey.second) = to_count(word);
    }
    survey.has_header = survey.header_width >= 2 && survey.header_width <= 4;
    for (in.next_line(); survey.rows < max_rows && in.seek_data(); ++survey.rows, in.next_line())
    {
        std::size_t width = 0;
        for (; !in.data_done(); ++width)
        {
            const string_view word = in.word();
            survey.largest =
                (std::max)(survey.largest, is_count(word) ? to_count(word) : UINT64_MAX);
        }
        survey.narrowest = (std::min)(survey.narrowest, width);
        survey.widest = (std::max)(survey.widest, width);
    }
    return survey;
}

/// The result of `parse`, or nothing if it refuses the text.
template <class Parse>
auto try_format(Parse parse, string_view text, const read_options& options)
    -> optional<decltype(parse(text, options))>
{
    try
    {
        return parse(text, options);
    }
    catch (const read_error&)
    {
        return {};
    }
}

/// Settles a text that is a sound METIS file. It can be a sound edge list too: that of a cycle,
/// under a line of counts, has two numbers on every line.
inline graph_file settle_sound_metis(
    graph_file metis, string_view text, const std::string& extension, const read_options& options)
{
    const number_rows survey = survey_number_rows(text, UINT64_MAX);
    const bool has_counts = survey.header_width == 2 && survey.second == survey.rows;
    const bool is_edge_list = survey.is_even()
        && (survey.rows == 0 || survey.widest == survey.header_width || has_counts);
    // A triangle reads the same either way.
    const bool is_triangle = has_counts && survey.first == 3 && survey.second == 3;
    if (!is_edge_list || is_triangle)
        return metis;
    const std::string doubt = "the file is sound both as METIS and as an edge list";
    if (is_metis_extension(extension))
    {
        metis.report.notes.push_back(
            {0, doubt + "; by its extension it is read as METIS", "format", "edges"});
        return metis;
    }
    const bool is_lone_edge =
        survey.rows == 0 && line_at(text, text.size()) == survey.header_line + 1;
    if (is_lone_edge)
        return parse_edge_list(text, options);
    if (!is_one_of(extension, {"edges", "edgelist", "el", "csv", "tsv"}))
        refuse(survey.header_line, doubt, "format", "metis|edges");
    graph_file edges = parse_edge_list(text, options);
    edges.report.notes.push_back({0, doubt + "; it is read as an edge list", "format", "metis"});
    return edges;
}

/// Whether the first rows, taken as the neighbours of vertices 1, 2, ..., mostly mirror each other.
/// Says `if_unknown` where they name only vertices whose rows are not there.
inline bool mostly_mirrors(string_view text, bool if_unknown)
{
    std::vector<std::pair<std::uint64_t, std::uint64_t>> arcs;
    line_scanner in(text);
    in.seek_data();
    std::uint64_t rows = 0;
    for (in.next_line(); rows < 1000 && in.seek_line(); in.next_line())
    {
        for (++rows; !in.data_done();)
        {
            const string_view word = in.word();
            if (is_count(word))
                arcs.emplace_back(rows, to_count(word));
        }
    }
    std::sort(arcs.begin(), arcs.end());
    std::size_t tested = 0;
    std::size_t mirrored = 0;
    for (const auto& arc : arcs)
    {
        if (arc.first == arc.second)
            return false;
        tested += arc.second <= rows ? 1U : 0U;
        if (std::binary_search(arcs.begin(), arcs.end(), std::make_pair(arc.second, arc.first)))
            ++mirrored;
    }
    return tested == 0 ? if_unknown : 3 * mirrored >= 2 * tested;
}

/// Whether a text that METIS refuses is more likely a damaged METIS file than an edge list.
inline bool is_damaged_metis(
    string_view text, const number_rows& start, const std::string& extension)
{
    const bool is_expected = is_metis_extension(extension);
    const std::uint64_t n = start.first;
    const std::uint64_t m = start.second;
    if (start.rows == 0)
        return false;
    // Rows of two are a cycle, or the start of a graph that is cut short.
    if (start.widest <= 2 && start.header_width == 2 && (start.is_even() || !is_expected))
        return n > 2 && start.rows <= n + 1 && start.rows <= 2 * m && (n == m || is_expected)
            && mostly_mirrors(text, is_expected && n == m);
    if (start.is_even() && (start.widest == start.header_width || !is_expected))
        return false;
    const number_rows all = survey_number_rows(text, UINT64_MAX);
    if (all.is_even() && m == all.rows)
        return false;
    if (is_expected)
        return all.rows <= 2 * n;
    const bool counts_fit = n > 1 && m / n <= (n - 1) / 2;
    return counts_fit && all.rows <= n && all.rows <= 2 * m && (all.rows == n || all.largest <= n);
}

inline graph_file parse_unmarked_graph(
    string_view text, const std::string& extension, const read_options& options)
{
    const number_rows start = survey_number_rows(text, 1000);
    if (!start.has_header || options.separator != 0 || options.header_rows
        || !options.columns[0].empty())
        return parse_any_table(text, extension, options);
    if (extension == "mtx" && start.header_width == 3 && start.first == start.second)
        return parse_matrix_market(text, options);
    optional<hypergraph_file> hypergraph;
    if (extension == "hgr" && options.two_section
        && (hypergraph = try_format(parse_hmetis, text, options)))
        return as_graph(std::move(*hypergraph), text.size(), options);
    if (optional<graph_file> metis = try_format(parse_metis, text, options))
        return settle_sound_metis(std::move(*metis), text, extension, options);

    const table_text table = open_table(text, options);
    const bool is_metis = is_damaged_metis(text, start, extension);
    adjacency_guess lists;
    // Two rows of a METIS file that is cut short are not the ends of edges.
    if (!is_metis || (start.rows > 1 && !is_metis_extension(extension)))
        if (optional<graph_file> other = read_other_shapes(table, extension, options, lists))
            return std::move(*other);

    const bool is_weighted_list =
        start.is_even() && (start.widest == start.header_width || start.second == start.rows);
    const bool has_long_rows = start.rows > 1 && start.widest > 2 && !is_weighted_list;
    const bool may_be_hmetis = has_long_rows && !is_metis_extension(extension)
        && !(is_metis && mostly_mirrors(text, false));
    if ((extension == "hgr" || may_be_hmetis)
        && (hypergraph = try_format(parse_hmetis, text, options)))
    {
        hypergraph->report.notes.push_back({start.header_line,
            "this row is taken as the counts of an hMETIS file", "format", "edges"});
        return as_graph(std::move(*hypergraph), text.size(), options);
    }
    if (extension == "hgr" && has_long_rows)
        return as_graph(parse_hmetis(text, options), text.size(), options);
    // A lone line can be a header whose count is over the limit.
    const bool is_lone_header = start.rows == 0 && is_metis_extension(extension)
        && start.first > options.max_implied_vertices.value_or(options.max_vertices);
    if (!is_lone_header && !is_metis)
        return read_likely_edge_list(table, lists, options);
    try
    {
        return parse_metis(text, options);
    }
    catch (const read_error& error)
    {
        const read_note& cause = error.cause();
        if (!cause.option.empty())
            throw;
        refuse(cause.line, "as a METIS file: " + cause.text, "format", "edges");
    }
}

inline hypergraph_file parse_unmarked_hypergraph(
    string_view text, const std::string& extension, const read_options& options)
{
    line_scanner in(text);
    if (!in.seek_data() || !is_digits(in.word()))
    {
        if (extension == "hgr")
            return parse_hmetis(text, options);
        return parse_hyperbench(text, options);
    }
    // A METIS file with no fewer edges than vertices is a sound hMETIS file as well.
    const bool is_metis = extension != "hgr" && try_format(parse_metis, text, options).has_value();
    if (is_metis && is_metis_extension(extension))
        refuse(0, "this is a graph (METIS), not a hypergraph", "format", "hgr");
    hypergraph_file file = parse_hmetis(text, options);
    if (is_metis)
        file.report.notes.push_back(
            {0, "the file is also a sound METIS graph; it is read as hMETIS", "format", "hgr"});
    return file;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_UNMARKED_FORMATS_HPP
