// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/optimization.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    // Six meetings, with an edge between two that overlap.
    const std::vector<std::pair<unsigned, unsigned>> overlaps{
        {0, 1}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(
        overlaps.begin(), overlaps.end(), 6);

    std::vector<int> room(6);
    std::vector<std::size_t> busiest;
    std::cout << boost::chordal_coloring(g, room.data()) << " rooms are enough\n";
    boost::chordal_maximum_clique(g, std::back_inserter(busiest));
    std::cout << as_set(busiest) << " need one each\n";

    std::vector<int> announcement(6);
    std::vector<std::size_t> apart;
    std::cout << boost::chordal_clique_cover(g, announcement.data())
              << " announcements reach every meeting\n";
    boost::chordal_maximum_independent_set(g, std::back_inserter(apart));
    std::cout << as_set(apart) << " need one each\n";
    // end::example[]
}
