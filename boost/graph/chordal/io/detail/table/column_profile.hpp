// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_COLUMN_PROFILE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_COLUMN_PROFILE_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/table/headings.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

// Measures the first rows of a table: each column, and each two as the ends of edges.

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
    /// A date or a time of day.
    time,
    word
};

/// "7", "7.0" and "7.000e+00" are whole, as NumPy and spreadsheets save a vertex in all these ways.
inline cell_kind kind_of_cell(string_view cell)
{
    if (cell.empty() || is_digits(cell))
        return cell.empty() ? cell_kind::empty : cell_kind::whole;
    if (!is_real(cell) || is_letter(without_sign(cell)[0]))
    {
        const auto count = [&](char c) { return std::count(cell.begin(), cell.end(), c); };
        const bool is_time = cell.size() > 4 && is_digit(cell[0])
            && cell.find_first_not_of("0123456789-/:.,+ TZ") == string_view::npos
            && (count(':') > 0 || count('-') + count('/') > 1
                || (count('.') == 2 && cell[2] == '.'));
        return is_time ? cell_kind::time : cell_kind::word;
    }
    const string_view mantissa = cell.substr(0, cell.find_first_of("eEdD"));
    const string_view exponent = cell.substr((std::min)(mantissa.size() + 1, cell.size()));
    const std::size_t point = mantissa.find_first_of(".,");
    const std::size_t last = mantissa.find_last_not_of("0.,");
    const std::size_t decimals = last != string_view::npos && last > point ? last - point : 0;
    const std::uint64_t shift =
        is_count(without_sign(exponent)) ? to_count(without_sign(exponent)) : 0;
    const bool is_whole = exponent.starts_with('-') ? shift + decimals == 0 : shift >= decimals;
    return is_whole ? cell_kind::whole : cell_kind::fraction;
}

inline bool is_missing_value(string_view cell)
{
    return cell.size() < 5 && is_listed(lower_case(cell), " na n/a nan null none ");
}

/// Whether `cell` is a piece of a program, of markup or of a sentence rather than a name.
inline bool is_syntax(string_view cell)
{
    const auto count = [&](auto holds) { return std::count_if(cell.begin(), cell.end(), holds); };
    const auto holds = [&](const char* piece) { return cell.find(piece) != string_view::npos; };
    return !(has_letter(cell) || has_digit(cell)) || count(opens_group) != count(closes_group)
        || (holds("=") && !holds("://")) || holds(": ") || holds("</")
        || cell.find_last_of(":;,!?") == cell.size() - 1;
}

/// What the made-up names of one set have in common: "v#" for "v7", "GO:#" for "GO:0013", and "@"
/// for a lone letter. Numbers and other words have nothing.
inline std::string form_of_label(string_view label)
{
    if (kind_of_cell(label) != cell_kind::word || !has_letter(label.substr(0, 1)))
        return {};
    if (has_digit(label))
        return label.substr(0, label.find_first_of("0123456789")).to_string() + "#";
    return label.size() == 1 ? "@" : "";
}

/// Whether `label` is a code or a lone letter, and so no word of a language.
inline bool is_made_up(string_view label)
{
    return has_digit(label) || label.size() == 1;
}

/// Chance leaves out so many expected loops or repeats less than once in a thousand tables.
constexpr double telling_count = 7;

struct column_facts
{
    /// That of most cells. But a few fractions among whole numbers make a column one of fractions,
    /// and many words one of words.
    cell_kind kind = cell_kind::empty;
    /// Numbers of cells, and of the blanks in them.
    std::size_t filled = 0;
    std::size_t distinct = 0;
    std::size_t starting_with_letter = 0;
    std::size_t syntax = 0;
    std::size_t blanks = 0;
    /// Each cell has a digit, as "7", "n7" and "YAL007C" have.
    bool is_coded = true;
    /// The form_of_label() of all cells, if they have one.
    std::string form;
    /// Of the numbers with which the cells end, so that "e1" and "e2" count up too.
    std::uint64_t least = UINT64_MAX;
    std::uint64_t largest = 0;
    bool is_rising = true;

