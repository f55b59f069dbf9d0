// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_PRINTED_ROWS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_PRINTED_ROWS_HPP

#include <boost/graph/chordal/io/detail/label_quoting.hpp>
#include <boost/graph/chordal/io/detail/table/brackets.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

// Turns what Python prints into a table with tabs: pairs on lines of their own, a list or an array
// of rows, or a dictionary of lists.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Rows keep their line where each has one to itself.
struct printed_rows
{
    explicit printed_rows(string_view printed) : source(printed) { }

    printed_rows& operator<<(string_view piece)
    {
        text.append(piece.data(), piece.size());
        return *this;
    }

    /// False unless each of `cells` is a label or a number. Dictionaries of attributes are dropped.
    bool add(const std::vector<string_view>& cells)
    {
        source.take(static_cast<std::size_t>(cells.front().data() - source.rest().data()));
        for (++lines; lines < source.line(); ++lines)
            text += '\n';
        for (std::size_t i = 0; i < cells.size() && (i < 2 || cells[i][0] != '{'); ++i)
        {
            if (cells[i][0] == '{' || cells[i] == "...")
                return false;
            const std::string label = label_of_item(cells[i]);
            write_label(*this << (i == 0 ? "" : "\t"), label, !is_one_word(label));
        }
        text += '\n';
        return true;
    }

    text_cursor source;
    std::string text;
    std::size_t lines = 0;
    /// Each row is a key and the members of its list, which may be the keys of a nested dictionary.
    bool is_dictionary = false;
    bool is_nested = false;
    bool has_single_quotes = false;
    /// The rows stood in square brackets, as those of an array do, and not in round ones.
    bool is_array = false;
};

/// `text` from its first bracket on, if only comments, "edges =", "Edges:" or a type such as
/// "EdgeView(" stand before that. Otherwise empty.
inline string_view printed_part(string_view text)
{
    text_cursor in(text);
    for (in.skip_space(); in.skip("#") || in.skip("% "); in.skip_space())
        in.take_until("\n", "a comment");
    const string_view name =
        in.take_while([](char c) { return is_letter(c) || c == '_' || c == '.' || c == ' '; });
    if (name.empty())
        return opens_group(in.peek()) ? in.rest() : string_view();
    const std::size_t line = in.line();
    const bool is_call = in.skip("(");
    in.take_while(is_blank);
    const bool is_caption = !is_call && in.skip(":");
    if (!is_call && !is_caption && !in.skip("="))
        return {};
    in.skip_space();
    // Below "Edges:" may stand pairs, but "a: [b, c]" is an adjacency list.
    if (is_caption)
    {
        const bool has_rows = in.line() > line
            ? opens_group(in.peek())
            : in.rest().starts_with("[(") || in.rest().starts_with("[[");
        return has_rows ? in.rest() : string_view();
    }
    if (in.peek() != '[' && in.peek() != '{')
        return {};
    const std::size_t length =
        item_length(in.rest(), [](char c) { return is_list_gap(c) || c == ')'; });
    // Only such as ", dtype=int32)" may follow.
    if (length == string_view::npos
        || trim_space(in.rest().substr(length)).find_first_of("\n[") != string_view::npos)
        return {};
    return in.rest().substr(0, length);
}

/// Whether the first line holds several groups that are labels, as in "(0, 0) (0, 1) {}".
inline bool starts_with_bracketed_labels(string_view printed)
{
    const string_view line = trim(printed.substr(0, printed.find('\n')));
    std::vector<string_view> items;
    if (!split_items_at(line, is_list_gap, items) || items.size() < 2 || line.ends_with(',')
        || is_real(items[1]))
        return false;
    const bool is_alone = trim_space(printed).size() == line.size();
    return !is_alone || (items.size() == 2 && *items[0].end() != ',');
}

/// Reads {KEY: [MEMBER, ...], ...}, but not the JSON of nodes and links that looks like it.
inline optional<printed_rows> read_printed_dictionary(string_view text, string_view dictionary)
{
    printed_rows rows(text);
    rows.is_dictionary = true;
    std::vector<string_view> entries;
    std::vector<string_view> cells;
    if (!split_items_at(inside_of(dictionary), is_list_mark, entries) || entries.empty())
        return {};
    for (const string_view entry : entries)
    {
        const string_view key =
            entry.substr(0, item_length(entry, [](char c) { return c == ':'; }));
        const string_view list =
            trim_space(entry.substr(key.size()).substr(key.size() < entry.size() ? 1 : 0));
        cells.clear();
        if (key.empty()
            || (list != "set()"
                && !(is_group(list) && split_items_at(inside_of(list), is_list_mark, cells)))
            || is_one_of(lower_case(label_of_item(key)),
                {"nodes", "vertices", "edges", "links", "elements", "source", "from"}))
            return {};
        rows.has_single_quotes = rows.has_single_quotes || key[0] == '\'';
        // A dictionary of dictionaries has the neighbours for its inner keys.
        rows.is_nested = rows.is_nested || (list[0] == '{' && list.find(':') != string_view::npos);
        for (string_view& cell : cells)
            cell = list[0] == '{'
                ? cell.substr(0, item_length(cell, [](char c) { return c == ':'; }))
                : cell;
        cells.insert(cells.begin(), key);
        const auto is_label = [](string_view cell)
        { return !cell.empty() && cell[0] != '[' && cell[0] != '{'; };
        if (!std::all_of(cells.begin(), cells.end(), is_label) || !rows.add(cells))
            return {};
    }
    return rows;
}

/// Nothing unless all of `text` is printed rows of one length.
inline optional<printed_rows> read_printed_rows(string_view text)
{
    const string_view printed = printed_part(text);
    std::vector<string_view> groups;
    if (printed.empty() || starts_with_bracketed_labels(printed)
        || !split_items_at(printed, is_list_gap, groups) || !is_group(groups.front()))
        return {};
    std::vector<string_view> cells;
    if (groups.size() == 1 && split_items_at(inside_of(groups[0]), is_list_gap, cells)
        && !cells.empty())
    {
        if (is_group(cells.front()))
            groups.swap(cells);
        else if (groups[0][0] == '{')
            return read_printed_dictionary(text, groups[0]);
        else if (groups[0][0] == '[' && cells.size() > 2)
            return {};
    }
    printed_rows rows(text);
    rows.is_array = groups[0][0] == '[';
    std::size_t width = 0;
    for (const string_view group : groups)
    {
        // SciPy prints the value of an entry behind its place.
        if (is_real(group))
            continue;
        if (!is_group(group) || !split_items(inside_of(group), cells) || cells.size() < 2)
            return {};
        width = width == 0 ? cells.size() : width;
        const bool has_keys = group[0] == '{'
            && item_length(cells[0], [](char c) { return c == ':'; }) < cells[0].size();
        if (has_keys || (rows.is_array && cells.size() != width) || !rows.add(cells))
            return {};
    }
    return rows;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_PRINTED_ROWS_HPP
