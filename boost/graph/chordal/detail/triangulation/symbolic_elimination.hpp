// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SYMBOLIC_ELIMINATION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SYMBOLIC_ELIMINATION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/elimination_tree.hpp>
#include <boost/graph/chordal/detail/recognition/supernodes.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class>
elimination_counts count_elimination(const compact_graph& graph, id_span order)
{
    elimination_counts counts;
    const factor_counts factor = count_factor(graph.rows(), order);
    counts.parents = parents_by_vertex(factor.parents, order);
    counts.later_degrees.resize(order.size());
    for (vertex_id v = 0; v < order.size(); ++v)
        counts.later_degrees[v] = factor.later_weights[factor.ranks[v]];
    // A vertex and its later neighbours are a maximal clique, unless they are all later neighbours
    // of a child.
    std::vector<vertex_id> clique_sizes = counts.later_degrees;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        const vertex_id parent = counts.parents[v];
        if (parent != none && counts.later_degrees[v] == counts.later_degrees[parent] + 1)
            clique_sizes[parent] = none;
        counts.fill += counts.later_degrees[v];
    }
    counts.fill -= graph.edge_count();
    for (const vertex_id size : clique_sizes)
        counts.tree_size += size == none ? 0 : size + 1;
    return counts;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(count_elimination<>);

/// The clique tree of the graph that `order` fills, in time almost linear in the sizes of the
/// graph and the tree. The fill edges are never listed. Throws `triangulation_too_large` at once
/// if the tree cannot fit.
template <class = void>
bag_forest counted_elimination_forest(const compact_graph& graph, id_span order,
    const elimination_counts& counts, const event_sink& events)
{
    require_memory(events.memory, counts.tree_size);
    progress_meter meter(events, "elimination", order.size());
    supernodes nodes = find_supernodes(order, counts.parents, counts.later_degrees, events);
    bag_forest& forest = nodes.forest;
    BOOST_ASSERT(forest.bags.ids.size() == counts.tree_size);

    struct separator_cursor
    {
        /// Where the bag's next member goes.
        std::size_t slot;
        vertex_id last_added;
        bag_id parent;
    };
    record_vector<separator_cursor> cursors(forest.size());
    for (bag_id b = 0; b < forest.size(); ++b)
        cursors[b] = {forest.bags.start(b) + forest.residual_sizes[b], none, forest.parents[b]};

    std::size_t done = 0;
    for (const vertex_id w : order)
    {
        events.start_vertex(w);
        // `w` is in each separator on the way from an earlier neighbour's top bag up to its own.
        // Parents have higher numbers, and a way ends early where it meets one taken before.
        const bag_id top = nodes.top[w];
        work_count work = 10;
        for (const vertex_id v : graph.neighbors(w))
        {
            for (bag_id b = nodes.top[v]; b < top && cursors[b].last_added != w;
                 b = cursors[b].parent)
            {
                BOOST_ASSERT(cursors[b].slot < forest.bags.ends[b]);
                work += 5;
                cursors[b].last_added = w;
                forest.bags.ids[cursors[b].slot++] = w;
            }
        }
        events.spend(work);
        events.finish_vertex(w);
        meter.reach(++done);
    }
    return std::move(forest);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(counted_elimination_forest<>);

template <class>
bag_forest elimination_forest(const compact_graph& graph, id_span order, const event_sink& events)
{
    return counted_elimination_forest(graph, order, count_elimination(graph, order), events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(elimination_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SYMBOLIC_ELIMINATION_HPP
