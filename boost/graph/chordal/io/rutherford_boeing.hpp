// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_RUTHERFORD_BOEING_HPP
#define BOOST_GRAPH_CHORDAL_IO_RUTHERFORD_BOEING_HPP

#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/line_scanner.hpp>
#include <boost/graph/chordal/io/detail/matrix_entries.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/graph/chordal/io/two_section.hpp>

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

/// Whether `word` is the type of a matrix. Its values are real, complex, integer, a pattern or in
/// another file; it is symmetric, unsymmetric, Hermitian, skew or rectangular; and it is assembled
/// or elemental.
inline bool is_boeing_type(string_view word)
{
    const std::string type = lower_case(word);
    return type.size() == 3 && string_view("rcipqx").find(type[0]) != string_view::npos
        && string_view("suhzr").find(type[1]) != string_view::npos
        && (type[2] == 'a' || type[2] == 'e');
}

/// A Fortran format for a line of whole numbers, such as "(16I5)" or "(8(1X,I9))".
struct fortran_format
{
    std::size_t fields = 1;
    /// With the blanks before each field.
    std::size_t width = 0;
};

inline fortran_format read_fortran_format(text_cursor& in, const char* what)
{
    in.take_while(is_blank);
    const text_cursor start = in;
    fortran_format format;
    std::size_t blanks = 0;
    std::size_t depth = 0;
    const auto take_number = [&]
    {
        const string_view digits = in.take_while(is_digit);
        if (digits.size() > 4)
            start.refuse_next(what);
        return digits.empty() ? 1 : static_cast<std::size_t>(to_count(digits));
    };
    do
    {
        const std::size_t repeat = take_number();
        const std::string sign = lower_case(in.take(1));
        if (sign == "(" && depth < 2)
        {
            ++depth;
            format.fields *= repeat;
        }
        else if (sign == "i" && format.width == 0 && is_digit(in.peek()))
        {
            format.fields *= repeat;
            format.width = take_number();
        }
        else if (sign == "x")
            blanks += depth > 1 ? repeat : 0;
        else if (sign == ")" && depth > 0)
            --depth;
        else if (sign != "," && sign != " " && sign != ".")
            start.refuse_next(what);
    } while (depth > 0);
    if (format.width == 0 || format.fields == 0)
        start.refuse_next(what);
    format.width += blanks;
    return format;
}

/// Calls `take(field)` on each field of `line`, until that returns false. Fields that fill their
/// width touch. Where none does, blanks part them, which also serves files that ignore their
/// format.
template <class Take>
void for_each_fortran_field(string_view line, fortran_format format, Take take)
{
    std::size_t run = 0;
    const bool fields_touch = std::any_of(line.begin(), line.end(),
        [&](char c)
        {
            run = is_blank(c) ? 0 : run + 1;
            return run > format.width;
        });
    if (fields_touch)
        line = line.substr(0, format.fields * format.width);
    while (!trim(line).empty())
    {
        std::size_t length = format.width;
        if (!fields_touch)
        {
            line = trim(line);
            length = static_cast<std::size_t>(
                std::find_if(line.begin(), line.end(), is_blank) - line.begin());
        }
        const string_view field = line.substr(0, length);
        line.remove_prefix(field.size());
        if (!take(trim(field)))
            return;
    }
}

/// Reads Rutherford-Boeing and Harwell-Boeing, whose headers differ only in what is not needed
/// here. After four lines come pointers into the indices, the indices, and the values.
class boeing_parser
{
public:
    boeing_parser(string_view text, const read_options& options)
        : m_text(text), m_in(text), m_options(&options)
    {
        m_matrix.report.format = graph_file_format::rutherford_boeing;
    }

