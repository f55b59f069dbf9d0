// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BEST_TRIANGULATION_HPP
#define BOOST_GRAPH_CHORDAL_BEST_TRIANGULATION_HPP

#include <boost/graph/chordal/detail/bgl/connect_visitor.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/state_counts.hpp>
#include <boost/graph/chordal/detail/search/entry.hpp>
#include <boost/graph/chordal/detail/search/objectives/fill.hpp>
#include <boost/graph/chordal/detail/search/objectives/operations.hpp>
#include <boost/graph/chordal/detail/search/objectives/table_size.hpp>
#include <boost/graph/chordal/detail/search/objectives/width.hpp>
#include <boost/graph/chordal/detail/treewidth/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/types/table_size_cost.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/search/improved_forest.hpp>
#include <boost/graph/chordal/detail/treewidth/contraction_bound.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_within_order.hpp>
#endif

#include <cstddef>
#include <cstdint>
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

/// The sum over the factor's columns of their squared counts, the diagonal included. A cost that is
/// too large for the type is reported as its greatest value.
struct operations_objective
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

inline operations_objective least_operations()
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
width_measure<> import_objective(width_objective /*unused*/, const std::vector<Vertex>& /*unused*/)
{
    return width_measure<>(&contraction_bound<>);
}

template <class Vertex>
fill_measure<> import_objective(fill_objective /*unused*/, const std::vector<Vertex>& /*unused*/)
{
    return {};
}

template <class Vertex>
operations_measure<> import_objective(
    operations_objective /*unused*/, const std::vector<Vertex>& /*unused*/)
{
    return {};
}

template <class StateCountMap, class Vertex>
table_size_measure<> import_objective(
    const table_size_objective<StateCountMap>& objective, const std::vector<Vertex>& vertices)
{
    return table_size_measure<>(
        chordal_detail::import_state_counts(objective.state_count_map, vertices));
}

template <class Cost>
Cost export_cost(const whole_number& cost)
{
    return static_cast<Cost>(cost.saturated());
}

template <>
inline table_size_cost export_cost<table_size_cost>(const whole_number& cost)
{
    return table_size_cost(cost);
}

/// A search that tells the visitor of `call` its costs, in the type that `Objective` names.
template <class Objective, class Call, class Graph>
search_task task_for(
    const search_objective& measure, const triangulation_limits& limits, Call& call, const Graph& g)
{
    search_task task{measure, limits};
    task.better_tree.connect([&call, &g](const whole_number& cost)
        { call.visitor().better_tree(export_cost<typename Objective::cost_type>(cost), g); });
    return task;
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
    const auto measure = chordal_detail::import_objective(objective, call.vertices());
    return call.publish_triangulation(improved_forest(call.graph(), make_start(call),
        chordal_detail::task_for<Objective>(measure, limits, call, g), stop, call.events()));
}

} // namespace chordal_detail

/// The clique tree of the cheapest minimal triangulation of `g` that a search finds within
/// `limits`. It is never worse than `minimal_triangulation(g)`, which is its first answer; nor,
/// from the default effort on, than the library's plain orders made minimal. Throws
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
        [&t](auto& call)
        {
            return chordal_detail::minimal_forest_within(
                call.graph(), call.import_tree(t), call.events().progress_only());
        });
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
