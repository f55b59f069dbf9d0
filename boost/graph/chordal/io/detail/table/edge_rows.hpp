// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_EDGE_ROWS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_EDGE_ROWS_HPP

#include <boost/graph/chordal/io/detail/table/column_profile.hpp>
#include <boost/graph/chordal/io/detail/table/plain_rows.hpp>
#include <boost/graph/chordal/io/detail/table/table_text.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// How the rows of an edge list are to be read.
struct edge_layout
{
    std::size_t header_rows;
    column_pair ends;
    /// Nobody said that the file is an edge list, so it has to look like one.
    bool is_guess;
};

struct edge_rows
{
    label_table table;
    std::vector<file_edge> edges;
    std::vector<read_note> notes;
};

class edge_row_parser
{
public:
    edge_row_parser(const table_text& table, edge_layout layout, const read_options& options)
        : m_table(table), m_layout(layout), m_usual_width(table.sample.usual_width()),
          m_is_told(options.separator != 0 || !options.columns[0].empty()),
          m_blanks_agree(table.sample.separator() == '\t' && table.sample.ends_lack(' ')),

          m_rows{label_table(table.start.rest().size(), options), {}, {}}
    {
    }

    edge_rows run(row_reader& reader)
    {
        table_row heading;
        for (std::size_t i = 0; i < m_layout.header_rows; ++i)
            if (!reader.next(heading))
                break;
        reserve_in_bulk(m_rows.edges, estimate_rows(reader.cursor().rest()));
        for (table_row row; reader.next(row, m_usual_width);)
        {
            // Joining two exports repeats the header.
            if (row.fields == heading.fields && row.is_quoted() == heading.is_quoted()
                && has_letter(row.text()))
                continue;
            const std::size_t width = add_row(row, heading.fields.size());
            for (bool more = m_layout.ends.is_first_two() && width != 0; more;)
            {
                take_numeric_rows(
                    reader.cursor(), reader.separator(), width, m_rows.table, m_rows.edges);
                more = take_word_rows(reader.cursor(), reader.separator(), width, heading[0],
                    m_rows.table, m_rows.edges);
            }
        }
        return std::move(m_rows);
    }

private:
    /// From the length of the lines in the middle, with a margin.
    static std::size_t estimate_rows(string_view text)
    {
        const string_view middle = text.substr(text.size() / 2, 4096);
        const std::size_t lines = line_at(middle, middle.size());
        return (std::min)(text.size() / 4, text.size() / (middle.size() + 1) * (lines + lines / 4));
    }

    /// Returns a width at which further rows need no check, or 0.
    std::size_t add_row(table_row& row, std::size_t heading_width)
    {
        const column_pair ends = m_layout.ends;
        if (row[ends.source].empty() || row[ends.target].empty())
            mend_row(row);
        if (m_table.is_padded && kind_of_cell(row[ends.target]) == cell_kind::fraction
            && kind_of_cell(row[ends.source]) != cell_kind::fraction)
            refuse_row(row, true);
        const std::size_t remark = row.fields.size() == 2 ? row[1].find(" # ") : string_view::npos;
        if (remark != string_view::npos && row.unquoted.empty()
            && is_integer(trim(row[1].substr(0, remark))))
            row.fields[1] = trim(row[1].substr(0, remark));
        // A first row of numbers may be the counts, which have a width of their own.
        const bool may_be_counts =
            m_rows.edges.empty() && std::all_of(row.fields.begin(), row.fields.end(), is_count);
        if (row.fields.size() > heading_width && !may_be_counts && !m_is_told)
            check_width(row);
        const file_vertex u = m_rows.table.insert(row[ends.source], row.start.line());
        m_rows.edges.emplace_back(u, m_rows.table.insert(row[ends.target], row.start.line()));
        return may_be_counts ? 0 : row.fields.size();
    }

