// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// is_chordal beside igraph_is_chordal, on a random 6-tree.

#include "harness.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/recognition.hpp>

#ifdef CHORDAL_HAVE_IGRAPH
#include <igraph.h>
#endif

#include <cstdio>

namespace
{

#ifdef CHORDAL_HAVE_IGRAPH
double igraph_seconds(const bench::csr_graph& g)
{
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    for (const auto edge : boost::make_iterator_range(edges(g)))
    {
        if (source(edge, g) > target(edge, g))
            continue;
        igraph_vector_int_push_back(&ends, source(edge, g));
        igraph_vector_int_push_back(&ends, target(edge, g));
    }
    igraph_t peer;
    igraph_create(&peer, &ends, num_vertices(g), false);
    igraph_vector_int_destroy(&ends);

    igraph_bool_t chordal = false;
    const double time = bench::seconds("igraph_is_chordal",
        [&] { return igraph_is_chordal(&peer, nullptr, nullptr, &chordal, nullptr, nullptr); });
    igraph_destroy(&peer);
    bench::check(chordal, "igraph_is_chordal");
    return time;
}
#endif

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            const bench::csr_graph g = bench::k_tree(300000, 6);
            bench::check(boost::is_chordal(g), "is_chordal");
            const double ours = bench::seconds("is_chordal", [&] { return boost::is_chordal(g); });
            std::printf("is_chordal on a 6-tree of 300,000 vertices: %.1f ms\n", 1e3 * ours);
#ifdef CHORDAL_HAVE_IGRAPH
            bench::report_at_least("igraph_is_chordal / is_chordal", igraph_seconds(g) / ours, 3);
#else
        std::printf("igraph skipped: it is not installed.\n");
#endif
        });
}
