// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/contraction.hpp>

#include "contraction/plan_oracle.hpp"
#include "contraction/sample_networks.hpp"
#include "support/errors.hpp"

#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <limits>
#include <list>
#include <numeric>
#include <string>
#include <thread>
#include <tuple>
#include <unordered_map>

BOOST_AUTO_TEST_SUITE(contraction)

using namespace chordal_test;

namespace
{

using numbered_plan = boost::contraction_plan<std::size_t>;
using step_list = std::vector<std::pair<std::size_t, std::size_t>>;
using words = std::vector<std::string>;

boost::triangulation_limits effort(double multiple)
{
    return boost::triangulation_limits().effort(multiple);
}

counted_cost checked_cost(const plain_network& network, const numbered_plan& plan)
{
    const counted_cost cost = count_cost(network, plan.steps, plan.sliced);
    BOOST_CHECK_EQUAL(plan.operations.str(), cost.operations.str());
    BOOST_CHECK_EQUAL(plan.largest_tensor.str(), cost.largest_tensor.str());
    BOOST_CHECK_EQUAL(plan.slices.str(), cost.slices.str());
    return cost;
}

counted_cost best_cost(const plain_network& network, double multiple = 1)
{
    const auto plan =
        boost::best_contraction(network.tensors, network.output, network.sizes, effort(multiple));
    BOOST_CHECK(plan.sliced.empty());
    return checked_cost(network, plan);
}

counted_cost best_sliced_cost(const plain_network& network, std::uint64_t cap, double multiple = 1)
{
    const counted_cost cost = checked_cost(network,
        boost::best_sliced_contraction(
            network.tensors, network.output, network.sizes, cap, effort(multiple)));
    BOOST_CHECK_LE(cost.largest_tensor, cap);
    BOOST_CHECK_LE(cost.largest_input, cap);
    return cost;
}

using operations_and_largest = std::pair<big_count, big_count>;

// Tries every sequence of steps that joins the tensors in `live`.
operations_and_largest brute_force(
    const plain_network& network, const std::vector<std::size_t>& live, step_list& steps)
{
    if (live.size() == 1)
    {
        const counted_cost cost = count_cost(network, steps, {});
        return {cost.operations, cost.largest_tensor};
    }
    std::set<operations_and_largest> costs;
    for (std::size_t j = 1; j < live.size(); ++j)
        for (std::size_t i = 0; i < j; ++i)
        {
            std::vector<std::size_t> rest = live;
            rest[i] = network.tensors.size() + steps.size();
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(j));
            steps.emplace_back(live[i], live[j]);
            costs.insert(brute_force(network, rest, steps));
            steps.pop_back();
        }
    return *costs.begin();
}

void check_against_brute_force(const plain_network& network)
{
    std::vector<std::size_t> live(network.tensors.size());
    std::iota(live.begin(), live.end(), std::size_t{0});
    step_list steps;
    const operations_and_largest least = brute_force(network, live, steps);
    const counted_cost found = best_cost(network);
    BOOST_CHECK_EQUAL(found.operations, least.first);
    BOOST_CHECK_EQUAL(found.largest_tensor, least.second);
}

// The recurrence over all subsets, with nothing pruned, for up to 64 indices and small costs.
std::uint64_t least_operations(const plain_network& network)
{
    const auto bits = [](const std::vector<std::size_t>& indices)
    {
        std::uint64_t set = 0;
        for (const std::size_t i : indices)
            set |= std::uint64_t{1} << i;
        return set;
    };
    const std::size_t all = (std::size_t{1} << network.tensors.size()) - 1;
    std::vector<std::uint64_t> touched{0};
    for (const auto& tensor : network.tensors)
        for (std::size_t set = 0, end = touched.size(); set < end; ++set)
            touched.push_back(touched[set] | bits(tensor));
    std::vector<std::uint64_t> legs = touched;
    std::vector<std::uint64_t> least(all + 1, 0);
    for (std::size_t set = 1; set <= all; ++set)
    {
        if ((set & (set - 1)) == 0)
            continue;
        legs[set] &= touched[all ^ set] | bits(network.output);
        least[set] = ~std::uint64_t{0};
        for (std::size_t part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set)
        {
            const std::uint64_t below = least[part] + least[set ^ part];
            const std::uint64_t bag = legs[part] | legs[set ^ part];
            std::uint64_t step = 1;
            for (std::size_t i = 0; bag >> i != 0 && below + step < least[set]; ++i)
                step *= (bag >> i & 1) != 0 ? network.sizes[i] : 1;
            least[set] = (std::min)(least[set], below + step);
        }
    }
    return least[all];
}

