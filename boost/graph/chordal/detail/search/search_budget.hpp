// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_SEARCH_BUDGET_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_SEARCH_BUDGET_HPP

#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

namespace boost
{
namespace chordal_detail
{

/// The effort of a search, which is infinite if it goes by time alone.
inline double effort_of(const triangulation_limits& limits)
{
    return limits.has_seconds() && !limits.has_effort() ? std::numeric_limits<double>::infinity()
                                                        : limits.effort();
}

/// The sizes of one round.
struct round_limits
{
    /// Attempts are added until they reach this together.
    work_count total;
    /// An annealing is cut down to this.
    work_count longest_annealing;
    /// An attempt that would take more is not made.
    work_count longest_attempt;
};

/// The work that a search has done and may still do. The clock counts only under a time limit.
template <class = void>
class search_budget
{
public:
    explicit search_budget(double unit) : m_unit(unit) { }

    /// Starts a run. What earlier runs have left or overdrawn is carried over.
    void grant(double effort, unsigned threads, const stop_signal& stop)
    {
        m_allowed = (std::min)(m_allowed + effort * m_unit, 1e18);
        m_threads = threads;
        // A run that must repeat cannot ask how many threads there are.
        m_lanes = std::isinf(effort)
            ? threads
            : static_cast<unsigned>((std::min)(1 + std::sqrt(effort), 32.0));
        m_stop = &stop;
        m_first_second = stop.seconds_spent();
        m_first_work = m_done;
    }

    /// The work of an effort of 1.
    double unit() const { return m_unit; }
    /// Whether an effort of 1 or more has been granted.
    bool has_default_effort() const { return m_allowed >= m_unit; }
    /// The *lanes* are the threads that a round is planned for, whether or not there are so many.
    unsigned lanes() const { return m_lanes; }
    double done() const { return m_done; }
    double left() const { return (std::max)(m_allowed - m_done, 0.0); }
    void spend(work_count work) { m_done += static_cast<double>(work); }

    /// The most that one thread can still do in the time, whatever the effort.
    double left_in_time() const
    {
        // Until there is something to go by, a step of work is taken to last 1.25 ns.
        const double pace = ((m_done - m_first_work) / m_threads + 1.6e6)
            / (m_stop->seconds_spent() - m_first_second + 2e-3);
        return (std::max)(0.9 * pace * m_stop->seconds_left(), 0.0);
    }

    /// The same within the effort.
    double left_for_one() const { return (std::min)(left(), left_in_time()); }

    /// The same for all the lanes.
    double left_for_all() const { return (std::min)(left(), m_lanes * left_for_one()); }

    /// How much of the run is over, from 0 to 1.
    double share_done() const
    {
        const double seconds = m_stop->seconds_spent();
        const double by_time = seconds / (seconds + m_stop->seconds_left() + 1e-9);
        return (std::min)((std::max)(m_done / (m_allowed + 1), by_time), 1.0);
    }

    /// Annealings grow with the work done, so that a short run makes many small steps and a long
    /// one can afford to cool slowly. A round is long beside the `upkeep` that follows it.
    round_limits next_round(work_count upkeep) const
    {
        const double longest = left_for_one();
        // Rounds stop growing at last, since what they find is held until they end.
        const double ceiling = (std::max)(2e9, 100 * static_cast<double>(upkeep));
        const double annealing =
            (std::min)((std::max)(m_done / 6, 4e6) / m_lanes, (std::min)(longest / 2, ceiling));
        const double lane =
            (std::max)(m_lanes == 1 ? 0 : 1.5 * annealing, 8 * static_cast<double>(upkeep));
        const double total = (std::min)((std::min)(lane, longest) * m_lanes, left());
        return {static_cast<work_count>(total) + 1, static_cast<work_count>(annealing),
            static_cast<work_count>(longest)};
    }

private:
    double m_unit;
    double m_done = 0;
    double m_allowed = 0;

    /// Of the run in hand.
    unsigned m_threads = 1;
    unsigned m_lanes = 1;
    const stop_signal* m_stop = nullptr;
    double m_first_second = 0;
    double m_first_work = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_SEARCH_BUDGET_HPP
