// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/hypergraph.hpp>
#include <boost/graph/chordal/union_join.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

int main()
{
    // tag::example[]
    const std::vector<std::vector<int>> bags{
        {1, 2, 3, 4, 5, 6}, {1, 2, 3, 7}, {1, 7, 8}, {1, 9}, {1, 10, 11}, {10, 11, 12, 13}};
    const auto t = boost::join_tree(bags);
    std::cout << boost::count_join_trees<unsigned>(t) << " join trees use "
              << boost::count_union_join_edges(t) << " links:";

    std::vector<std::pair<std::size_t, std::size_t>> links;
    boost::union_join_edges(t, std::back_inserter(links));
    std::sort(links.begin(), links.end());
    for (const auto& link : links)
        std::cout << ' ' << link.first << '-' << link.second;
    std::cout << '\n';
    // end::example[]
}
