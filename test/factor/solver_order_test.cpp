// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/factor/lowest_order.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/fill_reducing_ordering.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/shallow_ordering.hpp>

#include "dissection/test_meshes.hpp"
#include "support/bgl_graph.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <stdexcept>

BOOST_AUTO_TEST_SUITE(solver_orders)

using namespace chordal_test;
using limits = boost::triangulation_limits;

namespace
{

template <class... More>
vertex_list reducing_order(const bgl_graph& g, const More&... more)
{
    vertex_list order;
    boost::fill_reducing_ordering(g, std::back_inserter(order), more...);
    return order;
}

template <class... More>
vertex_list low_order(const bgl_graph& g, const More&... more)
{
    vertex_list order;
    boost::shallow_ordering(g, std::back_inserter(order), more...);
    return order;
}

template <class Size>
vertex_list block_order(const bgl_graph& g, const std::vector<Size>& sizes, bool is_low = false)
{
    vertex_list order;
    if (is_low)
        boost::weighted_shallow_ordering(g, sizes.data(), std::back_inserter(order));
    else
        boost::weighted_fill_reducing_ordering(g, sizes.data(), std::back_inserter(order));
    return order;
}

bgl_graph graph_of(const listed_graph& g)
{
    return to_bgl(g.size, g.edges);
}

listed_graph with_pendants(listed_graph g)
{
    for (std::size_t v = 0, count = g.size; v < count; v += 100)
        g.edges.emplace_back(v, g.size++);
    return g;
}

double operations_of(const bgl_graph& g, const vertex_list& order)
{
    return static_cast<double>(boost::analyze_elimination(g, order).operations);
}

std::size_t height_of(const bgl_graph& g, const vertex_list& order)
{
    return boost::analyze_elimination(g, order).height;
}

double minimum_degree_operations(const bgl_graph& g)
{
    vertex_list order;
    boost::approximate_minimum_degree_ordering(g, std::back_inserter(order));
    return operations_of(g, order);
}

// Every vertex between a child and its parent is below that parent.
bool is_postorder(const plain_graph& g, const vertex_list& order)
{
    const vertex_list parents = oracle::elimination_tree(g, order);
    const vertex_list rank = inverse(order);
    for (std::size_t v = 0; v < g.size(); ++v)
        for (std::size_t i = rank[v] + 1; i < rank[parents[v]]; ++i)
            if (parents[order[i]] == order[i] || rank[parents[order[i]]] > rank[parents[v]])
                return false;
    return true;
}

// Each vertex is a clique of its size.
struct block_graph
{
    block_graph(const listed_graph& g, const vertex_list& sizes) : starts(1, 0)
    {
        for (const std::size_t size : sizes)
            starts.push_back(starts.back() + size);
        pair_list blocks = g.edges;
        for (std::size_t v = 0; v < g.size; ++v)
            blocks.emplace_back(v, v);
        pair_list edges;
        for (const auto& block : blocks)
            for (const std::size_t u : rows_of({block.first}))
                for (const std::size_t v : rows_of({block.second}))
                    edges.emplace_back(u, v);
        graph = to_bgl(starts.back(), edges);
    }

    vertex_list rows_of(const vertex_list& blocks) const
    {
        vertex_list rows;
        for (const std::size_t block : blocks)
            for (std::size_t row = starts[block]; row < starts[block + 1]; ++row)
                rows.push_back(row);
        return rows;
    }

    vertex_list starts;
    bgl_graph graph;
};

// The least weighted height of any perfect order of a chordal graph.
std::size_t least_height(const plain_graph& g, const vertex_list& sizes)
{
    std::size_t least = ~std::size_t{0};
    vertex_list order = natural_order(g.size());
    do
    {
        if (!oracle::is_perfect_order(g, order))
            continue;
        vertex_list heights(g.size(), 0);
        for (const std::size_t v : order)
        {
            for (const std::size_t w : g.neighbors(v))
                heights[v] = std::max(heights[v], heights[w]);
            heights[v] += sizes[v];
        }
        least = std::min(least, *std::max_element(heights.begin(), heights.end()));
    } while (std::next_permutation(order.begin(), order.end()));
    return least;
}

struct stopper : boost::default_chordal_visitor
{
    int allowed = 0;
    int asked = 0;

    bool should_stop() { return asked++ == allowed; }
};

} // namespace

