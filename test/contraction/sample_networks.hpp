// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_SAMPLE_NETWORKS_HPP
#define BOOST_GRAPH_CHORDAL_TEST_SAMPLE_NETWORKS_HPP

#include "plan_oracle.hpp"

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace chordal_test
{

// Most indices are in two tensors. Some are in one or in many, twice in one, open or of size 1, and
// a sparse network has scalars and several components.
inline plain_network random_einsum(
    std::size_t tensors, std::size_t indices, std::uint64_t largest_size, std::mt19937_64& random)
{
    plain_network network;
    network.tensors.resize(tensors);
    for (std::size_t i = 0; i < indices; ++i)
    {
        std::vector<std::size_t> holders(random() % 4 == 0 ? 1 + random() % 5 : 2);
        for (std::size_t& t : holders)
            t = random() % tensors;
        network.add_index(1 + random() % largest_size, holders);
        if (random() % (indices + 2) < 2)
            network.output.push_back(i);
    }
    return network;
}

inline plain_network lattice_network(std::size_t rows, std::size_t columns, std::uint64_t size)
{
    plain_network network;
    network.tensors.resize(rows * columns);
    for (std::size_t t = 0; t < rows * columns; ++t)
    {
        if ((t + 1) % columns != 0)
            network.add_index(size, {t, t + 1});
        if (t + columns < rows * columns)
            network.add_index(size, {t, t + columns});
    }
    return network;
}

// Matrix k has the indices k and k + 1, and the two ends are open.
inline plain_network matrix_chain(std::size_t matrices, std::mt19937_64& random)
{
    plain_network network{{}, {0, matrices}, {2 + random() % 99}};
    for (std::size_t k = 0; k < matrices; ++k)
    {
        network.tensors.push_back({k, k + 1});
        network.sizes.push_back(2 + random() % 99);
    }
    return network;
}

// Each tensor hangs from an earlier one.
inline plain_network tree_network(std::size_t tensors, std::mt19937_64& random)
{
    plain_network network;
    network.tensors.resize(tensors);
    for (std::size_t t = 1; t < tensors; ++t)
        network.add_index(2 + random() % 3, {random() % t, t});
    return network;
}

} // namespace chordal_test

#endif
