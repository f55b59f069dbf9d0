// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_DRAWING_MARKS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_DRAWING_MARKS_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/gml.hpp>
#include <boost/graph/chordal/io/graph6.hpp>
#include <boost/graph/chordal/io/tgf.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

// How the files of nauty, Pajek, Gephi, igraph and yEd show what they are.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Whether the first line is one word of the characters and the length that nauty gives it.
inline bool is_graph6(string_view text, const std::string& extension)
{
    text_cursor in(text);
    skip_graph6_gaps(in);
    if (skip_graph6_header(in))
        return true;
    const bool is_sparse = in.skip(":");
    const bool is_directed = !is_sparse && in.skip("&");
    const string_view word = in.take_while(is_graph6_character);
    in.take_while(is_blank);
    if (word.empty() || in.peek() != '\n')
        return false;
    in.skip_space();
    // A word above rows of several is a title, or a vertex with no neighbours.
    if (trim(in.rest().substr(0, in.rest().find('\n'))).find_first_of(" \t,;") != string_view::npos
        && in.peek() != '#' && in.peek() != '%')
        return false;
    if (is_sparse || is_one_of(extension, {"g6", "d6"}))
        return true;
    graph6_bits bits(word);
    const optional<std::uint64_t> n = bits.take_order();
    return n && *n <= max_id_count && bits.left() / 6 == graph6_length(*n, is_directed);
}

/// Whether "graph [" comes first, or after a few pairs such as `Creator "yFiles"`.
inline bool is_gml(string_view text)
{
    constexpr int most_pairs = 10;
    text_cursor in(text);
    for (int pairs = 0; pairs < most_pairs; ++pairs)
    {
        skip_gml_gaps(in);
        const std::string key = lower_case(in.take_while(is_letter));
        skip_gml_gaps(in);
        if (key == "graph" && in.skip("["))
        {
            // "graph [a]" is an edge.
            const bool has_gap = is_space(in.peek());
            return has_gap
                || (in.peek() == ']'
                    && in.rest().find_first_not_of(" \t\n", 1) == string_view::npos)
                || (!in.take_while(is_letter).empty() && (is_space(in.peek()) || in.peek() == '['));
        }
        const std::size_t close = in.peek() == '"' ? in.rest().find('"', 1) : 0;
        if (key.empty() || close == string_view::npos)
            return false;
        if (in.take(close == 0 ? 0 : close + 1).empty())
            take_gml_word(in);
    }
    return false;
}

/// Whether "*Network" comes first, or "*Vertices" first or below a few lines of title.
inline bool is_pajek(string_view text)
{
    constexpr int longest_title = 20;
    line_scanner in(text);
    for (int title = 0; title <= longest_title && in.seek_data(); in.next_line())
    {
        const string_view word = in.word();
        const std::string section = word.starts_with('*') ? lower_case(word) : "";
        if (title == 0 ? is_one_of(section, {"*vertices", "*network"})
                       : section == "*vertices" && is_count(in.word()))
            return true;
        title += word.starts_with("/*") ? 0 : 1;
    }
    return false;
}

/// Whether a line "#" parts rows with distinct first words from a row that joins two of those. In
/// an edge list with such a comment, the second words above it would be among the first too.
inline bool is_tgf(string_view text, const std::string& extension)
{
    const read_options unlimited = without_label_limits();
    label_table ids(text.size(), unlimited);
    // Only a file that numbers its nodes in order is searched to any length.
    constexpr std::size_t longest_search = std::size_t{1} << 22U;
    line_scanner start(text);
    const bool starts_numbered = start.seek_data() && is_one_of(start.word(), {"0", "1"});
    const string_view searched =
        text.substr(0, starts_numbered || extension == "tgf" ? text.size() : longest_search);
    if (std::memchr(searched.data(), '#', searched.size()) == nullptr)
        return false;

    bool counts_up = true;
    std::size_t labels_that_are_ids = 0;
    std::vector<string_view> labels;
    text_cursor in(text);
    for (string_view line; line != "#" || labels.empty();)
    {
        if (in.at_end())
            return false;
        line = trim(in.take_until("\n", "a line"));
        if (line.empty() || line[0] == '#')
            continue;
        string_view label = line;
        const string_view id = take_tgf_id(label);
        if (ids.insert(id, 0) != labels.size())
            return extension == "tgf" && text.find("\n#\n") != string_view::npos;
        counts_up = counts_up && id == std::to_string(labels.size() + 1);
        labels.push_back(label == id ? string_view() : label.substr(0, label.find_first_of(" \t")));
    }
    if (extension == "tgf")
        return true;
    std::size_t words = 0;
    for (const string_view label : labels)
    {
        labels_that_are_ids += ids.contains(label) ? 1U : 0U;
        words += label.empty() || has_letter(label) ? 1U : 0U;
    }
    for (in.skip_space(); in.skip("#"); in.skip_space())
        in.take_until("\n", "a comment");
    if (in.at_end())
        return counts_up && words == labels.size();
    // Numbered names need only a first edge, so that a later fault is reported as one.
    bool joins_ids = true;
    for (int left = counts_up && words == labels.size() ? 1 : 100; left > 0 && !in.at_end(); --left)
    {
        string_view edge = trim(in.take_until("\n", "a line"));
        joins_ids = joins_ids
            && (edge.empty() || edge[0] == '#'
                || (ids.contains(take_tgf_id(edge)) && ids.contains(take_tgf_id(edge))));
    }
    // yEd labels the nodes 1, 2, 3 with the numbers 0, 1, 2.
    const bool has_shifted_labels =
        counts_up && labels.front() == "0" && labels.back() == std::to_string(labels.size() - 1);
    return joins_ids && (has_shifted_labels || 2 * labels_that_are_ids < labels.size());
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_DRAWING_MARKS_HPP
