// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_WORK_METER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_WORK_METER_HPP

#include <boost/graph/chordal/detail/core/stop_signal.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// Work is counted in steps of about a nanosecond. It stands in for time, so that a run repeats.
using work_count = std::uint64_t;

/// Counts the work of one thread's task, and polls a `stop_signal` after each 0.2 ms of it. A poll
/// may ask the visitor, so every member that tells whether to stop may throw.
class work_meter
{
public:
    /// Never stops.
    work_meter() = default;
    work_meter(stop_signal& stop, worker_id worker) : m_stop(&stop), m_worker(worker) { }

    /// For a step with a count or a budget of its own. It passes its work on to `whole`, and stops
    /// when that does. `whole` may be null.
    explicit work_meter(work_meter* whole) : m_whole(whole)
    {
        if (whole != nullptr)
        {
            m_stop = whole->m_stop;
            m_worker = whole->m_worker;
        }
    }

    /// For a task that goes on in another thread.
    void move_to(worker_id worker) { m_worker = worker; }

    work_count spent() const { return m_spent; }
    memory_cap memory() const { return m_stop == nullptr ? memory_cap() : m_stop->memory(); }

    /// Returns false once the task is to stop, and from then on. The budget has no say in that.
    bool spend(work_count work)
    {
        m_spent += work;
        return m_spent < m_next_poll || goes_on();
    }

    /// For innermost loops: adds `work`, and leaves the poll to the next `spend`.
    void count(work_count work) { m_spent += work; }

    /// Spends the work of a walk over a vertex and its `arcs`, and tells whether to give up.
    bool stops_after(std::size_t arcs) { return !spend(work_per_arc * (work_count{arcs} + 1)); }

    /// Whether `spend` or `stops_after` has told the task to stop.
    bool stopped() const { return m_stopped; }

    /// Asks now whether to stop.
    bool poll() const { return m_stop != nullptr && m_stop->poll(m_worker); }

    /// Sets a budget of `work` more, less what was spent above the last one. At first there is
    /// none.
    void grant(work_count work) { m_budget = (m_budget < m_spent ? m_budget : m_spent) + work; }

    /// Whether the budget is used up, or the task is to stop.
    bool is_spent() { return !spend(0) || m_spent >= m_budget; }

    /// Whether steps that cannot be interrupted, of this much work, would end about on time. Those
    /// are long only on a graph that is too large for the caches, and so run at half speed.
    bool has_time_for(work_count work) const
    {
        constexpr double grace_seconds = 0.1;
        return m_stop == nullptr
            || (!poll()
                && 2e-9 * static_cast<double>(work) < m_stop->seconds_left() + grace_seconds);
    }

private:
    static constexpr work_count poll_interval = 200000;
    static constexpr work_count work_per_arc = 6;

    /// A step's meter comes here at every `spend`, so that the count of the whole is exact.
    bool goes_on()
    {
        if (m_whole != nullptr)
        {
            const work_count fresh = m_spent - m_passed_on;
            m_passed_on = m_spent;
            m_stopped = !m_whole->spend(fresh);
            return !m_stopped;
        }
        m_stopped = poll();
        if (!m_stopped)
            m_next_poll = m_spent + poll_interval;
        return !m_stopped;
    }

    stop_signal* m_stop = nullptr;
    worker_id m_worker = calling_worker;
    work_meter* m_whole = nullptr;
    work_count m_spent = 0;
    work_count m_passed_on = 0;
    work_count m_next_poll = 0;
    work_count m_budget = ~work_count{0};
    bool m_stopped = false;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_WORK_METER_HPP
