// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Orders whose fill is far larger than it need be, and triangulations too large for memory.

#include <boost/graph/chordal/detail/ordering/minimum_degree_bags.hpp>
#include <boost/graph/chordal/detail/triangulation/size_forecast.hpp>
#include <boost/graph/chordal/detail/triangulation/thinner_order.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include "support/bgl_graph.hpp"
#include "support/compact.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_AUTO_TEST_SUITE(large_fill)

using namespace chordal_test;
namespace kernel = boost::chordal_detail;

pair_list binary_tree(std::size_t size)
{
    pair_list edges;
    for (std::size_t v = 1; v < size; ++v)
        edges.emplace_back((v - 1) / 2, v);
    return edges;
}

pair_list wheel(std::size_t size)
{
    pair_list edges;
    for (std::size_t v = 1; v < size; ++v)
        edges.insert(edges.end(), {{0, v}, {v, v % (size - 1) + 1}});
    return edges;
}

pair_list sparse_random(std::size_t size, std::size_t edge_count, random_source& random)
{
    pair_list edges;
    while (edges.size() < edge_count)
        edges.emplace_back(random.below(size), random.below(size));
    return edges;
}

std::vector<kernel::vertex_id> to_ids(const vertex_list& vertices)
{
    std::vector<kernel::vertex_id> ids;
    for (const std::size_t v : vertices)
        ids.push_back(kernel::to_id(v));
    return ids;
}

BOOST_AUTO_TEST_CASE(a_thinner_order_stays_inside_the_fill_whenever_it_stops)
{
    const auto check = [](const plain_graph& g, random_source& random)
    {
        const vertex_list order = random.permutation(g.size());
        const plain_graph filled = oracle::elimination_game(g, order);
        const kernel::compact_graph graph = to_compact(g.size(), g.edges());
        const auto counts = kernel::count_elimination(graph, to_ids(order));
        BOOST_CHECK_EQUAL(counts.fill, oracle::fill(g, filled).size());
        std::size_t tree_size = 0;
        for (const vertex_list& clique : oracle::maximal_cliques(filled))
            tree_size += clique.size();
        BOOST_CHECK_EQUAL(counts.tree_size, tree_size);
        const kernel::event_sink no_events;
        kernel::progress_meter meter(no_events, "", g.size());
        kernel::work_meter budget;
        kernel::order_thinner<> thinning(graph, counts.parents, budget);
        for (const std::size_t work : {random.below(200), std::size_t{1000000}})
        {
            budget.grant(4 * work);
            thinning.advance(meter);
            const vertex_list thinner = to_list(thinning.order());
            BOOST_REQUIRE(oracle::is_order(g, thinner));
            BOOST_CHECK(oracle::is_subgraph(oracle::elimination_game(g, thinner), filled));
        }
    };
    for_each_small_graph(6, 2, check);
    for_each_random_graph(200, 40, check);
}

struct order_watcher : boost::default_chordal_visitor
{
    vertex_list started;
    bool reordered = false;

    void start_vertex(std::size_t v, const bgl_graph& /*g*/) { started.push_back(v); }
    void progress(const char* phase, std::size_t /*done*/, std::size_t /*total*/)
    {
        reordered = reordered || phase == std::string("reordering");
    }
};

BOOST_AUTO_TEST_CASE(thinning_still_gives_a_minimal_triangulation_inside_the_fill)
{
    for (std::uint64_t seed = 0; seed < 6; ++seed)
    {
        random_source random(seed);
        const std::size_t size = seed % 2 == 0 ? 300 : 700;
        pair_list edges = seed % 2 == 0 ? wheel(size) : binary_tree(size);
        for (const auto& edge : sparse_random(size, 2 * seed, random))
            edges.push_back(edge);
        const plain_graph g(size, edges);
        order_watcher seen;
        const plain_tree t = to_plain_tree(boost::minimal_triangulation(
            to_bgl(g), natural_order(size), boost::visitor(std::ref(seen))));
        BOOST_CHECK(seen.reordered && seen.started == natural_order(size));
        BOOST_CHECK(oracle::is_minimal_clique_tree(g, t));
        BOOST_CHECK(oracle::is_subgraph(
            oracle::saturate(g, t), oracle::elimination_game(g, natural_order(size))));
    }
}

// Splitting alone would take hours, and the tree's own order has bags of 5 GB.
BOOST_AUTO_TEST_CASE(a_large_wheel_and_a_large_tree_in_their_natural_order)
{
    const std::size_t size = 100000;
    const bgl_graph hub_first = to_bgl(size, wheel(size));
    const auto t = boost::minimal_triangulation(hub_first, natural_order(size));
    BOOST_CHECK_EQUAL(boost::count_fill_edges(hub_first, t), size - 4);
    BOOST_CHECK_EQUAL(
        boost::minimal_triangulation(to_bgl(size, binary_tree(size)), natural_order(size)).width(),
        1);
}

BOOST_AUTO_TEST_CASE(the_forecast_is_close_once_the_front_is_large)
{
    random_source random(1);
    const std::size_t size = 20000;
    const kernel::compact_graph graph = to_compact(size, sparse_random(size, 3 * size, random));
    std::uint64_t forecast = 0;
    const auto bags = kernel::minimum_degree_bags(graph, {},
        [&](const kernel::bag_forest& begun)
        {
            if (forecast == 0 && begun.separator(kernel::to_id(begun.bags.size() - 1)).size() > 250)
                forecast = kernel::forecast_tree_size(graph, begun);
        });
    BOOST_CHECK_GT(2 * forecast, bags.forest.bags.ids.size());
    BOOST_CHECK_LT(forecast, 2 * bags.forest.bags.ids.size());
}

#ifdef __linux__
// With 2k + 1 vertices, vertex i < k has a bag of i + 3: the whole is 2 TB.
BOOST_AUTO_TEST_CASE(a_tree_that_cannot_fit_is_refused_with_its_size)
{
    const std::uint64_t inner = 1000000;
    const kernel::compact_graph graph = to_compact(2 * inner + 1, binary_tree(2 * inner + 1));
    const std::uint64_t bytes = 4 * (inner * (inner - 1) / 2 + 3 * inner);
    BOOST_CHECK_EXCEPTION(kernel::elimination_forest(graph, kernel::all_ids(2 * inner + 1), {}),
        boost::triangulation_too_large,
        [&](const boost::triangulation_too_large& error)
        {
            return error.needed_bytes() == bytes && error.available_bytes() < bytes
                && std::string(error.what()).find("need 2000010 MB") != std::string::npos;
        });
}

BOOST_AUTO_TEST_CASE(storage_that_outgrows_memory_is_refused)
{
    kernel::growth_watch watch{kernel::memory_cap()};
    watch.add(kernel::ids_worth_asking);
    BOOST_CHECK_THROW(watch.add(std::uint64_t{1} << 44U), std::bad_alloc);
}
#endif

BOOST_AUTO_TEST_SUITE_END()
