// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_MATRIX_MARKET_HPP
#define BOOST_GRAPH_CHORDAL_IO_MATRIX_MARKET_HPP

#include <boost/graph/chordal/io/detail/line_scanner.hpp>
#include <boost/graph/chordal/io/detail/matrix_entries.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Without a banner, a file is taken as these defaults say.
struct matrix_banner
{
    bool is_array = false;
    std::size_t values_per_entry = 0;
    bool is_general = true;
    bool is_skew = false;
};

/// Moves `in` past the word %%MatrixMarket, if that is among the comments at the top.
inline bool seek_matrix_banner(line_scanner& in)
{
    for (; !in.at_end() && in.data_done(); in.next_line())
        if (is_one_of(lower_case(in.word()), {"%%matrixmarket", "%matrixmarket"}))
            return true;
    return false;
}

inline matrix_banner read_matrix_banner(line_scanner in)
{
    matrix_banner banner;
    if (!seek_matrix_banner(in))
        return banner;
    const auto choose = [&](const char* what, std::initializer_list<const char*> choices)
    {
        if (!is_one_of(lower_case(in.peek_word()), choices))
            in.refuse_word(what);
        return lower_case(in.word());
    };
    choose("'matrix'", {"matrix"});
    banner.is_array = choose("'coordinate' or 'array'", {"coordinate", "array"}) == "array";
    const std::string field = choose("'real', 'integer', 'complex' or 'pattern'",
        {"real", "double", "integer", "unsigned-integer", "complex", "pattern"});
    if (field != "pattern")
        banner.values_per_entry = field == "complex" ? 2 : 1;
    else if (banner.is_array)
        refuse(in.line(), "a matrix in array form cannot have the field 'pattern'");
    const std::string symmetry = choose("'general', 'symmetric', 'skew-symmetric' or 'hermitian'",
        {"general", "symmetric", "skew-symmetric", "hermitian"});
    banner.is_general = symmetry == "general";
    banner.is_skew = symmetry == "skew-symmetric";
    return banner;
}

/// How many words the line has left, or 0 unless each is a whole number.
inline std::size_t count_whole_numbers(line_scanner in)
{
    std::size_t count = 0;
    for (; !in.data_done(); ++count)
        if (!is_count(in.word()))
            return 0;
    return count;
}

/// Moves `in` to the first entry, and returns the place of the size. Some collections put the size
/// in a comment, which counts only if the first line of data cannot be the size.
inline line_scanner seek_matrix_size(line_scanner& in, const matrix_banner& banner)
{
    const std::size_t width = banner.is_array ? 2 : 3;
    optional<line_scanner> in_comment;
    for (; !in.at_end() && in.data_done(); in.next_line())
    {
        while (in.skip('%') || in.skip('#'))
            continue;
        if (count_whole_numbers(in) == width)
            in_comment = in;
    }
    if (in.at_end() && !in_comment)
        refuse(in.last_line(), "the file ends before the size of the matrix");
    if (in_comment && (in.at_end() || count_whole_numbers(in) != width))
        return *in_comment;
    if (in_comment && !banner.is_array)
    {
        const auto fits = [](line_scanner size, std::uint64_t lines)
        {
            const string_view rows = size.word();
            return rows == size.word() && to_count(size.word()) == lines;
        };
        const std::uint64_t lines = count_data_lines(in);
        // An entry such as "1 1 4" is no size if the comment counts it too.
        if (fits(*in_comment, lines) && in_comment->rest_of_line() != in.rest_of_line()
            && (!fits(in, lines - 1) || in.peek_word() == "1"))
            return *in_comment;
    }
    const line_scanner size = in;
    in.next_line();
    return size;
}

inline void read_coordinates(
    line_scanner& in, const matrix_banner& banner, std::uint64_t count, matrix_entries& matrix)
{
    std::vector<file_edge>& entries = matrix.entries;
    reserve_in_bulk(
        entries, static_cast<std::size_t>(std::min<std::uint64_t>(count, in.bytes_left() / 4)));
    while (entries.size() < count)
    {
        if (!in.seek_data())
            refuse_early_end(in.last_line(), entries.size(), count, "entries");
        const file_vertex row = in.vertex(matrix.rows);
        const file_vertex column = in.vertex(matrix.columns);
        entries.emplace_back(row, column);
        for (std::size_t i = 0; i < banner.values_per_entry; ++i)
            in.real("the value of the entry");
        in.finish_numbers();
        if (banner.values_per_entry == 0)
            in.take_plain_edges((std::min)(matrix.rows, matrix.columns), count, entries);
    }
    if (in.seek_data())
        refuse_surplus(in.line(), count, "entries");
}

/// An array stores every entry, column by column, so only its values tell edges from non-edges.
inline void read_array(line_scanner& in, const matrix_banner& banner, matrix_entries& matrix)
{
    const std::uint64_t n = matrix.rows;
    const std::uint64_t triangle = n * (n + 1) / 2 - (banner.is_skew ? n : 0);
    const std::uint64_t count = banner.is_general ? n * matrix.columns : triangle;
    std::uint64_t found = 0;
    for (file_vertex column = 0; found < count; ++column)
    {
        const file_vertex first_stored = banner.is_skew ? column + 1 : column;
        for (file_vertex row = banner.is_general ? 0 : first_stored; row < n; ++row, ++found)
        {
            if (!in.seek_data())
                refuse_early_end(in.last_line(), found, count, "entries");
            bool is_edge = false;
            for (std::size_t i = 0; i < banner.values_per_entry; ++i)
                is_edge = !is_zero(in.real("the value of the entry")) || is_edge;
            if (is_edge)
                matrix.entries.emplace_back(row, column);
            in.finish_line();
        }
    }
    if (in.seek_data())
        refuse_surplus(in.line(), count, "entries");
}

inline matrix_entries parse_matrix_market_entries(
    string_view text, const read_options& options, matrix_shape wanted)
{
    line_scanner in(text);
    const matrix_banner banner = read_matrix_banner(in);
    line_scanner size = seek_matrix_size(in, banner);
    matrix_entries matrix;
    matrix.report.format = graph_file_format::matrix_market;
    matrix.rows = size.count("the number of rows");
    matrix.columns = size.count("the number of columns");
    matrix.size_line = size.line();
    matrix.is_symmetric = !banner.is_general;
    check_matrix_size(matrix, wanted, text.size(), options);
    const std::uint64_t count = banner.is_array ? 0 : size.count("the number of entries");
    size.finish_line();
    if (banner.is_array)
        read_array(in, banner, matrix);
    else
        read_coordinates(in, banner, count, matrix);
    return matrix;
}

inline graph_file parse_matrix_market(string_view text, const read_options& options)
{
    return graph_of_matrix(parse_matrix_market_entries(text, options, matrix_shape::square));
}

inline matrix_file parse_matrix_market_matrix(string_view text, const read_options& options)
{
    return as_matrix(
        parse_matrix_market_entries(text, options, matrix_shape::any), text.size(), options);
}

} // namespace io
} // namespace chordal_detail

/// Reads the graph of a square Matrix Market matrix. In coordinate form every stored entry is an
/// edge, a zero too. In array form every entry but a zero is one. Throws read_error.
inline graph_file read_matrix_market_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_matrix_market, in, options);
}

/// Reads the same entries as the pattern of a matrix of any shape. Throws read_error.
inline matrix_file read_matrix_market_matrix(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(
        chordal_detail::io::parse_matrix_market_matrix, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_MATRIX_MARKET_HPP
