// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_FORMAT_MARKS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_FORMAT_MARKS_HPP

#include <boost/graph/chordal/io/cnf.hpp>
#include <boost/graph/chordal/io/detail/dot_tokens.hpp>
#include <boost/graph/chordal/io/detail/file_name.hpp>
#include <boost/graph/chordal/io/detail/guess/drawing_marks.hpp>
#include <boost/graph/chordal/io/detail/guess/foreign_formats.hpp>
#include <boost/graph/chordal/io/detail/guess/model_marks.hpp>
#include <boost/graph/chordal/io/detail/table/printed_rows.hpp>
#include <boost/graph/chordal/io/detail/xml_scanner.hpp>
#include <boost/graph/chordal/io/hyperbench.hpp>
#include <boost/graph/chordal/io/matrix_market.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

// Knows the formats that mark themselves. Each test asks for enough that an edge list with labels
// such as "graph", "p" or "<b>" does not pass it.

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline bool is_xml(string_view text)
{
    text_cursor in(text);
    in.skip_space();
    if (!in.skip("<"))
        return false;
    if (in.skip("?xml") || in.skip("!--") || lower_case(in.rest().substr(0, 8)) == "!doctype")
        return true;
    const string_view name = in.take_while([](char c) { return is_letter(c) || c == ':'; });
    return is_one_of(
        lower_case(without_xml_prefix(name)), {"graphml", "html", "gexf", "bif", "smile"});
}

/// GraphML's reader refuses any other root element by its name.
inline graph_file_format format_of_xml(string_view text)
{
    xml_scanner in(text);
    const std::string root = in.next_child(0) ? lower_case(in.name()) : "";
    if (root == "bif")
        return graph_file_format::xmlbif;
    return root == "smile" ? graph_file_format::xdsl : graph_file_format::graphml;
}

inline bool is_dot(string_view text)
{
    try
    {
        dot_tokens in(text);
        in.skip("strict");
        if (!in.skip("graph") && !in.skip("digraph"))
            return false;
        if (in.at_id())
            in.take_id("a name");
        return in.at("{");
    }
    catch (const read_error&)
    {
        return false;
    }
}

/// Whether atoms with no commas between them and no full stop are a hypergraph. Macros and commands
/// look the same, but share no argument. A text that is not sound is left to its reader to report.
inline bool atoms_meet(string_view text)
{
    try
    {
        const hypergraph_file file = parse_hyperbench(text, without_label_limits());
        std::size_t members = 0;
        for (const std::vector<file_vertex>& hyperedge : file.hyperedges)
            members += hyperedge.size();
        return members > file.labels.size();
    }
    catch (const read_error&)
    {
        return true;
    }
}

/// Whether the text starts "NAME(...)" and goes on as HyperBench does.
inline bool is_hyperbench(string_view text, const std::string& extension)
{
    try
    {
        text_cursor in(text);
        std::string unquoted;
        if (skip_rule_head(in))
            return !read_hyperbench_name(in, unquoted).empty() && in.skip("(");
        const string_view name = read_hyperbench_name(in, unquoted);
        if (name.empty() || opens_group(name[0]) || !in.skip("("))
            return false;
        const bool has_list = in.take(in.rest().find(')')).find(',') != string_view::npos;
        const std::size_t line = in.line();
        if (!in.skip(")"))
            return extension == "hg";
        skip_hyperbench_comments(in);
        if (extension == "hg" || in.peek() == '.')
            return true;
        if (in.at_end())
            return has_list;
        // "f(x),g(y)" is also an edge in a CSV file, but that does not end with a full stop.
        const string_view content = text.substr(0, text.find_last_not_of(" \t\n") + 1);
        return content.ends_with(").")
            || (has_list && in.line() > line && name.find_first_of(" \t") == string_view::npos
                && (in.peek() == ',' || atoms_meet(text)))
            || (in.skip(",")
                && (has_list || trim(in.rest().substr(0, in.rest().find('\n'))).empty()));
    }
    catch (const read_error&)
    {
        return false;
    }
}

