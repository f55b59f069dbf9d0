// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_PROGRESS_PULSE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_PROGRESS_PULSE_HPP

#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// Lets the visitor hear `progress` about every 50 ms while work is counted, however slowly a phase
/// advances. So a throw from it cancels any kernel promptly.
template <class Visitor>
class progress_pulse
{
public:
    explicit progress_pulse(Visitor& vis) : m_visitor(vis)
    {
        m_meter.spend(0);
        m_clock.ask(
            [this]
            {
                this->repeat_if_due();
                return false;
            });
    }
    progress_pulse(const progress_pulse&) = delete;
    progress_pulse& operator=(const progress_pulse&) = delete;

    /// It never stops.
    work_meter& meter() { return m_meter; }

    void report(const char* phase, std::size_t done, std::size_t total)
    {
        m_phase = phase;
        m_done = done;
        m_total = total;
        m_visitor.progress(phase, done, total);
        m_reported_at = m_clock.seconds_spent();
    }

private:
    void repeat_if_due()
    {
        constexpr double interval_seconds = 0.05;
        if (m_clock.seconds_spent() < m_reported_at + interval_seconds)
            return;
        if (m_done < m_total)
            return report(m_phase, m_done, m_total);
        // Between phases. One that has ended is not reported again.
        report("working", 0, 1);
        report("working", 1, 1);
    }

    Visitor& m_visitor;
    stop_signal m_clock;
    work_meter m_meter{m_clock, calling_worker};
    const char* m_phase = "";
    std::size_t m_done = 0;
    std::size_t m_total = 0;
    double m_reported_at = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_PROGRESS_PULSE_HPP
