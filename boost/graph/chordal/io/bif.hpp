// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_BIF_HPP
#define BOOST_GRAPH_CHORDAL_IO_BIF_HPP

#include <boost/graph/chordal/io/detail/declared_variables.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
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

/// Passes space and comments, and the commas and bars that the grammar ignores too. A comment that
/// is never closed stays.
inline void skip_bif_gaps(text_cursor& in)
{
    for (;;)
    {
        in.take_while([](char c) { return is_space(c) || c == ',' || c == '|'; });
        if (in.skip("//") || in.skip("# ") || in.skip("% "))
            in.take_until("\n", "a comment");
        else if (in.rest().starts_with("/*") && in.rest().find("*/", 2) != string_view::npos)
            in.take(in.rest().find("*/", 2) + 2);
        else
            return;
    }
}

class bif_parser
{
public:
    bif_parser(string_view text, const read_options& options)
        : m_in(text), m_variables(graph_file_format::bif, text.size(), options)
    {
    }

    hypergraph_file run()
    {
        // A probability block may stand above the variables that it names.
        std::vector<text_cursor> families;
        for (skip_gaps(); !m_in.at_end(); skip_gaps())
        {
            const text_cursor start = m_in;
            const std::string keyword = lower_case(m_in.take_while(is_letter));
            skip_gaps();
            if (keyword == "variable")
                read_variable();
            else if (keyword == "probability")
            {
                expect("(", "'(' and the variables of a probability");
                families.push_back(m_in);
                read_name();
                expect("{", "'{' and the values of a probability");
                skip_block();
            }
            else if (keyword == "network")
            {
                read_name();
                expect("{", "'{' after the name of the network");
                skip_block();
            }
            else
                start.refuse_next("'network', 'variable' or 'probability'");
        }
        for (const text_cursor& family : families)
            read_family(family);
        return m_variables.finish();
    }

private:
    static bool ends_word(char c)
    {
        return is_space(c) || c == ',' || c == '|' || c == ';' || c == '{' || c == '}' || c == '"';
    }

    void skip_gaps()
    {
        skip_bif_gaps(m_in);
        if (m_in.rest().starts_with("/*"))
            refuse(m_in.line(), "the file ends inside a comment that starts here");
    }

    void expect(const char* token, const char* what)
    {
        skip_gaps();
        if (!m_in.skip(token))
            m_in.refuse_next(what);
    }

    string_view quoted_text()
    {
        m_in.take(1);
        return m_in.take_until("\"", "a quoted name");
    }

    /// Whether `rest`, which follows part of a word, starts a comment. In "{ a//b, c }" it does
    /// not, since the statement goes on behind it.
    static bool starts_comment(string_view rest)
    {
        constexpr std::size_t longest_look = 256;
        string_view line = rest.substr(0, longest_look);
        line = line.substr(0, line.find('\n'));
        if (!line.starts_with("//") && !line.starts_with("/*"))
            return false;
        return is_space(rest[2]) || line.find("*/", 2) != string_view::npos
            || line.find_first_of("{};") == string_view::npos;
    }

    template <class Predicate>
    string_view take_word(Predicate accepts)
    {
        const string_view rest = m_in.rest();
        std::size_t length = 0;
        while (length < rest.size() && accepts(rest[length])
            && (rest[length] != '/' || length == 0 || !starts_comment(rest.substr(length))))
            ++length;
        return m_in.take(length);
    }

    /// A quoted name, or a word, or one sign.
    string_view token()
    {
        if (m_in.peek() == '"')
            return quoted_text();
        const string_view word = take_word([](char c) { return !ends_word(c); });
        return word.empty() ? m_in.take(1) : word;
    }

    /// All that stands before a '{'. Some writers leave a name with blanks unquoted.
    string_view read_name()
    {
        string_view name;
        for (skip_gaps(); !m_in.at_end() && m_in.peek() != '{'; skip_gaps())
        {
            if (m_in.peek() == '}' || m_in.peek() == ';')
                m_in.refuse_next("'{'");
            const string_view word = token();
            name = name.empty()
                ? word
                : string_view(name.data(), static_cast<std::size_t>(word.end() - name.begin()));
        }
        return name;
    }

    /// A property is free text up to a semicolon, which a quoted piece on one line may hold too.
    void skip_property()
    {
        for (;;)
        {
            m_in.take_while([](char c) { return c != ';' && c != '"'; });
            if (m_in.at_end())
                m_in.refuse_next("the ';' that ends a property");
            if (m_in.take(1) == ";")
                return;
            const std::size_t close = m_in.rest().find_first_of("\"\n");
            if (m_in.rest()[close] == '"')
                m_in.take(close + 1);
        }
    }

