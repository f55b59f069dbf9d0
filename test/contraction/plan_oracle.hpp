// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_PLAN_ORACLE_HPP
#define BOOST_GRAPH_CHORDAL_TEST_PLAN_ORACLE_HPP

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

// The cost of a contraction, from its definition. Nothing here uses the library.

namespace chordal_test
{

using big_count = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
    boost::multiprecision::et_off>;

struct plain_network
{
    std::vector<std::vector<std::size_t>> tensors;
    std::vector<std::size_t> output;
    std::vector<std::uint64_t> sizes;

    std::size_t add_index(std::uint64_t size, const std::vector<std::size_t>& holders)
    {
        for (const std::size_t t : holders)
            tensors.at(t).push_back(sizes.size());
        sizes.push_back(size);
        return sizes.size() - 1;
    }

    big_count entries(const std::set<std::size_t>& indices) const
    {
        big_count product = 1;
        for (const std::size_t i : indices)
            product *= sizes[i];
        return product;
    }
};

struct counted_cost
{
    big_count operations = 0;
    big_count largest_tensor = 1;
    big_count largest_input = 1;
    big_count slices = 1;
};

// Throws unless the steps join all the tensors, and each sliced index is summed and listed once.
inline counted_cost count_cost(plain_network network,
    const std::vector<std::pair<std::size_t, std::size_t>>& steps,
    const std::vector<std::size_t>& sliced)
{
    counted_cost cost;
    const std::set<std::size_t> output(network.output.begin(), network.output.end());
    for (const std::size_t i : sliced)
    {
        if (output.count(i) != 0 || network.sizes.at(i) == 1)
            throw std::logic_error("An index cannot be sliced.");
        cost.slices *= std::exchange(network.sizes[i], 1U);
    }
    std::map<std::size_t, std::set<std::size_t>> live;
    std::vector<std::size_t> holders(network.sizes.size(), 0);
    std::size_t next = 0;
    for (const auto& tensor : network.tensors)
    {
        const auto& indices = live[next++] = {tensor.begin(), tensor.end()};
        cost.largest_input = (std::max)(cost.largest_input, network.entries(indices));
        for (const std::size_t i : indices)
            ++holders[i];
    }
    cost.largest_tensor = network.entries(output);
    for (const auto& step : steps)
    {
        std::set<std::size_t> both;
        for (const std::size_t t : {step.first, step.second})
        {
            for (const std::size_t i : live.at(t))
            {
                both.insert(i);
                --holders[i];
            }
            live.erase(t);
        }
        cost.operations += network.entries(both) * cost.slices;
        std::set<std::size_t>& made = live[next++];
        for (const std::size_t i : both)
            if (holders[i] != 0 || output.count(i) != 0)
            {
                made.insert(i);
                ++holders[i];
            }
        cost.largest_tensor = (std::max)(cost.largest_tensor, network.entries(made));
    }
    if (live.size() != 1)
        throw std::logic_error("Some tensors are not joined.");
    return cost;
}

} // namespace chordal_test

#endif
