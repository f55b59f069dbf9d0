// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"
#include "tour_graph.hpp"

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/search_ordering.hpp>
#include <boost/graph/chordal/visitor.hpp>

#include <iostream>
#include <iterator>
#include <set>
#include <string>
#include <vector>

// tag::derived[]
struct separator_collector : boost::default_chordal_visitor
{
    std::set<std::string> found;

    template <class Range, class Graph>
    void clique_separator(const Range& separator, const Graph& /*g*/)
    {
        found.insert(as_set(separator));
    }
};
// end::derived[]

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();

    separator_collector collector;
    boost::atom_tree(g, boost::visitor(std::ref(collector)));
    for (const std::string& separator : collector.found)
        std::cout << "clique separator " << separator << '\n';

    std::vector<int> reached(num_vertices(g));
    int time = 0;
    const auto stamper = boost::stamp_times(reached.data(), time, boost::on_start_vertex());
    std::vector<graph_type::vertex_descriptor> order;
    boost::lex_bfs_ordering(g, std::back_inserter(order),
        boost::root_vertex(0U).visitor(boost::make_chordal_visitor(stamper)));
    std::cout << "vertex 0 is reached at time " << reached[0] << ", vertex 6 at " << reached[6]
              << '\n';
    // end::example[]
}
