// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_EVENTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_EVENTS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <limits>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// One visitor event, in terms of ids. It converts to false when nobody handles it, so that a
/// kernel can skip the work that only the event needs.
template <class... Arguments>
class event
{
public:
    void connect(std::function<void(Arguments...)> handler) { m_handler = std::move(handler); }
    explicit operator bool() const { return static_cast<bool>(m_handler); }

    void operator()(Arguments... arguments) const
    {
        if (m_handler)
            m_handler(arguments...);
    }

private:
    std::function<void(Arguments...)> m_handler;
};

/// The visitor as a kernel sees it. Its type is erased so that kernels are compiled once,
/// whatever the graph and the visitor. Any event may throw.
struct event_sink
{
    event_sink() = default;
    explicit event_sink(work_meter& counter) : meter(&counter), memory(counter.memory()) { }

    event<vertex_id> start_vertex;
    event<vertex_id> finish_vertex;
    event<vertex_id, vertex_id> fill_edge;
    event<id_span> split_bag;
    event<id_span> examine_separator;
    event<id_span> clique_separator;
    event<bag_id, std::size_t> leaf_bag;
    event<id_span> finish_bag;
    event<const char*, std::size_t, std::size_t> progress;
    /// Where the work is counted, or null. A sink with a meter serves one thread.
    work_meter* meter = nullptr;
    memory_cap memory;

    /// Counts `work`, and returns false to give up; a kernel that does says so in its result.
    /// Others ignore the answer, and call this so that a visitor can cancel them by throwing.
    bool spend(work_count work) const { return meter == nullptr || meter->spend(work); }

    /// For an inner kernel, whose vertices and bags are not those of the caller.
    event_sink progress_only() const
    {
        event_sink inner;
        inner.progress = progress;
        inner.meter = meter;
        inner.memory = memory;
        return inner;
    }

    /// Starts and finishes each of `vertices` in turn.
    void take_up(id_span vertices) const
    {
        if (!start_vertex && !finish_vertex)
            return;
        for (const vertex_id v : vertices)
        {
            start_vertex(v);
            finish_vertex(v);
        }
    }
};

/// Reports one phase: at its start, at its end, and at most about a hundred times between.
class progress_meter
{
public:
    progress_meter(const event_sink& events, const char* phase, std::size_t total)
        : m_events(events), m_phase(phase), m_total(total)
    {
        if (events.progress)
            report(0);
    }

    /// `done` never decreases, and the phase ends when it is the total.
    void reach(std::size_t done)
    {
        if (done >= m_next_report)
            report(done);
    }

private:
    static constexpr std::size_t never = (std::numeric_limits<std::size_t>::max)();

    void report(std::size_t done)
    {
        BOOST_ASSERT(done <= m_total);
        const std::size_t step = m_total / 100 + 16;
        m_next_report = done >= m_total ? never : done + (std::min)(step, m_total - done);
        m_events.progress(m_phase, done, m_total);
    }

    const event_sink& m_events;
    const char* m_phase;
    std::size_t m_total;
    std::size_t m_next_report = never;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_EVENTS_HPP
