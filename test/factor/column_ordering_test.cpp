// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/column_ordering.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/visitor.hpp>

#include "factor/column_samples.hpp"
#include "support/errors.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <stdexcept>

BOOST_AUTO_TEST_SUITE(column_orders)

using namespace chordal_test;

namespace
{

const boost::triangulation_limits least_effort = boost::triangulation_limits().effort(0);

vertex_list columns_of(const csc_sample& a, const boost::triangulation_limits& limits = {})
{
    vertex_list order;
    boost::column_ordering(a.rows.size(), a.columns, a.offsets.data(), a.indices.data(),
        std::back_inserter(order), limits);
    BOOST_REQUIRE(sorted(order) == natural_order(a.columns));
    return order;
}

std::uint64_t nonzeros_of(const csc_sample& a, const vertex_list& order)
{
    return boost::analyze_column_elimination(
        a.rows.size(), a.columns, a.offsets.data(), a.indices.data(), order)
        .nonzeros;
}

/// A row for each edge of a grid, so that A'A is the grid.
set_list grid_rows(std::size_t side)
{
    set_list rows;
    for (std::size_t v = 0; v < side * side; ++v)
    {
        if (v % side != 0)
            rows.push_back({v - 1, v});
        if (v >= side)
            rows.push_back({v - side, v});
    }
    return rows;
}

/// Cancels the call, or else tells it to stop.
struct column_watcher : boost::chordal_visitor<>
{
    void progress(const char* /*phase*/, std::size_t done, std::size_t /*total*/) const
    {
        if (cancels && done > 0)
            throw std::runtime_error("cancelled");
    }
    bool should_stop() const { return !cancels; }

    bool cancels = false;
};

} // namespace

BOOST_AUTO_TEST_CASE(any_pattern_gets_an_order_and_effort_never_hurts)
{
    random_source random(1);
    for (std::size_t round = 0; round < 300; ++round)
    {
        const csc_sample a = random_csc_sample(round, random);
        BOOST_CHECK_LE(nonzeros_of(a, columns_of(a)), nonzeros_of(a, columns_of(a, least_effort)));
    }
}

BOOST_AUTO_TEST_CASE(the_rows_of_a_forest_get_no_fill)
{
    random_source random(3);
    for (std::size_t size = 1; size < 60; ++size)
    {
        // Each column also has a row of its own, which changes nothing.
        const vertex_list names = random.permutation(size);
        set_list rows;
        for (std::size_t v = 0; v < size; ++v)
        {
            rows.push_back({v, v});
            if (v != 0 && random.chance(0.9))
                rows.push_back({names[v], names[random.below(v)]});
        }
        const csc_sample a(size, rows);
        BOOST_CHECK(oracle::is_perfect_order(a.product(), columns_of(a, least_effort)));
    }
}

BOOST_AUTO_TEST_CASE(a_grid_gets_far_less_fill_than_its_band)
{
    const csc_sample a(1600, grid_rows(40));
    const std::uint64_t quick = nonzeros_of(a, columns_of(a, least_effort));
    BOOST_CHECK_LT(quick, nonzeros_of(a, natural_order(a.columns)) * 2 / 5);
    // By minimum fill, and by a dissection.
    for (const double effort : {1, 16})
        BOOST_CHECK_LT(
            nonzeros_of(a, columns_of(a, boost::triangulation_limits().effort(effort))), quick);
}

BOOST_AUTO_TEST_CASE(rows_too_wide_for_the_product_are_ordered_as_cliques)
{
    // A band of overlapping rows, in shuffled columns.
    random_source random(2);
    const vertex_list names = random.permutation(1000);
    set_list rows;
    for (auto first = names.begin(); names.end() - first >= 100; first += 30)
        rows.emplace_back(first, first + 100);
    const csc_sample a(names.size(), rows);
    BOOST_CHECK_EQUAL(nonzeros_of(a, columns_of(a)), nonzeros_of(a, names));
}

BOOST_AUTO_TEST_CASE(a_tall_band_gets_no_fill)
{
    random_source random(4);
    const vertex_list names = random.permutation(100);
    set_list rows(5000);
    for (vertex_list& row : rows)
    {
        const std::size_t first = random.below(names.size() - 3);
        row = {names[first], names[first + random.below(4)], names[first + random.below(4)]};
    }
    const csc_sample a(names.size(), rows);
    BOOST_CHECK_EQUAL(nonzeros_of(a, columns_of(a, least_effort)), nonzeros_of(a, names));
}

