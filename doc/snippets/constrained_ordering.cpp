// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> path(7);
    for (std::size_t v = 0; v < 6; ++v)
        add_edge(v, v + 1, path);

    // Everything but vertex 2 is eliminated first.
    const std::vector<int> classes = {0, 0, 1, 0, 0, 0, 0};
    std::vector<std::size_t> order;
    boost::constrained_minimum_degree_ordering(path, classes.data(), std::back_inserter(order));
    for (const std::size_t v : order)
        std::cout << v << (v == order.back() ? '\n' : ' ');

    // The same constraint on the search, and on a dissection.
    const auto out = std::back_inserter(order);
    boost::constrained_best_ordering(path, classes.data(), boost::least_operations(), out);
    std::cout << "the search ends with " << order.back();
    const auto dissect = [](const auto& h, const auto& /*originals*/, auto h_out)
    { boost::nested_dissection_ordering(h, h_out); };
    boost::constrained_ordering(path, classes.data(), dissect, out);
    std::cout << ", and the dissection with " << order.back() << '\n';
    // end::example[]
}
