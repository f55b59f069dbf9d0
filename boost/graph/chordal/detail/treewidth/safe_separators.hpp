// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SAFE_SEPARATORS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SAFE_SEPARATORS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/treewidth/clique_minor.hpp>
#include <boost/graph/chordal/detail/treewidth/width_piece.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// Cut a graph at a separator, and make that a clique in both pieces. Decompositions of the pieces
// join into one of the graph. If one side can be contracted into the separator so that it becomes a
// clique, the piece on the other side is a minor, and no wider than the graph (Bodlaender and
// Koster, "Safe separators for treewidth", 2006). This covers cliques, so the pieces end as atoms
// or less, and minimal separators that are cliques but for one vertex.

/// Cuts `forest`, a decomposition of `graph`, so that each piece with a bag wider than `width` is a
/// minor of the graph. Roots each tree at such a bag.
template <class Unused = void>
forest_cuts find_safe_cuts(const compact_graph& graph, bag_forest& forest, vertex_id width,
    std::uint64_t seed, work_meter& meter)
{
    const auto is_wide = [&](bag_id b) { return forest.bag(b).size() > std::size_t{width} + 1; };
    // A wide bag in each subtree, or `none`.
    std::vector<bag_id> wide_below;
    const auto walk_up = [&]
    {
        forest_shape shape = shape_of(forest.parents);
        wide_below.assign(forest.size(), none);
        for (const bag_id b : shape.postorder)
        {
            wide_below[b] = is_wide(b) ? b : wide_below[b];
            if (forest.parents[b] != none && wide_below[b] != none)
                wide_below[forest.parents[b]] = wide_below[b];
        }
        return shape;
    };
    for (const bag_id root : walk_up().roots)
        if (wide_below[root] != none)
            make_root(forest.parents, wide_below[root]);
    forest = hang_bags(std::move(forest.bags), std::move(forest.parents), forest.vertex_count);
    const std::vector<bag_id> postorder = walk_up().postorder;

    // A vertex is below a bag's separator if its place is among the last `sizes[b]` up to the
    // bag's.
    std::vector<bag_id> sizes(forest.size(), 1);
    std::vector<bag_id> places(graph.vertex_count());
    for (bag_id place = 0; place < forest.size(); ++place)
    {
        const bag_id b = postorder[place];
        for (const vertex_id v : forest.residual(b))
            places[v] = place;
        if (forest.parents[b] != none)
            sizes[forest.parents[b]] += sizes[b];
    }

    work_meter budget(&meter);
    budget.grant(50000000 + 320 * (graph.edge_count() + forest.size()));
    clique_minor_finder<Unused> finder(graph, seed, budget);
    const auto is_safe = [&](bag_id b, bag_id place)
    {
        const auto contracts = [&](bool below)
        {
            return finder.find(forest.separator(b),
                [&, below](vertex_id v) { return (place - places[v] < sizes[b]) == below; });
        };
        return contracts(true) && (wide_below[b] == none || contracts(false));
    };

    forest_cuts cuts;
    cuts.pieces.assign(forest.size(), none);
    for (bag_id place = forest.size(); place-- > 0;)
    {
        const bag_id b = postorder[place];
        const bag_id parent = forest.parents[b];
        if (parent != none
            && (budget.is_spent() || cuts.pieces[parent] == none || !is_safe(b, place)))
            cuts.pieces[b] = cuts.pieces[parent];
        else if (wide_below[b] != none)
            cuts.pieces[b] = cuts.piece_count++;
    }

    return cuts;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SAFE_SEPARATORS_HPP
