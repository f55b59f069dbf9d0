// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TYPES_CONTRACTION_PLAN_HPP
#define BOOST_GRAPH_CHORDAL_TYPES_CONTRACTION_PLAN_HPP

#include <boost/graph/chordal/detail/contraction/linear_path.hpp>
#include <boost/graph/chordal/types/table_size_cost.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{

/// How to contract n tensors, two at a time.
template <class Index>
struct contraction_plan
{
    /// Step k joins two tensors. The inputs are numbered from 0, and its result is n + k.
    std::vector<std::pair<std::size_t, std::size_t>> steps;
    /// The steps are done once for each value of these indices, and the results added.
    std::vector<Index> sliced;
    /// The sum over all slices and steps of the product of the sizes of the two tensors' indices.
    table_size_cost operations;
    /// The most entries of a tensor that is made within a slice, the result among them.
    table_size_cost largest_tensor;
    /// The product of the sizes of the sliced indices.
    table_size_cost slices;

    /// The steps as NumPy and opt_einsum take them: positions in a list that loses the operands of
    /// each step, and gains its result at the end. One tensor has the path {{0}}.
    std::vector<std::vector<std::size_t>> path() const
    {
        return chordal_detail::linear_path(steps);
    }
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_TYPES_CONTRACTION_PLAN_HPP
