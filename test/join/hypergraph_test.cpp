// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/hypergraph.hpp>

#include "support/bgl_graph.hpp"
#include "support/errors.hpp"
#include "support/join_tree_oracle.hpp"
#include "support/oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <list>
#include <map>
#include <set>
#include <string>

BOOST_AUTO_TEST_SUITE(hypergraphs)

using namespace chordal_test;

namespace
{

using weighted_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
    boost::no_property, boost::property<boost::edge_weight_t, std::uint8_t>>;

void check_join_tree(const set_list& h, bool acyclic)
{
    BOOST_CHECK_EQUAL(boost::is_alpha_acyclic(h), acyclic);
    if (!acyclic)
    {
        BOOST_CHECK_THROW(boost::join_tree(h), boost::not_acyclic);
        return;
    }
    const auto found = boost::join_tree(h);
    const plain_tree t = to_plain_tree(found);
    BOOST_CHECK(t.bags == h);
    BOOST_CHECK(oracle::is_join_forest(t));
    for (const auto& link : t.links)
    {
        const vertex_list shared = intersection(h[link.first], h[link.second]);
        BOOST_CHECK(!shared.empty() && shared == sorted(to_list(found.separator(link.first))));
    }
}

// Acyclic, or a step or two away from it.
set_list disturbed(set_list h)
{
    random_source random(h.size());
    for (std::size_t changes = h.empty() ? 0 : random.below(3); changes > 0; --changes)
    {
        vertex_list& hyperedge = h[random.below(h.size())];
        const std::size_t v = random.below(h.size());
        if (contains(hyperedge, v))
            hyperedge = difference(hyperedge, {v});
        else
            hyperedge.insert(std::lower_bound(hyperedge.begin(), hyperedge.end(), v), v);
    }
    return h;
}

} // namespace

BOOST_AUTO_TEST_CASE(every_hypergraph_of_four_hyperedges_on_four_values)
{
    set_list subsets(16);
    for (std::size_t subset = 0; subset < 16; ++subset)
        for (std::size_t v = 0; v < 4; ++v)
            if ((subset >> v) % 2 != 0)
                subsets[subset].push_back(v);
    random_source random(1);
    for (std::size_t code = 0; code < 65536; ++code)
    {
        const vertex_list digits{code % 16, code / 16 % 16, code / 256 % 16, code / 4096};
        if (!std::is_sorted(digits.begin(), digits.end()))
            continue;
        set_list h;
        for (const std::size_t i : random.permutation(4))
            h.push_back(subsets[digits[i]]);
        BOOST_TEST_CONTEXT(show(h))
        {
            check_join_tree(h, oracle::all_join_trees(h).count != 0);
        }
    }
}

BOOST_AUTO_TEST_CASE(larger_hypergraphs_match_the_removal_of_ears)
{
    std::size_t cyclic = 0;
    for_each_random_join_tree(400, 30,
        [&cyclic](const plain_tree& t)
        {
            check_join_tree(t.bags, true);
            const set_list h = disturbed(t.bags);
            const bool acyclic = oracle::is_alpha_acyclic(h);
            check_join_tree(h, acyclic);
            cyclic += acyclic ? 0 : 1;
        });
    BOOST_CHECK_GT(cyclic, 50U);
}

BOOST_AUTO_TEST_CASE(a_hyperedge_over_a_cycle_makes_it_acyclic)
{
    check_join_tree({}, true);
    check_join_tree({{0, 1}, {1, 2}, {0, 2}}, false);
    check_join_tree({{0, 1}, {1, 2}, {0, 2}, {0, 1, 2}}, true);
}

