// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/ordering/minimum_fill.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>

#include "support/bgl_graph.hpp"
#include "support/compact.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <functional>
#include <iterator>
#include <tuple>

BOOST_AUTO_TEST_SUITE(greedy_ordering)

using namespace chordal_test;
using boost::multiprecision::cpp_int;

namespace
{

using count_list = std::vector<std::uint64_t>;
using score_function = std::function<cpp_int(const plain_graph&, std::size_t)>;
constexpr std::size_t no_root = ~std::size_t{0};

cpp_int missing_pairs(const plain_graph& g, std::size_t v)
{
    std::size_t missing = 0;
    for (const std::size_t a : g.neighbors(v))
        for (const std::size_t b : g.neighbors(v))
            missing += a < b && !g.adjacent(a, b) ? 1U : 0U;
    return missing;
}

score_function weight_by(const count_list& counts)
{
    return [counts](const plain_graph& g, std::size_t v)
    {
        cpp_int weight = counts[v];
        for (const std::size_t w : g.neighbors(v))
            weight *= counts[w];
        return weight;
    };
}

// Plays the elimination game, and scores every vertex afresh at every step.
void replay(plain_graph g, const vertex_list& order, const score_function& score,
    std::size_t root = no_root)
{
    BOOST_REQUIRE(oracle::is_order(g, order));
    BOOST_CHECK(root == no_root || order.back() == root);
    const auto key = [&](std::size_t v)
    { return std::make_tuple(score(g, v), g.neighbors(v).size(), v); };
    for (std::size_t step = 0; step < order.size(); ++step)
    {
        const std::size_t v = order[step];
        const auto taken = key(v);
        for (std::size_t later = step + 1; later < order.size(); ++later)
            if (order[later] != root && key(order[later]) < taken)
                BOOST_FAIL("step " << step << " took " << v << " before " << order[later]);
        const vertex_list neighbors = g.neighbors(v);
        g.add_clique(neighbors);
        for (const std::size_t w : neighbors)
            g.remove_edge(v, w);
    }
}

// With 0 words for each edge, the order comes from lists alone; with many, from the matrix.
vertex_list order_by_fill(const plain_graph& g, std::size_t words_per_edge)
{
    using namespace boost::chordal_detail;
    const compact_graph graph = to_compact(g.size(), g.edges());
    return to_list(greedy_order<minimum_fill_rule<>>(graph, none, {}, words_per_edge));
}

void check_minimum_fill(const plain_graph& g, random_source& /*random*/)
{
    vertex_list order;
    boost::minimum_fill_ordering(to_bgl(g), std::back_inserter(order));
    replay(g, order, missing_pairs);
    BOOST_CHECK(order_by_fill(g, 0) == order);
}

vertex_list order_by_weight(const plain_graph& g, const count_list& counts)
{
    vertex_list order;
    boost::minimum_weight_ordering(to_bgl(g), counts.data(), std::back_inserter(order));
    return order;
}

count_list draw_counts(const plain_graph& g, const count_list& choices, random_source& random)
{
    count_list counts(g.size());
    for (std::uint64_t& count : counts)
        count = choices[random.below(choices.size())];
    return counts;
}

graph_check check_minimum_weight(const count_list& choices)
{
    return [choices](const plain_graph& g, random_source& random)
    {
        const count_list counts = draw_counts(g, choices, random);
        replay(g, order_by_weight(g, counts), weight_by(counts));
    };
}

// A sparse graph, and three hubs that each see most of it but not one another.
plain_graph graph_with_hubs(random_source& random)
{
    constexpr std::size_t size = 300;
    plain_graph g = disjoint_union(random_graph(size, 0.004, random), plain_graph(3));
    for (std::size_t hub = size; hub < g.size(); ++hub)
        for (std::size_t v = 0; v < size; ++v)
            if (random.chance(0.75))
                g.add_edge(hub, v);
    return g;
}

} // namespace

BOOST_AUTO_TEST_CASE(every_step_adds_the_least_fill)
{
    for_each_small_graph(6, 2, check_minimum_fill);
    for_each_random_graph(200, 60, check_minimum_fill);
}

BOOST_AUTO_TEST_CASE(lists_and_the_matrix_agree_on_graphs_of_many_words)
{
    random_source random(1);
    for (const plain_graph& g : {mesh_graph(24, 25), random_graph(500, 0.012, random),
             random_graph(300, 0.2, random), random_mixed_graph(300, random)})
        for (const std::size_t words_per_edge : {1U, 1000U})
            BOOST_CHECK(order_by_fill(g, words_per_edge) == order_by_fill(g, 0));
}

BOOST_AUTO_TEST_CASE(every_step_takes_the_least_weight)
{
    for_each_small_graph(6, 1, check_minimum_weight({1, 2, 3}));
    for_each_random_graph(100, 50, check_minimum_weight({1, 2, 3, 4, 6, 7, 12}));
    for_each_random_graph(20, 50, check_minimum_weight({1}));
}

