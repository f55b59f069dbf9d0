// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_THREAD_TEAM_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_THREAD_TEAM_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/chordal/detail/core/clock_and_threads.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/system_limits.hpp>
#include <boost/type_traits/make_void.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <system_error>
#include <vector>

namespace boost
{
namespace chordal_detail
{

using worker_job = std::function<void(worker_id)>;

/// Adds a thread that runs `body`, and tells whether the system had one to give.
template <class Thread, class Body>
bool try_to_start(std::vector<Thread>& threads, Body body)
{
    BOOST_TRY
    {
        threads.emplace_back(body);
    }
    BOOST_CATCH(const std::system_error&)
    {
        return false;
    }
    BOOST_CATCH_END
    return true;
}

/// Runs `job` on `count` threads, or on as many as will start. The caller's is one of them. The
/// first failure raises `stop`, and is thrown again once every thread is joined.
template <class Thread = std::thread>
void run_on_threads(unsigned count, stop_signal& stop, const worker_job& job)
{
    std::exception_ptr failure;
    std::atomic<bool> has_failed{false};
    const auto guarded = [&](const auto& step)
    {
        BOOST_TRY
        {
            step();
        }
        BOOST_CATCH(...)
        {
            if (!has_failed.exchange(true))
                failure = std::current_exception();
            stop.raise();
        }
        BOOST_CATCH_END
    };

    std::vector<Thread> threads;
    std::atomic<std::size_t> finished{0};
    guarded(
        [&]
        {
            threads.reserve(count - 1);
            for (worker_id worker = 1; worker < count; ++worker)
            {
                const auto body = [&, worker]
                {
                    guarded([&] { job(worker); });
                    ++finished;
                };
                if (!chordal_detail::try_to_start(threads, body))
                    break;
            }
            job(calling_worker);
            // Only this thread may ask the visitor, so it goes on asking while the others work.
            for (long pause = 1; finished < threads.size() && !stop.poll(calling_worker);
                 pause = (std::min)(pause + 8, 500L))
                std::this_thread::sleep_for(std::chrono::microseconds(pause));
        });
    for (Thread& thread : threads)
        thread.join();
    if (failure)
        std::rethrow_exception(failure);
}

/// `wanted`, or for 0 one for each processor that the process may use. Under a limit on the address
/// space, their stacks and heaps get at most half of it.
template <class Unused = void>
unsigned usable_threads(unsigned wanted, const system_limits<Unused>& system)
{
    std::uint64_t count = wanted;
    if (count == 0)
    {
        const unsigned allowed = processors_in_affinity_mask();
        count = allowed != 0 ? allowed : std::thread::hardware_concurrency();
        count = (std::min)(count, system.processor_quota());
    }
    // The GNU C library reserves 8 MB for a thread's stack and 64 MB for its heap.
    constexpr std::uint64_t bytes_per_thread = std::uint64_t{72} << 20U;
    if (count <= 1)
        return 1;
    return static_cast<unsigned>(
        (std::min)(count, 1 + system.address_space() / 2 / bytes_per_thread));
}

/// The threads that a call may use. It reaches `std::thread` through a pointer that only
/// `of_size` sets, so a program that asks for no threads links no thread library.
class thread_team
{
public:
    /// The calling thread alone.
    thread_team() = default;

    /// A `size` of 0 gives one thread for each processor that the process may use.
    template <class Thread = std::thread>
    static thread_team of_size(unsigned size)
    {
        thread_team team;
        team.m_size = usable_threads(size, system_limits<void_t<Thread>>());
        team.m_launch = &run_on_threads<Thread>;
        return team;
    }

    unsigned size() const { return m_size; }

    /// Calls `job(worker)` on at most `most` threads at once, and returns when all are done. Only
    /// the calling worker is sure to start, so jobs claim their work and own none by their number.
    template <class Job>
    void run(std::size_t most, stop_signal& stop, Job job) const
    {
        const auto count = static_cast<unsigned>((std::min)(most, std::size_t{m_size}));
        if (count <= 1)
            job(calling_worker);
        else
            m_launch(count, stop, std::ref(job));
    }

    /// Calls `task(i, worker)` for each `i` below `count`. Once `stop` is raised, no more begin.
    template <class Task>
    void for_each(std::size_t count, stop_signal& stop, Task task) const
    {
        std::atomic<std::size_t> next{0};
        run(count, stop,
            [&](worker_id worker)
            {
                for (std::size_t i = next++; i < count && !stop.raised(); i = next++)
                    task(i, worker);
            });
    }

private:
    unsigned m_size = 1;
    void (*m_launch)(unsigned, stop_signal&, const worker_job&) = nullptr;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_THREAD_TEAM_HPP
