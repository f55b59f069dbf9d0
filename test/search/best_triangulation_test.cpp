// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/approximate_minimum_fill.hpp>
#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include "search/least_costs.hpp"
#include "support/bgl_graph.hpp"
#include "support/errors.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(best_triangulation_tests)

using namespace chordal_test;
using boost::triangulation_limits;
using tree = boost::tree_decomposition<std::size_t>;

struct journal
{
    std::vector<boost::table_size_cost> costs;
    std::size_t questions = 0;
    std::size_t most_questions = (std::numeric_limits<std::size_t>::max)();
    std::size_t most_costs = (std::numeric_limits<std::size_t>::max)();
    bool throws = false;
};

class watcher : public boost::default_chordal_visitor
{
public:
    explicit watcher(journal& notes) : m_notes(&notes) { }

    template <class Cost>
    void better_tree(const Cost& cost, const bgl_graph& /*g*/)
    {
        m_notes->costs.emplace_back(cost);
    }

    bool should_stop()
    {
        const bool stops = ++m_notes->questions > m_notes->most_questions
            || m_notes->costs.size() >= m_notes->most_costs;
        if (stops && m_notes->throws)
            throw std::runtime_error("enough");
        return stops;
    }

private:
    journal* m_notes;
};

// One graph and one objective, chosen at run time so that the checks are written once.
struct problem
{
    plain_graph plain;
    measure what;
    state_list states;
    bgl_graph g = to_bgl(plain);

    // From `start`, unless that is null.
    tree solve(
        const triangulation_limits& limits, journal& notes, const tree* start = nullptr) const
    {
        const auto by = [&](const auto& objective)
        {
            const auto params = boost::visitor(watcher(notes));
            return start != nullptr
                ? boost::improve_triangulation(g, *start, objective, limits, params)
                : boost::best_triangulation(g, objective, limits, params);
        };
        return with_objective(what, states, by);
    }

    std::uint64_t cost(const tree& t) const
    {
        return cost_of(plain, to_plain_tree(t).bags, what, states);
    }

    // The tree is minimal, and the visitor has heard falling costs that end with its own.
    tree checked(
        const triangulation_limits& limits, journal& notes, const tree* start = nullptr) const
    {
        tree t = solve(limits, notes, start);
        BOOST_CHECK(oracle::is_minimal_clique_tree(plain, to_plain_tree(t)));
        BOOST_REQUIRE(!notes.costs.empty());
        BOOST_CHECK(std::adjacent_find(notes.costs.begin(), notes.costs.end(), std::less_equal<>())
            == notes.costs.end());
        BOOST_CHECK_EQUAL(notes.costs.back().str(), std::to_string(cost(t)));
        return t;
    }

    std::uint64_t checked_cost(
        const triangulation_limits& limits, const tree* start = nullptr) const
    {
        journal notes;
        return cost(checked(limits, notes, start));
    }
};

void for_each_objective(
    const plain_graph& g, random_source& random, const std::function<void(const problem&)>& check)
{
    state_list states;
    for (std::size_t v = 0; v < g.size(); ++v)
        states.push_back(2 + random.below(5));
    for (const measure what :
        {measure::width, measure::fill, measure::operations, measure::table_size})
        check({g, what, states});
}

// A search that did not end by itself would be stopped, and so be seen.
bool ends_by_itself(const problem& task)
{
    journal notes;
    notes.most_questions = 200000;
    task.checked(triangulation_limits().effort(1e9), notes);
    return notes.questions <= notes.most_questions;
}

BOOST_AUTO_TEST_CASE(finds_and_proves_the_optimum_of_small_graphs)
{
    const auto check = [](const plain_graph& g, random_source& random)
    {
        for_each_objective(g, random,
            [](const problem& task)
            {
                BOOST_CHECK_EQUAL(
                    task.checked_cost({}), least_cost(task.plain, task.what, task.states));
                BOOST_CHECK(ends_by_itself(task));
            });
    };
    for_each_small_graph(6, 1, check);
    for_each_random_graph(60, 12, check);
}

