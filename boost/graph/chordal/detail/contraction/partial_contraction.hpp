// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PARTIAL_CONTRACTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PARTIAL_CONTRACTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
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
        : m_network(network), m_legs(network.tensors.ids), m_holders_inside(m_legs.size(), 1),
          m_end(m_legs.size()), m_in_left(network.index_count(), 0)
    {
        m_tensors.reserve(2 * std::size_t{network.tensor_count()});
        for (tensor_id t = 0; t < network.tensor_count(); ++t)
            m_tensors.push_back(
                {network.tensors.start(t), to_id(network.tensors[t].size()), false});
        m_steps.reserve(network.tensor_count());
    }

    /// Of a tensor that has not been joined. They are valid until the next step.
    id_span legs(tensor_id t) const
    {
        BOOST_ASSERT(!m_tensors[t].is_joined);
        const index_id* const first = m_legs.data() + m_tensors[t].first;
        return {first, first + m_tensors[t].count};
    }
    /// The rest of the bag of the last step.
    id_span summed() const { return m_summed; }
    const contraction_tree& steps() const { return m_steps; }

    /// Takes amortised time linear in the bag.
    tensor_id join(tensor_id left, tensor_id right)
    {
        BOOST_ASSERT(left != right && !m_tensors[left].is_joined && !m_tensors[right].is_joined);
        make_room(std::size_t{m_tensors[left].count} + m_tensors[right].count);
        const leg_list a = m_tensors[left];
        const leg_list b = m_tensors[right];
        const std::size_t first = m_end;
        m_summed.clear();
        for (std::size_t at = a.first; at < a.first + a.count; ++at)
            m_in_left[m_legs[at]] = m_holders_inside[at];
        for (std::size_t at = b.first; at < b.first + b.count; ++at)
            pass_on(m_legs[at], m_holders_inside[at]);
        for (std::size_t at = a.first; at < a.first + a.count; ++at)
            if (m_in_left[m_legs[at]] != 0)
                pass_on(m_legs[at], 0);
        m_tensors[left].is_joined = m_tensors[right].is_joined = true;
        m_tensors.push_back({first, to_id(m_end - first), false});
        return add_step(m_steps, m_network.tensor_count(), left, right);
    }

    /// Takes back the step that was just made.
    void undo()
    {
        m_tensors[m_steps.back().left].is_joined = m_tensors[m_steps.back().right].is_joined =
            false;
        m_end = m_tensors.back().first;
        m_tensors.pop_back();
        m_steps.pop_back();
    }

private:
    struct leg_list
    {
        std::size_t first;
        std::uint32_t count;
        bool is_joined;
    };

    void pass_on(index_id i, std::uint32_t in_right)
    {
        const std::uint32_t inside = in_right + std::exchange(m_in_left[i], 0U);
        if (inside == m_network.holder_counts[i])
        {
            m_summed.push_back(i);
            return;
        }
        m_legs[m_end] = i;
        m_holders_inside[m_end++] = inside;
    }

    /// Drops the legs of joined tensors when it must, so that memory stays linear in the network.
    void make_room(std::size_t count)
    {
        if (m_end + count <= m_legs.size())
            return;
        m_end = 0;
        for (leg_list& list : m_tensors)
            if (!list.is_joined)
                for (std::size_t at = std::exchange(list.first, m_end), last = at + list.count;
                     at < last; ++at)
                {
                    m_legs[m_end] = m_legs[at];
                    m_holders_inside[m_end++] = m_holders_inside[at];
                }
        m_legs.resize((std::max)(m_legs.size(), 2 * (m_end + count + m_tensors.size())));
        m_holders_inside.resize(m_legs.size());
    }

    const tensor_network& m_network;
    /// By tensor: its range of `m_legs`, of which those before `m_end` are in use.
    record_vector<leg_list> m_tensors;
    std::vector<index_id> m_legs;
    /// Beside each leg: how many of the network's tensors that have it went into this one.
    std::vector<std::uint32_t> m_holders_inside;
    std::size_t m_end;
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
