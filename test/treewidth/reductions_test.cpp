// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Each safe rule and the contraction bound, by itself.

#include "width_oracle.hpp"

#include <boost/graph/chordal/detail/treewidth/contraction_bound.hpp>
#include <boost/graph/chordal/detail/treewidth/width_reductions.hpp>

BOOST_AUTO_TEST_SUITE(width_reductions)

using namespace width_test;
namespace detail = boost::chordal_detail;

namespace
{

// Returns the number of samples that the rules made smaller.
std::size_t check_rules(detail::width_rules rules)
{
    std::size_t reduced = 0;
    check_samples(
        [&](const compact_graph& graph, vertex_id width)
        {
            for (const vertex_id known : {vertex_id{0}, width})
            {
                const detail::width_reduction left =
                    detail::reduce_for_width(graph, known, nullptr, rules);
                if (left.lower < known || left.lower > width)
                    return false;
                if (left.kept.size() == graph.vertex_count())
                    continue;
                ++reduced;
                const std::vector<vertex_id> order = detail::all_ids(left.kept.size());
                const std::vector<vertex_id> whole = detail::all_ids(graph.vertex_count());
                if (std::max(left.lower, true_width(left.graph)) != width
                    || width_of_order(left.graph, left.project(whole))
                        > width_of_order(graph, whole)
                    || width_of_order(graph, left.lift(order))
                        > std::max(left.lower, width_of_order(left.graph, order)))
                    return false;
            }
            return true;
        });
    return reduced;
}

// A random 3-tree with a bias to hubs, less about a fifth of its edges.
compact_graph partial_three_tree(vertex_id size, chordal_test::random_source& random)
{
    std::vector<std::array<vertex_id, 3>> triangles{{{0, 1, 2}}};
    detail::id_rows arcs{{0, 0, 0}, {}};
    for (vertex_id v = 3; v < size; ++v)
    {
        const auto base = triangles[random.below(triangles.size())];
        for (std::size_t i = 0; i < 3; ++i)
        {
            triangles.push_back({{v, base[i], base[(i + 1) % 3]}});
            if (random.chance(0.8))
                arcs.ids.push_back(base[i]);
        }
        arcs.close_row();
    }
    return compact_graph(arcs);
}

} // namespace

BOOST_AUTO_TEST_CASE(the_oracle_knows_the_usual_widths)
{
    BOOST_CHECK_EQUAL(true_width(compact(plain_graph(4))), 0U);
    BOOST_CHECK_EQUAL(true_width(compact(chordal_test::path_graph(6))), 1U);
    BOOST_CHECK_EQUAL(true_width(compact(chordal_test::cycle_graph(7))), 2U);
    BOOST_CHECK_EQUAL(true_width(compact(chordal_test::mesh_graph(4, 4))), 4U);
    BOOST_CHECK_EQUAL(true_width(compact(chordal_test::complete_graph(9))), 8U);
}

BOOST_AUTO_TEST_CASE(each_rule_is_safe_and_applies)
{
    BOOST_CHECK_GT(check_rules({true, false, false, false}), 0U);
    BOOST_CHECK_GT(check_rules({false, true, false, false}), 0U);
    BOOST_CHECK_GT(check_rules({false, false, true, false}), 0U);
    BOOST_CHECK_GT(check_rules({false, false, false, true}), 0U);
    BOOST_CHECK_GT(check_rules({}), 0U);
}

BOOST_AUTO_TEST_CASE(nothing_is_left_of_width_three)
{
    check_samples([](const compact_graph& graph, vertex_id width)
        { return width > 3 || detail::reduce_for_width(graph, 0).kept.empty(); });
    chordal_test::random_source random(3);
    for (const vertex_id size : {100U, 1000U, 30000U})
    {
        const auto left = detail::reduce_for_width(partial_three_tree(size, random), 0);
        BOOST_CHECK(left.kept.empty());
        BOOST_CHECK_EQUAL(left.lower, 3U);
    }
}

BOOST_AUTO_TEST_CASE(a_minor_graph_agrees_with_a_plain_one)
{
    chordal_test::random_source random(5);
    // With many isolated vertices the graph is sparse, and keeps hubs and not a matrix.
    for (const std::size_t size : {120U, 1200U})
    {
        plain_graph g(size, random_graph(120, 0.2, random).edges());
        detail::minor_graph<> minor(compact(g));
        std::vector<vertex_id> former;
        for (vertex_id v = 0; v < 110; ++v)
        {
            minor.remove(v, former);
            BOOST_REQUIRE(chordal_test::sorted(chordal_test::to_list(former))
                == chordal_test::sorted(g.neighbors(v)));
            for (const vertex_id w : former)
            {
                g.remove_edge(v, w);
                if (w != former[0])
                    BOOST_REQUIRE_EQUAL(minor.join(former[0], w), !g.adjacent(former[0], w));
                g.add_edge(former[0], w);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_contraction_bound_is_a_bound)
{
    check_samples(
        [](const compact_graph& graph, vertex_id width)
        {
            const vertex_id bound = detail::contraction_bound(graph);
            return bound <= width && bound >= std::min(width, 2U);
        });
    // No subgraph of a mesh has a least degree above 2.
    BOOST_CHECK_GE(detail::contraction_bound(compact(chordal_test::mesh_graph(9, 9))), 4U);
    BOOST_CHECK_EQUAL(detail::contraction_bound(compact(chordal_test::complete_graph(60))), 59U);
}

BOOST_AUTO_TEST_SUITE_END()
