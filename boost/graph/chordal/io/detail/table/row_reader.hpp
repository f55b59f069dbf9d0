// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_ROW_READER_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_ROW_READER_HPP

#include <boost/graph/chordal/io/detail/table/brackets.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstddef>
#include <list>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline bool is_comment_mark(char c)
{
    return c == '#' || c == '%';
}

/// One row of a table, with no empty field at its end. The fields are views of the text, or of
/// `unquoted`, so a row can be moved but not copied.
struct table_row
{
    table_row() = default;
    table_row(table_row&&) = default;
    table_row& operator=(table_row&&) = default;
    table_row(const table_row&) = delete;
    table_row& operator=(const table_row&) = delete;
    ~table_row() = default;

    /// Empty past the end.
    string_view operator[](std::size_t column) const
    {
        return column < fields.size() ? fields[column] : string_view();
    }

    std::size_t filled() const
    {
        return fields.size()
            - static_cast<std::size_t>(std::count(fields.begin(), fields.end(), string_view()));
    }

    /// All but the first, which may be the corner above an index.
    void drop_empty_cells()
    {
        if (!fields.empty())
            fields.erase(
                std::remove(fields.begin() + 1, fields.end(), string_view()), fields.end());
    }

    bool starts_with_integers() const { return is_integer((*this)[0]) && is_integer((*this)[1]); }

    /// The first line of the row, as the file has it.
    string_view text() const { return trim(start.rest().substr(0, start.rest().find('\n'))); }

    bool is_quoted() const { return start.peek() == '"'; }

    text_cursor start{string_view()};
    std::vector<string_view> fields;
    std::list<std::string> unquoted;
};

/// Reads one row. The separator ' ' stands for any run of blanks.
inline void split_row(text_cursor& in, char separator, table_row& row)
{
    row.start = in;
    row.fields.clear();
    row.unquoted.clear();
    const bool by_blanks = separator == ' ';
    const auto ends_field = [=](char c)
    { return c == '\n' || c == separator || (by_blanks && c == '\t'); };
    const auto is_padding = [=](char c) { return is_blank(c) && (by_blanks || c != separator); };
    // A label such as "(0, 1)" keeps its commas and blanks, while the brackets of the row match.
    bool has_groups = by_blanks || separator == ',';
    string_view line;
    do
    {
        in.take_while(is_padding);
        // Where blanks part the fields, a remark or an attribute dictionary may end the row.
        const bool is_remark = is_comment_mark(in.peek()) && !row.fields.empty()
            && (row.fields.size() >= 2 || ends_field(in.rest()[1]));
        if (by_blanks && (is_remark || (in.peek() == '{' && row.fields.size() >= 2)))
        {
            in.take_until("\n", "a row");
            break;
        }
        if (has_groups && (in.peek() == '(' || in.peek() == '[') && !ends_field(in.rest()[1]))
        {
            if (line.empty() || line.end() < in.rest().begin())
                line = in.rest().substr(0, in.rest().find('\n'));
            const std::size_t length = item_length(
                {in.rest().data(), static_cast<std::size_t>(line.end() - in.rest().begin())},
                ends_field);
            has_groups = length != string_view::npos;
            if (has_groups)
            {
                row.fields.push_back(trim(in.take(length)));
                continue;
            }
        }
        if (in.peek() != '"')
        {
            row.fields.push_back(trim(in.take_while([&](char c) { return !ends_field(c); })));
            continue;
        }
        row.unquoted.emplace_back();
        in.take_quoted(row.unquoted.back());
        row.fields.emplace_back(row.unquoted.back());
        if (!by_blanks)
            in.take_while(is_padding);
        if (!ends_field(in.peek()))
            in.refuse_next("a separator after the closing quote");
    } while (in.take(1) != "\n");
    while (!row.fields.empty() && row.fields.back().empty())
        row.fields.pop_back();
}

/// Splits `row` anew, as one that was typed with another separator than the rest of its file. Keeps
/// the result, and says so, only if it starts with two integers or has `words` cells between
/// blanks.
inline bool split_stray_row(table_row& row, std::size_t words = 0)
{
    if ((row.fields.size() != 1 && words == 0) || row.text().find('"') != string_view::npos)
        return false;
    table_row other;
    for (const char separator : {' ', ',', ';'})
    {
        text_cursor in = row.start;
        split_row(in, separator, other);
        if ((row.fields.size() == 1 && other.starts_with_integers())
            || (separator == ' ' && other.filled() == words))
        {
            row.fields = other.fields;
            return true;
        }
    }
    return false;
}

/// Gives the rows of a table, passing comments and empty rows.
class row_reader
{
public:
    row_reader(text_cursor in, char separator, bool drops_empty_cells = false)
        : m_in(in), m_separator(separator), m_drops_empty_cells(drops_empty_cells)
    {
    }

    char separator() const { return m_separator; }

    /// From now on, a line such as "#tag,name" is a row and no comment.
    void let_marks_start_labels() { m_marks_start_labels = true; }

    text_cursor& cursor() { return m_in; }

    /// The latest comment that could be a row of the usual width. It has no fields if there is
    /// none.
    const table_row& doubtful_comment() const { return m_doubtful_comment; }

    /// False at the end. `width` is the usual number of fields, where that is known.
    bool next(table_row& row, std::size_t width = 0)
    {
        while (!m_in.at_end())
        {
            const string_view rest = m_in.rest();
            const char first = rest[rest.find_first_not_of(" \t,;")];
            if (first == '\n')
                m_in.take_until("\n", "a row");
            else if (first == '/' || is_comment_mark(first) ? read_marked(row, width) : read(row))
                return true;
        }
        return false;
    }

    /// For a first look at the rows: one that cannot be split has no fields.
    bool next_or_empty(table_row& row)
    {
        try
        {
            return next(row);
        }
        catch (const read_error&)
        {
            row.fields.clear();
            m_in = row.start;
            m_in.take_until("\n", "a row");
            return true;
        }
    }

    /// Reads the next line as a row, even if it is a comment. False if it is empty.
    bool read(table_row& row)
    {
        split_row(m_in, m_separator, row);
        if (m_drops_empty_cells)
            row.drop_empty_cells();
        return !row.fields.empty();
    }

private:
    bool read_marked(table_row& row, std::size_t width)
    {
        const string_view line = trim(m_in.rest().substr(0, m_in.rest().find('\n')));
        if (!is_comment_mark(line[0]) && !line.starts_with("// "))
            return read(row);
        if (line.size() < 2 || is_blank(line[1]) || line[1] == line[0]
            || line.find('"') != string_view::npos)
        {
            m_in.take_until("\n", "a comment");
            return false;
        }
        read(row);
        const bool fits = row.fields.size() == width;
        if ((row[1].size() > 1 && row[1][0] == line[0]) || (fits && m_marks_start_labels))
            return true;
        if (fits)
            std::swap(m_doubtful_comment, row);
        return false;
    }

    text_cursor m_in;
    char m_separator;
    bool m_drops_empty_cells;
    bool m_marks_start_labels = false;
    table_row m_doubtful_comment;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_ROW_READER_HPP
