// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/memory_limit.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(memory_limits)

namespace kernel = boost::chordal_detail;
using boost::memory_limit;
using too_large = boost::triangulation_too_large;
using ring_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// Every minimal triangulation has 98 bags of 3 vertices, of 4 bytes each.
ring_graph ring_of_100()
{
    ring_graph g(100);
    for (std::size_t v = 0; v < 100; ++v)
        add_edge(v, (v + 1) % 100, g);
    return g;
}
constexpr std::uint64_t ring_bytes = 1176;

BOOST_AUTO_TEST_CASE(the_limit_is_exact_for_a_given_order)
{
    const ring_graph g = ring_of_100();
    BOOST_CHECK_EQUAL(boost::triangulate(g, vertices(g), memory_limit(ring_bytes)).width(), 2);
    BOOST_CHECK_EXCEPTION(boost::triangulate(g, vertices(g), memory_limit(ring_bytes - 4)),
        too_large,
        [](const too_large& error) {
            return error.needed_bytes() == ring_bytes && error.available_bytes() == ring_bytes - 4;
        });
}

BOOST_AUTO_TEST_CASE(each_way_to_a_triangulation_keeps_the_limit)
{
    ring_graph g = ring_of_100();
    const auto tree = boost::minimal_triangulation(g);
    const auto check = [](auto call)
    {
        BOOST_CHECK_THROW(call(memory_limit(400)), too_large);
        BOOST_CHECK_NO_THROW(call(memory_limit(10 * ring_bytes)));
    };
    check([&](auto limit) { boost::minimal_triangulation(g, limit); });
    check([&](auto limit) { boost::minimal_triangulation(g, vertices(g), limit); });
    check([&](auto limit) { boost::lb_treedec(g, vertices(g), limit); });
    check([&](auto limit) { boost::lb_triang(g, vertices(g), limit); });
    check([&](auto limit) { boost::atom_tree(g, tree, boost::separator_test::top_down, limit); });
    check([&](auto limit) { boost::best_triangulation(g, boost::least_fill(), limit); });
    check([&](auto limit) { boost::make_chordal(g, limit.root_vertex(std::size_t{7})); });
}

BOOST_AUTO_TEST_CASE(the_check_can_be_turned_off)
{
    const kernel::memory_cap off{boost::no_memory_limit};
    BOOST_CHECK_NO_THROW(kernel::require_memory(off, std::uint64_t{1} << 50U));
    BOOST_CHECK_NO_THROW(kernel::growth_watch(off).add(std::uint64_t{1} << 50U));
}

BOOST_AUTO_TEST_CASE(the_limit_reaches_the_inner_steps_of_a_search)
{
    kernel::event_sink outer;
    outer.memory = {77};
    kernel::stop_signal stop;
    boost::default_chordal_visitor visitor;
    kernel::connect_should_stop(stop, outer, visitor);
    kernel::work_meter meter(stop, 1);
    kernel::work_meter step(&meter);
    BOOST_CHECK_EQUAL(kernel::event_sink(step).progress_only().memory.bytes, 77U);
}

BOOST_AUTO_TEST_SUITE_END()
