// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_HEADER_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_HEADER_HPP

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/table_separator.hpp>

// Finds the title and the header of an edge list. The first rows suggest them, and the labels of
// the whole file confirm them: a heading is no vertex.

namespace boost
{
namespace chordal_detail
{
namespace io
{

struct table_header
{
    enum class evidence
    {
        none,
        /// source and target, or from and to.
        usual_names,
        other_names,
        /// Words above numbered vertices.
        numbers_below,
        /// A word above weights, or a row that has not the shape of the others.
        shape
    };

    evidence why = evidence::none;
    std::size_t rows = 0;
    std::size_t source = 0;
    std::size_t target = 1;
};

/// Lower case, without the words and signs that dress a column name: "From Node Id" gives "from".
inline std::string bare_column_name(string_view field)
{
    std::string name;
    for (const char c : lower_case(field))
        if (is_letter(c) || is_digit(c) || byte_of(c) >= 0x80)
            name += c;
    for (const string_view affix : {"id", "name", "label", "index", "node", "vertex"})
    {
        if (name.size() > affix.size() + 1 && string_view(name).ends_with(affix))
            name.resize(name.size() - affix.size());
        else if (name.size() > affix.size() + 1 && string_view(name).starts_with(affix))
            name.erase(0, affix.size());
    }
    return name;
}

inline table_header find_named_columns(const table_row& row)
{
    const auto column_of = [&](std::initializer_list<const char*> names)
    {
        std::size_t column = 0;
        while (column < row.fields.size() && !is_one_of(bare_column_name(row[column]), names))
            ++column;
        return column;
    };
    table_header header;
    header.why = table_header::evidence::usual_names;
    header.source = column_of({"source", "from"});
    header.target = column_of({"target", "to"});
    if (std::max(header.source, header.target) < row.fields.size())
        return header;
    header.why = table_header::evidence::other_names;
    header.source =
        column_of({"source", "from", "src", "origin", "start", "tail", "parent", "sender"});
    header.target = column_of({"target", "to", "dst", "dest", "destination", "tgt", "trg", "end",
        "head", "child", "receiver", "recipient"});
    return std::max(header.source, header.target) < row.fields.size() ? header : table_header();
}

/// Whether row `i` starts with a pair such as "node1, node2" or "u, v" that the labels below it do
/// not resemble.
inline bool is_paired_heading(const table_sample& sample, std::size_t i)
{
    const std::string first = bare_column_name(sample[i][0]);
    const std::string second = bare_column_name(sample[i][1]);
    if (first.empty() || first.size() != second.size() || i + 1 == sample.size())
        return false;
    const std::string stem = first.substr(0, first.size() - 1);
    const auto ends_with_letter = [](string_view label)
    { return !label.empty() && !is_digit(label.back()); };
    const bool is_only_numbered_row = stem.size() > 2 && first.back() == '1'
        && sample.all_from(i + 1,
            [&](const table_row& row)
            { return ends_with_letter(row[0]) && ends_with_letter(row[1]); });
    const bool is_pair = stem.empty() ? first == "u" && second == "v"
                                      : second.compare(0, stem.size(), stem) == 0
            && is_one_of(std::string{first.back(), second.back()}, {"12", "01", "ab", "uv"})
            && (is_only_numbered_row
                || is_one_of(stem,
                    {"node", "vertex", "id", "name", "label", "user", "person", "protein", "gene",
                        "item", "city", "col", "column", "endpoint"}));
    const auto differs = [&](string_view label) {
        return stem.empty() ? label.size() > 1
                            : lower_case(label).compare(0, stem.size(), stem) != 0;
    };
    return is_pair
        && sample.all_from(
            i + 1, [&](const table_row& row) { return differs(row[0]) && differs(row[1]); });
}

inline bool has_letter(string_view text)
{
    return std::any_of(
        text.begin(), text.end(), [](char c) { return is_letter(c) || byte_of(c) >= 0x80; });
}

/// Whether row `i` is words that make no edge, or that an empty line sets apart from the edges.
inline bool is_title(const table_sample& sample, std::size_t i)
{
    const table_row& row = sample[i];
    if (i + 1 >= sample.size() || !has_letter(row[0]) || row.filled() == sample.usual_width())
        return false;
    const bool stands_apart = sample[i + 1].start.line() > row.start.line() + 1;
    if (row.filled() == 1)
        return stands_apart || row[0].find(' ') != string_view::npos;
    return stands_apart && sample.separator() == ' ' && has_letter(row[2]);
}

inline table_header find_unnamed_header(const table_sample& sample)
{
    using evidence = table_header::evidence;
    const auto is_words = [](const table_row& row)
    { return !is_integer(row[0]) && (row.filled() != 2 || !is_integer(row[1])); };
    std::size_t words = 0;
    while (words < sample.size() && is_words(sample[words]))
        ++words;
    // The first row of numbers may be a lone count.
    if (words > 0 && words <= max_preamble_rows && words + 2 <= sample.size()
        && sample.all_from(
            words + 1, [](const table_row& row) { return row.starts_with_integers(); }))
        return {evidence::numbers_below, words, 0, 1};

    std::size_t titles = 0;
    while (titles < std::min(sample.size(), max_preamble_rows) && is_title(sample, titles))
        ++titles;
    if (titles == sample.size())
        return {};
    const string_view third = sample[titles][2];
    const bool heads_weights = titles + 3 <= sample.size() && has_letter(third) && !is_real(third)
        && !is_one_of(lower_case(third), {"na", "n/a", "null", "none"})
        && sample.all_from(titles + 1, [](const table_row& row) { return is_real(row[2]); });
    const std::size_t rows = titles + (heads_weights || is_paired_heading(sample, titles) ? 1 : 0);
    return {rows > 0 ? evidence::shape : evidence::none, rows, 0, 1};
}

inline table_header suggest_header(const table_sample& sample)
{
    for (std::size_t i = 0; i < std::min(sample.size(), max_preamble_rows); ++i)
    {
        table_header header = find_named_columns(sample[i]);
        header.rows = i + 1;
        // A title such as "Links from A to B" holds the words too, but is not as wide as the rows.
        const bool fits = i + 1 == sample.size() || header.source + header.target == 1
            || sample.separator() != ' ' || sample[i].fields.size() == sample.usual_width();
        if (header.why != table_header::evidence::none && fits)
            return header;
    }
    for (const std::size_t column : {0U, 1U})
        if (sample.size() > 1
            && is_one_of(lower_case(sample[0][column]), {"weight", "score", "cost"})
            && sample.all_from(1, [=](const table_row& row) { return is_real(row[column]); }))
            refuse(sample[0].start.line(),
                "the column " + excerpt(sample[0][column])
                    + " holds no vertices; name the two that do 'source' and 'target'",
                "header_rows", "1");
    return find_unnamed_header(sample);
}

inline bool all_are_integers(const label_list& labels)
{
    for (std::size_t v = 0; v < labels.size(); ++v)
        if (!is_integer(labels[v]))
            return false;
    return true;
}

/// Whether `header` stands, given the labels of the rows below it. Notes what is not certain.
inline bool confirm_header(const table_sample& sample, const table_header& header,
    const label_table& below, std::vector<read_note>& notes)
{
    using evidence = table_header::evidence;
    const auto names_a_vertex = [&](const table_row& row)
    { return below.contains(row[header.source]) || below.contains(row[header.target]); };
    const table_row& last = sample[header.rows - 1];
    const bool is_numbered = all_are_integers(below.labels());
    if (header.why == evidence::numbers_below && !is_numbered)
        return false;
    for (std::size_t i = 0; i < header.rows; ++i)
    {
        const table_row& row = sample[i];
        if (&row == &last && header.why == evidence::usual_names)
            continue;
        if (is_numbered && row.starts_with_integers() && names_a_vertex(row))
            refuse(row.start.line(), "this row may be an edge, but it stands above a header",
                "header_rows", "0|" + std::to_string(header.rows));
        if (!is_numbered && row.filled() == sample.usual_width() && names_a_vertex(row))
            return false;
    }
    const bool is_named =
        header.why == evidence::usual_names || header.why == evidence::other_names;
    if (!is_named || names_a_vertex(last))
        notes.push_back({last.start.line(),
            header.rows == 1 ? "this row is taken as a heading, not as an edge"
                             : "the rows down to this one are taken as headings, not as edges",
            "header_rows", "0"});
    return true;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_HEADER_HPP
