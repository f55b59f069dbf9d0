// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_TABLE_TEXT_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_TABLE_TEXT_HPP

#include <boost/graph/chordal/io/detail/table/printed_rows.hpp>
#include <boost/graph/chordal/io/detail/table/row_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

// Cuts a text into rows and cells, whatever they mean.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// A title and a header take at most this many rows.
constexpr std::size_t max_preamble_rows = 10;

/// The first rows of a table as one separator splits them. A row that it cannot split is empty.
class table_sample
{
public:
    static constexpr std::size_t max_rows = 200;

    explicit table_sample(row_reader reader) : m_separator(reader.separator())
    {
        for (table_row row; size() < max_rows && reader.next_or_empty(row); row = table_row())
            m_rows.push_back(std::move(row));
        m_rest = reader.cursor().rest();
    }

    char separator() const { return m_separator; }

    /// The text below the sample.
    string_view rest() const { return m_rest; }

    /// Keeps a row of numbers with another separator from passing for a title.
    void split_stray_rows()
    {
        for (table_row& row : m_rows)
            split_stray_row(row);
    }

    std::size_t size() const { return m_rows.size(); }

    /// Empty past the end.
    const table_row& operator[](std::size_t i) const { return i < size() ? m_rows[i] : m_no_row; }

    /// Where the rows start that are too far down to be a title or a header.
    std::size_t body() const { return (std::min)(size() / 2, max_preamble_rows); }

    template <class Predicate>
    std::size_t count_from(std::size_t first, Predicate holds) const
    {
        std::size_t count = 0;
        for (std::size_t i = first; i < size(); ++i)
            count += holds(m_rows[i]) ? 1U : 0U;
        return count;
    }

    template <class Predicate>
    bool all_from(std::size_t first, Predicate holds) const
    {
        return first + count_from(first, holds) >= size();
    }

    /// Whether `c` stands in neither of the first two columns of the body.
    bool ends_lack(char c) const
    {
        return all_from(body(),
            [=](const table_row& row)
            { return row[0].find(c) == string_view::npos && row[1].find(c) == string_view::npos; });
    }

    /// The most common number of filled fields in the body. Of two that are as common, the larger.
    std::size_t usual_width() const
    {
        std::map<std::size_t, std::size_t> rows_of_width;
        std::pair<std::size_t, std::size_t> best;
        for (std::size_t i = body(); i < size(); ++i)
            best = (std::max)(best, {++rows_of_width[m_rows[i].filled()], m_rows[i].filled()});
        return best.second;
    }

    /// The most fields, empty ones too, in a row from `first` on.
    std::size_t longest_from(std::size_t first) const
    {
        std::size_t longest = 0;
        for (std::size_t i = first; i < size(); ++i)
            longest = (std::max)(longest, m_rows[i].fields.size());
        return longest;
    }

private:
    char m_separator;
    std::deque<table_row> m_rows;
    table_row m_no_row;
    string_view m_rest;
};

inline read_note note_of_headings(const table_sample& sample, std::size_t rows)
{
    return {sample[rows - 1].start.line(),
        rows == 1 ? "this row is taken as a heading, not as an edge"
                  : "the rows down to this one are taken as headings, not as edges",
        "header_rows", "0"};
}

struct table_text
{
    /// Where Python printed the rows, the text that `start` and `sample` refer to.
    std::unique_ptr<const printed_rows> printed;
    text_cursor start;
    table_sample sample;
    std::vector<read_note> notes;
    /// Several tabs only line the cells up, and count as one.
    bool is_padded;

    /// The rows that follow the first `skipped`.
    row_reader rows(std::size_t skipped = 0) const
    {
        row_reader reader(start, sample.separator(), is_padded);
        for (table_row row; skipped > 0 && reader.next(row);)
            --skipped;
        return reader;
    }
};

inline std::size_t count_split_rows(const table_sample& sample, std::size_t first)
{
    return sample.count_from(first, [](const table_row& row) { return row.filled() >= 2; });
}

/// Whether the blanks part the columns although `rival`'s separator is on most rows too: it then
/// stands inside cells, and never at their edge as in "1, 2".
inline bool blanks_beat(const table_sample& blanks, const table_sample& rival)
{
    const char mark = rival.separator();
    if (mark == '\t')
        return !rival.ends_lack(' ')
            && blanks.all_from(0, [](const table_row& row) { return row.starts_with_integers(); });
    const auto is_inside = [=](string_view cell)
    { return !cell.empty() && cell.front() != mark && cell.back() != mark; };
    const auto is_number = [&](string_view cell) { return is_real(cell) && is_inside(cell); };
    // It is a decimal comma, or stands in a remark or a dictionary behind the cells.
    const bool ends_lack_mark = blanks.ends_lack(mark);
    const auto goes_on_with_numbers = [&](const table_row& row)
    {
        return row.starts_with_integers()
            || (row.fields.size() > (ends_lack_mark ? 1 : 3)
                && std::all_of(
                    row.fields.begin() + (ends_lack_mark ? 2 : 1), row.fields.end(), is_number));
    };
    if (blanks.all_from(blanks.body(), goes_on_with_numbers))
        return true;

    const std::size_t width = blanks.usual_width();
    if (!blanks.all_from(0,
            [&](const table_row& row)
            { return row.fields.size() == width && is_inside(row[0]) && is_inside(row[1]); }))
        return false;
    if (count_split_rows(rival, 0) < rival.size())
        return true;
    // Pairs of coordinates, such as "0,1 0,2", are three columns as well.
    const auto marks_in = [=](string_view cell)
    { return std::count(cell.begin(), cell.end(), mark); };
    if (blanks.size() > 1
        && blanks.all_from(0,
            [&](const table_row& row)
            { return marks_in(row[0]) > 0 && marks_in(row[0]) == marks_in(row[1]); }))
        refuse(blanks[0].start.line(),
            std::string("the columns may be parted by blanks or by '") + mark + "'", "separator",
            std::string("space|") + (mark == ',' ? "comma" : "semicolon"));
    return false;
}

