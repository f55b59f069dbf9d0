// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BEST_TRIANGULATION_HPP
#define BOOST_GRAPH_CHORDAL_BEST_TRIANGULATION_HPP

#include <boost/graph/chordal/detail/bgl/connect_visitor.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/state_counts.hpp>
#include <boost/graph/chordal/detail/search/improved_forest.hpp>
#include <boost/graph/chordal/detail/search/objective.hpp>
#include <boost/graph/chordal/detail/search/whole_number.hpp>
#include <boost/graph/chordal/detail/treewidth/contraction_bound.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/types/table_size_cost.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{

/// The size of the largest bag, less one.
struct width_objective
{
    using cost_type = std::size_t;
};

/// The number of fill edges.
struct fill_objective
{
    using cost_type = std::uint64_t;
};

/// The sum over the bags of the product of their state counts.
template <class StateCountMap>
struct table_size_objective
{
    using cost_type = table_size_cost;
    StateCountMap state_count_map;
};

inline width_objective least_width()
{
    return {};
}

inline fill_objective least_fill()
{
    return {};
}

template <class StateCountMap>
table_size_objective<StateCountMap> least_table_size(StateCountMap state_count_map)
{
    return {state_count_map};
}

namespace chordal_detail
{

template <class Vertex>
search_objective import_objective(width_objective /*unused*/, const std::vector<Vertex>& /*unused*/)
{
    return {cost_kind::width, {}};
}

template <class Vertex>
search_objective import_objective(fill_objective /*unused*/, const std::vector<Vertex>& /*unused*/)
{
    return {cost_kind::fill, {}};
}

template <class StateCountMap, class Vertex>
search_objective import_objective(
    const table_size_objective<StateCountMap>& objective, const std::vector<Vertex>& vertices)
{
    return {cost_kind::table_size,
        chordal_detail::import_state_counts(objective.state_count_map, vertices)};
}

template <class Cost>
Cost export_cost(const whole_number& cost)
{
    return static_cast<Cost>(cost.low_bits());
}

template <>
inline table_size_cost export_cost<table_size_cost>(const whole_number& cost)
{
    return table_size_cost(cost);
}

/// Searches from the tree that `make_start(call)` gives.
template <class Graph, class Objective, class Parameters, class MakeStart>
tree_of<Graph> search_from(const Graph& g, const Objective& objective,
    const triangulation_limits& limits, const Parameters& params, MakeStart make_start)
{
    // The first tree is always finished, so its kernels do not see `stop`.
    stop_signal stop(limits.seconds());
    graph_call<Graph, Parameters> call(g, params);
    connect_should_stop(stop, call.events(), call.visitor());
    search_task task{chordal_detail::import_objective(objective, call.vertices()), limits};
    task.better_tree.connect([&](const whole_number& cost)
        { call.visitor().better_tree(export_cost<typename Objective::cost_type>(cost), g); });
    if (std::is_same<Objective, width_objective>::value)
        task.find_bound = &contraction_bound<>;
    return call.publish_triangulation(
        improved_forest(call.graph(), make_start(call), std::move(task), stop, call.events()));
}

} // namespace chordal_detail

/// The clique tree of the cheapest minimal triangulation of `g` that a search finds within
/// `limits`. It is never worse than `minimal_triangulation(g)`, which is its first answer. Throws
/// `std::invalid_argument` for a state count below 1.
template <class Graph, class Objective, class Parameters = no_named_parameters>
chordal_detail::tree_of<Graph> best_triangulation(const Graph& g, const Objective& objective,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::search_from(g, objective, limits, params,
        [](auto& call)
        { return chordal_detail::minimal_forest(call.graph(), call.events().progress_only()); });
}

/// The same, with the default limits.
template <class Graph, class Objective, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> best_triangulation(
    const Graph& g, const Objective& objective, const Parameters& params = Parameters())
{
    return boost::best_triangulation(g, objective, triangulation_limits(), params);
}

/// The same search, from `t` made minimal. Throws `std::invalid_argument` if `t` is no tree
/// decomposition of `g`, or for a state count below 1.
template <class Graph, class Value, class Objective, class Parameters = no_named_parameters>
chordal_detail::tree_of<Graph> improve_triangulation(const Graph& g,
    const tree_decomposition<Value>& t, const Objective& objective,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::search_from(g, objective, limits, params,
        [&t](const auto& call)
        { return chordal_detail::minimal_forest_within(call.graph(), call.import_tree(t)); });
}

/// The same, with the default limits.
template <class Graph, class Value, class Objective, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> improve_triangulation(const Graph& g,
    const tree_decomposition<Value>& t, const Objective& objective,
    const Parameters& params = Parameters())
{
    return boost::improve_triangulation(g, t, objective, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_BEST_TRIANGULATION_HPP
