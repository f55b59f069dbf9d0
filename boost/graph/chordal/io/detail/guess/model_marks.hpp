// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_MODEL_MARKS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_MODEL_MARKS_HPP

#include <boost/graph/chordal/io/bif.hpp>
#include <boost/graph/chordal/io/detail/line_scanner.hpp>
#include <boost/graph/chordal/io/einsum.hpp>
#include <boost/graph/chordal/io/hugin.hpp>
#include <boost/graph/chordal/io/matrix_market.hpp>
#include <boost/graph/chordal/io/node_link.hpp>
#include <boost/graph/chordal/io/rutherford_boeing.hpp>
#include <boost/graph/chordal/io/sdpa.hpp>

#include <cstddef>
#include <cstdint>
#include <string>

// How the files of modellers and solvers show what they are.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Whether the text starts "network NAME {", "variable NAME {" or "probability (...) {".
inline bool is_bif(string_view text, const std::string& extension)
{
    text_cursor in(text);
    skip_bif_gaps(in);
    if (!is_one_of(lower_case(in.take_while(is_letter)), {"network", "variable", "probability"}))
        return false;
    in.take_while([](char c) { return c != '{' && c != '\n'; });
    skip_bif_gaps(in);
    if (!in.skip("{"))
        return false;
    // NetworkX ends the edge "network router" with a dictionary such as {} or {'weight': 1}.
    if (extension == "bif" || (in.peek() != '}' && in.peek() != '\'' && in.peek() != '"'))
        return true;
    in.take(1);
    skip_bif_gaps(in);
    return in.skip("variable")
        && in.rest().substr(0, in.rest().find('}')).find("type") != string_view::npos;
}

/// Whether the text starts "net {", or with a class or a node whose braces hold no dictionary.
inline bool is_hugin(string_view text)
{
    text_cursor in(text);
    skip_hugin_gaps(in);
    string_view keyword = take_hugin_word(in);
    if (keyword == "net")
        return in.skip("{");
    if (is_one_of(keyword, {"discrete", "continuous"}))
        keyword = take_hugin_word(in);
    if (!is_one_of(keyword, {"class", "node", "decision", "utility"}) || take_hugin_word(in).empty()
        || !in.skip("{"))
        return false;
    skip_hugin_gaps(in);
    return is_letter(in.peek());
}

/// Whether the text starts with the kind of a network, and then a count.
inline bool is_uai(string_view text, const std::string& extension)
{
    line_scanner in(text, 'c');
    if (!in.seek_data() || !is_one_of(lower_case(in.word()), {"markov", "bayes"}))
        return false;
    const bool stands_alone = in.data_done();
    for (int i = 0; i < 4 && extension != "uai"; ++i)
    {
        if (!in.seek_data())
            return stands_alone && i > 0;
        if (!is_count(in.word()))
            return false;
    }
    return stands_alone || in.seek_data();
}

/// Whether the text starts with two lines of one count each, of which the second counts the
/// numbers on the third, and goes on as no list of edges does.
inline bool is_sdpa(string_view text, const std::string& extension)
{
    sdpa_scanner in(text);
    std::uint64_t blocks = 0;
    for (int i = 0; i < 2; ++i, in.next_line())
    {
        if (!in.seek_data() || !is_count(in.peek_word()))
            return false;
        blocks = to_count(in.word());
        if (extension == "dat-s")
            return true;
        if (is_real(in.word()))
            return false;
    }
    for (std::uint64_t b = 0; b < blocks; ++b)
        if (!in.seek_data() || !is_digits(without_sign(in.word())))
            return false;
    if (blocks == 0 || is_real(in.word()))
        return false;
    // Only the objective stands between here and the first entry, which has five numbers.
    for (in.next_line(); in.seek_data(); in.next_line())
    {
        std::size_t numbers = 0;
        while (is_real(in.word()))
            ++numbers;
        if (numbers == 5)
            return true;
    }
    return false;
}

/// Whether a title stands above counts, the type of a matrix, and a Fortran format.
inline bool is_rutherford_boeing(string_view text)
{
    line_scanner in(text);
    in.next_line();
    if (in.at_end() || count_whole_numbers(in) < 3)
        return false;
    in.next_line();
    if (in.at_end() || !is_boeing_type(in.word()) || count_whole_numbers(in) < 3)
        return false;
    in.next_line();
    return in.at_end() || in.word().starts_with('(');
}

/// Whether the text is the subscripts of several tensors and an output. The adjacency list
/// "a -> b, c" has its commas on the other side.
inline bool is_einsum(string_view text, const std::string& extension)
{
    if (extension == "einsum")
        return true;
    text_cursor in(text);
    skip_einsum_comments(in);
    in.take(in.peek() == '"' || in.peek() == '\'' ? 1 : 0);
    std::size_t commas = 0;
    const auto skip_term = [&]
    {
        in.skip_space();
        in.take_while([](char c) { return is_subscript(c) || is_subscript_gap(c) || c == '.'; });
        skip_einsum_comments(in);
    };
    // A long table whose rows end with commas is not scanned to its end.
    for (skip_term(); in.skip(","); skip_term())
        if (++commas == 100 && in.rest().find('>') == string_view::npos)
            return false;
    if (commas == 0 || !in.skip("->"))
        return false;
    skip_term();
    return in.rest().find_first_not_of("\"' \t\n") == string_view::npos;
}

/// The first character inside the array at `in`, or NUL at any other value.
inline char start_of_elements(const json_scanner& in)
{
    text_cursor inside(in.rest());
    if (!inside.skip("["))
        return '\0';
    inside.skip_space();
    return inside.peek();
}

/// What one member of a JSON object shows. The value counts too, since a dictionary of adjacency
/// lists may have a vertex of any name.
inline graph_file_format format_of_json_member(string_view key, const json_scanner& value)
{
    const char first = start_of_elements(value);
    if (is_link_list_key(key) && first == '{')
        return graph_file_format::node_link;
    const bool is_einsum_member = is_one_of(key, {"einsum", "size_dict"})
        ? value.at_object()
        : is_one_of(key, {"inputs", "ixs"}) && first == '[';
    return is_einsum_member ? graph_file_format::einsum : graph_file_format::automatic;
}

inline graph_file_format format_of_json(string_view text)
{
    json_scanner in(text);
    if (!in.at_object())
        return graph_file_format::automatic;
    graph_file_format format = graph_file_format::automatic;
    bool has_nodes = false;
    bool has_links = false;
    bool is_sound = true;
    try
    {
        in.find_member(
            [&](string_view key)
            {
                const char first = start_of_elements(in);
                has_nodes = has_nodes || (key == "nodes" && (first == '{' || first == ']'));
                has_links = has_links || (is_link_list_key(key) && first == ']');
                format = format_of_json_member(key, in);
                return format != graph_file_format::automatic;
            });
    }
    catch (const read_error&)
    {
        is_sound = false;
    }
    // Nodes above a fault are enough, so that the reader reports it.
    return format == graph_file_format::automatic && has_nodes && (has_links || !is_sound)
        ? graph_file_format::node_link
        : format;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_MODEL_MARKS_HPP
