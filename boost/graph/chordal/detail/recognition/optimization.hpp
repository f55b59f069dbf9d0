// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_OPTIMIZATION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_OPTIMIZATION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/recognition/clique_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

// Gavril, "Algorithms for minimum coloring, maximum clique, minimum covering by cliques, and
// maximum independent set of a chordal graph", 1972. Each function takes a perfect elimination
// ordering, and O(n + m) time.

namespace boost
{
namespace chordal_detail
{

/// A class for each vertex, from 0 to `count - 1`.
struct vertex_classes
{
    std::vector<std::uint32_t> class_of;
    std::size_t count = 0;
};

/// Gives each vertex, from the last to the first, the least colour that is free. Its coloured
/// neighbours are a clique, so it needs a new colour only if it completes a clique that large.
template <class = void>
vertex_classes least_coloring(const compact_graph& graph, id_span order)
{
    vertex_classes colors{std::vector<std::uint32_t>(graph.vertex_count(), none), 0};
    id_set taken(graph.vertex_count());
    for (std::size_t position = order.size(); position-- > 0;)
    {
        const vertex_id v = order[position];
        taken.clear();
        for (const vertex_id w : graph.neighbors(v))
            if (colors.class_of[w] != none)
                taken.insert(colors.class_of[w]);
        std::uint32_t color = 0;
        while (taken.contains(color))
            ++color;
        colors.class_of[v] = color;
        colors.count = (std::max)(colors.count, std::size_t{color} + 1);
    }
    return colors;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(least_coloring<>);

/// Every maximal clique is some vertex with its later neighbours. The result is sorted.
template <class = void>
std::vector<vertex_id> largest_clique(const compact_graph& graph, const perfect_order& perfect)
{
    if (graph.vertex_count() == 0)
        return {};
    const std::vector<vertex_id>& degrees = perfect.scan.later_degrees;
    const auto first =
        static_cast<vertex_id>(std::max_element(degrees.begin(), degrees.end()) - degrees.begin());
    const std::vector<std::uint32_t> ranks = ranks_of(perfect.order);
    std::vector<vertex_id> clique;
    for (const vertex_id w : graph.neighbors(first))
        if (ranks[w] > ranks[first])
            clique.push_back(w);
    BOOST_ASSERT(clique.size() == degrees[first]);
    clique.insert(std::lower_bound(clique.begin(), clique.end(), first), first);
    return clique;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(largest_clique<>);

/// A cover by cliques, and the vertex that began each. Those are independent, so the cover is as
/// small and the set as large as can be.
struct founded_cover
{
    vertex_classes cliques;
    std::vector<vertex_id> founders;
};

/// A vertex that is not yet covered begins a clique with its uncovered neighbours. Every earlier
/// vertex is covered, so they all come later, and are a clique because the order is perfect.
template <class = void>
founded_cover least_clique_cover(const compact_graph& graph, id_span order)
{
    founded_cover cover;
    std::vector<std::uint32_t>& class_of = cover.cliques.class_of;
    class_of.assign(graph.vertex_count(), none);
    for (const vertex_id v : order)
    {
        if (class_of[v] != none)
            continue;
        class_of[v] = to_id(cover.cliques.count++);
        cover.founders.push_back(v);
        for (const vertex_id w : graph.neighbors(v))
            if (class_of[w] == none)
                class_of[w] = class_of[v];
    }
    return cover;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(least_clique_cover<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_OPTIMIZATION_HPP
