// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "errors.hpp"
#include "graph_work.hpp"

#include <iterator>
#include <map>

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/graph/chordal/hypergraph.hpp>
#include <boost/graph/chordal/io/make_graph.hpp>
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
    progress.show(asked.what->name);
}

/// The list of edges is gone by the time that the work starts.
graph read_graph(const request& asked, input_facts& facts)
{
    boost::graph_file file = load_graph(asked);
    facts.dropped = boost::remove_loops_and_repeats(file);
    facts.edges = file.edges.size();
    graph g = boost::make_graph<graph>(file);
    facts.labels = std::move(file.labels);
    facts.report = std::move(file.report);
    facts.state_counts = std::move(file.state_counts);
    return g;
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

void solve_hypergraph(
    const request& asked, const parameters& params, progress_line& progress, answer& found)
{
    boost::hypergraph_file file = load_hypergraph(asked);
    show_notes(asked, file.report, progress);
    try
    {
        found.bags = boost::join_tree(file.hyperedges, params);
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
    if (asked.what->reads_hypergraph)
        solve_hypergraph(asked, params, progress, found);
    else
    {
        const graph g = read_graph(asked, found.input);
        show_notes(asked, found.input.report, progress);
        solve_graph({asked, g, params, found.input, progress}, found);
    }
    if (asked.what->gives != result_kind::facts)
        finish_tree(asked, params, found);
    if (asked.what->gives == result_kind::graph)
        find_links(asked, params, found);
    return found;
}

} // namespace cli
