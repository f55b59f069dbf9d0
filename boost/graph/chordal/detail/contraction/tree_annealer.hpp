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

/// The temperature falls from the one to the other, by the same factor for equal work.
struct cooling
{
    double hot;
    double cold;
    work_count work;
};

struct rated_tree
{
    sliced_tree plan;
    rough_cost cost;
};

/// Improves the trees of one network, window by window. Under a cap it slices and anneals in turn.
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

    /// The best plan that it meets on the way, polished.
    rated_tree anneal(sliced_tree plan, const cooling& schedule)
    {
        rated_tree best = fitted(plan);
        plan = best.plan;
        const work_count start = m_meter.spent();
        for (work_count done = 0; done < schedule.work; done = m_meter.spent() - start)
        {
            const double progress = static_cast<double>(done) / static_cast<double>(schedule.work);
            const rotation_rule rule{
                schedule.hot * std::pow(schedule.cold / schedule.hot, progress), m_cap, 0.5};
            rough_cost cost = anneal_windows(plan, rule, 24);
            if (m_meter.stopped())
                break;
            if (m_cap < endless_weight)
                cost = reslice(plan);
            if (cost.score() < best.cost.score())
                best = {plan, cost};
        }
        return polished(std::move(best.plan), schedule.work / 16);
    }

    /// Solves small windows exactly (Huang and others, "Classical simulation of quantum supremacy
    /// circuits", 2020), until that gains nothing or `work` is done.
    rated_tree polished(sliced_tree plan, work_count work)
    {
        const work_count end = m_meter.spent() + work;
        rated_tree best = fitted(std::move(plan));
        for (int idle = 0; idle < 4 && m_meter.spent() < end && !m_meter.stopped();)
        {
            plan = best.plan;
            m_cutter.pass(plan.tree, weights_in_slice(m_network, plan.sliced), 8, m_meter,
                [this](tree_window& window) { return m_optimum.rearrange(window, m_cap); });
            rated_tree next = fitted(std::move(plan));
            idle = next.cost.score() < best.cost.score() - 1e-4 ? 0 : idle + 1;
            if (next.cost.score() < best.cost.score() + 1e-9)
                best = std::move(next);
        }
        return best;
    }

private:
    rough_cost anneal_windows(sliced_tree& plan, const rotation_rule& rule, unsigned sweeps)
    {
        rough_cost total;
        m_cutter.pass(plan.tree, weights_in_slice(m_network, plan.sliced),
            tree_window::most_operands, m_meter,
            [&](tree_window& window)
            {
                m_annealer.load(window);
                const work_count work = m_annealer.anneal(rule, sweeps);
                m_annealer.store(window);
                total.add(m_annealer.cost());
                return work;
            });
        return total;
    }

    rough_cost reslice(sliced_tree& plan)
    {
        slice_set<> slices(m_network, plan, m_cap, m_meter);
        if (!plan.sliced.empty())
            slices.unslice(m_random.below(plan.sliced.size()));
        slices.fit();
        plan.sliced = slices.sliced();
        return rough_cost_of(m_network, plan);
    }

    rated_tree fitted(sliced_tree plan)
    {
        if (m_cap < endless_weight)
        {
            slice_set<> slices(m_network, plan, m_cap, m_meter);
            slices.fit();
            plan.sliced = slices.sliced();
        }
        const rough_cost cost = rough_cost_of(m_network, plan);
        m_meter.spend(120 * plan.tree.size());
        return {std::move(plan), cost};
    }

    const tensor_network& m_network;
    double m_cap;
    random_source& m_random;
    work_meter& m_meter;
    window_cutter<> m_cutter;
    window_annealer<> m_annealer;
    subset_optimum<> m_optimum;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TREE_ANNEALER_HPP