    bool has_repeats() const { return distinct < filled; }

    bool holds_labels() const
    {
        return (kind == cell_kind::whole || kind == cell_kind::word)
            && (distinct > 2 || syntax < filled);
    }

    bool has_lone_letters() const { return form == "@"; }

    bool starts_with_letters() const { return 4 * starting_with_letter > 3 * filled; }

    bool is_serial() const { return is_rising && largest - least + 1 == filled; }

    /// A few words that come again and again.
    bool is_tags() const
    {
        return kind == cell_kind::word && has_repeats()
            && (distinct <= 8 || 4 * distinct <= filled);
    }
};

struct pair_facts
{
    /// Labels that stand in both columns, and in either.
    std::size_t shared = 0;
    std::size_t vertices = 0;
    /// Rows with one label twice, and with the same two as an earlier row.
    std::size_t loops = 0;
    std::size_t repeats = 0;
    /// What to expect of both if the two columns had nothing to do with each other.
    double chance_loops = 0;
    double chance_repeats = 0;
    /// The columns draw their labels from one set.
    bool overlap = false;
    /// They also make few loops, as the ends of edges do.
    bool meet = false;
    /// Both columns repeat labels, as in a bipartite graph, or one holds just the hub of a star.
    bool has_sides = false;
    /// There are more edges than vertices.
    bool is_dense = false;
    /// The labels end in all the numbers from the least to the largest.
    bool fill_range = false;
    /// The largest number in one column is at most twice that in the other.
    bool span_alike = false;
    /// Both columns have made-up names of one form.
    bool have_one_form = false;

    bool meet_without_loops() const { return meet && loops == 0; }

    bool is_simple() const { return loops + repeats == 0; }

    /// Loops or repeats are absent where chance would have made many.
    bool is_telling() const
    {
        return loops == 0 && chance_loops + (repeats == 0 ? chance_repeats : 0) >= telling_count;
    }
};

class column_profile
{
public:
    /// Looks at the first `width` columns of at most `max_rows` rows.
    column_profile(row_reader reader, std::size_t width, std::size_t max_rows) : m_cells(width)
    {
        const read_options unlimited = without_label_limits();
        label_table table(max_rows, unlimited);
        table.insert("", 0);
        for (table_row row; rows() < max_rows && reader.next_or_empty(row);)
        {
            split_stray_row(row);
            for (std::size_t c = 0; c < width; ++c)
                m_cells[c].push_back(table.insert(row[c], 0));
        }
        for (std::size_t v = 0; v < table.labels().size(); ++v)
        {
            const std::string label = table.labels()[v];
            const string_view whole =
                string_view(label).substr(0, is_real(label) ? label.find('.') : label.size());
            const string_view digits = whole.substr(whole.find_last_not_of("0123456789") + 1);
            m_numbers.push_back(is_count(digits) ? to_count(digits) : 0);
        }
        for (std::size_t c = 0; c < width; ++c)
            m_facts.push_back(describe(c, table.labels()));
    }

    std::size_t rows() const { return m_cells[0].size(); }

    std::size_t width() const { return m_cells.size(); }

    const column_facts& operator[](std::size_t column) const { return m_facts[column]; }

