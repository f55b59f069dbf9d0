// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_PIECE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_PIECE_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A part of a graph, with a tree decomposition of it. Its vertex `i` is the graph's `names[i]`.
struct width_piece
{
    compact_graph graph;
    std::vector<vertex_id> names;
    bag_forest forest;
    /// Whether it was cut off at a separator that is not known to be safe.
    bool is_guess = false;
    /// The attempts in a row to cut or reduce it that have hardly made it smaller.
    unsigned idle_passes = 0;
};

/// The links of a forest at which to cut. Each other link lies inside a piece.
struct forest_cuts
{
    /// For each bag, its piece; or `none` if its tree, cut off, has no bag that is too wide.
    std::vector<bag_id> pieces;
    bag_id piece_count = 0;
};

/// Cuts at a separator of up to `largest` vertices, each time that `size` have gathered below one.
template <class = void>
forest_cuts window_cuts(const bag_forest& forest, vertex_id largest, vertex_id size)
{
    const std::vector<bag_id> postorder = shape_of(forest.parents).postorder;
    std::vector<vertex_id> gathered = forest.residual_sizes;
    forest_cuts cuts;
    cuts.pieces.assign(forest.size(), none);
    for (const bag_id b : postorder)
    {
        if (forest.parents[b] == none
            || (gathered[b] >= size && forest.separator(b).size() <= largest))
            cuts.pieces[b] = cuts.piece_count++;
        else
            gathered[forest.parents[b]] += gathered[b];
    }
    for (auto b = postorder.rbegin(); b != postorder.rend(); ++b)
        if (cuts.pieces[*b] == none)
            cuts.pieces[*b] = cuts.pieces[forest.parents[*b]];
    return cuts;
}

/// The pieces, each with its own bags, and with a clique on each separator at which it was cut.
template <class = void>
std::vector<width_piece> cut_pieces(const width_piece& whole, const forest_cuts& cuts)
{
    const compact_graph& graph = whole.graph;
    const bag_forest& forest = whole.forest;
    const id_rows members = group_by_key(cuts.pieces, cuts.piece_count);
    const id_rows children = group_by_key(forest.parents, forest.size());
    std::vector<width_piece> pieces(cuts.piece_count);
    subgraph_copier<> copier(graph);
    std::vector<bag_id> local_bags(forest.size());
    for (bag_id p = 0; p < cuts.piece_count; ++p)
    {
        const auto is_top = [&](bag_id b)
        { return forest.parents[b] == none || cuts.pieces[forest.parents[b]] != p; };
        const id_span top_separator =
            forest.separator(*std::find_if(members[p].begin(), members[p].end(), is_top));
        std::vector<vertex_id>& names = pieces[p].names;
        names.assign(top_separator.begin(), top_separator.end());
        for (const bag_id b : members[p])
            names.insert(names.end(), forest.residual(b).begin(), forest.residual(b).end());
        copier.choose(names);
        for (vertex_id& name : names)
            name = whole.names[name];

        const auto add_row = [&copier](id_span vertices, id_rows& rows)
        {
            for (const vertex_id v : vertices)
                rows.ids.push_back(copier.place(v));
            rows.close_row();
        };
        id_rows bags;
        id_rows cut_separators;
        for (const bag_id b : members[p])
        {
            local_bags[b] = to_id(bags.size());
            add_row(forest.bag(b), bags);
            for (const bag_id child : children[b])
                if (cuts.pieces[child] != p)
                    add_row(forest.separator(child), cut_separators);
        }
        std::vector<bag_id> parents;
        for (const bag_id b : members[p])
            parents.push_back(is_top(b) ? none : local_bags[forest.parents[b]]);
        pieces[p].graph = copier.torso(to_id(top_separator.size()), cut_separators);
        pieces[p].forest = hang_bags(std::move(bags), std::move(parents), to_id(names.size()));
        pieces[p].is_guess = whole.is_guess;
    }
    return pieces;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_PIECE_HPP
