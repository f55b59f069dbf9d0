// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_HUGIN_HPP
#define BOOST_GRAPH_CHORDAL_IO_HUGIN_HPP

#include <boost/graph/chordal/io/detail/declared_variables.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <utility>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline void skip_hugin_gaps(text_cursor& in)
{
    for (in.skip_space(); in.skip("%"); in.skip_space())
        in.take_until("\n", "a comment");
}

/// A keyword or a name, and the gap behind it. Empty at a sign.
inline string_view take_hugin_word(text_cursor& in)
{
    const string_view word = in.take_while([](char c)
        { return !is_space(c) && string_view("(){}|;=%\",").find(c) == string_view::npos; });
    skip_hugin_gaps(in);
    return word;
}

/// Between calls, the cursor stands at a token.
class hugin_parser
{
public:
    hugin_parser(string_view text, const read_options& options)
        : m_in(text), m_variables(graph_file_format::hugin, text.size(), options)
    {
    }

    hypergraph_file run()
    {
        skip_hugin_gaps(m_in);
        text_cursor ahead = m_in;
        const bool is_class = take_hugin_word(ahead) == "class";
        if (is_class)
        {
            m_in = ahead;
            take_name("the name of the class");
            expect("{", "'{' after the name of the class");
        }
        do
        {
            if (is_class && skip("}"))
                break;
            read_statement(is_class);
        } while (is_class || !m_in.at_end());
        if (!m_in.at_end())
            m_in.refuse_next("the end of the file after its one class");
        return m_variables.finish();
    }

private:
    bool skip(const char* sign)
    {
        const bool found = m_in.skip(sign);
        skip_hugin_gaps(m_in);
        return found;
    }

    void expect(const char* sign, const char* what)
    {
        if (!skip(sign))
            m_in.refuse_next(what);
    }

    /// With its escapes still in it.
    string_view take_string()
    {
        const std::size_t line = m_in.line();
        m_in.take(1);
        bool is_escaped = false;
        const string_view text = m_in.take_while([&](char c)
            { return std::exchange(is_escaped, !is_escaped && c == '\\') || c != '"'; });
        if (!skip("\""))
            refuse(line, "the file ends inside a string that starts here");
        return text;
    }

    string_view take_name(const char* what)
    {
        const text_cursor start = m_in;
        const string_view name = m_in.peek() == '"' ? take_string() : take_hugin_word(m_in);
        if (name.empty())
            start.refuse_next(what);
        return name;
    }

    void read_statement(bool is_in_class)
    {
        const text_cursor start = m_in;
        std::string keyword = lower_case(take_hugin_word(m_in));
        if (is_in_class && !keyword.empty() && skip("="))
            return skip_value();
        const bool is_discrete = keyword == "discrete";
        const bool is_continuous = keyword == "continuous";
        if (is_discrete || is_continuous)
            keyword = lower_case(take_hugin_word(m_in));

        if (keyword == "net")
            read_attributes([this](string_view /*attribute*/) { skip_value(); });
        else if (keyword == "potential")
            read_potential();
        else if (keyword == "node")
            read_node(is_continuous ? variable_kind::continuous : variable_kind::chance);
        else if (keyword == "decision")
            read_node(variable_kind::decision);
        else if (keyword == "utility" || keyword == "function")
            read_node(is_discrete ? variable_kind::chance : variable_kind::utility);
        else if (keyword == "instance" || keyword == "temporal")
            refuse(start.line(),
                excerpt(keyword) + " nodes are not read: save the network unfolded, as a domain");
        else
            start.refuse_next("'net', 'node', 'decision', 'utility' or 'potential'");
    }

    void read_node(variable_kind kind)
    {
        const std::size_t line = m_in.line();
        const string_view name = take_name("the name of a node");
        std::uint64_t states = 0;
        read_attributes(
            [&](string_view attribute)
            {
                if (attribute == "states")
                    states = count_states();
                else
                    skip_value();
            });
        m_variables.declare(name, kind, states, line);
    }

    /// Reads "( child | parent parent ) { ... }".
    void read_potential()
    {
        expect("(", "'(' and the nodes of a potential");
        m_variables.open_family();
        string_view child;
        do
        {
            const std::size_t line = m_in.line();
            const string_view name = take_name("a node or ')'");
            child = child.empty() ? name : child;
            m_variables.add_member(name, line);
            if (!skip("|"))
                skip(",");
        } while (!skip(")"));
        read_attributes(
            [&](string_view attribute)
            {
                // An unquoted state with a blank was counted twice, which the table shows.
                if (attribute == "data" && m_has_bare_states)
                    m_variables.limit_states(child, length_of_first_row(m_in));
                skip_value();
            });
    }

    /// The numbers in the first innermost brackets of a table.
    static std::uint64_t length_of_first_row(text_cursor in)
    {
        while (in.skip("("))
            skip_hugin_gaps(in);
        std::uint64_t length = 0;
        while (is_real(take_hugin_word(in)))
            ++length;
        return in.peek() == ')' ? length : 0;
    }

    /// Reads "{ name = value; ... }". `read(name)` takes each value.
    template <class Read>
    void read_attributes(Read read)
    {
        expect("{", "'{' and the attributes");
        while (!skip("}"))
        {
            const string_view name = take_name("an attribute or '}'");
            expect("=", "'=' and the value of the attribute");
            read(name);
        }
    }

    /// Passes the semicolon too, which the last value of a block may lack.
    void skip_value()
    {
        while (m_in.peek() != '}' && !skip(";"))
        {
            if (m_in.at_end())
                m_in.refuse_next("the ';' that ends an attribute");
            if (m_in.peek() == '"')
                take_string();
            else
                m_in.take_while(
                    [](char c) { return c != ';' && c != '"' && c != '%' && c != '}'; });
            skip_hugin_gaps(m_in);
        }
    }

    /// pyAgrum leaves states unquoted, even "[0;1.5)", so only ");" ends the list.
    bool at_end_of_states() const
    {
        text_cursor ahead = m_in;
        if (!ahead.skip(")"))
            return false;
        ahead.skip_space();
        return ahead.peek() == ';' || ahead.peek() == '}';
    }

    std::uint64_t count_states()
    {
        expect("(", "'(' and the states");
        std::uint64_t states = 0;
        for (; !at_end_of_states(); ++states)
        {
            if (m_in.at_end() || m_in.peek() == '}')
                m_in.refuse_next("the ');' that ends the states");
            if (m_in.peek() == '"')
                take_string();
            else
            {
                m_has_bare_states = true;
                while (!is_space(m_in.peek()) && !at_end_of_states())
                    m_in.take(1);
                skip_hugin_gaps(m_in);
            }
            skip(",");
        }
        skip(")");
        skip(";");
        return states;
    }

    text_cursor m_in;
    declared_variables m_variables;
    bool m_has_bare_states = false;
};

inline hypergraph_file parse_hugin(string_view text, const read_options& options)
{
    return hugin_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads a Bayesian network or an influence diagram in Hugin's NET language, as read_bif_hypergraph
/// does BIF. It may be one class with no instances of others. Throws read_error.
inline hypergraph_file read_hugin_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_hugin, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_HUGIN_HPP
