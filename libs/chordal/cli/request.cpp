// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "request.hpp"

#include "errors.hpp"

#include <algorithm>
#include <cstddef>
#include <map>

#include <boost/graph/chordal/io/labels.hpp>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

namespace cli
{
namespace
{

namespace po = boost::program_options;

std::string quoted(const std::string& word)
{
    return "'" + boost::printable_label(word) + "'";
}

/// The words of a command line, sorted into options and operands.
class arguments
{
public:
    arguments(int argc, const char* const* argv)
    {
        po::options_description known;
        for (const char* flag : {"help,h", "version", "min-diameter"})
            known.add_options()(flag, "");
        for (const char* name :
            {"method", "order", "order-file", "from", "separator", "header-rows", "to", "output,o",
                "max-vertices", "max-label-length", "max-bytes", "max-implied-edges", "max-links"})
            known.add_options()(name, po::value<std::string>());
        try
        {
            // No abbreviations, since each new option would break some.
            const int style =
                po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
            for (const po::option& each :
                po::command_line_parser(argc, argv).options(known).style(style).run().options)
                add(each);
        }
        catch (const po::error& error)
        {
            throw usage_error(boost::printable_label(error.what()));
        }
    }

    const std::vector<std::string>& operands() const { return m_operands; }

    bool has(const std::string& option) const { return m_options.count(option) != 0; }

    std::string text(const std::string& option, const std::string& fallback = {}) const
    {
        return has(option) ? m_options.at(option) : fallback;
    }

    std::string choice(const std::string& option, const std::vector<std::string>& choices,
        const command& what) const
    {
        std::string value = text(option, choices.front());
        if (std::find(choices.begin(), choices.end(), value) == choices.end())
            throw usage_error(what.name + " has no --" + option + " " + quoted(value)
                + "; it takes " + joined(choices, ", "));
        return value;
    }

    std::uint64_t number(const std::string& option, std::uint64_t fallback) const
    {
        if (!has(option))
            return fallback;
        std::string digits = text(option);
        const std::size_t unit = std::string("KMG").find(digits.back());
        const std::size_t shift = unit == std::string::npos ? 0 : 10 * (unit + 1);
        if (shift != 0)
            digits.pop_back();
        if (digits.empty() || digits.size() > 19
            || digits.find_first_not_of("0123456789") != std::string::npos
            || std::stoull(digits) > UINT64_MAX >> shift)
            throw usage_error("--" + option + " takes a whole number, not " + quoted(text(option)));
        return std::uint64_t{std::stoull(digits)} << shift;
    }

private:
    void add(const po::option& option)
    {
        const std::string value = option.value.empty() ? "" : option.value.front();
        if (option.string_key.empty())
            m_operands.push_back(value);
        else if (!option.value.empty() && value.empty())
            throw usage_error("--" + option.string_key + " needs a value");
        else if (!m_options.emplace(option.string_key, value).second)
            throw usage_error("--" + option.string_key + " is given twice");
    }

