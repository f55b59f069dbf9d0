// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/approximate_minimum_fill.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/detail/ordering/greedy_order.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree_bags.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_fill.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>

#include "support/bgl_graph.hpp"
#include "support/compact.hpp"
#include "support/errors.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <limits>

BOOST_AUTO_TEST_SUITE(quotient_orders)

using namespace chordal_test;
namespace kernel = boost::chordal_detail;
using class_list = std::vector<std::int64_t>;

kernel::compact_graph compacted(const plain_graph& g)
{
    return to_compact(g.size(), g.edges());
}

vertex_list by_fill(const plain_graph& g)
{
    vertex_list order;
    boost::approximate_minimum_fill_ordering(to_bgl(g), std::back_inserter(order));
    BOOST_REQUIRE(oracle::is_order(g, order));
    return order;
}

vertex_list by_degree(const plain_graph& g)
{
    vertex_list order;
    boost::approximate_minimum_degree_ordering(to_bgl(g), std::back_inserter(order));
    return order;
}

// By degree, and by fill.
set_list constrained(const plain_graph& g, const class_list& classes)
{
    set_list orders(2);
    boost::constrained_minimum_degree_ordering(
        to_bgl(g), classes.data(), std::back_inserter(orders[0]));
    boost::constrained_minimum_fill_ordering(
        to_bgl(g), classes.data(), std::back_inserter(orders[1]));
    for (const vertex_list& order : orders)
    {
        BOOST_REQUIRE(oracle::is_order(g, order));
        BOOST_CHECK(std::is_sorted(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return classes[a] < classes[b]; }));
    }
    return orders;
}

std::size_t fill_of(const plain_graph& g, const vertex_list& order)
{
    return oracle::fill(g, oracle::elimination_game(g, order)).size();
}

