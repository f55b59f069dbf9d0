// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_FOREIGN_FORMATS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_FOREIGN_FORMATS_HPP

#include <boost/graph/chordal/io/detail/line_scanner.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>

// Names the formats that are not read. Most would be refused anyway, as no edge list explains them.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The first lines in lower case, without comments and empty lines. Each has a '\n' on both sides,
/// and a single blank between its words.
inline std::string opening_lines(string_view text)
{
    std::string lines = "\n";
    for (line_scanner in(text, 'c'); lines.size() < 4096 && in.seek_data();
         in.next_line(), lines += '\n')
        for (const char c : lower_case(in.rest_of_line().substr(0, 4096)))
            if (!is_blank(c) || lines.back() != ' ')
                lines += is_blank(c) ? ' ' : c;
    return lines;
}

/// "NAME VARIABLES LARGEST_DOMAIN FUNCTIONS BOUND", above the size of each domain.
inline bool is_wcsp(string_view text)
{
    line_scanner in(text);
    if (!in.seek_data() || !has_letter(in.word()) || !is_count(in.peek_word()))
        return false;
    std::uint64_t left = to_count(in.word());
    if (!is_count(in.word()) || !is_count(in.word()) || !is_digits(in.word()) || !in.line_done())
        return false;
    for (in.next_line(); !in.at_end() && left > 0 && is_count(in.peek_word()); in.word())
        --left;
    return left == 0 && !in.at_end() && in.line_done();
}

/// In LGL, "# VERTEX" stands above its neighbours. Comments that group an edge list name the vertex
/// with which the next row starts, or none.
inline bool is_lgl(string_view text)
{
    std::set<string_view> heads;
    std::set<string_view> neighbours;
    string_view head;
    for (line_scanner in(text); !in.at_end() && in.line() <= 1000; in.next_line())
    {
        const bool is_head = in.skip('#');
        const string_view name = in.word();
        const string_view weight = in.word();
        head = is_head ? name : head;
        if (head.empty() || !in.line_done()
            || (is_head ? !weight.empty() : name == head || !(weight.empty() || is_real(weight))))
            return false;
        (is_head ? heads : neighbours).insert(name);
    }
    const auto is_neighbour = [&](string_view name) { return neighbours.count(name) != 0; };
    return heads.size() > 1 && std::any_of(heads.begin(), heads.end(), is_neighbour);
}

/// Rows that Python printed have been looked for already.
inline const char* name_of_foreign_format(string_view text)
{
    struct mark
    {
        const char* name;
        /// The opening lines start with one of the first, and hold one of the second, parted by
        /// '|'.
        string_view starts, holds;
    };
    static const mark marks[] = {
        {"a linear programme in MPS", "name|rows\n|*|objsense", "\nrows\nn |\ncolumns\n"},
        {"a linear programme in the LP format", "minimize|maximize|\\",
            "\nsubject to|\nbounds\n|\nend\n"},
        {"a conic programme in CBF", "ver\n", "\nobjsense\n"},
        {"pseudo-Boolean constraints in OPB", "*|min:|+|-|1 x", "#variable=|;\n+|;\n-| >= "},
        {"a pose graph in g2o or TORO",
            "vertex_se|vertex_xy|edge_se|params_|fix |vertex2 0|vertex3 0",
            "\nedge_se2 |\nedge_se3:|\nvertex_se2 |\nvertex_se3:|\nedge2 0|\nedge3 0"},
        {"TSPLIB", "name", "_section\n"},
        {"an array that was printed with '...' for some of its rows", "[[|array(|tensor(", "..."},
        {"JSON that holds no graph, or a nested list with rows of unequal length",
            "{\n|[\n|{}\n|[]\n|{\"|{ \"|{'|[{|[ {|[\"|[ \"|[[\n|[[\"|[['|[[ "
            "|[[[|[[0|[[1|[[2|[[3|[[4|[[5|[[6|[[7|[[8|[[9",
            "\n"},
        {"XML or HTML", "<", "</|\"/>| />"}, {"YAML", "---\n", "\n"},
        {"LEDA", "leda.graph\n", "\n"}, {"UCINET DL", "dl\n|dl n=|dl n =|dl nr=|dl, n=", "="},
        {"GDF", "nodedef>", "\n"}, {"Netdraw VNA", "*node data|*node properties|*tie data", "\n"},
        {"Tulip", "(tlp ", "\n"}, {"SteinLib STP", "33d32945 ", "\n"},
        {"DSC", "belief network", "discrete"},
        {"a Git LFS pointer", "version https://git-lfs", "\n"}};
    const std::string lines = opening_lines(text);
    const auto finds = [&](string_view choices, bool at_start)
    {
        for (std::size_t bar = 0; bar != string_view::npos; choices.remove_prefix(bar + 1))
        {
            const string_view piece = choices.substr(0, bar = choices.find('|'));
            if (at_start ? string_view(lines).substr(1).starts_with(piece)
                         : string_view(lines).find(piece) != string_view::npos)
                return true;
        }
        return false;
    };
    for (const mark& each : marks)
        if (finds(each.starts, true) && finds(each.holds, false))
            return each.name;
    if (finds("shared interaction", false) && finds("shared name", false)
        && !finds("source", false))
        return "Cytoscape's table of the attributes of edges (export the network as SIF)";
    return is_wcsp(text) ? "a cost function network in WCSP" : is_lgl(text) ? "LGL" : nullptr;
}

inline void refuse_foreign_formats(string_view text)
{
    line_scanner in(text, 'c');
    if (!in.seek_data())
        return;
    if (in.word() == "s" && in.word() == "td" && is_count(in.word()) && is_count(in.word()))
        refuse(in.line(), "this is a tree decomposition (.td), not a graph");
    if (const char* const name = name_of_foreign_format(text))
        refuse(in.line(),
            std::string("this looks like ") + name + ", which is not a format that is read");
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_FOREIGN_FORMATS_HPP
