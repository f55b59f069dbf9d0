// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_TABLE_HEADER_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_TABLE_HEADER_HPP

#include <boost/graph/chordal/io/detail/table/column_profile.hpp>
#include <boost/graph/chordal/io/detail/table/table_text.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

// Finds the title and the header of an edge list. The first rows suggest them, and the labels of
// the whole file confirm them: a heading is no vertex.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Columns past so many are not measured.
constexpr std::size_t max_measured_columns = 12;

struct table_header
{
    /// Those of the title and the header together.
    std::size_t rows = 0;
    /// One for each column, where a row or a comment has them. That of an index may be empty.
    std::vector<string_view> headings;
    /// The columns that the headings call the source and the target.
    optional<column_pair> ends;
    /// The last row is a header even if its words are vertices too.
    bool is_certain = false;

    string_view operator[](std::size_t c) const { return c < headings.size() ? headings[c] : ""; }

    bool heads_index(std::size_t c) const
    {
        return c < headings.size() && (headings[c].empty() || names_row_numbers(headings[c]));
    }

    /// The headings are a pair such as "gene_a" and "gene_b", and no two of a series such as V1,
    /// V2, V3.
    bool pairs(column_pair two) const
    {
        const table_header& self = *this;
        const optional<std::string> stem = stem_of_pair(self[two.source], self[two.target]);
        if (!stem || names_measure(*stem) || stem_of_pair(self[two.source - 1], self[two.source]))
            return false;
        std::string third = bare_name(self[two.target]);
        return ++third.back() == 'w' || third != bare_name(self[two.target + 1]);
    }

    /// They are a pair that can only mean the ends, such as "u" and "v" or "node1" and "node2".
    bool means_ends(column_pair two) const
    {
        if (!pairs(two))
            return false;
        const std::string stem = *stem_of_pair(headings[two.source], headings[two.target]);
        return stem.empty() ? bare_name(headings[two.source]) != "x"
                            : stem == "v" || names_vertices(stem);
    }

    bool has_roles(column_pair two) const
    {
        return names_role((*this)[two.source]) && names_role((*this)[two.target]);
    }
};

/// The header that ends with row `i`.
inline table_header header_of_row(const table_sample& sample, std::size_t i)
{
    const table_row& row = sample[i];
    const optional<column_pair> usual = find_columns(row, " source from ", " target to ");
    optional<column_pair> ends = usual
        ? usual
        : find_columns(row, " source from src origin start tail parent sender subject ",
            " target to dst dest destination tgt trg end head child receiver recipient object ");
    // In "node1,node2,start,end" the names are those of times.
    const optional<std::string> stem = stem_of_pair(row[0], row[1]);
    if (ends && (std::min)(ends->source, ends->target) > 1
        && (stem ? names_vertices(*stem) || (!usual && !names_measure(*stem))
                 : bare_name(row[ends->target]) == "end" && names_role(row[0])
                    && names_role(row[1])))
        ends = column_pair();
    return {i + 1, row.fields, ends, usual.has_value()};
}

/// The first row that names the source and the target, or no header.
inline table_header find_named_header(const table_sample& sample)
{
    const auto is_filler = [](string_view word)
    { return is_real(word) || is_listed(lower_case(word), " the a an of is and in for this "); };
    for (std::size_t i = 0; i < (std::min)(sample.size(), max_preamble_rows); ++i)
    {
        const table_header header = header_of_row(sample, i);
        const std::vector<string_view>& words = header.headings;
        // A title such as "Links from A to B" holds the words too, but is not as wide as the rows.
        const bool fits = sample.size() == 1 || sample.longest_from(i + 1) - words.size() < 2;
        const bool is_sentence =
            words.size() > 4 && std::any_of(words.begin(), words.end(), is_filler);
        if (header.ends
            && (sample.separator() != ' ' || (!is_sentence && (fits || header.ends->last() == 1))))
            return header;
    }
    return {};
}

/// The first rows of words that make no edge, or that an empty line sets apart from the edges.
inline std::size_t count_titles(const table_sample& sample)
{
    const std::size_t width = sample.usual_width();
    std::size_t i = 0;
    for (; i < max_preamble_rows && i + 1 < sample.size(); ++i)
    {
        const table_row& row = sample[i];
        const bool stands_apart = sample[i + 1].start.line() > row.start.line() + 1;
        const bool is_title = row.filled() == 1
            ? stands_apart || row[0].find(' ') != string_view::npos
            : stands_apart
                && (sample.separator() == ' ' ? has_letter(row[2]) : row.filled() < width);
        if (!is_title || !has_letter(row[0]) || row.filled() == width)
            break;
    }
    return 2 * i <= sample.size() ? i : 0;
}

