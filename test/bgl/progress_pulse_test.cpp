// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/bgl/connect_visitor.hpp>

#include <boost/test/unit_test.hpp>

#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(progress_pulse)

namespace detail = boost::chordal_detail;

struct report_log : boost::default_chordal_visitor
{
    void progress(const char* phase, std::size_t done, std::size_t total)
    {
        lines.push_back(phase + (' ' + std::to_string(done)) + '/' + std::to_string(total));
    }
    std::vector<std::string> lines;
};

BOOST_AUTO_TEST_CASE(counted_work_is_heard_within_a_phase_and_after_it)
{
    report_log log;
    detail::event_sink events;
    detail::connect_progress(events, log);
    const auto work_until_heard = [&]
    {
        const std::size_t before = log.lines.size();
        for (const detail::stop_signal patience(60);
             log.lines.size() == before && patience.seconds_left() > 0;)
            events.spend(1000000);
    };
    detail::progress_meter phase(events, "slow", 100);
    phase.reach(40);
    work_until_heard();
    phase.reach(100);
    work_until_heard();
    const std::vector<std::string> expected{
        "slow 0/100", "slow 40/100", "slow 40/100", "slow 100/100", "working 0/1", "working 1/1"};
    BOOST_CHECK(log.lines == expected);
}

BOOST_AUTO_TEST_CASE(nothing_is_counted_for_a_visitor_without_progress)
{
    boost::default_chordal_visitor deaf;
    detail::event_sink events;
    detail::connect_progress(events, deaf);
    BOOST_CHECK(events.meter == nullptr && !events.progress);
}

BOOST_AUTO_TEST_SUITE_END()
