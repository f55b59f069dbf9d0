// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FRONT_WATCHER_HPP
#define BOOST_GRAPH_CHORDAL_FRONT_WATCHER_HPP

#include <boost/graph/chordal/memory_limit.hpp>
#include <boost/graph/chordal/visitor.hpp>
#include <boost/graph/named_function_params.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <utility>

namespace chordal_front
{

/// How far a call has come.
struct progress_report
{
    const char* phase = "";
    std::size_t done = 0;
    std::size_t total = 0;
    /// Of the best answer so far; negative until a search has one.
    double cost = -1;
    /// Negative until one is proved.
    double lower_bound = -1;
};

/// Thrown out of a call that was told to stop before it had an answer.
struct stopped : std::exception
{
    const char* what() const noexcept override
    {
        return "The progress callback stopped the work before it had an answer.";
    }
};

/// Turns the visitor's events into one callback, which returns true to stop the work. A search that
/// has an answer then returns it, and anything else throws `stopped`.
class watcher
{
public:
    using callback = std::function<bool(const progress_report&)>;

    /// `tell` may be empty.
    explicit watcher(callback tell) : m_tell(std::move(tell)) { }

    class visitor : public boost::default_chordal_visitor
    {
    public:
        explicit visitor(watcher& owner) : m_owner(&owner) { }

        void progress(const char* phase, std::size_t done, std::size_t total) const
        {
            progress_report& report = m_owner->m_report;
            report.phase = phase;
            report.done = done;
            report.total = total;
            m_owner->ask();
        }

        template <class Cost, class Graph>
        void better_tree(const Cost& cost, const Graph& /*g*/) const
        {
            m_owner->m_report.cost = static_cast<double>(cost);
            m_owner->ask();
        }

        template <class Bound, class Graph>
        void better_lower_bound(const Bound& bound, const Graph& /*g*/) const
        {
            m_owner->m_report.lower_bound = static_cast<double>(bound);
            m_owner->ask();
        }

        bool should_stop() const { return m_owner->ask_if_due(); }

    private:
        watcher* m_owner;
    };

    using parameters = decltype(boost::memory_limit(0).visitor(std::declval<const visitor&>()));

    /// The named parameters of a call. Valid while the watcher lives.
    parameters params(std::uint64_t memory_limit)
    {
        return boost::memory_limit(memory_limit).visitor(visitor(*this));
    }

private:
    using clock = std::chrono::steady_clock;

    bool ask()
    {
        if (!m_stop && m_tell)
            m_stop = m_tell(m_report);
        if (m_stop && m_report.cost < 0)
            throw stopped();
        return m_stop;
    }

    /// The searches poll thousands of times a second, with nothing new to tell.
    bool ask_if_due()
    {
        if (m_stop || !m_tell || clock::now() < m_next_poll)
            return m_stop;
        m_next_poll = clock::now() + std::chrono::milliseconds(20);
        return ask();
    }

    callback m_tell;
    progress_report m_report;
    clock::time_point m_next_poll;
    bool m_stop = false;
};

} // namespace chordal_front

#endif // BOOST_GRAPH_CHORDAL_FRONT_WATCHER_HPP
