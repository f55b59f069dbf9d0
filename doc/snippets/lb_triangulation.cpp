// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "tour_graph.hpp"

#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <vector>

int main()
{
    // tag::example[]
    const graph_type g = tour_graph();
    const auto show = [&g](const char* method, const auto& t)
    { std::cout << method << ": " << boost::count_fill_edges(g, t) << " fill edges\n"; };

    const std::vector<std::size_t> order{6, 2, 3, 0, 1, 4, 5, 7, 8};
    show("elimination", boost::triangulate(g, order));
    show("LB-treedec", boost::lb_treedec(g, order));
    show("LB-Triang", boost::lb_triang(g, order));
    show("least degree", boost::lb_treedec_online(g, boost::least_degree_chooser()));

    const auto most_neighbors = [](const boost::lb_treedec_view<std::size_t>& view)
    {
        const auto candidates = view.remaining();
        return *std::max_element(candidates.begin(), candidates.end(),
            [&view](std::size_t u, std::size_t v) { return view.degree(u) < view.degree(v); });
    };
    show("most neighbours", boost::lb_treedec_online(g, most_neighbors));
    // end::example[]
}
