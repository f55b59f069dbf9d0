// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_WINDOW_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_WINDOW_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The indices that the same operands of a window have. They always go together.
struct index_bundle
{
    /// A bit for each of those operands, and `tree_window::outside` if the result has them too.
    bit_word holders;
    double weight;
};

/// A connected part of a contraction tree, as a small network of its own. However its steps are
/// rearranged, the rest of the tree costs the same.
struct tree_window
{
    static constexpr tensor_id most_operands = 63;
    static constexpr std::size_t most_bundles = 128;
    static constexpr bit_word outside = bit_word{1} << most_operands;

    record_vector<index_bundle> bundles;
    contraction_tree steps;

    tensor_id operand_count() const { return to_id(steps.size() + 1); }
};

/// Cuts a tree into windows at random, and lets each be rearranged. Only the legs of the tensors
/// between windows are ever listed, so a tree needs no state but its steps.
template <class = void>
class window_cutter
{
public:
    window_cutter(const tensor_network& network, random_source& random)
        : m_network(network), m_random(random), m_parts(2 * std::size_t{network.tensor_count()}),
          m_holdings(network.index_count()), m_met(network.index_count() + std::size_t{1})
    {
    }

    /// Calls `rearrange(window)`, which returns its work, for windows of up to `most_operands` that
    /// together hold each step once. They lack the indices of weight 0. If `meter` says to stop,
    /// the tree is left as it was, and the result is false.
    template <class Rearrange>
    bool pass(contraction_tree& tree, const std::vector<double>& weights, tensor_id most_operands,
        work_meter& meter, Rearrange rearrange)
    {
        BOOST_ASSERT(tree.size() + 1 == m_network.tensor_count() && most_operands >= 2);
        start_pass(weights);
        meter.count(100);
        const tensor_id n = m_network.tensor_count();
        const auto close = [&](tensor_id top)
        {
            // A window with too many bundles waits for its larger branch to be closed first.
            for (m_waiting.assign(1, top); !m_waiting.empty();)
            {
                const tensor_id t = m_waiting.back();
                if (!load(tree, t, weights, meter))
                {
                    m_waiting.push_back(larger_operand(tree[t - n]));
                    continue;
                }
                meter.spend(rearrange(m_window));
                store(t);
                m_waiting.pop_back();
            }
        };
        for (tensor_id k = 0; k < tree.size(); ++k)
        {
            const tensor_id limit = (std::min)(most_operands, static_cast<tensor_id>(m_fitting));
            while (operands_under(tree[k]) > limit)
                close(larger_operand(tree[k]));
            m_parts[n + k].operands = operands_under(tree[k]);
            // Without some early cuts, a balanced tree would be cut at the same links every time.
            if (k + 1 == tree.size() || m_random.below(2 * limit) == 0)
                close(n + k);
            if (!meter.spend(25))
                return false;
        }
        tree.swap(m_new_tree);
        return true;
    }

private:
    struct leg
    {
        index_id index;
        /// How many of the tensors that have the index went into this one.
        std::uint32_t holders_inside;
    };

    /// A tensor of the old tree. It is _closed_ if it is an input or the result of a window.
    struct part
    {
        /// The closed tensors that it is made of, which is 1 if it is closed itself.
        tensor_id operands;
        /// The rest is for a closed one: its number in the new tree, and its range of `m_legs`.
        tensor_id new_id;
        std::size_t first_leg;
        std::size_t last_leg;
    };

    /// Of an index, in the window in hand.
    struct holding
    {
        bit_word operands;
        std::uint32_t holders_inside;
    };

    void start_pass(const std::vector<double>& weights)
    {
        m_new_tree.clear();
        m_legs.clear();
        for (tensor_id t = 0; t < m_network.tensor_count(); ++t)
        {
            const std::size_t first = m_legs.size();
            for (const index_id i : m_network.tensors[t])
                if (weights[i] != 0)
                    m_legs.push_back({i, 1});
            m_parts[t] = {1, t, first, m_legs.size()};
        }
    }

    tensor_id operands_under(const contraction_step& step) const
    {
        return m_parts[step.left].operands + m_parts[step.right].operands;
    }

    tensor_id larger_operand(const contraction_step& step) const
    {
        return m_parts[step.left].operands > m_parts[step.right].operands ? step.left : step.right;
    }

