// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_OPERATIONS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_OPERATIONS_HPP

#include <boost/graph/chordal/detail/search/objectives/objective.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// The sum over the factor's columns of their squared counts. It is n, plus three for each edge
/// and two for each triangle of the filled graph, and so is the same for every perfect order.
template <class = void>
class operations_measure final : public search_objective
{
public:
    whole_number cost(const compact_graph& /*graph*/, const bag_forest& forest) const override
    {
        whole_number sum;
        whole_number column;
        for (bag_id b = 0; b < forest.size(); ++b)
        {
            for (std::uint64_t count = forest.bag(b).size(); count > forest.separator(b).size();
                 --count)
            {
                column.assign(count * count);
                sum += column;
            }
        }
        return sum;
    }

    guide_cost cost_of_bag(id_span bag, std::size_t separator_size) const override
    {
        double sum = 0;
        for (std::uint64_t count = bag.size(); count > separator_size; --count)
            sum += static_cast<double>(count * count);
        return {0, wide_real(sum)};
    }

    anneal_plan random_plan(
        move_kind moves, std::uint64_t /*largest_bag*/, random_source& random) const override
    {
        const bool by_cliques = moves == move_kind::cliques;
        anneal_plan plan;
        plan.power = 3;
        plan.evenness = by_cliques ? 2.0 / 3 : (1 + 1.2 * random.fraction()) / 3;
        plan.hot = by_cliques
            ? random_scale(0.045, 0.6, random)
            : random_scale(0.9, 6, random) * std::pow(0.04, 1.5 * plan.evenness - 0.5);
        plan.cold = plan.hot / 8;
        return plan;
    }

    /// Any triangulation of n vertices with no cut vertex has the 2n - 3 edges and the n - 2
    /// triangles that those give.
    bool triangles_are_best() const override { return true; }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_OPERATIONS_HPP
