// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/search/block_pool.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/search/regions.hpp>
#include <boost/graph/chordal/detail/search/start_order.hpp>
#include <boost/graph/chordal/detail/search/work_estimates.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// One try at a region, or at the whole graph. What it finds depends only on these members and on
/// the tree, not on the thread that runs it.
struct attempt
{
    start_kind start = start_kind::as_it_is;
    /// Only a region is annealed.
    move_kind moves = move_kind::nothing;
    work_count anneal_work = 0;
    /// With no bags, the whole graph.
    tree_region region;
    work_estimates sizes;
    std::uint64_t seed = 0;
    /// Where the `method_mix` is to note the outcome.
    std::uint32_t arm = none;

    /// Minimal triangulations of the region or the graph.
    std::vector<tree_piece> found;
    work_count spent = 0;

    work_count expected_work() const
    {
        return work_to_start(start, sizes) + sizes.tree_from_order()
            + (region.bags.empty()
                    ? 0
                    : 3 * region.separator_pairs + sizes.tree_from_order() + sizes.pooling())
            + (moves == move_kind::nothing ? 0 : anneal_work + 5 * sizes.sweep());
    }
};

/// What all the attempts of a round read.
struct search_state
{
    const compact_graph& graph;
    const search_objective& objective;
    const pooled_tree& tree;
    /// See `choose_anchors`.
    id_span anchors;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_HPP
