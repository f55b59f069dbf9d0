// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The three union methods of Berry and Simonet as the number of atoms grows. The atoms of these
// chordal graphs are their cliques. The edges go to an iterator that only sums them.

#include "clique_families.hpp"
#include "harness.hpp"

#include <boost/graph/chordal/union_join.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <cstdint>
#include <cstdio>
#include <utility>

namespace
{

using tree = boost::tree_decomposition<bench::vertex>;

/// The number of edges, and a sum over them that does not depend on their order.
using digest = std::pair<std::uint64_t, std::uint64_t>;

digest list_edges(const tree& t, boost::union_join_method method)
{
    digest sum;
    const auto add = [&sum](const std::pair<std::size_t, std::size_t>& edge)
    {
        ++sum.first;
        sum.second += (edge.first + 1) * edge.second;
    };
    boost::union_join_edges(t, boost::make_function_output_iterator(add), method);
    return sum;
}

void compare_methods(const char* name, bench::clique_family (*make)(bench::vertex))
{
    using method = boost::union_join_method;
    for (const bench::vertex atoms : {500U, 2000U, 8000U})
    {
        const tree t = make(atoms).tree();
        const digest expected = list_edges(t, method::forest_join);
        bench::check(expected.first == boost::count_union_join_edges(t), "the number of edges");
        std::printf(
            "%-12s %6u %10llu", name, atoms, static_cast<unsigned long long>(expected.first));
        for (const method way : {method::forest_join, method::max_weight, method::min_weight})
        {
            digest found;
            const double time = bench::seconds(
                name, [&] { return found = list_edges(t, way); }, 3);
            bench::check(found == expected, "the methods differ");
            std::printf(" %12.3f", 1e3 * time);
        }
        std::printf("\n");
    }
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            std::printf("%-12s %6s %10s %12s %12s %12s  (ms)\n", "cliques", "atoms", "edges",
                "forest_join", "max_weight", "min_weight");
            compare_methods("path", bench::clique_path);
            compare_methods("6-tree", bench::random_6_tree);
            compare_methods("random tree", bench::random_clique_tree);
            compare_methods("star", bench::clique_star);
        });
}