// Vertex `v` becomes a clique of `weights[v]` twins, numbered from `firsts[v]`.
plain_graph with_twins(
    const plain_graph& g, const std::vector<std::uint32_t>& weights, vertex_list& firsts)
{
    vertex_list owners;
    for (std::size_t v = 0; v < g.size(); ++v)
    {
        firsts.push_back(owners.size());
        owners.resize(owners.size() + weights[v], v);
    }
    plain_graph blown(owners.size());
    for (std::size_t a = 0; a < owners.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            if (owners[a] == owners[b] || g.adjacent(owners[a], owners[b]))
                blown.add_edge(a, b);
    return blown;
}

template <class Score>
void check_measures(const plain_graph& g, random_source& random)
{
    std::vector<std::uint32_t> weights(g.size(), 1);
    kernel::order_constraints constraints;
    constraints.halo_count = random.chance(0.3) ? 0 : kernel::to_id(random.below(g.size() / 2 + 1));
    if (random.chance(0.5))
    {
        for (std::uint32_t& weight : weights)
            weight = kernel::to_id(1 + random.below(3));
        constraints.weights = weights;
    }
    constraints.measures_height = true;
    const auto found = kernel::quotient_order<Score>(compacted(g), constraints, {});
    const std::size_t inner_count = g.size() - constraints.halo_count;
    BOOST_REQUIRE(sorted(to_list(found.order)) == natural_order(inner_count));

    vertex_list firsts;
    const plain_graph blown = with_twins(g, weights, firsts);
    vertex_list order;
    for (const std::uint32_t v : found.order)
        for (std::size_t twin = 0; twin < weights[v]; ++twin)
            order.push_back(firsts[v] + twin);
    const std::size_t eliminated = order.size();
    while (order.size() < blown.size())
        order.push_back(order.size());
    const plain_graph filled = relabel(oracle::elimination_game(blown, order), inverse(order));
    std::size_t edges = 0;
    std::size_t width = 0;
    std::size_t operations = 0;
    vertex_list heights(blown.size(), 1);
    std::size_t height = 0;
    for (std::size_t v = 0; v < eliminated; ++v)
    {
        const std::size_t later = difference(sorted(filled.neighbors(v)), natural_order(v)).size();
        edges += later;
        width = std::max(width, later);
        operations += (later + 1) * (later + 1);
        for (const std::size_t w : filled.neighbors(v))
            if (w < v)
                heights[v] = std::max(heights[v], heights[w] + 1);
        height = std::max(height, heights[v]);
    }
    BOOST_CHECK_EQUAL(found.filled_edges, edges);
    BOOST_CHECK_EQUAL(found.width, width);
    BOOST_CHECK_EQUAL(found.cost.operations, static_cast<double>(operations));
    BOOST_CHECK_EQUAL(found.cost.height, height);

    constraints.operations_limit = found.cost.operations;
    BOOST_CHECK(kernel::quotient_order<Score>(compacted(g), constraints, {}).complete);
}

BOOST_AUTO_TEST_CASE(the_kernel_counts_its_fill_exactly_with_a_halo_and_weights)
{
    for (const graph_check check :
        {check_measures<kernel::degree_score>, check_measures<kernel::fill_score>})
    {
        for_each_small_graph(6, 2, check);
        for_each_random_graph(150, 50, check);
        for (std::uint64_t seed = 0; seed < 12; ++seed)
            check_graph(with_hub(with_hub(mesh_graph(11, 11))), seed, check);
    }
}

BOOST_AUTO_TEST_CASE(an_order_is_given_up_once_it_passes_its_limit)
{
    const kernel::compact_graph graph = compacted(mesh_graph(20, 20));
    kernel::order_constraints constraints;
    constraints.operations_limit =
        kernel::quotient_order<kernel::degree_score>(graph, {}, {}).cost.operations / 4;
    const auto found = kernel::quotient_order<kernel::degree_score>(graph, constraints, {});
    BOOST_CHECK(!found.complete);
    BOOST_CHECK_LT(found.order.size(), 380U);
}

BOOST_AUTO_TEST_CASE(huge_weights_take_no_memory_and_keep_the_lighter_first)
{
    const std::vector<std::uint32_t> weights{100000000, 300000000, 200000000, 400000000};
    kernel::order_constraints constraints;
    constraints.weights = weights;
    // The neighbours of an odd vertex weigh 300 million, and those of an even one 700.
    const auto found =
        kernel::quotient_order<kernel::degree_score>(compacted(cycle_graph(4)), constraints, {});
    BOOST_CHECK_EQUAL(found.order.front() % 2, 1U);
}

BOOST_AUTO_TEST_CASE(dense_rows_leave_the_order_of_the_rest_alone)
{
    const plain_graph mesh = mesh_graph(15, 15);
    const plain_graph g = with_hub(with_hub(with_hub(mesh)));
    for (const auto order_of : {by_degree, by_fill})
    {
        vertex_list order = order_of(g);
        order.resize(mesh.size());
        BOOST_CHECK(order == order_of(mesh));
    }
    const auto found = kernel::quotient_order<kernel::fill_score>(compacted(g), {}, {});
    const vertex_list order = to_list(found.order);
    BOOST_CHECK_EQUAL(found.filled_edges, fill_of(g, order) + g.edges().size());
    BOOST_CHECK_EQUAL(found.width, oracle::width_of_order(g, order));
}

BOOST_AUTO_TEST_CASE(dense_rows_are_ordered_by_the_fill_that_the_rest_leaves_them)
{
    // The hubs are joined as a path, out of the order of their ids, by many short paths each.
    const vertex_list hubs{2, 0, 4, 1, 5, 3};
    pair_list edges;
    std::size_t size = hubs.size();
    for (std::size_t link = 0; link + 1 < hubs.size(); ++link)
        for (std::size_t path = 0; path < 2000; ++path, size += 3)
            for (std::size_t v = size; v < size + 3; ++v)
                edges.insert(edges.end(),
                    {{v, hubs[link]}, {v, hubs[link + 1]}, {v, size + (v + 1 - size) % 3}});
    const kernel::compact_graph graph = to_compact(size, edges);
    BOOST_CHECK_EQUAL(kernel::quotient_order<kernel::degree_score>(graph, {}, {}).filled_edges,
        edges.size() + hubs.size() - 1);
}

BOOST_AUTO_TEST_CASE(cameras_that_share_many_points_get_no_more_fill_than_by_degree)
{
    constexpr std::size_t side = 14;
    constexpr std::size_t cameras = side * side;
    random_source random(1);
    plain_graph g(cameras + 1500);
    class_list classes(g.size(), 1);
    for (std::size_t point = cameras; point < g.size(); ++point)
    {
        classes[point] = 0;
        const std::size_t corner = random.below(side - 2) * side + random.below(side - 2);
        for (std::size_t view = 0; view < 3; ++view)
            g.add_edge(point, corner + random.below(3) * side + random.below(3));
    }
    const set_list orders = constrained(g, classes);
    BOOST_CHECK_LE(fill_of(g, orders[1]), fill_of(g, orders[0]));

    const std::vector<std::uint32_t> numbers(classes.begin(), classes.end());
    kernel::order_constraints constraints;
    constraints.classes = numbers;
    const auto found = kernel::quotient_order<kernel::fill_score>(compacted(g), constraints, {});
    BOOST_CHECK(found.was_crowded);
    BOOST_CHECK_EQUAL(found.filled_edges, fill_of(g, to_list(found.order)) + g.edges().size());
}

BOOST_AUTO_TEST_CASE(missing_pairs_are_counted_alike_in_lists_and_in_the_matrix)
{
    random_source random(2);
    for (const double density : {0.05, 0.5, 0.95})
    {
        plain_graph g =
            disjoint_union(random_graph(100, 0.05, random), random_graph(140, density, random));
        for (std::size_t link = 0; link < 400; ++link)
            g.add_edge(random.below(100), random.below(g.size()));
        kernel::work_meter meter;
        const auto missing = kernel::count_missing_pairs(compacted(g).rows(), meter);
        for (std::size_t v = 0; v < g.size(); ++v)
        {
            std::size_t pairs = 0;
            for (const std::size_t a : g.neighbors(v))
                for (const std::size_t b : g.neighbors(v))
                    pairs += a < b && !g.adjacent(a, b) ? 1U : 0U;
            BOOST_CHECK_EQUAL(missing[v], pairs);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_bags_are_the_cliques_of_the_order)
{
    for_each_random_graph(150, 50,
        [](const plain_graph& g, random_source&)
        {
            const auto forest = kernel::minimum_degree_bags(compacted(g), {},
                [](const kernel::bag_forest&) {
                }).forest;
            plain_tree t;
            for (kernel::bag_id b = 0; b < forest.size(); ++b)
            {
                t.bags.push_back(sorted(to_list(forest.bag(b))));
                if (forest.parents[b] != kernel::none)
                    t.links.emplace_back(b, forest.parents[b]);
            }
            BOOST_CHECK(oracle::is_tree_decomposition(g, t));
            BOOST_CHECK(oracle::saturate(g, t) == oracle::elimination_game(g, by_degree(g)));
        });
}

BOOST_AUTO_TEST_CASE(approximate_fill_gives_less_fill_than_degree_on_meshes)
{
    std::uint64_t fill = 0;
    std::uint64_t degree = 0;
    for (const std::size_t side : {60U, 80U, 100U})
    {
        pair_list edges;
        for (std::size_t v = 0; v < side * side; ++v)
        {
            edges.emplace_back(v, v % side == 0 ? v : v - 1);
            edges.emplace_back(v, v < side ? v : v - side);
        }
        const kernel::compact_graph graph = to_compact(side * side, edges);
        fill += kernel::quotient_order<kernel::fill_score>(graph, {}, {}).filled_edges;
        degree += kernel::quotient_order<kernel::degree_score>(graph, {}, {}).filled_edges;
    }
    BOOST_CHECK_LT(fill, degree - degree / 20);
}

BOOST_AUTO_TEST_CASE(a_large_clique_of_twins_goes_before_a_thin_vertex_that_adds_fill)
{
    // A cube, whose vertices have degree 3, with a clique of eight hanging from one corner.
    plain_graph g(16);
    for (std::size_t v = 0; v < 8; ++v)
        for (const std::size_t bit : {1U, 2U, 4U})
            g.add_edge(v, v ^ bit);
    g.add_clique({7, 8, 9, 10, 11, 12, 13, 14, 15});
    BOOST_CHECK_GE(by_fill(g).front(), 8U);
    BOOST_CHECK_LT(by_degree(g).front(), 8U);
}

BOOST_AUTO_TEST_CASE(a_complete_bipartite_graph_has_only_its_smaller_side_filled)
{
    for (const std::size_t smaller : {30U, 70U, 300U})
    {
        const std::size_t size = 3 * smaller - smaller / 4;
        pair_list edges;
        for (std::size_t u = 0; u < smaller; ++u)
            for (std::size_t v = smaller; v < size; ++v)
                edges.emplace_back(u, v);
        BOOST_CHECK_EQUAL(
            kernel::quotient_order<kernel::fill_score>(to_compact(size, edges), {}, {})
                .filled_edges,
            edges.size() + smaller * (smaller - 1) / 2);
    }
}

BOOST_AUTO_TEST_CASE(lower_classes_come_first)
{
    const auto check = [](const plain_graph& g, random_source& random)
    {
        using limits = std::numeric_limits<std::int64_t>;
        const std::vector<class_list> palettes = {
            {0, 1}, {-1, 0, 2}, {limits::min(), -5, 7, limits::max()}};
        for (const class_list& palette : palettes)
        {
            class_list classes(g.size());
            for (std::int64_t& each : classes)
                each = palette[random.below(palette.size())];
            constrained(g, classes);
        }
        const vertex_list ranks = random.permutation(g.size());
        constrained(g, class_list(ranks.begin(), ranks.end()));
    };
    for_each_small_graph(6, 1, check);
    for_each_random_graph(100, 60, check);
    check_graph(with_hub(with_hub(mesh_graph(15, 15))), 0, check);
}

BOOST_AUTO_TEST_CASE(one_class_is_no_constraint)
{
    for_each_random_graph(60, 60,
        [](const plain_graph& g, random_source&) {
            BOOST_CHECK(
                constrained(g, class_list(g.size(), 4)) == set_list({by_degree(g), by_fill(g)}));
        });
}

BOOST_AUTO_TEST_CASE(neighbours_in_later_classes_count)
{
    // The first class is a path. It has no fill only if taken from the end away from the second.
    for (const std::size_t last : {0U, 29U})
    {
        class_list classes(30, 0);
        classes[last] = 1;
        for (const vertex_list& order : constrained(path_graph(30), classes))
            BOOST_CHECK_EQUAL(fill_of(path_graph(30), order), 0U);
    }
}

BOOST_AUTO_TEST_CASE(the_root_is_last_and_so_must_be_in_the_highest_class)
{
    enum class turn : signed char
    {
        early = -1,
        late = 1
    };
    const turn classes[] = {turn::late, turn::early, turn::late, turn::late};
    const bgl_graph g = to_bgl(cycle_graph(4));
    vertex_list order;
    BOOST_CHECK_EXCEPTION(boost::constrained_minimum_fill_ordering(
                              g, classes, std::back_inserter(order), boost::root_vertex(1)),
        std::invalid_argument, says("highest class"));
    BOOST_CHECK(order.empty());
    for (const int root : {0, 2, 3})
    {
        order.clear();
        boost::constrained_minimum_fill_ordering(
            g, classes, std::back_inserter(order), boost::root_vertex(root));
        BOOST_CHECK_EQUAL(order.front(), 1U);
        BOOST_CHECK_EQUAL(order.back(), static_cast<std::size_t>(root));
    }
}

BOOST_AUTO_TEST_CASE(the_kernels_give_up_when_asked)
{
    const kernel::compact_graph graph = compacted(mesh_graph(30, 30));
    kernel::stop_signal stop(0);
    kernel::work_meter meter(stop, kernel::calling_worker);
    const kernel::event_sink events(meter);
    const auto cut_short = kernel::quotient_order<kernel::fill_score>(graph, {}, events);
    BOOST_CHECK(!cut_short.complete);
    BOOST_CHECK_LT(cut_short.order.size(), 450U);
    BOOST_CHECK_LT(kernel::minimum_fill_order(graph, kernel::none, events).size(), 450U);
}

BOOST_AUTO_TEST_CASE(minimum_fill_can_be_stopped_within_its_count_and_within_a_step)
{
    random_source random(3);
    const kernel::compact_graph graph = compacted(random_graph(400, 0.6, random));
    // For each length of order, the polls that end the work there.
    std::vector<std::size_t> polls(graph.vertex_count() + 1, 0);
    for (std::size_t last_poll = 1; last_poll <= 10; ++last_poll)
    {
        std::size_t asked = 0;
        kernel::stop_signal stop;
        stop.ask([&] { return ++asked == last_poll; });
        kernel::work_meter meter(stop, kernel::calling_worker);
        const std::size_t steps =
            kernel::minimum_fill_order(graph, kernel::none, kernel::event_sink(meter)).size();
        ++polls[steps];
    }
    BOOST_CHECK_GE(polls[0], 3U);
    BOOST_CHECK_GE(polls[1], 2U);
}

BOOST_AUTO_TEST_SUITE_END()
