// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_HYPERBENCH_HPP
#define BOOST_GRAPH_CHORDAL_IO_HYPERBENCH_HPP

#include <cstddef>
#include <istream>
#include <string>

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline void skip_hyperbench_comments(text_cursor& in)
{
    for (in.skip_space(); in.skip("%") || in.skip("#") || in.skip("//"); in.skip_space())
        in.take_until("\n", "a comment");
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
        // After a blank, '%' starts a comment.
        char previous = '\0';
        name = trim(in.take_while(
            [&](char c)
            {
                const bool starts_comment = c == '%' && is_blank(previous);
                previous = c;
                return c != '(' && c != ')' && c != ',' && c != '\n' && !starts_comment;
            }));
    }
    skip_hyperbench_comments(in);
    return name;
}

inline hypergraph_file parse_hyperbench(string_view text, const read_options& options)
{
    hypergraph_file file;
    file.report.format = graph_file_format::hyperbench;
    label_table table(text.size(), options);
    text_cursor in(text);
    std::string unquoted;
    skip_hyperbench_comments(in);
    bool closed = true;
    for (bool promised = false; promised || !in.at_end(); skip_hyperbench_comments(in))
    {
        const text_cursor start = in;
        const string_view name = read_hyperbench_name(in, unquoted);
        check_label_length(name.size(), start.line(), options);
        if (name.empty() || !in.skip("("))
            start.refuse_next("a hyperedge 'NAME(VERTEX, ...)'");
        file.hyperedge_names.push_back(name);
        file.hyperedges.emplace_back();
        skip_hyperbench_comments(in);
        for (bool more = in.peek() != ')'; more; more = in.skip(","))
        {
            const string_view vertex = read_hyperbench_name(in, unquoted);
            if (vertex.empty())
                in.refuse_next("a vertex");
            file.hyperedges.back().push_back(table.insert(vertex, in.line()));
        }
        if (!in.skip(")"))
            in.refuse_next("',' or ')'");
        skip_hyperbench_comments(in);
        promised = in.skip(",");
        closed = !promised && in.skip(".");
    }
    if (!closed)
        file.report.notes.push_back(
            {in.line(), "the closing '.' is missing, so the file may be cut short", {}, {}});
    file.labels = table.release();
    remove_repeated_members(file);
    return file;
}

} // namespace io
} // namespace chordal_detail

/// Reads a HyperBench .hg file: `r(x, y), s(y, z).` Throws read_error.
inline hypergraph_file read_hyperbench_hypergraph(
    std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_hyperbench, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_HYPERBENCH_HPP
