// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_EXCEPTION_HPP
#define BOOST_GRAPH_CHORDAL_EXCEPTION_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>

namespace boost
{

/// A function that needs a chordal graph was given one with a chordless cycle.
struct BOOST_SYMBOL_VISIBLE not_chordal : bad_graph
{
    not_chordal()
        : bad_graph(
            "The graph is not chordal: it has a cycle of four or more vertices with no chord.")
    {
    }
};

/// A function that needs an alpha-acyclic hypergraph was given one with no join tree.
struct BOOST_SYMBOL_VISIBLE not_acyclic : bad_graph
{
    not_acyclic() : bad_graph("The hypergraph is not alpha-acyclic: it has no join tree.") { }
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_EXCEPTION_HPP
