// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TREE_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TREE_SEARCH_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/attempt_runner.hpp>
#include <boost/graph/chordal/detail/search/block_pool.hpp>
#include <boost/graph/chordal/detail/search/method_mix.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/search/openings.hpp>
#include <boost/graph/chordal/detail/search/round_planner.hpp>
#include <boost/graph/chordal/detail/search/search_budget.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_within_order.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Holds the best minimal triangulation found, and looks for a better one when it is run.
///
/// It opens with orders of the whole graph, and then works in rounds. The calling thread plans
/// attempts on the pool's best tree; any threads carry them out; and their pieces go into the pool
/// in the order of the plan. Plans go by counted work, so without a time limit the result does not
/// depend on the threads.
template <class = void>
class tree_search
{
public:
    /// `start` is the clique tree of a minimal triangulation of `graph`. The graph and the
    /// objective must outlive this.
    tree_search(const compact_graph& graph, const search_objective& objective, bag_forest start,
        std::uint64_t seed)
        : m_graph(graph), m_objective(objective), m_sizes(estimates_for(graph, start)),
          m_best(std::move(start)), m_cost(objective.cost(graph, m_best)),
          m_all_settled(
              m_sizes.fill == 0 || (m_sizes.largest_bag == 3 && objective.triangles_are_best())),
          m_seed(seed), m_random(seed), m_mix(m_sizes.largest_bag),
          m_budget(default_search_work(graph, m_sizes))
    {
    }

    /// Fired by `run`, on its own thread, with each cost that is less than all before.
    event<const whole_number&> better_tree;
    /// Fired after each round, with how much of the run is over, from 0 to 1.
    event<double> round_over;

    const bag_forest& best() const { return m_best; }
    bag_forest release() { return std::move(m_best); }
    const whole_number& cost() const { return m_cost; }
    /// The work of an effort of 1.
    double unit_work() const { return m_budget.unit(); }

    /// The search ends when it has a tree of this cost or less.
    void stop_at(std::uint64_t cost) { m_enough = (std::max)(m_enough, whole_number(cost)); }
    /// Whether the tree is proved best, or is good enough for `stop_at`.
    bool finished() const { return m_all_settled || m_cost <= m_enough; }

    /// Goes on for `effort` more, which may be infinite. `worker` is the thread that calls this;
    /// unless it is the calling worker, `team` has one thread.
    void run(double effort, const thread_team& team, stop_signal& stop,
        worker_id worker = calling_worker)
    {
        m_budget.grant(effort, team.size(), stop);
        const search_threads threads{team, stop, worker};
        while (!finished() && !stop.poll(worker) && advance(threads))
            round_over(m_budget.share_done());
    }

private:
    /// Like the steps that it calls, it returns false if what is left is too little to go on.
    bool advance(const search_threads& threads)
    {
        if (!m_has_opened)
        {
            if (!m_budget.has_default_effort() && !can_pool())
                return false;
            m_openings = openings_for(m_sizes, m_budget, m_objective);
            m_has_opened = true;
        }
        if (!m_openings.empty())
            return run_openings(threads);
        if (!m_pool || !m_unpooled.empty())
            return pool_trees(threads);
        return m_budget.left() > 0 && run_round(threads);
    }

    /// What it takes to put the best tree together, and to get ready to pick its regions.
    work_count upkeep() const
    {
        return 3000 + 100 * m_sizes.vertices + 4 * m_sizes.members
            + (m_pool ? 25 * m_pool->choice_count() : 0);
    }

    bool can_pool() const
    {
        return 1.5 * static_cast<double>(m_sizes.pooling() + upkeep()) <= m_budget.left_for_one();
    }

    /// From the default effort on, only the clock keeps a plain order from being tried.
    bool add_opening(start_kind start, std::vector<attempt>& attempts)
    {
        attempt task;
        task.start = start;
        task.sizes = m_sizes;
        task.seed = is_plain(start) ? m_seed : m_random.next();
        double left = m_budget.left();
        for (const attempt& other : attempts)
            left -= static_cast<double>(other.expected_work());
        const bool is_promised = is_plain(start) && m_budget.has_default_effort();
        const auto work = static_cast<double>(task.expected_work());
        if (work > m_budget.left_in_time() || (work > left && !is_promised))
            return false;
        attempts.push_back(std::move(task));
        return true;
    }

    bool run_openings(const search_threads& threads)
    {
        std::vector<attempt> attempts;
        for (; !m_openings.empty() && attempts.size() < m_budget.lanes(); m_openings.pop_back())
            add_opening(m_openings.back(), attempts);
        return try_whole_graph(attempts, threads);
    }

    bool try_whole_graph(std::vector<attempt>& attempts, const search_threads& threads)
    {
        carry_out({m_graph, m_objective, m_tree, {}}, attempts, threads, m_copiers);
        for (attempt& task : attempts)
        {
            // Minimum fill is tried only where it is cheap, and must not take the rounds' share.
            m_budget.spend(task.start == start_kind::minimum_fill ? 0 : task.spent);
            for (tree_piece& piece : task.found)
            {
                m_unpooled.push_back(m_best);
                if (!keep_if_better(piece.forest))
                    m_unpooled.back() = std::move(piece.forest);
            }
        }
        return true;
    }

