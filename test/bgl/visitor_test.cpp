// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/visitor.hpp>

#include "support/answer_judge.hpp"
#include "support/function_table.hpp"
#include "support/oracle.hpp"

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/minimum_diameter.hpp>
#include <boost/graph/chordal/search_ordering.hpp>
#include <boost/graph/chordal/triangulation.hpp>
#include <boost/graph/graph_utility.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <set>

BOOST_AUTO_TEST_SUITE(visitors)

using namespace chordal_test;

namespace
{

pair_list fill_in(const function& f, const plain_graph& g, const answer& result)
{
    return f.has(gives_tree) ? oracle::fill(g, oracle::saturate(g, result.tree)) : result.pairs;
}

void check_separator_events(const plain_graph& g, const observations& seen)
{
    set_list cliques;
    for (const auto& separator : seen.examined)
    {
        BOOST_CHECK_GE(oracle::full_components(g, separator), 2U);
        if (oracle::is_clique(g, separator))
            cliques.push_back(separator);
    }
    BOOST_CHECK(seen.cliques == cliques);
    cliques = sorted(cliques);
    cliques.erase(std::unique(cliques.begin(), cliques.end()), cliques.end());
    BOOST_CHECK(cliques == oracle::clique_minimal_separators(g));
}

// Each bag but a centre is peeled once, and the rounds never go back.
void check_leaf_events(const plain_tree& t, const pair_list& leaves)
{
    std::set<std::size_t> peeled;
    for (const auto& leaf : leaves)
        BOOST_CHECK(leaf.first < t.bags.size() && peeled.insert(leaf.first).second);
    BOOST_CHECK_GE(peeled.size(), t.links.size());
    BOOST_CHECK(std::is_sorted(leaves.begin(), leaves.end(),
        [](const auto& a, const auto& b) { return a.second < b.second; }));
}

// Each phase runs from 0 to its total before the next starts.
void check_progress(const std::vector<progress_report>& reports)
{
    progress_report last{"", 0, 0};
    for (const auto& report : reports)
    {
        const bool goes_on = report.phase == last.phase && report.total == last.total
            && report.done >= last.done && report.done <= report.total;
        BOOST_CHECK_MESSAGE(
            last.done == last.total ? report.done == 0 && !report.phase.empty() : goes_on,
            report.phase << ' ' << report.done << " after " << last.phase << ' ' << last.done);
        last = report;
    }
    BOOST_CHECK_MESSAGE(last.done == last.total, last.phase << " never ends");
}

// Costs fall and bounds rise, and the last of each is that of the answer.
void check_search_events(
    const function& f, const plain_graph& g, const answer& result, const observations& seen)
{
    BOOST_CHECK(std::adjacent_find(seen.costs.begin(), seen.costs.end(), std::less_equal<>())
        == seen.costs.end());
    BOOST_CHECK(std::adjacent_find(
                    seen.lower_bounds.begin(), seen.lower_bounds.end(), std::greater_equal<>())
        == seen.lower_bounds.end());
    BOOST_CHECK(f.has(can_stop) || seen.questions == 0);
    if (g.size() == 0)
        return;
    BOOST_REQUIRE(
        seen.costs.empty() != f.has(improves) && seen.lower_bounds.empty() != f.has(bounds));
    const auto is_last_cost = [&](std::size_t cost)
    { return seen.costs.back() == static_cast<double>(cost); };
    if (f.kind == promise::width_bounds)
        BOOST_CHECK(
            seen.lower_bounds.back() + 1 == result.list[0] && is_last_cost(result.list[1] - 1));
    if (f.kind == promise::width_lower_bound)
        BOOST_CHECK(seen.lower_bounds.back() + 1 == result.number);
    if (f.name == "improve_triangulation(fill)")
        BOOST_CHECK(is_last_cost(seen.fill.size()));
}

void check_events(
    const function& f, const plain_graph& g, const answer& result, const observations& seen)
{
    const vertex_list taken_up = natural_order(f.has(takes_up) ? g.size() : 0);
    BOOST_CHECK(sorted(seen.started) == taken_up && sorted(seen.finished) == taken_up);
    BOOST_CHECK(sorted(seen.fill) == (f.has(announces_fill) ? fill_in(f, g, result) : pair_list()));
    BOOST_CHECK(seen.bags == (f.has(gives_tree) ? result.tree.bags : set_list()));
    for (const auto& separator : seen.splits)
        BOOST_CHECK_GE(oracle::full_components(g, separator), 1U);
    if (f.has(tests_separators))
        check_separator_events(g, seen);
    else
        BOOST_CHECK(seen.cliques.empty()
            && seen.examined == (f.kind == promise::all_separators ? result.sets : set_list()));
    if (f.has(peels))
        check_leaf_events(result.tree, seen.leaves);
    else
        BOOST_CHECK(seen.leaves.empty());
    check_search_events(f, g, result, seen);
    check_progress(seen.progress);
}

template <class Tag>
struct counter
{
    using event_filter = Tag;
    std::size_t* count;

