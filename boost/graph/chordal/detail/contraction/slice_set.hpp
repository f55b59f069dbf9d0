// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SLICE_SET_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SLICE_SET_HPP

#include <boost/graph/chordal/detail/contraction/partial_contraction.hpp>
#include <boost/graph/chordal/detail/contraction/plan_cost.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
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

/// Where to stop slicing, though some tensors are still too large.
struct slicing_limits
{
    /// The most that the weight of the operations may rise for each bit of excess removed.
    double price = endless_weight;
    /// The total weight of the sliced indices.
    double weight = endless_weight;
};

/// Chooses the indices to slice for one tree, so that no tensor, given or made, is heavier than a
/// cap. The output's indices are never sliced. What a tensor weighs above the cap is its _excess_.
template <class = void>
class slice_set
{
public:
    slice_set(const tensor_network& network, const sliced_tree& plan, double cap, work_meter& meter)
        : m_network(network), m_cap(cap), m_meter(meter), m_sliced(plan.sliced),
          m_weights(weights_in_slice(network, plan.sliced))
    {
        id_rows legs = network.tensors;
        id_rows bags;
        for_each_bag(network, plan.tree,
            [&](id_span kept, id_span summed)
            {
                legs.push_back(kept);
                bags.append(kept);
                bags.push_back(summed);
            });
        for (std::size_t t = 0; t < legs.size(); ++t)
            m_sizes.push_back(total_weight(legs[t], m_weights));
        for (std::size_t k = 0; k < bags.size(); ++k)
            m_step_weights.push_back(total_weight(bags[k], m_weights));
        m_tensors_with = transposed(legs, network.index_count());
        m_steps_with = transposed(bags, network.index_count());
        rescale();
        meter.spend(500 + 60 * legs.size() + 12 * bags.ids.size());
    }

    const std::vector<index_id>& sliced() const { return m_sliced; }

    /// Slices until there is no excess, always the index that removes the most for what it costs.
    /// Then gives back those that are not needed.
    void fit(const slicing_limits& limits)
    {
        vertex_heap<double> prices(m_network.index_count());
        for (index_id i = 0; i < m_network.index_count(); ++i)
            if (m_weights[i] != 0 && relief(i) > 0)
                prices.set(i, price(i));
        for (const index_id i : m_network.output)
            if (prices.contains(i))
                prices.erase(i);
        // Prices mostly rise, so only that of the cheapest index is brought up to date.
        for (double sliced = total_weight(m_sliced, m_network.weights);
             !prices.empty() && sliced < limits.weight;)
        {
            const index_id i = prices.top();
            const double listed = prices.key(i);
            prices.pop();
            if (relief(i) == 0)
                continue;
            const double now = price(i);
            if (now > 1.01 * listed)
            {
                prices.set(i, now);
                continue;
            }
            if (now > limits.price)
                break;
            sliced += m_weights[i];
            m_sliced.push_back(i);
            set_weight(i, 0);
        }
        for (std::size_t k = m_sliced.size(); k-- > 0;)
            if (!is_needed(m_sliced[k]))
                unslice(k);
    }

    /// Gives back the index at place `k` of `sliced()`.
    void unslice(std::size_t k)
    {
        set_weight(m_sliced[k], m_network.weights[m_sliced[k]]);
        m_sliced[k] = m_sliced.back();
        m_sliced.pop_back();
    }

private:
    double relief(index_id i) const
    {
        double sum = 0;
        for (const tensor_id t : m_tensors_with[i])
            sum += (std::min)((std::max)(m_sizes[t] - m_cap, 0.0), m_weights[i]);
        m_meter.spend(10 + 2 * m_tensors_with[i].size());
        return sum;
    }

    /// The steps that lack an index are repeated for each of its values.
    double price(index_id i) const
    {
        double with = 0;
        for (const std::uint32_t k : m_steps_with[i])
            with += m_step_costs[k];
        const double share = m_total > 0 ? (std::min)(with / m_total, 1.0) : 1;
        const auto size = static_cast<double>(m_network.sizes[i]);
        m_meter.spend(60 + m_steps_with[i].size());
        return (std::log2(share + size * (1 - share)) + 0.01 * m_weights[i]) / relief(i);
    }

    bool is_needed(index_id i) const
    {
        return std::any_of(m_tensors_with[i].begin(), m_tensors_with[i].end(),
            [&](tensor_id t) { return m_sizes[t] + m_network.weights[i] > m_cap; });
    }

    void set_weight(index_id i, double weight)
    {
        const double change = weight - m_weights[i];
        const double factor = std::exp2(change);
        m_weights[i] = weight;
        for (const tensor_id t : m_tensors_with[i])
            m_sizes[t] += change;
        for (const std::uint32_t k : m_steps_with[i])
        {
            m_step_weights[k] += change;
            m_total += (factor - 1) * m_step_costs[k];
            m_step_costs[k] *= factor;
        }
        m_meter.spend(30 + 3 * m_steps_with[i].size());
        if (m_total < 1e-6 || m_total > 1e12)
            rescale();
    }

    void rescale()
    {
        double dearest = 0;
        for (const double weight : m_step_weights)
            dearest = (std::max)(dearest, weight);
        m_step_costs.clear();
        m_total = 0;
        for (const double weight : m_step_weights)
        {
            m_step_costs.push_back(std::exp2(weight - dearest));
            m_total += m_step_costs.back();
        }
    }

    const tensor_network& m_network;
    double m_cap;
    work_meter& m_meter;
    std::vector<index_id> m_sliced;
    /// By index, sliced or not: the tensors that have it, and the steps whose bags do.
    id_rows m_tensors_with;
    id_rows m_steps_with;
    /// Within one slice: the weights of the indices, of the tensors and of the steps.
    std::vector<double> m_weights;
    std::vector<double> m_sizes;
    std::vector<double> m_step_weights;
    /// The operations of each step, and of all, on a scale that keeps the total near 1.
    std::vector<double> m_step_costs;
    double m_total = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SLICE_SET_HPP
