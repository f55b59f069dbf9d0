// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_LINKED_BAGS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_LINKED_BAGS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

using bag_link = std::pair<bag_id, bag_id>;

/// Roots each tree at its first bag. Throws `std::invalid_argument` unless the links form a forest.
template <class = void>
std::vector<bag_id> parents_from_links(const std::vector<bag_link>& links, std::size_t bag_count)
{
    const id_rows adjacent = collect_rows(bag_count,
        [&](auto add)
        {
            for (const bag_link& link : links)
            {
                BOOST_ASSERT(link.first < bag_count && link.second < bag_count);
                add(link.first, link.second);
                add(link.second, link.first);
            }
        });

    std::vector<bag_id> parents(bag_count, none);
    std::vector<bool> reached(bag_count, false);
    std::vector<bag_id> pending;
    for (bag_id root = 0; root < bag_count; ++root)
    {
        if (reached[root])
            continue;
        reached[root] = true;
        pending.push_back(root);
        while (!pending.empty())
        {
            const bag_id b = pending.back();
            pending.pop_back();
            for (const bag_id next : adjacent[b])
            {
                // A repeated link is caught at the parent's end, which is scanned first.
                if (next == parents[b])
                    continue;
                if (reached[next])
                    BOOST_THROW_EXCEPTION(std::invalid_argument(
                        "The links form no forest: the link between bags " + std::to_string(b)
                        + " and " + std::to_string(next) + " closes a cycle."));
                reached[next] = true;
                parents[next] = b;
                pending.push_back(next);
            }
        }
    }
    return parents;
}

/// Throws `std::invalid_argument` unless the bags that hold each vertex are connected. Each piece
/// of them has a top bag, so they are connected when the vertex is in only one residual.
template <class = void>
void require_running_intersection(const bag_forest& forest)
{
    const std::vector<bag_id> top = top_bags(forest);
    for (bag_id b = 0; b < forest.size(); ++b)
        for (const vertex_id v : forest.residual(b))
            if (top[v] != b)
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("The running intersection property fails: bags "
                        + std::to_string(b) + " and " + std::to_string(top[v])
                        + " share a vertex, but no path of bags that hold it joins them."));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(require_running_intersection<>);

/// The forest of `bags` and undirected `links`, with the bags' numbers kept.
template <class = void>
bag_forest link_bags(id_rows bags, const std::vector<bag_link>& links, vertex_id vertex_count)
{
    std::vector<bag_id> parents = parents_from_links(links, bags.size());
    return hang_bags(std::move(bags), std::move(parents), vertex_count);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(link_bags<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_LINKED_BAGS_HPP
