// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "../front/td_numbering.hpp"
#include "answer.hpp"

#include <ostream>

#include <boost/graph/chordal/io/json.hpp>
#include <boost/graph/chordal/io/pace.hpp>
#include <boost/graph/chordal/io/vertex_order.hpp>
#include <boost/graph/chordal/io/write_dot.hpp>
#include <boost/graph/chordal/io/write_edge_list.hpp>
#include <boost/graph/chordal/io/write_svg.hpp>
#include <boost/range/irange.hpp>

namespace cli
{
namespace
{

std::vector<bag_pair> links_of(const tree& t)
{
    std::vector<bag_pair> links;
    for (std::size_t b = 0; b < t.num_bags(); ++b)
        if (t.parent(b) != b)
            links.emplace_back(t.parent(b), b);
    return links;
}

template <typename LabelOf>
void write_json_bags(
    boost::json_object_writer& json, const request& asked, const answer& found, LabelOf label_of)
{
    const command& what = *asked.what;
    const tree& t = found.bags;
    json.number("width", t.width());
    json.number("diameter", t.diameter());
    if (what.id == command_id::treewidth)
    {
        json.number("lower_bound", found.lower_bound);
        json.boolean("exact", found.is_exact());
    }
    if (asked.has_fill())
        json.number("fill", found.fill);
    if (asked.minimize == "operations")
        json.number("operations", found.factor.operations);
    if (!found.table_size.empty())
        json.digits("table_size", found.table_size);
    if (what.reads_hypergraph)
        json.labels("names", boost::irange<std::size_t>(0, t.num_bags()),
            [&](std::size_t b) { return found.input.hyperedge_names[b]; });
    json.label_sets(
        "bags", t.num_bags(), [&](std::size_t b) { return t.bag(b); }, label_of);
    if (what.gives == result_kind::graph)
        json.pairs("links", found.links);
    else
        json.pairs("links", links_of(t));
    if (const auto& bags = found.bag_of_hyperedge)
        json.numbers("bag_of_hyperedge", bags->size(), [&](std::size_t i) { return (*bags)[i]; });
    if (asked.nice)
    {
        json.labels("kinds", found.kinds, [](const char* kind) { return kind; });
        json.number("root", t.roots().front());
    }
}

template <typename LabelOf>
void write_json_order(boost::json_object_writer& json, const answer& found, LabelOf label_of)
{
    json.boolean("normal", found.is_of_columns);
    json.number("nonzeros", found.factor.nonzeros);
    json.number("operations", found.factor.operations);
    json.number("height", found.factor.height);
    json.labels("order", found.order, label_of);
}

template <typename LabelOf>
void write_json_plan(boost::json_object_writer& json, const answer& found, LabelOf label_of)
{
    json.digits("operations", found.plan.operations.str());
    json.digits("largest_tensor", found.plan.largest_tensor.str());
    json.digits("slices", found.plan.slices.str());
    json.labels("sliced", found.plan.sliced, label_of);
    json.pairs("steps", found.plan.steps);
    const auto path = found.plan.path();
    json.number_sets("path", path.size(), [&](std::size_t i) { return path[i]; });
}

template <typename LabelOf>
void write_json(std::ostream& out, const request& asked, const answer& found, LabelOf label_of)
{
    const command& what = *asked.what;
    boost::json_object_writer json(out);
    json.text("format", boost::graph_file_format_word(found.input.report.format));
    json.number("vertices", found.input.labels.size());
    json.number("edges", found.input.edges);
    if (what.id == command_id::check)
    {
        json.boolean("chordal", found.chordless_cycle.empty());
        json.labels("cycle", found.chordless_cycle, label_of);
    }
    else if (what.id == command_id::separators || what.id == command_id::clique_separators)
    {
        const separator_answer& all = found.separators;
        json.label_sets(
            "separators", all.size, [&](std::size_t i) { return all[i]; }, label_of);
        if (all.has_multiplicities)
            json.numbers("multiplicities", all.size,
                [&](std::size_t i) { return all.counted.multiplicity(i); });
        json.boolean("complete", all.is_complete);
    }
    else if (what.id == command_id::verify)
    {
        json.boolean("valid", found.verdict.is_valid);
        json.boolean("minimal", found.verdict.is_minimal);
        json.number("width", found.verdict.width);
        json.text("reason", found.verdict.reason.text);
    }
    else if (what.id == command_id::order)
        write_json_order(json, found, label_of);
    else if (what.id == command_id::contract)
        write_json_plan(json, found, label_of);
    else
        write_json_bags(json, asked, found, label_of);
    json.finish();
}

void write_td(std::ostream& out, const answer& found)
{
    const boost::label_list& labels = found.input.labels;
    const chordal_front::td_numbering numbering(labels);
    std::string comments;
    if (numbering.how == chordal_front::td_numbering::rule::raised)
        comments = "c Each vertex has the number in the graph's file plus one.\n";
    for (std::size_t v = 0;
         numbering.how == chordal_front::td_numbering::rule::by_appearance && v < labels.size();
         ++v)
        comments +=
            "c vertex " + std::to_string(v + 1) + " is " + boost::printable_label(labels[v]) + "\n";
    out << comments;
    boost::write_pace_td(out, found.bags, labels.size(), numbering.index.data());
}

void write_svg(std::ostream& out, const answer& found)
{
    const sparse_pattern& a = found.pattern;
    if (found.is_of_columns)
        boost::write_svg_column_factor(
            out, a.rows, a.columns(), a.offsets.data(), a.indices.data(), found.factor);
    else
        boost::write_svg_factor(out, found.as_graph(), found.factor);
}

} // namespace

void write_answer(std::ostream& out, const request& asked, const answer& found)
{
    const auto label_of = [&](vertex v) { return found.input.labels[v]; };
    if (asked.to == "summary")
        out << summary_of(asked, found);
    else if (asked.to == "json")
        write_json(out, asked, found, label_of);
    else if (asked.to == "td")
        write_td(out, found);
    else if (asked.to == "order")
        boost::write_vertex_order(out, found.order, label_of);
    else if (asked.to == "svg")
        write_svg(out, found);
    else if (asked.to == "fill")
        boost::write_edge_list(out, found.fill_edges, label_of);
    else if (asked.what->gives == result_kind::graph)
        boost::write_dot_links(out, found.bags, found.links, label_of);
    else
        boost::write_dot_tree(out, found.bags, label_of);
}

} // namespace cli
