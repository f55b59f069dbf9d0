// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_LAYER_CUT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_LAYER_CUT_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// Sets `cut` to the best layer of the breadth-first search that numbered `graph`. On a regular
/// grid that is a diagonal, which is lighter than the cuts that coarsening favours.
template <class = void>
void cut_between_layers(const weighted_graph& graph, bisection_cost cost, bisection& cut)
{
    side_weights weights{{0, graph.total_load, 0}};
    vertex_id best_start = 0;
    vertex_id best_end = 0;
    for (vertex_id start = 0, end = 1; start < end;)
    {
        weights[first_side] = graph.total_load - weights[second_side];
        weights[in_separator] = 0;
        for (vertex_id v = start; v < end; ++v)
        {
            weights[in_separator] += graph.weights[v];
            weights[second_side] -= graph.loads[v];
        }
        if (start == 0 || cost(weights) < cost(cut.weights))
        {
            cut.weights = weights;
            best_start = start;
            best_end = end;
        }
        // The next layer ends with the last vertex that has a neighbour in this one.
        vertex_id low = end;
        for (vertex_id high = graph.vertex_count(); low < high;)
        {
            // It is about as long as this one, and a probe far off would miss the cache.
            const vertex_id middle = low + (std::min)((high - low) / 2, low - start);
            const id_span row = graph.neighbors(middle);
            if (*std::min_element(row.begin(), row.end()) < end)
                low = middle + 1;
            else
                high = middle;
        }
        start = std::exchange(end, low);
    }
    cut.sides.assign(graph.vertex_count(), second_side);
    std::fill_n(cut.sides.begin(), best_start, first_side);
    cut.separator.clear();
    for (vertex_id v = best_start; v < best_end; ++v)
    {
        cut.sides[v] = in_separator;
        cut.separator.push_back(v);
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_LAYER_CUT_HPP
