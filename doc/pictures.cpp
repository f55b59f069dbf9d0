// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Prints one picture of the manual's tour for Graphviz, from what the library computes.
// Usage: pictures cycle | fill | clique_tree | atom_tree

#include "snippets/tour_graph.hpp"

#include <boost/graph/chordal.hpp>
#include <boost/graph/chordal/io/write_dot.hpp>
#include <boost/range/iterator_range.hpp>

#include <cstdlib>
#include <iostream>
#include <iterator>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace
{

using vertex = graph_type::vertex_descriptor;

void draw_graph(const graph_type& g, const std::set<vertex>& marked,
    const std::vector<std::pair<vertex, vertex>>& fill)
{
    const char* const positions[] = {
        "0,1", "0,0", "1,1", "1,0", "2,1.2", "2,-0.2", "2.8,0.5", "3.8,1", "3.8,0"};
    std::cout << "graph { layout=neato\n"
                 "node [shape=circle, width=0.4, fixedsize=true, style=filled, "
                 "fillcolor=\"#eef3fb\", fontname=Helvetica]\n";
    for (const vertex v : boost::make_iterator_range(vertices(g)))
        std::cout << v << " [pos=\"" << positions[v] << "!\""
                  << (marked.count(v) != 0 ? ", fillcolor=\"#f6c9a0\"" : "") << "]\n";
    for (const auto edge : boost::make_iterator_range(edges(g)))
        std::cout << source(edge, g) << " -- " << target(edge, g) << '\n';
    for (const auto& edge : fill)
        std::cout << edge.first << " -- " << edge.second
                  << " [style=dashed, penwidth=2, color=\"#a03020\"]\n";
    std::cout << "}\n";
}

void draw_tree(const boost::tree_decomposition<vertex>& t)
{
    boost::write_dot_tree(std::cout, t, [](vertex v) { return std::to_string(v); });
}

} // namespace

int main(int argc, char** argv)
{
    const std::string picture = argc == 2 ? argv[1] : "";
    const graph_type g = tour_graph();
    const auto cliques = boost::minimal_triangulation(g, boost::root_vertex(0U));

    if (picture == "cycle")
    {
        std::set<vertex> cycle;
        boost::find_chordless_cycle(g, std::inserter(cycle, cycle.end()));
        draw_graph(g, cycle, {});
    }
    else if (picture == "fill")
    {
        std::vector<std::pair<vertex, vertex>> fill;
        boost::fill_edges(g, cliques, std::back_inserter(fill));
        draw_graph(g, {}, fill);
    }
    else if (picture == "clique_tree")
        draw_tree(cliques);
    else if (picture == "atom_tree")
        draw_tree(boost::atom_tree(g, boost::root_vertex(0U)));
    else
    {
        std::cerr << "Usage: pictures cycle | fill | clique_tree | atom_tree\n";
        return EXIT_FAILURE;
    }
}
