// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "request.hpp"

#include <algorithm>
#include <cstddef>

namespace cli
{
namespace
{

std::string entry(const std::string& term, const std::string& meaning)
{
    constexpr std::size_t column = 22;
    return "  " + term + std::string(column - std::min(term.size(), column - 1), ' ') + meaning
        + "\n";
}

std::string with_default(const std::string& meaning, std::uint64_t value)
{
    return meaning + " (default " + std::to_string(value) + ")";
}

std::string result_options(const command* what)
{
    std::string text;
    if (what == nullptr)
        text += entry("--method NAME", "The algorithm; 'chordal COMMAND --help' lists them");
    else if (!what->methods.empty())
        text += entry("--method NAME", joined(what->methods, ", ") + " (default: the first)");
    if (what == nullptr || what->takes_order)
        text += entry("--order NAME", "The elimination order: amd, min-fill, natural")
            + entry("--order-file FILE", "The order as a list of labels, first eliminated first");
    if (what == nullptr || what->gives == result_kind::tree)
        text += entry("--min-diameter", "Link the bags into a tree of the least diameter");
    const std::string outputs =
        what == nullptr ? "summary, json, td, dot" : joined(what->outputs(), ", ");
    return text + entry("--to FORMAT", outputs + " (default: the first)")
        + entry("-o, --output FILE", "Write there; the file is complete or untouched");
}

std::string input_options(const command* what)
{
    const bool graphs = what == nullptr || !what->reads_hypergraph;
    std::string text = entry("--from FORMAT", "By default the content decides. One of:");
    if (graphs)
        text += entry("", joined(format_words(false), ", "));
    if (what == nullptr || what->reads_hypergraph)
        text += entry("", joined(format_words(true), ", ") + " (hypergraphs)");
    if (graphs)
        text += entry("--separator NAME",
                    "Of an edge list: space, tab, comma, semicolon, or a character")
            + entry("--header-rows N", "How many rows stand above the edges of an edge list");
    return text;
}

std::string limit_options(const command* what)
{
    const request usual;
    std::string text =
        entry("--max-vertices N", with_default("Vertices", usual.reading.max_vertices))
        + entry("--max-label-length N",
            with_default("Bytes in a label", usual.reading.max_label_length))
        + entry(
            "--max-bytes N", with_default("Bytes after decompression", usual.reading.max_bytes));
    if (what == nullptr || !what->reads_hypergraph)
        text += entry("--max-implied-edges N",
            with_default("Edges between DOT subgraphs", usual.reading.max_implied_edges));
    if (what == nullptr || what->gives == result_kind::graph)
        text += entry(
            "--max-links N", with_default("Listed edges of a graph of bags", usual.max_links));
    return text;
}

} // namespace

std::string help_text(const command* what)
{
    std::string text;
    std::string examples;
    if (what == nullptr)
    {
        text = "Usage: chordal COMMAND FILE [options]\n\n"
               "Triangulates graphs, and splits them at their clique separators.\n\nCommands:\n";
        for (const command& each : all_commands())
        {
            text += entry(each.name, each.purpose);
            examples += "  chordal " + each.name + " " + each.examples.front() + "\n";
        }
    }
    else
    {
        text = "Usage: chordal " + what->name
            + (what->id == command_id::verify ? " FILE TD" : " FILE") + " [options]\n\n"
            + what->purpose + ".\n";
        for (const std::string& example : what->examples)
            examples += "  chordal " + what->name + " " + example + "\n";
    }
    return text + "\nExamples:\n" + examples + "\nResult:\n" + result_options(what)
        + "\nInput (FILE may be in gzip, bzip2 or xz; '-' is standard input):\n"
        + input_options(what) + "\nLimits (N may end in K, M or G, which are powers of 1024):\n"
        + limit_options(what) + "\n"
        + entry("-h, --help", "Show help, on the command if one is named")
        + entry("--version", "Show the version")
        + "\nExit status: 0 for an answer, 1 for input that is refused (an invalid .td file too),\n"
          "2 for wrong usage.\n";
}

} // namespace cli
