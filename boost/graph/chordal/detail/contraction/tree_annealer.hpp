// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_ANNEALER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_ANNEALER_HPP

#include <boost/graph/chordal/detail/contraction/plan_cost.hpp>
#include <boost/graph/chordal/detail/contraction/slice_set.hpp>
#include <boost/graph/chordal/detail/contraction/subset_optimum.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/contraction/tree_window.hpp>
#include <boost/graph/chordal/detail/contraction/window_annealer.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

struct rated_tree
{
    sliced_tree plan;
    rough_cost cost{endless_weight, 0};

    bool beats(const rated_tree& other) const { return cost.score() < other.cost.score(); }
};

/// Improves the plans of one network, window by window. Under a cap it slices and anneals in turn.
template <class = void>
class tree_annealer
{
public:
    /// No tensor of a plan that it returns is heavier than `cap`.
    tree_annealer(
        const tensor_network& network, double cap, random_source& random, work_meter& meter)
        : m_network(network), m_cap(cap), m_random(random), m_meter(meter),
          m_cutter(network, random), m_annealer(random)
    {
    }

    /// Keeps `plan` at one temperature, and then cools a copy of it. Returns the best plan that it
    /// met. Near a temperature of 1 a tree can still change its shape, but does not fall apart.
    rated_tree cycle(sliced_tree& plan, double temperature, work_count work)
    {
        const rough_cost start = rough_cost_of(m_network, plan, m_meter);
        rated_tree best = has_cap() ? fitted(plan) : rated_tree{plan, start};
        m_slices = !best.plan.sliced.empty() || !plan.sliced.empty();
        const double sliced_weight = total_weight(plan.sliced, m_network.weights);
        m_focus = 0.6 * (std::min)(start.operations - sliced_weight, m_cap);
        m_sweeps = static_cast<unsigned>(
            (std::min)(2 + work / (400 * work_count{m_network.tensor_count()}), work_count{32}));
        rotation_rule rule{temperature};
        if (m_slices)
        {
            // Heat makes tensors larger. If slices followed that, they would settle in the wrong
            // places, so their total is held, and a penalty presses the tensors down instead.
            rule = {1.4 * temperature, m_cap, 0.5 * temperature};
            m_slice_target = plan.sliced.empty()
                ? start.largest - m_cap + 1
                : sliced_weight + (start.largest > m_cap ? 1 : 0) - 2 * m_random.fraction();
        }

        const auto whole = static_cast<double>(work);
        const double cooling_share = m_slices ? 0.5 : 0.28;
        for_work((0.96 - cooling_share) * whole, [&](double /*share*/) { anneal(plan, rule); });
        if (!m_slices)
        {
            // Some coolings also press the largest tensors down.
            rule = {(std::min)(temperature, 1.0), best.cost.largest - 0.5,
                m_random.fraction() < 0.5 ? 1.0 : 0};
        }
        cool(plan, rule, cooling_share * whole, best);
        return polished(std::move(best), work / 24);
    }

    /// Slices `plan` as much as it needs.
    rated_tree fitted(sliced_tree plan)
    {
        if (has_cap())
            reslice(plan, 0, {});
        const rough_cost cost = rough_cost_of(m_network, plan, m_meter);
        return {std::move(plan), cost};
    }

    /// Solves small windows exactly (Huang and others, "Classical simulation of quantum supremacy
    /// circuits", 2020), until that gains nothing or `work` is done.
    rated_tree polished(rated_tree best, work_count work)
    {
        constexpr tensor_id operands = 8;
        const work_count end = m_meter.spent() + work;
        for (int idle = 0; idle < 4 && m_meter.spent() < end && !m_meter.stopped();)
        {
            sliced_tree plan = best.plan;
            if (!m_cutter.pass(plan.tree, weights_in_slice(m_network, plan.sliced), operands,
                    m_meter,
                    [this](tree_window& window) { return m_optimum.rearrange(window, m_cap); }))
                break;
            rated_tree next = fitted(std::move(plan));
            idle = next.cost.score() < best.cost.score() - 1e-4 ? 0 : idle + 1;
            if (!best.beats(next))
                best = std::move(next);
        }
        return best;
    }

private:
    bool has_cap() const { return m_cap < endless_weight; }

    /// Repeats `step(share)`, with the share of `work` that is done.
    template <class Step>
    void for_work(double work, Step step)
    {
        const work_count start = m_meter.spent();
        for (double share = 0; share < 1 && !m_meter.stopped();
             share = static_cast<double>(m_meter.spent() - start) / (work + 1))
            step(share);
    }

    void cool(sliced_tree plan, rotation_rule rule, double work, rated_tree& best)
    {
        const double hot = rule.temperature;
        const auto keep = [&](rated_tree found)
        {
            if (!m_meter.stopped() && found.beats(best))
                best = std::move(found);
        };
        for_work(work,
            [&](double share)
            {
                rule.temperature = hot * (1 - share);
                m_focus = share > 0.7 ? 0 : m_focus;
                if (!m_slices || share < 0.5)
                {
                    const rough_cost cost = anneal(plan, rule);
                    if (!m_slices && cost.largest <= m_cap && cost.score() < best.cost.score())
                        keep({plan, cost});
                    return;
                }
                reslice(plan, 4, {0.1 * std::exp2(5 * share), endless_weight});
                rotate(plan, rule);
                if (m_random.below(3) == 0)
                    keep(fitted(plan));
            });
        rule.temperature = 0;
        rotate(plan, rule);
        if (!m_meter.stopped())
            keep(fitted(std::move(plan)));
    }

    rough_cost anneal(sliced_tree& plan, const rotation_rule& rule)
    {
        if (m_slices)
            reslice(plan, 4, {endless_weight, m_slice_target});
        return rotate(plan, rule);
    }

    /// One pass over the tree. Returns the cost of one slice, as the windows round it.
    rough_cost rotate(sliced_tree& plan, const rotation_rule& rule)
    {
        rough_cost total;
        m_cutter.pass(plan.tree, weights_in_slice(m_network, plan.sliced),
            tree_window::most_operands, m_meter,
            [&](tree_window& window)
            {
                const bool matters = m_annealer.load(window) >= m_focus;
                const work_count work = m_annealer.anneal(rule, matters ? m_sweeps : m_sweeps / 8);
                m_annealer.store(window);
                total.add(m_annealer.cost());
                return work;
            });
        return total;
    }

    /// Gives back some sliced indices at random, and slices the best that there are now.
    void reslice(sliced_tree& plan, std::size_t given_back, const slicing_limits& limits)
    {
        slice_set<> set(m_network, plan, m_cap, m_meter);
        for (; given_back != 0 && !set.sliced().empty(); --given_back)
            set.unslice(m_random.below(set.sliced().size()));
        set.fit(limits);
        plan.sliced = set.sliced();
    }

    const tensor_network& m_network;
    double m_cap;
    random_source& m_random;
    work_meter& m_meter;
    window_cutter<> m_cutter;
    window_annealer<> m_annealer;
    subset_optimum<> m_optimum;

    /// Of the cycle in hand. A window gets fewer sweeps if its steps all weigh less than `m_focus`.
    unsigned m_sweeps = 0;
    double m_focus = 0;
    /// Whether the cap binds, and then the total weight of the sliced indices while the plan is
    /// hot.
    bool m_slices = false;
    double m_slice_target = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_ANNEALER_HPP
