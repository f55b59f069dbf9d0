// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_SEPARATOR_TEST_HPP
#define BOOST_GRAPH_CHORDAL_SEPARATOR_TEST_HPP

#include <cstdint>

namespace boost
{

/// How `atom_tree` finds the separators that are cliques. All give the same atoms.
enum class separator_test
{
    /// Starts pairwise, and goes on with the test of least forecast if that proves slow.
    automatic,
    /// Looks up each pair of a separator in the graph. The only one that stores no fill edges.
    pairwise,
    /// Looks for a fill edge inside each separator.
    fill_edges,
    /// Moves a super-vertex from the roots to the leaves.
    top_down,
    /// Moves a super-vertex from the leaves to the roots.
    bottom_up
};

/// The forecast work of each test, in look-ups and counter updates. The first two stop early at a
/// separator that is no clique, and the third takes shortcuts, so theirs are upper bounds.
struct separator_test_forecast
{
    std::uint64_t pairwise = 0;
    std::uint64_t fill_edges = 0;
    std::uint64_t top_down = 0;
    std::uint64_t bottom_up = 0;

    /// The test with the least forecast; of equal ones, the first.
    separator_test cheapest() const
    {
        if (pairwise <= fill_edges && pairwise <= top_down && pairwise <= bottom_up)
            return separator_test::pairwise;
        if (fill_edges <= top_down && fill_edges <= bottom_up)
            return separator_test::fill_edges;
        return top_down <= bottom_up ? separator_test::top_down : separator_test::bottom_up;
    }
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_SEPARATOR_TEST_HPP
