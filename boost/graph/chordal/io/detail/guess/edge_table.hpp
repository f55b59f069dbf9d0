// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_EDGE_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_EDGE_TABLE_HPP

#include <boost/graph/chordal/io/detail/guess/count_line.hpp>
#include <boost/graph/chordal/io/detail/guess/end_columns.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

// Reads a table as an edge list: finds the header, then the ends, and then what speaks against
// them.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The columns that `options` gives by number or by heading, and then the `header` that has those.
inline column_pair find_given_columns(
    const table_text& table, const read_options& options, table_header& header)
{
    const table_sample& sample = table.sample;
    const auto& names = options.columns;
    // A number that is no column's may be a heading, as pandas' 0 is.
    const bool numbers_count = std::none_of(names.begin(), names.end(),
        [&](const std::string& name)
        { return is_count(name) && to_count(name) - 1 >= sample.longest_from(0); });
    const auto place_of = [&](const std::string& name) -> optional<std::size_t>
    {
        if (numbers_count && is_count(name))
            return static_cast<std::size_t>(to_count(name) - 1);
        for (const bool is_exact : {true, false})
            for (std::size_t c = 0; c < header.headings.size(); ++c)
                if (is_exact ? header[c] == name : lower_case(header[c]) == lower_case(name))
                    return c;
        return {};
    };
    const auto has_both = [&] { return place_of(names[0]) && place_of(names[1]); };
    const bool has_name = !numbers_count || !is_count(names[0]) || !is_count(names[1]);
    for (std::size_t i = 0;
         has_name && i < (std::min)(options.header_rows.value_or(max_preamble_rows), sample.size());
         ++i)
    {
        header = {i + 1, sample[i].fields, {}, true};
        if (!has_both())
            continue;
        header.ends = column_pair{*place_of(names[0]), *place_of(names[1])};
        header = aligned(header, table);
        break;
    }
    if (!has_both())
        header = {0, commented_headings(table), {}, false};
    header.rows = options.header_rows.value_or(header.rows);
    const table_row& first = sample[count_titles(sample)];
    if (!has_both())
        refuse(first.fields.empty() ? 0 : first.start.line(),
            "no header has the columns " + excerpt(names[0]) + " and " + excerpt(names[1])
                + "; the first row is " + excerpt(first.text()));
    if (place_of(names[0]) == place_of(names[1]))
        refuse(0, "the two columns are one and the same");
    return {*place_of(names[0]), *place_of(names[1])};
}

struct edge_plan
{
    column_pair ends;
    optional<read_note> note{};
    /// Why the edge list does not explain the table, and whether that holds even for a caller who
    /// says that the table is one.
    optional<read_note> objection{};
    bool is_grave = false;
};

/// A gap between two columns may be padding, or the place of an end, with the weights behind it.
inline bool lacks_target(const column_profile& profile, column_pair ends, bool is_padded)
{
    const column_facts& target = profile[ends.target];
    const pair_facts both = profile.pair(ends);
    const bool is_graph = target.kind == cell_kind::whole && both.loops == 0
        && (profile[ends.source].has_repeats() || both.fill_range
            || (both.span_alike && both.vertices == 2 * profile.rows()));
    return (is_padded || profile[ends.source + 1].filled == 0) && target.kind != cell_kind::word
        && !both.meet && !is_graph;
}

/// Measures `max_rows` rows from the `first` on. That settles most tables, but a sorted one may
/// need more.
inline edge_plan plan_by_labels(
    const table_text& table, const table_header& header, std::size_t first, std::size_t max_rows)
{
    const std::size_t width = (std::min)(table.sample.longest_from(first), max_measured_columns);
    const column_profile profile(table.rows(first), width, max_rows);
    const column_choice choice = choose_ends(profile, header);
    const column_pair ends = choice.ends;
    const std::string cause = objection_to_ends(profile, header, choice, table.sample.separator());
    const auto note = [&](const std::string& text, const std::string& columns) {
        return read_note{table.sample[header.rows].start.line(), text, "columns", columns};
    };
    edge_plan plan{ends, {}, {}, true};
    if (choice.rival || !ends.is_first_two())
        plan.note = note("columns " + std::to_string(ends.source + 1) + " and "
                + std::to_string(ends.target + 1) + " are taken as the vertices of each edge",
            choice.rival.value_or(column_pair()).spelt());
    if (lacks_target(profile, ends, table.is_padded && width == 2 && header.rows == 0))
        plan.objection = note("column " + std::to_string(ends.source + 2)
                + " is empty, so the rows lack one of the two vertices of an edge",
            table.is_padded ? "1,3" : ends.spelt());
    else if (choice.is_tied)
        plan.objection = note("the first column may number the rows, or hold vertices",
            choice.rival->spelt() + "|" + ends.spelt());
    else if (!cause.empty())
        plan = {ends, plan.note,
            note("this is in no format that is read, and seems to be no edge list: " + cause,
                ends.spelt()),
            is_one_of(lower_case(header[ends.target]), {"weight", "score", "cost"})};
    const column_facts& source = profile[ends.source];
    const bool is_in_doubt = plan.objection
        || (width > 2 && (source.is_rising || source.is_tags() || profile[ends.target].is_tags()));
    if (is_in_doubt && profile.rows() == max_rows && max_rows == table_sample::max_rows)
        return plan_by_labels(table, header, first, 10 * max_rows);
    return plan;
}

