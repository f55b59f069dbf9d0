// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"

#include <boost/graph/chordal/minimum_diameter.hpp>

#include <iostream>
#include <vector>

int main()
{
    // tag::example[]
    const std::vector<std::vector<int>> cliques{
        {1, 5, 6}, {5, 6, 9}, {9, 10}, {7, 8, 10}, {2, 7, 10}, {3, 7}, {4, 7}};
    const auto path =
        boost::make_tree_decomposition(cliques, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}});

    const auto t = boost::minimize_diameter(path);
    std::cout << "diameter " << path.diameter() << " becomes " << t.diameter() << '\n';
    for (const auto b : t.postorder())
        if (t.parent(b) != b)
            std::cout << as_set(t.bag(b)) << " under " << as_set(t.bag(t.parent(b))) << '\n';
    // end::example[]
}
