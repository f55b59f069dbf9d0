// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_REDUCED_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_REDUCED_GRAPH_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What the safe rules leave of a graph.
struct width_reduction
{
    /// A minor of the input. Its vertex `i` is the input's `kept[i]`.
    compact_graph graph;
    std::vector<vertex_id> kept;
    /// A row for each other vertex, in the order of elimination: itself, then its neighbours then.
    id_rows bags;
    /// For each row, the neighbour into which its vertex was contracted, or `none`.
    std::vector<vertex_id> targets;
    /// The bound that was given, or a greater one on the input's treewidth. No bag is wider.
    vertex_id lower = 0;

    /// An order of the input, from one of `graph`. Its width is at most that one's, or `lower`.
    std::vector<vertex_id> lift(id_span order) const
    {
        std::vector<vertex_id> lifted(bags.size() + order.size());
        for (std::size_t i = 0; i < bags.size(); ++i)
            lifted[i] = bags[i].front();
        for (std::size_t i = 0; i < order.size(); ++i)
            lifted[bags.size() + i] = kept[order[i]];
        return lifted;
    }

    /// An order of `graph`, from one of the input, and no wider: a vertex takes the place of the
    /// last of those that were contracted into it.
    std::vector<vertex_id> project(id_span order) const
    {
        std::vector<vertex_id> places = ranks_of(order);
        for (std::size_t i = 0; i < bags.size(); ++i)
            if (targets[i] != none)
                places[targets[i]] = (std::max)(places[targets[i]], places[bags[i].front()]);
        std::vector<vertex_id> projected(order.size(), none);
        for (vertex_id v = 0; v < kept.size(); ++v)
            projected[places[kept[v]]] = v;
        projected.erase(std::remove(projected.begin(), projected.end(), none), projected.end());
        return projected;
    }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_REDUCED_GRAPH_HPP
