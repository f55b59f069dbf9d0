// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SHARED_LOOP_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SHARED_LOOP_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// Shares a loop over many ids among threads, while there is only one task to do. The caller sees
/// to it that the result does not depend on the pieces.
class shared_loop
{
public:
    shared_loop(const thread_team& team, vertex_id count) : m_team(team), m_count(count) { }

    unsigned piece_count() const
    {
        constexpr vertex_id least_piece = 4096;
        return (std::max)((std::min)(m_count / least_piece, m_team.size()), 1U);
    }

    /// Calls `body(piece, first, last, meter)` for consecutive ranges of the ids. The meter is
    /// `pace` on the calling thread, and elsewhere one that never stops.
    template <class Body>
    void run(work_meter& pace, Body body) const
    {
        const std::size_t pieces = piece_count();
        if (pieces == 1)
            return body(std::size_t{0}, vertex_id{0}, m_count, pace);
        stop_signal failure;
        m_team.for_each(pieces, failure,
            [&](std::size_t piece, worker_id worker)
            {
                work_meter own;
                body(piece, to_id(m_count * std::uint64_t{piece} / pieces),
                    to_id(m_count * std::uint64_t{piece + 1} / pieces),
                    worker == calling_worker ? pace : own);
            });
    }

private:
    const thread_team& m_team;
    vertex_id m_count;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SHARED_LOOP_HPP
