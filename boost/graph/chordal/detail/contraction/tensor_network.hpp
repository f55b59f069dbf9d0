// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TENSOR_NETWORK_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TENSOR_NETWORK_HPP

#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

using index_id = std::uint32_t;
/// One of the n tensors of a network, or n + k for the result of step k.
using tensor_id = std::uint32_t;

/// A weight is the binary logarithm of a size or a cost, which a `double` could not hold itself. So
/// this is the weight of 0, if negated, and of no limit.
constexpr double endless_weight = std::numeric_limits<double>::infinity();

/// The weight of a sum.
inline double weight_of_sum(double a, double b)
{
    const double larger = (std::max)(a, b);
    return std::isinf(larger) ? larger
                              : larger + std::log2(1 + std::exp2((std::min)(a, b) - larger));
}

inline double total_weight(id_span indices, const std::vector<double>& weights)
{
    double sum = 0;
    for (const index_id i : indices)
        sum += weights[i];
    return sum;
}

/// At least one tensor. No index is twice in a tensor or in the output, and a tensor has each index
/// of the output. Indices of size 1 change no cost, and are left out.
struct tensor_network
{
    id_rows tensors;
    std::vector<index_id> output;
    /// By index.
    std::vector<std::uint64_t> sizes;
    std::vector<double> weights;
    /// By index: the tensors that have it, plus 1 if the output has. It is summed in the step whose
    /// result stands for all of them.
    std::vector<std::uint32_t> holder_counts;

    tensor_id tensor_count() const { return to_id(tensors.size()); }
    index_id index_count() const { return to_id(sizes.size()); }
};

template <class = void>
tensor_network make_network(
    id_rows tensors, std::vector<index_id> output, std::vector<std::uint64_t> sizes)
{
    tensor_network network{std::move(tensors), std::move(output), std::move(sizes), {}, {}};
    network.weights.reserve(network.sizes.size());
    for (const std::uint64_t size : network.sizes)
        network.weights.push_back(std::log2(static_cast<double>(size)));
    network.holder_counts.resize(network.sizes.size());
    for (const index_id i : network.tensors.ids)
        ++network.holder_counts[i];
    for (const index_id i : network.output)
        ++network.holder_counts[i];
    return network;
}

struct contraction_step
{
    tensor_id left;
    tensor_id right;
};

/// The n - 1 steps that join n tensors. Each comes after those that make its operands.
using contraction_tree = record_vector<contraction_step>;

/// Adds a step to a tree on `tensor_count` tensors, and returns its result.
inline tensor_id add_step(
    contraction_tree& tree, tensor_id tensor_count, tensor_id left, tensor_id right)
{
    tree.push_back({left, right});
    return tensor_count + to_id(tree.size() - 1);
}

/// The weights of the operations of some steps, and of the largest tensor that they make.
struct rough_cost
{
    double operations = -endless_weight;
    double largest = 0;

    void add(const rough_cost& more)
    {
        operations = weight_of_sum(operations, more.operations);
        largest = (std::max)(largest, more.largest);
    }

    /// What the search makes least. Half the largest tensor is worth 1.4% more operations.
    double score() const { return operations + 0.02 * largest; }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_TENSOR_NETWORK_HPP
