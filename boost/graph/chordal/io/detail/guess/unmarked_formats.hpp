// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_UNMARKED_FORMATS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_UNMARKED_FORMATS_HPP

#include <boost/graph/chordal/io/detail/guess/adjacency_guess.hpp>
#include <boost/graph/chordal/io/detail/guess/matrix_guess.hpp>
#include <boost/graph/chordal/io/detail/guess/metis_guess.hpp>
#include <boost/graph/chordal/io/edge_list.hpp>
#include <boost/graph/chordal/io/hyperbench.hpp>
#include <boost/graph/chordal/io/matrix_market.hpp>
#include <boost/graph/chordal/io/sif.hpp>
#include <boost/graph/chordal/io/tgf.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <set>
#include <string>
#include <utility>

// The rule for a text that has no mark of a format. Each reading says how well it explains the text
// (reading.hpp), and the first that is proved is taken. A doubt that remains refuses the text. The
// edge list comes last, and has to explain the text too (edge_evidence.hpp).

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Whether an edge list would have its ends in columns 1 and 3, which share labels. SIF has no
/// quotes, attributes or remarks.
inline bool has_ends_around_words(const table_text& table)
{
    const string_view text = table.start.rest();
    const column_pair ends{0, 2};
    const column_profile profile(table.rows(), 3, table_sample::max_rows);
    const edge_plan plan = plan_edges(table, {});
    return !plan.objection && plan.ends.spelt() == ends.spelt() && profile.pair(ends).shared > 0
        && !table.is_padded && text.find_first_of("\"{") == string_view::npos
        && text.find(" #") == string_view::npos;
}

/// SIF has a few kinds of interaction in its second column, between the nodes on both sides. With
/// other kinds than Cytoscape's, and one target on each row, it needs the evidence of an edge list.
inline reading as_sif(
    const table_text& table, const std::string& extension, const read_options& options)
{
    if (table.printed || options.header_rows
        || (options.separator != 0 && !is_blank(options.separator)))
        return {};
    const table_sample sample({table.start, table.sample.separator() == '\t' ? '\t' : ' '});
    std::set<string_view> kinds;
    std::set<string_view> nodes;
    std::size_t mentions = 0;
    for (std::size_t i = 0; i < sample.size(); ++i)
    {
        const table_row& row = sample[i];
        if (row.fields.empty() || row.fields.size() == 2)
            return {};
        for (std::size_t c = 0; c < row.fields.size(); ++c)
            (c == 1 ? kinds : nodes).insert(row[c]);
        mentions += (std::max)(row.fields.size(), std::size_t{2}) - 1;
    }
    if (kinds.empty() || header_of_row(sample, 0).ends
        || std::any_of(kinds.begin(), kinds.end(), is_arrow))
        return {};
    if (extension == "sif")
        return reading::proved(parse_sif(table.start.rest(), options));

    const auto is_kind = [&](string_view word)
    {
        return has_letter(word) && word.find_first_of(",;:=") == string_view::npos
            && nodes.count(word) == 0;
    };
    const auto is_node = [&](string_view label) {
        return !is_syntax(label)
            && (is_integer(sample[0][0]) ? is_integer(label) : !is_real(label));
    };
    const auto is_usual = [](string_view word)
    { return is_listed(bare_name(word), " pp pd interacts interactswith "); };
    const bool has_commas = !is_blank(table.sample.separator());
    const bool is_even = sample.all_from(
        0, [&](const table_row& row) { return row.filled() == sample[0].filled(); });
    if ((is_even && sample[0].filled() > 3) || 2 * kinds.size() > sample.size() + 1
        || !std::all_of(kinds.begin(), kinds.end(), is_kind)
        || !std::all_of(nodes.begin(), nodes.end(), is_node)
        || (!has_commas && !is_usual(sample[0][1]) && suggest_header(table, options).rows > 0))
        return {};
    const bool has_kinds = std::any_of(kinds.begin(), kinds.end(), is_usual)
        || (has_commas || !is_even
                ? 6 * nodes.size() <= 5 * mentions
                : 2 * kinds.size() <= sample.size() && has_ends_around_words(table));
    if (!has_kinds)
        return {};
    graph_file file = parse_sif(table.start.rest(), options);
    file.report.notes.push_back(
        {0, "the second column is taken as the kind of interaction, as in SIF", "columns", "1,2"});
    return reading::proved(std::move(file));
}

