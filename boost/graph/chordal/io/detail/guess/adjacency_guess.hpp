// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_ADJACENCY_GUESS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_ADJACENCY_GUESS_HPP

#include <boost/graph/chordal/io/adjacency_list.hpp>
#include <boost/graph/chordal/io/detail/guess/reading.hpp>
#include <boost/graph/chordal/io/detail/table/column_profile.hpp>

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
        { return std::make_pair(a.size(), a) < std::make_pair(b.size(), b); };
        for (table_row row; reader.next(row);)
        {
            if (std::any_of(row.fields.begin(), row.fields.end(), is_no_label))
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
            has_lone_vertex = has_lone_vertex || (row.fields.size() == 1 && rows > 1);
            is_sorted =
                is_sorted && std::is_sorted(row.fields.begin() + 1, row.fields.end(), is_less);
        }
        return !lists.edges.empty();
    }

    struct vertex
    {
        bool has_row = false;
        std::size_t last_row = 0;
        std::size_t mentions = 0;
    };

    std::vector<vertex> vertices;
    std::size_t rows = 0;
    std::set<std::size_t> lengths;
    bool has_lone_vertex = false;
    bool is_sorted = true;
};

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
    const bool is_bare = style == list_style::cells && !is_dictionary;
    // A long table of even rows that end in weights or tags is not worth reading to its end.
    std::set<string_view> lasts;
    const bool is_even = is_bare
        && sample.all_from(above,
            [&](const table_row& row) {
                return lasts.insert(row[top.fields.size() - 1]),
                       row.fields.size() == top.fields.size();
            });
    const bool must_mirror = is_even && sample.size() == table_sample::max_rows
        && above < sample.size() && (is_real(*lasts.rbegin()) || 8 * lasts.size() <= sample.size());
    const reading settings = reading::doubtful({top.start.line(),
        "this looks like JSON, YAML or the settings of a program: nothing shows that its keys and "
        "values are vertices and their neighbours",
        "format", "adjacency"});
    adjacency_lists lists{label_table(table.start.rest().size(), options), {}, table.notes};
    list_facts facts;
    if ((is_even && top.fields.size() < 3)
        || !sample.all_from(0, [](const table_row& row) { return !row.fields.empty(); })
        || !facts.read(list_reader(table, above, style), must_mirror, lists))
        return is_dictionary ? settings : reading();

    // Of the labels: numbers, those with a digit, those that are no names, and rows that are named.
    const std::size_t n = facts.vertices.size();
    std::size_t numbers = 0, coded = 0, syntax = 0, named_rows = 0;
    for (std::size_t v = 0; v < n; ++v)
    {
        const std::string label = lists.table.labels()[v];
        numbers += is_integer(label) ? 1U : 0U;
        coded += has_digit(label) ? 1U : 0U;
        syntax += is_syntax(label) ? 1U : 0U;
        named_rows += facts.vertices[v].has_row && facts.vertices[v].mentions > 0 ? 1U : 0U;
    }
    // Of the neighbours past the first of a row: those with a row, and those that stand elsewhere
    // at all.
    std::size_t extras = 0, with_row = 0, known = 0;
    for (std::size_t e = 1; e < lists.edges.size(); ++e)
        if (lists.edges[e].first == lists.edges[e - 1].first)
        {
            const list_facts::vertex& extra = facts.vertices[lists.edges[e].second];
            ++extras;
            with_row += extra.has_row ? 1U : 0U;
            known += extra.has_row || extra.mentions > 1 ? 1U : 0U;
        }
    graph_file simple{label_list::numbered(n, 0), lists.edges, {}};
    const dropped_edges dropped = remove_loops_and_repeats(simple);
    const std::size_t lengths = facts.lengths.size();
    const bool has_known_extras = extras > 0 && 2 * known >= extras;
    const bool is_closed = facts.rows == n;
    const bool is_mirrored =
        extras > 0 && 2 * dropped.repeats == lists.edges.size() && dropped.loops == 0;
    const bool is_ragged =
        facts.has_lone_vertex || lengths > 2 || (extras > 0 && (numbers == 0 || !is_bare));
    const bool is_written_as_lists = is_dictionary
        || (style == list_style::marked
            && (extras > 0 || top.text()[find_list_mark(top.text()).first] == ':'))
        || (style == list_style::one_cell
            && (top[1].starts_with('[') ? top[0][0] != '[' : lengths > 2 && sample.ends_lack(' ')));
    const bool is_linked = syntax == 0
        && ((named_rows > 0 && 3 * named_rows >= facts.rows) || numbers == n
            || (coded == n && numbers == 0)
            || (has_known_extras && lengths > 1 && !(is_dictionary && table.printed->is_nested)));
    if (is_mirrored || (is_closed && is_ragged && 3 * syntax < n)
        || (is_written_as_lists && is_linked)
        || (above > 0 && lengths > 1 && heads_adjacency_lists(sample[above - 1])))
    {
        if (above > 0 && !options.header_rows)
            lists.notes.push_back(note_of_headings(sample, above));
        return reading::proved(graph_of_lists(std::move(lists)), 0,
            is_dictionary ? "" : "each row is taken as a vertex and all its neighbours");
    }
    if (is_written_as_lists)
        return settings;
    if (extras == 0 || (numbers != 0 && numbers != n) || dropped.loops > 0
        || !(has_known_extras || is_closed)
        || (above > 0 && sample[above - 1].fields.size() > *facts.lengths.rbegin()))
        return {};
    // Whole weights that only some edges have are told from further neighbours by their disorder.
    const bool may_be_weights = lengths == 2 && *facts.lengths.rbegin() < 4
        && !(facts.is_sorted && dropped.repeats == 0 && !facts.lengths.count(0));
    if (lengths > 1 && style != list_style::one_cell
        && (numbers > 0 ? !may_be_weights : 3 * with_row >= extras))
        return reading::doubtful({0,
            "the rows differ in length: they may be adjacency lists, or edges with further fields "
            "or with blanks in their labels",
            "format", "adjacency|edges"});
    return is_closed || lengths > 1 || *facts.lengths.rbegin() > 2 ? reading::possible(
               {0, "two fields of each row are read, but the rows could be adjacency lists",
                   "format", "adjacency"})
                                                                   : reading();
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_ADJACENCY_GUESS_HPP
