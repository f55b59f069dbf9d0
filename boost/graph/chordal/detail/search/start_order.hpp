// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_START_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_START_ORDER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/detail/factor/solver_order.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_fill.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/search/small_optimum.hpp>
#include <boost/graph/chordal/detail/search/work_estimates.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Where an attempt gets its first order.
enum class start_kind
{
    /// A region's own order, by which its torso is numbered.
    as_it_is,
    minimum_degree,
    approximate_fill,
    minimum_fill,
    /// That of `nested_dissection_ordering`.
    default_dissection,
    /// With a random balance, and no greedy order to fall back on.
    dissection,
    cuthill_mckee,
    optimum
};

inline bool is_greedy(start_kind start)
{
    return start == start_kind::minimum_degree || start == start_kind::approximate_fill
        || start == start_kind::minimum_fill;
}

/// Whether it is one of the library's *plain* orders, to which the search must not lose.
inline bool is_plain(start_kind start)
{
    return is_greedy(start) || start == start_kind::default_dissection;
}

inline work_count work_to_start(start_kind start, const work_estimates& sizes)
{
    switch (start)
    {
    case start_kind::minimum_degree:
    case start_kind::approximate_fill:
        return sizes.quotient_order();
    case start_kind::minimum_fill:
        return sizes.minimum_fill();
    case start_kind::default_dissection:
    case start_kind::dissection:
        return sizes.dissection();
    case start_kind::cuthill_mckee:
        return 100 * sizes.vertices + 10 * sizes.edges;
    case start_kind::optimum:
        return work_count{100} << sizes.vertices;
    case start_kind::as_it_is:
        break;
    }
    return 0;
}

/// Appends the component of `source` to `queue` breadth first, with the lesser degrees first among
/// siblings, and marks it as `seen`.
inline void append_layers(
    const compact_graph& graph, vertex_id source, id_set& seen, std::vector<vertex_id>& queue)
{
    seen.insert(source);
    queue.push_back(source);
    for (std::size_t next = queue.size() - 1; next < queue.size(); ++next)
    {
        const std::size_t first = queue.size();
        for (const vertex_id w : graph.neighbors(queue[next]))
            if (seen.insert_new(w))
                queue.push_back(w);
        std::sort(queue.data() + first, queue.data() + queue.size(),
            [&graph](vertex_id u, vertex_id v)
            { return std::make_pair(graph.degree(u), u) < std::make_pair(graph.degree(v), v); });
    }
}

/// The reverse Cuthill-McKee order, from an outlying vertex of each component. A bag lies in two
/// breadth-first layers, which is the best there is on a grid or a band, where greedy orders do
/// poorly.
template <class = void>
std::vector<vertex_id> cuthill_mckee_order(const compact_graph& graph)
{
    id_set seen(graph.vertex_count());
    id_set seen_again(graph.vertex_count());
    std::vector<vertex_id> from_any;
    std::vector<vertex_id> from_outliers;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        if (seen.contains(v))
            continue;
        append_layers(graph, v, seen, from_any);
        append_layers(graph, from_any.back(), seen_again, from_outliers);
    }
    return {from_outliers.rbegin(), from_outliers.rend()};
}

/// An elimination order of `graph`, which is short if `meter` stops. `names` gives the ids that
/// `objective` knows the vertices by; only `optimum` reads it.
template <class = void>
std::vector<vertex_id> start_order(start_kind start, const compact_graph& graph, id_span names,
    const search_objective& objective, std::uint64_t seed, work_meter& meter)
{
    const event_sink events(meter);
    switch (start)
    {
    case start_kind::minimum_degree:
        return quotient_order<degree_score>(graph, {}, events).order;
    case start_kind::approximate_fill:
        return quotient_order<fill_score>(graph, {}, events).order;
    case start_kind::minimum_fill:
        return minimum_fill_order(graph, none, events);
    case start_kind::default_dissection:
    {
        stop_signal stop;
        stop.ask([&meter] { return meter.poll(); });
        return solver_order(graph, {}, none,
            {solver_goal::nonzeros, seed, 1, {}, when_hurried::give_up}, stop, event_sink());
    }
    case start_kind::dissection:
    {
        dissection_settings settings;
        settings.seed = seed;
        settings.imbalance = 0.2 + 0.7 * random_source(seed).fraction();
        return dissection_order(graph, settings, events);
    }
    case start_kind::cuthill_mckee:
        return cuthill_mckee_order(graph);
    case start_kind::optimum:
        return small_optimum<>(graph, names, objective).order();
    case start_kind::as_it_is:
        break;
    }
    return all_ids(graph.vertex_count());
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_START_ORDER_HPP
