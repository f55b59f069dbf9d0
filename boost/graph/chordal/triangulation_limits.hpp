// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TRIANGULATION_LIMITS_HPP
#define BOOST_GRAPH_CHORDAL_TRIANGULATION_LIMITS_HPP

#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{

namespace chordal_detail
{
struct limits_access;
} // namespace chordal_detail

/// How much a dissection, a search or an exact solver may spend. The setters chain, as in
/// `triangulation_limits().seconds(10).threads(2)`, and throw `std::invalid_argument` for a value
/// that is negative or not a number.
class triangulation_limits
{
public:
    /// Time on the clock, from the start of the call. By default there is no limit.
    triangulation_limits& seconds(double limit)
    {
        m_seconds = checked(limit, "time limit");
        return *this;
    }
    template <class Count, class Period>
    triangulation_limits& seconds(std::chrono::duration<Count, Period> limit)
    {
        return seconds(std::chrono::duration<double>(limit).count());
    }
    double seconds() const { return m_seconds; }
    bool has_seconds() const { return m_seconds < std::numeric_limits<double>::infinity(); }

    /// Work, as a multiple of the default. It does not count time, so a run without `seconds`
    /// repeats exactly.
    triangulation_limits& effort(double multiple)
    {
        m_effort = checked(multiple, "effort");
        m_has_effort = true;
        return *this;
    }
    double effort() const { return m_effort; }
    /// Whether an effort was given. If not, a search with `seconds` uses all of its time.
    bool has_effort() const { return m_has_effort; }

    /// The most threads, the caller's among them; 0 gives one for each usable processor. The
    /// default is 1.
    template <class Integer>
    triangulation_limits& threads(Integer count)
    {
        static_assert(std::is_integral<Integer>::value, "The number of threads is an integer.");
        constexpr unsigned max_threads = 1024;
        if (checked(static_cast<double>(count), "number of threads") > max_threads)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "The number of threads is above " + std::to_string(max_threads) + "."));
        m_team = chordal_detail::thread_team::of_size(static_cast<unsigned>(count));
        return *this;
    }
    unsigned threads() const { return m_team.size(); }

    /// Where the random choices start. The default is 0.
    triangulation_limits& seed(std::uint64_t start)
    {
        m_seed = start;
        return *this;
    }
    std::uint64_t seed() const { return m_seed; }

    /// The most memory for the tables of `treewidth`, in units of 2^20 bytes. The default is 2048.
    triangulation_limits& megabytes(double limit)
    {
        m_megabytes = checked(limit, "memory limit");
        return *this;
    }
    double megabytes() const { return m_megabytes; }

private:
    friend struct chordal_detail::limits_access;

    static double checked(double value, const char* what)
    {
        if (!(value >= 0))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                std::string("The ") + what + (value < 0 ? " is negative." : " is not a number.")));
        return value;
    }

    double m_seconds = std::numeric_limits<double>::infinity();
    double m_effort = 1;
    bool m_has_effort = false;
    double m_megabytes = 2048;
    std::uint64_t m_seed = 0;
    chordal_detail::thread_team m_team;
};

namespace chordal_detail
{

struct limits_access
{
    static const thread_team& team(const triangulation_limits& limits) { return limits.m_team; }
};

} // namespace chordal_detail

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_TRIANGULATION_LIMITS_HPP
