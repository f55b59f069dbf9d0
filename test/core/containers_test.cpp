// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/number_map.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/set_family.hpp>

#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <map>
#include <set>

BOOST_AUTO_TEST_SUITE(containers)

namespace detail = boost::chordal_detail;

BOOST_AUTO_TEST_CASE(a_record_vector_does_as_a_vector_does)
{
    chordal_test::random_source random(1);
    detail::record_vector<std::size_t> records;
    chordal_test::vertex_list expected;
    const auto change = [](auto& list, std::size_t kind, std::size_t number)
    {
        if (kind == 0)
            list.resize(number, kind + number);
        else if (kind == 1)
            list.assign(number / 2, number);
        else if (kind == 2)
            list.reserve(3 * number);
        else if (kind == 3)
            list = std::decay_t<decltype(list)>(list);
        else if (kind == 4 && !list.empty())
            list.pop_back();
        else
            list.push_back(list.empty() ? number : list.back() + list[0]);
    };
    for (int step = 0; step < 2000; ++step)
    {
        const std::size_t kind = random.below(12);
        const std::size_t number = random.below(50);
        change(records, kind, number);
        change(expected, kind, number);
        BOOST_REQUIRE(chordal_test::to_list(records) == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_number_map_does_as_a_map_does)
{
    chordal_test::random_source random(2);
    detail::number_map<std::size_t> table;
    std::map<std::uint64_t, std::size_t> expected;
    for (std::size_t step = 0; step < 5000; ++step)
    {
        const std::uint64_t key = std::uint64_t{random.below(64)} << random.below(64);
        BOOST_REQUIRE((table.find(key) != nullptr) == (expected.count(key) == 1));
        BOOST_REQUIRE((table[key] += step) == (expected[key] += step));
    }
    std::map<std::uint64_t, std::size_t> listed;
    table.for_each([&](std::uint64_t key, std::size_t value) { listed[key] += value; });
    BOOST_CHECK(listed == expected && table.size() == expected.size());
}

BOOST_AUTO_TEST_CASE(an_index_tells_apart_records_with_one_hash)
{
    detail::hash_index index;
    for (std::uint32_t id = 0; id < 600; ++id)
        BOOST_REQUIRE_EQUAL(index.find_or_add(id % 200 % 7, id,
                                [id](std::uint32_t known) { return known == id % 200; }),
            id % 200);
    BOOST_CHECK_EQUAL(index.size(), 200U);
    BOOST_CHECK_EQUAL(index.find(3, [](std::uint32_t id) { return id == 10; }), 10U);
    BOOST_CHECK_EQUAL(index.find(3, [](std::uint32_t id) { return id == 11; }), detail::none);
}

BOOST_AUTO_TEST_CASE(a_family_takes_each_set_once_in_any_order)
{
    chordal_test::random_source random(4);
    detail::set_family<> family(7);
    std::set<std::vector<std::uint32_t>> expected;
    for (int step = 0; step < 500; ++step)
    {
        const auto order = random.permutation(7);
        const std::vector<std::uint32_t> members(order.data(), order.data() + random.below(8));
        std::vector<std::uint32_t> in_order = members;
        std::sort(in_order.begin(), in_order.end());
        BOOST_REQUIRE_EQUAL(family.insert(members), expected.insert(in_order).second);
    }
    for (std::size_t row = 0; row < family.sets().size(); ++row)
        BOOST_CHECK_EQUAL(
            expected.erase({family.sets()[row].begin(), family.sets()[row].end()}), 1U);
    BOOST_CHECK(expected.empty());
}

// So many rows take the path that looks ahead.
BOOST_AUTO_TEST_CASE(grouping_by_many_keys_is_the_plain_counting_sort)
{
    constexpr std::size_t count = 200000;
    chordal_test::random_source random(3);
    std::vector<std::uint32_t> keys(count);
    for (std::uint32_t& key : keys)
        key = random.chance(0.1) ? detail::none : detail::to_id(random.below(count));
    const detail::id_rows grouped = detail::group_by_key(keys, count);
    const detail::id_rows expected = detail::collect_rows(count,
        [&](auto add)
        {
            for (std::uint32_t i = 0; i < count; ++i)
                if (keys[i] != detail::none)
                    add(keys[i], i);
        });
    BOOST_CHECK(grouped.ends == expected.ends && grouped.ids == expected.ids);
    BOOST_CHECK(detail::transposed(detail::transposed(grouped, count), count).ids == grouped.ids);
}

BOOST_AUTO_TEST_SUITE_END()