    /// Calls `read(word)` on the first word of each statement of a block, and passes its '}'.
    template <class Read>
    void for_each_statement(Read read)
    {
        std::size_t depth = 1;
        for (bool starts_statement = true; depth > 0;)
        {
            skip_gaps();
            if (m_in.at_end())
                m_in.refuse_next("the '}' that closes a block");
            const char first = m_in.peek();
            if (starts_statement && is_letter(first))
            {
                const std::string word = lower_case(m_in.take_while(is_letter));
                starts_statement = word == "property";
                if (starts_statement)
                    skip_property();
                else
                    read(word);
                continue;
            }
            token();
            depth += first == '{' ? 1U : 0U;
            depth -= first == '}' ? 1U : 0U;
            starts_statement = depth == 1 && (first == ';' || first == '}');
        }
    }

    void skip_block()
    {
        for_each_statement([](const std::string&) {});
    }

    void read_variable()
    {
        const std::size_t line = m_in.line();
        const string_view name = read_name();
        if (name.empty())
            m_in.refuse_next("the name of a variable");
        expect("{", "'{' after the name of the variable");
        std::uint64_t states = 0;
        for_each_statement(
            [&](const std::string& word)
            {
                if (word == "type")
                    states = read_type(name);
            });
        m_variables.declare(name, variable_kind::chance, states, line);
    }

    /// Reads "discrete [ 2 ] { yes, no }", and returns the number.
    std::uint64_t read_type(string_view name)
    {
        const std::size_t line = m_in.line();
        expect("discrete", "'discrete'");
        expect("[", "'[' and the number of states");
        skip_gaps();
        const text_cursor start = m_in;
        const string_view digits = m_in.take_while(is_digit);
        if (!is_count(digits))
            start.refuse_next("the number of states");
        expect("]", "']'");
        expect("{", "'{' and the states");
        // Commas are optional, but where they stand, a state may hold a blank.
        std::uint64_t words = 0;
        std::uint64_t phrases = 0;
        // The commas and semicolons in "(0, 1,500]" part no states, so there the list gives a
        // bound.
        bool has_ranges = false;
        for (bool is_new = true; skip_gaps(), !m_in.at_end() && m_in.peek() != '}'; ++words)
        {
            phrases += is_new ? 1U : 0U;
            const bool is_quoted = m_in.peek() == '"';
            const string_view word = token();
            const bool splits_number = m_in.peek() == ',' && is_digit(m_in.rest()[1]) && !is_quoted
                && is_digit(word.back());
            has_ranges = has_ranges || splits_number
                || (!is_quoted && word.find_first_of("()[]") != string_view::npos);
            m_in.skip_space();
            is_new = m_in.peek() == ',';
        }
        expect("}", "the '}' that closes the states");
        const std::uint64_t states = to_count(digits);
        if (has_ranges ? states > words : states != words && states != phrases)
            refuse(line,
                "the variable " + excerpt(name) + " declares " + std::to_string(states)
                    + " states, but lists " + std::to_string(phrases > 1 ? phrases : words));
        return states;
    }

    /// Reads "child | parent, parent )". Blanks part the names too, unless a variable has them.
    void read_family(text_cursor start)
    {
        m_in = start;
        skip_gaps();
        if (m_in.peek() == ')')
            start.refuse_next("a variable");
        m_variables.open_family();
        for (; m_in.peek() != ')'; skip_gaps())
        {
            if (m_in.at_end() || m_in.peek() == '{')
                m_in.refuse_next("')'");
            const std::size_t line = m_in.line();
            const string_view name = m_in.peek() == '"' ? quoted_text() : bare_member();
            if (!m_variables.contains(name))
                refuse(line, "the variable " + excerpt(name) + " is not declared");
            m_variables.add_member(name, line);
        }
    }

    string_view bare_member()
    {
        constexpr std::size_t longest_phrase = 256;
        const string_view ahead = m_in.rest().substr(0, longest_phrase);
        string_view phrase = trim(ahead.substr(0, ahead.find_first_of(",|{\n")));
        if (!m_variables.contains(phrase))
            phrase = trim(phrase.substr(0, (std::min)(phrase.find("//"), phrase.find("/*"))));
        if (!m_variables.contains(phrase))
            phrase = trim(phrase.substr(0, phrase.rfind(')')));
        if (m_variables.contains(phrase))
            return m_in.take(phrase.size());
        return take_word([](char c) { return !ends_word(c) && c != ')'; });
    }

    text_cursor m_in;
    declared_variables m_variables;
};

inline hypergraph_file parse_bif(string_view text, const read_options& options)
{
    return bif_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads a Bayesian network in the interchange format BIF, with its state counts. Each probability
/// gives a hyperedge that holds a variable and then its parents, and is named after that variable.
/// Throws read_error.
inline hypergraph_file read_bif_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_bif, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_BIF_HPP