    /// A row that was typed with another separator, or lined up with more tabs, is read where that
    /// leaves no doubt. Among the first rows, a gap has been found to be no padding.
    void mend_row(table_row& row) const
    {
        const table_sample& sample = m_table.sample;
        const column_pair ends = m_layout.ends;
        const bool has_gap = row.filled() < row.fields.size();
        const bool may_split =
            m_blanks_agree && (!has_gap || row.start.rest().size() <= sample.rest().size());
        const bool is_split = !m_is_told && split_stray_row(row, may_split ? m_usual_width : 0);
        if (!is_split || row[ends.source].empty() || row[ends.target].empty()
            || (has_gap && kind_of_cell(row[0]) != kind_of_cell(row[1])))
            refuse_row(row, has_gap);
    }

    [[noreturn]] void refuse_row(const table_row& row, bool has_gap) const
    {
        const string_view line = row.start.rest().substr(0, row.start.rest().find('\n'));
        const std::string cause =
            "expected the two vertices of an edge, but found " + excerpt(line);
        if (row.fields.size() > 1 || !m_layout.is_guess)
            refuse(row.start.line(), cause + (has_gap ? ", which has an empty cell" : ""));
        if (m_usual_width < 2 && line.find_first_of("|:=-") != string_view::npos)
            refuse(row.start.line(), cause, "separator", "CHARACTER");
        refuse(row.start.line(), cause, "format", "adjacency");
    }

    /// Rows of unequal width may be adjacency lists, or labels that hold the separator. Behind two
    /// numbers, words are a remark.
    void check_width(const table_row& row)
    {
        const std::size_t line = row.start.line();
        const std::size_t next = m_layout.ends.last() + 1;
        const bool has_word = !row[next].empty() && !is_real(row[next]);
        if (has_word && is_integer(row[m_layout.ends.source])
            && is_integer(row[m_layout.ends.target]))
            return;
        const cell_kind kind = kind_of_cell(row[m_layout.ends.target]);
        const auto is_like_end = [=](string_view cell) { return kind_of_cell(cell) == kind; };
        m_widths.insert(row.fields.size());
        m_has_list = m_has_list
            || (row.fields.size() > next + 1
                && std::all_of(row.fields.begin(), row.fields.end(), is_like_end));
        m_word_line = m_word_line == 0 && has_word ? line : m_word_line;
        if (m_widths.size() < 2)
            return;
        if (m_word_line != 0 && m_table.sample.separator() == ' ')
            refuse(m_word_line,
                "the rows differ in their number of words, so they may be adjacency lists, or a "
                "label here may hold a blank: quote it, or have the first two words of each row "
                "read",
                "separator", "space");
        if (m_widths.size() > 2 && m_has_list && m_layout.is_guess)
            refuse(line,
                "the rows differ in length like adjacency lists; as an edge list, only two fields "
                "of each row would be read",
                "format", "adjacency|edges");
        if (m_rows.notes.empty())
            m_rows.notes.push_back(
                {line, "the rows differ in length; two fields of each are read", {}, {}});
    }

    const table_text& m_table;
    edge_layout m_layout;
    std::size_t m_usual_width;
    /// The caller gave the separator or the columns.
    bool m_is_told;
    /// No label in the first rows holds a blank, so a stray row may be split at blanks.
    bool m_blanks_agree;

    edge_rows m_rows;
    std::set<std::size_t> m_widths;
    /// The first row with a word behind the ends.
    std::size_t m_word_line = 0;
    /// A row goes on with several cells that are like its ends.
    bool m_has_list = false;
};

/// A line such as "#tag,name" is an edge if another row has a label that starts so.
inline edge_rows read_edge_rows(
    const table_text& table, edge_layout layout, const read_options& options)
{
    row_reader reader = table.rows();
    edge_rows rows = edge_row_parser(table, layout, options).run(reader);
    const table_row& comment = reader.doubtful_comment();
    if (comment.fields.empty())
        return rows;
    const label_list& labels = rows.table.labels();
    for (std::size_t v = 0; v < labels.size(); ++v)
        if (is_comment_mark(labels[v][0]))
        {
            row_reader again = table.rows();
            again.let_marks_start_labels();
            return edge_row_parser(table, layout, options).run(again);
        }
    if (comment.start.line() > table.sample[layout.header_rows].start.line()
        || rows.table.contains(comment[1]))
        rows.notes.push_back({comment.start.line(),
            "this row is taken as a comment; if it is an edge, quote its first label", {}, {}});
    return rows;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_EDGE_ROWS_HPP
