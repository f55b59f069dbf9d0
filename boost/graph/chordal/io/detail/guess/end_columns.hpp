// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_END_COLUMNS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_END_COLUMNS_HPP

#include <boost/graph/chordal/io/detail/table/column_profile.hpp>
#include <boost/graph/chordal/io/detail/table/headings.hpp>
#include <boost/graph/chordal/io/detail/table/table_text.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

// Finds the two columns of an edge list whose header does not name them. They are the first two,
// unless one of those is empty, holds weights or numbers the rows, or two others are plainly the
// ends: the ends of edges draw their labels from one set, and make few loops and repeats.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// "2,3" for the second and the third, as read_options::columns takes them.
inline std::string spelt_columns(column_pair ends)
{
    return std::to_string(ends.source + 1) + "," + std::to_string(ends.target + 1);
}

inline read_note note_of_columns(column_pair ends, column_pair rival, std::size_t line)
{
    return {line,
        "columns " + std::to_string(ends.source + 1) + " and " + std::to_string(ends.target + 1)
            + " are taken as the ends of the edges",
        "columns", spelt_columns(rival)};
}

class end_column_finder
{
public:
    /// `headings` has one name for each column, if the table may have any.
    end_column_finder(
        const column_profile& profile, const std::vector<string_view>& headings, std::size_t line)
        : m_profile(profile), m_headings(headings), m_line(line)
    {
    }

    column_pair run(std::vector<read_note>& notes)
    {
        if (m_profile[0].kind == cell_kind::fraction && m_profile[1].kind == cell_kind::fraction
            && heading(0).empty())
            return {};
        for (std::size_t c = 0; c < m_profile.width(); ++c)
            if (m_profile[c].kind != cell_kind::empty && m_profile[c].kind != cell_kind::fraction
                && !names_weights(heading(c)))
                m_candidates.push_back(c);
        if (m_candidates.size() < 2)
            return {};
        while (m_candidates.size() > 2 && starts_with_row_numbers())
            m_candidates.erase(m_candidates.begin());
        const column_pair first{m_candidates[0], m_candidates[1]};
        const column_pair ends = paired_headings(first).value_or(plain_ends(first).value_or(first));
        check_empty_columns(ends);
        check_index_as_end(ends, notes);
        if (!ends.is_first_two())
            notes.push_back(note_of_columns(ends, m_rival.value_or(column_pair()), m_line));
        else if (m_rival)
            notes.push_back(note_of_columns(ends, *m_rival, m_line));
        return ends;
    }

private:
    static constexpr std::size_t few_rows = 4;

    string_view heading(std::size_t c) const
    {
        return c < m_headings.size() ? m_headings[c] : string_view();
    }

    pair_facts facts(column_pair ends) const { return m_profile.pair(ends.source, ends.target); }

    bool has_few_labels(std::size_t c) const
    {
        return 2 * m_profile[c].distinct <= m_profile.rows();
    }

    [[noreturn]] void refuse_both(column_pair one, column_pair other) const
    {
        refuse(m_line, "the first column may number the rows, or hold vertices", "columns",
            spelt_columns(other) + "|" + spelt_columns(one));
    }

    /// Whether the first candidate is an index or an id, so that the next two are the ends.
    bool starts_with_row_numbers()
    {
        const column_pair own{m_candidates[0], m_candidates[1]};
        const column_pair next{m_candidates[1], m_candidates[2]};
        const column_facts& first = m_profile[own.source];
        const pair_facts as_end = facts(own);
        // pandas and R leave the heading of an index empty.
        if (!m_headings.empty() && heading(own.source).empty())
            return first.kind == cell_kind::whole || !as_end.are_alike;
        if (!first.has_no_repeat
            || (m_profile.rows() < 2 && !names_row_numbers(heading(own.source))))
            return false;
        const bool fits_as_end = as_end.are_alike && as_end.loops == 0;
        const bool heads_next =
            (names_vertices(heading(next.source)) && names_vertices(heading(next.target)))
            || (stem_of_pair(heading(next.source), heading(next.target))
                && !is_numbered_heading(heading(own.source), own.source));
        if (names_row_numbers(heading(own.source))
            || (first.is_serial && heads_next && !names_vertices(heading(own.source))))
        {
            const pair_facts as_index = facts(next);
            // As in "id,parent,depth".
            if (fits_as_end && !as_index.are_alike && !heads_next)
                return doubt(next);
            if (fits_as_end && as_index.loops > 0)
                return doubt(next);
            return true;
        }
        const bool is_named_as_end = stem_of_pair(heading(own.source), heading(own.target))
            && !is_numbered_heading(heading(next.target), next.target);
        if (is_named_as_end || m_profile[next.source].kind != m_profile[next.target].kind)
            return false;
        if (m_profile[next.source].kind == cell_kind::whole)
            return first.is_rising && numbers_rows_of_numbers(own, next, as_end);
        // Words that stand in both of the next columns, or headings that pair them, decide later.
        if (!first.is_serial || as_end.shared > 0 || facts(next).shared > 0
            || stem_of_pair(heading(next.source), heading(next.target)))
            return false;
        const bool has_repeated_source = !m_profile[next.source].has_no_repeat;
        if (m_profile.rows() < few_rows || facts(next).repeats > 0
            || (!has_repeated_source && has_few_labels(next.target)))
            return doubt(next);
        if (!has_repeated_source)
            refuse_both(own, next);
        return first.kind == cell_kind::whole || doubt(next);
    }

