// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"
#include "tour_graph.hpp"

#include <boost/graph/chordal.hpp>

#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

int main()
{
    const graph_type g = tour_graph();

    // tag::cycle[]
    std::vector<graph_type::vertex_descriptor> cycle;
    boost::find_chordless_cycle(g, std::back_inserter(cycle));
    std::cout << "no chord in the cycle through " << as_set(cycle) << '\n';
    // end::cycle[]

    // tag::fill[]
    const auto cliques = boost::minimal_triangulation(g, boost::root_vertex(0U));
    std::vector<std::pair<graph_type::vertex_descriptor, graph_type::vertex_descriptor>> fill;
    boost::fill_edges(g, cliques, std::back_inserter(fill));
    std::cout << fill.size() << " fill edges, " << cliques.num_bags() << " cliques\n";
    // end::fill[]

    // tag::atoms[]
    const auto atoms = boost::atom_tree(g, boost::root_vertex(0U));
    for (const auto b : atoms.postorder())
        std::cout << "atom " << as_set(atoms.bag(b)) << " shares " << as_set(atoms.separator(b))
                  << " with its parent\n";
    // end::atoms[]
}
