// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_TASK_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_TASK_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/entry.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>
#include <boost/graph/chordal/detail/dissection/separator_tree.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A part to be ordered. Its order depends on nothing but these members, whichever thread takes it.
struct dissection_task
{
    graph_part part;
    random_source random{0};
    /// Its share, by weight, of the separators above it.
    tree_cost above;
    /// How many of those cut off only a sliver.
    unsigned sliver_count = 0;
    /// Its order: at first the root alone, to which the inner tasks are added as they end.
    separator_tree<> tree;
};

/// What the threads of one dissection share.
struct dissection_job
{
    const compact_graph& graph;
    id_span weights;
    dissection_settings settings;
    /// Once this is raised, nothing more is dissected.
    stop_signal& hurry;
    when_hurried reaction;
};

/// One task for each of `parts`.
template <class = void>
std::vector<dissection_task> tasks_for(std::vector<graph_part> parts, const dissection_task& outer)
{
    std::vector<dissection_task> tasks(parts.size());
    const tree_cost own = outer.tree.nodes[0].own;
    for (std::size_t i = 0; i < tasks.size(); ++i)
    {
        tasks[i].part = std::move(parts[i]);
        tasks[i].above = {(outer.above.cost + own.cost) * tasks[i].part.graph.total_weight
                / outer.part.graph.total_weight,
            outer.above.height + own.height};
        tasks[i].sliver_count = outer.sliver_count;
        tasks[i].random = outer.random.for_task(i);
    }
    return tasks;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_TASK_HPP
