// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The block search and its index, by themselves.

#include "width_oracle.hpp"

#include <boost/graph/chordal/detail/treewidth/start_trial.hpp>

BOOST_AUTO_TEST_SUITE(block_search)

using namespace width_test;
namespace detail = boost::chordal_detail;
using detail::width_verdict;

namespace
{

detail::work_meter meter;

bool decides_rightly(
    detail::width_trial& trial, const compact_graph& graph, vertex_id asked, vertex_id width)
{
    if (asked < width)
        return trial.run() == width_verdict::refuted;
    return trial.run() == width_verdict::fits && width_of_order(graph, trial.order()) <= asked;
}

// With a path hung from vertex 0, which changes no width above 0.
compact_graph padded(const compact_graph& graph, vertex_id size)
{
    detail::id_rows arcs = graph.rows();
    for (vertex_id v = graph.vertex_count(); v < size; ++v)
    {
        arcs.ids.push_back(v == graph.vertex_count() ? 0 : v - 1);
        arcs.close_row();
    }
    return compact_graph(arcs);
}

} // namespace

BOOST_AUTO_TEST_CASE(every_width_near_the_treewidth_is_decided)
{
    check_samples(
        [](const compact_graph& graph, vertex_id width)
        {
            for (vertex_id asked = std::max(width, 2U) - 1;
                 asked <= width + 1 && graph.vertex_count() > 0; ++asked)
            {
                detail::block_search<1> trial(
                    graph, detail::all_ids(graph.vertex_count()), asked, ample_bytes, meter);
                if (!decides_rightly(trial, graph, asked, width))
                    return false;
            }
            return true;
        });
}

BOOST_AUTO_TEST_CASE(sets_of_every_size_give_the_same_answer)
{
    chordal_test::random_source random(2);
    for (const vertex_id size : {64U, 65U, 128U, 129U, 256U, 257U, 512U, 1025U})
    {
        const compact_graph small = compact(random_graph(12, 0.5, random));
        const vertex_id width = true_width(small);
        const compact_graph graph = padded(small, size);
        BOOST_CHECK(detail::start_trial(graph, width - 1, ample_bytes, meter)->run()
            == width_verdict::refuted);
        const auto trial = detail::start_trial(graph, width, ample_bytes, meter);
        BOOST_REQUIRE(trial->run() == width_verdict::fits);
        BOOST_CHECK_EQUAL(width_of_order(graph, trial->order()), width);
    }
}

BOOST_AUTO_TEST_CASE(a_trial_that_is_left_and_taken_up_again_stays_right)
{
    const compact_graph mesh = compact(chordal_test::mesh_graph(7, 7));
    for (const vertex_id asked : {6U, 7U})
    {
        detail::work_meter shares;
        const auto trial = detail::start_trial(mesh, asked, ample_bytes, shares);
        std::size_t runs = 0;
        for (shares.grant(0); trial->run() == width_verdict::open; ++runs)
            shares.grant(1000);
        BOOST_CHECK_GT(runs, 10U);
        BOOST_CHECK(decides_rightly(*trial, mesh, asked, 7));
    }
}

BOOST_AUTO_TEST_CASE(too_little_memory_never_gives_a_wrong_verdict)
{
    const compact_graph mesh = compact(chordal_test::mesh_graph(5, 5));
    for (const vertex_id asked : {4U, 5U})
    {
        std::size_t bytes = 0;
        for (width_verdict verdict = width_verdict::gave_up; verdict == width_verdict::gave_up;
             bytes += 300)
        {
            verdict = detail::block_search<1>(
                mesh, detail::all_ids(mesh.vertex_count()), asked, bytes, meter)
                          .run();
            BOOST_REQUIRE(verdict != (asked == 4 ? width_verdict::fits : width_verdict::refuted));
        }
        BOOST_CHECK_GT(bytes, 9000U);
    }
}

BOOST_AUTO_TEST_CASE(the_index_finds_exactly_the_records_that_match)
{
    using set = detail::vertex_set<2>;
    constexpr vertex_id size = 90;
    chordal_test::random_source random(7);
    const auto random_set = [&](double density)
    {
        set made{};
        for (vertex_id v = 0; v < size; ++v)
            if (random.chance(density))
                made.insert(v);
        return made;
    };
    const auto listed = [](const set& members)
    {
        std::vector<vertex_id> list;
        members.for_each([&](vertex_id v) { list.push_back(v); });
        return list;
    };

    detail::memory_allowance memory(ample_bytes);
    detail::union_index<> index(size);
    std::vector<std::pair<set, vertex_id>> records;
    std::size_t matches = 0;
    const set varied = random_set(0.5);
    set theme{};
    for (std::uint32_t id = 0; id < 9000; ++id)
    {
        // Runs of like records let whole pages be skipped.
        theme = id % 1500 == 0 ? random_set(0.4) : theme;
        records.emplace_back(id < 3000
                ? random_set(0.4)
                : (theme - (random_set(0.2) & varied)) | (random_set(0.2) & varied),
            static_cast<vertex_id>(1 + random.below(id % 2 == 0 ? 4 : 30)));
        index.add(id, records[id].first, records[id].second, memory);
        const set inside = random_set(0.04);
        if (id % 20 != 0 || inside.empty())
            continue;
        const set rim = random_set(0.02 * static_cast<double>(1 + random.below(20))) - inside;
        std::vector<std::uint32_t> expected;
        for (std::uint32_t other = 0; other <= id; ++other)
            if (!inside.meets(records[other].first)
                && (rim - records[other].first).size() <= records[other].second)
                expected.push_back(other);
        std::vector<vertex_id> inside_list = listed(inside);
        std::vector<vertex_id> rim_list = listed(rim);
        std::vector<std::uint32_t> found;
        index.find(inside_list, rim_list, found, memory);
        std::sort(found.begin(), found.end());
        BOOST_REQUIRE(found == expected);
        matches += found.size();
    }
    BOOST_CHECK_GT(matches, 1000U);
}

BOOST_AUTO_TEST_SUITE_END()
