// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_MINIMUM_DEGREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_MINIMUM_DEGREE_HPP

#include <boost/graph/chordal/detail/bag_forest.hpp>
#include <boost/graph/chordal/detail/compact_graph.hpp>
#include <boost/graph/chordal/detail/events.hpp>
#include <boost/graph/chordal/detail/ids.hpp>
#include <boost/graph/chordal/detail/quotient_graph.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The vertices other than `root` with more than 10 sqrt(n) neighbours.
inline std::vector<vertex_id> dense_vertices(const compact_graph& graph, vertex_id root)
{
    const auto limit =
        static_cast<vertex_id>(10 * std::sqrt(static_cast<double>(graph.vertex_count())));
    std::vector<vertex_id> dense;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        if (graph.degree(v) > limit && v != root)
            dense.push_back(v);
    return dense;
}

/// Eliminates every vertex: the dense ones last, and `root` after them. Each step appends its
/// vertices to `out` and calls `after_step(quotient, eliminated_count, pivot_weight)`.
/// Returns the parent of each step's element.
template <class AfterStep>
std::vector<bag_id> eliminate_by_degree(const compact_graph& graph, vertex_id root,
    const event_sink& events, std::vector<vertex_id>& out, AfterStep after_step)
{
    std::vector<vertex_id> held = dense_vertices(graph, root);
    const std::size_t dense_count = held.size();
    if (root != none)
        held.push_back(root);
    quotient_graph quotient(graph, held);

    progress_meter meter(events, "ordering", graph.vertex_count());
    std::size_t done = 0;
    const auto eliminate_all_but = [&](std::size_t left)
    {
        while (done + left < graph.vertex_count())
        {
            const std::size_t before = out.size();
            const vertex_id pivot_weight = quotient.eliminate_next(out);
            const std::size_t count = out.size() - before;
            events.take_up(id_span(out).after(before));
            after_step(quotient, count, pivot_weight);
            meter.reach(done += count);
        }
    };
    id_span waiting = held;
    for (const std::size_t released : {std::size_t{0}, dense_count, held.size() - dense_count})
    {
        for (const vertex_id v : waiting.first(released))
            quotient.release(v);
        waiting = waiting.after(released);
        eliminate_all_but(waiting.size());
    }
    return quotient.release_parents();
}

/// An approximate minimum degree order that ends with `root`, unless that is `none`.
inline std::vector<vertex_id> minimum_degree_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    std::vector<vertex_id> order;
    order.reserve(graph.vertex_count());
    eliminate_by_degree(
        graph, root, events, order, [](const quotient_graph&, std::size_t, vertex_id) {});
    return order;
}

/// The tree of an elimination, in which a bag may lie inside a child.
struct elimination_bags
{
    bag_forest forest;
    /// For each bag, how many of its first members are known to miss nothing in its torso.
    std::vector<vertex_id> settled_counts;
};

/// The tree of that order, with no second pass: each step's front is the separator of a bag.
/// The pivot's vertices are settled, since the bag is their neighbourhood in the torso.
inline elimination_bags minimum_degree_bags(const compact_graph& graph, const event_sink& events)
{
    elimination_bags result;
    bag_forest& forest = result.forest;
    forest.vertex_count = graph.vertex_count();
    forest.bags.ids.reserve(4 * (graph.vertex_count() + graph.edge_count()));
    forest.bags.ends.reserve(graph.vertex_count());
    forest.residual_sizes.reserve(graph.vertex_count());
    result.settled_counts.reserve(graph.vertex_count());
    forest.parents = eliminate_by_degree(graph, none, events, forest.bags.ids,
        [&](const quotient_graph& quotient, std::size_t count, vertex_id pivot_weight)
        {
            for (const vertex_id v : quotient.front())
                quotient.append_members(v, forest.bags.ids);
            forest.bags.close_row();
            forest.residual_sizes.push_back(to_id(count));
            result.settled_counts.push_back(pivot_weight);
        });
    return result;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_MINIMUM_DEGREE_HPP
