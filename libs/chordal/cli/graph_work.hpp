// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_GRAPH_WORK_HPP
#define BOOST_GRAPH_CHORDAL_CLI_GRAPH_WORK_HPP

#include "answer.hpp"
#include "signals.hpp"

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <boost/graph/chordal/memory_limit.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/visitor.hpp>
#include <boost/graph/named_function_params.hpp>

namespace cli
{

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
        m_line->set_cost(brief(cost));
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
    static std::string brief(const boost::table_size_cost& cost) { return cost.brief(); }
    template <class Integer>
    static std::string brief(Integer cost)
    {
        return std::to_string(cost);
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

/// For each vertex, 1 if --last names it and otherwise 0.
std::vector<std::uint32_t> last_classes(const graph_work& work);

/// The same as `chosen_order`, with the classes of --last in hand: their file may be a pipe.
std::vector<vertex> chosen_order(const graph_work& work, const std::vector<std::uint32_t>& classes);

/// The limits that the command line gives, less the time that has gone.
boost::triangulation_limits limits_left(const request& asked);

/// `method` is a value of `triangulate --method` that gives a minimal triangulation.
tree minimal_tree(const graph_work& work, const std::string& method);

// Each of these fills the members of `found` that its command needs.
void triangulate(const graph_work& work, answer& found);
void find_treewidth(const graph_work& work, answer& found);
void find_clique_tree(const graph_work& work, answer& found);
void find_separators(const graph_work& work, answer& found);
void order_graph(const graph_work& work, answer& found);
void order_columns(const request& asked, const parameters& params, answer& found);
void plan_contraction(const request& asked, const boost::tensor_network_file& network,
    const parameters& params, progress_line& progress, answer& found);

/// The tree of `triangulate --minimize`, and its order under --last.
tree minimize(const graph_work& work);
std::vector<vertex> minimize_with_last(const graph_work& work);

/// An order that adds no fill to the bags of `t`.
std::vector<vertex> perfect_order(const tree& t);

/// Empty for a chordal graph.
std::vector<vertex> chordless_cycle(const graph_work& work);

/// Applies --merge, and finds the fill of a tree of cliques.
void finish_cliques(const graph_work& work, answer& found);

/// Applies --min-diameter and --nice, and finds what the output tells of any tree.
void finish_tree(const request& asked, const parameters& params, answer& found);

td_verdict verify(const graph_work& work);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_GRAPH_WORK_HPP
