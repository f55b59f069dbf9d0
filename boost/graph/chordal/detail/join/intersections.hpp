// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_INTERSECTIONS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_INTERSECTIONS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// No two rows share more ids than the second longest has.
inline std::size_t intersection_bound(const id_rows& sets)
{
    std::size_t longest = 0;
    std::size_t second = 0;
    for (std::size_t row = 0; row < sets.size(); ++row)
    {
        second = (std::max)(second, (std::min)(longest, sets[row].size()));
        longest = (std::max)(longest, sets[row].size());
    }
    return second;
}

/// Calls `meet(a, b, size)` for each two rows `a < b` that share `size` ids, at least one, by
/// increasing `a`. Takes time in the sum of those sizes, and linear space.
template <class Meet>
void for_each_intersection(const id_rows& sets, std::size_t id_count, const event_sink& events,
    const char* phase, Meet meet)
{
    const id_rows holders = transposed(sets, id_count);
    // By id: how many of its holders have had their turn, so that only later rows are met.
    std::vector<std::uint32_t> holders_passed(id_count, 0);
    // By row: what it shares with the current one. It is 0 for all but those in `met`.
    std::vector<std::uint32_t> shared(sets.size(), 0);
    std::vector<std::uint32_t> met;
    progress_meter meter(events, phase, sets.size());
    for (std::uint32_t a = 0; a < sets.size(); meter.reach(++a))
    {
        for (const std::uint32_t id : sets[a])
        {
            const id_span later = holders[id].after(++holders_passed[id]);
            events.spend(4 * later.size());
            for (const std::uint32_t b : later)
                if (shared[b]++ == 0)
                    met.push_back(b);
        }
        for (const std::uint32_t b : met)
        {
            BOOST_ASSERT(a < b && shared[b] <= sets[a].size());
            meet(a, b, shared[b]);
            shared[b] = 0;
        }
        met.clear();
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_INTERSECTIONS_HPP
