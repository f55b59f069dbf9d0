// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Fails allocations of a dissection, on the calling thread and on the others.

// build: alone, because it replaces operator new

#include <boost/graph/chordal/detail/factor/solver_order.hpp>

#include "support/replace_new.hpp"
#include "test_meshes.hpp"

#include <boost/test/unit_test.hpp>

#include <atomic>
#include <cstdlib>
#include <new>

namespace
{

std::atomic<long> live_blocks{0};
// For the calling thread and for the others: the allocation that brings it from 1 to 0 fails.
std::atomic<long> countdowns[2];
thread_local bool is_helper = true;

} // namespace

void* chordal_test::allocate(std::size_t size) noexcept
{
    if (--countdowns[is_helper ? 1 : 0] == 0)
        return nullptr;
    ++live_blocks;
    return std::malloc(size == 0 ? 1 : size);
}

// Out of line, or g++ takes the pairing of `new` with `free` for a mistake.
BOOST_NOINLINE void chordal_test::release(void* block) noexcept
{
    live_blocks -= block != nullptr ? 1 : 0;
    std::free(block);
}

BOOST_AUTO_TEST_CASE(a_failed_allocation_on_any_of_the_threads_reaches_the_caller)
{
    namespace detail = boost::chordal_detail;
    is_helper = false;
    const detail::compact_graph graph = to_compact(chordal_test::box_grid(85, 75));
    const auto dissect = [&]
    {
        const detail::event_sink events;
        detail::stop_signal hurry;
        return detail::solver_order(graph, {}, detail::none,
            {detail::solver_goal::operations, 0, 1, detail::thread_team::of_size(3)}, hurry,
            events);
    };
    const auto expected = dissect();
    for (std::atomic<long>& countdown : countdowns)
    {
        std::size_t failures = 0;
        for (long allocation = 1; allocation < 2000; allocation += 1 + allocation / 3)
        {
            const long before = live_blocks;
            bool threw = false;
            bool right = true;
            countdown = allocation;
            try
            {
                right = dissect() == expected;
            }
            catch (const std::bad_alloc&)
            {
                threw = true;
            }
            const bool failed = countdown.exchange(0) <= 0;
            const long leaked = live_blocks - before;
            BOOST_REQUIRE_EQUAL(leaked, 0);
            BOOST_REQUIRE(right);
            BOOST_REQUIRE_EQUAL(threw, failed);
            failures += threw ? 1 : 0;
        }
        BOOST_CHECK_GT(failures, 0U);
    }
}