    /// Fills `m_window` with the open steps under `top`, and lists the legs of `top` at the end of
    /// `m_legs`. Returns false if there are too many bundles.
    bool load(const contraction_tree& tree, tensor_id top, const std::vector<double>& weights,
        work_meter& meter)
    {
        list_steps(tree, top);
        std::size_t met_count = 0;
        for (std::size_t k = 0; k < m_operands.size(); ++k)
        {
            const part& operand = m_parts[m_operands[k]];
            for (std::size_t at = operand.first_leg; at < operand.last_leg; ++at)
            {
                holding& held = m_holdings[m_legs[at].index];
                m_met[met_count] = m_legs[at].index;
                met_count += held.operands == 0 ? 1 : 0;
                held.operands |= bit_of(k);
                held.holders_inside += m_legs[at].holders_inside;
            }
        }
        m_first_new_leg = m_legs.size();
        m_window.bundles.clear();
        m_bundle_places.reset(2 * (std::min)(met_count, +tree_window::most_bundles));
        for (const index_id i : id_span{m_met}.first(met_count))
        {
            const holding held = std::exchange(m_holdings[i], holding{0, 0});
            const bool is_leg = held.holders_inside < m_network.holder_counts[i];
            if (is_leg)
                m_legs.push_back({i, held.holders_inside});
            if (m_window.bundles.size() <= tree_window::most_bundles)
                bundle_for(held.operands | (is_leg ? tree_window::outside : 0)).weight +=
                    weights[i];
        }
        meter.spend(100 + 10 * met_count);
        learn_size();
        if (m_window.bundles.size() <= tree_window::most_bundles)
            return true;
        m_legs.resize(m_first_new_leg);
        return false;
    }

    /// Walks down from `top`, and so numbers the steps from the last.
    void list_steps(const contraction_tree& tree, tensor_id top)
    {
        const tensor_id n = m_network.tensor_count();
        m_operands.clear();
        m_open.assign(1, top);
        for (std::size_t next = 0; next < m_open.size(); ++next)
            for (const tensor_id t : {tree[m_open[next] - n].left, tree[m_open[next] - n].right})
                (m_parts[t].operands == 1 ? m_operands : m_open).push_back(t);
        m_window.steps.resize(m_open.size());
        tensor_id next_operand = 0;
        tensor_id last_result = 2 * to_id(m_open.size());
        const auto local = [&](tensor_id t)
        { return m_parts[t].operands == 1 ? next_operand++ : --last_result; };
        for (std::size_t k = 0; k < m_open.size(); ++k)
            m_window.steps[m_open.size() - 1 - k] = {
                local(tree[m_open[k] - n].left), local(tree[m_open[k] - n].right)};
    }

    index_bundle& bundle_for(bit_word holders)
    {
        record_vector<index_bundle>& bundles = m_window.bundles;
        const std::uint32_t place =
            m_bundle_places.find_or_add(scrambled(holders), to_id(bundles.size()),
                [&](std::uint32_t other) { return bundles[other].holders == holders; });
        if (place == bundles.size())
            bundles.push_back({holders, 0});
        return bundles[place];
    }

    /// Aims at windows that overflow about once in twelve times. Six operands never do.
    void learn_size()
    {
        const bool overflows = m_window.bundles.size() > tree_window::most_bundles;
        m_fitting += overflows ? -1.2 : 0.1;
        m_fitting = (std::min)((std::max)(m_fitting, 6.0), double{tree_window::most_operands});
    }

    /// Adds the steps of `m_window` to the new tree, and closes `top`.
    void store(tensor_id top)
    {
        for (tensor_id& t : m_operands)
            t = m_parts[t].new_id;
        for (const contraction_step& step : m_window.steps)
            m_operands.push_back(add_step(m_new_tree, m_network.tensor_count(),
                m_operands[step.left], m_operands[step.right]));
        m_parts[top] = {1, m_operands.back(), m_first_new_leg, m_legs.size()};
    }

    const tensor_network& m_network;
    random_source& m_random;
    /// About how many operands have few enough bundles.
    double m_fitting = 40;

    /// Of the pass in hand.
    contraction_tree m_new_tree;
    record_vector<part> m_parts;
    record_vector<leg> m_legs;
    std::vector<tensor_id> m_waiting;

    /// Of the window in hand.
    tree_window m_window;
    std::vector<tensor_id> m_operands;
    std::vector<tensor_id> m_open;
    std::size_t m_first_new_leg = 0;
    /// By index. All are zero between windows.
    record_vector<holding> m_holdings;
    std::vector<index_id> m_met;
    hash_index m_bundle_places;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_WINDOW_HPP
