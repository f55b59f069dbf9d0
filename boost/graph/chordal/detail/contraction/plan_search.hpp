// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_SEARCH_HPP

#include <boost/graph/chordal/detail/contraction/best_plan.hpp>
#include <boost/graph/chordal/detail/contraction/simplified_network.hpp>
#include <boost/graph/chordal/detail/contraction/starting_trees.hpp>
#include <boost/graph/chordal/detail/contraction/tree_annealer.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/search_budget.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The work of an effort of 1. It grows with the network, but not far beyond the time that the
/// contraction itself would take.
inline double unit_of_effort(double tensors, double operations_weight)
{
    const double least = (std::min)(1e4 * tensors * tensors, 3e7);
    const double most = (std::max)((std::min)(4e4 * tensors * tensors, 4e8), 1.5e4 * tensors);
    return 3e3 * tensors + (std::min)((std::max)(std::exp2(operations_weight) / 4, least), most);
}

/// Improves a plan by races. Annealing seldom changes the overall shape of a tree, so a race starts
/// with many trees, anneals each, and drops the worse half after each of its equal stages.
///
/// All goes by counted work, and each runner has its own random numbers, so without a time limit
/// the result does not depend on the threads.
template <class = void>
class plan_search
{
public:
    /// `best` has a plan for `full` already.
    plan_search(const tensor_network& full, best_plan<>& best, const triangulation_limits& limits,
        stop_signal& stop, const event_sink& events)
        : m_full(full), m_best(best), m_team(limits_access::team(limits)), m_stop(stop),
          m_meter(stop, calling_worker), m_events(events.progress_only()),
          m_track(simplified_track()), m_random(limits.seed()),
          m_budget(unit_of_effort(full.tensor_count(), best.cost().operations)),
          m_progress(events, "improving", progress_steps)
    {
        const double effort = effort_of(limits);
        m_budget.grant(effort, m_team.size(), stop);
        m_finalists = std::isinf(effort) ? m_budget.lanes() : (m_budget.lanes() + 1) / 2;
    }

    /// A short race comes first, so that a long run has a good plan early.
    void run()
    {
        constexpr double longest_race = 1e11;
        for (double length = m_budget.unit();
             m_budget.left() > m_budget.done() / 32 && !m_meter.poll();
             length = (std::min)(32 * m_budget.done(), longest_race * m_finalists))
            race(length);
        m_progress.reach(progress_steps);
    }

private:
    enum class origin
    {
        search,
        sweep,
        /// It has its tree.
        given
    };

    /// The network on which the races are run.
    struct track
    {
        track(const tensor_network& full, double dearest_absorption, const event_sink& events)
            : simplified(full, dearest_absorption), starts(simplified.network(), events)
        {
        }

        simplified_network<> simplified;
        starting_trees<> starts;
    };

    struct runner
    {
        origin start;
        random_source random;
        /// Where its annealing stands, and the best plan that it has met.
        sliced_tree current{};
        rated_tree best{};
        /// Of its last lap: the work, and a plan for the full network if it may be the best of all.
        work_count spent = 0;
        sliced_tree record{};
    };

    static constexpr std::size_t progress_steps = 1000;

    /// The weight of the operations in one slice of the best plan.
    double slice_cost() const { return m_best.cost().operations - m_best.plan().slices.log2(); }

    /// Absorptions are final, so they must cost a small share of the plan. They are judged against
    /// the plan in hand, and chosen again when that has become much cheaper.
    bool absorbs_too_much(const track& chosen) const
    {
        return chosen.simplified.cost() > slice_cost() - 5;
    }

    std::unique_ptr<track> simplified_track()
    {
        for (;;)
        {
            const double dearest = slice_cost() - std::log2(m_full.tensor_count()) - 8;
            auto made =
                std::make_unique<track>(m_full, (std::min)(dearest, m_best.cap()), m_events);
            const tensor_id count = made->simplified.network().tensor_count();
            if (count < m_full.tensor_count())
            {
                const sliced_tree plan{made->starts.from_minimum_degree(m_meter), {}};
                if (plan.tree.size() + 1 == count)
                    m_best.offer(made->simplified.expanded(plan), m_meter);
            }
            if (!absorbs_too_much(*made))
                return made;
        }
    }

    const tensor_network& network() const { return m_track->simplified.network(); }
    /// Less work than this tells little about a tree.
    double shortest_lap() const { return 2e4 * network().tensor_count(); }

