// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_TWO_PAIRS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_TWO_PAIRS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/join/separator_groups.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Calls `report(x, y)`, with `x < y`, once for each 2-pair of the graph whose clique forest is
/// given. The common neighbours of a 2-pair are a separator, and its vertices lie in two groups of
/// that separator: Berry and Simonet, "Computing the atom graph of a graph and the union join graph
/// of a hypergraph", 2021, Characterization 10.
template <class Report>
void for_each_two_pair(const bag_forest& cliques, const event_sink& events, Report report)
{
    separator_groups groups(cliques, events);
    id_set in_separator(cliques.vertex_count);
    std::vector<vertex_id> vertices;
    std::vector<std::uint32_t> part_sizes;
    groups.for_each("two pairs",
        [&](separator_id s, id_span bags)
        {
            // The home is the top bag of those that hold the separator. So each vertex of theirs is
            // met once: in the home, or in the residual of another.
            const bag_id home = bags.front();
            in_separator.assign(groups.separator(s));
            vertices.clear();
            part_sizes.clear();
            for (const std::uint32_t group_size : groups.group_sizes(s))
            {
                const std::size_t earlier = vertices.size();
                for (const bag_id b : bags.first(group_size))
                    for (const vertex_id v : b == home ? cliques.bag(b) : cliques.residual(b))
                        if (!in_separator.contains(v))
                            vertices.push_back(v);
                bags = bags.after(group_size);
                BOOST_ASSERT_MSG(vertices.size() > earlier, "a separator is no maximal clique");
                part_sizes.push_back(to_id(vertices.size() - earlier));
            }
            join_parts(vertices, part_sizes, events, report);
        });
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_TWO_PAIRS_HPP