// These are too large for the search's own exact method.
BOOST_AUTO_TEST_CASE(anneals_to_the_optimum_of_larger_graphs)
{
    random_source random(1);
    for (const double density : {0.25, 0.35, 0.5, 0.7})
        for_each_objective(random_graph(16, density, random), random,
            [](const problem& task) {
                BOOST_CHECK_EQUAL(
                    task.checked_cost({}), least_cost(task.plain, task.what, task.states));
            });
}

// With one state, taking out a fill edge can raise the table size.
BOOST_AUTO_TEST_CASE(gives_the_least_minimal_tree_when_a_vertex_has_one_state)
{
    for_each_random_graph(25, 6,
        [](const plain_graph& g, random_source& random)
        {
            state_list states;
            for (std::size_t v = 0; v < g.size(); ++v)
                states.push_back(1 + random.below(2));
            std::uint64_t least = (std::numeric_limits<std::uint64_t>::max)();
            vertex_list order = natural_order(g.size());
            do
            {
                const plain_graph filled = oracle::elimination_game(g, order);
                const std::uint64_t cost =
                    cost_of(g, oracle::maximal_cliques(filled), measure::table_size, states);
                if (cost < least && oracle::is_minimal_triangulation(g, filled))
                    least = cost;
            } while (std::next_permutation(order.begin(), order.end()));
            BOOST_CHECK_EQUAL((problem{g, measure::table_size, states}.checked_cost({})), least);
        });
}

BOOST_AUTO_TEST_CASE(starts_from_the_minimal_triangulation)
{
    for_each_random_graph(20, 45,
        [](const plain_graph& g, random_source& random)
        {
            for_each_objective(g, random,
                [](const problem& task)
                {
                    if (task.what == measure::table_size && task.plain.size() > 23)
                        return; // The test's own sum would overflow.
                    const std::uint64_t first = task.cost(boost::minimal_triangulation(task.g));
                    journal notes;
                    task.checked(triangulation_limits().effort(0.3), notes);
                    BOOST_CHECK_EQUAL(notes.costs.front().str(), std::to_string(first));
                    BOOST_CHECK_EQUAL(task.checked_cost(triangulation_limits().effort(0)), first);
                    BOOST_CHECK_EQUAL(task.checked_cost(triangulation_limits().seconds(0)), first);
                });
        });
}

// These are large enough that the default effort leaves little for anything else.
BOOST_AUTO_TEST_CASE(never_loses_to_a_plain_order)
{
    random_source random(6);
    plain_graph torus = mesh_graph(60, 16);
    for (std::size_t v = 0; v < torus.size(); ++v)
    {
        torus.add_edge(v, v / 16 * 16 + (v + 1) % 16);
        torus.add_edge(v, (v + 16) % torus.size());
    }
    for (const plain_graph& g : {torus, with_hub(mesh_graph(30, 30)),
             random_graph(700, 0.005, random), random_graph(150, 0.6, random)})
    {
        const bgl_graph graph = to_bgl(g);
        std::vector<vertex_list> orders(4);
        boost::approximate_minimum_degree_ordering(graph, std::back_inserter(orders[0]));
        boost::approximate_minimum_fill_ordering(graph, std::back_inserter(orders[1]));
        boost::nested_dissection_ordering(graph, std::back_inserter(orders[2]));
        boost::minimum_fill_ordering(graph, std::back_inserter(orders[3]));
        for_each_objective(g, random,
            [&](const problem& task)
            {
                // With no effort, the only cost that is heard is that of the given tree.
                journal best;
                task.solve({}, best);
                for (const vertex_list& order : orders)
                {
                    journal plain;
                    const tree t = boost::minimal_triangulation(graph, order);
                    task.solve(triangulation_limits().effort(0), plain, &t);
                    BOOST_CHECK_LE(best.costs.back(), plain.costs.at(0));
                }
            });
    }
}

