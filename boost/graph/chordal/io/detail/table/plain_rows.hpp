// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_PLAIN_ROWS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_PLAIN_ROWS_HPP

#include <boost/graph/chordal/io/detail/bulk_reading.hpp>
#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

// The fast paths of an edge list. Each takes rows that can mean only one thing, and stops before
// any other, which is left to the general reader.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The end of the line, if just `count` numbers follow `at`. Otherwise null.
inline const char* skip_plain_numbers(const char* at, char separator, std::size_t count)
{
    for (; count > 0 && *at == separator && (is_digit(at[1]) || at[1] == '-'); --count)
        for (at += 2; (is_digit(*at) || *at == '.') && *at != separator;)
            ++at;
    return count == 0 && *at == '\n' ? at : nullptr;
}

/// Takes rows of `width` numbers, of which the first two are short and have no leading zero.
inline void take_numeric_rows(text_cursor& cursor, char separator, std::size_t width,
    label_table& table, std::vector<file_edge>& edges)
{
    const auto is_plain = [](const char* at, short_number number)
    { return number.length == 1 || (number.length > 1 && *at != '0'); };
    // A local copy stays in registers.
    text_cursor in = cursor;
    while (in.rest().size() >= short_pair_room)
    {
        const char* const source = in.rest().data();
        const short_number u = scan_short_number(source);
        const char* const target = source + u.length + 1;
        const short_number v = scan_short_number(target);
        if (!is_plain(source, u) || source[u.length] != separator || !is_plain(target, v))
            break;
        const char* const at = skip_plain_numbers(target + v.length, separator, width - 2);
        if (at == nullptr)
            break;
        const file_vertex first = table.insert_known(u.value, {source, u.length}, in.line());
        edges.emplace_back(first, table.insert_known(v.value, {target, v.length}, in.line()));
        in.skip_scanned_line(static_cast<std::size_t>(at + 1 - source));
    }
    cursor = in;
}

/// Takes a batch of rows of two words that start with a letter or a digit, and then numbers, so
/// that their cache misses overlap. Stops at a row that starts with `heading`. Says whether it took
/// any.
inline bool take_word_rows(text_cursor& in, char separator, std::size_t width, string_view heading,
    label_table& table, std::vector<file_edge>& edges)
{
    const auto scan_word = [=](const char* first)
    {
        const char* at = first;
        if (is_letter(*at) || is_digit(*at))
            while (byte_of(*at) > ' ' && *at != separator)
                ++at;
        return string_view(first, static_cast<std::size_t>(at - first));
    };
    std::array<string_view, 32> words;
    std::array<std::uint64_t, 32> keys;
    const std::size_t first_line = in.line();
    std::size_t count = 0;
    while (count < words.size() && !in.at_end())
    {
        const string_view source = scan_word(in.rest().data());
        if (source.empty() || *source.end() != separator || source == heading)
            break;
        const string_view target = scan_word(source.end() + 1);
        const char* const end = skip_plain_numbers(target.end(), separator, width - 2);
        if (target.empty() || end == nullptr)
            break;
        for (const string_view word : {source, target})
        {
            keys[count] = table.prefetch(word);
            words[count++] = word;
        }
        in.skip_scanned_line(static_cast<std::size_t>(end + 1 - source.data()));
    }
    const auto insert = [&](std::size_t i)
    {
        return is_digit(words[i][0]) ? table.insert(words[i], first_line + i / 2)
                                     : table.insert_word(words[i], keys[i], first_line + i / 2);
    };
    for (std::size_t i = 0; i < count; i += 2)
    {
        const file_vertex first = insert(i);
        edges.emplace_back(first, insert(i + 1));
    }
    return count > 0;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_PLAIN_ROWS_HPP
