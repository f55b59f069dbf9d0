// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OPENINGS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OPENINGS_HPP

#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/search/search_budget.hpp>
#include <boost/graph/chordal/detail/search/start_order.hpp>
#include <boost/graph/chordal/detail/search/work_estimates.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// The orders of the whole graph to try before any region, the last of them first.
///
/// The plain orders come first; exact minimum fill only where it takes a few times as long as
/// the approximate. Local changes seldom mend a poor top separator, so further dissections get a
/// part of the budget, unless the bags are small for the size of the graph.
template <class = void>
record_vector<start_kind> openings_for(
    const work_estimates& sizes, const search_budget<>& budget, const search_objective& objective)
{
    constexpr double most_dissections = 11;
    const double least_dissections = objective.outgrows_fill() ? 1 : 0;
    const double spare = 0.12 * (std::max)(budget.left_for_all(), +unnoticed_work);
    const auto each =
        static_cast<double>(sizes.dissection() + sizes.tree_from_order() + sizes.pooling());
    record_vector<start_kind> starts;
    if (8 * sizes.largest_bag * sizes.largest_bag >= sizes.vertices)
        starts.resize(static_cast<std::size_t>(
                          (std::min)(least_dissections + spare / each, most_dissections)),
            start_kind::dissection);
    if (4 * each < (std::max)(spare, +unnoticed_work))
        starts.push_back(start_kind::cuthill_mckee);
    starts.push_back(start_kind::minimum_degree);
    if (static_cast<double>(sizes.minimum_fill())
        < (std::max)({4.5 * static_cast<double>(sizes.quotient_order()), spare, unnoticed_work}))
        starts.push_back(start_kind::minimum_fill);
    starts.push_back(start_kind::approximate_fill);
    starts.push_back(start_kind::default_dissection);
    return starts;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OPENINGS_HPP