struct watcher : boost::default_chordal_visitor
{
    std::vector<boost::table_size_cost> costs;
    std::vector<std::pair<std::size_t, std::size_t>> reports;
    std::size_t questions_left = ~std::size_t{0};
    std::thread::id caller = std::this_thread::get_id();

    template <class Tensors>
    void better_tree(const boost::table_size_cost& cost, const Tensors& /*tensors*/)
    {
        BOOST_CHECK(costs.empty() || cost < costs.back());
        costs.push_back(cost);
    }
    void progress(const char* phase, std::size_t done, std::size_t total)
    {
        if (std::string(phase) == "improving")
            reports.emplace_back(done, total);
    }
    bool should_stop()
    {
        if (std::this_thread::get_id() != caller)
            throw std::logic_error("Another thread asked the visitor.");
        return questions_left == 0 || --questions_left == 0;
    }
};

struct only_ordered
{
    int number;
    bool operator<(const only_ordered& other) const { return number < other.number; }
};

struct only_hashable
{
    int number;
    bool operator==(const only_hashable& other) const { return number == other.number; }
    friend std::size_t hash_value(const only_hashable& x) { return x.number == 0 ? 0 : 1; }
};

// Three matrices whose indices have the sizes 10, 100, 5 and 50.
template <class Index>
void check_index_type(const Index& a, const Index& b, const Index& c, const Index& d)
{
    const std::list<std::vector<Index>> tensors{{a, b}, {b, c}, {c, d}};
    std::size_t asked = 0;
    const auto sizes = boost::make_function_property_map<Index>(
        [&asked](const Index& /*index*/) {
            return std::vector<int>{10, 100, 5, 50}.at(asked++);
        });
    BOOST_CHECK_EQUAL(boost::best_contraction(tensors, {a, d}, sizes).operations.str(), "7500");
}

} // namespace

BOOST_AUTO_TEST_CASE(small_networks_get_the_optimum_of_brute_force)
{
    std::mt19937_64 random(1);
    for (std::size_t round = 0; round < 120; ++round)
        check_against_brute_force(random_einsum(1 + round % 5, round % 11, 2 + round % 7, random));
    check_against_brute_force(random_einsum(6, 9, 4, random));
}

BOOST_AUTO_TEST_CASE(costs_that_a_double_cannot_tell_apart_get_the_optimum)
{
    std::mt19937_64 random(2);
    for (std::size_t round = 0; round < 40; ++round)
    {
        plain_network network = random_einsum(3 + round % 3, round % 8 == 0 ? 40 : 6, 3, random);
        for (std::uint64_t& size : network.sizes)
            size += std::uint64_t{1} << 62;
        check_against_brute_force(network);
    }
}

BOOST_AUTO_TEST_CASE(up_to_fourteen_tensors_get_the_optimum)
{
    std::mt19937_64 random(3);
    for (const std::size_t count : {7U, 7U, 8U, 8U, 9U, 9U, 10U, 10U, 11U, 12U, 14U})
    {
        const plain_network network = random_einsum(count, count + 4, 5, random);
        BOOST_CHECK_EQUAL(best_cost(network, 0).operations, least_operations(network));
    }
}

BOOST_AUTO_TEST_CASE(the_search_reaches_the_optimum_of_a_small_network_with_a_tail)
{
    // Each scalar costs one multiplication, so long as the result is a scalar too.
    std::mt19937_64 random(4);
    for (std::size_t round = 0; round < 8; ++round)
    {
        plain_network network = random_einsum(10, 18, 5, random);
        network.output.clear();
        const std::uint64_t least = least_operations(network);
        network.tensors.resize(16);
        BOOST_CHECK_LE(best_cost(network).operations, least + 6 + least / 50);
    }
}

BOOST_AUTO_TEST_CASE(an_outer_product_is_taken_where_it_is_cheaper)
{
    const std::map<char, int> sizes{{'a', 2}, {'b', 2}, {'c', 100}};
    const auto plan = boost::best_contraction(words{"a", "abc", "b"}, "c", sizes);
    BOOST_CHECK((plan.steps == step_list{{0, 2}, {1, 3}}));
    BOOST_CHECK_EQUAL(plan.operations.str(), "404");
}

