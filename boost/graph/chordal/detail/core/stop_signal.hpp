// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_STOP_SIGNAL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_STOP_SIGNAL_HPP

#include <boost/graph/chordal/detail/core/clock_and_threads.hpp>

#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// A thread of a `thread_team`, from 0.
using worker_id = unsigned;

/// The thread that called the library. Only it may fire events.
constexpr worker_id calling_worker = 0;

/// The caller's `memory_limit`. 0 stands for what the system leaves the process.
struct memory_cap
{
    std::uint64_t bytes = 0;
};

/// Tells every thread of one call that its time is up, that the visitor wants it to end, or that
/// another thread has failed. Once raised, it stays so.
class stop_signal
{
public:
    /// The clock starts now.
    explicit stop_signal(double seconds = std::numeric_limits<double>::infinity())
        : m_seconds(seconds)
    {
    }

    /// Sets what the calling thread asks at each poll. It may throw, and true raises the signal.
    void ask(std::function<bool()> should_stop) { m_should_stop = std::move(should_stop); }

    /// The call's memory, which so reaches each thread together with its time.
    void allow(memory_cap memory) { m_memory = memory; }
    memory_cap memory() const { return m_memory; }

    /// Ends the time that much sooner, for work that must follow. No other thread may be running.
    void keep_back(double seconds) { m_seconds -= seconds; }

    void raise() { m_raised.store(true, std::memory_order_relaxed); }
    bool raised() const { return m_raised.load(std::memory_order_relaxed); }

    /// Like `raised`, but first reads the clock and, on the calling thread, asks the visitor.
    bool poll(worker_id worker)
    {
        if (!raised()
            && (seconds_left() <= 0
                || (worker == calling_worker && m_should_stop && m_should_stop())))
            raise();
        return raised();
    }

    double seconds_spent() const
    {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
    }
    double seconds_left() const { return m_seconds - seconds_spent(); }

private:
    std::function<bool()> m_should_stop;
    memory_cap m_memory;
    double m_seconds;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::atomic<bool> m_raised{false};
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_STOP_SIGNAL_HPP