    /// Three columns of numbers of which the first rises are also a tree with weights.
    bool numbers_rows_of_numbers(column_pair own, column_pair next, const pair_facts& as_end)
    {
        const pair_facts as_index = facts(next);
        const bool is_large = m_profile.rows() >= column_profile::many_labels;
        if (50 * as_index.loops > m_profile.rows() || 4 * as_index.repeats > m_profile.rows()
            || m_profile.rows() < few_rows)
            return false;
        const bool fits_as_end = as_end.are_alike && as_end.loops == 0;
        if (as_index.are_alike && !fits_as_end
            && (as_index.is_dense || is_large || as_end.loops > 0
                || (as_end.shared == 0 && m_profile[own.source].is_serial)))
            return true;
        if (as_index.is_dense && as_index.loops + as_index.repeats == 0 && as_end.loops > 0)
            return true;
        if (as_index.are_alike && as_index.is_dense && as_index.loops + as_index.repeats == 0)
            refuse_both(own, next);
        const bool is_path = fits_as_end && m_profile[own.target].has_no_repeat;
        return !is_path && (as_index.are_alike || !fits_as_end) && doubt(next);
    }

    /// Keeps a reading that is less likely for the note. Always false.
    bool doubt(column_pair rival)
    {
        m_rival = rival;
        return false;
    }

    template <class Predicate>
    optional<column_pair> find_pair(Predicate accepts) const
    {
        for (std::size_t j = 1; j < m_candidates.size(); ++j)
            for (std::size_t i = 0; i < j; ++i)
            {
                const column_pair ends{m_candidates[i], m_candidates[j]};
                if (m_profile[ends.source].kind == m_profile[ends.target].kind && accepts(ends))
                    return ends;
            }
        return {};
    }

    /// As in "date,gene_a,gene_b".
    optional<column_pair> paired_headings(column_pair first) const
    {
        const optional<column_pair> ends = find_pair(
            [&](column_pair two)
            {
                return stem_of_pair(heading(two.source), heading(two.target))
                    && !is_numbered_heading(heading(0), 0);
            });
        if (!ends || ends->source == first.source)
            return ends;
        // As in "user,friend,age1,age2".
        const bool are_attributes = ends->source > first.target
            && (facts(first).are_alike
                || (m_profile[first.target].kind == cell_kind::word
                    && m_profile[ends->source].kind == cell_kind::whole
                    && !m_profile[first.source].starts_with_digits
                    && !has_few_labels(first.target)));
        return are_attributes ? boost::none : ends;
    }

    /// Where the first two candidates share no label, two others that do.
    optional<column_pair> plain_ends(column_pair first)
    {
        const column_facts& one = m_profile[first.source];
        const column_facts& other = m_profile[first.target];
        if (facts(first).shared > 0)
            return {};
        // With a column of one or two tags for an end, as in "a binds b", many edges are the same.
        const bool repeats_tags = other.kind == cell_kind::word && other.distinct <= 2
            && m_profile.rows() >= few_rows && 3 * facts(first).repeats >= m_profile.rows();
        const optional<column_pair> ends = find_pair(
            [&](column_pair two)
            {
                const pair_facts both = facts(two);
                const bool are_words = m_profile[two.source].kind == cell_kind::word;
                const bool is_simple = both.loops + both.repeats == 0;
                return ((are_words ? both.shared > 0 : both.are_alike)
                           || (repeats_tags && is_simple))
                    && 10 * both.loops <= m_profile.rows() && 2 * both.repeats <= m_profile.rows();
            });
        // Two further columns with a few labels describe the ends.
        if (!ends || (ends->source > first.target && facts(*ends).vertices < few_rows))
            return {};
        if (m_profile[ends->source].kind == cell_kind::word)
            return ends;
        // Numbers meet by chance, as those of items and of ratings do.
        const bool has_dates = one.kind == cell_kind::word && one.starts_with_digits;
        const bool has_one_tag = one.distinct == 1
            ? one.kind == cell_kind::word
            : other.distinct == 1 && other.kind == cell_kind::word;
        if (one.kind != other.kind && (facts(*ends).is_dense || has_dates || has_one_tag))
            return ends;
        if (m_profile.rows() >= few_rows
            && (one.kind != other.kind || ends->source != first.source))
            doubt(*ends);
        return {};
    }

