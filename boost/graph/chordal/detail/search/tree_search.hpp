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
#include <boost/graph/chordal/detail/search/attempt.hpp>
#include <boost/graph/chordal/detail/search/block_pool.hpp>
#include <boost/graph/chordal/detail/search/method_mix.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/search/round_planner.hpp>
#include <boost/graph/chordal/detail/search/search_budget.hpp>
#include <boost/graph/chordal/detail/search/stall_watch.hpp>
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

/// The clique tree of a minimal triangulation inside the one that any decomposition spans.
template <class = void>
bag_forest minimal_forest_within(const compact_graph& graph, const bag_forest& forest)
{
    const std::vector<vertex_id> order =
        elimination_order(forest, shape_of(forest.parents).postorder);
    return minimal_forest_in_order(graph, order, count_elimination(graph, order), event_sink());
}

/// Holds the best minimal triangulation found, and looks for a better one when it is run.
///
/// It works in rounds. The calling thread plans attempts on the pool's best tree; any threads carry
/// them out; and their pieces go into the pool in the order of the plan. Plans go by counted work,
/// so without a time limit the result does not depend on the threads.
template <class = void>
class tree_search
{
public:
    /// `start` is the clique tree of a minimal triangulation of `graph`. The graph and the
    /// objective must outlive this.
    tree_search(const compact_graph& graph, const search_objective& objective, bag_forest start,
        std::uint64_t seed, const search_parts& parts = search_parts())
        : m_graph(graph), m_objective(objective), m_parts(parts),
          m_sizes(estimates_for(graph, start)), m_best(std::move(start)),
          m_cost(objective.cost(graph, m_best)), m_all_settled(m_sizes.fill == 0), m_random(seed),
          m_mix(m_sizes.largest_bag, parts), m_budget(m_sizes.default_search()),
          m_stall(objective.least_gain(), 5 * m_budget.unit())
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
        const run_call call{team, stop, worker};
        while (!finished() && m_budget.left() > 0 && !stop.poll(worker)
            && (m_pool ? run_round(call) : open_pool(call)))
            round_over(m_budget.share_done());
    }