    matrix_entries run(matrix_shape wanted)
    {
        read_header();
        const bool is_elemental = m_type[2] == 'e';
        const bool is_rectangular = m_type[1] == 'r';
        m_matrix.columns = is_elemental ? m_matrix.rows : m_vectors;
        m_matrix.is_symmetric = !is_rectangular && (is_elemental || m_type[1] != 'u');
        check_matrix_size(m_matrix, wanted, m_text.size(), *m_options);
        // A rectangular element lists its rows and then its columns.
        read_lists(is_elemental && is_rectangular ? 2 * m_vectors : m_vectors);
        note_missing_values();
        if (!is_elemental)
            list_columns();
        else if (!is_rectangular)
            assemble_square_elements();
        else
        {
            assemble_rectangular_elements();
            check_matrix_size(m_matrix, wanted, m_text.size(), *m_options);
        }
        return std::move(m_matrix);
    }

private:
    void read_header()
    {
        line_scanner in(m_text);
        const auto next_line = [&]
        {
            if (!in.at_end())
                in.next_line();
            if (in.at_end())
                refuse(in.last_line(), "the file ends inside the four lines of its header");
        };
        next_line();
        for (int i = 0; i < 3; ++i)
            in.count("a count of lines");
        m_value_lines = in.line_done() ? 0 : in.count("the number of lines of values");
        next_line();
        if (!is_boeing_type(in.peek_word()))
            in.refuse_word("the type of the matrix, such as 'rsa' or 'PUA'");
        m_type = lower_case(in.word());
        m_matrix.size_line = in.line();
        m_matrix.rows = in.count("the number of rows");
        m_vectors = in.count("the number of columns or elements");
        m_index_count = in.count("the number of entries");
        next_line();

        m_in.take(m_text.size() - in.bytes_left());
        m_pointer_format =
            read_fortran_format(m_in, "the format of the pointers, such as '(16I5)'");
        m_index_format = read_fortran_format(m_in, "the format of the indices, such as '(16I5)'");
        m_in.take_until("\n", "the header");
        // Harwell-Boeing has a fifth line if there are right-hand sides.
        if (is_letter(m_in.peek()))
            m_in.take_until("\n", "the header");
    }

    /// Calls `take(number, line)` on each of `count` numbers, which start on a line of their own.
    template <class Take>
    void read_numbers(std::uint64_t count, fortran_format format, const char* things, Take take)
    {
        std::uint64_t found = 0;
        while (found < count)
        {
            if (m_in.at_end())
                refuse_early_end(m_in.line(), found, count, things);
            const std::size_t line = m_in.line();
            for_each_fortran_field(m_in.take_until("\n", "a line"), format,
                [&](string_view field)
                {
                    if (!is_count(field))
                        refuse(line,
                            std::string("expected one of the ") + things + ", but found "
                                + excerpt(field));
                    take(to_count(field), line);
                    return ++found < count;
                });
        }
    }

    void read_lists(std::uint64_t count)
    {
        std::uint64_t previous = 0;
        read_numbers(count + 1, m_pointer_format, "pointers",
            [&](std::uint64_t pointer, std::size_t line)
            {
                const bool is_last = m_lists.size() + (previous == 0 ? 0 : 1) == count;
                if (pointer < previous || (previous == 0 && pointer != 1)
                    || pointer > m_index_count + 1 || (is_last && pointer != m_index_count + 1))
                    refuse(line,
                        "the pointer " + std::to_string(pointer)
                            + " is out of place: they must rise from 1 to "
                            + std::to_string(m_index_count + 1));
                if (std::exchange(previous, pointer) != 0)
                    m_lists.ends.push_back(static_cast<std::size_t>(pointer - 1));
            });
        reserve_in_bulk(m_lists.ids,
            static_cast<std::size_t>(std::min<std::uint64_t>(m_index_count, m_in.rest().size())));
        read_numbers(m_index_count, m_index_format, "indices",
            [&](std::uint64_t index, std::size_t line)
            {
                if (index == 0 || index > m_matrix.rows)
                    refuse(line,
                        "the index " + std::to_string(index)
                            + " is out of range: the header declares "
                            + std::to_string(m_matrix.rows) + " rows, numbered from 1");
                m_lists.ids.push_back(static_cast<file_vertex>(index - 1));
            });
    }

