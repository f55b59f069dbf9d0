// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PARTIAL_CONTRACTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PARTIAL_CONTRACTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Carries out steps on the indices alone. The _legs_ of a tensor are the indices that it has, and
/// the _bag_ of a step is all the legs of its two operands.
template <class = void>
class partial_contraction
{
public:
    explicit partial_contraction(const tensor_network& network)
        : m_network(network), m_legs(network.tensors), m_holders_inside(m_legs.ids.size(), 1),
          m_in_left(network.index_count(), 0)
    {
    }

    id_span legs(tensor_id t) const { return m_legs[t]; }
    /// The rest of the bag of the last step.
    id_span summed() const { return m_summed; }
    const contraction_tree& steps() const { return m_steps; }

    /// Neither operand has been joined before. Takes time linear in the bag.
    tensor_id join(tensor_id left, tensor_id right)
    {
        BOOST_ASSERT(left != right);
        m_summed.clear();
        for (std::size_t at = m_legs.start(left); at < m_legs.ends[left]; ++at)
            m_in_left[m_legs.ids[at]] = m_holders_inside[at];
        for (std::size_t at = m_legs.start(right); at < m_legs.ends[right]; ++at)
            pass_on(m_legs.ids[at], m_holders_inside[at]);
        for (std::size_t at = m_legs.start(left); at < m_legs.ends[left]; ++at)
            if (m_in_left[m_legs.ids[at]] != 0)
                pass_on(m_legs.ids[at], 0);
        m_legs.close_row();
        return add_step(m_steps, m_network.tensor_count(), left, right);
    }

    /// Takes back the last step.
    void undo()
    {
        m_steps.pop_back();
        m_legs.ends.pop_back();
        m_legs.ids.resize(m_legs.ends.back());
        m_holders_inside.resize(m_legs.ends.back());
    }

private:
    void pass_on(index_id i, std::uint32_t in_right)
    {
        const std::uint32_t inside = in_right + std::exchange(m_in_left[i], 0U);
        if (inside == m_network.holder_counts[i])
        {
            m_summed.push_back(i);
            return;
        }
        m_legs.ids.push_back(i);
        m_holders_inside.push_back(inside);
    }

    const tensor_network& m_network;
    /// By tensor.
    id_rows m_legs;
    /// Beside each leg: how many of the network's tensors that have it went into this one.
    std::vector<std::uint32_t> m_holders_inside;
    /// By index: that count for the left operand. All are 0 between steps.
    std::vector<std::uint32_t> m_in_left;
    std::vector<index_id> m_summed;
    contraction_tree m_steps;
};

/// Calls `use(legs, summed)` for each step, with the two parts of its bag.
template <class Use>
void for_each_bag(const tensor_network& network, const contraction_tree& tree, Use use)
{
    partial_contraction<> contraction(network);
    for (const contraction_step& step : tree)
    {
        const tensor_id result = contraction.join(step.left, step.right);
        use(contraction.legs(result), contraction.summed());
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PARTIAL_CONTRACTION_HPP
