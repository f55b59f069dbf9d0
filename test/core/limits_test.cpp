// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include "support/errors.hpp"

#include <boost/test/unit_test.hpp>

#include <bitset>
#include <cmath>

BOOST_AUTO_TEST_SUITE(limits_and_threads)

namespace detail = boost::chordal_detail;
using boost::triangulation_limits;
using chordal_test::says;

constexpr double no_limit = std::numeric_limits<double>::infinity();

BOOST_AUTO_TEST_CASE(limits_keep_what_they_are_given)
{
    const triangulation_limits usual;
    BOOST_CHECK(!usual.has_seconds() && !usual.has_effort());
    BOOST_CHECK(usual.effort() == 1 && usual.threads() == 1 && usual.seed() == 0);
    const auto given = triangulation_limits().seconds(0).effort(2.5).threads(3).seed(7);
    BOOST_CHECK(given.has_seconds() && given.has_effort());
    BOOST_CHECK(given.effort() == 2.5 && given.threads() == 3 && given.seed() == 7);
    BOOST_CHECK_GE(triangulation_limits().threads(0).threads(), 1U);
}

BOOST_AUTO_TEST_CASE(a_time_limit_may_be_a_duration)
{
    BOOST_CHECK_EQUAL(
        triangulation_limits().seconds(std::chrono::milliseconds(250)).seconds(), 0.25);
    BOOST_CHECK_EQUAL(triangulation_limits().seconds(std::chrono::minutes(2)).seconds(), 120);
    BOOST_CHECK_THROW(
        triangulation_limits().seconds(std::chrono::seconds(-1)), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_bad_limit_is_named)
{
    triangulation_limits limits;
    using error = std::invalid_argument;
    BOOST_CHECK_EXCEPTION(limits.seconds(-1), error, says("time limit is negative"));
    BOOST_CHECK_EXCEPTION(limits.effort(std::nan("")), error, says("effort is not a number"));
    BOOST_CHECK_EXCEPTION(limits.megabytes(-1), error, says("memory limit is negative"));
    BOOST_CHECK_EXCEPTION(limits.threads(-1), error, says("threads is negative"));
    BOOST_CHECK_EXCEPTION(limits.threads(1ULL << 32U), error, says("above 1024"));
    BOOST_CHECK(!limits.has_seconds() && !limits.has_effort() && limits.threads() == 1);
}

BOOST_AUTO_TEST_CASE(time_that_is_kept_back_is_not_left)
{
    detail::stop_signal stop(1e6);
    BOOST_CHECK(!stop.poll(detail::calling_worker));
    stop.keep_back(1e6);
    BOOST_CHECK(stop.poll(detail::calling_worker));
}

BOOST_AUTO_TEST_CASE(a_team_does_each_task_once)
{
    detail::stop_signal stop(no_limit);
    std::vector<int> times(1000, 0);
    detail::thread_team::of_size(4).for_each(
        times.size(), stop, [&](std::size_t task, detail::worker_id) { ++times[task]; });
    BOOST_CHECK(times == std::vector<int>(1000, 1));
}

BOOST_AUTO_TEST_CASE(a_failure_on_any_thread_stops_the_others_and_reaches_the_caller)
{
    for (detail::worker_id failing = 0; failing < 3; ++failing)
    {
        detail::stop_signal stop(no_limit);
        std::atomic<int> ended{0};
        const auto job = [&](detail::worker_id worker)
        {
            if (worker == failing)
                throw std::bad_alloc();
            while (!stop.raised())
                std::this_thread::yield();
            ++ended;
        };
        BOOST_CHECK_THROW(detail::thread_team::of_size(3).run(3, stop, job), std::bad_alloc);
        BOOST_CHECK_EQUAL(ended, 2);
    }
}

BOOST_AUTO_TEST_CASE(an_idle_caller_goes_on_asking_the_visitor)
{
    const auto caller = std::this_thread::get_id();
    int questions = 0;
    detail::stop_signal stop;
    stop.ask([&] { return ++questions == 3 || std::this_thread::get_id() != caller; });
    detail::thread_team::of_size(2).run(2, stop,
        [&](detail::worker_id worker)
        {
            while (worker != detail::calling_worker && !stop.poll(worker))
                std::this_thread::yield();
        });
    BOOST_CHECK_EQUAL(questions, 3);
}

BOOST_AUTO_TEST_CASE(a_step_counts_into_the_whole_and_stops_with_it)
{
    detail::stop_signal stop;
    detail::work_meter whole(stop, detail::calling_worker);
    detail::work_meter step(&whole);
    step.grant(100);
    step.count(60);
    BOOST_CHECK(!step.is_spent());
    BOOST_CHECK(step.spend(70) && step.is_spent() && !whole.is_spent());
    BOOST_CHECK_EQUAL(whole.spent(), 130U);
    // The 30 too many come off the next budget.
    step.grant(100);
    BOOST_CHECK(step.spend(69) && !step.is_spent());
    BOOST_CHECK(step.spend(1) && step.is_spent());
    stop.raise();
    BOOST_CHECK(!step.spend(1000000) && step.stopped() && whole.stopped());
}

BOOST_AUTO_TEST_CASE(bits_are_counted_and_found)
{
    detail::random_source random(1);
    for (std::uint32_t place = 0; place < 64; ++place)
    {
        const detail::bit_word word = (random.next() | 1U) << place;
        BOOST_CHECK_EQUAL(detail::count_bits(word), std::bitset<64>(word).count());
        BOOST_CHECK_EQUAL(detail::lowest_bit(word), place);
    }
}

BOOST_AUTO_TEST_CASE(the_random_numbers_are_those_of_splitmix64)
{
    detail::random_source random(0);
    BOOST_CHECK_EQUAL(random.next(), 0xe220a8397b1dcdafU);
    BOOST_CHECK_EQUAL(random.next(), 0x6e789e6aa1b965f4U);
}

BOOST_AUTO_TEST_SUITE_END()
