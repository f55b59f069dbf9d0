// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TORSO_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TORSO_GRAPH_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The most edges of a torso of `whole`. It is stored edge by edge, so a few huge cliques might
/// not fit in memory.
inline std::uint64_t most_torso_edges(const compact_graph& whole)
{
    return 20000000 + 2 * std::uint64_t{whole.edge_count()};
}

/// The subgraph of `whole` on `names`, with each of `cliques` made complete. Its vertex `i` is
/// `names[i]`, and `cliques` go by those ids. `places` gives them for the vertices of `whole`, and
/// is `none` for the others. The graph is empty if `meter` stops.
template <class = void>
compact_graph torso_graph(const compact_graph& whole, id_span names, id_span places,
    const id_rows& cliques, work_meter& meter)
{
    const vertex_id count = to_id(names.size());
    const id_rows cliques_of = transposed(cliques, count);
    id_rows arcs;
    // For each vertex, the last row that it was written to.
    std::vector<vertex_id> last_rows(count, none);
    std::vector<vertex_id> row(std::size_t{count} + 1);
    for (vertex_id v = 0; v < count; ++v)
    {
        std::size_t size = 0;
        const auto add = [&](vertex_id w)
        {
            row[size] = w;
            size += std::exchange(last_rows[w], v) != v ? 1U : 0U;
        };
        last_rows[v] = v;
        work_count work = 80;
        for (const std::uint32_t k : cliques_of[v])
        {
            for (const vertex_id w : cliques[k])
                add(w);
            work += 10 + cliques[k].size();
        }
        const id_span neighbors = whole.neighbors(names[v]);
        const std::size_t search_work = count * compact_graph::search_cost;
        if (neighbors.size() < search_work)
        {
            for (const vertex_id w : neighbors)
                if (places[w] != none)
                    add(places[w]);
        }
        else
        {
            for (vertex_id w = 0; w < count; ++w)
                if (whole.adjacent(names[v], names[w]))
                    add(w);
        }
        arcs.push_back(id_span{row}.first(size));
        if (!meter.spend(work + 2 * (std::min)(neighbors.size(), search_work) + 8 * size))
            return {};
    }
    // The rows are symmetric, so transposing only sorts them.
    return compact_graph::from_simple_rows(transposed(arcs, count));
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_TORSO_GRAPH_HPP
