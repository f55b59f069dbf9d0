// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/elimination_analysis.hpp>

#include "factor/column_samples.hpp"
#include "support/bgl_graph.hpp"
#include "support/compact.hpp"
#include "support/errors.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>

BOOST_AUTO_TEST_SUITE(elimination_analysis)

using namespace chordal_test;

namespace
{

constexpr std::size_t no_parent = boost::elimination_analysis::no_parent;

/// Plays the elimination game, and reads all but the postorder from the filled graph.
boost::elimination_analysis played(const plain_graph& g, const vertex_list& order)
{
    boost::elimination_analysis game;
    game.rank = inverse(order);
    const plain_graph filled = relabel(oracle::elimination_game(g, order), game.rank);
    set_list rows(g.size());
    for (std::size_t j = 0; j < g.size(); ++j)
    {
        for (std::size_t i = j; i < g.size(); ++i)
            if (i == j || filled.adjacent(i, j))
                rows[j].push_back(i);
        game.parent.push_back(rows[j].size() > 1 ? rows[j][1] : no_parent);
        game.column_count.push_back(rows[j].size());
        game.nonzeros += rows[j].size();
        game.operations += rows[j].size() * rows[j].size();
        const bool continues = std::count(game.parent.begin(), game.parent.end(), j) == 1
            && difference(rows[j - 1], {j - 1}) == rows[j];
        game.supernode_start.push_back(continues ? game.supernode_start[j - 1] : j);
    }
    for (std::size_t j = 0; j < g.size(); ++j)
    {
        std::size_t length = 0;
        for (std::size_t above = j; above != no_parent; above = game.parent[above])
            ++length;
        game.height = std::max(game.height, length);
    }
    return game;
}

void append_subtrees(const vertex_list& parents, std::size_t top, vertex_list& postorder)
{
    for (std::size_t j = 0; j < parents.size(); ++j)
    {
        if (parents[j] != top)
            continue;
        append_subtrees(parents, j, postorder);
        postorder.push_back(j);
    }
}

void check_analysis(
    const boost::elimination_analysis& found, const plain_graph& g, const vertex_list& order)
{
    boost::elimination_analysis game = played(g, order);
    append_subtrees(game.parent, no_parent, game.postorder);
    BOOST_CHECK(found.parent == game.parent);
    BOOST_CHECK(found.column_count == game.column_count);
    BOOST_CHECK(found.supernode_start == game.supernode_start);
    BOOST_CHECK(found.postorder == game.postorder);
    BOOST_CHECK(found.rank == game.rank);
    BOOST_CHECK_EQUAL(found.nonzeros, game.nonzeros);
    BOOST_CHECK_EQUAL(found.operations, game.operations);
    BOOST_CHECK_EQUAL(found.height, game.height);
}

void check_random_order(const plain_graph& g, random_source& random)
{
    const vertex_list order = random.permutation(g.size());
    check_analysis(boost::analyze_elimination(to_bgl(g), order), g, order);
}

/// The analysis of one full row, whose factor is dense.
boost::elimination_analysis of_full_row(std::size_t size)
{
    const vertex_list offsets = natural_order(size + 1);
    const std::vector<char> indices(size, 0);
    return boost::analyze_column_elimination(
        1, size, offsets.data(), indices.data(), natural_order(size));
}

} // namespace

BOOST_AUTO_TEST_CASE(agrees_with_the_elimination_game)
{
    for_each_small_graph(7, 3, check_random_order);
    for_each_random_graph(100, 60, check_random_order);
}

