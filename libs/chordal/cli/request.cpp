// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "request.hpp"

#include "../front/methods.hpp"
#include "arguments.hpp"
#include "errors.hpp"
#include "reading_options.hpp"

#include <algorithm>
#include <cstddef>

#include <boost/graph/chordal/memory_limit.hpp>

namespace cli
{
namespace
{

arguments sort_arguments(int argc, const char* const* argv)
{
    std::vector<std::string> valued = reading_option_names();
    std::vector<std::string> flags{"help,h", "version", "incidence"};
    valued.insert(valued.end(), {"to", "output,o", "max-links", "memory-limit"});
    for (const command_option& option : command_options())
        (option.value.empty() ? flags : valued).push_back(option.name);
    return {argc, argv, flags, valued};
}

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
        "there is no command " + shown_word(name) + "; the commands are " + joined(names, ", "));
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
        throw usage_error("one argument too many: " + shown_word(operands[wanted]));
    asked.file = operands[1];
    asked.td_file = has_td ? operands[2] : "";
    asked.order_file = given.text("order-file");
    asked.output = given.text("output", asked.output);
    asked.last_file = given.text("last");
    const std::vector<std::string> inputs = asked.inputs();
    if (std::count(inputs.begin(), inputs.end(), "-") > 1)
        throw usage_error("only one file can be standard input");
}

void read_method(const arguments& given, request& asked)
{
    const command& what = *asked.what;
    if (!what.methods.empty())
        asked.method = given.choice("method", what.methods, what.name);
    if (!given.has("last") || what.id != command_id::triangulate)
        given.allow_only_if(
            asked.method != "eliminate", "minimize", "--method eliminate, which keeps its order");
    else if (given.has("method") && asked.method != "eliminate")
        throw usage_error(
            "--last does not apply to --method " + asked.method + ", which may change the order");
    else
        asked.method = "eliminate";
    for (const char* option : {"order", "order-file"})
        given.allow_only_if(asked.method != "lex-m" && asked.method != "mcs-m", option,
            "--method " + asked.method + ", which makes its own order");
    if (given.has("order") && given.has("order-file"))
        throw usage_error("give --order or --order-file, not both");
    if (given.has("order"))
        asked.order = given.choice("order", what.orders(), what.name);
}

void read_solver_order(const arguments& given, request& asked)
{
    for (const char* option : {"order", "order-file"})
        given.allow_only_if(!given.has("shallow"), option, "--shallow, which is an order");
    if (!given.has("order") && !given.has("order-file"))
        asked.order = given.has("shallow") ? "shallow" : "fill-reducing";
    asked.normal = given.has("normal");
    given.allow_only_if(!asked.normal, "incidence", "--normal");
    if (asked.normal && !asked.option_for_graphs().empty())
        throw usage_error(asked.option_for_graphs() + " does not apply to --normal");
}

void read_search(const arguments& given, request& asked)
{
    const command& what = *asked.what;
    if (given.has("minimize"))
        asked.minimize = given.choice("minimize", chordal_front::objective_names(), what.name);
    const bool has_budget = what.id == command_id::treewidth || what.id == command_id::contract
        || !asked.minimize.empty() || asked.order == "nested-dissection"
        || asked.order == "fill-reducing" || asked.order == "shallow";
    const std::string without_budget = what.name + " without "
        + (what.id == command_id::triangulate ? "--minimize or " : "")
        + "--order nested-dissection, fill-reducing or shallow";
    given.allow_only_if(
        has_budget || what.id == command_id::separators, "time-limit", without_budget);
    given.allow_only_if(has_budget, "effort", without_budget);
    if (given.has("time-limit"))
        asked.time_limit = given.amount("time-limit");
    if (given.has("effort"))
        asked.effort = given.amount("effort");
    const std::uint64_t threads = given.number("threads", 1);
    if (threads < 1 || threads > 1024)
        throw usage_error(
            "--threads takes a number from 1 to 1024, not " + shown_word(given.text("threads")));
    if (given.has("threads"))
        asked.threads = static_cast<unsigned>(threads);
    asked.seed = given.number("seed", asked.seed);
    asked.max_memory = given.number("max-memory", asked.max_memory);
    if (given.has("max-size"))
        asked.max_size = given.magnitude("max-size");
    if (given.text("memory-limit") == "none")
        asked.memory_limit = boost::no_memory_limit;
    else
        asked.memory_limit = given.number("memory-limit", asked.memory_limit);
    if (given.has("memory-limit") && asked.memory_limit == 0)
        throw usage_error("--memory-limit takes a number of bytes from 1 up, or none");
}

void read_result(const arguments& given, request& asked)
{
    asked.to = given.choice("to", asked.what->outputs(), asked.what->name);
    given.allow_only_if(asked.last_file.empty() || asked.to != "order", "merge",
        "--last with --to order, since merged bags may have no order that ends so");
    asked.merge = given.has("merge");
    asked.min_diameter = given.has("min-diameter");
    asked.nice = given.has("nice");
    asked.max_links = given.number("max-links", asked.max_links);
    if (given.has("max-separators"))
        asked.max_separators = given.number("max-separators", 0);
}

} // namespace

std::string request::option_for_graphs() const
{
    if (!last_file.empty())
        return "--last";
    if (order.empty() || order == "fill-reducing" || order == "natural")
        return {};
    return order == "shallow" ? "--shallow" : "--order " + order;
}

request parse_request(int argc, const char* const* argv)
{
    const arguments given = sort_arguments(argc, argv);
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

    for (const command_option& option : command_options())
        given.allow_only_if(option.applies_to(*asked.what), option.name, asked.what->name);
    read_files(given, asked);
    read_method(given, asked);
    if (asked.what->id == command_id::order)
        read_solver_order(given, asked);
    read_search(given, asked);
    asked.reading = parse_reading_options(given, *asked.what);
    read_result(given, asked);
    return asked;
}

} // namespace cli