    pair_facts pair(column_pair ends) const
    {
        pair_facts both;
        std::vector<file_edge> edges;
        std::vector<std::pair<double, double>> uses(m_numbers.size());
        std::size_t rises = 0;
        for (std::size_t r = 0; r < rows(); ++r)
        {
            const file_edge e(m_cells[ends.source][r], m_cells[ends.target][r]);
            if (e.first == 0 || e.second == 0)
                continue;
            edges.push_back(e);
            ++uses[e.first].first;
            ++uses[e.second].second;
            both.loops += e.first == e.second ? 1U : 0U;
            rises += m_numbers[e.first] < m_numbers[e.second] ? 1U : 0U;
        }
        std::sort(edges.begin(), edges.end());
        both.repeats =
            static_cast<std::size_t>(edges.end() - std::unique(edges.begin(), edges.end()));
        const auto total = static_cast<double>(edges.size() + 1);
        std::pair<double, double> same;
        for (const auto& use : uses)
        {
            both.shared += use.first * use.second > 0 ? 1U : 0U;
            both.chance_loops += use.first * use.second / total;
            same.first += use.first * (use.first - 1) / total;
            same.second += use.second * (use.second - 1) / total;
        }
        const column_facts& one = m_facts[ends.source];
        const column_facts& other = m_facts[ends.target];
        const std::size_t fewer = (std::min)(one.distinct, other.distinct);
        both.chance_repeats = fewer > 1 ? same.first * same.second / 2 : 0;
        both.vertices = one.distinct + other.distinct - both.shared;
        both.has_sides = (one.has_repeats() && other.has_repeats()) || (fewer == 1 && rows() > 1);
        both.have_one_form = !one.form.empty() && one.form == other.form;
        both.is_dense = edges.size() - both.repeats > both.vertices;
        both.fill_range = both.vertices + (std::min)(one.least, other.least)
            > (std::max)(one.largest, other.largest);
        // Small weights are among the vertices, but fill only the start of their range, and are not
        // always on one side of them. The first rows of a large graph share few, but span one
        // range.
        both.span_alike = one.largest / 2 <= other.largest && other.largest / 2 <= one.largest;
        const bool is_ordered = both.loops == 0 && (rises == 0 || rises == edges.size());
        both.overlap = both.shared > 0
            && (one.kind == cell_kind::word || other.kind == cell_kind::word
                    ? 10 * both.shared >= fewer
                    : 2 * both.shared >= fewer ? both.span_alike || is_ordered
                                               : both.span_alike && fewer >= 100);
        both.meet = both.overlap && 10 * both.loops <= rows();
        return both;
    }

private:
    column_facts describe(std::size_t c, const label_list& labels) const
    {
        column_facts facts;
        std::map<cell_kind, std::size_t> kinds;
        std::vector<bool> seen(labels.size());
        for (const file_vertex v : m_cells[c])
        {
            if (v == 0)
                continue;
            const std::string cell = labels[v];
            if (c < 2 || !is_missing_value(cell))
                if (++kinds[kind_of_cell(cell)] > kinds[facts.kind])
                    facts.kind = kind_of_cell(cell);
            facts.is_coded = facts.is_coded && has_digit(cell);
            if (facts.filled == 0 || !facts.form.empty())
            {
                const std::string form = form_of_label(cell);
                facts.form = facts.filled == 0 || form == facts.form ? form : "";
            }
            facts.is_rising = facts.is_rising && facts.is_coded
                && (facts.filled == 0 || m_numbers[v] > facts.largest);
            ++facts.filled;
            facts.least = (std::min)(facts.least, m_numbers[v]);
            facts.largest = (std::max)(facts.largest, m_numbers[v]);
            facts.distinct += seen[v] ? 0U : 1U;
            seen[v] = true;
            facts.starting_with_letter += has_letter(cell.substr(0, 1)) && !is_real(cell) ? 1U : 0U;
            facts.syntax += !is_digits(cell) && is_syntax(cell) ? 1U : 0U;
            facts.blanks += static_cast<std::size_t>(std::count(cell.begin(), cell.end(), ' '));
        }
        if (facts.kind == cell_kind::whole
            && 9 * kinds[cell_kind::fraction] > kinds[cell_kind::whole])
            facts.kind = cell_kind::fraction;
        if (facts.kind == cell_kind::whole && kinds[cell_kind::word] > 1
            && 3 * kinds[cell_kind::word] > kinds[cell_kind::whole])
            facts.kind = cell_kind::word;
        return facts;
    }

    /// For each column, the number of the label in each row. An empty cell has 0.
    std::vector<std::vector<file_vertex>> m_cells;
    std::vector<column_facts> m_facts;
    /// For each label, the number with which it ends, or 0.
    std::vector<std::uint64_t> m_numbers;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_COLUMN_PROFILE_HPP
