// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "samples.hpp"

#include <boost/test/unit_test.hpp>

#include <exception>

namespace chordal_test
{
namespace
{

void for_each_seed(std::size_t count, std::size_t max_size,
    plain_graph (*generate)(std::size_t, random_source&), const graph_check& check)
{
    for (std::size_t seed = 0; seed < count; ++seed)
    {
        random_source random(~seed);
        check_graph(generate(1 + random.below(max_size), random), seed, check);
    }
}

} // namespace

void check_graph(const plain_graph& g, std::uint64_t seed, const graph_check& check)
{
    BOOST_TEST_CONTEXT("seed " << seed << ", " << g)
    {
        random_source random(seed);
        try
        {
            check(g, random);
        }
        catch (const std::exception& error)
        {
            BOOST_FAIL("unexpected exception: " << error.what());
        }
    }
}

void for_each_small_graph(std::size_t max_size, std::size_t numberings, const graph_check& check)
{
    std::uint64_t seed = 0;
    for (std::size_t size = 0; size <= max_size; ++size)
        for (const auto& g : all_graphs(size))
            for (std::size_t i = 0; i < numberings; ++i, ++seed)
                check_graph(relabel(g, random_source(~seed).permutation(size)), seed, check);
}

void for_each_random_graph(std::size_t count, std::size_t max_size, const graph_check& check)
{
    for_each_seed(count, max_size, random_mixed_graph, check);
}

void for_each_random_chordal_graph(
    std::size_t count, std::size_t max_size, const graph_check& check)
{
    for_each_seed(count, max_size, random_chordal_graph, check);
}

} // namespace chordal_test