BOOST_AUTO_TEST_CASE(one_tensor_needs_no_step)
{
    const std::map<char, int> sizes{{'a', 3}, {'b', 5}};
    const auto plan = boost::best_contraction(words{"aab"}, "b", sizes);
    BOOST_CHECK(plan.steps.empty());
    BOOST_CHECK_EQUAL(plan.operations.str(), "0");
    BOOST_CHECK_EQUAL(plan.largest_tensor.str(), "5");
    BOOST_CHECK((plan.path() == std::vector<std::vector<std::size_t>>{{0}}));
    BOOST_CHECK(boost::best_sliced_contraction(words{"aab"}, "b", sizes, 5).sliced
        == std::vector<char>{'a'});
}

BOOST_AUTO_TEST_CASE(every_kind_of_einsum_is_counted_rightly)
{
    std::mt19937_64 random(5);
    for (std::size_t round = 0; round < 60; ++round)
    {
        const std::size_t count = 15 + 2 * round;
        const plain_network network =
            random_einsum(count, count * (round % 6) / 2, round % 5 == 0 ? 1U << 30 : 4, random);
        BOOST_CHECK_LE(best_cost(network, 0.002).operations, best_cost(network, 0).operations);
    }
}

BOOST_AUTO_TEST_CASE(sliced_plans_keep_to_the_cap)
{
    std::mt19937_64 random(6);
    for (std::size_t round = 0; round < 80; ++round)
    {
        const std::size_t count = 1 + round / 2;
        const plain_network network = random_einsum(count, 2 * count + 2, 5, random);
        const big_count output = network.entries({network.output.begin(), network.output.end()});
        best_sliced_cost(network, output.convert_to<std::uint64_t>() * (1 + round % 7 * round),
            round % 3 == 0 ? 0 : 0.005);
    }
}

BOOST_AUTO_TEST_CASE(the_cap_holds_to_the_last_entry)
{
    const std::uint64_t side = std::uint64_t{1} << 30;
    const plain_network network{{{0, 1}, {0, 1}}, {}, {side, side}};
    BOOST_CHECK_EQUAL(best_sliced_cost(network, side * side, 0.01).slices, 1);
    BOOST_CHECK_EQUAL(best_sliced_cost(network, side * side - 1, 0.01).slices, side);
    for (const double cap : {1e300, std::numeric_limits<double>::infinity()})
        BOOST_CHECK(
            boost::best_sliced_contraction(network.tensors, {}, network.sizes, cap).sliced.empty());
}

BOOST_AUTO_TEST_CASE(a_lattice_costs_no_more_than_a_sweep_and_little_more_sliced)
{
    const plain_network lattice = lattice_network(8, 8, 4);
    step_list sweep{{0, 1}};
    for (std::size_t t = 2; t < 64; ++t)
        sweep.emplace_back(t, 62 + t);
    const counted_cost swept = count_cost(lattice, sweep, {});
    const counted_cost whole = best_cost(lattice, 0.25);
    BOOST_CHECK_LT(whole.operations, swept.operations);
    BOOST_CHECK_LE(whole.largest_tensor, swept.largest_tensor);
    BOOST_CHECK_LT(best_sliced_cost(lattice, 1U << 14, 0.25).operations, 2 * swept.operations);
}

BOOST_AUTO_TEST_CASE(a_long_matrix_chain_is_as_cheap_as_its_best_bracketing)
{
    std::mt19937_64 random(7);
    const std::size_t count = 40;
    const plain_network chain = matrix_chain(count, random);
    std::vector<std::vector<std::uint64_t>> least(count + 1, std::vector<std::uint64_t>(count + 1));
    for (std::size_t j = 2; j <= count; ++j)
        for (std::size_t i = j - 1; i-- > 0;)
        {
            least[i][j] = ~std::uint64_t{0};
            for (std::size_t k = i + 1; k < j; ++k)
                least[i][j] = (std::min)(least[i][j],
                    least[i][k] + least[k][j] + chain.sizes[i] * chain.sizes[k] * chain.sizes[j]);
        }
    BOOST_CHECK_LE(best_cost(chain).operations, least[0][count] + least[0][count] / 50);
}

BOOST_AUTO_TEST_CASE(a_chain_that_ends_in_a_vector_multiplies_no_two_matrices)
{
    const std::uint64_t size = 1000000;
    plain_network chain = lattice_network(1, 30, size);
    std::rotate(chain.tensors.begin(), chain.tensors.begin() + 15, chain.tensors.end());
    BOOST_CHECK_EQUAL(best_cost(chain).operations, 28 * size * size + size);

    // An open end leaves one good way, which an order by degree does not know.
    for (const std::size_t end : {14U, 15U})
    {
        plain_network open = chain;
        open.output.push_back(open.add_index(size, {end}));
        BOOST_CHECK_EQUAL(best_cost(open).operations, 29 * size * size);
    }
}

