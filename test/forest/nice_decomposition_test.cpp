// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/nice_decomposition.hpp>

#include "support/errors.hpp"
#include "support/join_tree_oracle.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>

BOOST_AUTO_TEST_SUITE(nice_decomposition)

using namespace chordal_test;
using boost::bag_kind;
using tree = boost::tree_decomposition<std::size_t>;

void check_bag(const tree& nice, std::size_t b)
{
    const vertex_list own = to_list(nice.bag(b));
    set_list below;
    for (const std::size_t child : nice.children(b))
    {
        BOOST_CHECK_LT(child, b);
        below.push_back(to_list(nice.bag(child)));
    }
    // Lists are compared unsorted, since all bags keep one order.
    vertex_list expected = own;
    switch (boost::nice_bag_kind(nice, b))
    {
    case bag_kind::leaf:
        BOOST_CHECK(own.empty() && below.empty());
        return;
    case bag_kind::join:
        BOOST_CHECK(below == set_list({own, own}));
        return;
    case bag_kind::introduce:
        expected.erase(
            std::remove(expected.begin(), expected.end(), boost::nice_bag_vertex(nice, b)),
            expected.end());
        BOOST_CHECK_EQUAL(expected.size() + 1, own.size());
        break;
    case bag_kind::forget:
        expected.insert(expected.begin(), boost::nice_bag_vertex(nice, b));
    }
    BOOST_CHECK(below == set_list({expected}));
}

void check_nice(const plain_tree& given)
{
    const tree t = boost::make_tree_decomposition(given.bags, given.links);
    const tree nice = boost::nice_tree_decomposition(t);
    const plain_tree result = to_plain_tree(nice);
    BOOST_REQUIRE_EQUAL(nice.roots().size(), 1U);
    BOOST_CHECK(nice.bag(nice.roots().front()).empty());
    BOOST_CHECK_EQUAL(nice.width(), t.width());
    BOOST_CHECK(oracle::is_join_forest(result));
    for (std::size_t b = 0; b < nice.num_bags(); ++b)
        check_bag(nice, b);

    const auto lie_within = [](const set_list& parts, const set_list& wholes)
    {
        for (const vertex_list& part : parts)
            BOOST_CHECK(part.empty()
                || std::any_of(wholes.begin(), wholes.end(),
                    [&](const vertex_list& whole) { return is_subset(part, whole); }));
    };
    lie_within(given.bags, result.bags);
    lie_within(result.bags, given.bags);
}

BOOST_AUTO_TEST_CASE(the_elimination_tree_of_every_small_graph)
{
    for_each_small_graph(6, 2,
        [](const plain_graph& g, random_source&)
        {
            const vertex_list order = natural_order(g.size());
            const plain_graph filled = oracle::elimination_game(g, order);
            const vertex_list parents = oracle::elimination_tree(g, order);
            plain_tree t;
            for (const std::size_t v : order)
            {
                t.bags.push_back(difference(sorted(filled.neighbors(v)), natural_order(v)));
                t.bags.back().insert(t.bags.back().begin(), v);
                if (parents[v] != v)
                    t.links.emplace_back(v, parents[v]);
            }
            check_nice(t);
        });
}

BOOST_AUTO_TEST_CASE(forests_with_nested_equal_and_empty_bags)
{
    for_each_random_join_tree(300, 20, check_nice);
    check_nice({{}, {}});
    check_nice({{{}, {}}, {}});
}

BOOST_AUTO_TEST_CASE(leaves_on_one_vertex_of_a_large_bag_do_not_copy_it)
{
    plain_tree star{{natural_order(50)}, {}};
    for (std::size_t leaf = 1; leaf <= 1000; ++leaf)
    {
        star.bags.push_back({0, 50 + leaf});
        star.links.emplace_back(0, leaf);
    }
    const tree nice =
        boost::nice_tree_decomposition(boost::make_tree_decomposition(star.bags, star.links));
    // Each leaf needs an empty bag, two introductions, a forgetting and a join.
    BOOST_CHECK_LE(nice.num_bags(), 5 * 1000 + 2 * 50U);
}

BOOST_AUTO_TEST_CASE(branches_with_equal_or_nested_separators_are_joined_first)
{
    plain_tree pendants{{natural_order(64)}, {}};
    for (std::size_t leaf = 1; leaf <= 640; ++leaf)
    {
        pendants.bags.push_back({leaf % 64, 64 + leaf});
        pendants.links.emplace_back(0, leaf);
    }
    const auto nice_size = [](const plain_tree& t)
    {
        return boost::nice_tree_decomposition(boost::make_tree_decomposition(t.bags, t.links))
            .num_bags();
    };
    // Five bags for each leaf, and the 64 vertices are introduced on each of 6 levels, and
    // forgotten.
    BOOST_CHECK_LE(nice_size(pendants), 5 * 640 + 7 * 64U);

    plain_tree nested{{natural_order(40)}, {}};
    std::size_t needed = 0;
    for (std::size_t leaf = 1; leaf <= 40; ++leaf)
    {
        nested.bags.push_back(natural_order(leaf * 7 % 40 + 1));
        nested.bags.back().push_back(40 + leaf);
        nested.links.emplace_back(0, leaf);
        needed += nested.bags.back().size() + 3;
    }
    BOOST_CHECK_LE(nice_size(nested), needed + 2 * 40);
}

BOOST_AUTO_TEST_CASE(bags_of_no_kind_are_refused)
{
    const tree t = boost::make_tree_decomposition(
        set_list{{0, 1}, {1, 2}, {1, 2}, {2}, {}, {7}}, pair_list{{0, 1}, {1, 2}, {2, 3}, {3, 4}});
    for (const std::size_t b : {0U, 1U, 5U})
        BOOST_CHECK_EXCEPTION(
            boost::nice_bag_kind(t, b), std::invalid_argument, says("is no leaf"));
    BOOST_CHECK_EQUAL(boost::nice_bag_vertex(t, 2), 1U);
    BOOST_CHECK_EXCEPTION(boost::nice_bag_vertex(t, 4), std::invalid_argument, says("is a leaf"));
    BOOST_CHECK_THROW(boost::nice_bag_kind(t, 6), std::out_of_range);
}

BOOST_AUTO_TEST_SUITE_END()