BOOST_AUTO_TEST_CASE(every_graph_gets_a_postorder_that_ends_with_the_root)
{
    const auto check = [](const plain_graph& g, random_source& random)
    {
        const bgl_graph graph = to_bgl(g);
        const limits given =
            limits().seed(random.below(100)).effort(0.5 * static_cast<double>(random.below(6)));
        vertex_list sizes;
        while (sizes.size() < g.size())
            sizes.push_back(1 + random.below(3));
        std::vector<vertex_list> orders{reducing_order(graph, given), low_order(graph, given),
            block_order(graph, sizes), block_order(graph, sizes, true)};
        if (g.size() != 0)
        {
            const std::size_t root = random.below(g.size());
            for (const vertex_list& order : {reducing_order(graph, boost::root_vertex(root)),
                     low_order(graph, boost::root_vertex(root))})
            {
                BOOST_CHECK_EQUAL(order.back(), root);
                orders.push_back(order);
            }
        }
        for (const vertex_list& order : orders)
        {
            BOOST_REQUIRE(oracle::is_order(g, order));
            BOOST_CHECK(is_postorder(g, order));
        }
    };
    for_each_small_graph(6, 1, check);
    for_each_random_graph(100, 80, check);
}

BOOST_AUTO_TEST_CASE(a_chordal_graph_gets_no_fill)
{
    for_each_random_chordal_graph(200, 60,
        [](const plain_graph& g, random_source&)
        { BOOST_CHECK(oracle::is_perfect_order(g, reducing_order(to_bgl(g)))); });
}

BOOST_AUTO_TEST_CASE(lowering_gives_the_lowest_perfect_order_of_the_filled_graph)
{
    namespace detail = boost::chordal_detail;
    for_each_random_graph(300, 7,
        [](const plain_graph& g, random_source& random)
        {
            if (g.size() == 0)
                return;
            const vertex_list given = random.permutation(g.size());
            const plain_graph filled = oracle::elimination_game(g, given);
            vertex_list sizes(g.size(), 1);
            if (random.chance(0.5))
                for (std::size_t& size : sizes)
                    size += random.below(4);
            const std::vector<detail::vertex_id> order(given.begin(), given.end());
            const std::vector<detail::vertex_id> weights(sizes.begin(), sizes.end());
            const detail::compact_graph graph = to_compact(g.size(), g.edges());
            detail::work_meter pace;
            const auto lowered = detail::tree_lowerer<>(
                graph, weights, order, detail::count_factor(graph.rows(), order, weights), pace)
                                     .run(false);
            BOOST_REQUIRE(oracle::is_perfect_order(filled, to_list(lowered)));
            BOOST_CHECK_EQUAL(
                detail::count_factor(to_compact(g.size(), filled.edges()).rows(), lowered, weights)
                    .cost.height,
                least_height(filled, sizes));
        });
}

BOOST_AUTO_TEST_CASE(of_orders_that_cost_the_same_the_lowest_is_taken)
{
    listed_graph ring = box_grid(4096, 1);
    const bgl_graph path = graph_of(ring);
    BOOST_CHECK_EQUAL(operations_of(path, reducing_order(path)), 4 * 4095 + 1);
    BOOST_CHECK_EQUAL(height_of(path, reducing_order(path)), 2049U);

    ring.edges.emplace_back(0, 4095);
    const bgl_graph cycle = graph_of(ring);
    BOOST_CHECK_EQUAL(operations_of(cycle, reducing_order(cycle)), 9 * 4094 + 4 + 1);
    BOOST_CHECK_EQUAL(height_of(cycle, reducing_order(cycle)), 13U);

    for (std::size_t v = 0; v < 4096; ++v)
        ring.edges.emplace_back(v, 4096);
    const bgl_graph wheel = to_bgl(4097, ring.edges);
    BOOST_CHECK_EQUAL(operations_of(wheel, reducing_order(wheel)), 16 * 4094 + 9 + 4 + 1);
    BOOST_CHECK_LE(height_of(wheel, reducing_order(wheel)), 16U);
}

BOOST_AUTO_TEST_CASE(a_shallow_order_of_a_long_strip_has_logarithmic_height)
{
    for (const std::size_t width : {1U, 2U, 5U})
    {
        // Halving it 11 times takes one cross-section each time.
        const bgl_graph strip = graph_of(box_grid(2047, width));
        BOOST_CHECK_LE(height_of(strip, low_order(strip)), 13 * width);
    }
}

BOOST_AUTO_TEST_CASE(meshes_take_fewer_operations_than_by_minimum_degree)
{
    for (const listed_graph& mesh : {box_grid(90, 90), box_grid(16, 16, 16)})
    {
        const bgl_graph g = graph_of(mesh);
        BOOST_CHECK_LT(operations_of(g, reducing_order(g)), 0.8 * minimum_degree_operations(g));
        BOOST_CHECK_LT(operations_of(g, low_order(g)), 0.9 * minimum_degree_operations(g));
    }
}

BOOST_AUTO_TEST_CASE(bars_take_no_more_operations_than_by_minimum_degree)
{
    for (const listed_graph& bar : {box_grid(800, 8), box_grid(200, 4, 4)})
    {
        const bgl_graph g = graph_of(bar);
        BOOST_CHECK_LE(operations_of(g, reducing_order(g)), 1.01 * minimum_degree_operations(g));
    }
}

