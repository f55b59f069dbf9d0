// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "as_set.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal/hypergraph.hpp>

#include <iostream>
#include <iterator>
#include <string>
#include <vector>

int main()
{
    // tag::example[]
    std::vector<std::vector<std::string>> tables{
        {"customer", "city"}, {"order", "customer"}, {"order", "part"}};
    const auto t = boost::join_tree(tables);
    for (const auto b : t.postorder())
        if (t.parent(b) != b)
            std::cout << "join " << b << " to " << t.parent(b) << " on " << as_set(t.separator(b))
                      << '\n';

    tables.push_back({"part", "city"});
    std::cout << "still acyclic: " << std::boolalpha << boost::is_alpha_acyclic(tables) << '\n';

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    const std::vector<std::string> names = boost::two_section_graph(tables, g);
    for (const auto e : boost::make_iterator_range(edges(g)))
        std::cout << names[source(e, g)] << " - " << names[target(e, g)] << '\n';

    const auto tree = boost::make_tree_decomposition(
        std::vector<std::vector<int>>{{0, 1, 2}, {1, 2, 3}}, {{0, 1}});
    std::cout << "the tables go to bags ";
    boost::assign_hyperedges(
        tree, tables, names, std::ostream_iterator<std::size_t>(std::cout, ";"));
    std::cout << '\n';

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> incidence;
    boost::incidence_graph_of(tables, incidence);
    std::cout << "the incidence graph has " << num_vertices(incidence) << " vertices\n";
    // end::example[]
}
