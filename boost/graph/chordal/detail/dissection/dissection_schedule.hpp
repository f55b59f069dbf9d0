// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SCHEDULE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SCHEDULE_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/chordal/detail/core/clock_and_threads.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_worker.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Shares the tasks of a dissection among threads. A thread takes the largest part that waits. If
/// that is large, it puts the inner parts back; a small one it orders whole. The thread that ends
/// the last inner task ends the outer one.
template <class = void>
class dissection_schedule
{
public:
    /// `meter` is told how many vertices of the job have a place, until all have.
    dissection_schedule(const dissection_job& job, const thread_team& team, progress_meter& meter)
        : m_job(job), m_team(team), m_meter(meter)
    {
        // The calling thread goes on asking the visitor while it waits for the others.
        m_failure.ask(
            [this]
            {
                hurry_if_thrown([this] { m_job.hurry.poll(calling_worker); });
                return false;
            });
    }

    /// Returns the trees of the tasks.
    std::vector<separator_tree<>> run(std::vector<dissection_task> tasks)
    {
        // Below this size a part is not worth a thread.
        constexpr vertex_id least_grain = 1024;
        const vertex_id count = m_job.graph.vertex_count();
        m_grain =
            m_team.size() == 1 ? count : (std::max)(count / (16 * m_team.size()), least_grain);
        node whole;
        add_inner(whole, std::move(tasks), m_waiting);
        std::make_heap(m_waiting.begin(), m_waiting.end(), is_smaller);
        m_open_count = m_waiting.size();

        dissection_worker<> caller(m_job, calling_worker);
        // While one part is nearly all the work, the threads share its loops.
        if (!m_waiting.empty() && size_of(*m_waiting.front()) > count / 4 * 3)
            process(*take(), caller, calling_worker, m_team);
        m_team.run(count / least_grain, m_failure,
            [&](worker_id worker)
            {
                this->hurry_if_thrown(
                    [&]
                    {
                        if (worker == calling_worker)
                            return this->work(caller, worker);
                        dissection_worker<> helper(m_job, worker);
                        this->work(helper, worker);
                    });
            });
        std::vector<separator_tree<>> trees;
        for (const std::unique_ptr<node>& inner : whole.inner)
            trees.push_back(std::move(inner->task.tree));
        return trees;
    }

private:
    struct node
    {
        dissection_task task;
        node* outer = nullptr;
        std::vector<std::unique_ptr<node>> inner;
        /// The inner tasks that have not ended.
        std::atomic<std::size_t> open_count{0};
    };

    /// Holds `m_is_locked`. It is held for a few steps only, and a mutex would need the thread
    /// library in a program that has no threads.
    struct unlocker
    {
        void operator()(std::atomic<bool>* is_locked) const { *is_locked = false; }
    };

    std::unique_ptr<std::atomic<bool>, unlocker> lock()
    {
        while (m_is_locked.exchange(true))
            std::this_thread::yield();
        return std::unique_ptr<std::atomic<bool>, unlocker>(&m_is_locked);
    }

    static vertex_id size_of(const node& at) { return at.task.part.graph.vertex_count(); }
    static bool is_smaller(const node* a, const node* b) { return size_of(*a) < size_of(*b); }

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

    static void add_inner(node& outer, std::vector<dissection_task> tasks, std::vector<node*>& list)
    {
        outer.open_count = tasks.size();
        for (dissection_task& task : tasks)
        {
            outer.inner.push_back(std::make_unique<node>());
            node& inner = *outer.inner.back();
            inner.task = std::move(task);
            inner.outer = &outer;
            list.push_back(&inner);
        }
    }

    /// Null if none waits.
    node* take()
    {
        const auto held = lock();
        if (m_waiting.empty())
            return nullptr;
        std::pop_heap(m_waiting.begin(), m_waiting.end(), is_smaller);
        node* const largest = m_waiting.back();
        m_waiting.pop_back();
        return largest;
    }

    void work(dissection_worker<>& steps, worker_id worker)
    {
        while (m_open_count != 0 && !m_failure.raised())
        {
            if (node* const next = take())
                process(*next, steps, worker, thread_team());
            else if (!m_failure.poll(worker))
                std::this_thread::sleep_for(std::chrono::microseconds(50));
        }
    }

    /// Depth first, so that few parts are in memory at once.
    void process(node& first, dissection_worker<>& steps, worker_id worker, const thread_team& team)
    {
        const bool is_shared = size_of(first) > m_grain;
        for (std::vector<node*> own(1, &first); !own.empty() && !m_failure.raised();)
        {
            node& at = *own.back();
            own.pop_back();
            std::vector<dissection_task> inner = steps.descend(at.task, team);
            report(at, inner, worker);
            if (inner.empty())
                ascend(&at, steps);
            else
                add_inner(at, std::move(inner), own);
            if (is_shared)
                share(own);
        }
        --m_open_count;
    }

    void share(std::vector<node*>& own)
    {
        const auto held = lock();
        for (; !own.empty(); own.pop_back())
        {
            m_waiting.push_back(own.back());
            std::push_heap(m_waiting.begin(), m_waiting.end(), is_smaller);
            ++m_open_count;
        }
    }

    /// Inner trees are added in one order, whichever ended first.
    static void ascend(node* at, dissection_worker<>& steps)
    {
        for (; at->outer != nullptr; at = at->outer)
        {
            for (const std::unique_ptr<node>& inner : at->inner)
                at->task.tree.adopt(std::move(inner->task.tree));
            at->inner.clear();
            steps.ascend(at->task);
            // Another thread may free the node as soon as it has ended.
            node* const outer = at->outer;
            if (--outer->open_count != 0)
                return;
        }
    }

    void report(const node& at, const std::vector<dissection_task>& inner, worker_id worker)
    {
        std::size_t placed = size_of(at);
        for (const dissection_task& each : inner)
            placed -= each.part.graph.vertex_count();
        placed += m_placed.fetch_add(placed, std::memory_order_relaxed);
        if (worker == calling_worker && placed < m_job.graph.vertex_count())
            m_meter.reach(placed);
    }

    const dissection_job& m_job;
    const thread_team& m_team;
    progress_meter& m_meter;
    /// A part up to this size is ordered whole by one thread.
    vertex_id m_grain = 0;
    /// A heap by size, guarded by `m_is_locked`.
    std::vector<node*> m_waiting;
    std::atomic<bool> m_is_locked{false};
    /// The tasks that are in the heap, or taken from it and not yet processed.
    std::atomic<std::size_t> m_open_count{0};
    std::atomic<std::size_t> m_placed{0};
    /// Raised only when a thread has thrown.
    stop_signal m_failure;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SCHEDULE_HPP
