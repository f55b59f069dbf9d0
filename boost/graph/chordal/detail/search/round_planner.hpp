// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ROUND_PLANNER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ROUND_PLANNER_HPP

#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/search/attempt.hpp>
#include <boost/graph/chordal/detail/search/block_pool.hpp>
#include <boost/graph/chordal/detail/search/method_mix.hpp>
#include <boost/graph/chordal/detail/search/region_torso.hpp>
#include <boost/graph/chordal/detail/search/regions.hpp>
#include <boost/graph/chordal/detail/search/search_budget.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Chooses the attempts of a round, on the calling thread.
template <class = void>
class round_planner
{
public:
    /// The choices before `first_new_choice` were in the pool when it was last looked over.
    round_planner(const search_state& state, block_pool<>& pool, method_mix<>& mix,
        random_source& random, choice_id first_new_choice, work_meter meter)
        : m_state(state), m_meter(meter), m_pool(pool), m_mix(mix), m_random(random),
          m_picker(state.graph, state.tree, state.objective.safe_missing_edges(), m_meter)
    {
        const pooled_tree& tree = state.tree;
        for (bag_id b = 0; b < tree.forest.size(); ++b)
        {
            const bool is_alone = tree.shares[b] != 0 && tree.choices[b] >= first_new_choice
                && m_picker.stands_alone(b);
            if (is_alone)
                settle(b);
            m_picker.add_share(is_alone ? 0 : tree.shares[b]);
        }
    }

    bool all_settled() const { return m_picker.all_settled(); }
    work_count own_work() const { return m_meter.spent(); }
    /// The largest bag of those parts that need no attempt to be known as best.
    vertex_id needed_bag() const { return m_needed_bag; }
    /// Whether the plan ended because every arm needs more work than is left, or too much memory.
    bool ran_out() const { return m_ran_out; }

    std::vector<attempt> plan(const round_limits& limits)
    {
        std::vector<attempt> attempts;
        for (work_count planned = 0; planned + own_work() < limits.total && !m_meter.poll();)
        {
            attempt task;
            task.arm = m_mix.choose(limits.longest_attempt);
            m_ran_out = task.arm == none;
            if (m_ran_out)
                break;
            const std::uint32_t arm = task.arm;
            const work_count before = own_work();
            const bool is_wanted = prepare(task, limits);
            m_mix.charge(arm, static_cast<double>(own_work() - before));
            if (!is_wanted)
                continue;
            const work_count work = task.region.most_torso_edges > most_torso_edges(m_state.graph)
                ? limits.longest_attempt + 1
                : task.expected_work();
            const bool is_dearer = work > 2 * m_mix.expect(arm, work);
            // An arm that turns out dear waits until its share has grown to pay for it.
            if (work > limits.longest_attempt
                || (is_dearer && m_mix.choose(limits.longest_attempt) != arm))
                continue;
            m_mix.charge(arm, static_cast<double>(work));
            m_picker.take(task.region);
            planned += work;
            attempts.push_back(std::move(task));
        }
        return attempts;
    }

private:
    void settle(bag_id b)
    {
        m_pool.settle(m_state.tree.choices[b]);
        m_needed_bag = (std::max)(m_needed_bag, to_id(m_state.tree.forest.bag(b).size()));
    }

    /// Returns false if there is nothing to gain in the region that it picked.
    bool prepare(attempt& task, const round_limits& limits)
    {
        const search_arm& arm = m_mix[task.arm];
        const bag_id seed = m_picker.pick_seed(m_random);
        const double size = static_cast<double>(m_state.tree.forest.bag(seed).size())
            * random_scale(arm.least_growth, arm.most_growth, m_random);
        task.region = m_picker.grow(
            seed, static_cast<std::size_t>((std::min)(size, 4e9)), m_random.fraction(), m_random);
        const tree_region& region = task.region;
        if (region.is_part && is_plainly_best(region))
        {
            for (const bag_id b : region.bags)
                settle(b);
            m_picker.take(region);
            return false;
        }
        if (region.bags.size() == 1)
        {
            m_picker.take(region);
            return false;
        }

        const bool is_tiny =
            region.vertex_count <= (region.is_part ? small_optimum<>::vertex_limit : 8);
        task.start = is_tiny ? start_kind::optimum : arm.start;
        task.moves = is_tiny ? move_kind::nothing : arm.moves;
        // How many of the region's edges are fill is not known until its torso is built.
        task.sizes = {region.vertex_count, region.most_torso_edges / 2, region.member_count,
            region.edge_count / 2, region.largest_bag};
        const double sweeps = random_scale(arm.least_sweeps, arm.most_sweeps, m_random);
        const work_count sweep = task.sizes.sweep();
        task.anneal_work = (std::max)(
            (std::min)(static_cast<work_count>(sweeps) * sweep, limits.longest_annealing),
            10 * sweep + 2 * task.sizes.tree_from_order());
        task.seed = m_random.next();
        return true;
    }

    /// A part that is not complete has a cycle and no cut vertex.
    bool is_plainly_best(const tree_region& part) const
    {
        return part.bags.size() == 1
            || (part.largest_bag == 3 && m_state.objective.triangles_are_best());
    }

    const search_state& m_state;
    work_meter m_meter;
    block_pool<>& m_pool;
    method_mix<>& m_mix;
    random_source& m_random;
    region_picker<> m_picker;
    vertex_id m_needed_bag = 0;
    bool m_ran_out = false;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ROUND_PLANNER_HPP