private:
    struct run_call
    {
        const thread_team& team;
        stop_signal& stop;
        worker_id worker;
    };

    /// What it takes to put the best tree together, and to get ready to pick its regions.
    work_count upkeep() const
    {
        return 3000 + 100 * m_sizes.vertices + 4 * m_sizes.members
            + (m_pool ? 25 * m_pool->choice_count() : 0);
    }

    /// Like `run_round`, it returns false if what is left is too little to go on.
    bool open_pool(const run_call& call)
    {
        const work_count work = m_sizes.pooling() + upkeep();
        if (3 * static_cast<double>(work) > m_budget.left_for_one())
            return false;
        m_openings = m_budget.openings(m_sizes);
        m_anchors = choose_anchors(m_best);
        const tree_piece start = whole_piece(m_best, m_anchors);
        if (call.stop.poll(call.worker))
            return false;
        start_pool(start);
        m_tree = m_pool->best_tree();
        return true;
    }

    bool run_round(const run_call& call)
    {
        const bool starts_afresh = m_stall.has_stalled(m_budget.done(), m_budget.left_for_all());
        if (starts_afresh)
            leave_tree();
        const search_state state{m_graph, m_objective, m_tree, m_anchors};
        const double done_before = m_budget.done();
        const round_limits limits = m_budget.next_round(upkeep());
        std::vector<attempt> attempts = opening_attempts(limits);
        if (attempts.empty() && !plan_regions(state, limits, call, attempts))
            return false;
        carry_out(state, attempts, call.team, call.stop, call.worker, m_places);
        // After a stop, or just before one, only a short merge is worth the wait.
        constexpr work_count short_wait = 30000000;
        const work_count wait = upkeep()
            + (attempts.empty() || !attempts.front().region.bags.empty() ? 0 : m_sizes.pooling());
        if (wait > short_wait && !work_meter(call.stop, call.worker).has_time_for(wait / 2))
            return false;
        if (starts_afresh && !attempts.empty() && attempts[0].region.bags.empty()
            && !attempts[0].found.empty())
            start_pool(attempts[0].found[0]);
        for (const attempt& task : attempts)
            merge(task);
        choose_tree();
        const double kept = done_before / m_budget.done();
        m_mix.update(kept * kept);
        consult_bound(call);
        return true;
    }

    /// Crosses a stalled tree with the best one, and asks for a dissection to take its place.
    void leave_tree()
    {
        m_pool->add(whole_piece(m_best, m_anchors));
        m_budget.spend(m_sizes.pooling());
        choose_tree();
        m_openings.push_back(start_kind::dissection);
        m_stall.start_afresh(m_budget.done());
    }

    void start_pool(const tree_piece& start)
    {
        m_pool.reset();
        m_pool = std::make_unique<block_pool<>>(m_objective, start);
        m_choices_seen = 0;
        m_budget.spend(m_sizes.pooling() + upkeep());
    }

    /// Orders of the whole graph, which need no torso.
    std::vector<attempt> opening_attempts(const round_limits& limits)
    {
        std::vector<attempt> attempts;
        double left = m_budget.left();
        for (; !m_openings.empty() && attempts.size() < m_budget.lanes(); m_openings.pop_back())
        {
            attempt task;
            task.method.start = m_openings.back();
            task.sizes = m_sizes;
            task.random = random_source{m_random.next()};
            task.is_varied = m_has_dissected;
            const work_count work = task.expected_work();
            if (work > limits.longest_attempt || static_cast<double>(work) > left)
                continue;
            left -= static_cast<double>(work);
            m_has_dissected = m_has_dissected || task.method.start == start_kind::dissection;
            attempts.push_back(std::move(task));
        }
        return attempts;
    }

    bool plan_regions(const search_state& state, const round_limits& limits, const run_call& call,
        std::vector<attempt>& attempts)
    {
        round_planner<> planner(
            state, *m_pool, m_mix, m_random, m_choices_seen, work_meter(call.stop, call.worker));
        m_choices_seen = to_id(m_pool->choice_count());
        m_all_settled = planner.all_settled();
        needs_bag(planner.needed_bag());
        if (finished())
            return false;
        attempts = planner.plan(limits);
        m_budget.spend(planner.own_work());
        needs_bag(planner.needed_bag());
        if (!attempts.empty() || !planner.ran_out())
            return true;
        // Where the bags are too large for any torso, the whole graph can still be dissected.
        m_openings.push_back(start_kind::dissection);
        attempts = opening_attempts(limits);
        if (!attempts.empty())
            m_mix.forget_sizes();
        return !attempts.empty();
    }

    void merge(const attempt& task)
    {
        double gain = 0;
        for (const tree_piece& piece : task.found)
            if (m_parts.pooling || &piece == &task.found.back())
                gain += m_pool->add(piece);
        if (task.method.start == start_kind::optimum && task.region.is_part && !task.found.empty())
        {
            for (const choice_id c : m_pool->added())
                m_pool->settle(c);
            for (const bag_id b : task.region.bags)
                m_pool->settle(m_tree.choices[b]);
            needs_bag(largest_bag_size(task.found.back().forest));
            m_stall.note_progress(m_budget.done());
        }
        m_budget.spend(task.spent);
        m_stall.note_gain(gain, m_budget.done());
        if (task.arm == none)
            return;
        m_mix.charge(
            task.arm, static_cast<double>(task.spent) - static_cast<double>(task.expected_work()));
        m_mix.reward(task.arm, gain);
    }

    void needs_bag(vertex_id size) { stop_at(m_objective.bound_from_bag(size)); }

    void choose_tree()
    {
        m_tree = m_pool->best_tree();
        m_budget.spend(upkeep());
        m_sizes = estimates_for(m_graph, m_tree.forest);
        if (!m_parts.pooling || is_pool_full())
            empty_pool();
        const whole_number cost = m_objective.cost(m_graph, m_tree.forest);
        if (cost < m_cost)
        {
            m_best = m_tree.forest;
            m_cost = cost;
            better_tree(m_cost);
        }
    }

    bool is_pool_full() const
    {
        return m_pool->choice_count() > 3 * std::size_t{m_tree.forest.size()} + 40000
            || m_pool->member_count() > 4 * m_sizes.members + 4000000;
    }

    /// Keeps the best tree alone, and which of its bags are settled.
    void empty_pool()
    {
        start_pool({std::move(m_tree.forest), {}, {}});
        for (bag_id b = 0; b < m_tree.shares.size(); ++b)
            if (m_tree.shares[b] == 0)
                m_pool->settle(m_pool->added()[b]);
        m_tree = m_pool->best_tree();
    }

    /// Asks for the lower bound once, when it is cheap beside the work done.
    void consult_bound(const run_call& call)
    {
        const auto work = static_cast<double>(m_sizes.width_bound());
        if (m_has_bound || finished() || 4 * work > m_budget.done()
            || 2 * work > m_budget.left_for_one())
            return;
        work_meter meter(call.stop, call.worker);
        m_has_bound = true;
        stop_at(m_objective.lower_bound(m_graph, event_sink(meter)));
        m_budget.spend(meter.spent());
    }

    const compact_graph& m_graph;
    const search_objective& m_objective;
    search_parts m_parts;
    /// Of the graph and the pool's best tree.
    work_estimates m_sizes;
    bag_forest m_best;
    whole_number m_cost;
    whole_number m_enough;
    bool m_all_settled;
    bool m_has_bound = false;

    random_source m_random;
    method_mix<> m_mix;
    search_budget<> m_budget;
    stall_watch m_stall;
    record_vector<start_kind> m_openings;
    bool m_has_dissected = false;

    std::vector<vertex_id> m_anchors;
    std::unique_ptr<block_pool<>> m_pool;
    /// The pool's best tree. After a fresh start it costs more than `m_best` for a while.
    pooled_tree m_tree;
    choice_id m_choices_seen = 0;
    /// Scratch for each thread.
    std::vector<std::vector<vertex_id>> m_places;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TREE_SEARCH_HPP