BOOST_AUTO_TEST_CASE(a_cap_that_does_not_bind_slices_nothing)
{
    const plain_network lattice = lattice_network(6, 6, 3);
    const counted_cost capped = best_sliced_cost(lattice, 1U << 20);
    BOOST_CHECK_EQUAL(capped.slices, 1);
    BOOST_CHECK_LT(20 * capped.operations, 21 * best_cost(lattice).operations);
}

BOOST_AUTO_TEST_CASE(tensors_too_wide_for_the_graph_are_planned)
{
    // A star, whose vectors are best multiplied out in pairs; and a chain that is open everywhere.
    const std::size_t count = 1200;
    plain_network star;
    star.tensors.resize(count + 1);
    plain_network chain = lattice_network(1, count, 2);
    for (std::size_t t = 0; t < count; ++t)
    {
        star.add_index(2, {t, count});
        chain.output.push_back(chain.add_index(2, {t}));
    }
    BOOST_CHECK_LT(best_cost(star, 0.01).operations, big_count(3) << count);
    BOOST_CHECK_LT(best_cost(chain, 0.01).operations, big_count(16) << count);
}

BOOST_AUTO_TEST_CASE(the_path_picks_the_operands_of_the_steps)
{
    std::mt19937_64 random(8);
    const plain_network network = tree_network(300, random);
    const auto plan = boost::best_contraction(network.tensors, {}, network.sizes, effort(0));
    std::vector<std::size_t> list(300);
    std::iota(list.begin(), list.end(), std::size_t{0});
    step_list steps;
    for (const auto& positions : plan.path())
    {
        steps.emplace_back(list.at(positions.at(0)), list.at(positions.at(1)));
        list.erase(std::find(list.begin(), list.end(), steps.back().first));
        list.erase(std::find(list.begin(), list.end(), steps.back().second));
        list.push_back(299 + steps.size());
    }
    BOOST_CHECK(steps == plan.steps);
}

BOOST_AUTO_TEST_CASE(huge_costs_compare_and_print)
{
    const auto outer = [](std::size_t rank, std::uint64_t size)
    {
        plain_network network{{{}, {}}, {}, {}};
        for (std::size_t i = 0; i < rank; ++i)
            network.output.push_back(network.add_index(size, {i % 2}));
        return boost::best_contraction(network.tensors, network.output, network.sizes).operations;
    };
    BOOST_CHECK_EQUAL(outer(14, 10).brief(), "100000000000000");
    BOOST_CHECK_EQUAL(outer(60, 2).brief(), "1.15e+18");
    BOOST_CHECK_EQUAL(outer(1, 9999999999999999).brief(), "1.00e+16");
    BOOST_CHECK_EQUAL(outer(400, 10).brief(), "1.00e+400");
    BOOST_CHECK_EQUAL(outer(400, 10).str(), "1" + std::string(400, '0'));
    BOOST_CHECK_CLOSE(outer(2000, 3).log2(), 2000 * std::log2(3.0), 1e-12);
    BOOST_CHECK(outer(2000, 3) < outer(2001, 3));
}

BOOST_AUTO_TEST_CASE(an_index_is_any_hashable_or_ordered_value)
{
    check_index_type<std::string>("row", "inner", "", "column");
    check_index_type<long long>(-1, 1LL << 60, 0, 7);
    check_index_type<std::pair<int, char>>({0, 'a'}, {0, 'b'}, {1, 'a'}, {1, 'b'});
    check_index_type<only_ordered>({0}, {1}, {2}, {3});
    check_index_type<only_hashable>({0}, {1}, {2}, {3});
}

BOOST_AUTO_TEST_CASE(sizes_come_from_a_property_map_a_map_or_an_array)
{
    const std::vector<std::vector<int>> tensors{{0, 1}, {1, 2}};
    const auto operations = [&](const auto& sizes) {
        return boost::best_contraction(tensors, {0, 2}, sizes).operations.str();
    };
    const short array[] = {2, 3, 5};
    std::unordered_map<int, unsigned> map{{0, 2}, {1, 3}, {2, 5}};
    BOOST_CHECK_EQUAL(operations(array), "30");
    BOOST_CHECK_EQUAL(operations(&array[0]), "30");
    BOOST_CHECK_EQUAL(operations(map), "30");
    BOOST_CHECK_EQUAL(operations(boost::make_assoc_property_map(map)), "30");
    BOOST_CHECK_EQUAL(operations(boost::static_property_map<int>(2)), "8");
}

