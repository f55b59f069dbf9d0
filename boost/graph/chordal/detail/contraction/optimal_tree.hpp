// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_OPTIMAL_TREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_OPTIMAL_TREE_HPP

#include <boost/graph/chordal/detail/contraction/subset_optimum.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/contraction/tree_window.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Settles in whole numbers those choices of a `subset_optimum` that rounding leaves open.
template <class = void>
class tie_breaker
{
public:
    /// Bundle `i` of `window` is index `i` of `network`.
    tie_breaker(const tensor_network& network, const tree_window& window, subset_optimum<>& optimum)
        : m_network(network), m_window(window), m_optimum(optimum),
          m_costs(std::size_t{optimum.all()} + 1)
    {
    }

    /// The fewest operations that join `set`.
    const whole_number& settle(operand_set set)
    {
        whole_number& least = m_costs[set];
        if (is_single(set) || !(least == whole_number()))
            return least;
        double largest = endless_weight;
        whole_number sum;
        for_each_split(set,
            [&](operand_set left, operand_set right)
            {
                if (!m_optimum.may_be_best(left, right))
                    return;
                count_step(left, right, sum);
                sum += this->settle(left);
                sum += this->settle(right);
                const double made = m_optimum.cost(left, right).largest;
                if (std::isinf(largest) || sum < least || (sum == least && made < largest))
                {
                    least = sum;
                    largest = made;
                    m_optimum.set_split(left, right);
                }
            });
        return least;
    }

private:
    void count_step(operand_set left, operand_set right, whole_number& operations) const
    {
        operations.assign(1);
        for (index_id i = 0; i < m_network.index_count(); ++i)
        {
            const bit_word holders = m_window.bundles[i].holders;
            const auto is_leg_of = [holders](operand_set set)
            { return (holders & set) != 0 && (is_single(set) || (holders & ~bit_word{set}) != 0); };
            if (is_leg_of(left) || is_leg_of(right))
                operations *= m_network.sizes[i];
        }
    }

    const tensor_network& m_network;
    const tree_window& m_window;
    subset_optimum<>& m_optimum;
    /// By set; 0 until it is settled.
    std::vector<whole_number> m_costs;
};

/// The tree with the fewest operations of all, for up to `subset_optimum::most_operands` tensors.
template <class = void>
contraction_tree optimal_tree(const tensor_network& network)
{
    tree_window whole;
    whole.steps.resize(network.tensor_count() - 1);
    whole.bundles.reserve(network.index_count());
    for (const double weight : network.weights)
        whole.bundles.push_back({0, weight});
    for (tensor_id t = 0; t < network.tensor_count(); ++t)
        for (const index_id i : network.tensors[t])
            whole.bundles[i].holders |= bit_of(t);
    for (const index_id i : network.output)
        whole.bundles[i].holders |= tree_window::outside;

    subset_optimum<> optimum;
    optimum.solve(whole, endless_weight);
    // Below this, a difference of one operation is more than rounding can hide.
    if (optimum.cost(optimum.all()) > -std::log2(8 * optimum.tolerance()))
        tie_breaker<>(network, whole, optimum).settle(optimum.all());
    optimum.write_steps(whole.steps);
    return std::move(whole.steps);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_OPTIMAL_TREE_HPP
