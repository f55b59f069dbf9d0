// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_HYPERBENCH_HPP
#define BOOST_GRAPH_CHORDAL_IO_HYPERBENCH_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <istream>
#include <string>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline void skip_hyperbench_comments(text_cursor& in)
{
    for (in.skip_space();; in.skip_space())
    {
        if (in.skip("%") || in.skip("#") || in.skip("//"))
            in.take_until("\n", "a comment");
        else if (in.skip("/*"))
            in.take_until("*/", "a comment");
        else
            return;
    }
}

/// Whether a comment starts at `rest`, which follows the character `previous` of a name. In "50%)"
/// or "http://a," the mark is part of the name, since the list goes on behind it.
inline bool starts_hyperbench_comment(string_view rest, char previous)
{
    const std::size_t mark = rest.starts_with("//") || rest.starts_with("/*") ? 2
        : rest[0] == '%' || rest[0] == '#'                                    ? 1
                                                                              : 0;
    if (mark == 0 || (previous == ':' && mark == 2 && !is_space(rest[mark])))
        return false;
    if (is_blank(previous) && rest[0] == '%')
        return true;
    constexpr std::size_t longest_look = 256;
    string_view line = rest.substr(0, longest_look);
    line = line.substr(0, line.find('\n'));
    if (rest[1] == '*' && mark == 2)
        return line.find("*/") != string_view::npos || is_space(rest[mark]);
    if (!is_space(rest[mark]))
        return rest[0] != '#' && line.size() < longest_look
            && line.find_first_of("(),") == string_view::npos;
    if (rest[0] == '#' && !is_blank(previous))
        return false;
    // Free text may hold commas and whole brackets, but does not close the hyperedge.
    const std::size_t close = line.find(')');
    return close == string_view::npos ? !trim(line).ends_with(',') || mark == 2
                                      : line.find('(') < close;
}

/// The name of a hyperedge or a vertex, which may live in `unquoted`. Empty if there is none.
inline string_view read_hyperbench_name(text_cursor& in, std::string& unquoted)
{
    skip_hyperbench_comments(in);
    string_view name;
    if (in.peek() == '"')
    {
        in.take_quoted(unquoted);
        name = unquoted;
    }
    else
    {
        const string_view rest = in.rest();
        std::size_t length = 0;
        while (length < rest.size() && string_view("(),\n").find(rest[length]) == string_view::npos
            && (length == 0 || !starts_hyperbench_comment(rest.substr(length), rest[length - 1])))
            ++length;
        name = trim(in.take(length));
    }
    skip_hyperbench_comments(in);
    return name;
}

inline bool skip_rule_arrow(text_cursor& in)
{
    return in.skip(":-") || in.skip("<-") || in.skip("?-") || in.skip("\xE2\x86\x90");
}

/// Passes "ans(x, y) :-", "ans :-" or an arrow alone, and says whether it did.
inline bool skip_rule_head(text_cursor& in)
{
    text_cursor ahead = in;
    skip_hyperbench_comments(ahead);
    ahead.take_while(
        [](char c)
        {
            return is_letter(c) || is_digit(c) || c == '_' || c == '\''
                || (byte_of(c) >= 0x80 && c != '\xE2');
        });
    ahead.take_while(is_blank);
    if (ahead.peek() == '(')
    {
        // The head may hold terms such as count(y).
        std::size_t depth = 0;
        ahead.take_while(
            [&](char c)
            {
                depth = depth + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
                return depth > 0;
            });
        ahead.take(1);
    }
    skip_hyperbench_comments(ahead);
    if (!skip_rule_arrow(ahead))
        return false;
    in = ahead;
    return true;
}

/// Gives each word of each label a vertex of its own.
inline void split_at_blanks(
    hypergraph_file& file, std::size_t text_size, const read_options& options)
{
    label_table words(text_size, options);
    for (std::vector<file_vertex>& members : file.hyperedges)
    {
        const std::string phrase = members.empty() ? "" : file.labels[members.front()];
        members.clear();
        for (text_cursor in(phrase); !in.at_end(); in.take_while(is_blank))
            members.push_back(words.insert(in.take_while([](char c) { return !is_blank(c); }), 0));
    }
    file.labels = words.release();
    file.report.notes.push_back(
        {0, "no hyperedge holds a comma, so blanks are taken to part the vertices", {}, {}});
}

/// Notes a label such as "a b" in a file that also has a vertex "a" or "b".
inline void note_missing_comma(const label_table& table, std::vector<read_note>& notes)
{
    for (std::size_t v = 0; v < table.labels().size(); ++v)
    {
        const std::string label = table.labels()[v];
        const std::size_t blank = label.find_first_of(" \t");
        if (blank != std::string::npos
            && (table.contains(label.substr(0, blank))
                || table.contains(label.substr(label.find_last_of(" \t") + 1))))
            return notes.push_back(
                {0, excerpt(label) + " is read as one vertex; a comma may be missing", {}, {}});
    }
}

inline hypergraph_file parse_hyperbench(string_view text, const read_options& options)
{
    hypergraph_file file;
    file.report.format = graph_file_format::hyperbench;
    label_table table(text.size(), options);
    text_cursor in(text);
    std::string unquoted;
    const bool is_rule = skip_rule_head(in);
    skip_hyperbench_comments(in);
    bool closed = true;
    bool has_blanks = false;
    bool has_commas_or_quotes = false;
    for (bool promised = false; promised || !in.at_end(); skip_hyperbench_comments(in))
    {
        const text_cursor start = in;
        const string_view name = read_hyperbench_name(in, unquoted);
        check_label_length(name.size(), start.line(), options);
        if (name.empty() || !in.skip("("))
            start.refuse_next("a hyperedge 'NAME(VERTEX, ...)'");
        if (start.peek() != '"'
            && (name.find(":-") != string_view::npos
                || (is_rule && closed && !file.hyperedges.empty())))
            refuse(
                start.line(), "the file holds more than one rule or fact; only one query is read");
        file.hyperedge_names.push_back(name);
        file.hyperedges.emplace_back();
        skip_hyperbench_comments(in);
        for (bool more = in.peek() != ')'; more; more = in.skip(","))
        {
            const string_view vertex = read_hyperbench_name(in, unquoted);
            if (vertex.empty())
                in.refuse_next("a vertex");
            has_blanks = has_blanks || vertex.find_first_of(" \t") != string_view::npos;
            has_commas_or_quotes =
                has_commas_or_quotes || in.peek() == ',' || vertex.data() == unquoted.data();
            // In a rule, each '_' is a variable that nothing else uses.
            if (!is_rule || vertex != "_")
                file.hyperedges.back().push_back(table.insert(vertex, in.line()));
        }
        if (!in.skip(")"))
            in.refuse_next("',' or ')'");
        skip_hyperbench_comments(in);
        promised = in.skip(",");
        closed = !promised && in.skip(".");
    }
    if (!closed && !is_rule)
        file.report.notes.push_back(
            {in.line(), "the closing '.' is missing, so the file may be cut short", {}, {}});
    if (has_blanks && has_commas_or_quotes)
        note_missing_comma(table, file.report.notes);
    file.labels = table.release();
    if (has_blanks && !has_commas_or_quotes)
        split_at_blanks(file, text.size(), options);
    remove_repeated_members(file);
    return file;
}

} // namespace io
} // namespace chordal_detail

/// Reads a HyperBench .hg file: `r(x, y), s(y, z).` It may be the body of a rule, whose head is no
/// hyperedge. Throws read_error.
inline hypergraph_file read_hyperbench_hypergraph(
    std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_hyperbench, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_HYPERBENCH_HPP
