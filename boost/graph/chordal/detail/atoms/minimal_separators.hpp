// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_MINIMAL_SEPARATORS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_MINIMAL_SEPARATORS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/distinct_sets.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Lists each minimal separator of a chordal graph, sorted, as often as it labels a link of a
/// clique tree. `order` is any perfect elimination ordering. Chandran and Grandoni, "A linear time
/// algorithm to list the minimal separators of chordal graphs", 2006, section 3.1.
template <class = void>
id_rows list_minimal_separators(const compact_graph& graph, id_span order, const event_sink& events)
{
    const vertex_id count = graph.vertex_count();
    const std::vector<vertex_id> rank = ranks_of(order);
    progress_meter meter(events, "minimal separators", count);

    // The later neighbours of each vertex, and the rank of the first of them.
    id_rows higher;
    higher.ends.reserve(count);
    higher.ids.reserve(graph.edge_count());
    std::vector<vertex_id> lowest_rank(count, none);
    for (vertex_id u = 0; u < count; ++u)
    {
        for (const vertex_id w : graph.neighbors(u))
        {
            if (rank[w] < rank[u])
                continue;
            higher.ids.push_back(w);
            if (rank[w] < lowest_rank[u])
                lowest_rank[u] = rank[w];
        }
        higher.close_row();
        meter.reach(std::size_t{u} + 1);
    }

    id_rows separators;
    separators.ends.reserve(count);
    separators.ids.reserve(graph.edge_count());
    // Whether a vertex z has had an earlier one whose later neighbours are z and all of its own.
    std::vector<bool> extended(count, false);
    for (vertex_id u = 0; u < count; ++u)
    {
        if (higher[u].empty())
            continue;
        const vertex_id z = order[lowest_rank[u]];
        BOOST_ASSERT(higher[u].size() <= higher[z].size() + 1);
        // If `z` has a later neighbour that `u` lacks, the later neighbours of `u` separate the two
        // (Lemma 5). If not, `u` extends `z`, and they separate it from any other that does (Lemma
        // 8).
        if (higher[u].size() <= higher[z].size() || extended[z])
            separators.push_back(higher[u]);
        else
            extended[z] = true;
    }
    return separators;
}

template <class = void>
counted_sets minimal_separators(const compact_graph& graph, id_span order, const event_sink& events)
{
    return remove_duplicates(list_minimal_separators(graph, order, events), graph.vertex_count());
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimal_separators<>);

template <class = void>
counted_sets distinct_separators(const bag_forest& forest, const event_sink& events)
{
    progress_meter meter(events, "separators", forest.size());
    id_rows separators;
    separators.ends.reserve(forest.size());
    separators.ids.reserve(forest.bags.ids.size() - forest.vertex_count);
    for (bag_id b = 0; b < forest.size(); ++b)
        separators.push_back(forest.separator(b));
    sort_rows(separators, forest.vertex_count);
    counted_sets distinct = remove_duplicates(std::move(separators), forest.vertex_count);
    meter.reach(forest.size());
    return distinct;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(distinct_separators<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_MINIMAL_SEPARATORS_HPP