    /// A tree that is not the best may still have the best parts.
    bool pool_trees(const search_threads& threads)
    {
        if (!can_pool())
            return false;
        if (!m_pool)
            m_anchors = choose_anchors(m_best);
        const tree_piece best = whole_piece(m_best, m_anchors);
        if (threads.stop.poll(threads.caller))
            return false;
        if (m_pool)
            m_pool->add(best);
        else
            m_pool = std::make_unique<block_pool<>>(m_objective, best);
        m_budget.spend(m_sizes.pooling());
        for (bag_forest& forest : std::exchange(m_unpooled, {}))
        {
            if (12 * static_cast<double>(m_sizes.pooling()) > m_budget.left_for_one()
                || threads.stop.poll(threads.caller))
                break;
            m_pool->add(whole_piece(std::move(forest), m_anchors));
            m_budget.spend(m_sizes.pooling());
        }
        choose_tree();
        return true;
    }

    bool run_round(const search_threads& threads)
    {
        const search_state state{m_graph, m_objective, m_tree, m_anchors};
        const double done_before = m_budget.done();
        round_planner<> planner(state, *m_pool, m_mix, m_random, m_choices_seen,
            work_meter(threads.stop, threads.caller));
        m_choices_seen = to_id(m_pool->choice_count());
        m_all_settled = planner.all_settled();
        needs_bag(planner.needed_bag());
        if (finished())
            return false;
        std::vector<attempt> attempts = planner.plan(m_budget.next_round(upkeep()));
        m_budget.spend(planner.own_work());
        needs_bag(planner.needed_bag());
        if (attempts.empty() && planner.ran_out())
        {
            // Where the bags are too large for any torso, the whole graph can still be dissected.
            m_mix.forget_sizes();
            return add_opening(start_kind::dissection, attempts)
                && try_whole_graph(attempts, threads);
        }

        carry_out(state, attempts, threads, m_copiers);
        // After a stop, or just before one, only a short merge is worth the wait.
        constexpr work_count short_wait = 30000000;
        if (upkeep() > short_wait
            && !work_meter(threads.stop, threads.caller).has_time_for(upkeep() / 2))
            return false;
        for (const attempt& task : attempts)
            merge(task);
        choose_tree();
        const double kept = done_before / m_budget.done();
        m_mix.update(kept * kept);
        consult_bound(threads);
        return true;
    }

    void merge(const attempt& task)
    {
        double gain = 0;
        for (const tree_piece& piece : task.found)
            gain += m_pool->add(piece);
        if (task.start == start_kind::optimum && task.region.is_part && !task.found.empty())
        {
            for (const choice_id c : m_pool->added())
                m_pool->settle(c);
            for (const bag_id b : task.region.bags)
                m_pool->settle(m_tree.choices[b]);
            needs_bag(largest_bag_size(task.found.back().forest));
        }
        m_budget.spend(task.spent);
        m_mix.charge(
            task.arm, static_cast<double>(task.spent) - static_cast<double>(task.expected_work()));
        m_mix.reward(task.arm, gain);
    }

    void needs_bag(vertex_id size) { stop_at(m_objective.bound_from_bag(size)); }

    bool keep_if_better(const bag_forest& forest)
    {
        whole_number cost = m_objective.cost(m_graph, forest);
        if (m_cost <= cost)
            return false;
        m_best = forest;
        m_cost = std::move(cost);
        m_sizes = estimates_for(m_graph, m_best);
        better_tree(m_cost);
        return true;
    }

    void choose_tree()
    {
        m_tree = m_pool->best_tree();
        m_budget.spend(upkeep());
        m_sizes = estimates_for(m_graph, m_tree.forest);
        if (is_pool_full())
            empty_pool();
        keep_if_better(m_tree.forest);
    }

    bool is_pool_full() const
    {
        return m_pool->choice_count() > 3 * std::size_t{m_tree.forest.size()} + 40000
            || m_pool->member_count() > 4 * m_sizes.members + 4000000;
    }

    /// Keeps the best tree alone, and which of its bags are settled.
    void empty_pool()
    {
        m_pool.reset();
        m_pool = std::make_unique<block_pool<>>(
            m_objective, tree_piece{std::move(m_tree.forest), {}, {}});
        m_choices_seen = 0;
        m_budget.spend(m_sizes.pooling() + upkeep());
        for (bag_id b = 0; b < m_tree.shares.size(); ++b)
            if (m_tree.shares[b] == 0)
                m_pool->settle(m_pool->added()[b]);
        m_tree = m_pool->best_tree();
    }

    /// Asks for the lower bound once, when it is cheap beside the work done.
    void consult_bound(const search_threads& threads)
    {
        const auto work = static_cast<double>(m_sizes.width_bound());
        if (m_has_bound || finished() || 4 * work > m_budget.done()
            || 2 * work > m_budget.left_for_one())
            return;
        work_meter meter(threads.stop, threads.caller);
        m_has_bound = true;
        stop_at(m_objective.lower_bound(m_graph, event_sink(meter)));
        m_budget.spend(meter.spent());
    }

    const compact_graph& m_graph;
    const search_objective& m_objective;
    /// Of the graph and the pool's best tree.
    work_estimates m_sizes;
    bag_forest m_best;
    whole_number m_cost;
    whole_number m_enough;
    bool m_all_settled;
    bool m_has_bound = false;

    std::uint64_t m_seed;
    random_source m_random;
    method_mix<> m_mix;
    search_budget<> m_budget;
    record_vector<start_kind> m_openings;
    bool m_has_opened = false;
    /// The whole trees, other than the best, that the pool has not seen.
    std::vector<bag_forest> m_unpooled;

    std::vector<vertex_id> m_anchors;
    std::unique_ptr<block_pool<>> m_pool;
    /// The pool's best tree.
    pooled_tree m_tree;
    choice_id m_choices_seen = 0;
    std::vector<subgraph_copier<>> m_copiers;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TREE_SEARCH_HPP