BOOST_AUTO_TEST_CASE(a_weighted_vertex_costs_what_its_block_does)
{
    for_each_random_graph(100, 12,
        [](const plain_graph& g, random_source& random)
        {
            std::vector<std::uint32_t> order;
            std::vector<std::uint32_t> weights(g.size());
            vertex_list vertex_of_row;
            for (const std::size_t v : random.permutation(g.size()))
            {
                order.push_back(static_cast<std::uint32_t>(v));
                weights[v] = static_cast<std::uint32_t>(1 + random.below(4));
                vertex_of_row.insert(vertex_of_row.end(), weights[v], v);
            }
            plain_graph expanded(vertex_of_row.size());
            for (std::size_t i = 0; i < expanded.size(); ++i)
                for (std::size_t j = 0; j < i; ++j)
                    if (vertex_of_row[i] == vertex_of_row[j]
                        || g.adjacent(vertex_of_row[i], vertex_of_row[j]))
                        expanded.add_edge(i, j);
            const auto game = played(expanded, natural_order(expanded.size()));
            const auto cost = boost::chordal_detail::count_factor(
                to_compact(g.size(), g.edges()).rows(), order, weights)
                                  .cost;
            BOOST_CHECK_EQUAL(cost.nonzeros, game.nonzeros);
            BOOST_CHECK_EQUAL(cost.operations, static_cast<double>(game.operations));
            BOOST_CHECK_EQUAL(cost.height, game.height);
        });
}

BOOST_AUTO_TEST_CASE(columns_agree_with_the_game_on_the_product)
{
    random_source random(1);
    for (std::size_t round = 0; round < 300; ++round)
    {
        const csc_sample a = random_csc_sample(round / 10, random);
        const vertex_list order = random.permutation(a.columns);
        check_analysis(boost::analyze_column_elimination(
                           a.rows.size(), a.columns, a.offsets.data(), a.indices.data(), order),
            a.product(), order);
    }
}

BOOST_AUTO_TEST_CASE(large_counts_are_exact_and_never_wrap)
{
    const std::uint64_t n = 400001;
    const boost::elimination_analysis dense = of_full_row(n);
    BOOST_CHECK_EQUAL(dense.nonzeros, n * (n + 1) / 2);
    BOOST_CHECK_EQUAL(dense.operations, n * (n + 1) * (2 * n + 1) / 6);
    BOOST_CHECK_EQUAL(dense.height, n);

    boost::chordal_detail::factor_counts huge;
    huge.parents.assign(5, boost::chordal_detail::none);
    huge.later_weights.assign(5, 2000000000);
    BOOST_CHECK_EQUAL(boost::chordal_detail::publish_analysis(huge).operations, ~std::uint64_t{0});
}

BOOST_AUTO_TEST_CASE(bad_input_names_its_cause)
{
    BOOST_CHECK_EXCEPTION(boost::analyze_elimination(to_bgl(path_graph(3)), vertex_list{0, 1, 1}),
        std::invalid_argument, says("position 2 repeats"));
    const int offsets[] = {0, 1, 2};
    const int indices[] = {0, 2};
    const auto analyze = [&](int rows, int columns, const std::vector<int>& order)
    { return boost::analyze_column_elimination(rows, columns, offsets, indices, order); };
    BOOST_CHECK_EQUAL(analyze(3, 2, {1, 0}).nonzeros, 2U);
    BOOST_CHECK_EXCEPTION(analyze(2, 2, {1, 0}), std::invalid_argument, says("indices[1] is 2"));
    BOOST_CHECK_EXCEPTION(analyze(0, 2, {1, 0}), std::invalid_argument, says("no row"));
    BOOST_CHECK_EXCEPTION(analyze(-3, 2, {1, 0}), std::invalid_argument, says("-3 rows"));
    BOOST_CHECK_EXCEPTION(analyze(3, -2, {}), std::invalid_argument, says("-2 columns"));
    BOOST_CHECK_EXCEPTION(analyze(3, 2, {1}), std::invalid_argument, says("lists 1 of 2"));
    BOOST_CHECK_EXCEPTION(analyze(3, 2, {1, -1}), std::invalid_argument, says("not in the matrix"));
}

BOOST_AUTO_TEST_SUITE_END()
