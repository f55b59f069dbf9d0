// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_SIF_HPP
#define BOOST_GRAPH_CHORDAL_IO_SIF_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/table/odd_labels.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <istream>
#include <set>
#include <string>
#include <utility>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Tabs part the names if any stands between two, and otherwise blanks do.
inline char sif_separator(string_view text)
{
    for (text_cursor in(text); in.rest().find('\t') != string_view::npos;)
    {
        // Moves to the line of the next tab.
        in.take(in.rest().substr(0, in.rest().find('\t')).rfind('\n') + 1);
        if (trim(in.take_until("\n", "a line")).find('\t') != string_view::npos)
            return '\t';
    }
    return ' ';
}

/// Takes the first name off `line`, which has no blank at either end and stays so. The name may
/// live in `buffer`.
inline string_view take_sif_name(string_view& line, char separator, std::string& buffer)
{
    const char* const separators = separator == '\t' ? "\t" : " \t";
    // Quotes keep a name whole, and so do the brackets of a tuple such as "(0, 1)".
    const std::size_t quoted = quoted_length(line);
    std::size_t length = line.find_first_of(separators, quoted);
    while (separator != '\t' && (line[0] == '(' || line[0] == '[') && length != string_view::npos
        && line[length - 1] == ',')
        length = line.find_first_of(separators, length + 1);
    string_view name = trim(line.substr(0, length));
    line = trim(line.substr(name.size()));
    if (quoted > 0 && quoted == name.size())
    {
        text_cursor(name).take_quoted(buffer);
        name = buffer;
    }
    return name;
}

inline bool starts_like_comment(string_view line)
{
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("// ");
}

/// SIF has no comments, but people add them. So "#4 pp a" is a row only if a plain row has its
/// first name or its kind of interaction.
class sif_comment_test
{
public:
    sif_comment_test(string_view text, char separator) : m_text(text), m_separator(separator) { }

    bool is_comment(string_view line)
    {
        if (!starts_like_comment(line))
            return false;
        if (!std::exchange(m_has_looked, true))
            look_at_plain_rows();
        const string_view first = take_sif_name(line, m_separator, m_buffer);
        if (first.find_first_not_of("#%/") == string_view::npos || first[1] == ' ')
            return true;
        return m_marked_names.count(first.to_string()) == 0
            && (line.empty()
                || m_kinds.count(take_sif_name(line, m_separator, m_buffer).to_string()) == 0
                || line.empty());
    }

private:
    void look_at_plain_rows()
    {
        for (text_cursor in(m_text); !in.at_end();)
        {
            string_view line = trim(in.take_until("\n", "a line"));
            if (starts_like_comment(line))
                continue;
            for (std::size_t column = 0; !line.empty(); ++column)
            {
                const string_view name = take_sif_name(line, m_separator, m_buffer);
                if (column == 1 || starts_like_comment(name))
                    (column == 1 ? m_kinds : m_marked_names).insert(name.to_string());
            }
        }
    }

    string_view m_text;
    char m_separator;
    bool m_has_looked = false;
    std::set<std::string> m_kinds;
    std::set<std::string> m_marked_names;
    std::string m_buffer;
};

inline graph_file parse_sif(string_view text, const read_options& options)
{
    graph_file file;
    file.report.format = graph_file_format::sif;
    label_table table(text.size(), options);
    const char separator = sif_separator(text);
    sif_comment_test comments(text, separator);
    std::string buffer;
    for (text_cursor in(text); !in.at_end();)
    {
        const std::size_t line = in.line();
        const string_view row = trim(in.take_until("\n", "a line"));
        if (row.empty() || comments.is_comment(row))
            continue;
        string_view rest = row;
        // A mark that stands alone starts a remark.
        const auto has_name = [&] {
            return !rest.empty() && !rest.starts_with("# ") && !rest.starts_with("% ")
                && rest != "#";
        };
        const string_view first = take_sif_name(rest, separator, buffer);
        const file_vertex u = table.insert(first, line);
        if (!first.empty() && !has_name())
            continue;
        const bool has_empty_kind = rest.find('\t') == string_view::npos
            && row.substr(0, row.size() - rest.size()).ends_with("\t\t");
        if (!first.empty() && !has_empty_kind)
            take_sif_name(rest, separator, buffer);
        if (first.empty() || !has_name())
            refuse(line,
                "expected a node, or a node, a kind of interaction and more nodes, but found "
                    + excerpt(row));
        while (has_name())
        {
            const string_view name = take_sif_name(rest, separator, buffer);
            if (!name.empty())
                file.edges.emplace_back(u, table.insert(name, line));
        }
    }
    note_odd_labels(table, file.report.notes);
    file.labels = table.release();
    return file;
}

} // namespace io
} // namespace chordal_detail

/// Reads Cytoscape's Simple Interaction Format: on each line a node, a kind of interaction and the
/// nodes that it reaches, or a node alone. Throws read_error.
inline graph_file read_sif_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_sif, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_SIF_HPP
