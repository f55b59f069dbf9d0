// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_ADJACENCY_LIST_HPP
#define BOOST_GRAPH_CHORDAL_IO_ADJACENCY_LIST_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/table/headings.hpp>
#include <boost/graph/chordal/io/detail/table/odd_labels.hpp>
#include <boost/graph/chordal/io/detail/table/table_text.hpp>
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

/// Where the first ':' or "->" of `line` stands that follows just one label, and its length.
inline std::pair<std::size_t, std::size_t> find_list_mark(string_view line)
{
    const std::size_t colon = item_length(line, [](char c) { return c == ':'; });
    const std::size_t arrow = line.find("->");
    const std::size_t at = (std::min)(colon, arrow);
    const string_view head = trim(line.substr(0, at));
    if (at >= line.size() || head.empty()
        || item_length(head, [](char c) { return is_list_mark(c) || c == '\t'; }) < head.size())
        return {0, 0};
    if (at == arrow)
        return {at, 2};
    // A colon within a label, as in "GO:0008150" or "10:30 10:45", is no mark.
    const string_view rest = line.substr(at + 1);
    const bool is_mark = rest.empty() || is_blank(rest[0]) || rest[0] == '['
        ? rest.find(": ") == string_view::npos
        : is_digits(head) && rest.find_first_not_of("0123456789, ") == string_view::npos;
    return {at, is_mark ? 1 : 0};
}

/// How a row gives its vertex and the neighbours.
enum class list_style
{
    /// "a b c" or "a,b,c".
    cells,
    /// "a: b, c" or "a -> b c".
    marked,
    /// The second cell holds them all: a,"b,c".
    one_cell
};

inline bool heads_adjacency_lists(const table_row& row)
{
    const std::string second = bare_name(row[1]);
    const string_view name = second;
    return name.starts_with("neighbo") || name.starts_with("adjacen")
        || is_listed(second, " adj targets successors children friends connections ");
}

/// The title and the header. Any words can be told from a vertex only over numbers, and several
/// words only over labels of one.
inline std::size_t count_rows_above_lists(const table_sample& sample, const read_options& options)
{
    if (options.header_rows)
        return *options.header_rows;
    std::size_t words = 0;
    for (; words < (std::min)(sample.size(), max_preamble_rows) && has_letter(sample[words][0]);
         ++words)
        if (heads_adjacency_lists(sample[words]) && names_vertices(sample[words][0]))
            return words + 1;
    const auto has_blank = [](const table_row& row)
    { return row[0].find(' ') != string_view::npos; };
    if (sample.size() > 2 && sample[0].fields.size() == 1 && sample.count_from(0, has_blank) == 1
        && has_blank(sample[0]) && sample.ends_lack(' ')
        && find_list_mark(sample[0].text()).second == 0 && has_letter(sample[1][0]))
        return 1;
    return words + 2 < sample.size()
            && sample.all_from(words, [](const table_row& row) { return !has_letter(row.text()); })
            && std::none_of(sample[0].fields.begin(),
                sample[0].fields.begin() + (words > 0 && sample[0].fields.size() == 2 ? 2 : 0),
                is_integer)
        ? words
        : 0;
}

inline list_style find_list_style(const table_text& table, std::size_t above)
{
    const table_sample& sample = table.sample;
    if (above >= sample.size() || table.printed)
        return list_style::cells;
    const auto is_marked = [](const table_row& row)
    { return find_list_mark(row.text()).second != 0; };
    if (is_marked(sample[above])
        && sample.all_from(
            above, [&](const table_row& row) { return is_marked(row) || row.fields.size() == 1; }))
        return list_style::marked;
    const auto has_list = [](const table_row& row)
    { return row[1].find_first_of(" ,;[") != string_view::npos && !row[1].starts_with('('); };
    const auto has_one_head = [](const table_row& row)
    { return row.fields.size() <= 2 && row[0].find_first_of(" ,;") == string_view::npos; };
    const bool has_lists = sample.separator() != ' ' && sample.count_from(above, has_list) > 0;
    return has_lists && sample.all_from(above, has_one_head) ? list_style::one_cell
                                                             : list_style::cells;
}

/// Gives each row as its vertex and then its neighbours.
class list_reader
{
public:
    list_reader(const table_text& table, std::size_t above, list_style style)
        : m_rows(table.rows(above)), m_style(style)
    {
    }

    /// False at the end. The first field of `row` is empty if the row cannot be read.
    bool next(table_row& row)
    {
        if (m_style == list_style::marked)
            return next_marked(row);
        if (!m_rows.next(row))
            return false;
        if (m_style == list_style::one_cell && row.fields.size() == 2)
        {
            const string_view list = row[1];
            row.fields.pop_back();
            add_list(list, row);
        }
        row.drop_empty_cells();
        return true;
    }

private:
    bool next_marked(table_row& row)
    {
        text_cursor& in = m_rows.cursor();
        string_view line;
        while (line.empty() || is_comment_mark(line[0]))
        {
            if (in.at_end())
                return false;
            row.start = in;
            line = trim(in.take_until("\n", "a row"));
        }
        const auto mark = find_list_mark(line);
        row.fields.clear();
        row.unquoted.clear();
        add_label(mark.second == 0 ? line : trim(line.substr(0, mark.first)), row);
        if (mark.second != 0)
            add_list(trim(line.substr(mark.first + mark.second)), row);
        else if (line.find_first_of(" \t,;") != string_view::npos)
            row.fields[0] = {};
        return true;
    }

