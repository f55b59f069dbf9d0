// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_TABLE_SIZE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_TABLE_SIZE_HPP

#include <boost/graph/chordal/detail/search/objectives/objective.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Sets `product` to that of the `counts` of `ids`, and returns it.
inline whole_number& assign_product(
    whole_number& product, id_span ids, const std::vector<std::uint64_t>& counts)
{
    // Small counts are gathered in one word, so that few long multiplications are left.
    std::uint64_t gathered = 1;
    product.assign(1);
    for (const vertex_id v : ids)
    {
        if ((gathered | counts[v]) >> 32 != 0)
            product *= std::exchange(gathered, 1U);
        gathered *= counts[v];
    }
    return product *= gathered;
}

template <class = void>
whole_number total_table_size_of(const bag_forest& forest, const std::vector<std::uint64_t>& counts)
{
    whole_number sum;
    whole_number table;
    for (bag_id b = 0; b < forest.size(); ++b)
        sum += assign_product(table, forest.bag(b), counts);
    return sum;
}

/// The sum over the bags of the product of their state counts.
template <class = void>
class table_size_measure final : public search_objective
{
public:
    /// For each vertex, its number of states, from 1.
    explicit table_size_measure(std::vector<std::uint64_t> state_counts)
        : m_state_counts(std::move(state_counts))
    {
    }

    whole_number cost(const compact_graph& /*graph*/, const bag_forest& forest) const override
    {
        return total_table_size_of(forest, m_state_counts);
    }

    guide_cost cost_of_bag(id_span bag, std::size_t /*separator_size*/) const override
    {
        guide_cost cost{0, wide_real(1)};
        for (const vertex_id v : bag)
            cost.sum *= static_cast<double>(m_state_counts[v]);
        return cost;
    }

    anneal_plan random_plan(
        move_kind moves, std::uint64_t /*largest_bag*/, random_source& random) const override
    {
        anneal_plan plan = exponential_plan(moves, random_scale(0.4, 1, random), random);
        plan.growth /= weight_per_logarithm;
        return plan;
    }

    /// In proportion to the logarithms of the counts, and scaled down where those are huge.
    std::vector<std::uint32_t> weights(id_span vertices) const override
    {
        constexpr double most_weight = 48;
        double scale = weight_per_logarithm;
        for (const vertex_id v : vertices)
            scale = (std::min)(scale, most_weight / (logarithm(v) + 1e-9));
        std::vector<std::uint32_t> result;
        for (const vertex_id v : vertices)
            result.push_back(
                static_cast<std::uint32_t>((std::max)(1.0, 0.5 + scale * logarithm(v))));
        return result;
    }

private:
    static constexpr double weight_per_logarithm = 12;

    double logarithm(vertex_id v) const { return std::log(static_cast<double>(m_state_counts[v])); }

    std::vector<std::uint64_t> m_state_counts;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_TABLE_SIZE_HPP
