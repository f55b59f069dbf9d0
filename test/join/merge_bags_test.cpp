// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/merge_bags.hpp>

#include "support/errors.hpp"
#include "support/join_tree_oracle.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

BOOST_AUTO_TEST_SUITE(merging_bags)

using namespace chordal_test;
using tree = boost::tree_decomposition<std::size_t>;
using cost_function = std::function<double(std::size_t)>;

double cube(std::size_t size)
{
    return static_cast<double>(size * size * size);
}

double total(const set_list& bags, const cost_function& cost)
{
    double sum = 0;
    for (const vertex_list& bag : bags)
        sum += cost(bag.size());
    return sum;
}

plain_tree merged(const plain_tree& t, const cost_function& cost)
{
    return to_plain_tree(boost::merge_bags(boost::make_tree_decomposition(t.bags, t.links), cost));
}

plain_tree check_valid(const plain_tree& t, const cost_function& cost)
{
    plain_tree result = merged(t, cost);
    BOOST_CHECK(oracle::is_join_forest(result));
    BOOST_CHECK_EQUAL(result.bags.size() - result.links.size(), t.bags.size() - t.links.size());
    BOOST_CHECK_LE(total(result.bags, cost), total(t.bags, cost));
    for (const vertex_list& bag : t.bags)
        BOOST_CHECK(std::any_of(result.bags.begin(), result.bags.end(),
            [&](const vertex_list& whole) { return is_subset(bag, whole); }));
    return result;
}

// Tries every subset of the links.
double least_along_own_links(const plain_tree& t, const cost_function& cost)
{
    double least = total(t.bags, cost);
    for (std::size_t bits = 0; bits < std::size_t{1} << t.links.size(); ++bits)
    {
        vertex_list parts = natural_order(t.bags.size());
        vertex_list sizes;
        for (const vertex_list& bag : t.bags)
            sizes.push_back(bag.size());
        for (std::size_t i = 0; i < t.links.size(); ++i)
        {
            const std::size_t shared =
                intersection(t.bags[t.links[i].first], t.bags[t.links[i].second]).size();
            if ((bits >> i & 1) == 0 || shared == 0)
                continue;
            const std::size_t gone = parts[t.links[i].first];
            const std::size_t kept = parts[t.links[i].second];
            sizes[kept] += sizes[gone] - shared;
            std::replace(parts.begin(), parts.end(), gone, kept);
        }
        double sum = 0;
        for (std::size_t b = 0; b < parts.size(); ++b)
            sum += parts[b] == b ? cost(sizes[b]) : 0;
        least = std::min(least, sum);
    }
    return least;
}

void check_all_costs(const plain_tree& t)
{
    const cost_function convex[] = {cube, [](std::size_t size) { return 40 + cube(size); },
        [](std::size_t size) { return static_cast<double>(size * size); }};
    for (const cost_function& cost : convex)
    {
        const plain_tree result = check_valid(t, cost);
        if (t.links.size() <= 8)
            BOOST_CHECK_LE(total(result.bags, cost), least_along_own_links(t, cost));
        for (const auto& link : oracle::union_join_edges(result))
        {
            const vertex_list& a = result.bags[link.first];
            const vertex_list& b = result.bags[link.second];
            const std::size_t shared = intersection(a, b).size();
            BOOST_CHECK(shared == 0
                || cost(a.size()) + cost(b.size()) <= cost(a.size() + b.size() - shared));
        }
    }
    check_valid(t, [](std::size_t size) { return static_cast<double>(size * 7 % 5) - 1; });
}

// Each vertex becomes several, which makes overlaps large enough for merging to pay.
plain_tree thickened(plain_tree t)
{
    for (vertex_list& bag : t.bags)
    {
        vertex_list thick;
        for (const std::size_t v : bag)
            for (std::size_t copy = 0; copy <= (v % 3 == 0 ? 5U : 0U); ++copy)
                thick.push_back(6 * v + copy);
        bag = thick;
    }
    return t;
}

BOOST_AUTO_TEST_CASE(no_link_of_any_tree_saves_more_in_the_end)
{
    for_each_random_join_tree(200, 16, check_all_costs);
    for_each_random_join_tree(200, 16, [](const plain_tree& t) { check_all_costs(thickened(t)); });
}

