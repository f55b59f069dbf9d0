// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_COVERING_BAGS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_COVERING_BAGS_HPP

#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// For each of `sets`, the bag nearest the root that holds it, or `none`. An empty set goes to the
/// last root, and the member `none` is in no bag. Takes time linear in the forest and the sets.
template <class = void>
std::vector<bag_id> covering_bags(
    const bag_forest& forest, id_span postorder, const id_rows& sets, const event_sink& events)
{
    // The top bags of a set that some bag holds lie on one path to the root, and the lowest of them
    // holds it too. So each set has one candidate.
    const std::vector<bag_id> top = top_bags(forest);
    const std::vector<std::uint32_t> rank = ranks_of(postorder);
    std::vector<bag_id> covering(sets.size(), none);
    const auto candidate = [&](id_span set)
    {
        bag_id lowest = postorder.back();
        for (const vertex_id v : set)
        {
            if (v == none)
                return none;
            if (rank[top[v]] < rank[lowest])
                lowest = top[v];
        }
        return lowest;
    };
    for (std::size_t i = 0; i < sets.size() && !postorder.empty(); ++i)
        covering[i] = candidate(sets[i]);

    const id_rows sets_of_bag = group_by_key(covering, forest.size());
    id_set in_bag(forest.vertex_count);
    progress_meter meter(events, "hyperedges", forest.size());
    for (bag_id b = 0; b < forest.size(); meter.reach(++b))
    {
        in_bag.assign(forest.bag(b));
        for (const std::uint32_t i : sets_of_bag[b])
            if (!in_bag.contains_all(sets[i]))
                covering[i] = none;
    }
    return covering;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(covering_bags<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_COVERING_BAGS_HPP
