// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SWEEP_TREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SWEEP_TREE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Two sweeps that take in one tensor at a time, and meet at a small cut. On a lattice no bag is
/// then much larger than the cut, where those of a dissection are half as large again.
///
/// Each sweep is found backwards: a front moves away from the cut, always past the tensor that
/// widens it least, with a toll for each layer that it runs ahead.
template <class = void>
class sweep_tree
{
public:
    /// `sides` parts the `index_graph`. The output is swept as one more tensor.
    sweep_tree(const tensor_network& network, const std::vector<side>& sides, double toll)
        : m_network(network), m_toll(toll), m_tensors(network.tensors),
          m_front(network.tensor_count() + std::size_t{1})
    {
        m_tensors.push_back(network.output);
        m_holders = transposed(m_tensors, network.index_count());
        for (tensor_id t = 0; t < m_tensors.size(); ++t)
        {
            const bool is_first = std::any_of(m_tensors[t].begin(), m_tensors[t].end(),
                [&sides](index_id i) { return sides[i] == first_side; });
            m_halves[is_first ? 0 : 1].push_back(t);
        }
    }

    /// The tree is empty if its tensors would have more than `most_legs` in all.
    contraction_tree run(double most_legs, work_meter& meter)
    {
        std::vector<tensor_id> line = away_from(m_halves[1], m_halves[0]);
        std::reverse(line.begin(), line.end());
        for (const tensor_id t : away_from(m_halves[0], m_halves[1]))
            line.push_back(t);
        BOOST_ASSERT(line.size() == m_tensors.size());
        if (!meter.spend(60 * m_tensors.ids.size()) || m_leg_total > most_legs)
            return {};

        const tensor_id output = m_network.tensor_count();
        contraction_tree tree;
        const auto join = [&](tensor_id a, tensor_id b)
        { return a == none || b == none ? (std::min)(a, b) : add_step(tree, output, a, b); };
        tensor_id left = none;
        tensor_id right = none;
        for (std::size_t k = 0; line[k] != output; ++k)
            left = join(left, line[k]);
        for (std::size_t k = line.size() - 1; line[k] != output; --k)
            right = join(right, line[k]);
        join(left, right);
        return tree;
    }

private:
    /// The tensors of `ahead`, in the order in which a front passes them that has passed `behind`.
    std::vector<tensor_id> away_from(id_span behind, id_span ahead)
    {
        m_passed_holders.assign(m_network.index_count(), 0);
        m_layers.assign(m_tensors.size(), none);
        m_widening.assign(m_tensors.size(), 0);
        m_width = 0;
        for (const tensor_id t : ahead)
            for (const index_id i : m_tensors[t])
                m_widening[t] += m_holders[i].size() > 1 ? m_network.weights[i] : 0;
        for (const tensor_id t : behind)
            m_layers[t] = passed;
        for (const tensor_id t : behind)
            pass(t, 0);
        std::vector<tensor_id> order;
        for (const tensor_id unreached : ahead)
        {
            if (m_layers[unreached] == none)
                widen_by(unreached, 0, 0);
            while (!m_front.empty())
            {
                order.push_back(m_front.pop());
                pass(order.back(), std::exchange(m_layers[order.back()], +passed) + 1);
                m_leg_total += m_width;
            }
        }
        return order;
    }

    /// An index enters the front with its first holder, and leaves with its last.
    void pass(tensor_id t, std::uint32_t next_layer)
    {
        for (const index_id i : m_tensors[t])
        {
            const std::size_t count = ++m_passed_holders[i];
            const std::size_t left = m_holders[i].size() - count;
            m_width += (count == 1 ? 1 : 0) - (left == 0 ? 1 : 0);
            const int changes = (count == 1 ? 1 : 0) + (left == 1 ? 1 : 0);
            if (changes != 0)
                for (const tensor_id other : m_holders[i])
                    if (m_layers[other] != passed)
                        widen_by(other, -changes * m_network.weights[i], next_layer);
        }
    }

    void widen_by(tensor_id t, double weight, std::uint32_t layer)
    {
        m_widening[t] += weight;
        m_layers[t] = (std::min)(m_layers[t], layer);
        m_front.set(t, m_widening[t] + m_toll * m_layers[t]);
    }

    static constexpr std::uint32_t passed = none - 1;

    const tensor_network& m_network;
    double m_toll;
    id_rows m_tensors;
    id_rows m_holders;
    std::vector<tensor_id> m_halves[2];
    double m_leg_total = 0;

    /// Of the sweep in hand: the tensors that touch the front, and the number of its indices.
    vertex_heap<double> m_front;
    double m_width = 0;
    /// By index.
    std::vector<std::uint32_t> m_passed_holders;
    /// By tensor: its distance from the cut, `none` or `passed`; and what it would add to the
    /// front.
    std::vector<std::uint32_t> m_layers;
    std::vector<double> m_widening;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SWEEP_TREE_HPP