    std::vector<std::string> m_operands;
    std::map<std::string, std::string> m_options;
};

const command& find_command(const std::string& name)
{
    std::vector<std::string> names;
    for (const command& each : all_commands())
    {
        if (each.name == name)
            return each;
        names.push_back(each.name);
    }
    throw usage_error(
        "there is no command " + quoted(name) + "; the commands are " + joined(names, ", "));
}

void allow_only_if(
    bool applies, const std::string& option, const arguments& given, const std::string& user)
{
    if (!applies && given.has(option))
        throw usage_error("--" + option + " does not apply to " + user);
}

void read_files(const arguments& given, request& asked)
{
    const std::vector<std::string>& operands = given.operands();
    const bool has_td = asked.what->id == command_id::verify;
    const std::size_t wanted = has_td ? 3 : 2;
    if (operands.size() < wanted)
        throw usage_error(asked.what->name + " needs " + (has_td ? "a FILE and a TD" : "a FILE")
            + "; '-' is standard input");
    if (operands.size() > wanted)
        throw usage_error("one argument too many: " + quoted(operands[wanted]));
    asked.file = operands[1];
    asked.td_file = has_td ? operands[2] : "";
    asked.order_file = given.text("order-file");
    asked.output = given.text("output", asked.output);
    if (asked.file == "-" && (asked.td_file == "-" || asked.order_file == "-"))
        throw usage_error("only one file can be standard input");
}

void read_method(const arguments& given, request& asked)
{
    const command& what = *asked.what;
    allow_only_if(!what.methods.empty(), "method", given, what.name);
    if (!what.methods.empty())
        asked.method = given.choice("method", what.methods, what);
    for (const char* option : {"order", "order-file"})
    {
        allow_only_if(what.takes_order, option, given, what.name);
        allow_only_if(asked.method != "lex-m" && asked.method != "mcs-m", option, given,
            "--method " + asked.method + ", which makes its own order");
    }
    if (given.has("order") && given.has("order-file"))
        throw usage_error("give --order or --order-file, not both");
    if (given.has("order"))
        asked.order = given.choice("order", {"amd", "min-fill", "natural"}, what);
    allow_only_if(what.gives != result_kind::facts, "min-diameter", given, what.name);
    asked.min_diameter = given.has("min-diameter");
}

char separator_named(const std::string& name)
{
    const std::map<std::string, char> names{
        {"space", ' '}, {"tab", '\t'}, {"\\t", '\t'}, {"comma", ','}, {"semicolon", ';'}};
    if (names.count(name) != 0)
        return names.at(name);
    if (name.size() != 1 || name[0] == '"' || ((name[0] < ' ' || name[0] > '~') && name[0] != '\t'))
        throw usage_error(
            "--separator takes space, tab, comma, semicolon or one character, not " + quoted(name));
    return name[0];
}

void read_input_options(const arguments& given, request& asked)
{
    using format = boost::graph_file_format;
    const command& what = *asked.what;
    boost::read_options& reading = asked.reading;
    if (given.text("from", "auto") != "auto")
    {
        const std::string word = given.choice("from", format_words(what.reads_hypergraph), what);
        while (word != format_word(reading.format))
            reading.format = static_cast<format>(static_cast<int>(reading.format) + 1);
    }
    for (const char* option : {"separator", "header-rows"})
    {
        allow_only_if(!what.reads_hypergraph, option, given, what.name);
        allow_only_if(reading.format == format::automatic || reading.format == format::edge_list,
            option, given, "--from " + given.text("from"));
        if (given.has(option))
            reading.format = format::edge_list;
    }
    if (given.has("separator"))
        reading.separator = separator_named(given.text("separator"));
    if (given.has("header-rows"))
        reading.header_rows = static_cast<std::size_t>(given.number("header-rows", 0));
    reading.max_vertices = given.number("max-vertices", reading.max_vertices);
    reading.max_label_length = given.number("max-label-length", reading.max_label_length);
    reading.max_bytes = given.number("max-bytes", reading.max_bytes);
    reading.max_implied_edges = given.number("max-implied-edges", reading.max_implied_edges);
}

} // namespace

request parse_request(int argc, const char* const* argv)
{
    const arguments given(argc, argv);
    std::vector<std::string> words = given.operands();
    request asked;
    asked.wants_help = given.has("help");
    asked.wants_version = given.has("version");
    if (!words.empty() && words.front() == "help")
    {
        asked.wants_help = true;
        words.erase(words.begin());
    }
    if (!words.empty())
        asked.what = &find_command(words.front());
    if (asked.wants_help || asked.wants_version)
        return asked;
    if (asked.what == nullptr)
        throw usage_error("no command is given. Usage: chordal COMMAND FILE [options]");

    read_files(given, asked);
    read_method(given, asked);
    read_input_options(given, asked);
    asked.to = given.choice("to", asked.what->outputs(), *asked.what);
    asked.max_links = given.number("max-links", asked.max_links);
    return asked;
}

} // namespace cli
