// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_ADJACENCY_GUESS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_ADJACENCY_GUESS_HPP

#include <boost/graph/chordal/io/adjacency_list.hpp>
#include <boost/graph/chordal/io/detail/guess/reading.hpp>
#include <boost/graph/chordal/io/detail/guess/table_header.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

// Adjacency lists give each vertex one row. They prove themselves if they mirror each other, if
// their lengths differ and every neighbour has a row, or if they are written as lists and share
// labels.

namespace boost
{
namespace chordal_detail
{
namespace io
{

struct list_facts
{
    /// Reads the rows into `lists`. False if a vertex has two of them, if a row repeats a neighbour
    /// or holds a weight, or if rows that `must_mirror` each other do not.
    bool read(list_reader reader, bool must_mirror, adjacency_lists& lists)
    {
        const auto is_no_label = [](string_view cell)
        { return cell.empty() || kind_of_cell(cell) == cell_kind::fraction || cell[0] == '{'; };
        const auto is_less = [](string_view a, string_view b)
        { return a.size() != b.size() ? a.size() < b.size() : a < b; };
        for (table_row row; reader.next(row);)
        {
            if (std::any_of(row.fields.begin(), row.fields.end(), is_no_label)
                || (row.fields.size() == 1 && is_syntax(row[0])))
                return false;
            std::size_t e = lists.edges.size();
            const file_vertex u = add_adjacency_list(row, lists);
            vertices.resize(lists.table.labels().size());
            std::size_t earlier = 0;
            for (++rows; e < lists.edges.size(); ++e)
            {
                vertex& neighbour = vertices[lists.edges[e].second];
                if (std::exchange(neighbour.last_row, rows) == rows)
                    return false;
                ++neighbour.mentions;
                earlier += neighbour.has_row ? 1U : 0U;
            }
            if (std::exchange(vertices[u].has_row, true)
                || (must_mirror && earlier != vertices[u].mentions))
                return false;
            lengths.insert(row.fields.size() - 1);
            has_lone_vertex |= row.fields.size() == 1 && rows > 1;
            is_sorted &= std::is_sorted(row.fields.begin() + 1, row.fields.end(), is_less);
        }
        count(lists);
        return !lists.edges.empty();
    }

    void count(const adjacency_lists& lists)
    {
        for (std::size_t v = 0; v < vertices.size(); ++v)
        {
            const std::string label = lists.table.labels()[v];
            numbers += is_integer(label) ? 1U : 0U;
            coded += has_digit(label) ? 1U : 0U;
            made_up += is_made_up(label) ? 1U : 0U;
            syntax += is_syntax(label) ? 1U : 0U;
            links += vertices[v].has_row ? vertices[v].mentions : 0;
        }
        for (std::size_t e = 1; e < lists.edges.size(); ++e)
            if (lists.edges[e].first == lists.edges[e - 1].first)
            {
                const vertex& extra = vertices[lists.edges[e].second];
                ++extras;
                extras_with_row += extra.has_row ? 1U : 0U;
                known_extras += extra.has_row || extra.mentions > 1 ? 1U : 0U;
            }
        graph_file simple{label_list::numbered(vertices.size(), 0), lists.edges, {}};
        dropped = remove_loops_and_repeats(simple);
        is_mirrored = extras > 0 && dropped.loops == 0 && dropped.repeats == simple.edges.size();
    }

    bool is_closed() const { return rows == vertices.size(); }

    bool is_one_kind() const { return numbers == 0 || numbers == vertices.size(); }

    bool has_known_extras() const { return extras > 0 && 2 * known_extras >= extras; }

    /// Whether "a: b, c" joins vertices. The settings of a program have values that are no keys.
    bool is_linked(bool may_be_records) const
    {
        return syntax == 0
            && (3 * links >= rows
                || ((may_be_records ? coded : made_up) == vertices.size() && is_one_kind())
                || (has_known_extras() && lengths.size() > 1 && !may_be_records));
    }

    struct vertex
    {
        bool has_row = false;
        std::size_t last_row = 0;
        std::size_t mentions = 0;
    };