/// Two rows may hold the two ends of each edge, as PyTorch Geometric's edge_index does. Up to six
/// columns are as likely two edges with more fields, but those would give loops, or be unlike the
/// ends.
inline reading as_two_rows(
    const table_text& table, const std::string& /*extension*/, const read_options& options)
{
    const table_row& sources = table.sample[0];
    const table_row& targets = table.sample[1];
    const std::size_t width = sources.fields.size();
    const cell_kind kind = kind_of_cell(sources[0]);
    if (table.sample.size() != 2 || options.header_rows
        || (table.printed && table.printed->is_dictionary) || targets.fields.size() != width
        || width < (table.printed && table.printed->is_array ? 3 : 4)
        || header_of_row(table.sample, 0).ends)
        return {};
    graph_file file;
    label_table labels(table.start.rest().size(), options);
    bool is_coded = true;
    for (std::size_t c = 0; c < width; ++c)
    {
        for (const string_view cell : {sources[c], targets[c]})
            if (kind_of_cell(cell) != kind || is_syntax(cell)
                || (width < 7 && sources[c] == targets[c])
                || (width < 5 && is_count(cell) && to_count(cell) > 2 * width))
                return {};
        is_coded = is_coded && is_made_up(sources[c]) && is_made_up(targets[c]);
        const file_vertex u = labels.insert(sources[c], sources.start.line());
        file.edges.emplace_back(u, labels.insert(targets[c], targets.start.line()));
    }
    // Two lines of prose share a few words too.
    if (kind != cell_kind::whole
        && (kind != cell_kind::word
            || (2 * labels.labels().size() > 3 * width && !(is_coded && width > 4))))
        return {};
    file.report.format = graph_file_format::edge_list;
    file.labels = labels.release();
    return reading::proved(
        std::move(file), 0, "there are just two rows, so each column is taken as an edge");
}

/// TGF whose labels are numbers is also an edge list with an empty comment, or a path.
inline reading as_numbered_tgf(
    const table_text& table, const std::string& /*extension*/, const read_options& options)
{
    const string_view text = table.start.rest();
    const std::uint64_t first = table.sample[0][0] == "0" ? 0 : 1;
    bool is_path = true;
    line_scanner in(text);
    if (!in.seek_data() || in.peek_word() != std::to_string(first)
        || text.find('#') == string_view::npos)
        return {};
    for (std::uint64_t id = first; !in.at_end() && in.peek_word() == std::to_string(id);
         ++id, in.next_line())
    {
        in.word();
        const string_view label = in.word();
        is_path = is_path && (label == std::to_string(id + 1) || label == std::to_string(first));
    }
    if (is_path || in.at_end() || in.rest_of_line() != "#" || !try_format(parse_tgf, text, options))
        return {};
    return reading::doubtful(
        {in.line(), "this may be a comment, or start the edges of TGF", "format", "tgf|edges"});
}

/// Comments alone are the empty graph, as a tool saves it below its banner. But a program or its
/// settings may be all comments too, and "#endif" is no remark.
inline reading as_only_comments(
    const table_text& table, const std::string& extension, const read_options& options)
{
    if (table.sample.size() > 0 || options.separator != 0 || options.header_rows)
        return {};
    string_view last = table.start.rest();
    last = last.substr(0, last.find_last_not_of(" \t\r\n") + 1);
    last = trim(last.substr(last.rfind('\n') + 1));
    const std::string remark = "the file holds only comments";
    if ((last.size() > 1 && has_letter(last.substr(1, 1)))
        || !is_listed(extension, "  txt csv tsv dat edges edgelist el adjlist "))
        return reading::doubtful({0, remark, "format", "edges"});
    return reading::possible({0, remark, {}, {}});
}

inline graph_file parse_unmarked_graph(
    string_view text, const std::string& extension, const read_options& options)
{
    const table_text table = open_table(text, options);
    if (!options.columns[0].empty())
        return read_edge_list(table, options, false);
    const table_row& top = table.sample[0];
    const bool has_counts = starts_with_counts(table) && options.separator == 0
        && !options.header_rows && options.format != graph_file_format::any_table;
    if (has_counts && extension == "mtx" && top.fields.size() == 3 && top[0] == top[1])
        return parse_matrix_market(text, options);
    // A METIS file with no fewer edges than vertices is a sound hMETIS file as well.
    if (has_counts && extension == "hgr" && (options.two_section || options.incidence))
        if (optional<hypergraph_file> file = try_format(parse_hmetis, text, options))
            return as_graph(std::move(*file), text.size(), options);

    reading best;
    for (const auto read : {as_metis, as_adjacency_lists, as_matrix, as_sif, as_two_rows, as_hmetis,
             as_numbered_tgf, as_only_comments})
    {
        if (!has_counts && (read == as_metis || read == as_hmetis))
            continue;
        reading next = read(table, extension, options);
        if (next.found == reading::verdict::proved)
            return std::move(next.graph);
        if (next.found > best.found)
            best = std::move(next);
    }
    if (best.found == reading::verdict::doubtful)
        refuse(best.remark);
    graph_file file = read_edge_list(table, options, true);
    if (best.found == reading::verdict::possible)
        file.report.notes.push_back(best.remark);
    return file;
}

inline hypergraph_file parse_unmarked_hypergraph(
    string_view text, const std::string& extension, const read_options& options)
{
    line_scanner in(text);
    if (!in.seek_data() || !is_digits(in.word()))
        return extension == "hgr" ? parse_hmetis(text, options) : parse_hyperbench(text, options);
    const bool is_metis = extension != "hgr" && try_format(parse_metis, text, options).has_value();
    if (is_metis && is_metis_extension(extension))
        refuse(0, "this is a graph (METIS), not a hypergraph", "format", "hgr");
    hypergraph_file file = parse_hmetis(text, options);
    if (is_metis)
        file.report.notes.push_back(
            {0, "the file is also a sound METIS graph; it is read as hMETIS", "format", "hgr"});
    return file;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_UNMARKED_FORMATS_HPP
