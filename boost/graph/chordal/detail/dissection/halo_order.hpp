// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_HALO_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_HALO_ORDER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Orders a part by least `Score`. The halo counts in every score, which keeps the
/// vertices next to it for last. Pellegrini, Roman and Amestoy, "Hybridizing nested dissection and
/// halo approximate minimum degree for efficient sparse matrix ordering", 2000.
template <class Score>
measured_order halo_order(const graph_part& part, const event_sink& events)
{
    const weighted_graph& graph = part.graph;
    const vertex_id count = graph.vertex_count();
    id_rows rows;
    rows.ends.resize(count + part.halo.size());
    // Until its row is filled, each of `rows.ends` is where the next id of that row goes.
    for (const vertex_id v : part.halo.ids)
        ++rows.ends[v];
    std::size_t size = 0;
    for (vertex_id v = 0; v < count; ++v)
        size += graph.degree(v) + std::exchange(rows.ends[v], size);
    rows.ids.reserve(size + part.halo.ids.size());
    rows.ids.resize(size);

    // Listing each arc at its target, source by source, sorts the rows.
    for (vertex_id v = 0; v < count; ++v)
    {
        for (const vertex_id w : graph.neighbors(v))
            rows.ids[rows.ends[w]++] = v;
        if (!events.spend(10 + 3 * work_count{graph.degree(v)}))
        {
            measured_order nothing;
            nothing.complete = false;
            return nothing;
        }
    }
    for (vertex_id h = 0; h < part.halo.size(); ++h)
    {
        for (const vertex_id w : part.halo[h])
            rows.ids[rows.ends[w]++] = count + h;
        rows.append(part.halo[h]);
        std::sort(rows.ids.data() + size, rows.ids.data() + rows.ids.size());
        size = rows.ends[count + h] = rows.ids.size();
    }

    std::vector<vertex_id> weights(graph.weights.begin(), graph.weights.end());
    weights.insert(weights.end(), part.halo_weights.begin(), part.halo_weights.end());
    order_constraints constraints;
    constraints.halo_count = to_id(part.halo.size());
    constraints.weights = weights;
    constraints.measures_height = true;
    return quotient_order<Score>(
        compact_graph::from_simple_rows(std::move(rows)), constraints, events);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_HALO_ORDER_HPP
