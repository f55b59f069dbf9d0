// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_COLUMN_PROFILE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_COLUMN_PROFILE_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/table/row_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// What the first rows of a table say of each column, and of each two as the ends of edges.

namespace boost
{
namespace chordal_detail
{
namespace io
{

enum class cell_kind
{
    empty,
    whole,
    fraction,
    word
};

/// "7", "7.0" and "7.000e+00" are whole, as NumPy and spreadsheets save a vertex in all these ways.
inline cell_kind kind_of_cell(string_view cell)
{
    if (cell.empty())
        return cell_kind::empty;
    if (!is_real(cell) || is_letter(without_sign(cell)[0]))
        return cell_kind::word;
    const std::size_t point = cell.find_first_of(".,");
    const string_view mantissa = cell.substr(0, cell.find_first_of("eEdD"));
    const string_view exponent =
        cell.substr(mantissa.size()).substr(mantissa.size() < cell.size() ? 1 : 0);
    const std::size_t last = mantissa.find_last_not_of("0.,");
    const std::size_t decimals =
        point == string_view::npos || last == string_view::npos || last < point ? 0 : last - point;
    const std::uint64_t shift =
        is_count(without_sign(exponent)) ? to_count(without_sign(exponent)) : 0;
    return (exponent.starts_with('-') ? shift == 0 && decimals == 0 : shift >= decimals)
        ? cell_kind::whole
        : cell_kind::fraction;
}

struct column_facts
{
    /// That of most cells that are not empty. A few fractions make a column one of fractions.
    cell_kind kind = cell_kind::empty;
    std::size_t distinct = 0;
    bool has_no_repeat = false;
    /// Each number is one more than that above it, or at least more.
    bool is_serial = false;
    bool is_rising = false;
    bool starts_with_digits = false;
    std::uint64_t largest = 0;
};

struct pair_facts
{
    /// Labels that stand in both columns, and in either.
    std::size_t shared = 0;
    std::size_t vertices = 0;
    std::size_t loops = 0;
    /// Rows that have the same two cells as an earlier one.
    std::size_t repeats = 0;
    /// The columns seem to draw their labels from one set.
    bool are_alike = false;
    /// There are more edges than vertices.
    bool is_dense = false;
    /// The same column has the smaller number in every row, as when each edge is listed once.
    bool is_ordered = false;
};

class column_profile
{
public:
    /// Looks at the first `width` columns of at most `max_rows` rows.
    column_profile(row_reader reader, std::size_t width, std::size_t max_rows)
        : m_cells(width), m_facts(width)
    {
        const read_options unlimited = without_label_limits();
        label_table table(0, unlimited);
        const file_vertex empty = table.insert("", 0);
        for (table_row row; m_rows < max_rows && reader.next(row); ++m_rows)
            for (std::size_t c = 0; c < width; ++c)
                m_cells[c].push_back(table.insert(row[c], 0));
        for (std::size_t v = 0; v < table.labels().size(); ++v)
        {
            const std::string label = table.labels()[v];
            m_numbers.push_back(is_count(label) ? to_count(label) : 0);
        }
        for (std::size_t c = 0; c < width; ++c)
            m_facts[c] = describe(m_cells[c], table.labels(), empty);
    }

    std::size_t rows() const { return m_rows; }

    std::size_t width() const { return m_facts.size(); }

    const column_facts& operator[](std::size_t column) const { return m_facts[column]; }

    bool spans_alike(std::size_t a, std::size_t b) const
    {
        return m_facts[a].largest / 2 <= m_facts[b].largest
            && m_facts[b].largest / 2 <= m_facts[a].largest;
    }

    pair_facts pair(std::size_t a, std::size_t b) const
    {
        pair_facts both;
        std::vector<bool> in_first(m_numbers.size());
        std::vector<file_edge> edges;
        std::size_t rises = 0;
        std::size_t falls = 0;
        for (std::size_t r = 0; r < m_rows; ++r)
        {
            in_first[m_cells[a][r]] = true;
            both.loops += m_cells[a][r] == m_cells[b][r] ? 1U : 0U;
            edges.emplace_back(m_cells[a][r], m_cells[b][r]);
            rises += m_numbers[m_cells[a][r]] < m_numbers[m_cells[b][r]] ? 1U : 0U;
            falls += m_numbers[m_cells[a][r]] > m_numbers[m_cells[b][r]] ? 1U : 0U;
        }
        both.is_ordered = rises == m_rows || falls == m_rows;
        for (const file_vertex v : m_cells[b])
        {
            both.shared += in_first[v] && v != 0 ? 1U : 0U;
            in_first[v] = false;
        }
        std::sort(edges.begin(), edges.end());
        both.repeats =
            static_cast<std::size_t>(edges.end() - std::unique(edges.begin(), edges.end()));

        const column_facts& one = m_facts[a];
        const column_facts& other = m_facts[b];
        both.vertices = one.distinct + other.distinct - both.shared;
        both.is_dense = m_rows - both.repeats > both.vertices;
        // The first rows of a large graph share few labels, but its numbers span one range.
        const bool is_large = (std::min)(one.distinct, other.distinct) >= many_labels;
        both.are_alike = one.kind == other.kind && both.shared > 0
            && (2 * both.shared >= (std::min)(one.distinct, other.distinct)
                || (is_large && spans_alike(a, b)));
        return both;
    }

    static constexpr std::size_t many_labels = 100;

private:
    static column_facts describe(
        const std::vector<file_vertex>& cells, const label_list& labels, file_vertex empty)
    {
        column_facts facts;
        facts.is_serial = facts.is_rising = facts.starts_with_digits = true;
        std::vector<bool> seen(labels.size());
        std::size_t kinds[4] = {};
        for (const file_vertex& v : cells)
        {
            const std::string cell = labels[v];
            ++kinds[static_cast<std::size_t>(kind_of_cell(cell))];
            facts.distinct += !seen[v] && v != empty ? 1U : 0U;
            seen[v] = true;
            // Ids such as "e1" and "e2" count up too.
            const string_view digits =
                string_view(cell).substr(cell.find_last_not_of("0123456789") + 1);
            const bool is_number = is_count(digits);
            const std::uint64_t number = is_number ? to_count(digits) : 0;
            const bool is_first = &v == cells.data();
            facts.is_serial =
                facts.is_serial && is_number && (is_first || number == facts.largest + 1);
            facts.is_rising = facts.is_rising && is_number && (is_first || number > facts.largest);
            facts.starts_with_digits = facts.starts_with_digits && is_digit(cell[0]);
            facts.largest = (std::max)(facts.largest, number);
        }
        const std::size_t fractions = kinds[static_cast<std::size_t>(cell_kind::fraction)];
        const std::size_t numbers = fractions + kinds[static_cast<std::size_t>(cell_kind::whole)];
        const std::size_t words = kinds[static_cast<std::size_t>(cell_kind::word)];
        if (numbers + words > 0)
            facts.kind = words >= numbers  ? cell_kind::word
                : 10 * fractions > numbers ? cell_kind::fraction
                                           : cell_kind::whole;
        facts.has_no_repeat = facts.distinct == cells.size();
        return facts;
    }

    /// For each column, the number of the label in each row. An empty cell has 0.
    std::vector<std::vector<file_vertex>> m_cells;
    std::vector<column_facts> m_facts;
    /// For each label, the number that it spells, or 0.
    std::vector<std::uint64_t> m_numbers;
    std::size_t m_rows = 0;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_COLUMN_PROFILE_HPP
