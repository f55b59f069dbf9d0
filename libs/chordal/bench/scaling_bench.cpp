// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Time against size, in the columns that scaling.gnuplot draws. The heap is cold, as otherwise only
// the large graphs would pay for page faults.

#include "amd_peer.hpp"
#include "harness.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/checks.hpp>

#include <cstdio>

namespace
{

void print_times(const bench::csr_graph& g)
{
    bench::check(boost::is_tree_decomposition(g, boost::atom_tree(g)), "an atom tree");
    const double ours = bench::seconds(
        "atom_tree", [&] { return boost::atom_tree(g); }, 3, bench::heap::cold);
    std::printf(" %12.3f %12.3f", 1e3 * ours, 1e3 * bench::amd_seconds(g, 3, bench::heap::cold));
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            std::printf(
                "# ms for atom_tree and amd_order: on a square grid, then on a partial 6-tree\n");
            for (const bench::vertex count :
                {1000U, 3000U, 10000U, 30000U, 100000U, 300000U, 1000000U})
            {
                std::printf("%8u", count);
                print_times(bench::square_grid(count));
                print_times(bench::shape{"", bench::add_partial_6_tree}.make(count));
                std::printf("\n");
            }
        });
}
