// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading_options.hpp"

#include "errors.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>

namespace cli
{
namespace
{

using format = boost::graph_file_format;

constexpr format graph_formats[] = {format::pace, format::dimacs, format::matrix_market,
    format::rutherford_boeing, format::metis, format::edge_list, format::adjacency_matrix,
    format::adjacency_list, format::graphml, format::dot, format::gml, format::node_link,
    format::pajek, format::sif, format::tgf, format::graph6, format::sdpa};

constexpr format hypergraph_formats[] = {format::hyperbench, format::hmetis, format::pace_htd,
    format::pace_hs, format::bif, format::xmlbif, format::hugin, format::xdsl, format::uai,
    format::cnf, format::einsum};

struct limit
{
    const char* option;
    std::uint64_t boost::read_options::*value;
    const char* meaning;
    bool bounds_hypergraphs;
};

constexpr limit limits[] = {{"max-vertices", &boost::read_options::max_vertices, "Vertices", true},
    {"max-implied-edges", &boost::read_options::max_implied_edges,
        "Edges in large hyperedges or DOT subgraphs", false},
    {"max-label-length", &boost::read_options::max_label_length, "Bytes in a label", true},
    {"max-bytes", &boost::read_options::max_bytes, "Bytes after decompression", true}};

std::vector<std::string> format_words(bool of_graphs, bool of_hypergraphs)
{
    std::vector<std::string> words;
    if (of_graphs)
        for (const format each : graph_formats)
            words.emplace_back(boost::graph_file_format_word(each));
    if (of_hypergraphs)
        for (const format each : hypergraph_formats)
            words.emplace_back(boost::graph_file_format_word(each));
    return words;
}

std::string trimmed(const std::string& text)
{
    const std::size_t first = text.find_first_not_of(' ');
    return first == std::string::npos ? ""
                                      : text.substr(first, text.find_last_not_of(' ') + 1 - first);
}

format chosen_format(const arguments& given, const command& what)
{
    if (given.text("from", "auto") == "auto")
        return format::automatic;
    if (given.text("from") == "hb" && !what.reads_hypergraph)
        return format::rutherford_boeing;
    return *boost::graph_file_format_named(
        given.choice("from", format_words(!what.reads_hypergraph, true), what.name));
}

/// From a list such as a=2,b=3.
std::map<std::string, std::uint64_t> sizes_listed(const std::string& list)
{
    std::map<std::string, std::uint64_t> sizes;
    for (std::size_t start = 0, end = 0; end < list.size(); start = end + 1)
    {
        end = std::min(list.find(',', start), list.size());
        const std::string entry = list.substr(start, end - start);
        const std::size_t equals = entry.rfind('=');
        const std::string index = trimmed(entry.substr(0, equals));
        const std::string size =
            equals == std::string::npos ? "" : trimmed(entry.substr(equals + 1));
        if (index.empty() || !is_whole_number(size))
            throw usage_error("--sizes takes a list such as a=2,b=30, not " + shown_word(entry));
        if (std::stoull(size) == 0)
            throw usage_error("--sizes gives the index " + shown_word(index)
                + " the size 0; a size is at least 1");
        if (!sizes.emplace(index, std::stoull(size)).second)
            throw usage_error("--sizes names the index " + shown_word(index) + " twice");
    }
    return sizes;
}

char separator_named(const std::string& name)
{
    const std::map<std::string, char> names{
        {"space", ' '}, {"tab", '\t'}, {"\\t", '\t'}, {"comma", ','}, {"semicolon", ';'}};
    if (names.count(name) != 0)
        return names.at(name);
    if (name.size() != 1 || name[0] == '"' || ((name[0] < ' ' || name[0] > '~') && name[0] != '\t'))
        throw usage_error("--separator takes space, tab, comma, semicolon or one character, not "
            + shown_word(name));
    return name[0];
}

/// A heading that holds a comma stands in double quotes.
std::array<std::string, 2> columns_named(const std::string& list)
{
    std::vector<std::string> names(1);
    bool in_quotes = false;
    for (const char c : list)
    {
        if (c == '"')
            in_quotes = !in_quotes;
        else if (c == ',' && !in_quotes)
            names.emplace_back();
        else if (c != ' ' || !names.back().empty())
            names.back() += c;
    }
    if (names.size() != 2 || names[0].empty() || names[1].empty() || names[0] == names[1])
        throw usage_error(
            "--columns takes two different headings, or numbers from 1, as in 2,3; not "
            + shown_word(list));
    return {{names[0], names[1]}};
}

void parse_table_options(const arguments& given, const command& what, boost::read_options& reading)
{
    const bool has_columns =
        reading.format == format::automatic || reading.format == format::edge_list;
    const bool has_rows = has_columns || reading.format == format::adjacency_matrix
        || reading.format == format::adjacency_list;
    for (const std::string option : {"separator", "header-rows", "columns"})
    {
        given.allow_only_if(!what.reads_hypergraph, option, what.name);
        given.allow_only_if(
            option == "columns" ? has_columns : has_rows, option, "--from " + given.text("from"));
        if (given.has(option) && reading.format == format::automatic)
            reading.format = format::any_table;
    }
    if (given.has("separator"))
        reading.separator = separator_named(given.text("separator"));
    if (given.has("header-rows"))
        reading.header_rows = static_cast<std::size_t>(given.number("header-rows", 0));
    if (given.has("columns"))
        reading.columns = columns_named(given.text("columns"));
}

std::string format_list_help(const std::vector<std::string>& words)
{
    constexpr std::size_t per_line = 8;
    std::string text;
    std::vector<std::string> line;
    for (const std::string& word : words)
    {
        line.push_back(word);
        const bool is_last = &word == &words.back();
        if (line.size() < per_line && !is_last)
            continue;
        text += help_entry("", "  " + joined(line, ", ") + (is_last ? "" : ","));
        line.clear();
    }
    return text;
}

} // namespace

std::vector<std::string> reading_option_names()
{
    std::vector<std::string> names{
        "from", "separator", "header-rows", "columns", "sizes", "max-implied-vertices"};
    for (const limit& each : limits)
        names.emplace_back(each.option);
    return names;
}

boost::read_options parse_reading_options(const arguments& given, const command& what)
{
    boost::read_options reading;
    reading.two_section = true;
    reading.format = chosen_format(given, what);
    parse_table_options(given, what, reading);
    given.allow_only_if(!what.reads_hypergraph, "incidence", what.name);
    reading.incidence = given.has("incidence");
    reading.sizes = sizes_listed(given.text("sizes"));
    // Whoever allows so many vertices expects them.
    reading.max_implied_vertices = given.number("max-implied-vertices",
        std::max(boost::usual_implied_vertices, given.number("max-vertices", 0)));
    for (const limit& each : limits)
        reading.*each.value = given.number(each.option, reading.*each.value);
    return reading;
}

std::string reading_options_help(const command* what)
{
    const std::string hypergraphs = format_list_help(format_words(false, true));
    const std::string sizes =
        help_entry("--sizes A=N,...", "The size of each index of an einsum (default 2)");
    if (what != nullptr && what->reads_hypergraph)
        return help_entry("--from FORMAT", "By default the content decides. One of:") + hypergraphs
            + sizes;
    return help_entry("--from FORMAT", "By default the content decides. A graph:")
        + format_list_help(format_words(true, false))
        + help_entry("", "or a hypergraph, whose two-section serves as a graph:") + hypergraphs
        + help_entry("--incidence", "Take a hypergraph as its incidence graph instead") + sizes
        + help_entry("--columns A,B", "The ends of an edge, by heading or by number from 1")
        + help_entry("--separator NAME", "Of a table: space, tab, comma, semicolon, or a character")
        + help_entry("--header-rows N", "How many rows stand above the data of a table");
}

std::string reading_limits_help(const command* what)
{
    const boost::read_options usual;
    std::string text;
    for (const limit& each : limits)
        if (each.bounds_hypergraphs || what == nullptr || !what->reads_hypergraph)
            text += help_entry(std::string("--") + each.option + " N",
                with_default(each.meaning, usual.*each.value));
    return text
        + help_entry("--max-implied-vertices N",
            with_default("Vertices that a file only declares", boost::usual_implied_vertices));
}

} // namespace cli
