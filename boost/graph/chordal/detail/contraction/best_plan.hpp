// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_BEST_PLAN_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_BEST_PLAN_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/plan_cost.hpp>
#include <boost/graph/chordal/detail/contraction/slice_set.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// Holds the best plan so far. The search goes by rounded weights, so here each plan is counted,
/// and held against the cap, in whole numbers.
template <class = void>
class best_plan
{
public:
    /// `max_entries` is 0 for no cap. Throws `std::invalid_argument` if the output has more.
    best_plan(const tensor_network& network, const whole_number& max_entries,
        const event<const whole_number&>& better_tree)
        : m_network(network), m_max_entries(max_entries), m_better_tree(better_tree)
    {
        if (max_entries == whole_number())
            return;
        m_cap = max_entries.log2() + rounding;
        whole_number entries;
        if (max_entries < assign_product(entries, network.output, network.sizes))
            BOOST_THROW_EXCEPTION(std::invalid_argument("The output has " + entries.brief()
                + " entries, which is above the cap of " + max_entries.brief()
                + ". Slicing cannot make the output smaller."));
    }

    /// The most that a tensor may weigh.
    double cap() const { return m_cap; }
    const costed_plan& plan() const { return m_plan; }
    const rough_cost& cost() const { return m_cost; }

    costed_plan release()
    {
        if (m_plan.operations < m_reported)
            m_better_tree(m_plan.operations);
        return std::move(m_plan);
    }

    /// Slices `plan` further if it must, and keeps it if it is better.
    void offer(sliced_tree plan, work_meter& meter)
    {
        costed_plan costed = with_exact_cost(m_network, std::move(plan));
        // The first cap lets through a tensor of exactly the limit, and so perhaps one just above.
        for (const double cap : {m_cap, m_cap - 2 * rounding})
            if (!fits(costed))
            {
                slice_set<> slices(m_network, costed, cap, meter);
                slices.fit({});
                costed = with_exact_cost(m_network, {std::move(costed.tree), slices.sliced()});
            }
        BOOST_ASSERT(fits(costed));
        const rough_cost cost{costed.operations.log2(), costed.largest_tensor.log2()};
        const bool is_first = m_cost.operations == endless_weight;
        if (!is_first && (m_reported < costed.operations || cost.score() >= m_cost.score()))
            return;
        m_plan = std::move(costed);
        m_cost = cost;
        // Reports only fall. Holding back small gains leaves room to trade them for smaller
        // tensors.
        if (is_first || cost.operations < m_reported.log2() - 0.125)
            m_better_tree(m_reported = m_plan.operations);
    }

private:
    /// More than the error of a sum of weights.
    static constexpr double rounding = 1e-7;

    bool fits(const costed_plan& plan) const
    {
        return m_cap == endless_weight
            || (plan.largest_tensor <= m_max_entries && plan.largest_input <= m_max_entries);
    }

    const tensor_network& m_network;
    const whole_number& m_max_entries;
    const event<const whole_number&>& m_better_tree;
    double m_cap = endless_weight;
    costed_plan m_plan;
    rough_cost m_cost{endless_weight, 0};
    whole_number m_reported;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_BEST_PLAN_HPP