/// How many rows of words stand above rows that start with two numbers or a lone count, or 0.
inline std::size_t count_words_above_numbers(const table_sample& sample)
{
    std::size_t words = 0;
    while (words < sample.size() && !is_integer(sample[words][0])
        && (sample[words].filled() != 2 || !is_integer(sample[words][1])))
        ++words;
    const auto is_numbers = [](const table_row& row) { return row.starts_with_integers(); };
    const bool has_numbers = words + 2 <= sample.size() && sample.all_from(words + 1, is_numbers);
    return has_numbers && words <= max_preamble_rows ? words : 0;
}

/// One bit for each way in which the labels of a file may all be alike.
inline unsigned traits_of_label(string_view label)
{
    const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
    const char first = label.empty() ? ' ' : label[0];
    unsigned bits = 0;
    for (const bool trait :
        {is_lower(first), is_letter(first) && !is_lower(first), has_digit(label), !has_digit(label),
            std::none_of(label.begin(), label.end(), is_lower), label.size() == 1,
            label.find_first_of(" @./:") != string_view::npos})
        bits = bits << 1U | (trait ? 1U : 0U);
    return bits;
}

/// Whether the cells of row `i` in columns `c` and `c + 1` are a pair such as "node1, node2" that
/// no label resembles, words that are known as headings, or unlike all the labels below.
inline bool heads_labels(const table_sample& sample, std::size_t i, std::size_t c)
{
    const string_view first = sample[i][c];
    const string_view second = sample[i][c + 1];
    const optional<std::string> stem =
        stem_of_pair(first, second) ? stem_of_pair(first, second) : stem_of_pair(second, first);
    const char* const usual_stems =
        " node vertex id name label user person protein gene item city col column endpoint ";
    const bool is_known_pair =
        stem && (first == "u" || first == "V1" || first == "X1" || is_listed(*stem, usual_stems));
    const auto letters = [](string_view label)
    { return label.substr(0, label.find_first_of("0123456789")); };
    unsigned only_below = ~(traits_of_label(first) | traits_of_label(second));
    bool is_resembled = false;
    for (std::size_t r = i + 1; r < sample.size(); ++r)
        for (const string_view label : {sample[r][c], sample[r][c + 1]})
        {
            only_below &= traits_of_label(label);
            is_resembled = is_resembled
                || (has_digit(first)
                        ? has_digit(label) && (!is_known_pair || letters(label) == letters(first))
                        : label.size() == 1 && has_letter(label) && first.size() == 1);
        }
    const std::size_t below = sample.size() - i - 1;
    const std::size_t known =
        (names_vertices(first) ? 1U : 0U) + (names_vertices(second) ? 1U : 0U);
    if (!has_letter(first) || !has_letter(second))
        return below > 2 && first == "0" && has_numbered_headings(sample[i])
            && sample.all_from(i + 1, [=](const table_row& row) { return has_letter(row[c]); });
    return stem ? !is_resembled && (is_known_pair || below > 2 || stem->size() > 2)
                : (below > 1 && known == 2) || (below > 3 && (known == 1 || only_below != 0));
}

/// Whether row `i` has a word above nothing but numbers or dates. "root 1" is an edge above "1 2".
inline bool heads_numbers(const table_sample& sample, std::size_t i, std::size_t c)
{
    const table_row& row = sample[i];
    const auto is_word = [=](const table_row& any)
    {
        return kind_of_cell(any[c]) == cell_kind::word && !is_missing_value(any[c])
            && !is_real(any[c]);
    };
    const auto is_filled = [=](const table_row& below) { return !below[c].empty(); };
    return is_word(row) && has_letter(row[c]) && !(c < 2 && is_real(row[1 - c]))
        && sample.count_from(i + 1, is_word) == 0
        && sample.count_from(i + 1, is_filled)
        > (row.fields.size() > 3 || names_measure(row[c]) ? 0 : 1);
}

/// R's write.table and a printed data frame have no heading for the column that numbers the rows.
/// This gives it an empty one. But a header may also leave out the name of a column of weights.
inline table_header aligned(table_header header, const table_text& table)
{
    const table_sample& sample = table.sample;
    const table_row& row = sample[header.rows - 1];
    const column_pair own = header.ends.value_or(column_pair());
    const column_pair shifted{own.source + 1, own.target + 1};
    const auto is_longer = [&](const table_row& below) { return below.filled() > row.filled(); };
    const bool is_numbered = has_numbered_headings(row) && sample.all_from(header.rows, is_longer);
    if (sample.longest_from(header.rows) != row.fields.size() + 1
        || shifted.last() > (std::min)(row.fields.size(), 3 * max_measured_columns)
        || !(is_numbered || std::all_of(row.fields.begin(), row.fields.end(), has_letter)))
        return header;
    const column_profile below(table.rows(header.rows), shifted.last() + 1, table_sample::max_rows);
    const cell_kind kind = below[shifted.source].kind;
    const pair_facts as_index = below.pair(shifted);
    const bool is_shown = is_numbered || is_blank(row.start.peek()) || as_index.is_dense
        || !below.pair(own).meet_without_loops();
    const bool has_ends_behind = kind == below[shifted.target].kind
        && (kind == cell_kind::word || (below[0].is_serial() && as_index.loops == 0 && is_shown));
    if (below[0].has_repeats() || below[0].kind != cell_kind::whole
        || below[shifted.last()].filled < below.rows()
        || !(has_ends_behind || sample[header.rows].is_quoted()))
        return header;
    header.headings.insert(header.headings.begin(), string_view());
    header.ends = make_optional(header.ends.has_value(), shifted);
    return header;
}

