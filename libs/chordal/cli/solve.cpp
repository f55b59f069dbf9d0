// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "errors.hpp"
#include "graph_work.hpp"

#include <iterator>
#include <map>
#include <numeric>

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/graph/chordal/hypergraph.hpp>
#include <boost/graph/chordal/separators.hpp>
#include <boost/graph/chordal/union_join.hpp>

namespace cli
{
namespace
{

void show_notes(const request& asked, const boost::file_report& report, progress_line& progress)
{
    for (const boost::read_note& note : report.notes)
        progress.note(describe(asked.file, note));
    if (asked.reading.incidence && !report.incidence_of)
        progress.note(
            shown_name(asked.file) + ": this is no hypergraph, so --incidence has no effect");
    progress.show(asked.what->name);
}

/// The list of edges is gone by the time that the work starts.
sparse_pattern take_graph(const request& asked, boost::graph_file file, input_facts& facts)
{
    facts.dropped = boost::remove_loops_and_repeats(file);
    facts.edges = file.edges.size();
    sparse_pattern pattern;
    pattern.rows = file.labels.size();
    pattern.offsets.assign(pattern.rows + 1, 0);
    pattern.indices.resize(file.edges.size());
    for (std::size_t i = 0; i < file.edges.size(); ++i)
    {
        ++pattern.offsets[std::size_t{file.edges[i].first} + 1];
        pattern.indices[i] = file.edges[i].second;
    }
    std::partial_sum(pattern.offsets.begin(), pattern.offsets.end(), pattern.offsets.begin());
    facts.labels = std::move(file.labels);
    facts.report = std::move(file.report);
    facts.state_counts = std::move(file.state_counts);
    if (asked.to == "json")
        facts.hyperedges = std::move(file.hyperedges);
    return pattern;
}

/// As a hypergraph, a matrix has a vertex for each column and a hyperedge for each row.
sparse_pattern take_matrix(boost::matrix_file file, input_facts& facts)
{
    facts.edges = file.rows;
    facts.labels = std::move(file.labels);
    facts.report = std::move(file.report);
    return {file.rows, std::move(file.offsets), std::move(file.indices)};
}

tree atom_tree(const graph_work& work, const std::string& method)
{
    using test = boost::separator_test;
    if (method == "auto" && !work.has_order())
        return boost::atom_tree(work.g, work.params);
    const std::map<std::string, test> tests{{"auto", test::automatic}, {"pairwise", test::pairwise},
        {"fill-edges", test::fill_edges}, {"top-down", test::top_down},
        {"bottom-up", test::bottom_up}};
    return boost::atom_tree(work.g, minimal_tree(work, "auto"), tests.at(method), work.params);
}

void solve_graph(const graph_work& work, answer& found)
{
    switch (work.asked.what->id)
    {
    case command_id::check:
        found.chordless_cycle = chordless_cycle(work);
        break;
    case command_id::clique_tree:
        find_clique_tree(work, found);
        break;
    case command_id::separators:
        find_separators(work, found);
        break;
    case command_id::clique_separators:
        found.separators.counted = boost::clique_minimal_separators(work.g, work.params);
        found.separators.size = found.separators.counted.size();
        break;
    case command_id::triangulate:
        triangulate(work, found);
        break;
    case command_id::treewidth:
        find_treewidth(work, found);
        break;
    case command_id::order:
        order_graph(work, found);
        break;
    case command_id::atoms:
        found.bags = atom_tree(work, work.asked.method);
        break;
    case command_id::atom_graph:
        found.bags = atom_tree(work, "auto");
        break;
    default:
        found.verdict = verify(work);
    }
    if (work.asked.what->gives_cliques())
        finish_cliques(work, found);
}

void solve_graph_or_matrix(
    const request& asked, const parameters& params, progress_line& progress, answer& found)
{
    boost::graph_or_matrix_file file = load_graph_or_matrix(asked);
    found.pattern = file.matrix ? take_matrix(std::move(*file.matrix), found.input)
                                : take_graph(asked, std::move(file.graph), found.input);
    if (!asked.reading.sizes.empty()
        && found.input.report.format != boost::graph_file_format::einsum)
        progress.note(shown_name(asked.file) + ": this is no einsum, so --sizes has no effect");
    show_notes(asked, found.input.report, progress);
    if (file.matrix)
        order_columns(asked, params, found);
    else
        solve_graph({asked, found.as_graph(), params, found.input, progress}, found);
    if (asked.what->id != command_id::order)
        found.pattern = {};
}

void solve_network(
    const request& asked, const parameters& params, progress_line& progress, answer& found)
{
    boost::tensor_network_file file = load_tensor_network(asked);
    show_notes(asked, file.report, progress);
    plan_contraction(asked, file, params, progress, found);
    found.input.edges = file.tensors.size();
    found.input.labels = std::move(file.labels);
    found.input.report = std::move(file.report);
}

void solve_hypergraph(
    const request& asked, const parameters& params, progress_line& progress, answer& found)
{
    boost::hypergraph_file file = load_hypergraph(asked);
    show_notes(asked, file.report, progress);
    std::vector<std::vector<vertex>> hyperedges;
    hyperedges.reserve(file.hyperedges.size());
    for (std::vector<boost::file_vertex>& members : file.hyperedges)
    {
        hyperedges.emplace_back(members.begin(), members.end());
        members = std::vector<boost::file_vertex>();
    }
    try
    {
        found.bags = boost::join_tree(hyperedges, params);
    }
    catch (const boost::not_acyclic&)
    {
        throw refusal(shown_name(asked.file) + ": the hypergraph of "
            + std::to_string(file.labels.size()) + " vertices and "
            + std::to_string(file.hyperedges.size())
            + " hyperedges is not acyclic, so it has no join tree");
    }
    found.input.edges = file.hyperedges.size();
    found.input.labels = std::move(file.labels);
    found.input.hyperedge_names = std::move(file.hyperedge_names);
    found.input.report = std::move(file.report);
    found.input.state_counts = std::move(file.state_counts);
}

void find_links(const request& asked, const parameters& params, answer& found)
{
    using method = boost::union_join_method;
    found.link_count = boost::count_union_join_edges(found.bags, params);
    if (asked.to == "summary")
        return;
    if (found.link_count > asked.max_links)
        throw refusal(describe(asked.file,
            {0,
                "the result has " + std::to_string(found.link_count)
                    + " edges, and listing them is over the limit of "
                    + std::to_string(asked.max_links),
                "max_links", "N"}));
    const std::map<std::string, method> methods{{"forest-join", method::forest_join},
        {"max-weight", method::max_weight}, {"min-weight", method::min_weight}};
    found.links.reserve(static_cast<std::size_t>(found.link_count));
    boost::union_join_edges(
        found.bags, std::back_inserter(found.links), methods.at(asked.method), params);
}

} // namespace

answer solve(const request& asked, progress_line& progress)
{
    const progress_visitor watcher(progress);
    const parameters params = boost::memory_limit(asked.memory_limit).visitor(watcher);
    answer found;
    // Whoever types the input, or watches the program that sends it, needs the line.
    if (asked.file != "-")
        progress.show("reading");
    if (asked.what->id == command_id::contract)
        solve_network(asked, params, progress, found);
    else if (asked.what->reads_hypergraph)
        solve_hypergraph(asked, params, progress, found);
    else
        solve_graph_or_matrix(asked, params, progress, found);
    if (asked.what->gives_bags())
        finish_tree(asked, params, found);
    if (asked.what->gives == result_kind::graph)
        find_links(asked, params, found);
    return found;
}

} // namespace cli
