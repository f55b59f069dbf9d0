// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>

#include <iostream>
#include <vector>

int main()
{
    // tag::example[]
    // The lower triangle of an arrow: a full first column, and the diagonal.
    const int offsets[] = {0, 5, 6, 7, 8, 9};
    const int rows[] = {0, 1, 2, 3, 4, 1, 2, 3, 4};
    const auto g = boost::make_sparse_pattern_graph(5, offsets, rows);

    for (const auto& order : {std::vector<int>{0, 1, 2, 3, 4}, std::vector<int>{1, 2, 3, 4, 0}})
    {
        const boost::elimination_analysis factor = boost::analyze_elimination(g, order);
        std::cout << "column counts";
        for (const std::size_t count : factor.column_count)
            std::cout << ' ' << count;
        std::cout << ": " << factor.operations << " operations, height " << factor.height << '\n';
    }
    // end::example[]
}
