// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The oracles take short cuts to reach a few hundred vertices. Here they meet the bare definitions.

#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>

BOOST_AUTO_TEST_SUITE(oracles)

using namespace chordal_test;

namespace
{

set_list subsets(const vertex_list& set)
{
    set_list result(1);
    for (const std::size_t v : set)
        for (std::size_t i = result.size(); i-- > 0;)
        {
            result.push_back(result[i]);
            result.back().push_back(v);
        }
    return sorted(result);
}

template <class Property>
set_list sets_with(const plain_graph& g, Property property)
{
    set_list result;
    for (const auto& set : subsets(natural_order(g.size())))
        if (!set.empty() && property(set))
            result.push_back(set);
    return result;
}

set_list maximal(const set_list& sets)
{
    set_list result;
    for (const auto& set : sets)
        if (std::none_of(sets.begin(), sets.end(),
                [&](const vertex_list& other) { return other != set && is_subset(set, other); }))
            result.push_back(set);
    return result;
}

bool is_connected(const plain_graph& g, const vertex_list& set)
{
    return oracle::components(g, difference(natural_order(g.size()), set)).size() <= 1;
}

vertex_list with_degree(const plain_graph& g, const vertex_list& set, std::size_t degree)
{
    vertex_list result;
    for (const std::size_t v : set)
        if (intersection(g.neighbors(v), set).size() == degree)
            result.push_back(v);
    return result;
}

bool is_atomic(const plain_graph& g, const vertex_list& set)
{
    const set_list parts = subsets(set);
    return std::none_of(parts.begin(), parts.end(),
        [&](const vertex_list& part)
        { return oracle::is_clique(g, part) && !is_connected(g, difference(set, part)); });
}

} // namespace

// Sequences A000088 and A048193 of the OEIS.
BOOST_AUTO_TEST_CASE(small_graphs_have_the_known_counts)
{
    vertex_list graphs;
    vertex_list chordal;
    for (std::size_t size = 0; size <= 8; ++size)
    {
        const auto& all = all_graphs(size);
        graphs.push_back(all.size());
        chordal.push_back(
            static_cast<std::size_t>(std::count_if(all.begin(), all.end(), oracle::is_chordal)));
    }
    BOOST_CHECK_EQUAL(show(graphs), "{1,1,2,4,11,34,156,1044,12346}");
    BOOST_CHECK_EQUAL(show(chordal), "{1,1,2,4,10,27,94,393,2119}");
}

BOOST_AUTO_TEST_CASE(sets_match_a_search_of_all_subsets)
{
    for_each_small_graph(6, 1,
        [](const plain_graph& g, random_source&)
        {
            const auto is_clique = [&](const vertex_list& set)
            { return oracle::is_clique(g, set); };
            const auto separates = [&](const vertex_list& set)
            { return oracle::full_components(g, set) >= 2; };
            const auto is_hole = [&](const vertex_list& set)
            { return set.size() >= 4 && with_degree(g, set, 2) == set && is_connected(g, set); };

            BOOST_CHECK_EQUAL(oracle::is_chordal(g), sets_with(g, is_hole).empty());
            BOOST_CHECK(oracle::maximal_cliques(g) == maximal(sets_with(g, is_clique)));
            BOOST_CHECK(oracle::minimal_separators(g) == sets_with(g, separates));
            BOOST_CHECK(oracle::clique_minimal_separators(g)
                == sets_with(
                    g, [&](const vertex_list& set) { return is_clique(set) && separates(set); }));
            BOOST_CHECK(oracle::atoms(g)
                == maximal(
                    sets_with(g, [&](const vertex_list& set) { return is_atomic(g, set); })));
        });
}

BOOST_AUTO_TEST_CASE(two_pairs_end_short_chordless_paths_only)
{
    for_each_small_graph(6, 1,
        [](const plain_graph& g, random_source&)
        {
            plain_graph short_path(g.size());
            plain_graph long_path(g.size());
            for (const auto& set : subsets(natural_order(g.size())))
            {
                const vertex_list ends = with_degree(g, set, 1);
                if (set.size() >= 3 && ends.size() == 2 && is_connected(g, set)
                    && with_degree(g, set, 2) == difference(set, ends))
                    (set.size() == 3 ? short_path : long_path).add_clique(ends);
            }
            BOOST_CHECK(oracle::two_pairs(g) == oracle::fill(long_path, short_path));
        });
}

BOOST_AUTO_TEST_CASE(minimal_means_that_no_part_of_the_fill_will_do)
{
    for_each_small_graph(6, 3,
        [](const plain_graph& g, random_source& random)
        {
            const plain_graph filled = oracle::elimination_game(g, random.permutation(g.size()));
            const pair_list fill = oracle::fill(g, filled);
            std::size_t triangulations = 0;
            for (const auto& chosen : subsets(natural_order(fill.size())))
            {
                plain_graph part = g;
                for (const std::size_t i : chosen)
                    part.add_edge(fill[i].first, fill[i].second);
                if (oracle::is_chordal(part))
                    ++triangulations;
            }
            BOOST_CHECK_EQUAL(oracle::is_minimal_triangulation(g, filled), triangulations == 1);
        });
}

BOOST_AUTO_TEST_CASE(broken_trees_are_refused)
{
    const plain_graph g = path_graph(4);
    const set_list bags{{0, 1}, {1, 2}, {2, 3}};
    BOOST_CHECK(oracle::is_clique_tree(g, {bags, {{0, 1}, {1, 2}}}));
    BOOST_CHECK(!oracle::is_tree_decomposition(g, {bags, {{0, 1}, {0, 2}}}));
    BOOST_CHECK(!oracle::is_tree_decomposition(g, {bags, {{0, 1}, {1, 2}, {0, 2}}}));
    BOOST_CHECK(!oracle::is_tree_decomposition(cycle_graph(4), {bags, {{0, 1}, {1, 2}}}));
    BOOST_CHECK(!oracle::is_tree_decomposition(path_graph(3), {bags, {{0, 1}, {1, 2}}}));
    BOOST_CHECK(!oracle::is_tree_decomposition(plain_graph(5), {bags, {{0, 1}, {1, 2}}}));
}

BOOST_AUTO_TEST_CASE(random_chordal_graphs_and_orders_are_what_they_claim)
{
    for_each_random_chordal_graph(50, 40,
        [](const plain_graph& g, random_source& random)
        { BOOST_CHECK(oracle::is_perfect_order(g, random_perfect_order(g, random))); });
}

BOOST_AUTO_TEST_SUITE_END()