/// A separator must split half of the rows, or more of them than blanks do. Of two such, the one
/// wins that splits more, and then the one that leaves the other out of the labels.
inline table_sample find_separator(text_cursor in, std::vector<read_note>& notes)
{
    const auto merit = [](const table_sample& sample, const table_sample& other)
    {
        return std::make_tuple(count_split_rows(sample, sample.body()),
            sample.ends_lack(other.separator()), count_split_rows(sample, 0));
    };
    table_sample blanks({in, ' '});
    const string_view sampled = in.rest().substr(0, in.rest().size() - blanks.rest().size());
    optional<table_sample> best;
    bool is_tied = false;
    for (const char separator : {'\t', ';', ','})
    {
        if (sampled.find(separator) == string_view::npos)
            continue;
        table_sample next({in, separator});
        const std::size_t split = count_split_rows(next, next.body());
        const bool splits_half = split > 0 && 2 * split >= next.size() - next.body();
        if (!splits_half && count_split_rows(next, 0) <= count_split_rows(blanks, 0))
            continue;
        is_tied = best && best->separator() == ';' && merit(next, *best) == merit(*best, next);
        if (!best || merit(next, *best) > merit(*best, next))
            best = std::move(next);
    }
    if (!best || (blanks.size() > 0 && blanks_beat(blanks, *best)))
        return blanks;
    if (is_tied)
        notes.push_back({(*best)[0].start.line(),
            "the rows hold both semicolons and commas; the semicolons are taken to part the "
            "columns",
            "separator", "comma"});
    return std::move(*best);
}

/// The first row whose tabs only line it up, if there is one: either no single tab parts two cells,
/// or all rows fill as many cells and no weight would move into the place of a name.
inline const table_row* find_padded_row(const table_sample& sample)
{
    const table_row* first = nullptr;
    const table_row& last = sample[sample.size() - 1];
    const std::size_t width = sample.usual_width();
    bool has_single_tab = false;
    bool is_even = true;
    for (std::size_t i = 0; i < sample.size() && sample.separator() == '\t'; ++i)
    {
        const table_row& row = sample[i];
        if (row.filled() < 2)
            continue;
        if (i > 0 && row[0].empty() != last[0].empty())
            return nullptr;
        for (std::size_t c = 1; c < row.fields.size(); ++c)
            has_single_tab = has_single_tab || !(row[c].empty() || row[c - 1].empty());
        is_even = is_even && row.filled() == width
            && (!row[1].empty() || is_real(row[0]) || !is_real(row[2]));
        if (first == nullptr && row.filled() + (row[0].empty() ? 1 : 0) < row.fields.size())
            first = &row;
    }
    return is_even || !has_single_tab ? first : nullptr;
}

/// Passes the line "sep=;", with which a file tells Excel its separator, and returns that or 0.
inline char skip_separator_line(text_cursor& in)
{
    const string_view line = in.rest().substr(0, 6);
    if (line.size() < 6 || line[5] != '\n' || lower_case(line.substr(0, 4)) != "sep=")
        return 0;
    in.take(line.size());
    return line[4];
}

inline table_text open_table(string_view text, const read_options& options)
{
    text_cursor in(text);
    const char declared = skip_separator_line(in);
    char separator = options.separator != 0 ? options.separator : declared;
    if (separator == '\n' || separator == '"' || byte_of(separator) >= 0x80)
        refuse(0, "the separator must be an ASCII character other than a quote or a line end");

    std::unique_ptr<const printed_rows> printed;
    if (optional<printed_rows> rows = separator == 0 ? read_printed_rows(text) : boost::none)
    {
        printed = std::make_unique<const printed_rows>(std::move(*rows));
        in = text_cursor(printed->text);
        separator = '\t';
    }
    std::vector<read_note> notes;
    table_sample sample =
        separator != 0 ? table_sample({in, separator}) : find_separator(in, notes);
    const table_row* const padded =
        separator == 0 && options.columns[0].empty() ? find_padded_row(sample) : nullptr;
    const bool is_padded = padded != nullptr;
    if (is_padded)
    {
        notes.push_back({padded->start.line(),
            "the tabs in this row are taken as one, not as an empty cell", "separator", "tab"});
        sample = table_sample({in, '\t', true});
    }
    sample.split_stray_rows();
    return {std::move(printed), in, std::move(sample), std::move(notes), is_padded};
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_TABLE_TEXT_HPP