    void race(double length)
    {
        const double start = m_budget.done();
        const auto left = [&]
        {
            // A race that would leave too little for another takes the rest.
            const double done = m_budget.done() - start;
            const double all = m_budget.left_for_all();
            return done + all < 2 * length ? all : (std::max)(length - done, 0.0);
        };
        const unsigned most_stages = 7;
        unsigned stages = start == 0 ? 2 : 1;
        while (stages < most_stages
            && (m_finalists << stages) * (stages + 1) * 2 * shortest_lap() <= left())
            ++stages;
        enter_runners(stages);
        // The first stage also makes the trees, which takes as long as annealing them.
        for (bool is_first = true; stages != 0 && !m_meter.poll(); --stages, is_first = false)
        {
            const double share = is_first ? (std::min)(1.4 / stages, 1.0) : 1.0 / stages;
            const double each = share * left() / static_cast<double>(m_runners.size());
            const bool makes_trees = is_first && stages > 1;
            run_stage(makes_trees ? each / 2 : each);
            drop_worse_half();
            if (absorbs_too_much(*m_track) && !m_meter.poll())
            {
                m_track = simplified_track();
                return;
            }
        }
    }

    /// Without a stage in which to catch up, a new tree would stand no chance.
    void enter_runners(unsigned stages)
    {
        m_runners.clear();
        for (std::size_t k = 0; k < m_finalists << (stages - 1); ++k)
        {
            // The first plan is seldom worth a place in a small race.
            const bool goes_on = stages == 1 || k == (m_budget.done() == 0 ? 2U : 1U);
            m_runners.push_back({goes_on ? origin::given
                    : k % 2 == 0         ? origin::search
                                         : origin::sweep,
                random_source{m_random.next()}});
            if (goes_on)
                m_runners.back().current = m_track->simplified.restricted(m_best.plan());
        }
    }

    /// Anneals each runner for `work`, in laps that are the longer the more there is.
    void run_stage(double work)
    {
        const auto laps = static_cast<unsigned>(
            (std::min)((std::max)(std::sqrt(work / shortest_lap()), 1.0), 64.0));
        for (unsigned lap = 0; lap < laps && !m_meter.poll(); ++lap)
        {
            m_team.for_each(m_runners.size(), m_stop,
                [&](std::size_t k, worker_id worker)
                {
                    runner& r = m_runners[k];
                    work_meter meter(m_stop, worker);
                    const bool is_new = r.start != origin::given;
                    if (!is_new || this->make_tree(r, 2 * work, worker, meter))
                        this->run_lap(r, is_new, static_cast<work_count>(work / laps), meter);
                    r.spent = meter.spent();
                });
            for (runner& r : m_runners)
            {
                m_budget.spend(std::exchange(r.spent, 0U));
                if (!r.record.tree.empty())
                    m_best.offer(std::exchange(r.record, {}), m_meter);
            }
            m_progress.reach(
                static_cast<std::size_t>(m_budget.share_done() * (progress_steps - 1)));
        }
    }

    /// Returns false if the search stops.
    bool make_tree(runner& r, double work, worker_id worker, work_meter& meter) const
    {
        r.current.tree = std::exchange(r.start, origin::given) == origin::search
            ? m_track->starts.from_search(work, r.random, m_stop, worker, meter)
            : m_track->starts.from_sweep(work, r.random, meter);
        return r.current.tree.size() + 1 == network().tensor_count();
    }

    void run_lap(runner& r, bool is_new, work_count work, work_meter& meter) const
    {
        // Random graphs are best melted first, which ruins a lattice.
        const double temperature =
            is_new && r.random.below(4) == 0 ? 3 : random_scale(0.75, 1.2, r.random);
        rated_tree found = tree_annealer<>(network(), m_best.cap(), r.random, meter)
                               .cycle(r.current, temperature, work);
        if (found.cost.score() > r.best.cost.score() + 1)
            r.current = r.best.plan;
        if (!found.beats(r.best))
            return;
        r.best = std::move(found);
        if (weight_of_sum(r.best.cost.score(), m_track->simplified.cost() - 1)
            >= m_best.cost().score())
            return;
        r.record = m_track->simplified.expanded(r.best.plan);
        if (m_track->simplified.cost() > r.best.cost.operations - 20 && !meter.stopped())
        {
            tree_annealer<> whole(m_full, m_best.cap(), r.random, meter);
            r.record = whole.polished(whole.fitted(std::move(r.record)), work / 16).plan;
        }
    }

    void drop_worse_half()
    {
        std::stable_sort(m_runners.begin(), m_runners.end(),
            [](const runner& a, const runner& b) { return a.best.beats(b.best); });
        m_runners.erase(m_runners.begin() + static_cast<std::ptrdiff_t>((m_runners.size() + 1) / 2),
            m_runners.end());
    }

    const tensor_network& m_full;
    best_plan<>& m_best;
    const thread_team& m_team;
    stop_signal& m_stop;
    work_meter m_meter;
    event_sink m_events;
    /// It is made from the members above.
    std::unique_ptr<track> m_track;
    random_source m_random;
    search_budget<> m_budget;
    progress_meter m_progress;
    /// The runners in the last stage of a race, which is how many threads that keeps busy.
    unsigned m_finalists;
    std::vector<runner> m_runners;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_SEARCH_HPP
