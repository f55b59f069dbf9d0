// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "../front/methods.hpp"
#include "graph_work.hpp"

#include <iterator>

#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/triangulation.hpp>

namespace cli
{

tree minimal_tree(const graph_work& work, const std::string& method)
{
    if (method == "lb-treedec")
        return boost::lb_treedec(work.g, chosen_order(work), work.params);
    if (method == "lb-triang")
        return boost::lb_triang(work.g, chosen_order(work), work.params);
    if (method == "auto")
        return work.has_order()
            ? boost::minimal_triangulation(work.g, chosen_order(work), work.params)
            : boost::minimal_triangulation(work.g, work.params);
    std::vector<vertex> order;
    chordal_front::write_order(
        work.g, chordal_front::order_named(method), {}, std::back_inserter(order), {}, work.params);
    return boost::triangulate(work.g, order, work.params);
}

void triangulate(const graph_work& work, answer& found)
{
    const request& asked = work.asked;
    const bool searches = !asked.minimize.empty();
    if (asked.minimize == "table-size")
        require_state_counts(asked, work.input, "--minimize table-size");
    if (asked.method == "eliminate")
    {
        found.order = searches ? minimize_with_last(work) : chosen_order(work);
        found.bags = boost::triangulate(work.g, found.order, work.params);
    }
    else
        found.bags = searches ? minimize(work) : minimal_tree(work, asked.method);
}

} // namespace cli