BOOST_AUTO_TEST_CASE(improves_any_decomposition)
{
    for_each_random_graph(20, 22,
        [](const plain_graph& g, random_source& random)
        {
            const tree of_an_order = boost::triangulate(to_bgl(g), random.permutation(g.size()));
            const tree one_bag = boost::minimal_triangulation(to_bgl(complete_graph(g.size())));
            for_each_objective(g, random,
                [&](const problem& task)
                {
                    for (const tree* start : {&of_an_order, &one_bag})
                        for (const double effort : {0.0, 0.1})
                            BOOST_CHECK_LE(
                                task.checked_cost(triangulation_limits().effort(effort), start),
                                task.cost(*start));
                });
        });
}

BOOST_AUTO_TEST_CASE(keeps_a_start_that_is_better_than_its_own)
{
    const problem task{mesh_graph(9, 9), measure::width, {}};
    const tree by_rows = boost::triangulate(task.g, natural_order(81));
    BOOST_REQUIRE_GT(boost::minimal_triangulation(task.g).width(), 9);
    BOOST_CHECK_EQUAL(task.checked_cost(triangulation_limits().effort(0), &by_rows), 9U);
    BOOST_CHECK_EQUAL(
        boost::improve_triangulation(task.g, by_rows, boost::least_width()).width(), 9);
}

BOOST_AUTO_TEST_CASE(finds_the_width_of_grids_by_default)
{
    random_source random(2);
    for (const std::size_t side : {8U, 10U})
    {
        const plain_graph grid = mesh_graph(side, side);
        for (const plain_graph& g : {grid, relabel(grid, random.permutation(grid.size()))})
            BOOST_CHECK_EQUAL(boost::best_triangulation(to_bgl(g), boost::least_width()).width(),
                static_cast<std::ptrdiff_t>(side));
    }
}

BOOST_AUTO_TEST_CASE(stops_when_its_answer_is_proved)
{
    random_source random(3);
    const plain_graph small_parts = disjoint_union(mesh_graph(3, 4), with_hub(cycle_graph(9)));
    for (const plain_graph& g : {plain_graph(), random_chordal_graph(20, random), small_parts})
        for_each_objective(
            g, random, [](const problem& task) { BOOST_CHECK(ends_by_itself(task)); });
    BOOST_CHECK(ends_by_itself({cycle_graph(60), measure::fill, {}}));
    // Only the lower bound by contraction proves this one.
    BOOST_CHECK(ends_by_itself({mesh_graph(3, 20), measure::width, {}}));
}

BOOST_AUTO_TEST_CASE(a_visitor_stops_it_and_keeps_the_best_so_far)
{
    const problem task{mesh_graph(8, 8), measure::fill, {}};
    for (std::size_t questions = 0; questions < 400; questions += 1 + questions / 3)
    {
        journal notes;
        notes.most_questions = questions;
        task.checked(triangulation_limits().seconds(1000), notes);
        BOOST_CHECK_EQUAL(notes.questions, questions + 1);
    }
    journal notes;
    notes.most_costs = 2;
    task.checked(triangulation_limits().seconds(1000), notes);
    BOOST_CHECK_EQUAL(notes.costs.size(), 2U);
}

BOOST_AUTO_TEST_CASE(gives_the_same_tree_on_any_number_of_threads)
{
    const problem task{mesh_graph(14, 14), measure::fill, {}};
    const auto bags = [&](unsigned threads, std::uint64_t seed)
    {
        journal notes;
        const plain_tree t = to_plain_tree(
            task.solve(triangulation_limits().effort(4).seed(seed).threads(threads), notes));
        return show(t.bags) + show(t.links);
    };
    const std::string alone = bags(1, 7);
    BOOST_CHECK(bags(2, 7) == alone);
    BOOST_CHECK(bags(5, 7) == alone);
    BOOST_CHECK(bags(1, 8) != alone);
}

