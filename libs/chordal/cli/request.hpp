// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_REQUEST_HPP
#define BOOST_GRAPH_CHORDAL_CLI_REQUEST_HPP

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include <boost/graph/chordal/io/read_options.hpp>
#include <boost/optional/optional.hpp>

namespace cli
{

enum class command_id
{
    check,
    clique_tree,
    separators,
    clique_separators,
    triangulate,
    treewidth,
    order,
    contract,
    atoms,
    atom_graph,
    join_tree,
    union_join_graph,
    verify
};

enum class result_kind
{
    facts,
    tree,
    /// A graph on the bags of a tree.
    graph,
    /// For a sparse solver.
    order,
    /// Of a contraction.
    plan
};

struct command
{
    command_id id;
    std::string name;
    std::string purpose;
    result_kind gives;
    bool reads_hypergraph;
    bool takes_order;
    /// The default comes first.
    std::vector<std::string> methods;
    std::vector<std::string> examples;

    std::vector<std::string> outputs() const;
    /// The values of --order, the default first.
    std::vector<std::string> orders() const;
    bool gives_bags() const { return gives == result_kind::tree || gives == result_kind::graph; }
    /// Whether its bags are the cliques of a triangulation.
    bool gives_cliques() const
    {
        return id == command_id::triangulate || id == command_id::treewidth
            || id == command_id::clique_tree;
    }
};

const std::vector<command>& all_commands();

/// An option that only some commands take.
struct command_option
{
    std::string name;
    /// What the help calls its value. Empty for a flag.
    std::string value;
    std::string meaning;
    bool (*applies_to)(const command&);
};

const std::vector<command_option>& command_options();

/// For a graph that is not chordal, which may have exponentially many.
constexpr std::uint64_t usual_max_separators = 100000;

/// A command line that has been checked.
struct request
{
    /// Null for --help or --version with no command.
    const command* what = nullptr;
    bool wants_help = false;
    bool wants_version = false;

    std::string file;
    std::string td_file;
    boost::read_options reading;

    std::string method;
    /// Both are empty for the default order of a tree.
    std::string order;
    std::string order_file;
    std::string last_file;
    /// Whether to order the columns even of a square matrix.
    bool normal = false;

    /// Empty for no search.
    std::string minimize;
    /// Counted from the start of the tool.
    double time_limit = std::numeric_limits<double>::infinity();
    boost::optional<double> effort;
    /// 0 gives one for each processor that the process may use.
    unsigned threads = 0;
    std::uint64_t seed = 0;
    std::uint64_t max_memory = std::uint64_t{2} << 30U;
    /// For a triangulation. 0 stands for what the system leaves.
    std::uint64_t memory_limit = 0;
    /// The most entries of a tensor.
    boost::optional<double> max_size;

    bool merge = false;
    bool min_diameter = false;
    bool nice = false;
    boost::optional<std::uint64_t> max_separators;

    std::string to = "summary";
    std::string output = "-";
    std::uint64_t max_links = 50000000;

    /// Whether the tree is one that may add edges.
    bool has_fill() const
    {
        return what->gives_cliques() && (what->id != command_id::clique_tree || merge);
    }

    /// Whether the output has figures about the tree, and not just the tree.
    bool tells_figures() const { return to == "summary" || to == "json"; }

    /// An option of `order` that is given, and cannot order columns. Empty if there is none.
    std::string option_for_graphs() const;

    /// The files to read. Those that are not given are empty.
    std::vector<std::string> inputs() const { return {file, td_file, order_file, last_file}; }
};

/// Throws usage_error.
request parse_request(int argc, const char* const* argv);

/// The help for `what`, or for the whole tool if that is null.
std::string help_text(const command* what);

/// A line of the help: an option or a command, and what it does.
std::string help_entry(const std::string& term, const std::string& meaning);

std::string with_default(const std::string& meaning, std::uint64_t value);

std::string joined(const std::vector<std::string>& words, const std::string& separator);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_REQUEST_HPP
