// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "request.hpp"

#include "../front/methods.hpp"

#include <algorithm>

namespace cli
{

std::vector<std::string> command::outputs() const
{
    if (gives_cliques())
        return {"summary", "json", "td", "dot", "order", "fill"};
    if (gives == result_kind::tree && !reads_hypergraph)
        return {"summary", "json", "td", "dot", "order"};
    if (gives == result_kind::tree)
        return {"summary", "json", "td", "dot"};
    if (gives == result_kind::graph)
        return {"summary", "json", "dot"};
    if (gives == result_kind::order)
        return {"summary", "json", "order", "svg"};
    return {"summary", "json"};
}

std::vector<std::string> command::orders() const
{
    std::vector<std::string> names = chordal_front::order_names();
    const char* const usual = id == command_id::order ? "fill-reducing" : "amd";
    std::rotate(names.begin(), std::find(names.begin(), names.end(), usual), names.end());
    return names;
}

const std::vector<command>& all_commands()
{
    static const std::vector<std::string> union_methods{"forest-join", "max-weight", "min-weight"};
    static const std::vector<command> commands{
        {command_id::triangulate, "triangulate", "Give a minimal triangulation, as its clique tree",
            result_kind::tree, false, true,
            {"auto", "eliminate", "lb-treedec", "lb-triang", "lex-m", "mcs-m"},
            {"graph.gr --minimize width --time-limit 10 --to td -o graph.td",
                "matrix.mtx --order nested-dissection --to order",
                "network.bif --minimize table-size --to json", "problem.dat-s --merge --to json",
                "matrix.mtx --last boundary.txt --to fill"}},
        {command_id::treewidth, "treewidth", "Give a tree of the least width, or bounds on it",
            result_kind::tree, false, false, {},
            {"graph.gr --time-limit 60", "graph.gr --nice --to json"}},
        {command_id::order, "order", "Order a sparse matrix so that its factor is cheap",
            result_kind::order, false, true, {},
            {"matrix.mtx --to order -o order.txt", "matrix.rb --shallow --to json",
                "least_squares.mtx --normal", "matrix.mtx --to svg -o factor.svg"}},
        {command_id::contract, "contract", "Plan the contraction of a tensor network or an einsum",
            result_kind::plan, true, false, {},
            {"network.json --time-limit 10 --to json", "'ab,bc,cd->ad' --sizes a=2,b=30,c=4,d=50",
                "circuit.json --max-size 2^29 --time-limit 60"}},
        {command_id::atoms, "atoms", "Split a graph at its clique separators into a tree of atoms",
            result_kind::tree, false, true,
            {"auto", "pairwise", "fill-edges", "top-down", "bottom-up"},
            {"network.txt.gz", "graph.gr --min-diameter --to json"}},
        {command_id::atom_graph, "atom-graph", "Give the union of all atom trees of a graph",
            result_kind::graph, false, true, union_methods,
            {"network.txt", "graph.gr --to dot -o atoms.dot"}},
        {command_id::clique_separators, "clique-separators",
            "Give the minimal separators that are cliques", result_kind::facts, false, false, {},
            {"network.txt --to json"}},
        {command_id::separators, "separators", "Give all the minimal separators of a graph",
            result_kind::facts, false, true, {}, {"graph.gr --max-separators 1000 --to json"}},
        {command_id::check, "check", "Say whether a graph is chordal, or show a chordless cycle",
            result_kind::facts, false, false, {}, {"network.csv", "graph.gr --to json"}},
        {command_id::clique_tree, "clique-tree", "Give the clique tree of a chordal graph",
            result_kind::tree, false, true, {},
            {"chordal.gr --to dot -o tree.dot", "chordal.gr --min-diameter --to json"}},
        {command_id::join_tree, "join-tree", "Give a join tree of an acyclic hypergraph",
            result_kind::tree, true, false, {}, {"query.hg --min-diameter --to json"}},
        {command_id::union_join_graph, "union-join-graph",
            "Give the union of all join trees of an acyclic hypergraph", result_kind::graph, true,
            false, union_methods, {"query.hg --method max-weight --to json"}},
        {command_id::verify, "verify", "Say whether a .td file is valid for a graph, and minimal",
            result_kind::facts, false, false, {}, {"graph.gr graph.td"}}};
    return commands;
}

const std::vector<command_option>& command_options()
{
    const auto has_methods = [](const command& what) { return !what.methods.empty(); };
    const auto takes_order = [](const command& what) { return what.takes_order; };
    const auto triangulates = [](const command& what)
    { return what.id == command_id::triangulate; };
    const auto gives_cliques = [](const command& what) { return what.gives_cliques(); };
    const auto may_search = [](const command& what) {
        return what.takes_order || what.id == command_id::treewidth
            || what.id == command_id::contract;
    };
    const auto orders = [](const command& what) { return what.id == command_id::order; };
    const request usual;
    static const std::vector<command_option> options{
        {"method", "NAME", "The algorithm", has_methods},
        {"order", "NAME", "The elimination order", takes_order},
        {"order-file", "FILE", "The order as a list of labels, first eliminated first",
            takes_order},
        {"last", "FILE", "Eliminate these labels last, and keep all the fill",
            [](const command& what)
            { return what.id == command_id::triangulate || what.id == command_id::order; }},
        {"shallow", "", "Keep the elimination tree low, for a parallel solver", orders},
        {"normal", "", "Order the columns for A'A, even of a square matrix", orders},
        {"max-size", "N", "Slice so that no tensor has more entries, such as 2^29",
            [](const command& what) { return what.id == command_id::contract; }},
        {"minimize", "COST", "Search for less width, fill, operations or table-size", triangulates},
        {"time-limit", "SECONDS", "End a search by then; Ctrl-C ends it at once", may_search},
        {"effort", "E", "Its work, as a multiple of the default; repeatable", may_search},
        {"threads", "N", "Its threads (default: one for each usable processor)", may_search},
        {"seed", "N", "Where its random choices start (default 0)", may_search},
        {"max-memory", "N", with_default("Bytes for the solver's tables", usual.max_memory),
            [](const command& what) { return what.id == command_id::treewidth; }},
        {"merge", "", "Merge bags where that lowers the sum of their cubes", gives_cliques},
        {"nice", "", "Give a nice decomposition, for dynamic programming", gives_cliques},
        {"min-diameter", "", "Link the bags into a tree of the least diameter",
            [](const command& what) { return what.gives_bags(); }},
        {"max-separators", "N", with_default("The most to list", usual_max_separators),
            [](const command& what) { return what.id == command_id::separators; }}};
    return options;
}

std::string joined(const std::vector<std::string>& words, const std::string& separator)
{
    std::string text;
    for (const std::string& word : words)
        text += (&word == words.data() ? "" : separator) + word;
    return text;
}

} // namespace cli
