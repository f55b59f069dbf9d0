// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_STALL_WATCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_STALL_WATCH_HPP

#include <algorithm>

namespace boost
{
namespace chordal_detail
{

/// Tells when a tree has stopped getting better, so that a fresh one is the better bet. Moments are
/// counts of the work done.
class stall_watch
{
public:
    stall_watch(double least_gain, double least_wait)
        : m_least_gain(least_gain), m_least_wait(least_wait)
    {
    }

    void start_afresh(double now)
    {
        m_start = now;
        note_progress(now);
    }

    void note_progress(double now)
    {
        m_last_progress = now;
        m_gain = 0;
    }

    /// `gain` is a share of the tree's cost. Small gains add up to progress.
    void note_gain(double gain, double now)
    {
        m_gain += gain;
        if (m_gain >= m_least_gain)
            note_progress(now);
    }

    /// Whether the wait has been longer than the way there, and enough work is `left` to go that
    /// way again. Later trees get more patience, so that long annealings have their turn.
    bool has_stalled(double now, double left) const
    {
        const double way = m_last_progress - m_start;
        return left > way && now - m_last_progress > (std::max)(way, m_least_wait + now / 8);
    }

private:
    double m_least_gain;
    double m_least_wait;
    double m_start = 0;
    double m_last_progress = 0;
    double m_gain = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_STALL_WATCH_HPP
