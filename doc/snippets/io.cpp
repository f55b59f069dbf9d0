// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/io/edge_list.hpp>
#include <boost/graph/chordal/io/make_graph.hpp>

#include <iostream>
#include <set>
#include <sstream>
#include <string>

int main()
{
    // tag::example[]
    std::istringstream in("Source;Target;Distance\n"
                          "New York;Boston;306\n"
                          "Boston;Albany;223\n"
                          "Albany;New York;216\n"
                          "Albany;Montreal;320\n");
    const boost::graph_file file = boost::read_edge_list_graph(in);

    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const auto atoms = boost::atom_tree(boost::make_graph<graph>(file));

    std::set<std::set<std::string>> sorted;
    for (std::size_t b = 0; b < atoms.num_bags(); ++b)
    {
        std::set<std::string> names;
        for (const auto v : atoms.bag(b))
            names.insert(file.labels[v]);
        sorted.insert(names);
    }
    for (const auto& names : sorted)
    {
        for (const std::string& name : names)
            std::cout << '[' << name << ']';
        std::cout << '\n';
    }
    // end::example[]
}
