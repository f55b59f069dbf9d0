// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SUBSET_OPTIMUM_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SUBSET_OPTIMUM_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/contraction/tree_window.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Some of the operands of a small window, one for each bit.
using operand_set = std::uint32_t;

inline bool is_single(operand_set set)
{
    return (set & (set - 1)) == 0;
}

/// Calls `use(left, right)` for each way to cut `set` in two.
template <class Use>
void for_each_split(operand_set set, Use use)
{
    const operand_set rest = set & (set - 1);
    for (operand_set right = rest; right != 0; right = (right - 1) & rest)
        use(set ^ right, right);
}

/// The cheapest steps for a window of k operands, outer products included, by dynamic programming
/// over the subsets, in time 3^k. Of two that cost the same, it takes the one whose largest tensor
/// is smaller.
template <class = void>
class subset_optimum
{
public:
    static constexpr tensor_id most_operands = 14;

    /// Makes the steps of `window` the best that make no tensor heavier than `cap`, if there are
    /// any. Returns the work.
    work_count rearrange(tree_window& window, double cap)
    {
        const work_count work = solve(window, cap);
        if (cost(all()) < endless_weight)
            write_steps(window.steps);
        return work;
    }

    work_count solve(const tree_window& window, double cap)
    {
        m_count = window.operand_count();
        BOOST_ASSERT(m_count <= most_operands);
        weigh_subsets(window);
        const double bound = cap < endless_weight ? endless_weight : greedy_cost() + 1e-6;
        work_count work = 300 + (work_count{20} << m_count);
        for (operand_set set = 1; set <= all(); ++set)
        {
            if (is_single(set))
                continue;
            m_best[set].operations = endless_weight;
            if (size(set) > (std::min)(cap, bound))
                continue;
            choose_split(set, bound);
            work += work_count{3} << count_bits(set);
        }
        return work;
    }

    operand_set all() const { return (operand_set{1} << m_count) - 1; }
    /// The weight of the fewest operations that join `set`. It may be endless if `set` is of no
    /// use.
    double cost(operand_set set) const { return m_best[set].operations; }
    /// Rounding may have moved a cost by this much.
    double tolerance() const { return m_tolerance; }

    /// The cost of joining the best trees of two sets.
    rough_cost cost(operand_set left, operand_set right) const
    {
        rough_cost sum{bag(left, right), size(left | right)};
        sum.add(m_best[left]);
        sum.add(m_best[right]);
        return sum;
    }

    /// Whether that is as cheap as the best for their union, for all that rounding lets one tell.
    bool may_be_best(operand_set left, operand_set right) const
    {
        return share_of(cost(left | right), left, right) <= 1 + m_tolerance;
    }

    void set_split(operand_set left, operand_set right)
    {
        m_best[left | right] = cost(left, right);
        m_splits[left | right] = right;
    }

    void write_steps(contraction_tree& steps) const
    {
        steps.clear();
        write_steps(steps, all());
    }

private:
    void weigh_subsets(const tree_window& window)
    {
        const std::size_t set_count = std::size_t{all()} + 1;
        m_within.assign(set_count, 0);
        m_summed.assign(set_count, 0);
        m_best.assign(set_count, rough_cost());
        m_splits.resize(set_count);
        for (const index_bundle& bundle : window.bundles)
        {
            m_within[bundle.holders & all()] += bundle.weight;
            if ((bundle.holders & tree_window::outside) == 0)
                m_summed[bundle.holders & all()] += bundle.weight;
        }
        for (std::size_t bit = 1; bit < set_count; bit *= 2)
            for (std::size_t set = bit; set < set_count; set = (set + 1) | bit)
            {
                m_within[set] += m_within[set ^ bit];
                m_summed[set] += m_summed[set ^ bit];
            }
        // An operand keeps all its indices until its first step.
        for (std::size_t bit = 1; bit < set_count; bit *= 2)
            m_summed[bit] = 0;
        m_tolerance = 1e-14 * (m_within[all()] + 64);
    }

    double touched(operand_set set) const { return m_within[all()] - m_within[all() ^ set]; }
    double size(operand_set set) const { return touched(set) - m_summed[set]; }
    double bag(operand_set left, operand_set right) const
    {
        return touched(left | right) - m_summed[left] - m_summed[right];
    }

    /// The cost of always taking the cheapest step. No part of the optimum costs more.
    double greedy_cost() const
    {
        operand_set sets[most_operands] = {};
        for (tensor_id k = 0; k < m_count; ++k)
            sets[k] = operand_set{1} << k;
        double total = -endless_weight;
        for (tensor_id left = m_count; left > 1; --left)
        {
            tensor_id first = 0;
            tensor_id second = 1;
            for (tensor_id j = 2; j < left; ++j)
                for (tensor_id i = 0; i < j; ++i)
                    if (bag(sets[i], sets[j]) < bag(sets[first], sets[second]))
                    {
                        first = i;
                        second = j;
                    }
            total = weight_of_sum(total, bag(sets[first], sets[second]));
            sets[first] |= sets[second];
            sets[second] = sets[left - 1];
        }
        return total;
    }

    /// The operations of a split over 2^`reference`, or 2 if that is plainly above 1.
    double share_of(double reference, operand_set left, operand_set right) const
    {
        const double step = bag(left, right);
        if ((std::max)((std::max)(cost(left), cost(right)), step) > reference + m_tolerance)
            return 2;
        return std::exp2(cost(left) - reference) + std::exp2(cost(right) - reference)
            + std::exp2(step - reference);
    }

    void choose_split(operand_set set, double bound)
    {
        double least = (std::min)(bound, m_within[all()] + 5);
        for_each_split(set,
            [&](operand_set left, operand_set right)
            {
                const double share = share_of(least, left, right);
                if (share > 1 + m_tolerance)
                    return;
                if (share >= 1 - m_tolerance && cost(set) < endless_weight
                    && (std::max)({m_best[left].largest, m_best[right].largest, size(set)})
                        >= m_best[set].largest - m_tolerance)
                    return;
                set_split(left, right);
                least = cost(set);
            });
    }

    tensor_id write_steps(contraction_tree& steps, operand_set set) const
    {
        if (is_single(set))
            return lowest_bit(set);
        const tensor_id left = write_steps(steps, set ^ m_splits[set]);
        return add_step(steps, m_count, left, write_steps(steps, m_splits[set]));
    }

    tensor_id m_count = 0;
    double m_tolerance = 0;
    /// By set: the weight of the indices that no other operand has, and of those of them that the
    /// result lacks too.
    std::vector<double> m_within;
    std::vector<double> m_summed;
    /// By set: the cost of its best tree, and the right operand of that tree's last step.
    record_vector<rough_cost> m_best;
    std::vector<operand_set> m_splits;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SUBSET_OPTIMUM_HPP
