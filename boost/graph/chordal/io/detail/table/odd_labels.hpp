// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_ODD_LABELS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_ODD_LABELS_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

// A label is text, so "7.0" is not 7 and "n/a" is a vertex. Spreadsheets make such labels by
// accident, and they deserve a note.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The spelling that `label` was likely meant to have: "7" for "7.0" and "7E+00", or an ordinary
/// space for a no-break one.
inline std::string likely_spelling(std::string label)
{
    const std::size_t end = label.find_first_not_of("0123456789");
    if (end != 0 && end != std::string::npos && is_real(label)
        && label.find_first_not_of(".0Ee+", end) == std::string::npos)
        return label.substr(0, end);
    for (std::size_t at = 0; (at = label.find("\xC2\xA0", at)) != std::string::npos;)
        label.replace(at, 2, " ");
    return trim(label).to_string();
}

/// The small letter for a capital of the Latin, Greek or Cyrillic alphabet, or else `code`.
inline char32_t small_letter_of(char32_t code)
{
    const auto is_in = [=](char32_t first, char32_t last) { return code >= first && code <= last; };
    if (is_in('A', 'Z') || (is_in(0xC0, 0xDE) && code != 0xD7) || is_in(0x391, 0x3A9)
        || is_in(0x410, 0x42F))
        return code + 0x20;
    if (is_in(0x400, 0x40F))
        return code + 0x50;
    // In Latin Extended-A, each capital stands just before its small letter.
    if (is_in(0x100, 0x12F) || is_in(0x132, 0x137) || is_in(0x14A, 0x177))
        return code | 1U;
    return is_in(0x139, 0x148) || is_in(0x179, 0x17E) ? code + (code & 1U) : code;
}

inline void note_labels_of_other_case(const label_list& labels, std::vector<read_note>& notes)
{
    const read_options unlimited = without_label_limits();
    label_table folded(2 * labels.size(), unlimited);
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        std::string lower;
        for_each_character(
            labels[v], [&](char32_t code) { append_utf8(lower, small_letter_of(code)); });
        const file_vertex first = folded.insert(lower, 0);
        if (first != v)
            return notes.push_back({0,
                excerpt(labels[first]) + " and " + excerpt(labels[v])
                    + " differ only in letter case, and are two vertices",
                {}, {}});
    }
}

inline void note_odd_labels(const label_table& table, std::vector<read_note>& notes)
{
    const label_list& labels = table.labels();
    std::size_t words = 0;
    std::string word;
    // For each byte, a bit for each place in a label, modulo 32, at which it stands.
    std::array<std::uint32_t, 256> places{};
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels[v];
        if (is_integer(label))
            continue;
        const bool may_be_misspelt = is_digit(label[0])
            || !std::all_of(label.begin(), label.end(),
                [](char c) { return byte_of(c) > ' ' && byte_of(c) < 0x80; });
        const std::string meant = may_be_misspelt ? likely_spelling(label) : label;
        if (meant != label && table.contains(meant))
        {
            notes.push_back({0,
                excerpt(label) + " and " + excerpt(meant)
                    + " are spelt differently, so they are two vertices",
                {}, {}});
            return;
        }
        if (meant != label && meant.find(' ') != std::string::npos
            && table.contains(meant.substr(0, meant.find(' '))))
            return notes.push_back({0,
                excerpt(label) + " is one vertex, since a no-break space parts nothing", {}, {}});
        if (words++ == 0)
            word = label;
        for (std::size_t i = 0; i < label.size(); ++i)
            places[byte_of(label[i])] |= 1U << i % 32;
    }
    // Only a letter that stands at one place in both cases makes it worth comparing all labels.
    bool has_both_cases =
        std::count(places.begin() + 0xC3, places.begin() + 0xD2, 0U) < 0xD2 - 0xC3;
    for (std::size_t capital = 'A'; capital <= 'Z'; ++capital)
        has_both_cases = has_both_cases || (places[capital] & places[capital + 0x20]) != 0;
    if (has_both_cases)
        note_labels_of_other_case(labels, notes);
    if (words > 0 && labels.size() > 5 && words <= 1 + labels.size() / 100)
        notes.push_back(
            {0, excerpt(word) + " is read as a vertex, although nearly all others are numbers", {},
                {}});
    // In UTF-8, the usual accented letters start with 0xC3, and accents of their own with 0xCC.
    if (places[0xC3] != 0 && places[0xCC] != 0)
        notes.push_back({0,
            "some accents are part of their letter and some are characters of their own, so labels "
            "that look alike may be two vertices",
            {}, {}});
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_ODD_LABELS_HPP
