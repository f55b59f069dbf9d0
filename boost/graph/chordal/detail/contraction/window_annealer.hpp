// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_WINDOW_ANNEALER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_WINDOW_ANNEALER_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/contraction/tree_window.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// How rotations are judged. The energy of one is the weight of the two steps that it changes.
struct rotation_rule
{
    /// 0 allows no rotation that adds to the operations.
    double temperature = 0;
    /// Each bit that a tensor weighs above `cap` adds `penalty` to the energy.
    double cap = endless_weight;
    double penalty = 0;
};

/// Anneals a window by rotations, each of which exchanges an operand of a step with the sibling of
/// its result (Kalachev, Panteleev and Yung, "Multi-tensor contraction for XEB verification of
/// quantum circuits", 2021). Legs are sets of 128 bits, so a rotation takes constant time.
template <class = void>
class window_annealer
{
public:
    explicit window_annealer(random_source& random) : m_random(random)
    {
        for (std::size_t i = 0; i < gap_count; ++i)
            m_sum_bonus[i] = fixed(weight_of_sum(0, -static_cast<double>(i * gap_step) / unit));
    }

    /// Takes in a window, and returns the weight of its dearest step.
    double load(const tree_window& window)
    {
        m_operand_count = window.operand_count();
        m_top = 2 * m_operand_count - 2;
        weigh_bundles(window);
        m_is_graph = true;
        std::fill_n(m_nodes, m_top + 1, node{});
        bundle_set above[node_limit] = {};
        for (std::size_t b = 0; b < window.bundles.size(); ++b)
        {
            const bit_word holders = window.bundles[b].holders;
            m_is_graph = m_is_graph && count_bits(holders) == 2;
            for (bit_word rest = holders & ~tree_window::outside; rest != 0; rest &= rest - 1)
                m_nodes[lowest_bit(rest)].legs.insert(b);
            if ((holders & tree_window::outside) != 0)
                above[m_top].insert(b);
        }
        // The legs of a result are the bundles that lie both below it and above it.
        for (tensor_id x = m_operand_count; x <= m_top; ++x)
        {
            const contraction_step& step = window.steps[x - m_operand_count];
            adopt(x, 0, step.left);
            adopt(x, 1, step.right);
            m_nodes[x].legs = m_nodes[step.left].legs | m_nodes[step.right].legs;
        }
        for (tensor_id x = m_top; x >= m_operand_count; --x)
        {
            const std::uint8_t* const children = m_nodes[x].children;
            above[children[0]] = above[x] | m_nodes[children[1]].legs;
            above[children[1]] = above[x] | m_nodes[children[0]].legs;
            m_nodes[x].legs = m_nodes[x].legs & above[x];
        }
        fixed_weight dearest = 0;
        for (tensor_id x = 0; x <= m_top; ++x)
        {
            node& n = m_nodes[x];
            n.size = weight(n.legs);
            if (x >= m_operand_count)
                n.cost = weight(m_nodes[n.children[0]].legs | m_nodes[n.children[1]].legs);
            dearest = (std::max)(dearest, n.cost);
        }
        return static_cast<double>(dearest) / unit;
    }

    /// Tries a rotation at each link, `sweeps` times over, and returns the work.
    work_count anneal(const rotation_rule& rule, unsigned sweeps)
    {
        const judge limits{
            rule.temperature * unit * unit, fixed((std::min)(rule.cap, 1e6)), fixed(rule.penalty)};
        if (m_is_graph)
            sweep<true>(limits, sweeps);
        else
            sweep<false>(limits, sweeps);
        return 300 + work_count{m_operand_count} * 100
            + work_count{sweeps} * (m_is_graph ? 11 : 15) * (m_operand_count - 2);
    }

    rough_cost cost() const
    {
        fixed_weight costliest = 0;
        fixed_weight largest = 0;
        for (tensor_id x = m_operand_count; x <= m_top; ++x)
        {
            costliest = (std::max)(costliest, m_nodes[x].cost);
            largest = (std::max)(largest, m_nodes[x].size);
        }
        float sum = 0;
        for (tensor_id x = m_operand_count; x <= m_top; ++x)
            sum += std::exp2(static_cast<float>(m_nodes[x].cost - costliest) / unit);
        return {static_cast<double>(costliest) / unit + std::log2(double{sum}),
            static_cast<double>(largest) / unit};
    }

    void store(tree_window& window) const
    {
        std::uint8_t top_down[node_limit] = {static_cast<std::uint8_t>(m_top)};
        tensor_id listed = 1;
        const auto number = [&](std::uint8_t x)
        {
            if (x < m_operand_count)
                return tensor_id{x};
            top_down[listed] = x;
            return m_top - listed++;
        };
        for (tensor_id k = 0; k < listed; ++k)
        {
            const std::uint8_t* const children = m_nodes[top_down[k]].children;
            window.steps[m_top - m_operand_count - k] = {number(children[0]), number(children[1])};
        }
        BOOST_ASSERT(listed == window.steps.size());
    }

private:
    /// A weight times `unit`.
    using fixed_weight = std::int32_t;
    static constexpr fixed_weight unit = 1024;
    static constexpr std::size_t node_limit = 2 * tree_window::most_operands;
    static constexpr std::size_t byte_count = tree_window::most_bundles / 8;
    static constexpr std::size_t gap_step = 16;
    static constexpr std::size_t gap_count = 768;

    struct bundle_set
    {
        bit_word low;
        bit_word high;