BOOST_AUTO_TEST_CASE(huge_and_nearly_equal_weights_compare_exactly)
{
    constexpr std::uint64_t most = ~std::uint64_t{0};
    for_each_random_graph(60, 30, check_minimum_weight({most, most - 1, most - 2}));
    for_each_random_graph(100, 40, check_minimum_weight({1, 1, 2, 3, most}));

    // x * x exceeds (x - 1) * (x + 1) by one part in 2^124.
    constexpr std::uint64_t x = std::uint64_t{1} << 62;
    const plain_graph two_edges(4, {{0, 1}, {2, 3}});
    BOOST_CHECK_EQUAL(order_by_weight(two_edges, {x, x, x - 1, x + 1}).front(), 2U);
}

BOOST_AUTO_TEST_CASE(a_vertex_may_grow_from_the_least_weight_to_a_huge_one)
{
    // Vertex 0 ties for the least weight at first. Each light neighbour that goes before it then
    // leaves it a heavy one, from a ring.
    constexpr std::size_t ring = 12;
    plain_graph g(1 + 2 * ring, {{0, 1}});
    count_list counts(g.size(), 1);
    for (std::size_t heavy = 1; heavy <= ring; ++heavy)
    {
        counts[heavy] = ~std::uint64_t{0};
        g.add_edge(heavy, heavy % ring + 1);
        g.add_edge(heavy, heavy + ring);
        g.add_edge(0, heavy + ring);
    }
    replay(g, order_by_weight(g, counts), weight_by(counts));
}

BOOST_AUTO_TEST_CASE(hubs_are_scored_like_other_vertices)
{
    for (std::uint64_t seed = 0; seed < 3; ++seed)
    {
        random_source random(seed);
        const plain_graph g = graph_with_hubs(random);
        check_graph(g, seed, check_minimum_fill);
        check_graph(g, seed, check_minimum_weight({1, 2, 5}));
    }
}

BOOST_AUTO_TEST_CASE(the_root_vertex_waits_until_the_end)
{
    for_each_random_graph(60, 30,
        [](const plain_graph& g, random_source& random)
        {
            if (g.size() == 0)
                return;
            const std::size_t root = random.below(g.size());
            const count_list counts = draw_counts(g, {1, 2, 3}, random);
            vertex_list by_fill;
            vertex_list by_weight;
            boost::minimum_fill_ordering(
                to_bgl(g), std::back_inserter(by_fill), boost::root_vertex(root));
            boost::minimum_weight_ordering(
                to_bgl(g), counts.data(), std::back_inserter(by_weight), boost::root_vertex(root));
            replay(g, by_fill, missing_pairs, root);
            replay(g, by_weight, weight_by(counts), root);
        });
}

BOOST_AUTO_TEST_CASE(the_hub_of_a_large_star_waits_for_its_leaves)
{
    // The hub starts with more than 2^32 missing pairs, and ties only with the last leaf.
    constexpr std::size_t leaves = 92683;
    pair_list edges;
    for (std::size_t leaf = 1; leaf <= leaves; ++leaf)
        edges.emplace_back(0, leaf);
    vertex_list order;
    boost::minimum_fill_ordering(to_bgl(leaves + 1, edges), std::back_inserter(order));
    BOOST_CHECK_EQUAL(inverse(order)[0], leaves - 1);
}

BOOST_AUTO_TEST_CASE(a_count_below_one_is_refused)
{
    const auto t = boost::make_tree_decomposition(set_list{{0, 1}}, pair_list{});
    for (const int bad : {0, -2})
    {
        const int counts[] = {2, bad};
        vertex_list order;
        BOOST_CHECK_THROW(boost::minimum_weight_ordering(
                              to_bgl(path_graph(2)), counts, std::back_inserter(order)),
            std::invalid_argument);
        BOOST_CHECK(order.empty());
        BOOST_CHECK_THROW(boost::total_table_size(t, counts), std::invalid_argument);
    }
}

BOOST_AUTO_TEST_CASE(the_total_table_size_is_exact_or_refused)
{
    const auto t = boost::make_tree_decomposition(set_list{{2, 1, 0}, {2, 3}}, pair_list{{0, 1}});
    const int small[] = {2, 3, 5, 45};
    BOOST_CHECK_EQUAL(boost::total_table_size(t, small), 2U * 3 * 5 + 5 * 45);
    BOOST_CHECK_EQUAL(+boost::total_table_size<std::uint8_t>(t, small), 255);
    BOOST_CHECK_THROW(boost::total_table_size<std::int8_t>(t, small), std::overflow_error);

    const int large[] = {1 << 30, 1 << 30, 1 << 30, 1};
    BOOST_CHECK_THROW(boost::total_table_size(t, large), std::overflow_error);
    BOOST_CHECK(boost::total_table_size<cpp_int>(t, large) == (cpp_int(1) << 90) + (1 << 30));
    BOOST_CHECK_CLOSE(boost::total_table_size<double>(t, large), 1.2379400392853803e27, 1e-9);
    BOOST_CHECK_EQUAL(boost::total_table_size(boost::tree_decomposition<std::size_t>(), small), 0U);
}

BOOST_AUTO_TEST_SUITE_END()
