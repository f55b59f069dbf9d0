// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_MERGE_BAGS_HPP
#define BOOST_GRAPH_CHORDAL_MERGE_BAGS_HPP

#include <boost/graph/chordal/detail/bgl/tree_call.hpp>
#include <boost/graph/chordal/detail/join/merged_forest.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost
{

/// Merges bags while that lowers the sum of `cost(size)` over the bags. Two bags can merge if they
/// share a vertex and some tree on the bags links them; those that save most go first, unless a
/// choice among the links of `t` is better. The result decomposes every graph that `t` does, and
/// never costs more. A bag of infinite cost is never made. Throws `std::invalid_argument` if a
/// cost is not a number.
template <class Vertex, class Cost, class Parameters = no_named_parameters,
    chordal_detail::if_not_parameters<Cost> = 0>
tree_decomposition<Vertex> merge_bags(
    const tree_decomposition<Vertex>& t, Cost cost, const Parameters& params = Parameters())
{
    using access = chordal_detail::tree_access;
    const chordal_detail::cost_by_size checked_cost = [&cost](std::size_t size)
    {
        const auto value = static_cast<double>(cost(size));
        if (std::isnan(value))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "The cost of a bag of " + std::to_string(size) + " vertices is not a number."));
        return value;
    };
    chordal_detail::tree_call<Parameters> call(params);
    return call.publish_tree(
        chordal_detail::merged_forest(access::forest(t), checked_cost, call.events()),
        access::vertices(t), t);
}

/// The same, where a bag costs the cube of its size, as a block of a semidefinite program does.
template <class Vertex, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
tree_decomposition<Vertex> merge_bags(
    const tree_decomposition<Vertex>& t, const Parameters& params = Parameters())
{
    return boost::merge_bags(
        t,
        [](std::size_t size)
        {
            const auto side = static_cast<double>(size);
            return side * side * side;
        },
        params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_MERGE_BAGS_HPP
