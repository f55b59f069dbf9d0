// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SCHEDULE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SCHEDULE_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_worker.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Shares the tasks of a dissection among threads, with no lock. The large parts are split round by
/// round, then each small one is ordered whole by one thread, and the rounds are ended backwards.
template <class = void>
class dissection_schedule
{
public:
    /// `meter` is told how many vertices of the job have a place.
    dissection_schedule(const dissection_job& job, const thread_team& team, progress_meter& meter)
        : m_job(job), m_team(team), m_meter(meter), m_workers(team.size())
    {
        // The calling thread goes on asking the visitor while it waits for the others.
        m_failure.ask(
            [this]
            {
                hurry_if_thrown([this] { m_job.hurry.poll(calling_worker); });
                return false;
            });
    }

    /// Returns the same tasks, ended.
    std::vector<dissection_task> run(std::vector<dissection_task> tasks)
    {
        m_tasks = std::move(tasks);
        const std::size_t outermost_count = m_tasks.size();
        // Below this size a part is not worth starting a thread for.
        constexpr vertex_id least_grain = 1024;
        const vertex_id count = m_job.graph.vertex_count();
        const vertex_id grain =
            m_team.size() == 1 ? count : (std::max)(count / (8 * m_team.size()), least_grain);
        std::vector<std::vector<std::uint32_t>> rounds;
        std::vector<std::uint32_t> lesser;
        for (std::size_t next = 0; next < m_tasks.size();)
        {
            rounds.emplace_back();
            for (; next < m_tasks.size(); ++next)
                (size_of(next) > grain ? rounds.back() : lesser).push_back(to_id(next));
            split_each(rounds.back());
        }
        for_each(lesser,
            [this](std::size_t, std::uint32_t task, worker_id worker)
            { order_whole(m_tasks[task], worker); });
        for (; !rounds.empty(); rounds.pop_back())
        {
            for_each(rounds.back(),
                [this](std::size_t, std::uint32_t task, worker_id worker)
                { ascend(m_tasks, task, worker); });
        }
        m_tasks.resize(outermost_count);
        return std::move(m_tasks);
    }

private:
    vertex_id size_of(std::size_t task) const { return m_tasks[task].part.graph.vertex_count(); }

    dissection_worker<>& worker_for(worker_id worker)
    {
        if (!m_workers[worker])
            m_workers[worker] = std::make_unique<dissection_worker<>>(m_job, worker);
        return *m_workers[worker];
    }

    /// Cuts short the other threads' steps if `action` throws.
    template <class Action>
    void hurry_if_thrown(Action action) const
    {
        BOOST_TRY
        {
            action();
        }
        BOOST_CATCH(...)
        {
            m_job.hurry.raise();
            BOOST_RETHROW
        }
        BOOST_CATCH_END
    }

    /// Calls `step(i, tasks[i], worker)` for each task, after putting the largest first.
    template <class Step>
    void for_each(std::vector<std::uint32_t>& tasks, Step step)
    {
        std::sort(tasks.begin(), tasks.end(),
            [this](std::uint32_t a, std::uint32_t b) { return size_of(a) > size_of(b); });
        m_team.for_each(tasks.size(), m_failure,
            [&](std::size_t i, worker_id worker)
            { this->hurry_if_thrown([&] { step(i, tasks[i], worker); }); });
    }

    static void append(
        std::vector<dissection_task>& tasks, std::vector<dissection_task> inner, std::size_t outer)
    {
        tasks[outer].first_inner = tasks.size();
        tasks[outer].inner_count = inner.size();
        for (dissection_task& task : inner)
            tasks.push_back(std::move(task));
    }

    void split_each(std::vector<std::uint32_t>& tasks)
    {
        std::vector<std::vector<dissection_task>> inner(tasks.size());
        for_each(tasks,
            [&](std::size_t i, std::uint32_t task, worker_id worker)
            { inner[i] = descend(m_tasks[task], worker); });
        for (std::size_t i = 0; i < tasks.size(); ++i)
            append(m_tasks, std::move(inner[i]), tasks[i]);
    }

    /// The inner tasks have ended. They are added in one order, whichever ended first.
    void ascend(std::vector<dissection_task>& tasks, std::size_t outer, worker_id worker)
    {
        dissection_task& task = tasks[outer];
        for (std::size_t i = 0; i < task.inner_count; ++i)
            task.tree.adopt(std::move(tasks[task.first_inner + i].tree));
        worker_for(worker).ascend(task);
    }

    std::vector<dissection_task> descend(dissection_task& task, worker_id worker)
    {
        std::vector<dissection_task> inner = worker_for(worker).descend(task);
        std::size_t placed = task.part.graph.vertex_count();
        for (const dissection_task& each : inner)
            placed -= each.part.graph.vertex_count();
        placed += m_placed.fetch_add(placed, std::memory_order_relaxed);
        if (worker == calling_worker && placed < m_job.graph.vertex_count())
            m_meter.reach(placed);
        return inner;
    }

    /// Depth first, so that few parts are in memory at once.
    void order_whole(dissection_task& task, worker_id worker)
    {
        std::vector<dissection_task> tasks;
        tasks.push_back(std::move(task));
        for (std::vector<std::size_t> waiting(1, 0); !waiting.empty() && !m_failure.raised();)
        {
            const std::size_t top = waiting.back();
            if (tasks[top].inner_count == 0)
            {
                append(tasks, descend(tasks[top], worker), top);
                for (std::size_t i = tasks[top].first_inner; i < tasks.size(); ++i)
                    waiting.push_back(i);
            }
            if (waiting.back() != top)
                continue;
            ascend(tasks, top, worker);
            tasks.resize(tasks[top].first_inner);
            waiting.pop_back();
        }
        task = std::move(tasks.front());
    }

    const dissection_job& m_job;
    const thread_team& m_team;
    progress_meter& m_meter;
    std::vector<std::unique_ptr<dissection_worker<>>> m_workers;
    /// The tasks of the rounds, and the small ones split from them. It grows only between rounds.
    std::vector<dissection_task> m_tasks;
    std::atomic<std::size_t> m_placed{0};

    /// Raised only when a thread has thrown.
    stop_signal m_failure;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SCHEDULE_HPP