BOOST_AUTO_TEST_CASE(a_time_limit_or_a_visitor_ends_all_threads)
{
    const problem task{mesh_graph(8, 8), measure::fill, {}};
    task.checked_cost(triangulation_limits().seconds(0.03).threads(3));
    journal notes;
    notes.most_questions = 150;
    task.checked(triangulation_limits().seconds(1000).threads(3), notes);
    notes.questions = 0;
    notes.throws = true;
    BOOST_CHECK_EXCEPTION(task.solve(triangulation_limits().seconds(1000).threads(3), notes),
        std::runtime_error, says("enough"));
}

// The two triangulations of a square differ by far less than a `double` can tell, and the
// search must not give up the cheaper for the other.
BOOST_AUTO_TEST_CASE(compares_huge_table_sizes_exactly)
{
    constexpr std::uint64_t huge = 10000000000000000000U;
    for (std::size_t lesser = 0; lesser < 4; ++lesser)
    {
        problem task{cycle_graph(4), measure::table_size, state_list(4, huge)};
        task.states[lesser] = huge - 1;
        journal notes;
        const vertex_list order{(lesser + 1) % 4, (lesser + 3) % 4, (lesser + 2) % 4, lesser};
        const tree cheaper = boost::triangulate(task.g, order);
        const plain_tree t = to_plain_tree(task.solve({}, notes, &cheaper));
        BOOST_CHECK(contains(t.bags.at(0), lesser) && contains(t.bags.at(1), lesser));
        std::ostringstream printed;
        printed << notes.costs.back();
        BOOST_CHECK_EQUAL(printed.str(), "19999999999999999998" + std::string(38, '0'));
        BOOST_CHECK_CLOSE(static_cast<double>(notes.costs.back()), 2e57, 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(searches_among_table_sizes_beyond_the_range_of_double)
{
    const problem task{
        mesh_graph(18, 18), measure::table_size, state_list(324, 10000000000000000000U)};
    journal notes;
    const tree t = task.solve(triangulation_limits().effort(3), notes);
    BOOST_CHECK_LT(t.width(), boost::minimal_triangulation(task.g).width());
    // Each vertex of a largest bag adds 19 digits, and the number of such bags at most 3.
    const auto digits = static_cast<std::ptrdiff_t>(notes.costs.back().str().size());
    BOOST_CHECK_EQUAL(digits / 19, t.width() + 1);
}

BOOST_AUTO_TEST_CASE(refuses_bad_input)
{
    journal notes;
    BOOST_CHECK_EXCEPTION(
        (problem{cycle_graph(4), measure::table_size, {2, 0, 2, 2}}.solve({}, notes)),
        std::invalid_argument, says("state count 0"));
    const problem task{cycle_graph(5), measure::width, {}};
    const auto improve = [&](const plain_graph& other)
    {
        const tree t = boost::minimal_triangulation(to_bgl(other));
        task.solve({}, notes, &t);
    };
    BOOST_CHECK_EXCEPTION(improve(path_graph(5)), std::invalid_argument, says("An edge"));
    BOOST_CHECK_EXCEPTION(improve(cycle_graph(4)), std::invalid_argument, says("in no bag"));
    BOOST_CHECK_EXCEPTION(improve(cycle_graph(6)), std::invalid_argument, says("not in the graph"));
    BOOST_CHECK(notes.costs.empty());

    const double nan = std::numeric_limits<double>::quiet_NaN();
    BOOST_CHECK_EXCEPTION(
        triangulation_limits().seconds(-1), std::invalid_argument, says("negative"));
    BOOST_CHECK_EXCEPTION(
        triangulation_limits().effort(nan), std::invalid_argument, says("not a number"));
}

BOOST_AUTO_TEST_SUITE_END()