BOOST_AUTO_TEST_CASE(repeated_observations_of_groups_get_no_fill)
{
    set_list rows;
    for (std::size_t observation = 0; observation < 80; ++observation)
        rows.push_back({0, 1 + observation % 10});
    const csc_sample a(11, rows);
    BOOST_CHECK(oracle::is_perfect_order(a.product(), columns_of(a)));
}

BOOST_AUTO_TEST_CASE(a_full_row_leaves_the_order_of_the_sparse_part)
{
    set_list rows = grid_rows(20);
    const vertex_list sparse_order = columns_of({400, rows}, least_effort);
    rows.push_back(natural_order(400));
    BOOST_CHECK(columns_of({400, rows}) == sparse_order);
}

BOOST_AUTO_TEST_CASE(the_columns_of_a_long_row_go_last)
{
    // On a path, the row of every other column leaves just the path's edges outside its clique.
    constexpr std::uint64_t length = 20000;
    set_list rows(1);
    for (std::size_t v = 0; v < 2 * length - 1; ++v)
    {
        if (v % 2 == 0)
            rows.front().push_back(v);
        if (v != 0)
            rows.push_back({v - 1, v});
    }
    const csc_sample a(2 * length - 1, rows);
    BOOST_CHECK_EQUAL(nonzeros_of(a, columns_of(a)), length * (length + 1) / 2 + 3 * (length - 1));
}

BOOST_AUTO_TEST_CASE(long_rows_that_would_take_quadratic_time_are_left_in_time)
{
    constexpr std::size_t length = 3000;
    set_list rows(2);
    for (std::size_t v = 0; v < length; ++v)
    {
        rows[0].push_back(v);
        rows[1].push_back(length + v);
        rows.push_back({v, length + v});
    }
    const csc_sample a(2 * length, rows);
    BOOST_CHECK_LE(nonzeros_of(a, columns_of(a)), nonzeros_of(a, columns_of(a, least_effort)));
}

BOOST_AUTO_TEST_CASE(dense_columns_go_last_and_the_densest_at_the_end)
{
    set_list rows = grid_rows(20);
    for (std::size_t row = 0; row < rows.size(); ++row)
    {
        rows[row].push_back(7);
        if (row % 2 == 0)
            rows[row].push_back(90);
    }
    for (const vertex_list& order :
        {columns_of({400, rows}), columns_of({400, rows}, least_effort)})
        BOOST_CHECK(vertex_list(order.end() - 2, order.end()) == vertex_list({90, 7}));
}

BOOST_AUTO_TEST_CASE(a_call_that_is_stopped_gives_the_first_order_and_a_throw_writes_nothing)
{
    const csc_sample a(900, grid_rows(30));
    const vertex_list first = columns_of(a, least_effort);
    BOOST_CHECK(columns_of(a, boost::triangulation_limits().seconds(0)) == first);

    vertex_list order;
    column_watcher watcher;
    const auto call = [&]
    {
        boost::column_ordering(a.rows.size(), a.columns, a.offsets.data(), a.indices.data(),
            std::back_inserter(order), boost::visitor(watcher));
    };
    watcher.cancels = true;
    BOOST_CHECK_EXCEPTION(call(), std::runtime_error, says("cancelled"));
    BOOST_CHECK(order.empty());
    watcher.cancels = false;
    call();
    BOOST_CHECK(order == first);
}

BOOST_AUTO_TEST_CASE(bad_input_names_its_cause)
{
    const int offsets[] = {0, 2, 1};
    const int indices[] = {0, 5};
    vertex_list order;
    const auto call = [&](int rows, int columns)
    { boost::column_ordering(rows, columns, offsets, indices, std::back_inserter(order)); };
    BOOST_CHECK_EXCEPTION(call(5, 1), std::invalid_argument, says("indices[1] is 5"));
    BOOST_CHECK_EXCEPTION(call(6, 2), std::invalid_argument, says("cannot decrease"));
    BOOST_CHECK_EXCEPTION(call(-1, 1), std::invalid_argument, says("-1 rows"));
    BOOST_CHECK(order.empty());
}

BOOST_AUTO_TEST_SUITE_END()