/// What the line at `in`, which follows a 'p', and the lines below say of the format.
inline graph_file_format format_of_problem_line(line_scanner in, const std::string& extension)
{
    const std::string problem = lower_case(in.word());
    const string_view first = in.word();
    const bool has_counts = is_count(first) && is_count(in.word());
    if (has_counts && string_view(problem).ends_with("nf"))
        return graph_file_format::cnf;
    if (has_counts && is_one_of(problem, {"htd", "hs"}))
        return problem == "hs" ? graph_file_format::pace_hs : graph_file_format::pace_htd;
    in.next_line();
    const string_view next = in.seek_data() ? in.word() : string_view();
    const bool has_descriptors = is_one_of(lower_case(next), {"e", "a", "n", "d", "v", "x"});
    if (is_count(problem))
        return is_count(first) && (has_descriptors || next.empty()) ? graph_file_format::dimacs
                                                                    : graph_file_format::automatic;
    const bool is_usual = is_one_of(problem, {"tw", "edge", "edges", "col"});
    const bool is_expected = is_one_of(extension, {"gr", "col", "clq", "dgf"});
    if (!(is_usual && (!first.empty() || is_expected || is_count(next)))
        && !(has_counts && (has_descriptors || next.empty() || is_real(next))))
        return graph_file_format::automatic;
    const bool has_bare_edges = is_real(next) || (problem == "tw" && next != "e");
    return has_bare_edges ? graph_file_format::pace : graph_file_format::dimacs;
}

/// A 'p' line that is out of place, or missing above 'e' lines, still marks the format. The reader
/// then refuses the file, which would otherwise pass for an edge list.
inline graph_file_format find_problem_line(string_view text, const std::string& extension)
{
    line_scanner in(text, 'c');
    std::size_t lines = 0;
    std::size_t edge_lines = 0;
    std::size_t parameters = 0;
    for (; lines < 100 && in.seek_data(); ++lines, in.next_line())
    {
        const std::string kind = lower_case(in.word());
        // DIMACS may give parameters first.
        parameters += is_one_of(kind, {"x", "d", "n", "v"}) ? 1U : 0U;
        if (kind == "p"
            && (lines == parameters
                || is_one_of(in.peek_word(),
                    {"tw", "edge", "edges", "col", "cnf", "wcnf", "pcnf", "htd", "hs"})))
        {
            const graph_file_format format = format_of_problem_line(in, extension);
            if (format != graph_file_format::automatic)
                return format;
        }
        if (kind == "e" && is_count(in.word()) && is_count(in.word()))
            ++edge_lines;
    }
    if ((is_one_of(extension, {"cnf", "wcnf"}) && lines > 0 && trim_space(text).ends_with(" 0"))
        || is_headerless_wcnf(text, extension))
        return graph_file_format::cnf;
    return edge_lines > 1 && edge_lines == lines ? graph_file_format::dimacs
                                                 : graph_file_format::automatic;
}

/// The format that the text marks as its own, or `automatic` for METIS, hMETIS and tables.
inline graph_file_format marked_format(string_view text, const std::string& extension)
{
    if (text.find_first_not_of(" \t\n") == string_view::npos)
        refuse(1, "the file is empty");
    if (is_rutherford_boeing(text))
        return graph_file_format::rutherford_boeing;
    const graph_file_format json = format_of_json(text);
    if (json != graph_file_format::automatic)
        return json;
    line_scanner in(text);
    if (seek_matrix_banner(in))
        return graph_file_format::matrix_market;
    if (is_xml(text))
        return format_of_xml(text);
    if (is_dot(text))
        return graph_file_format::dot;
    if (is_gml(text))
        return graph_file_format::gml;
    if (is_pajek(text))
        return graph_file_format::pajek;
    if (is_einsum(text, extension))
        return graph_file_format::einsum;
    if (is_graph6(text, extension))
        return graph_file_format::graph6;
    if (is_bif(text, extension))
        return graph_file_format::bif;
    if (is_hugin(text))
        return graph_file_format::hugin;
    if (is_uai(text, extension))
        return graph_file_format::uai;
    if (is_sdpa(text, extension))
        return graph_file_format::sdpa;
    const graph_file_format numbered = find_problem_line(text, extension);
    if (numbered != graph_file_format::automatic)
        return numbered;
    if (read_printed_rows(text))
        return graph_file_format::automatic;
    refuse_foreign_formats(text);
    if (is_tgf(text, extension))
        return graph_file_format::tgf;
    return is_hyperbench(text, extension) ? graph_file_format::hyperbench
                                          : graph_file_format::automatic;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_FORMAT_MARKS_HPP
