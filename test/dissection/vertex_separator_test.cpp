// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/vertex_separator.hpp>

#include "support/bgl_graph.hpp"
#include "support/samples.hpp"
#include "test_meshes.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <stdexcept>

BOOST_AUTO_TEST_SUITE(vertex_separators)

using namespace chordal_test;
using limits = boost::triangulation_limits;

namespace
{

// Checks all that is promised of the sides, and returns the separator's weight.
std::size_t separate(const listed_graph& g, const limits& given = {}, vertex_list weights = {})
{
    const bgl_graph graph = to_bgl(g.size, g.edges);
    std::vector<unsigned char> sides(g.size, 9);
    const std::size_t found = weights.empty()
        ? boost::vertex_separator(graph, sides.data(), given)
        : boost::weighted_vertex_separator(graph, weights.data(), sides.data(), given);
    weights.resize(g.size, 1);
    std::array<std::size_t, 3> totals{};
    std::size_t heaviest = 0;
    for (std::size_t v = 0; v < g.size; ++v)
    {
        totals.at(sides[v]) += weights[v];
        heaviest = std::max(heaviest, weights[v]);
    }
    BOOST_CHECK(std::none_of(g.edges.begin(), g.edges.end(),
        [&](const auto& edge) { return sides[edge.first] + sides[edge.second] == 1; }));
    BOOST_CHECK_EQUAL(found, totals[2]);
    BOOST_CHECK_LE(std::max(totals[0], totals[1]),
        std::max(2 * (totals[0] + totals[1] + totals[2]) / 3, heaviest));
    return found;
}

} // namespace

BOOST_AUTO_TEST_CASE(every_graph_is_separated_in_balance)
{
    const auto check = [](const plain_graph& g, random_source& random)
    {
        const listed_graph listed{g.size(), g.edges()};
        separate(
            listed, limits().seed(random.below(99)).effort(static_cast<double>(random.below(3))));
        separate(listed, limits().seconds(0));
        vertex_list weights;
        while (weights.size() < g.size())
            weights.push_back(1 + random.below(random.chance(0.1) ? 500 : 4));
        separate(listed, {}, weights);
    };
    for_each_small_graph(6, 1, check);
    for_each_random_graph(200, 120, check);
}

BOOST_AUTO_TEST_CASE(plain_shapes_get_their_least_separators)
{
    BOOST_CHECK_EQUAL(separate({100, {}}), 0U);
    BOOST_CHECK_EQUAL(separate(box_grid(3, 1)), 1U);
    BOOST_CHECK_EQUAL(separate(box_grid(1000, 1)), 1U);
    BOOST_CHECK_EQUAL(separate({50, cycle_graph(50).edges()}), 2U);
    BOOST_CHECK_EQUAL(separate({301, with_hub(plain_graph(300)).edges()}), 1U);
    BOOST_CHECK_EQUAL(separate({30, complete_graph(30).edges()}), 10U);
    BOOST_CHECK_EQUAL(
        separate({200, disjoint_union(mesh_graph(10, 12), mesh_graph(10, 8)).edges()}), 0U);
    BOOST_CHECK_EQUAL(separate(box_grid(90, 20)), 20U);
    BOOST_CHECK_EQUAL(separate(box_grid(90, 20), limits().threads(2)), 20U);
    BOOST_CHECK_EQUAL(separate({901, with_hub(mesh_graph(60, 15)).edges()}), 16U);
}

BOOST_AUTO_TEST_CASE(the_separator_is_light_and_not_merely_small)
{
    vertex_list weights(60 * 10, 7);
    for (std::size_t row = 0; row < 10; ++row)
        weights[60 * row + 26] = 1;
    BOOST_CHECK_EQUAL(separate(box_grid(60, 10), {}, weights), 10U);
}

BOOST_AUTO_TEST_CASE(a_weight_below_one_is_refused_before_any_side_is_written)
{
    std::array<int, 3> sides{{9, 9, 9}};
    const std::array<int, 3> weights{{1, 1, 0}};
    BOOST_CHECK_THROW(
        boost::weighted_vertex_separator(to_bgl(path_graph(3)), weights.data(), sides.data()),
        std::invalid_argument);
    BOOST_CHECK_EQUAL(sides[0], 9);
}

BOOST_AUTO_TEST_SUITE_END()
