// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "answer.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <map>

namespace cli
{
namespace
{

std::string padded(const std::string& text, std::size_t width, bool to_the_right = false)
{
    const std::string padding(width - std::min(width, text.size()), ' ');
    return to_the_right ? padding + text : text + padding;
}

std::string row(const std::string& name, const std::string& value)
{
    return padded(name + ":", 27) + value + "\n";
}

std::string row(const std::string& name, std::uint64_t value)
{
    return row(name, std::to_string(value));
}

std::string counted(std::uint64_t count, const std::string& one, const std::string& many)
{
    return std::to_string(count) + " " + (count == 1 ? one : many);
}

std::string format_text(const boost::file_report& report)
{
    std::string text = boost::graph_file_format_name(report.format);
    const std::string word = boost::graph_file_format_word(report.format);
    if (!std::equal(text.begin(), text.end(), word.begin(), word.end(),
            [](char a, char b) { return std::tolower(a) == b; }))
        text += " (" + word + ")";
    if (report.encoding != "UTF-8")
        text += ", " + report.encoding;
    return report.compression.empty() ? text : text + ", " + report.compression;
}

std::string input_rows(const request& asked, const answer& found)
{
    const input_facts& input = found.input;
    std::string text =
        row("File", shown_name(asked.file)) + row("Format", format_text(input.report));
    if (asked.what->id == command_id::contract)
        return text + row("Tensors", input.edges) + row("Indices", input.labels.size())
            + row("Output indices", found.output_indices);
    if (found.is_of_columns)
        return text + row("Rows", found.pattern.rows) + row("Columns", found.pattern.columns())
            + row("Entries", found.pattern.indices.size());
    if (input.report.incidence_of)
        text += row("Graph",
            "the incidence graph of a hypergraph of "
                + counted(*input.report.incidence_of, "hyperedge", "hyperedges"));
    if (input.report.two_section_of)
        text += row("Graph",
            "the two-section of a hypergraph of "
                + counted(*input.report.two_section_of, "hyperedge", "hyperedges"));
    text += row("Vertices", input.labels.size());
    if (asked.what->reads_hypergraph)
        return text + row("Hyperedges", input.edges);
    return text + row("Edges", input.edges)
        + row("Dropped",
            counted(input.dropped.loops, "loop", "loops") + ", "
                + counted(input.dropped.repeats, "repeated edge", "repeated edges"));
}

/// Sizes up to 4 have a bar each, and from there each bar spans twice as many.
template <typename SizeAt>
std::string histogram(const std::string& title, std::size_t count, SizeAt size_at)
{
    // By the largest size that a bar spans.
    std::map<std::size_t, std::size_t> bars;
    std::size_t tallest = 1;
    for (std::size_t i = 0; i < count; ++i)
    {
        const auto size = static_cast<std::size_t>(size_at(i));
        std::size_t top = std::min<std::size_t>(size, 4);
        while (top < size)
            top *= 2;
        tallest = std::max(tallest, ++bars[top]);
    }
    constexpr std::size_t full_length = 40;
    std::string text = bars.empty() ? "" : "\n" + title + ":\n";
    for (const auto& bar : bars)
    {
        const std::string low = bar.first > 4 ? std::to_string(bar.first / 2 + 1) + "-" : "";
        text += padded(low + std::to_string(bar.first), 15, true)
            + padded(std::to_string(bar.second), 10, true) + "  "
            + std::string((bar.second * full_length + tallest - 1) / tallest, '#') + "\n";
    }
    return text;
}

std::string treewidth_rows(const answer& found)
{
    const std::string lower = std::to_string(found.lower_bound);
    return row("Treewidth",
               found.is_exact() ? lower
                                : "from " + lower + " to " + std::to_string(found.bags.width()))
        + row("Lower bound", lower)
        + row("Exact", found.is_exact() ? "yes" : "no; it was interrupted, or reached a limit");
}

std::string kind_rows(const std::vector<const char*>& kinds)
{
    std::map<std::string, std::uint64_t> counts;
    for (const char* kind : kinds)
        ++counts[kind];
    return row("Leaves", counts["leaf"]) + row("Introduce bags", counts["introduce"])
        + row("Forget bags", counts["forget"]) + row("Join bags", counts["join"]);
}

std::string bag_rows(const request& asked, const answer& found)
{
    const command& what = *asked.what;
    const tree& t = found.bags;
    const bool are_atoms = what.id == command_id::atoms || what.id == command_id::atom_graph;
    const std::string largest =
        counted(static_cast<std::uint64_t>(t.width() + 1), "vertex", "vertices");
    std::string text = what.id == command_id::treewidth ? treewidth_rows(found) : "";
    if (asked.has_fill())
        text += row("Fill edges", found.fill);
    if (asked.minimize == "operations")
        text += row("Operations", found.factor.operations);
    if (are_atoms)
        text += row("Atoms", t.num_bags()) + row("Largest atom", largest);
    else
        text += row(what.reads_hypergraph || asked.nice ? "Bags" : "Bags (maximal cliques)",
                    t.num_bags())
            + row("Largest bag", largest) + row("Width", std::to_string(t.width()));
    if (!found.table_size.empty())
        text += row("Table size", found.table_size);
    if (asked.nice)
        return text + kind_rows(found.kinds);
    if (what.gives == result_kind::graph)
        text += row(are_atoms ? "Atom graph edges" : "Union join graph edges", found.link_count);
    else
        text += row(are_atoms ? "Clique minimal separators" : "Distinct separators",
                    found.distinct_separators)
            + row("Diameter", t.diameter());
    return text + row("Components", t.roots().size())
        + histogram(are_atoms ? "Atom sizes" : "Bag sizes", t.num_bags(),
            [&](std::size_t b) { return t.bag(b).size(); });
}

std::string order_rows(const request& asked, const answer& found)
{
    const bool is_usual = found.is_of_columns && asked.order == "fill-reducing";
    const std::string name = asked.order.empty() ? "that in " + shown_name(asked.order_file)
        : is_usual                               ? "column ordering"
                                                 : asked.order;
    const boost::elimination_analysis& factor = found.factor;
    std::string text = row("Order", name + "; --to order writes it")
        + row("Factor", found.is_of_columns ? "Cholesky, of A'A" : "Cholesky")
        + row("Non-zeros", factor.nonzeros);
    if (!found.is_of_columns)
        text += row("Fill edges", factor.nonzeros - found.order.size() - found.input.edges);
    return text + row("Operations", factor.operations) + row("Tree height", factor.height)
        + histogram("Column counts", factor.column_count.size(),
            [&](std::size_t j) { return factor.column_count[j]; });
}

/// With its logarithm, by which large costs are usually compared.
std::string cost_text(const boost::table_size_cost& cost)
{
    char power[40];
    std::snprintf(power, sizeof power, " (2^%.2f)", cost.log2());
    return cost.brief() + (cost < boost::table_size_cost(1024) ? "" : power);
}

std::string plan_rows(const request& asked, const answer& found)
{
    constexpr std::size_t most_listed = 20;
    const auto& plan = found.plan;
    std::string text = row("Operations", cost_text(plan.operations))
        + row("Largest tensor", cost_text(plan.largest_tensor));
    if (asked.max_size)
    {
        std::vector<std::string> names;
        for (const vertex index : plan.sliced)
            names.push_back(boost::printable_label(found.input.labels[index], 40));
        const bool is_listed = !names.empty() && names.size() <= most_listed;
        text +=
            row("Sliced indices",
                std::to_string(names.size()) + (is_listed ? " (" + joined(names, ", ") + ")" : ""))
            + row("Slices", cost_text(plan.slices));
    }
    if (plan.steps.size() > most_listed)
        return text
            + row("Path", std::to_string(plan.steps.size()) + " steps; --to json writes them");
    std::vector<std::string> steps;
    for (const auto& step : plan.path())
        steps.push_back("(" + std::to_string(step[0])
            + (step.size() == 1 ? "," : ", " + std::to_string(step[1])) + ")");
    return text + row("Path", "[" + joined(steps, ", ") + "]");
}

std::string check_rows(const answer& found)
{
    const std::vector<vertex>& cycle = found.chordless_cycle;
    if (cycle.empty())
        return row("Chordal", "yes");
    return row("Chordal", "no") + row("Chordless cycle", cycle_text(cycle, found.input.labels));
}

std::string separator_rows(const std::string& name, const separator_answer& separators)
{
    std::string text = row(name,
        std::to_string(separators.size)
            + (separators.is_complete ? "" : " (the list is cut short)"));
    if (separators.has_multiplicities)
    {
        std::uint64_t total = 0;
        for (std::size_t i = 0; i < separators.size; ++i)
            total += separators.counted.multiplicity(i);
        text += row("With multiplicity", total);
    }
    return text
        + histogram("Separator sizes", separators.size,
            [&](std::size_t i) { return separators.size_of(i); });
}

std::string verdict_rows(const request& asked, const td_verdict& verdict)
{
    std::string text = row("Decomposition", shown_name(asked.td_file)) + row("Bags", verdict.bags)
        + row("Width", std::to_string(verdict.width))
        + row("Valid", verdict.is_valid ? "yes" : "no");
    if (verdict.is_valid)
        text += row("Minimal", verdict.is_minimal ? "yes" : "no");
    return verdict.is_minimal ? text : text + row("Reason", verdict.reason.text);
}

} // namespace

std::string cycle_text(const std::vector<vertex>& cycle, const boost::label_list& labels)
{
    constexpr std::size_t most = 100;
    const auto shown = [&](vertex v) { return boost::printable_label(labels[v], 80); };
    std::string text;
    for (std::size_t i = 0; i < std::min(cycle.size(), most); ++i)
        text += shown(cycle[i]) + " - ";
    if (cycle.size() > most)
        text +=
            "(" + std::to_string(cycle.size() - most) + " more, which 'check --to json' lists) - ";
    return text + shown(cycle.front());
}

std::string summary_of(const request& asked, const answer& found)
{
    const std::string text = input_rows(asked, found) + "\n";
    switch (asked.what->id)
    {
    case command_id::check:
        return text + check_rows(found);
    case command_id::separators:
        return text + separator_rows("Minimal separators", found.separators);
    case command_id::clique_separators:
        return text + separator_rows("Clique minimal separators", found.separators);
    case command_id::order:
        return text + order_rows(asked, found);
    case command_id::contract:
        return text + plan_rows(asked, found);
    case command_id::verify:
        return text + verdict_rows(asked, found.verdict);
    default:
        return text + bag_rows(asked, found);
    }
}

} // namespace cli