inline edge_plan plan_edges(const table_text& table, const table_header& header)
{
    const table_sample& sample = table.sample;
    const table_row& top = sample[header.rows];
    const table_row& next = sample[header.rows + 1];
    const auto is_longer = [&](const table_row& row) { return row.filled() > top.filled(); };
    const bool has_counts = is_row_of_counts(top) && next.filled() > 0
        && (sample.all_from(header.rows + 1, is_longer)
            || !(is_integer(next[0]) || is_integer(next[1])));
    const std::size_t first = header.rows + (has_counts ? 1 : 0);
    const std::size_t width = sample.longest_from(first);
    const column_pair ends = header.ends.value_or(column_pair());
    const auto is_period = [=](const table_row& row)
    { return kind_of_cell(row[ends.source]) == cell_kind::time; };
    const auto is_plain = [](const table_row& row) { return row.starts_with_integers(); };
    const auto has_arrow = [](const table_row& row)
    { return is_arrow(row[1]) && (row[1] != "-" || row.fields.size() == 3); };
    if (header.ends && width > 1 && sample.all_from(first, is_period)
        && lower_case(header[ends.source]) != "source")
        return {ends, {},
            read_note{top.start.line(), "these are times, not vertices", "columns", ends.spelt()}};
    if (header.ends || width < 2
        || (width == 2 && !table.is_padded && sample.all_from(0, is_plain)))
        return {ends};
    if (width > 2 && sample.all_from(first, has_arrow))
        return {{0, 2}};
    return plan_by_labels(table, header, first, table_sample::max_rows);
}

/// A first edge that touches no other may be a header in words that are not known as such.
inline void note_lone_first_edge(const table_sample& sample, edge_rows& rows)
{
    const label_list& labels = rows.table.labels();
    const auto touches_first = [](const file_edge& e) { return e.first < 2 || e.second < 2; };
    if (rows.edges.size() > 4 && labels.size() <= rows.edges.size() + 2 && labels.size() > 2
        && has_letter(labels[0]) && has_letter(labels[1])
        && std::none_of(rows.edges.begin() + 1, rows.edges.end(), touches_first))
        rows.notes.push_back({sample[0].start.line(),
            "this row is taken as an edge, although no other row names its vertices", "header_rows",
            "1"});
}

inline edge_rows read_edge_table(
    const table_text& table, const read_options& options, bool is_guess)
{
    // Whoever gives a separator or the rows of a header has said that the text is a table.
    const bool needs_evidence = is_guess && options.separator == 0 && !options.header_rows;

    table_header header = suggest_header(table, options);
    optional<edge_plan> given;
    if (!options.columns[0].empty() || !options.columns[1].empty())
        given = edge_plan{find_given_columns(table, options, header)};
    // If the words of the header turn out to be vertices, only a title can stand above the edges.
    for (;; header = {count_titles(table.sample), {}, {}, false})
    {
        const edge_plan plan = given ? *given : plan_edges(table, header);
        const bool is_refused = plan.objection && (plan.is_grave || needs_evidence);
        const bool is_settled = header.rows == 0 || options.header_rows;
        if (is_refused && (is_settled || header.is_certain))
            refuse(*plan.objection);
        const edge_layout layout{header.rows, plan.ends, is_guess};
        edge_rows rows = options.header_rows || table.printed || header.ends
            ? read_edge_rows(table, layout, options)
            : read_rows_or_counts(table, layout, options);
        if (!is_settled && !confirm_header(table.sample, header, plan.ends, rows.table, rows.notes))
            continue;
        if (is_refused)
            refuse(*plan.objection);
        if (header.rows == 0 && !options.header_rows && !table.printed)
            note_lone_first_edge(table.sample, rows);
        if (plan.note)
            rows.notes.push_back(*plan.note);
        return rows;
    }
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_EDGE_TABLE_HPP
