// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_HPP
#define BOOST_GRAPH_CHORDAL_HPP

#include <boost/graph/chordal/approximate_minimum_fill.hpp>
#include <boost/graph/chordal/atom_graph.hpp>
#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/bag_subgraph.hpp>
#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/clique_tree.hpp>
#include <boost/graph/chordal/column_ordering.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/contraction.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/fill_reducing_ordering.hpp>
#include <boost/graph/chordal/generators.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/hypergraph.hpp>
#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/memory_limit.hpp>
#include <boost/graph/chordal/merge_bags.hpp>
#include <boost/graph/chordal/minimal_ordering.hpp>
#include <boost/graph/chordal/minimal_separators.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/minimum_diameter.hpp>
#include <boost/graph/chordal/moral_graph.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>
#include <boost/graph/chordal/nice_decomposition.hpp>
#include <boost/graph/chordal/optimization.hpp>
#include <boost/graph/chordal/recognition.hpp>
#include <boost/graph/chordal/search_ordering.hpp>
#include <boost/graph/chordal/separator_test.hpp>
#include <boost/graph/chordal/separators.hpp>
#include <boost/graph/chordal/shallow_ordering.hpp>
#include <boost/graph/chordal/spanning_tree_union.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/graph/chordal/treewidth.hpp>
#include <boost/graph/chordal/triangulation.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/two_pairs.hpp>
#include <boost/graph/chordal/union_join.hpp>
#include <boost/graph/chordal/vertex_separator.hpp>
#include <boost/graph/chordal/visitor.hpp>

#endif // BOOST_GRAPH_CHORDAL_HPP
