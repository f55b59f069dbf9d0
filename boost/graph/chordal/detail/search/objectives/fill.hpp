// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_FILL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_FILL_HPP

#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// The number of fill edges.
template <class = void>
class fill_measure final : public search_objective
{
public:
    whole_number cost(const compact_graph& graph, const bag_forest& forest) const override
    {
        return whole_number(count_fill(graph, forest));
    }

    /// Every edge that first appears in the bag, whether fill or not.
    guide_cost cost_of_bag(id_span bag, std::size_t separator_size) const override
    {
        const std::uint64_t edges = pair_count(bag.size()) - pair_count(separator_size);
        return {0, wide_real(static_cast<double>(edges))};
    }

    anneal_plan random_plan(
        move_kind moves, std::uint64_t /*largest_bag*/, random_source& random) const override
    {
        const bool by_cliques = moves == move_kind::cliques;
        anneal_plan plan;
        plan.power = 2;
        plan.evenness = by_cliques ? 0.5 : 0.6 * random.fraction();
        plan.hot = by_cliques ? random_scale(0.03, 0.4, random)
                              : random_scale(0.6, 4, random) * std::pow(0.04, plan.evenness);
        plan.cold = plan.hot / 8;
        return plan;
    }

    bool outgrows_fill() const override { return false; }

    /// Without the one edge, more fill would cross the separator than it takes to add the edge on
    /// each side.
    unsigned safe_missing_edges() const override { return 1; }

    /// Any triangulation of n vertices with no cut vertex has the 2n - 3 edges that those give.
    bool triangles_are_best() const override { return true; }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_FILL_HPP
