// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_GRAPH_WORK_HPP
#define BOOST_GRAPH_CHORDAL_CLI_GRAPH_WORK_HPP

#include "answer.hpp"
#include "signals.hpp"

#include <cstddef>
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

#include <boost/graph/chordal/memory_limit.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/visitor.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/named_function_params.hpp>

namespace cli
{

using graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
    boost::no_property, boost::no_property, vertex, std::size_t>;

class progress_visitor : public boost::default_chordal_visitor
{
public:
    explicit progress_visitor(progress_line& line) : m_line(&line) { }

    void progress(const char* phase, std::size_t done, std::size_t total) const
    {
        m_line->update(phase, done, total);
    }

    template <class Cost, class Graph>
    void better_tree(const Cost& cost, const Graph& /*g*/) const
    {
        m_line->set_cost(brief(static_cast<double>(cost)));
    }

    template <class Bound, class Graph>
    void better_lower_bound(const Bound& bound, const Graph& /*g*/) const
    {
        m_line->set_lower_bound(std::to_string(bound));
    }

    bool should_stop() const
    {
        m_line->update_search();
        return is_interrupted();
    }

private:
    /// A table size may have more digits than the line has room for.
    static std::string brief(double cost)
    {
        char text[32];
        std::snprintf(text, sizeof text, "%.15g", cost);
        return text;
    }

    progress_line* m_line;
};

/// The named parameters of every call.
using parameters =
    decltype(boost::memory_limit(0).visitor(std::declval<const progress_visitor&>()));

/// A graph that has been read, and what is asked about it.
struct graph_work
{
    const request& asked;
    const graph& g;
    const parameters& params;
    const input_facts& input;
    progress_line& progress;

    bool has_order() const { return !asked.order.empty() || !asked.order_file.empty(); }
};

/// The order that the command line names, which is by default approximate minimum degree.
std::vector<vertex> chosen_order(const graph_work& work);

/// The limits that the command line gives, less the time that has gone.
boost::triangulation_limits limits_left(const request& asked);

/// `method` is a value of `triangulate --method` that gives a minimal triangulation.
tree minimal_tree(const graph_work& work, const std::string& method);

// Each of these fills the members of `found` that its command needs.
void triangulate(const graph_work& work, answer& found);
void find_treewidth(const graph_work& work, answer& found);
void find_clique_tree(const graph_work& work, answer& found);
void find_separators(const graph_work& work, answer& found);

/// The tree of `triangulate --minimize`.
tree minimize(const graph_work& work);

/// Empty for a chordal graph.
std::vector<vertex> chordless_cycle(const graph_work& work);

/// Applies --merge, and finds the fill of a tree of cliques.
void finish_cliques(const graph_work& work, answer& found);

/// Applies --min-diameter and --nice, and finds what the output tells of any tree.
void finish_tree(const request& asked, const parameters& params, answer& found);

td_verdict verify(const graph_work& work);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_GRAPH_WORK_HPP