BOOST_AUTO_TEST_CASE(values_may_be_strings_and_repeat)
{
    struct recorder : boost::default_chordal_visitor
    {
        using hypergraph = std::list<std::vector<std::string>>;
        void start_vertex(const std::string& v, const hypergraph& /*h*/) { log += "(" + v; }
        void finish_vertex(const std::string& v, const hypergraph& /*h*/) { log += v + ")"; }
        void finish_bag(
            boost::tree_decomposition<std::string>::vertex_range bag, const hypergraph& /*h*/)
        {
            log += std::to_string(bag.size());
        }
        std::string log;
    } vis;
    const recorder::hypergraph h{{"x", "x"}, {"x", "y", "x"}, {"y", "x"}, {}};
    const auto t = boost::join_tree(h, boost::visitor(std::ref(vis)));
    BOOST_CHECK_EQUAL(vis.log, "(xx)(yy)1220");
    BOOST_CHECK_EQUAL(t.num_bags(), 4U);
    BOOST_CHECK_EQUAL(t.roots().size(), 2U);
    BOOST_CHECK_EQUAL(t.bag(0).front(), "x");
}

BOOST_AUTO_TEST_CASE(integers_may_be_dense_sparse_or_negative)
{
    random_source random(1);
    std::vector<std::int64_t> values{-1, INT64_MIN, INT64_MAX, std::int64_t{1} << 32};
    for (const std::size_t number : random.permutation(5000))
        values.push_back(static_cast<std::int64_t>(number));
    const std::vector<std::vector<std::int64_t>> h{values, values};
    const auto t = boost::join_tree(h);
    BOOST_CHECK(std::equal(values.begin(), values.end(), t.bag(0).begin(), t.bag(0).end()));
    BOOST_CHECK_EQUAL(t.separator(1).size(), values.size());
}

BOOST_AUTO_TEST_CASE(values_may_have_only_a_boost_hash)
{
    const std::vector<std::set<std::pair<int, int>>> h{{{0, 1}, {1, 0}}, {{1, 0}}};
    BOOST_CHECK_EQUAL(boost::join_tree(h).diameter(), 1U);
}

BOOST_AUTO_TEST_CASE(the_two_graphs_match_their_definitions)
{
    for_each_random_join_tree(100, 20,
        [](const plain_tree& t)
        {
            const set_list h = disturbed(t.bags);
            bgl_graph section;
            const vertex_list values = boost::two_section_graph(h, section);
            plain_graph expected(num_vertices(section));
            for (const vertex_list& hyperedge : h)
            {
                vertex_list clique;
                for (std::size_t i = 0; i < values.size(); ++i)
                    if (contains(hyperedge, values[i]))
                        clique.push_back(i);
                BOOST_CHECK_EQUAL(clique.size(), hyperedge.size());
                expected.add_clique(clique);
            }
            BOOST_CHECK(to_plain(section) == expected);
            BOOST_CHECK_EQUAL(num_edges(section), expected.edges().size());

            weighted_graph line;
            boost::weighted_line_graph(h, line);
            std::size_t meeting = 0;
            for (std::size_t a = 0; a < h.size(); ++a)
            {
                for (std::size_t b = 0; b < a; ++b)
                {
                    const auto found = edge(a, b, line);
                    BOOST_CHECK_EQUAL(
                        found.second ? get(boost::edge_weight, line, found.first) : 0U,
                        intersection(h[a], h[b]).size());
                    meeting += found.second ? 1 : 0;
                }
            }
            BOOST_CHECK_EQUAL(num_vertices(line), h.size());
            BOOST_CHECK_EQUAL(num_edges(line), meeting);
        });
}

