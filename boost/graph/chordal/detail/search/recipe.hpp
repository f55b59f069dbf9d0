// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_RECIPE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_RECIPE_HPP

#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/work_estimates.hpp>

namespace boost
{
namespace chordal_detail
{

/// Where an attempt gets its first order.
enum class start_kind
{
    as_it_is,
    minimum_degree,
    approximate_fill,
    minimum_fill,
    dissection,
    layers,
    flow_cut,
    /// `small_optimum`.
    optimum
};

/// How to make one attempt at a graph.
struct recipe
{
    start_kind start;
    move_kind polish;
};

inline work_count work_to_start(start_kind start, const work_estimates& sizes)
{
    switch (start)
    {
    case start_kind::minimum_degree:
    case start_kind::approximate_fill:
        return sizes.quotient_order();
    case start_kind::minimum_fill:
        return sizes.minimum_fill();
    case start_kind::dissection:
        return sizes.dissection();
    case start_kind::layers:
        return 100 * sizes.vertices + 10 * sizes.edges;
    case start_kind::flow_cut:
        return sizes.flow();
    case start_kind::optimum:
        return work_count{100} << sizes.vertices;
    case start_kind::as_it_is:
        break;
    }
    return 0;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_RECIPE_HPP
