// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_UNION_JOIN_METHODS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_UNION_JOIN_METHODS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/join/intersections.hpp>
#include <boost/graph/chordal/detail/join/separator_groups.hpp>
#include <boost/graph/chordal/detail/join/weight_levels.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// The three algorithms of Berry and Simonet, "Computing the atom graph of a graph and the union
// join graph of a hypergraph", 2021. Each calls `join(a, b)`, with `a < b`, once for each two bags
// that some join forest links.

namespace boost
{
namespace chordal_detail
{

/// Forest Join: links each two groups of each separator in every way.
template <class Join>
void forest_join(const bag_forest& forest, const event_sink& events, Join& join)
{
    separator_groups groups(forest, events);
    groups.for_each("forest join",
        [&](separator_id s, id_span bags)
        { join_parts(bags, groups.group_sizes(s), events, join); });
}

/// AG-max-weight: the join forests are the maximum spanning forests of the weighted line graph
/// (Characterization 4), which is stored.
template <class Join>
void max_weight_join(const bag_forest& forest, const event_sink& events, Join& join)
{
    using bag_pair = std::pair<bag_id, bag_id>;
    std::vector<std::vector<bag_pair>> by_weight;
    std::size_t total = 0;
    for_each_intersection(forest.bags, forest.vertex_count, events, "line graph",
        [&](bag_id a, bag_id b, std::size_t weight)
        {
            if (weight >= by_weight.size())
                by_weight.resize(weight + 1);
            by_weight[weight].emplace_back(a, b);
            ++total;
        });

    weight_levels levels(forest.size());
    progress_meter meter(events, "maximum weight", total);
    std::size_t done = 0;
    for (auto level = by_weight.rbegin(); level != by_weight.rend(); ++level)
    {
        levels.descend(level->begin(), level->end(),
            [&](const bag_pair& edge)
            {
                events.spend(20);
                join(edge.first, edge.second);
            });
        meter.reach(done += level->size());
    }
}

/// One row of the paper's table minWeight: the size of the least separator on the path from one
/// bag to each other, and 0 where there is no path.
template <class = void>
class least_separator_row
{
public:
    least_separator_row(const bag_forest& forest, const event_sink& events)
        : m_events(events), m_parents(forest.parents),
          m_postorder(shape_of(forest.parents).postorder), m_weights(forest.size()),
          m_least(forest.size()), m_reached_from(forest.size(), none)
    {
        for (bag_id b = 0; b < forest.size(); ++b)
            m_weights[b] = to_id(forest.separator(b).size());
    }

    /// Takes linear time when `source` changes.
    std::uint32_t between(bag_id source, bag_id target)
    {
        if (source != m_source)
            fill(source);
        return m_least[target];
    }

private:
    /// Goes up from `source` to its root, and then down to every other bag from its parent.
    void fill(bag_id source)
    {
        m_events.spend(4 * m_parents.size());
        m_source = source;
        std::uint32_t least = none;
        for (bag_id b = source; b != none; b = m_parents[b])
        {
            m_least[b] = least;
            m_reached_from[b] = source;
            least = (std::min)(least, m_weights[b]);
        }
        for (auto b = m_postorder.rbegin(); b != m_postorder.rend(); ++b)
            if (m_reached_from[*b] != source)
                m_least[*b] =
                    m_parents[*b] == none ? 0 : (std::min)(m_least[m_parents[*b]], m_weights[*b]);
    }

    const event_sink& m_events;
    id_span m_parents;
    std::vector<bag_id> m_postorder;
    /// By bag: the size of its separator, and its entry in the row of `m_source`.
    std::vector<std::uint32_t> m_weights;
    std::vector<std::uint32_t> m_least;
    /// By bag: the latest source that it is an ancestor of.
    std::vector<bag_id> m_reached_from;
    bag_id m_source = none;
};

/// UJ-min-weight: two bags can be linked when they share as much as the least separator between
/// them (Characterization 13).
template <class Join>
void min_weight_join(const bag_forest& forest, const event_sink& events, Join& join)
{
    least_separator_row<> least(forest, events);
    for_each_intersection(forest.bags, forest.vertex_count, events, "minimum weight",
        [&](bag_id a, bag_id b, std::uint32_t weight)
        {
            // What two bags share is in every separator between them.
            BOOST_ASSERT(weight <= least.between(a, b));
            if (weight == least.between(a, b))
                join(a, b);
        });
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_UNION_JOIN_METHODS_HPP