    template <class Subject, class Context>
    void operator()(const Subject& /*subject*/, const Context& /*context*/) const
    {
        ++*count;
    }
};

struct bag_counter : boost::default_chordal_visitor
{
    std::size_t count = 0;

    template <class Range>
    void finish_bag(const Range& /*bag*/, const bgl_graph& /*g*/)
    {
        ++count;
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(every_function_fires_its_events_and_no_others)
{
    std::set<std::string> splitting;
    const auto check = [&](const plain_graph& g, random_source& random)
    {
        const bgl_graph graph = to_bgl(g);
        const arguments given = random_arguments(g, random);
        for_each_function(given,
            [&](const function& f)
            {
                observations seen(g.size());
                const answer result = call(f, graph, given, seen);
                BOOST_CHECK_EQUAL(result, call(f, graph, given));
                if (!result.refused)
                    check_events(f, g, result, seen);
                if (!seen.splits.empty())
                    splitting.insert(f.name);
                // Following a given perfect order is no long work.
                const bool one_pass = f.kind == promise::order_is_perfect
                    || (f.has(needs_chordal) && f.name.find("(order)") != std::string::npos);
                if (f.has(takes_up) && !one_pass && g.size() > 0)
                    BOOST_CHECK(!seen.progress.empty());
            });
    };
    for_each_small_graph(4, 1, check);
    for_each_random_graph(60, 40, check);
    for (const char* name : {"minimal_triangulation", "minimal_triangulation(order)", "atom_tree",
             "lb_treedec", "lb_treedec(order)", "lb_treedec_online"})
        BOOST_CHECK_MESSAGE(splitting.count(name) == 1, name << " never splits a bag");
}

// The sanitizer build finds what this leaks.
BOOST_AUTO_TEST_CASE(throwing_from_any_event_cancels)
{
    const plain_graph holes = disjoint_union(mesh_graph(2, 3), path_graph(3));
    for (const plain_graph& sample : {holes, oracle::elimination_game(holes, natural_order(9))})
        check_graph(sample, 0,
            [](const plain_graph& g, random_source& random)
            {
                const bgl_graph graph = to_bgl(g);
                const arguments given = random_arguments(g, random);
                for_each_function(given,
                    [&](const function& f)
                    {
                        observations whole(g.size());
                        call(f, graph, given, whole);
                        for (std::size_t event = 1; event <= whole.events; ++event)
                        {
                            observations seen(g.size());
                            seen.cancel_at = event;
                            BOOST_CHECK_THROW(call(f, graph, given, seen), cancelled);
                            BOOST_CHECK_EQUAL(seen.events, event);
                        }
                    });
            });
}

BOOST_AUTO_TEST_CASE(told_to_stop_at_once_every_function_still_gives_a_right_answer)
{
    std::set<std::string> asking;
    const auto check = [&](const plain_graph& g, random_source& random)
    {
        const bgl_graph graph = to_bgl(g);
        const arguments given = random_arguments(g, random);
        answer_judge judge(g, given);
        for_each_function(given,
            [&](const function& f)
            {
                observations seen(g.size());
                seen.stops = true;
                const answer result = call(f, graph, given, seen);
                if (f.kind == promise::all_separators)
                    BOOST_CHECK(result.sets.empty());
                else
                    judge.check(f, result);
                if (seen.questions > 0)
                    asking.insert(f.name);
            });
    };
    check_graph(mesh_graph(3, 4), 0, check);
    check_graph(mesh_graph(6, 7), 0, check);
    for (const function& f : all_functions())
        BOOST_CHECK_MESSAGE((asking.count(f.name) == 1) == f.has(can_stop), f.name);
}

BOOST_AUTO_TEST_CASE(stock_event_visitors_stamp_times)
{
    vertex_list starts(3);
    vertex_list finishes(3);
    std::size_t time = 0;
    vertex_list order(3);
    boost::lex_bfs_ordering(to_bgl(path_graph(3)), order.begin(),
        boost::root_vertex(2).visitor(boost::make_chordal_visitor(
            std::make_pair(boost::stamp_times(starts.data(), time, boost::on_start_vertex()),
                boost::stamp_times(finishes.data(), time, boost::on_finish_vertex())))));
    BOOST_CHECK_EQUAL(show(starts), "{5,3,1}");
    BOOST_CHECK_EQUAL(show(finishes), "{6,4,2}");
}

BOOST_AUTO_TEST_CASE(each_tag_reaches_its_event_visitor)
{
    vertex_list counts(7);
    using std::make_pair;
    const auto params = boost::visitor(boost::make_chordal_visitor(make_pair(
        counter<boost::on_fill_edge>{&counts[0]},
        make_pair(counter<boost::on_split_bag>{&counts[1]},
            boost::make_list(counter<boost::on_examine_separator>{&counts[2]},
                counter<boost::on_clique_separator>{&counts[3]},
                counter<boost::on_leaf_bag>{&counts[4]}, counter<boost::on_finish_bag>{&counts[5]},
                counter<boost::on_progress>{&counts[6]})))));

    // A square with a pendant vertex, whose neighbour goes first.
    const bgl_graph g = to_bgl(5, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}});
    const auto t = boost::minimal_triangulation(g, natural_order(5), params);
    BOOST_CHECK(counts[0] == 1 && counts[1] > 0 && counts[5] == 3 && counts[6] > 0);
    boost::atom_tree(g, t, params);
    BOOST_CHECK(counts[2] == 2 && counts[3] == 1 && counts[4] == 0);
    boost::minimize_diameter(t, params);
    BOOST_CHECK_GE(counts[4], 2U);

