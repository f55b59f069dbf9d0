// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_ANSWER_HPP
#define BOOST_GRAPH_CHORDAL_CLI_ANSWER_HPP

#include "input.hpp"
#include "progress.hpp"
#include "request.hpp"

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include <boost/graph/chordal/contraction.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/graph/chordal/types/separator_list.hpp>

namespace cli
{

using graph = boost::sparse_pattern_graph<std::size_t, boost::file_vertex>;
using vertex = graph::vertex_descriptor;
using tree = boost::tree_decomposition<vertex>;
using bag_pair = std::pair<std::uint32_t, std::uint32_t>;

struct td_verdict
{
    bool is_valid = false;
    bool is_minimal = false;
    std::size_t bags = 0;
    std::ptrdiff_t width = -1;
    /// Why it is not valid, or else why it is not minimal.
    boost::read_note reason;
};

struct separator_answer
{
    /// With their multiplicities: the clique separators, or all those of a chordal graph.
    boost::separator_list<vertex> counted;
    /// Or else those of a graph that is not chordal.
    std::vector<std::vector<vertex>> uncounted;
    bool has_multiplicities = true;
    /// How many to give, and whether those are all.
    std::size_t size = 0;
    bool is_complete = true;

    std::size_t size_of(std::size_t i) const
    {
        return has_multiplicities ? counted[i].size() : uncounted[i].size();
    }
    std::vector<vertex> operator[](std::size_t i) const
    {
        return has_multiplicities ? std::vector<vertex>(counted[i].begin(), counted[i].end())
                                  : uncounted[i];
    }
};

/// All that a command found. Each fills the members that its output needs.
struct answer
{
    input_facts input;
    /// Outlives the work only for `order`.
    sparse_pattern pattern;
    /// Whether `pattern` is a matrix A, and the order and the factor are those of A'A.
    bool is_of_columns = false;
    boost::elimination_analysis factor;
    boost::contraction_plan<boost::file_vertex> plan;
    std::size_t output_indices = 0;
    tree bags;
    std::vector<vertex> chordless_cycle;
    separator_answer separators;
    /// Of the tree, for its summary.
    std::size_t distinct_separators = 0;
    std::uint64_t fill = 0;
    /// Only for --to fill.
    std::vector<boost::file_edge> fill_edges;
    /// The answer of `order`, or else a perfect order of the tree, at least for --to order.
    std::vector<vertex> order;
    /// In decimal. Empty unless there are bags and state counts.
    std::string table_size;
    /// Of the treewidth.
    std::ptrdiff_t lower_bound = -1;
    /// Only for the JSON of a two-section.
    boost::optional<std::vector<std::size_t>> bag_of_hyperedge;
    /// With --nice, what each bag does.
    std::vector<const char*> kinds;
    /// Of a graph on the bags. The links are counted always, but not listed for a summary.
    std::uint64_t link_count = 0;
    std::vector<bag_pair> links;
    td_verdict verdict;

    graph as_graph() const
    {
        return {pattern.columns(), pattern.offsets.data(), pattern.indices.data()};
    }
    bool is_exact() const { return lower_bound == bags.width(); }
};

/// Reads the input and runs the command. Throws refusal.
answer solve(const request& asked, progress_line& progress);

void write_answer(std::ostream& out, const request& asked, const answer& found);

std::string summary_of(const request& asked, const answer& found);

/// "a - b - c - d - a".
std::string cycle_text(const std::vector<vertex>& cycle, const boost::label_list& labels);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_ANSWER_HPP
