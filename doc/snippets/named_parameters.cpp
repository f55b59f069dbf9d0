// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <cstddef>
#include <iostream>
#include <string>

int main()
{
    // tag::example[]
    struct station
    {
        std::string name;
        std::size_t index = 0;
        std::size_t rank = 0;
    };
    // A graph with listS vertices has no index of its own.
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, station> g;
    const auto west = add_vertex({"west", 0}, g);
    const auto centre = add_vertex({"centre", 1}, g);
    const auto east = add_vertex({"east", 2}, g);
    add_edge(west, centre, g);
    add_edge(centre, east, g);

    boost::minimal_triangulation(g,
        boost::vertex_index_map(get(&station::index, g))
            .root_vertex(west)
            .rank_map(get(&station::rank, g)));
    for (const auto v : {west, centre, east})
        std::cout << g[v].name << " has rank " << g[v].rank << '\n';
    // end::example[]
}