BOOST_AUTO_TEST_CASE(dense_rows_go_last_and_leave_the_rest_as_it_was)
{
    listed_graph g = box_grid(70, 70);
    const vertex_list plain = reducing_order(graph_of(g));
    random_source random(1);
    for (; g.size < 4905; ++g.size)
        for (std::size_t v = 0; v < 4900; ++v)
            if (random.chance(0.9))
                g.edges.emplace_back(v, g.size);
    vertex_list dense_last = plain;
    while (dense_last.size() < g.size)
        dense_last.push_back(dense_last.size());
    const bgl_graph graph = graph_of(g);
    BOOST_CHECK_LT(
        operations_of(graph, reducing_order(graph)), 1.03 * operations_of(graph, dense_last));
}

BOOST_AUTO_TEST_CASE(a_mesh_behind_a_thin_neck_is_still_dissected)
{
    // Twelve cubes on one vertex: each has a halo of 1, and is a small share of the whole.
    const listed_graph cube = box_grid(10, 10, 10);
    listed_graph g{1, {}};
    for (; g.size < 12000; g.size += cube.size)
    {
        g.edges.emplace_back(0, g.size);
        for (const auto& edge : cube.edges)
            g.edges.emplace_back(g.size + edge.first, g.size + edge.second);
    }
    const bgl_graph graph = graph_of(g);
    BOOST_CHECK_LT(
        operations_of(graph, reducing_order(graph)), 0.8 * minimum_degree_operations(graph));
}

BOOST_AUTO_TEST_CASE(a_weighted_order_is_as_good_as_that_of_the_expanded_graph)
{
    random_source random(1);
    for (const listed_graph& g : {box_grid(25, 25), box_grid(7, 7, 7), box_grid(200, 2)})
    {
        vertex_list sizes;
        while (sizes.size() < g.size)
            sizes.push_back(random.chance(0.3) ? 8 : 1);
        const block_graph blocks(g, sizes);
        const bgl_graph graph = graph_of(g);
        const double weighted =
            operations_of(blocks.graph, blocks.rows_of(block_order(graph, sizes)));
        BOOST_CHECK_LE(weighted, 1.05 * operations_of(blocks.graph, reducing_order(blocks.graph)));
        BOOST_CHECK_LT(
            weighted, 0.9 * operations_of(blocks.graph, blocks.rows_of(reducing_order(graph))));
    }
}

BOOST_AUTO_TEST_CASE(sizes_of_one_change_nothing)
{
    const bgl_graph g = graph_of(box_grid(30, 20));
    BOOST_CHECK(block_order(g, std::vector<short>(600, 1)) == reducing_order(g));
    BOOST_CHECK(block_order(g, std::vector<short>(600, 1), true) == low_order(g));
}

BOOST_AUTO_TEST_CASE(sizes_are_from_one_up_to_a_total_of_the_most_vertices)
{
    const bgl_graph g = graph_of(box_grid(12, 12));
    std::vector<long long> sizes(144, 0x7fffffff / 144);
    for (const bool is_low : {false, true})
    {
        sizes[7] = 5;
        BOOST_CHECK(sorted(block_order(g, sizes, is_low)) == natural_order(144));
        sizes[7] = 1LL << 32;
        BOOST_CHECK_THROW(block_order(g, sizes, is_low), std::length_error);
        for (const long long bad : {0, -3})
        {
            sizes[7] = bad;
            BOOST_CHECK_THROW(block_order(g, sizes, is_low), std::invalid_argument);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_order_is_a_whole_postorder_whenever_the_visitor_stops_it)
{
    const plain_graph g = mesh_graph(60, 20);
    const bgl_graph graph = to_bgl(g);
    for (const int allowed : {0, 1, 2, 4})
    {
        for (const bool is_low : {false, true})
        {
            stopper visitor;
            visitor.allowed = allowed;
            const auto params = boost::visitor(std::ref(visitor));
            const vertex_list order =
                is_low ? low_order(graph, params) : reducing_order(graph, params);
            BOOST_CHECK_EQUAL(visitor.asked, allowed + 1);
            BOOST_REQUIRE(oracle::is_order(g, order));
            BOOST_CHECK(is_postorder(g, order));
        }
    }
}

BOOST_AUTO_TEST_CASE(threads_do_not_change_the_order_and_the_seed_does)
{
    // This one is large enough for the threads to share the reductions.
    const bgl_graph large = graph_of(with_pendants(box_grid(130, 130)));
    BOOST_CHECK(reducing_order(large, limits().effort(0).threads(2))
        == reducing_order(large, limits().effort(0)));

    const bgl_graph g = graph_of(box_grid(24, 22, 10));
    const vertex_list alone = reducing_order(g);
    BOOST_CHECK(reducing_order(g, limits().threads(3)) == alone);
    BOOST_CHECK(reducing_order(g, limits().seed(1)) != alone);
    BOOST_CHECK(low_order(g, limits().threads(2)) == low_order(g));
}

BOOST_AUTO_TEST_SUITE_END()