BOOST_AUTO_TEST_CASE(bad_input_names_its_cause)
{
    using std::invalid_argument;
    std::map<char, int> sizes{{'a', 2}, {'b', 3}, {'c', 4}, {'z', 0}, {'n', -2}};
    const auto plan = [&](const words& tensors, const std::string& output, double cap = 100)
    { boost::best_sliced_contraction(tensors, output, sizes, cap); };
    BOOST_CHECK_EXCEPTION(plan({}, ""), invalid_argument, says("no tensor to contract"));
    BOOST_CHECK_EXCEPTION(plan({"ab"}, "c"), invalid_argument, says("index 'c' is in no tensor"));
    BOOST_CHECK_EXCEPTION(plan({"ax"}, ""), invalid_argument, says("'x' has no size"));
    BOOST_CHECK_EXCEPTION(plan({"az"}, ""), invalid_argument, says("size 0"));
    BOOST_CHECK_EXCEPTION(plan({"an"}, ""), invalid_argument, says("'n' has the size -2"));
    BOOST_CHECK_EXCEPTION(plan({"abc"}, "ac", 7), invalid_argument, says("output has 8 entries"));
    for (const double cap : {0.0, -1.0, std::numeric_limits<double>::quiet_NaN()})
        BOOST_CHECK_EXCEPTION(plan({"ab"}, "", cap), invalid_argument, says("at least 1"));
    BOOST_CHECK_EXCEPTION(
        boost::best_contraction(words{"ay"}, "", boost::make_assoc_property_map(sizes)),
        invalid_argument, says("'y' has no size"));
    for (const int index : {-1, 2})
        BOOST_CHECK_EXCEPTION(boost::best_contraction(std::vector<std::vector<int>>{{0, index}}, {},
                                  std::vector<int>{2, 2}),
            invalid_argument, says("has no size"));
}

BOOST_AUTO_TEST_CASE(the_visitor_sees_each_cheaper_plan_and_the_progress)
{
    const plain_network lattice = lattice_network(9, 9, 3);
    watcher seen;
    const auto plan =
        boost::best_contraction(lattice.tensors, {}, lattice.sizes, boost::visitor(std::ref(seen)));
    BOOST_REQUIRE_GT(seen.costs.size(), 1U);
    BOOST_CHECK(seen.costs.back() == plan.operations);
    BOOST_REQUIRE_GT(seen.reports.size(), 2U);
    BOOST_CHECK(std::is_sorted(seen.reports.begin(), seen.reports.end()));
    BOOST_CHECK_EQUAL(seen.reports.back().first, seen.reports.back().second);
}

BOOST_AUTO_TEST_CASE(a_visitor_or_the_clock_ends_a_search_on_any_threads)
{
    const plain_network lattice = lattice_network(10, 10, 2);
    for (const std::size_t questions : {0U, 3U, 20U, 60U})
    {
        watcher seen;
        seen.questions_left = questions;
        const auto plan = boost::best_sliced_contraction(lattice.tensors, {}, lattice.sizes, 256,
            effort(1e9).threads(1 + questions % 3), boost::visitor(std::ref(seen)));
        BOOST_CHECK_LE(checked_cost(lattice, plan).largest_tensor, 256);
        BOOST_CHECK(seen.costs.back() == plan.operations);
    }
    for (const double seconds : {0.0, 0.02})
        checked_cost(lattice,
            boost::best_contraction(lattice.tensors, {}, lattice.sizes,
                boost::triangulation_limits().seconds(seconds).threads(2)));
}

BOOST_AUTO_TEST_CASE(a_seed_gives_one_plan_on_any_number_of_threads)
{
    std::mt19937_64 random(9);
    plain_network network = random_einsum(24, 50, 3, random);
    network.output.clear();
    const auto plan = [&](unsigned threads, std::uint64_t seed)
    {
        const auto found = boost::best_sliced_contraction(
            network.tensors, {}, network.sizes, 64, effort(4).threads(threads).seed(seed));
        return std::make_pair(found.steps, found.sliced);
    };
    const auto first = plan(1, 5);
    BOOST_CHECK(plan(3, 5) == first);
    BOOST_CHECK(plan(1, 6) != first);
}

BOOST_AUTO_TEST_SUITE_END()
