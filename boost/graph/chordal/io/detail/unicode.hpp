// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_UNICODE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_UNICODE_HPP

#include <boost/utility/string_view.hpp>

#include <cstddef>
#include <cstdint>
#include <string>

namespace boost
{
namespace chordal_detail
{
namespace io
{

constexpr char32_t replacement_character = 0xFFFD;

inline unsigned char byte_of(char c)
{
    return static_cast<unsigned char>(c);
}

inline bool is_surrogate(char32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

/// C0 and C1 controls, and the marks that reorder the text around them.
inline bool is_control(char32_t code)
{
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E)
        || (code >= 0x2066 && code <= 0x2069);
}

constexpr char32_t no_character = 0x110000;

/// The number that `digits` spell in base 10 or 16, or `no_character` unless Unicode has it.
inline char32_t to_code_point(string_view digits, char32_t base)
{
    char32_t code = digits.empty() ? no_character : 0;
    for (const char c : digits)
    {
        const std::size_t place = string_view("0123456789abcdefABCDEF").find(c);
        const std::size_t digit = place < 16 ? place : place - 6;
        if (digit >= base || code >= no_character)
            return no_character;
        code = code * base + static_cast<char32_t>(digit);
    }
    return code < no_character ? code : no_character;
}

struct utf8_character
{
    char32_t code;
    /// 0 where the bytes are not UTF-8.
    std::size_t length;
};

inline utf8_character decode_utf8(string_view text, std::size_t at)
{
    const char32_t lead = byte_of(text[at]);
    if (lead < 0x80)
        return {lead, 1};
    const utf8_character invalid{replacement_character, 0};
    const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    if (lead < 0xC2 || lead > 0xF4 || text.size() - at < length)
        return invalid;
    char32_t code = lead & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i)
    {
        const char32_t next = byte_of(text[at + i]);
        if ((next & 0xC0U) != 0x80)
            return invalid;
        code = code << 6U | (next & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    return overlong || code > 0x10FFFF || is_surrogate(code) ? invalid
                                                             : utf8_character{code, length};
}

inline void append_utf8(std::string& out, char32_t code)
{
    if (code < 0x80)
    {
        out += static_cast<char>(code);
        return;
    }
    unsigned tail = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
    out += static_cast<char>((0xFF80U >> tail & 0xFFU) | code >> (6 * tail));
    while (tail-- > 0)
        out += static_cast<char>(0x80U | (code >> (6 * tail) & 0x3FU));
}

/// Calls `visit(code)` on each character, with U+FFFD for each byte that is not UTF-8.
template <class Visit>
void for_each_character(string_view text, Visit visit)
{
    for (std::size_t at = 0; at < text.size();)
    {
        const utf8_character next = decode_utf8(text, at);
        visit(next.code);
        at += next.length == 0 ? 1 : next.length;
    }
}

/// Appends \uXXXX. `code` is below U+10000.
inline void append_escape(std::string& out, char32_t code)
{
    out += "\\u";
    for (const unsigned shift : {12U, 8U, 4U, 0U})
        out += "0123456789abcdef"[code >> shift & 0xFU];
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_UNICODE_HPP
