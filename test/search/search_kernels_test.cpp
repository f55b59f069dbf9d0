// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/search/objectives/fill.hpp>
#include <boost/graph/chordal/detail/search/objectives/table_size.hpp>
#include <boost/graph/chordal/detail/search/tree_search.hpp>

#include "search/least_costs.hpp"
#include "support/compact.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

// The pool hides a method that never gains, so each is also tested by itself.
BOOST_AUTO_TEST_SUITE(search_kernel_tests)

using namespace chordal_test;
namespace kernel = boost::chordal_detail;
using id_list = std::vector<kernel::vertex_id>;

id_list to_ids(const vertex_list& vertices)
{
    id_list ids;
    for (const std::size_t v : vertices)
        ids.push_back(kernel::to_id(v));
    return ids;
}

std::uint64_t fill_of(const plain_graph& g, kernel::id_span order)
{
    BOOST_REQUIRE(oracle::is_order(g, to_list(order)));
    return oracle::fill(g, oracle::elimination_game(g, to_list(order))).size();
}

struct workshop
{
    kernel::event_sink events;
    kernel::stop_signal stop;
    kernel::work_meter meter{stop, kernel::calling_worker};
    kernel::random_source luck{1};

    // The least fill among the orders that annealing shows.
    template <class Moves>
    std::uint64_t annealed_fill(const plain_graph& g, Moves moves, double hot)
    {
        kernel::anneal_plan plan;
        plan.hot = hot;
        plan.cold = hot / 8;
        plan.work = 250000;
        std::uint64_t least = ~std::uint64_t{0};
        for (int runs = 0; runs < 8; ++runs)
            least = (std::min)(least, fill_of(g, kernel::anneal(moves, plan, luck, meter)[0]));
        return least;
    }
};

BOOST_FIXTURE_TEST_CASE(each_kind_of_move_mends_a_random_order, workshop)
{
    random_source random(4);
    for (const plain_graph& g : {mesh_graph(3, 5), mesh_graph(4, 4), with_hub(mesh_graph(2, 7))})
    {
        const kernel::compact_graph graph = to_compact(g.size(), g.edges());
        const id_list order = to_ids(random.permutation(g.size()));
        const id_list weights(g.size(), 1);
        const kernel::id_rows cliques = kernel::clique_cover<>(graph, order, meter).run({});
        const std::uint64_t least = least_cost(g, measure::fill, {});
        BOOST_CHECK_EQUAL(
            annealed_fill(g, kernel::branch_moves<>(cliques, weights, order, meter), 1), least);
        // These cannot change the tree's shape, so they need not reach the optimum.
        const kernel::bag_forest shape = kernel::elimination_forest(graph, order, events);
        BOOST_CHECK_LT(annealed_fill(g, kernel::clique_moves<>(cliques, weights, shape, meter), 1),
            fill_of(g, order));
    }
}

BOOST_FIXTURE_TEST_CASE(a_cover_has_cliques_only_and_every_edge, workshop)
{
    for_each_random_graph(40, 40,
        [&](const plain_graph& g, random_source& random)
        {
            const kernel::compact_graph graph = to_compact(g.size(), g.edges());
            const id_list order = to_ids(random.permutation(g.size()));
            const kernel::id_rows cliques = kernel::clique_cover<>(graph, order, meter).run({});
            plain_graph covered(g.size());
            for (std::size_t k = 0; k < cliques.size(); ++k)
                covered.add_clique(to_list(cliques[k]));
            BOOST_CHECK(covered == g);
        });
}

// Two squares hang from a path. Each tree has the cheap chord of one, and the dear one of the
// other.
BOOST_FIXTURE_TEST_CASE(the_pool_takes_the_best_part_of_each_tree, workshop)
{
    const pair_list edges{
        {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {0, 8}};
    const kernel::compact_graph graph = to_compact(9, edges);
    const kernel::table_size_measure<> objective({2, 9, 2, 9, 2, 9, 2, 9, 2});
    const auto piece = [&](const id_list& order)
    { return kernel::whole_piece(kernel::elimination_forest(graph, order, events), id_list{8}); };
    const auto cost = [&](const kernel::bag_forest& forest)
    { return objective.cost(graph, forest).saturated(); };
    const kernel::tree_piece one = piece({1, 2, 3, 6, 5, 7, 4, 0, 8});
    const kernel::tree_piece other = piece({2, 1, 3, 5, 6, 7, 4, 0, 8});
    BOOST_CHECK_EQUAL(cost(one.forest), 2 * 36 + 2 * 162 + 8U);
    BOOST_CHECK_EQUAL(cost(other.forest), 2 * 36 + 2 * 162 + 8U);
    kernel::block_pool<> pool(objective, one);
    pool.best_tree();
    BOOST_CHECK_GT(pool.add(other), 0);
    BOOST_CHECK_EQUAL(cost(pool.best_tree().forest), 4 * 36 + 8U);
    const std::size_t choices = pool.choice_count();
    pool.add(other);
    BOOST_CHECK_EQUAL(pool.choice_count(), choices);
}

BOOST_FIXTURE_TEST_CASE(a_search_goes_on_in_small_steps, workshop)
{
    const plain_graph g = disjoint_union(mesh_graph(4, 4), cycle_graph(5));
    const kernel::compact_graph graph = to_compact(g.size(), g.edges());
    const kernel::fill_measure<> objective;
    kernel::tree_search<> search(graph, objective,
        kernel::minimal_forest_within(
            graph, kernel::elimination_forest(graph, kernel::all_ids(g.size()), events)),
        0);
    for (int runs = 0; runs < 10; ++runs)
        search.run(0.1, kernel::thread_team(), stop);
    BOOST_CHECK(kernel::covers_edges(graph, search.best()));
    BOOST_CHECK_EQUAL(
        search.cost().saturated(), least_cost(mesh_graph(4, 4), measure::fill, {}) + 2);
}

BOOST_AUTO_TEST_CASE(counts_survive_the_growth_of_their_table)
{
    random_source random(5);
    kernel::count_table table;
    table.start(2, 5000);
    id_list counts(5000, 0);
    for (int step = 0; step < 20000; ++step)
    {
        const kernel::vertex_id v = kernel::to_id(random.below(counts.size()));
        BOOST_REQUIRE(table.count(v) == counts[v]);
        table[v] = counts[v] = kernel::to_id(random.below(2));
    }
}

BOOST_AUTO_TEST_CASE(whole_numbers_carry_across_their_digits)
{
    constexpr std::uint64_t most = ~std::uint64_t{0};
    kernel::whole_number number(most);
    BOOST_CHECK_EQUAL((number *= most).str(), "340282366920938463426481119284349108225");
    number += kernel::whole_number(most);
    number += kernel::whole_number(most);
    const kernel::whole_number all_ones = number;
    BOOST_CHECK_EQUAL(
        (number += kernel::whole_number(1)).str(), "340282366920938463463374607431768211456");
    BOOST_CHECK(all_ones < number && !(number < all_ones));
    BOOST_CHECK_EQUAL(all_ones.saturated(), most);
    BOOST_CHECK_EQUAL(kernel::whole_number().str(), "0");
    BOOST_CHECK_EQUAL(kernel::whole_number(1000000001).str(), "1000000001");
}

BOOST_AUTO_TEST_SUITE_END()