    static void add_label(string_view item, table_row& row)
    {
        row.unquoted.push_back(label_of_item(item));
        row.fields.emplace_back(row.unquoted.back());
    }

    void add_list(string_view list, table_row& row)
    {
        while (!list.empty() && is_list_mark(list.back()))
            list.remove_suffix(1);
        if (!split_items(is_group(list) && list[0] != '(' ? inside_of(list) : list, m_items))
            row.fields[0] = {};
        // A list may be drawn as linked: "1 -> 2 -> 3".
        for (const string_view item : m_items)
            if (item != "->")
                add_label(item, row);
    }

    row_reader m_rows;
    list_style m_style;
    std::vector<string_view> m_items;
};

/// Whether the rows start as NetworkX's multi-line lists do: a vertex and its degree, and then each
/// neighbour with a dictionary on a line of its own.
inline bool has_multi_line_lists(const table_sample& sample)
{
    std::size_t i = 0;
    while (i < sample.size() && sample[i].fields.size() == 2 && sample[i][1] == "0")
        ++i;
    return i + 1 < sample.size() && sample[i].fields.size() == 2 && is_count(sample[i][1])
        && sample[i + 1][1].starts_with('{');
}

struct adjacency_lists
{
    label_table table;
    std::vector<file_edge> edges;
    std::vector<read_note> notes;
};

inline void read_multi_line_lists(const table_text& table, adjacency_lists& lists)
{
    row_reader reader = table.rows();
    for (table_row row; reader.next(row);)
    {
        if (row.fields.size() != 2 || row[0].empty() || !is_count(row[1]))
            refuse(row.start.line(),
                "expected a vertex and the number of its neighbours, but found "
                    + excerpt(row.text()));
        const file_vertex u = lists.table.insert(row[0], row.start.line());
        const std::uint64_t degree = to_count(row[1]);
        for (std::uint64_t i = 0; i < degree; ++i)
        {
            if (!reader.next(row))
                refuse_early_end(reader.cursor().line(), i, degree, "neighbours");
            if (row[0].empty() || (row.fields.size() > 1 && !row[1].starts_with('{')))
                refuse(row.start.line(), "expected a neighbour, but found " + excerpt(row.text()));
            lists.edges.emplace_back(u, lists.table.insert(row[0], row.start.line()));
        }
    }
}

/// Adds `row` to `lists`, and returns its vertex.
inline file_vertex add_adjacency_list(const table_row& row, adjacency_lists& lists)
{
    const std::size_t line = row.start.line();
    if (row[0].empty())
        refuse(line, "expected a vertex and its neighbours, but found " + excerpt(row.text()));
    const file_vertex u = lists.table.insert(row[0], line);
    for (std::size_t i = 1; i < row.fields.size(); ++i)
        lists.edges.emplace_back(u, lists.table.insert(row[i], line));
    return u;
}

inline graph_file graph_of_lists(adjacency_lists lists)
{
    graph_file file;
    file.report.format = graph_file_format::adjacency_list;
    note_odd_labels(lists.table, lists.notes);
    file.labels = lists.table.release();
    file.edges = std::move(lists.edges);
    file.report.notes = std::move(lists.notes);
    return file;
}

inline graph_file read_adjacency_lists(const table_text& table, const read_options& options)
{
    adjacency_lists lists{label_table(table.start.rest().size(), options), {}, table.notes};
    if (has_multi_line_lists(table.sample))
    {
        read_multi_line_lists(table, lists);
        return graph_of_lists(std::move(lists));
    }
    const std::size_t above = table.printed ? 0 : count_rows_above_lists(table.sample, options);
    if (above > 0 && !options.header_rows)
        lists.notes.push_back(note_of_headings(table.sample, above));
    list_reader reader(table, above, find_list_style(table, above));
    for (table_row row; reader.next(row);)
        add_adjacency_list(row, lists);
    return graph_of_lists(std::move(lists));
}

inline graph_file parse_adjacency_list(string_view text, const read_options& options)
{
    return read_adjacency_lists(open_table(text, options), options);
}

} // namespace io
} // namespace chordal_detail

/// Reads adjacency lists: on each row a vertex and then any number of neighbours, as in "a b c" or
/// "a: b, c". NetworkX's multi-line lists and a printed dictionary of lists are read too. An edge
/// may stand in the lists of one end or of both. Throws read_error.
inline graph_file read_adjacency_list_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_adjacency_list, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_ADJACENCY_LIST_HPP
