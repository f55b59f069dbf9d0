// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Graphs with their treewidths, as the kernels take them.

#ifndef BOOST_GRAPH_CHORDAL_TEST_WIDTH_ORACLE_HPP
#define BOOST_GRAPH_CHORDAL_TEST_WIDTH_ORACLE_HPP

#include "support/compact.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace width_test
{

using boost::chordal_detail::compact_graph;
using boost::chordal_detail::id_span;
using boost::chordal_detail::vertex_id;
using chordal_test::plain_graph;

constexpr std::size_t ample_bytes = std::size_t{1} << 30;

inline compact_graph compact(const plain_graph& g)
{
    return chordal_test::to_compact(g.size(), g.edges());
}

inline plain_graph plain(const compact_graph& graph)
{
    plain_graph g(graph.vertex_count());
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        for (const vertex_id w : graph.neighbors(v))
            g.add_edge(v, w);
    return g;
}

inline vertex_id true_width(const compact_graph& graph)
{
    return static_cast<vertex_id>(chordal_test::oracle::treewidth(plain(graph)));
}

// Fails the test unless the order lists each vertex once.
inline vertex_id width_of_order(const compact_graph& graph, id_span order)
{
    const std::vector<vertex_id> all = boost::chordal_detail::all_ids(graph.vertex_count());
    std::vector<vertex_id> listed(order.begin(), order.end());
    std::sort(listed.begin(), listed.end());
    if (listed != all)
        BOOST_FAIL("The order is no permutation.");
    return static_cast<vertex_id>(
        chordal_test::oracle::width_of_order(plain(graph), chordal_test::to_list(order)));
}

struct sample
{
    compact_graph graph;
    vertex_id width;
};

// Whether to take every graph of 9 vertices too, and many more random ones.
inline bool is_long_run()
{
    return std::getenv("CHORDAL_LONG_TESTS") != nullptr;
}

// Every graph of up to 8 vertices, numbered at random, and random graphs of up to 18.
inline const std::vector<sample>& samples()
{
    static const std::vector<sample> all = []
    {
        std::vector<sample> made;
        chordal_test::random_source random(16);
        const auto add = [&](const plain_graph& g)
        {
            made.push_back({compact(relabel(g, random.permutation(g.size()))), 0});
            made.back().width = true_width(made.back().graph);
        };
        for (std::size_t size = 0; size <= (is_long_run() ? 9U : 8U); ++size)
            for (const plain_graph& g : chordal_test::all_graphs(size))
                add(g);
        for (std::size_t size = 9; size <= 18; ++size)
        {
            const std::size_t count = std::size_t{is_long_run() ? 100U : 1U} << (19 - size) * 4 / 5;
            for (std::size_t i = 0; i < count; ++i)
                add(i % 4 == 3 ? random_mixed_graph(size, random)
                               : random_graph(size,
                                   0.15 + 0.01 * static_cast<double>(random.below(50)), random));
        }
        return made;
    }();
    return all;
}

// `holds(graph, treewidth)` is true of every sample. Reports the first of which it is not.
template <class Claim>
void check_samples(Claim holds)
{
    const auto wrong = std::find_if(samples().begin(), samples().end(),
        [&](const sample& s) { return !holds(s.graph, s.width); });
    BOOST_CHECK_MESSAGE(wrong == samples().end(),
        "wrong on " << (wrong == samples().end() ? plain_graph() : plain(wrong->graph)));
}

} // namespace width_test

#endif