BOOST_AUTO_TEST_CASE(the_incidence_graph_joins_each_hyperedge_to_its_values)
{
    for_each_random_join_tree(100, 12,
        [](const plain_tree& t)
        {
            const set_list h = disturbed(t.bags);
            weighted_graph g;
            const vertex_list values = boost::incidence_graph_of(h, g);
            BOOST_REQUIRE_EQUAL(num_vertices(g), values.size() + h.size());
            std::size_t members = 0;
            for (std::size_t i = 0; i < h.size(); members += h[i++].size())
            {
                vertex_list found;
                for (const auto v :
                    boost::make_iterator_range(adjacent_vertices(values.size() + i, g)))
                    found.push_back(values.at(v));
                BOOST_CHECK(sorted(found) == h[i]);
            }
            BOOST_CHECK_EQUAL(num_edges(g), members);
        });
    weighted_graph g;
    const std::vector<std::vector<std::string>> repeats{{"y", "x", "y"}, {}};
    BOOST_CHECK(boost::incidence_graph_of(repeats, g) == (std::vector<std::string>{"y", "x"}));
    BOOST_CHECK_EQUAL(num_edges(g), 2U);
    BOOST_CHECK_THROW(boost::incidence_graph_of(repeats, g), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_hyperedge_goes_to_the_highest_bag_that_holds_it)
{
    random_source random(5);
    std::size_t refused = 0;
    for_each_random_join_tree(200, 12,
        [&](const plain_tree& plain)
        {
            const auto t = boost::make_tree_decomposition(plain.bags, plain.links);
            for (const vertex_list& bag : disturbed(plain.bags))
            {
                vertex_list hyperedge;
                std::copy_if(bag.begin(), bag.end(), std::back_inserter(hyperedge),
                    [&](std::size_t /*v*/) { return random.below(4) != 0; });
                const auto holds = [&](std::size_t b)
                { return difference(hyperedge, plain.bags[b]).empty(); };
                const vertex_list bags = natural_order(plain.bags.size());
                vertex_list found;
                const auto assign = [&] {
                    boost::assign_hyperedges(t, set_list{{}, hyperedge}, std::back_inserter(found));
                };
                if (std::none_of(bags.begin(), bags.end(), holds))
                {
                    BOOST_CHECK_EXCEPTION(assign(), std::invalid_argument, says("hyperedge 1"));
                    BOOST_CHECK(found.empty());
                    ++refused;
                    continue;
                }
                assign();
                BOOST_REQUIRE_EQUAL(found.size(), 2U);
                BOOST_CHECK_EQUAL(t.parent(found[0]), found[0]);
                BOOST_CHECK(holds(found[1]));
                BOOST_CHECK(t.parent(found[1]) == found[1] || !holds(t.parent(found[1])));
            }
        });
    BOOST_CHECK_GT(refused, 10U);
}

BOOST_AUTO_TEST_CASE(hyperedges_may_hold_other_values_than_the_tree)
{
    const auto t = boost::make_tree_decomposition(
        std::vector<std::vector<std::uint8_t>>{{2, 1}, {1, 0}}, {{0, 1}});
    const std::vector<std::vector<std::string>> h{{"b", "a"}, {"c"}};
    std::vector<std::string> values{"a", "b", "c"};
    vertex_list found;
    boost::assign_hyperedges(t, h, values, std::back_inserter(found));
    BOOST_CHECK(found == (vertex_list{1, 0}));
    values.back() = "a";
    BOOST_CHECK_EXCEPTION(boost::assign_hyperedges(t, h, values, found.begin()),
        std::invalid_argument, says("same value"));
    values.pop_back();
    BOOST_CHECK_EXCEPTION(boost::assign_hyperedges(t, h, values, found.begin()),
        std::invalid_argument, says("no value"));
    BOOST_CHECK_THROW(
        boost::assign_hyperedges(t, set_list{{256}}, found.begin()), std::invalid_argument);
    BOOST_CHECK_THROW(
        boost::assign_hyperedges(boost::tree_decomposition<int>(), set_list{{}}, found.begin()),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(weights_go_to_a_map_that_can_hold_them)
{
    const set_list h{natural_order(300), natural_order(256)};
    weighted_graph line;
    BOOST_CHECK_EXCEPTION(
        boost::weighted_line_graph(h, line), std::length_error, says("weight map"));
    BOOST_CHECK_EQUAL(num_vertices(line), 0U);

    std::map<weighted_graph::edge_descriptor, int> weights;
    boost::weighted_line_graph(h, line, boost::weight_map(boost::make_assoc_property_map(weights)));
    BOOST_CHECK_EQUAL(weights.at(edge(0, 1, line).first), 256);
}

BOOST_AUTO_TEST_SUITE_END()
