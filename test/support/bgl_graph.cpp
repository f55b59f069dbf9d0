// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "bgl_graph.hpp"

namespace chordal_test
{

bgl_graph to_bgl(std::size_t size, const pair_list& edges)
{
    return {edges.begin(), edges.end(), size};
}

bgl_graph to_bgl(const plain_graph& g)
{
    return to_bgl(g.size(), g.edges());
}

plain_graph to_plain(const bgl_graph& g)
{
    plain_graph result(num_vertices(g));
    for (const auto edge : boost::make_iterator_range(edges(g)))
        result.add_edge(source(edge, g), target(edge, g));
    return result;
}

} // namespace chordal_test
