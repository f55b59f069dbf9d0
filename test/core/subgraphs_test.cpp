// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/twins.hpp>

#include "support/samples.hpp"

#include <boost/test/unit_test.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(subgraphs_and_twins)

namespace detail = boost::chordal_detail;
using detail::vertex_id;

detail::compact_graph random_graph_of(
    vertex_id count, double density, chordal_test::random_source& random)
{
    detail::id_rows arcs;
    for (vertex_id v = 0; v < count; ++v)
    {
        for (vertex_id w = 0; w < v; ++w)
            if (random.chance(density))
                arcs.ids.push_back(w);
        arcs.close_row();
    }
    return detail::compact_graph(std::move(arcs));
}

BOOST_AUTO_TEST_CASE(a_torso_has_the_induced_edges_and_the_cliques)
{
    chordal_test::random_source random(1);
    // Its rows are long enough to be searched, and not read, for the smallest subgraphs.
    const detail::compact_graph graph = random_graph_of(200, 0.5, random);
    detail::subgraph_copier<> copier(graph);
    for (int round = 0; round < 200; ++round)
    {
        const auto order = random.permutation(200);
        const std::vector<vertex_id> names(order.data(), order.data() + random.below(12));
        const vertex_id clique_size = detail::to_id(random.below(names.size() + 1));
        std::set<std::pair<vertex_id, vertex_id>> joined;
        detail::id_rows cliques;
        for (std::size_t k = random.below(3); k > 0; --k)
        {
            for (vertex_id v = 0; v < names.size(); ++v)
                if (random.chance(0.3))
                    cliques.ids.push_back(v);
            cliques.close_row();
            for (const vertex_id v : cliques[cliques.size() - 1])
                for (const vertex_id w : cliques[cliques.size() - 1])
                    joined.emplace(v, w);
        }
        copier.choose(names);
        const detail::compact_graph torso = copier.torso(clique_size, cliques);
        BOOST_REQUIRE_EQUAL(torso.vertex_count(), names.size());
        for (vertex_id v = 0; v < names.size(); ++v)
            for (vertex_id w = 0; w < v; ++w)
                BOOST_REQUIRE_EQUAL(torso.adjacent(v, w),
                    v < clique_size || joined.count({v, w}) == 1
                        || graph.adjacent(names[v], names[w]));
    }
}

BOOST_AUTO_TEST_CASE(a_leader_is_the_least_vertex_with_the_same_closed_neighborhood)
{
    chordal_test::random_source random(2);
    detail::work_meter meter;
    for (int round = 0; round < 300; ++round)
    {
        const detail::compact_graph graph = random_graph_of(7, round % 2 == 0 ? 0.3 : 0.8, random);
        const auto closed = [&](vertex_id v)
        {
            std::set<vertex_id> around(graph.neighbors(v).begin(), graph.neighbors(v).end());
            around.insert(v);
            return around;
        };
        const std::vector<vertex_id> leaders = detail::twin_leaders(graph, meter);
        for (vertex_id v = 0; v < 7; ++v)
        {
            vertex_id least = 0;
            while (closed(least) != closed(v))
                ++least;
            BOOST_REQUIRE_EQUAL(leaders[v], least);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