    counts.assign(2, 0);
    auto search = boost::make_chordal_visitor(make_pair(counter<boost::on_better_tree>{&counts[0]},
        counter<boost::on_better_lower_bound>{&counts[1]}));
    search.better_tree(2U, g);
    BOOST_CHECK(counts == (vertex_list{1, 0}) && !search.should_stop());
    search.better_lower_bound(2U, g);
    BOOST_CHECK(counts == (vertex_list{1, 1}));
}

BOOST_AUTO_TEST_CASE(a_visitor_is_copied_unless_it_comes_in_a_reference)
{
    const bgl_graph g = to_bgl(path_graph(4));
    bag_counter vis;
    boost::atom_tree(g, boost::visitor(vis));
    BOOST_CHECK_EQUAL(vis.count, 0U);
    boost::atom_tree(g, boost::visitor(boost::ref(vis)));
    BOOST_CHECK_EQUAL(vis.count, 3U);
}

// Listing the 5 * 10^11 fill edges of this order would outlast any test run.
BOOST_AUTO_TEST_CASE(fill_edges_are_not_listed_for_a_visitor_that_ignores_them)
{
    boost::adjacency_list<> star(1000000);
    for (std::size_t leaf = 1; leaf < num_vertices(star); ++leaf)
        add_edge(0, leaf, star);
    std::size_t bags = 0;
    boost::triangulate(star, vertices(star),
        boost::visitor(boost::make_chordal_visitor(counter<boost::on_finish_bag>{&bags})));
    BOOST_CHECK_EQUAL(bags, 1U);
}

BOOST_AUTO_TEST_SUITE_END()
