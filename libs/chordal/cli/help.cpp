// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading_options.hpp"
#include "request.hpp"

#include <cstddef>
#include <set>
#include <utility>

namespace cli
{
namespace
{

/// `words` after `lead`, in lines that fit beside a term.
std::string list_entry(
    const std::string& term, const std::string& lead, const std::vector<std::string>& words)
{
    constexpr std::size_t room = 56;
    std::string text;
    std::string line = lead;
    for (const std::string& word : words)
    {
        if (line.size() + word.size() + 2 > room)
            text += help_entry(text.empty() ? term : "", std::exchange(line, " "));
        line += " " + word + (&word == &words.back() ? "" : ",");
    }
    return text + help_entry(text.empty() ? term : "", line);
}

std::string option_entry(const command_option& option, const command& what)
{
    const std::string term = "--" + option.name + (option.value.empty() ? "" : " " + option.value);
    if (option.name == "method")
        return list_entry(term, option.meaning + ":", what.methods);
    if (option.name == "order")
        return list_entry(term, option.meaning + ":", what.orders());
    return help_entry(term, option.meaning);
}

std::string example_line(const command& what, const std::string& example)
{
    return "  chordal " + what.name + " " + example + "\n";
}

/// The command's own options. Those in `explained` are only named, and the others join them.
std::string own_options(const command& what, std::set<std::string>& explained)
{
    std::string text;
    std::vector<std::string> as_above;
    for (const command_option& option : command_options())
    {
        if (!option.applies_to(what))
            continue;
        const bool has_own_values =
            option.name == "method" || (option.name == "order" && what.id == command_id::order);
        if (explained.insert(option.name).second || has_own_values)
            text += option_entry(option, what);
        else
            as_above.push_back("--" + option.name);
    }
    text += list_entry("--to FORMAT", "One of:", what.outputs());
    return as_above.empty() ? text : text + list_entry("", "As above:", as_above);
}

std::string commands_help()
{
    std::string text =
        "Usage: chordal COMMAND FILE [options]\n\n"
        "Cuts a graph into small overlapping pieces that are linked in a tree, and\n"
        "finds orders for sparse solvers and for tensor contractions.\n"
        "The first value of an option is its default. 'chordal COMMAND --help' has more\n"
        "examples.\n";
    std::set<std::string> explained;
    for (const command& each : all_commands())
        text += "\n" + each.name + ": " + each.purpose + "\n"
            + example_line(each, each.examples.front()) + own_options(each, explained);
    return text;
}

std::string command_help(const command& what)
{
    std::string text = "Usage: chordal " + what.name
        + (what.id == command_id::verify ? " FILE TD" : " FILE") + " [options]\n\n" + what.purpose
        + ".\n\nExamples:\n";
    for (const std::string& example : what.examples)
        text += example_line(what, example);
    std::set<std::string> explained;
    return text + "\nOptions (the first value is the default):\n" + own_options(what, explained);
}

std::string limit_options(const command* what)
{
    const request usual;
    std::string text = reading_limits_help(what);
    if (what == nullptr || !what->reads_hypergraph)
        text += help_entry(
            "--memory-limit N|none", "Bytes for a triangulation (default: what is free)");
    if (what == nullptr || what->gives == result_kind::graph)
        text += help_entry(
            "--max-links N", with_default("Listed edges of a graph of bags", usual.max_links));
    return text;
}

} // namespace

std::string help_entry(const std::string& term, const std::string& meaning)
{
    constexpr std::size_t column = 22;
    const std::string gap = term.size() < column ? std::string(column - term.size(), ' ')
                                                 : "\n" + std::string(column + 2, ' ');
    return "  " + term + gap + meaning + "\n";
}

std::string with_default(const std::string& meaning, std::uint64_t value)
{
    return meaning + " (default " + std::to_string(value) + ")";
}

std::string help_text(const command* what)
{
    return (what == nullptr ? commands_help() : command_help(*what)) + "\nOutput:\n"
        + help_entry("-o, --output FILE", "Write there; the file is complete or untouched")
        + "\nInput (FILE may be in gzip, bzip2 or xz; '-' is standard input):\n"
        + reading_options_help(what)
        + "\nLimits (N may end in K, M or G, which are powers of 1024):\n" + limit_options(what)
        + "\n" + help_entry("-h, --help", "Show help, on the command if one is named")
        + help_entry("--version", "Show the version")
        + "\nExit status: 0 for an answer, 1 for input that is refused (an invalid .td file too),\n"
          "2 for wrong usage.\n";
}

} // namespace cli