/// The names in the last comment above the rows, as in "# id u v", if there is one for each column.
inline std::vector<string_view> commented_headings(const table_text& table)
{
    const table_sample& sample = table.sample;
    const string_view text = table.start.rest();
    const string_view above = text.substr(0, text.size() - sample[0].start.rest().size());
    string_view line = above.substr(above.substr(0, above.size() - 1).rfind('\n') + 1);
    if (line.empty() || !is_comment_mark(line[0]) || line.find('"') != string_view::npos)
        return {};
    // In "#,u,v" the mark is the heading of the row numbers.
    if (line[1] != sample.separator() || line[1] == ' ')
        line.remove_prefix(line.find_first_not_of("#% "));
    table_row row;
    row_reader(text_cursor(line), sample.separator(), table.is_padded).read(row);
    return row.fields.size() == sample.longest_from(0) ? row.fields : std::vector<string_view>();
}

inline table_header suggest_header(const table_text& table, const read_options& options)
{
    const table_sample& sample = table.sample;
    if (options.header_rows.value_or(0) > 0)
        return aligned(header_of_row(sample, *options.header_rows - 1), table);
    // A comment counts as headings only if it names a pair of columns.
    table_header comment{0, commented_headings(table), {}, false};
    if (std::adjacent_find(comment.headings.begin(), comment.headings.end(), stem_of_pair)
        == comment.headings.end())
        comment.headings.clear();
    if (options.header_rows || table.printed)
        return comment;
    const table_header named = find_named_header(sample);
    if (named.ends)
        return aligned(named, table);

    const std::size_t words = count_words_above_numbers(sample);
    const std::size_t top = words > 0 ? words - 1 : count_titles(sample);
    const table_row& row = sample[top];
    const auto none_below = [&](std::size_t c) {
        return sample.all_from(top + 1, [&](const table_row& below) { return below[c] != row[c]; });
    };
    table_header header = aligned({top + 1, row.fields, {}, false}, table);
    // pandas and R leave the corner above an index empty.
    header.is_certain = header[0].empty() && !header[1].empty() && none_below(0);
    bool heads = words > 0;
    const bool has_words =
        row[0] == "0" || std::none_of(row.fields.begin(), row.fields.end(), is_real);
    for (std::size_t c = 0; c < (std::min)(row.fields.size(), max_measured_columns); ++c)
    {
        const bool is_known =
            names_measure(row[c]) || (c == 0 ? names_row_numbers(row[c]) : names_tags(row[c]));
        if (heads_numbers(sample, top, c))
            header.is_certain = header.is_certain || is_known;
        heads = heads || heads_numbers(sample, top, c)
            || (has_words && (c < 2 ? heads_labels(sample, top, c) : is_known && none_below(c)));
    }
    heads = (heads || header.is_certain) && top + 1 < sample.size();
    // Words in greater number than the columns are a title.
    const bool is_title = header.headings.size() < 2
        || (sample.separator() == ' ' && header.headings.size() > sample.longest_from(top + 1));
    comment.rows = top + (heads ? 1 : 0);
    return heads && !is_title ? header : comment;
}

/// Whether `header` stands, given the labels in the columns `ends` below it. Notes any doubt.
inline bool confirm_header(const table_sample& sample, const table_header& header, column_pair ends,
    const label_table& below, std::vector<read_note>& notes)
{
    const auto names_a_vertex = [&](const table_row& row)
    { return below.contains(row[ends.source]) || below.contains(row[ends.target]); };
    const bool is_numbered = all_are_integers(below.labels());
    for (std::size_t i = count_titles(sample); i + (header.is_certain ? 1 : 0) < header.rows; ++i)
    {
        const table_row& row = sample[i];
        if (is_numbered && row.starts_with_integers() && names_a_vertex(row))
            refuse(row.start.line(), "this row may be an edge, but it stands above a header",
                "header_rows", "0|" + std::to_string(header.rows));
        if (!is_numbered && row.filled() <= sample.longest_from(header.rows) && names_a_vertex(row))
            return false;
    }
    const table_row& last = sample[header.rows - 1];
    if ((header.headings.empty() || !header[0].empty()) && (!header.ends || names_a_vertex(last)))
        notes.push_back(note_of_headings(sample, header.rows));
    return true;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_TABLE_HEADER_HPP
