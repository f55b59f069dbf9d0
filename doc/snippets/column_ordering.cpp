// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/column_ordering.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    // tag::example[]
    // Least squares with five observations: a constant, and three effects that are each seen once.
    const int offsets[] = {0, 5, 6, 7, 8};
    const int rows[] = {0, 1, 2, 3, 4, 0, 1, 2};
    std::vector<std::size_t> order;
    boost::column_ordering(5, 4, offsets, rows, std::back_inserter(order));

    const std::vector<std::size_t> given{0, 1, 2, 3};
    std::cout << "non-zeros of R as it stands: "
              << boost::analyze_column_elimination(5, 4, offsets, rows, given).nonzeros << '\n';
    std::cout << "when reordered: "
              << boost::analyze_column_elimination(5, 4, offsets, rows, order).nonzeros << '\n';
    // end::example[]
}
