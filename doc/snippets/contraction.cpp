// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/contraction.hpp>

#include <iostream>
#include <map>
#include <string>
#include <vector>

int main()
{
    // tag::example[]
    // ab,bc,cd->ad
    const std::vector<std::string> tensors{"ab", "bc", "cd"};
    const std::map<char, int> sizes{{'a', 2}, {'b', 30}, {'c', 4}, {'d', 5}};

    const auto plan = boost::best_contraction(tensors, "ad", sizes);
    for (const auto& step : plan.steps)
        std::cout << "join " << step.first << " and " << step.second << '\n';
    std::cout << plan.operations << " operations\n";

    const auto sliced = boost::best_sliced_contraction(tensors, "ad", sizes, 20);
    std::cout << sliced.slices << " slices over " << sliced.sliced.front() << '\n';
    // end::example[]
}
