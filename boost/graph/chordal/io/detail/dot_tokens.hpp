// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_DOT_TOKENS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_DOT_TOKENS_HPP

#include <boost/graph/chordal/io/detail/text_cursor.hpp>

#include <cstddef>
#include <string>
#include <utility>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Splits DOT into tokens, with one token of lookahead.
class dot_tokens
{
public:
    explicit dot_tokens(string_view text) : m_in(text), m_start(text) { advance(); }

    std::size_t line() const { return m_start.line(); }

    bool at_end() const { return m_start.at_end(); }

    bool at_id() const { return m_is_id; }

    /// `symbol` is punctuation, or a keyword in lower case.
    bool at(const char* symbol) const
    {
        return !m_is_id && m_text[0] == symbol[0] && m_text == symbol;
    }

    bool skip(const char* symbol)
    {
        const bool found = at(symbol);
        if (found)
            advance();
        return found;
    }

    std::string take_id(const char* what)
    {
        if (!m_is_id)
            refuse_next(what);
        std::string id = std::move(m_text);
        advance();
        return id;
    }

    [[noreturn]] void refuse_next(const char* expected) const { m_start.refuse_next(expected); }

private:
    static bool is_name_character(char c)
    {
        return is_letter(c) || is_digit(c) || c == '_' || byte_of(c) >= 0x80;
    }

    void skip_comments()
    {
        for (m_in.skip_space();; m_in.skip_space())
        {
            if (m_in.skip("/*"))
                m_in.take_until("*/", "a comment");
            else if (m_in.skip("//") || m_in.skip("#"))
                m_in.take_until("\n", "a comment");
            else
                return;
        }
    }

    void advance()
    {
        skip_comments();
        m_start = m_in;
        m_text.clear();
        m_is_id = true;
        const char first = m_in.peek();
        const bool is_edge_operator =
            m_in.rest().starts_with("--") || m_in.rest().starts_with("->");
        if (first == '"')
            read_quoted();
        else if (first == '<')
            read_html();
        else if (!is_edge_operator && (is_digit(first) || first == '.' || first == '-'))
            read_numeral();
        else if (is_name_character(first))
            read_name();
        else
        {
            m_is_id = false;
            m_text = m_in.take(is_edge_operator ? 2 : 1).to_string();
        }
    }

    void read_name()
    {
        m_text = m_in.take_while(is_name_character).to_string();
        std::string keyword = lower_case(m_text);
        m_is_id = !is_one_of(keyword, {"strict", "graph", "digraph", "subgraph", "node", "edge"});
        if (!m_is_id)
            m_text = std::move(keyword);
    }

    void read_numeral()
    {
        m_in.skip("-");
        m_in.take_while(is_digit);
        if (m_in.skip("."))
            m_in.take_while(is_digit);
        m_text = m_start.rest().substr(0, m_start.rest().size() - m_in.rest().size()).to_string();
        // Graphviz splits "2a" into two nodes with a warning, which is never what was meant.
        if (!is_real(m_text) || is_name_character(m_in.peek()) || m_in.peek() == '.')
            m_start.refuse_next("a number, or a name in quotes");
    }

    void read_quoted()
    {
        do
        {
            skip_comments();
            if (!m_in.skip("\""))
                m_in.refuse_next("a string in quotes after '+'");
            while (!m_in.skip("\""))
            {
                if (m_in.at_end())
                    refuse(line(), "the file ends inside a quoted string that starts here");
                if (m_in.skip("\\\""))
                    m_text += '"';
                else if (m_in.skip("\\\\"))
                    m_text += "\\\\";
                else if (!m_in.skip("\\\n"))
                    m_text += m_in.take(1).front();
            }
            skip_comments();
        } while (m_in.skip("+"));
    }

    void read_html()
    {
        m_in.take(1);
        std::size_t depth = 1;
        m_text = m_in.take_while(
                         [&](char c)
                         {
                             depth = depth + (c == '<' ? 1 : 0) - (c == '>' ? 1 : 0);
                             return depth > 0;
                         })
                     .to_string();
        if (!m_in.skip(">"))
            refuse(line(), "the file ends inside an HTML string that starts here");
    }

    text_cursor m_in;
    text_cursor m_start;
    std::string m_text;
    bool m_is_id = false;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_DOT_TOKENS_HPP
