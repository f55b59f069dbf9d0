// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/checks.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    const std::vector<std::pair<int, int>> square{{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    const boost::adjacency_list<> g(square.begin(), square.end(), 4);

    using bags = std::vector<std::vector<int>>;
    const auto t = boost::make_tree_decomposition(bags{{0, 1, 2}, {0, 2, 3}}, {{0, 1}});
    std::cout << std::boolalpha << boost::is_minimal_triangulation(g, t) << '\n';

    for (const bags& claim : {bags{{0, 1, 2}, {2, 3}}, bags{{0, 1, 2, 3}, {2, 3}}})
    {
        const auto defect = boost::find_minimal_triangulation_defect(g, claim, {{0, 1}});
        std::cout << defect.what() << ':';
        for (const auto v : defect.vertices)
            std::cout << ' ' << v;
        std::cout << '\n';
    }
    // end::example[]
}
