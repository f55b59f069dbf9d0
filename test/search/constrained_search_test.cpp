// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>

#include "search/least_costs.hpp"
#include "support/bgl_graph.hpp"
#include "support/errors.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(constrained_search_tests)

using namespace chordal_test;
using class_list = std::vector<int>;

class_list random_classes(std::size_t count, random_source& random)
{
    class_list classes;
    const std::size_t kinds = 1 + random.below(4);
    for (std::size_t v = 0; v < count; ++v)
        classes.push_back(7 * static_cast<int>(random.below(kinds)) - 10);
    return classes;
}

bool keeps_classes(const vertex_list& order, const class_list& classes)
{
    return std::is_sorted(order.begin(), order.end(),
        [&](std::size_t u, std::size_t v) { return classes[u] < classes[v]; });
}

std::uint64_t order_cost(
    const plain_graph& g, const vertex_list& order, measure what, const state_list& states = {})
{
    BOOST_REQUIRE(oracle::is_order(g, order));
    return cost_of(g, oracle::maximal_cliques(oracle::elimination_game(g, order)), what, states);
}

vertex_list best_order(
    const plain_graph& g, const class_list& classes, measure what, const state_list& states = {})
{
    vertex_list order;
    with_objective(what, states,
        [&](const auto& objective)
        {
            return boost::constrained_best_ordering(
                to_bgl(g), classes.data(), objective, std::back_inserter(order));
        });
    BOOST_CHECK(keeps_classes(order, classes));
    return order;
}

const auto by_dissection = [](const auto& h, const vertex_list& /*originals*/, auto out)
{ boost::nested_dissection_ordering(h, out); };

BOOST_AUTO_TEST_CASE(the_search_finds_the_best_order_of_small_graphs)
{
    for_each_random_graph(60, 11,
        [](const plain_graph& g, random_source& random)
        {
            const class_list classes = random_classes(g.size(), random);
            for (const measure what : {measure::width, measure::fill, measure::operations})
                BOOST_CHECK_EQUAL(order_cost(g, best_order(g, classes, what), what),
                    least_cost(g, what, {}, classes));
        });
}

BOOST_AUTO_TEST_CASE(the_search_is_no_worse_than_the_greedy_orders)
{
    for_each_random_graph(12, 22,
        [](const plain_graph& g, random_source& random)
        {
            const class_list classes = random_classes(g.size(), random);
            state_list states;
            for (std::size_t v = 0; v < g.size(); ++v)
                states.push_back(1 + random.below(6));
            const auto cost = [&](const vertex_list& order)
            { return order_cost(g, order, measure::table_size, states); };
            vertex_list by_degree;
            vertex_list by_fill;
            boost::constrained_minimum_degree_ordering(
                to_bgl(g), classes.data(), std::back_inserter(by_degree));
            boost::constrained_minimum_fill_ordering(
                to_bgl(g), classes.data(), std::back_inserter(by_fill));
            BOOST_CHECK_LE(cost(best_order(g, classes, measure::table_size, states)),
                (std::min)(cost(by_degree), cost(by_fill)));
        });
}

// The result may have only the fill that the function's order has, and what the classes force.
BOOST_AUTO_TEST_CASE(any_function_keeps_the_classes_and_its_own_fill)
{
    for_each_random_graph(80, 25,
        [](const plain_graph& g, random_source& random)
        {
            const class_list classes = random_classes(g.size(), random);
            plain_graph allowed = g;
            const auto at_random = [&](const auto& h, const vertex_list& originals, auto out)
            {
                plain_graph copies(num_vertices(h));
                for (const auto e : boost::make_iterator_range(edges(h)))
                    copies.add_edge(source(e, h), target(e, h));
                const vertex_list order = random.permutation(copies.size());
                for (const auto& e : oracle::elimination_game(copies, order).edges())
                    allowed.add_edge(originals.at(e.first), originals.at(e.second));
                std::copy(order.begin(), order.end(), out);
            };
            vertex_list order;
            boost::constrained_ordering(
                to_bgl(g), classes.data(), at_random, std::back_inserter(order));
            BOOST_REQUIRE(oracle::is_order(g, order));
            BOOST_CHECK(keeps_classes(order, classes));

            // The classes themselves force the fill among the later neighbours of each component.
            for (std::size_t v = 0; v < g.size(); ++v)
            {
                vertex_list reached{v};
                vertex_list halo;
                for (std::size_t i = 0; i < reached.size(); ++i)
                    for (const std::size_t w : g.neighbors(reached[i]))
                        if (std::count(reached.begin(), reached.end(), w)
                                + std::count(halo.begin(), halo.end(), w)
                            == 0)
                            (classes[w] <= classes[v] ? reached : halo).push_back(w);
                allowed.add_clique(halo);
            }
            BOOST_CHECK(oracle::fill(allowed, oracle::elimination_game(g, order)).empty());
        });
}

BOOST_AUTO_TEST_CASE(one_class_leaves_the_order_as_it_is)
{
    const bgl_graph g = to_bgl(disjoint_union(mesh_graph(12, 12), plain_graph(3)));
    const class_list classes(num_vertices(g), 5);
    vertex_list plain;
    vertex_list order;
    boost::nested_dissection_ordering(g, std::back_inserter(plain));
    boost::constrained_ordering(g, classes.data(), by_dissection, std::back_inserter(order));
    BOOST_CHECK(order == plain);
}

BOOST_AUTO_TEST_CASE(the_root_goes_last)
{
    const bgl_graph g = to_bgl(mesh_graph(5, 5));
    class_list classes(25, 1);
    classes[0] = 0;
    vertex_list order;
    const auto out = std::back_inserter(order);
    const auto root = boost::root_vertex(std::size_t{4});
    boost::constrained_ordering(g, classes.data(), by_dissection, out, root);
    boost::constrained_best_ordering(g, classes.data(), boost::least_fill(), out, root);
    BOOST_CHECK(order.at(24) == 4 && order.at(49) == 4);
    classes[4] = 0;
    BOOST_CHECK_EXCEPTION(
        boost::constrained_best_ordering(g, classes.data(), boost::least_fill(), out, root),
        std::invalid_argument, says("highest class"));
}

// One end of the path is adjacent to 7,000 later vertices, whose clique is too large to store.
BOOST_AUTO_TEST_CASE(a_huge_halo_is_left_out)
{
    bgl_graph g(7003);
    class_list classes(7003, 1);
    classes[0] = classes[1] = classes[2] = 0;
    add_edge(0, 1, g);
    for (std::size_t v = 2; v < 7003; ++v)
        add_edge(v == 2 ? 1 : 0, v, g);
    vertex_list order;
    boost::constrained_ordering(
        g, classes.data(),
        [](const auto& h, const vertex_list& /*originals*/, auto out)
        {
            BOOST_CHECK_EQUAL(num_edges(h), 4U);
            std::copy(vertices(h).first, vertices(h).second, out);
        },
        std::back_inserter(order));
    BOOST_CHECK(order == natural_order(7003));
}

BOOST_AUTO_TEST_CASE(refuses_a_function_that_gives_no_order)
{
    const class_list classes{0, 0, 0, 1};
    vertex_list order;
    BOOST_CHECK_EXCEPTION(
        boost::constrained_ordering(
            to_bgl(cycle_graph(4)), classes.data(),
            [](const auto& /*h*/, const vertex_list& /*originals*/, auto out) { *out++ = 0; },
            std::back_inserter(order)),
        std::invalid_argument, says("no permutation"));
    BOOST_CHECK(order.empty());
}

BOOST_AUTO_TEST_SUITE_END()