    std::vector<vertex> vertices;
    std::set<std::size_t> lengths;
    dropped_edges dropped;
    /// All the rows, and the neighbours in them that have a row too.
    std::size_t rows = 0, links = 0;
    /// Labels that are integers, that have a digit, that are made up, and that are no names.
    std::size_t numbers = 0, coded = 0, made_up = 0, syntax = 0;
    /// The neighbours that an edge list would pass over, and those that stand elsewhere too.
    std::size_t extras = 0, extras_with_row = 0, known_extras = 0;
    bool has_lone_vertex = false, is_sorted = true, is_mirrored = false;
};

/// Rows that do not prove to be lists may still be, if what follows their second cell is vertices.
inline reading as_unproved_lists(const list_facts& facts, list_style style)
{
    const std::size_t lengths = facts.lengths.size();
    const std::size_t longest = *facts.lengths.rbegin();
    if (!facts.is_one_kind() || facts.dropped.loops > 0 || !facts.has_known_extras())
        return {};
    // Whole weights that only some edges have are told from further neighbours by their disorder.
    const bool may_be_weights = lengths == 2 && longest < 4
        && (!facts.is_sorted || facts.dropped.repeats > 0 || facts.lengths.count(0) > 0);
    if (lengths > 1 && style != list_style::one_cell
        && (facts.numbers > 0 ? !may_be_weights : 3 * facts.extras_with_row >= facts.extras))
        return reading::doubtful({0,
            "the rows differ in length: they may be adjacency lists, or edges with further fields",
            "format", "adjacency|edges"});
    if (!facts.is_closed() && lengths == 1 && longest == 2)
        return {};
    return reading::possible(
        {0, "two fields of each row are read, but the rows could be adjacency lists", "format",
            "adjacency"});
}

inline reading as_adjacency_lists(
    const table_text& table, const std::string& extension, const read_options& options)
{
    const table_sample& sample = table.sample;
    const bool is_dictionary = table.printed && table.printed->is_dictionary;
    const auto has_no_weight = [](const table_row& row)
    { return kind_of_cell(row[2]) != cell_kind::fraction; };
    if (table.printed && !is_dictionary)
        return {};
    if (has_multi_line_lists(sample)
        || (is_one_of(extension, {"adjlist", "multiline_adjlist"})
            && sample.all_from(0, has_no_weight)))
        return reading::proved(read_adjacency_lists(table, options));

    const std::size_t above = is_dictionary ? 0 : count_rows_above_lists(sample, options);
    const list_style style = find_list_style(table, above);
    const table_row& top = sample[above];
    const std::size_t width = top.fields.size();
    const bool is_bare = style == list_style::cells && !is_dictionary;
    const bool is_even = is_bare
        && sample.all_from(above, [=](const table_row& row) { return row.fields.size() == width; });
    // A long table of even rows that end in weights or tags is not worth reading to its end.
    const auto ends_like_top = [&](const table_row& row)
    { return is_real(row[width - 1]) || row[width - 1] == top[width - 1]; };
    const bool must_mirror =
        is_even && sample.count_from(above, ends_like_top) > table_sample::max_rows / 8;
    const reading settings = reading::doubtful({top.start.line(),
        "this looks like JSON, YAML or settings: nothing shows that its keys and values are "
        "vertices",
        "format", "adjacency"});
    adjacency_lists lists{label_table(table.start.rest().size(), options), {}, table.notes};
    list_facts facts;
    if ((is_even && width < 3)
        || sample.count_from(0, [](const table_row& row) { return row.fields.empty(); }) > 0
        || !facts.read(list_reader(table, above, style), must_mirror, lists))
        return is_dictionary ? settings : reading();

    const std::size_t lengths = facts.lengths.size();
    const bool is_ragged = facts.has_lone_vertex || lengths > 2
        || (facts.extras > 0 && (facts.numbers == 0 || !is_bare));
    const bool is_written_as_lists = is_dictionary
        || (style == list_style::marked
            && (facts.extras > 0 || top.text().find("->") == string_view::npos))
        || (style == list_style::one_cell
            && (top[1].starts_with('[')
                    ? top[0][0] != '['
                    : (lengths > 2 || facts.extras_with_row > 0) && sample.ends_lack(' ')));
    // In single quotes, a dictionary of lists is no JSON. But several of one length are columns.
    const bool is_printed_graph = is_dictionary && table.printed->has_single_quotes
        && !table.printed->is_nested && facts.numbers + facts.syntax == 0
        && (lengths > 1 || facts.extras == 0 || facts.rows == 1);
    const table_row& header = sample[above - 1];
    if (facts.is_mirrored || is_printed_graph || (facts.is_closed() && is_ragged)
        || (is_written_as_lists && facts.is_linked(is_dictionary && table.printed->is_nested))
        || (lengths > 1 && heads_adjacency_lists(header)))
    {
        if (above > 0 && !options.header_rows)
            lists.notes.push_back(note_of_headings(sample, above));
        return reading::proved(graph_of_lists(std::move(lists)), 0,
            is_dictionary ? "" : "each row is taken as a vertex and all its neighbours");
    }
    // A heading for each column shows that the rows are no lists.
    return is_written_as_lists ? settings
        : header.fields.size() > *facts.lengths.rbegin()
            || (above == 0 && lengths > 1 && suggest_header(table, options).means_ends({}))
        ? reading()
        : as_unproved_lists(facts, style);
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_ADJACENCY_GUESS_HPP