    /// A column that is headed like an index is an end only for want of a better one.
    void check_index_as_end(column_pair ends, std::vector<read_note>& notes) const
    {
        const bool is_headed_as_index = !m_headings.empty()
            && (heading(ends.source).empty() || names_row_numbers(heading(ends.source)));
        if (!is_headed_as_index || !m_profile[ends.source].is_rising)
            return;
        const std::size_t next = ends.target + 1;
        if (next < m_profile.width() && m_profile[next].kind == cell_kind::empty
            && !heading(next).empty())
            refuse_empty_column(next, ends);
        if (!m_rival && facts(ends).shared == 0)
            notes.push_back({m_line,
                "column " + std::to_string(ends.source + 1)
                    + " is read as vertices, although it seems to number the rows",
                {}, {}});
    }

    [[noreturn]] void refuse_empty_column(std::size_t c, column_pair ends) const
    {
        refuse(m_line,
            "column " + std::to_string(c + 1)
                + " is empty, so the rows lack one of the two vertices of an edge",
            "columns", spelt_columns(ends));
    }

    /// Whether the second column is much likelier to hold vertices than weights.
    bool hold_vertices_alike(column_pair ends, const pair_facts& both) const
    {
        const column_facts& source = m_profile[ends.source];
        const column_facts& target = m_profile[ends.target];
        // Weights that reach into the range of the vertices would break the order by chance.
        const bool fills_range = m_profile.rows() >= 2 * few_rows
            && 2 * both.vertices > (std::max)(source.largest, target.largest);
        if (both.is_ordered && both.repeats == 0 && both.shared > 0
            && (fills_range || target.distinct >= column_profile::many_labels))
            return true;
        // Small weights are all among the vertices, but fill only the start of their range.
        if (target.kind == cell_kind::whole && target.largest < source.largest / 2)
            return false;
        return both.are_alike && 100 * both.loops <= m_profile.rows()
            && (both.vertices >= column_profile::many_labels
                || 3 * both.shared >= 2 * target.distinct);
    }

    /// An empty column may be padding, or it may be the one that should hold an end.
    void check_empty_columns(column_pair ends) const
    {
        for (std::size_t c = 0; c < ends.target; ++c)
        {
            const bool is_expected = c < 2 || c > ends.source;
            if (m_profile[c].kind != cell_kind::empty || !is_expected
                || (!m_headings.empty() && heading(c).empty()))
                continue;
            const pair_facts both = facts(ends);
            const column_facts& target = m_profile[ends.target];
            const bool are_words =
                target.kind == cell_kind::word && m_profile[ends.source].kind == cell_kind::word;
            if (!m_headings.empty() && ends.source > c
                && stem_of_pair(heading(ends.source), heading(ends.target)))
                continue;
            const bool is_indent = c < ends.source && both.loops + both.repeats == 0;
            if (!m_headings.empty()
                || !(hold_vertices_alike(ends, both) || is_indent
                    || (are_words && (both.shared > 0 || both.repeats == 0))))
                refuse_empty_column(c, ends);
        }
    }

    const column_profile& m_profile;
    const std::vector<string_view>& m_headings;
    std::size_t m_line;
    /// The columns that could hold vertices, from the left.
    std::vector<std::size_t> m_candidates;
    optional<column_pair> m_rival;
};

/// Whether a few rows show that the first two columns are the ends, as they mostly are.
inline bool starts_with_ends(const column_profile& start, bool lacks_headings)
{
    const cell_kind kind = start[0].kind;
    const pair_facts both = start.pair(0, 1);
    if (start[0].is_rising || kind != start[1].kind
        || (kind != cell_kind::whole && kind != cell_kind::word))
        return false;
    if (both.are_alike && !start[0].has_no_repeat)
        return true;
    bool has_rival = kind == cell_kind::whole && !start.spans_alike(0, 1);
    for (std::size_t c = 2; c < start.width(); ++c)
        has_rival = has_rival || start[c].kind == cell_kind::word;
    return lacks_headings && !has_rival && start.rows() >= column_profile::many_labels;
}

/// The data starts below `header_rows` rows, on `line`. Notes whatever is not plain.
inline column_pair find_end_columns(const table_text& table, std::size_t header_rows,
    const std::vector<string_view>& headings, std::vector<read_note>& notes)
{
    constexpr std::size_t max_columns = 12;
    constexpr std::size_t max_rows = 3000;
    const table_sample& sample = table.sample;
    const std::size_t width =
        (std::min)((std::max)(sample.usual_length(), headings.size()), max_columns);
    const bool has_index =
        !headings.empty() && (headings[0].empty() || names_row_numbers(headings[0]));
    if (width < (has_index ? 2 : 3) || header_rows >= sample.size())
        return {};
    const std::size_t line = sample[header_rows].start.line();
    const bool is_set_apart = has_index
        || (headings.size() > 1 && (names_weights(headings[0]) || names_weights(headings[1])));
    if (!is_set_apart
        && starts_with_ends(
            column_profile(table.rows(header_rows), width, column_profile::many_labels),
            headings.empty()))
        return {};
    const column_profile profile(table.rows(header_rows), width, max_rows);
    return end_column_finder(profile, headings, line).run(notes);
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_END_COLUMNS_HPP
