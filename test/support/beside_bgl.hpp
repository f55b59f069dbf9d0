// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Uses the library and BGL side by side, as a program with `using namespace boost` would.

#ifndef BOOST_GRAPH_CHORDAL_TEST_BESIDE_BGL_HPP
#define BOOST_GRAPH_CHORDAL_TEST_BESIDE_BGL_HPP

#include "function_caller.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/test/unit_test.hpp>

namespace chordal_test
{

// Never called, so that every function is instantiated and no code is made for it.
inline answer instantiate_every_function(const bgl_graph& g, const arguments& given, int* numbers)
{
    const auto params = boost::rank_map(numbers).predecessor_map(numbers).root_map(numbers);
    return function_caller<bgl_graph, decltype(params)>(g, {}, given, params)(all_functions()[0]);
}

inline void check_beside_bgl()
{
    using namespace boost;
    const bgl_graph g = to_bgl(5, {{0, 1}, {1, 2}, {2, 0}, {2, 3}});
    vertex_list numbers(5);
    BOOST_CHECK_EQUAL(chordal_coloring(g, numbers.data()), 3U);
    BOOST_CHECK_EQUAL(sequential_vertex_coloring(g, numbers.data()), 3U);
    BOOST_CHECK_EQUAL(connected_components(clique_tree(g), numbers.data()), 2U);
}

} // namespace chordal_test

#endif
