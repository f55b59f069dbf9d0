// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_STOP_POLL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_STOP_POLL_HPP

#include <boost/graph/chordal/detail/core/events.hpp>

#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// Asks `should_stop` once in so much work that the question, which may read a clock, is free.
class stop_poll
{
public:
    explicit stop_poll(const event_sink& events) : m_events(events) { }

    /// Whether to give up, after a step that touched about `work` vertices.
    bool operator()(std::size_t work)
    {
        m_work += work + step_cost;
        if (m_work < interval)
            return false;
        m_work = 0;
        return m_events.should_stop();
    }

private:
    static constexpr std::size_t step_cost = 8;
    static constexpr std::size_t interval = 2048;

    const event_sink& m_events;
    std::size_t m_work = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_STOP_POLL_HPP