        void insert(std::size_t b) { (b < word_bits ? low : high) |= bit_of(b); }
        bundle_set operator|(bundle_set other) const
        {
            return {low | other.low, high | other.high};
        }
        bundle_set operator&(bundle_set other) const
        {
            return {low & other.low, high & other.high};
        }
        bundle_set operator~() const { return {~low, ~high}; }
    };

    struct node
    {
        bundle_set legs;
        /// The weights of its legs, and of the bag of the step that makes it.
        fixed_weight size;
        fixed_weight cost;
        std::uint8_t parent;
        /// Which child of its parent it is.
        std::uint8_t side;
        std::uint8_t children[2];
    };

    struct judge
    {
        double temperature;
        fixed_weight cap;
        std::int64_t penalty;
    };

    static fixed_weight fixed(double weight)
    {
        return static_cast<fixed_weight>(std::llround(weight * unit));
    }

    void weigh_bundles(const tree_window& window)
    {
        // A bundle of more than 2^4096 entries is taken for one of that many, so that sums fit.
        for (std::size_t b = 0; b < window.bundles.size(); ++b)
        {
            const fixed_weight added = fixed((std::min)(window.bundles[b].weight, 4096.0));
            fixed_weight* const table = m_byte_weights[b / 8];
            const std::size_t bit = std::size_t{1} << b % 8;
            for (std::size_t lower = 0; lower < bit; ++lower)
                table[bit + lower] = table[lower] + added;
        }
    }

    BOOST_FORCEINLINE fixed_weight weight(bit_word word, const fixed_weight (*tables)[256]) const
    {
        const auto of = [&](unsigned k) { return tables[k][word >> 8 * k & 255]; };
        return of(0) + of(1) + of(2) + of(3) + of(4) + of(5) + of(6) + of(7);
    }

    BOOST_FORCEINLINE fixed_weight weight(bundle_set set) const
    {
        return weight(set.low, m_byte_weights) + weight(set.high, m_byte_weights + 8);
    }

    BOOST_FORCEINLINE fixed_weight sum(fixed_weight a, fixed_weight b) const
    {
        const auto gap = static_cast<std::size_t>(std::abs(a - b)) / gap_step;
        return (std::max)(a, b) + m_sum_bonus[(std::min)(gap, gap_count - 1)];
    }

    BOOST_FORCEINLINE void adopt(tensor_id parent, unsigned side, tensor_id child)
    {
        m_nodes[parent].children[side] = static_cast<std::uint8_t>(child);
        m_nodes[child].parent = static_cast<std::uint8_t>(parent);
        m_nodes[child].side = static_cast<std::uint8_t>(side);
    }

    template <bool IsGraph>
    void sweep(const judge limits, unsigned sweeps)
    {
        const tensor_id first = m_operand_count;
        const tensor_id top = m_top;
        // A linear congruence is quicker than `m_random`, and its high bits are good enough.
        std::uint64_t luck = m_random.next();
        for (; sweeps != 0; --sweeps)
            for (tensor_id x = first; x < top; ++x)
            {
                luck = luck * 6364136223846793005U + 1442695040888963407U;
                try_rotation<IsGraph>(x, limits, luck);
            }
    }

    /// Of the operands of `x`, one rises, and the other is joined with the sibling of `x` instead.
    template <bool IsGraph>
    BOOST_FORCEINLINE void try_rotation(tensor_id x, const judge& limits, std::uint64_t luck)
    {
        node& lower = m_nodes[x];
        node& upper = m_nodes[lower.parent];
        const auto rising_side = static_cast<unsigned>(luck >> 63);
        const unsigned sibling_side = lower.side ^ 1U;
        const tensor_id rising = lower.children[rising_side];
        const tensor_id sibling = upper.children[sibling_side];
        const node& a = m_nodes[lower.children[rising_side ^ 1U]];
        const node& b = m_nodes[sibling];

        const bundle_set bag = a.legs | b.legs;
        const bundle_set needed = m_nodes[rising].legs | upper.legs;
        const fixed_weight summed = weight(IsGraph ? a.legs & b.legs : bag & ~needed);
        const fixed_weight lower_cost = IsGraph ? a.size + b.size - summed : weight(bag);
        const fixed_weight upper_cost = lower.cost + upper.cost - lower.size - summed;
        const fixed_weight size = lower_cost - summed;

        const std::int64_t excess =
            (std::max)(size, limits.cap) - (std::max)(lower.size, limits.cap);
        const std::int64_t rise = sum(lower_cost, upper_cost) - sum(lower.cost, upper.cost);
        if (static_cast<double>(rise * unit + excess * limits.penalty)
            > limits.temperature * m_draws(luck >> 55))
            return;
        lower.legs = bag & needed;
        lower.size = size;
        lower.cost = lower_cost;
        upper.cost = upper_cost;
        adopt(lower.parent, sibling_side, rising);
        adopt(x, rising_side, sibling);
    }

    random_source& m_random;
    tensor_id m_operand_count = 0;
    tensor_id m_top = 0;
    /// Whether each bundle has two holders, so that a step sums all that its operands share.
    bool m_is_graph = false;
    /// The operands, and then the results in no order but that `m_top` is the last.
    node m_nodes[node_limit] = {};
    /// For each byte of a `bundle_set`, the weight of each of its values.
    fixed_weight m_byte_weights[byte_count][256] = {};
    /// By the gap between two weights: what their sum weighs more than the larger.
    fixed_weight m_sum_bonus[gap_count] = {};
    exponential_draws m_draws;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_WINDOW_ANNEALER_HPP
