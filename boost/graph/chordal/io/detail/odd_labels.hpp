// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_ODD_LABELS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_ODD_LABELS_HPP

#include <cstddef>
#include <string>
#include <vector>

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/row_reader.hpp>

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

inline void note_odd_labels(const label_table& table, std::vector<read_note>& notes)
{
    const label_list& labels = table.labels();
    std::size_t words = 0;
    std::string word;
    bool has_joined_accents = false;
    bool has_loose_accents = false;
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels[v];
        if (is_integer(label))
            continue;
        const std::string meant = likely_spelling(label);
        if (meant != label && table.contains(meant))
        {
            notes.push_back({0,
                excerpt(label) + " and " + excerpt(meant)
                    + " are spelt differently, so they are two vertices",
                {}, {}});
            return;
        }
        if (words++ == 0)
            word = label;
        has_joined_accents = has_joined_accents || label.find('\xC3') != std::string::npos;
        has_loose_accents = has_loose_accents || label.find('\xCC') != std::string::npos;
    }
    if (words > 0 && labels.size() > 5 && words <= 1 + labels.size() / 100)
        notes.push_back(
            {0, excerpt(word) + " is read as a vertex, although nearly all others are numbers", {},
                {}});
    if (has_joined_accents && has_loose_accents)
        notes.push_back({0,
            "some accents are part of their letter and some are characters of their own, so labels "
            "that look alike may be two vertices",
            {}, {}});
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_ODD_LABELS_HPP
