// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_WORDS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_WORDS_HPP

#include <boost/graph/chordal/io/detail/unicode.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>

// What kind of character or word something is, alike in every locale.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// So many decimal digits always fit 64 bits, and so does twice their value.
constexpr std::size_t max_digits = 18;

inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

inline bool is_digits(string_view word)
{
    return !word.empty() && std::all_of(word.begin(), word.end(), is_digit);
}

inline bool is_integer(string_view word)
{
    return is_digits(word.substr(word.starts_with('-') ? 1 : 0));
}

inline string_view without_sign(string_view word)
{
    return word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0);
}

inline bool is_count(string_view word)
{
    return word.size() <= max_digits && is_digits(word);
}

/// Requires is_count(word).
inline std::uint64_t to_count(string_view word)
{
    std::uint64_t value = 0;
    for (const char c : word)
        value = 10 * value + static_cast<std::uint64_t>(c - '0');
    return value;
}

inline std::string lower_case(string_view word)
{
    std::string lower = word.to_string();
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

inline bool is_one_of(string_view word, std::initializer_list<const char*> choices)
{
    return std::find(choices.begin(), choices.end(), word) != choices.end();
}

/// Whether `word` is a number as C or Fortran prints it, or has a decimal comma.
inline bool is_real(string_view word)
{
    const auto skip = [&](string_view marks)
    {
        const bool found = !word.empty() && marks.find(word.front()) != string_view::npos;
        word.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto skip_digits = [&]
    {
        const std::size_t size = word.size();
        while (!word.empty() && is_digit(word.front()))
            word.remove_prefix(1);
        return word.size() != size;
    };
    skip("+-");
    if (!word.empty() && is_letter(word.front()))
        return is_one_of(lower_case(word), {"inf", "infinity", "nan"});
    const bool has_whole_part = skip_digits();
    const bool has_fraction = skip(".,") && skip_digits();
    if (!has_whole_part && !has_fraction)
        return false;
    if (!skip("eEdD"))
        return word.empty();
    skip("+-");
    return skip_digits() && word.empty();
}

/// Requires is_real(number). Judged on the digits, so that 1e-999 is no zero.
inline bool is_zero(string_view number)
{
    const string_view mantissa = number.substr(0, number.find_first_of("eEdD"));
    return mantissa.find_first_not_of("+-.,0") == string_view::npos;
}

/// The letters and digits of `word`, in lower case.
inline std::string bare_name(string_view word)
{
    std::string name;
    for (const char c : lower_case(word))
        if (is_letter(c) || is_digit(c) || byte_of(c) >= 0x80)
            name += c;
    return name;
}

inline bool has_letter(string_view text)
{
    return std::any_of(
        text.begin(), text.end(), [](char c) { return is_letter(c) || byte_of(c) >= 0x80; });
}

inline bool has_digit(string_view text)
{
    return std::any_of(text.begin(), text.end(), is_digit);
}

inline string_view trim(string_view text)
{
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_WORDS_HPP