BOOST_AUTO_TEST_CASE(the_cliques_of_every_small_graph_filled)
{
    for_each_small_graph(7, 1,
        [](const plain_graph& g, random_source&)
        {
            // Prim's method: each clique hangs from the one that it shares most with.
            set_list left =
                oracle::maximal_cliques(oracle::elimination_game(g, natural_order(g.size())));
            plain_tree t;
            while (!left.empty())
            {
                std::size_t most = 0;
                std::pair<std::size_t, std::size_t> link;
                for (std::size_t a = 0; a < t.bags.size(); ++a)
                    for (std::size_t b = 0; b < left.size(); ++b)
                        if (intersection(t.bags[a], left[b]).size() > most)
                            most = intersection(t.bags[a], left[b]).size(), link = {a, b};
                if (most != 0)
                    t.links.emplace_back(link.first, t.bags.size());
                t.bags.push_back(left[link.second]);
                left.erase(left.begin() + static_cast<std::ptrdiff_t>(link.second));
            }
            check_all_costs(t);
        });
}

BOOST_AUTO_TEST_CASE(bags_merge_that_the_tree_does_not_link)
{
    const plain_tree star{
        {natural_order(12), {0, 1, 2, 3, 20}, {0, 1, 2, 3, 21}}, {{0, 1}, {0, 2}}};
    const tree t = boost::merge_bags(boost::make_tree_decomposition(star.bags, star.links));
    BOOST_CHECK_EQUAL(
        show(to_plain_tree(t).bags), show(set_list{natural_order(12), {0, 1, 2, 3, 20, 21}}));
}

BOOST_AUTO_TEST_CASE(the_pair_that_saves_most_goes_first)
{
    // Either end can take the middle, but then not the other end.
    const plain_tree path{{{0, 1, 2, 3, 9}, {0, 1, 2, 3, 4}, {2, 3, 4, 8}}, {{0, 1}, {1, 2}}};
    const auto cost = [](std::size_t size)
    { return size > 6 ? std::numeric_limits<double>::infinity() : 50 + cube(size); };
    BOOST_CHECK_EQUAL(show(merged(path, cost).bags), "{{0,1,2,3,4,9}, {2,3,4,8}}");
}

BOOST_AUTO_TEST_CASE(a_cost_under_which_everything_merges)
{
    plain_tree path;
    for (std::size_t b = 0; b < 5000; ++b)
    {
        path.bags.push_back({b, b + 1});
        if (b > 0)
            path.links.emplace_back(b - 1, b);
    }
    BOOST_CHECK(
        merged(path, [](std::size_t) { return 1.0; }).bags == set_list({natural_order(5001)}));
}

BOOST_AUTO_TEST_CASE(roots_stay_roots)
{
    const set_list bags = {{0, 1}, {1, 2, 3, 4, 5}, {2, 3, 4, 5, 6}, {6, 7}};
    const tree t = boost::merge_bags(
        boost::reroot(boost::make_tree_decomposition(bags, pair_list{{0, 1}, {1, 2}, {2, 3}}), 3));
    BOOST_CHECK_EQUAL(t.num_bags(), 3U);
    BOOST_CHECK_EQUAL(show(sorted(to_list(t.bag(t.roots().front())))), "{6,7}");
}

BOOST_AUTO_TEST_CASE(separators_that_nest_too_often_to_list)
{
    // A leaf on every subset of 15 vertices: 3^15 pairs of separators are nested.
    set_list bags = {natural_order(15)};
    pair_list links;
    for (std::size_t subset = 1; subset < 1U << 15; ++subset)
    {
        bags.push_back({15 + subset});
        for (std::size_t v = 0; v < 15; ++v)
            if ((subset >> v & 1) != 0)
                bags.back().push_back(v);
        links.emplace_back(0, subset);
    }
    const tree t = boost::make_tree_decomposition(bags, links);
    BOOST_REQUIRE(
        !boost::chordal_detail::has_few_holders(boost::chordal_detail::tree_access::forest(t), {}));
    const plain_tree result = to_plain_tree(boost::merge_bags(t));
    BOOST_CHECK_NO_THROW(boost::make_tree_decomposition(result.bags, result.links));
    BOOST_CHECK_LT(total(result.bags, cube), total(bags, cube));
}

BOOST_AUTO_TEST_CASE(a_cost_that_is_no_number_is_refused)
{
    BOOST_CHECK_EXCEPTION(
        merged({{{0, 1}, {1, 2}}, {{0, 1}}}, [](std::size_t) { return std::nan(""); }),
        std::invalid_argument, says("not a number"));
}

BOOST_AUTO_TEST_SUITE_END()
