// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_SEPARATOR_FORECAST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_SEPARATOR_FORECAST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/entry.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/separator_test.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Each vertex's number of fill edges, without listing them.
template <class = void>
std::vector<vertex_id> fill_degrees(const compact_graph& graph, const bag_forest& forest)
{
    std::vector<vertex_id> degrees(graph.vertex_count(), 0);
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        for (const vertex_id v : forest.residual(b))
            degrees[v] += to_id(forest.bag(b).size()) - 1;
        for (const vertex_id v : forest.separator(b))
            degrees[v] += forest.residual_sizes[b];
    }
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        BOOST_ASSERT(degrees[v] >= graph.degree(v));
        degrees[v] -= graph.degree(v);
    }
    return degrees;
}

/// Berry and Pogorelcnik count the vertices that each test adds and removes, and charge n for each.
/// Here one costs its fill degree and one more. Takes time linear in the size of the tree.
template <class>
separator_test_forecast forecast_separator_tests(
    const compact_graph& graph, const bag_forest& forest)
{
    const std::vector<vertex_id> degrees = fill_degrees(graph, forest);
    const auto cost_of = [&degrees](id_span vertices)
    {
        std::uint64_t cost = vertices.size();
        for (const vertex_id v : vertices)
            cost += degrees[v];
        return cost;
    };

    const std::uint64_t listing = 2 * count_fill(graph, forest);
    separator_test_forecast forecast{0, listing, listing, listing};
    const id_rows children = group_by_key(forest.parents, forest.size());
    id_set in_separator(graph.vertex_count());
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        const id_span separator = forest.separator(b);
        const std::uint64_t size = separator.size();
        const std::uint64_t cost = cost_of(separator);
        forecast.pairwise += size * (size - 1) / 2;
        forecast.fill_edges += cost;
        // A super-vertex also reads each separator to test it, and gives back all that it takes.
        forecast.top_down += size;
        forecast.bottom_up += size + 2 * cost;
        if (children[b].empty())
            continue;

        // From the top down, the residual is added, and each child takes out what it lacks.
        const std::uint64_t bag_cost = cost + cost_of(forest.residual(b));
        forecast.top_down += 2 * (bag_cost - cost);
        for (const bag_id child : children[b])
            forecast.top_down += 2 * (bag_cost - cost_of(forest.separator(child)));

        // From the bottom up, what a separator shares with that of its last child stays in.
        in_separator.assign(separator);
        for (const vertex_id inherited : forest.separator(children[b].back()))
            if (in_separator.contains(inherited))
                forecast.bottom_up -= 2 * (std::uint64_t{degrees[inherited]} + 1);
    }
    return forecast;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(forecast_separator_tests<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_SEPARATOR_FORECAST_HPP
