// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"
#include "tour_graph.hpp"

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/separators.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <cstddef>
#include <iostream>

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();

    const auto atoms = boost::atom_tree(g, boost::root_vertex(0U));
    for (const auto b : atoms.postorder())
        std::cout << "atom " << as_set(atoms.bag(b)) << '\n';

    const auto separators = boost::clique_minimal_separators(g);
    for (std::size_t i = 0; i < separators.size(); ++i)
        std::cout << "separator " << as_set(separators[i]) << '\n';

    // Any minimal triangulation, and any test, gives the same atoms.
    const auto t = boost::minimal_triangulation(g, vertices(g));
    std::cout << boost::atom_tree(g, t, boost::separator_test::top_down).num_bags() << " atoms\n";
    // end::example[]
}