    void note_missing_values()
    {
        const string_view rest = m_in.rest();
        const auto lines = static_cast<std::uint64_t>(std::count(rest.begin(), rest.end(), '\n'));
        if (lines < m_value_lines && string_view("rci").find(m_type[0]) != string_view::npos)
            m_matrix.report.notes.push_back({0,
                "the file has " + std::to_string(lines) + " of its " + std::to_string(m_value_lines)
                    + " lines of values, so it may be cut short; its pattern is whole",
                {}, {}});
    }

    void list_columns()
    {
        reserve_in_bulk(m_matrix.entries, m_lists.ids.size());
        for (file_vertex column = 0; column < m_lists.size(); ++column)
            for (const file_vertex row : m_lists[column])
                m_matrix.entries.emplace_back(row, column);
    }

    /// Each element is dense, so their sum is the two-section of the elements, and a diagonal.
    void assemble_square_elements()
    {
        check_stored_vertices(m_matrix.rows, m_text.size(), m_matrix.size_line, *m_options);
        hypergraph_file elements;
        elements.labels = label_list::numbered(static_cast<std::size_t>(m_matrix.rows), 1);
        for (std::size_t i = 0; i < m_lists.size(); ++i)
            elements.hyperedges.emplace_back(m_lists[i].begin(), m_lists[i].end());
        remove_repeated_members(elements);
        m_matrix.entries = pairs_in_hyperedges(elements, {elements, *m_options});
        id_set seen(elements.labels.size());
        for (const file_vertex v : m_lists.ids)
            if (seen.insert_new(v))
                m_matrix.entries.emplace_back(v, v);
    }

    /// The header has one bound for rows and columns, so the largest of each gives the size.
    void assemble_rectangular_elements()
    {
        m_matrix.rows = m_matrix.columns = 0;
        for (std::size_t i = 0; i < m_lists.size(); i += 2)
        {
            const std::uint64_t entries =
                m_matrix.entries.size() + std::uint64_t{m_lists[i].size()} * m_lists[i + 1].size();
            if (entries > m_text.size() && entries - m_text.size() > m_options->max_implied_edges)
                refuse(0,
                    "the entries of the elements are over the limit of "
                        + std::to_string(m_options->max_implied_edges),
                    "max_implied_edges", "N");
            for (const file_vertex column : m_lists[i + 1])
                for (const file_vertex row : m_lists[i])
                {
                    m_matrix.entries.emplace_back(row, column);
                    m_matrix.rows = std::max<std::uint64_t>(m_matrix.rows, row + 1);
                    m_matrix.columns = std::max<std::uint64_t>(m_matrix.columns, column + 1);
                }
        }
    }

    string_view m_text;
    text_cursor m_in;
    const read_options* m_options;
    std::string m_type;
    /// The columns, or the elements.
    std::uint64_t m_vectors = 0;
    std::uint64_t m_index_count = 0;
    std::uint64_t m_value_lines = 0;
    fortran_format m_pointer_format;
    fortran_format m_index_format;
    /// The indices from 0, as the pointers divide them.
    id_rows m_lists;
    matrix_entries m_matrix;
};

inline matrix_entries parse_boeing_entries(
    string_view text, const read_options& options, matrix_shape wanted)
{
    return boeing_parser(text, options).run(wanted);
}

inline graph_file parse_rutherford_boeing(string_view text, const read_options& options)
{
    return graph_of_matrix(parse_boeing_entries(text, options, matrix_shape::square));
}

inline matrix_file parse_rutherford_boeing_matrix(string_view text, const read_options& options)
{
    return as_matrix(parse_boeing_entries(text, options, matrix_shape::any), text.size(), options);
}

} // namespace io
} // namespace chordal_detail

/// Reads the graph of a square Rutherford-Boeing or Harwell-Boeing matrix of any type. Every stored
/// entry is an edge, and an elemental matrix is assembled. Throws read_error.
inline graph_file read_rutherford_boeing_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_rutherford_boeing, in, options);
}

/// Reads the same entries as the pattern of a matrix of any shape. Throws read_error.
inline matrix_file read_rutherford_boeing_matrix(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(
        chordal_detail::io::parse_rutherford_boeing_matrix, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_RUTHERFORD_BOEING_HPP
