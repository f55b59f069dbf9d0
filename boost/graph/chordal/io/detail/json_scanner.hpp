// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_JSON_SCANNER_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_JSON_SCANNER_HPP

#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/detail/unicode.hpp>

#include <cstddef>
#include <string>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Reads JSON a value at a time, and builds no document. It takes Python's NaN and Infinity too.
/// Between calls it stands at the start of a token. A copy is a bookmark.
class json_scanner
{
public:
    /// Passes the comments that people put at the top.
    explicit json_scanner(string_view text) : m_in(text)
    {
        for (m_in.skip_space(); m_in.skip("//") || m_in.skip("#"); m_in.skip_space())
            m_in.take_until("\n", "a comment");
    }

    std::size_t line() const { return m_in.line(); }

    string_view rest() const { return m_in.rest(); }

    bool at_object() const { return m_in.peek() == '{'; }
    bool at_array() const { return m_in.peek() == '['; }
    bool at_string() const { return m_in.peek() == '"'; }

    /// Calls `read(key)` at the value of each member of an object, which messages call `what`. That
    /// call takes the value.
    template <class Read>
    void for_each_member(const char* what, Read read)
    {
        expect('{', what);
        if (skip('}'))
            return;
        std::string buffer;
        do
            read(take_key(buffer));
        while (skip(','));
        expect('}', "',' or '}'");
    }

    /// Moves into an object, as far as the value of the first member for which `accepts(key)`.
    template <class Accepts>
    void find_member(Accepts accepts)
    {
        expect('{', "an object");
        std::string buffer;
        while (at_string() && !accepts(take_key(buffer)))
        {
            skip_value();
            if (m_in.peek() != '}')
                expect(',', "',' or '}'");
        }
    }

    /// Calls `read()` at each element of an array, in the same way.
    template <class Read>
    void for_each_element(const char* what, Read read)
    {
        expect('[', what);
        if (skip(']'))
            return;
        do
            read();
        while (skip(','));
        expect(']', "',' or ']'");
    }

    /// The content of a string, or the spelling of a number or constant. It may live in `buffer`.
    string_view take_scalar(const char* what, std::string& buffer)
    {
        const string_view value = at_string() ? take_string(buffer) : take_word(what);
        m_in.skip_space();
        return value;
    }

    void skip_value()
    {
        walk_value([](string_view /*token*/, bool /*is_string*/) {});
    }

    /// Takes any value, and spells it in one way whatever its blanks and escapes: `[1, "a"]`.
    void take_spelling(std::string& spelling)
    {
        spelling.clear();
        walk_value(
            [&](string_view token, bool is_string)
            {
                spelling += is_string ? "\"" : "";
                for (const char c : token)
                {
                    if (c == '"' || c == '\\')
                        spelling += '\\';
                    spelling += c;
                }
                spelling += is_string ? "\"" : "";
            });
    }

    void finish() const
    {
        if (!m_in.at_end())
            refuse_next("the end of the file after its one JSON value");
    }

    [[noreturn]] void refuse_next(const char* expected) const { m_in.refuse_next(expected); }

private:
    bool skip(char c)
    {
        if (m_in.peek() != c)
            return false;
        m_in.take(1);
        m_in.skip_space();
        return true;
    }

    void expect(char c, const char* what)
    {
        if (!skip(c))
            refuse_next(what);
    }

    string_view take_key(std::string& buffer)
    {
        if (!at_string())
            refuse_next("a key in double quotes");
        const string_view key = take_scalar("a key", buffer);
        expect(':', "':'");
        return key;
    }

    /// Calls `visit(token, is_string)` on each token of a value, to any depth.
    template <class Visit>
    void walk_value(Visit visit)
    {
        // The bracket that will close each open array and object.
        std::string closers;
        std::string buffer;
        do
        {
            if (!closers.empty() && closers.back() == '}')
            {
                visit(take_key(buffer), true);
                visit(": ", false);
            }
            if (at_array() || at_object())
            {
                closers += at_array() ? ']' : '}';
                visit(m_in.take(1), false);
                m_in.skip_space();
                if (m_in.peek() != closers.back())
                    continue;
            }
            else
            {
                const bool is_string = at_string();
                visit(take_scalar("a JSON value", buffer), is_string);
            }
            for (; !closers.empty() && !skip(','); closers.pop_back())
            {
                expect(closers.back(), closers.back() == ']' ? "',' or ']'" : "',' or '}'");
                visit(string_view(&closers.back(), 1), false);
            }
            if (!closers.empty())
                visit(", ", false);
        } while (!closers.empty());
    }

    string_view take_word(const char* what)
    {
        const text_cursor start = m_in;
        const string_view word = m_in.take_while(
            [](char c) { return is_digit(c) || is_letter(c) || c == '-' || c == '+' || c == '.'; });
        if (!is_real(word) && !is_one_of(word, {"true", "false", "null"}))
            start.refuse_next(what);
        return word;
    }

    string_view take_string(std::string& buffer)
    {
        const auto is_plain = [](char c) { return c != '"' && c != '\\' && c != '\n'; };
        m_in.take(1);
        const string_view plain = m_in.take_while(is_plain);
        if (m_in.skip("\""))
            return plain;
        buffer.assign(plain.data(), plain.size());
        while (!m_in.skip("\""))
        {
            if (!m_in.skip("\\"))
                refuse_next("the quote that closes a string");
            append_utf8(buffer, take_escape());
            const string_view more = m_in.take_while(is_plain);
            buffer.append(more.data(), more.size());
        }
        return buffer;
    }

    /// Reads what follows a backslash. Half of a surrogate pair is no character, and stays as
    /// typed.
    char32_t take_escape()
    {
        const std::size_t simple = string_view("\"\\/bfnrt").find(m_in.peek());
        if (simple != string_view::npos)
        {
            m_in.take(1);
            return byte_of("\"\\/\b\f\n\r\t"[simple]);
        }
        const char32_t code = code_unit(m_in.rest());
        if (code == no_character)
            refuse_next("an escape of JSON after the backslash");
        if (!is_surrogate(code))
        {
            m_in.take(5);
            return code;
        }
        const string_view next = m_in.rest().substr(5);
        const char32_t low = next.starts_with('\\') ? code_unit(next.substr(1)) : no_character;
        if (code >= 0xDC00 || low < 0xDC00 || low > 0xDFFF)
            return U'\\';
        m_in.take(11);
        return 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
    }

    /// The number of a text that starts "uXXXX".
    static char32_t code_unit(string_view text)
    {
        return text.size() >= 5 && text[0] == 'u' ? to_code_point(text.substr(1, 4), 16)
                                                  : no_character;
    }

    text_cursor m_in;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_JSON_SCANNER_HPP
