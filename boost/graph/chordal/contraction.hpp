// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CONTRACTION_HPP
#define BOOST_GRAPH_CHORDAL_CONTRACTION_HPP

#include <boost/graph/chordal/detail/bgl/connect_visitor.hpp>
#include <boost/graph/chordal/detail/bgl/network_intake.hpp>
#include <boost/graph/chordal/detail/bgl/tree_call.hpp>
#include <boost/graph/chordal/detail/contraction/entry.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/types/contraction_plan.hpp>
#include <boost/graph/chordal/types/table_size_cost.hpp>
#include <boost/graph/chordal/visitor.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/contraction/planned_contraction.hpp>
#endif

#include <algorithm>
#include <initializer_list>
#include <utility>

// `tensors` is a range of ranges of indices, which are hashable or ordered values, and `output` a
// range of the indices that are not summed. `size_map` gives each index its size: it is a readable
// property map, or a standard map or array.

namespace boost
{
namespace chordal_detail
{

/// The type of an output that is written in braces.
template <class Tensors>
using listed_indices = std::initializer_list<member_of<Tensors>>;

template <class Tensors, class Output, class SizeMap, class Parameters>
contraction_plan<member_of<Tensors>> plan_contraction(const Tensors& tensors, const Output& output,
    const SizeMap& size_map, contraction_task task, const Parameters& params)
{
    stop_signal stop(task.limits.seconds());
    tree_call<Parameters> call(params);
    connect_should_stop(stop, call.events(), call.visitor());
    connect_if_handled(task.better_tree,
        [&](const whole_number& operations)
        { return call.visitor().better_tree(table_size_cost(operations), tensors); });
    const auto imported = chordal_detail::import_network(tensors, output, size_map);
    costed_plan found = planned_contraction(imported.network, task, stop, call.events());

    contraction_plan<member_of<Tensors>> plan;
    plan.steps.reserve(found.tree.size());
    for (const contraction_step& step : found.tree)
        plan.steps.emplace_back(
            (std::min)(step.left, step.right), (std::max)(step.left, step.right));
    std::sort(found.sliced.begin(), found.sliced.end());
    for (const index_id i : found.sliced)
        plan.sliced.push_back(imported.indices[i]);
    plan.operations = table_size_cost(std::move(found.operations));
    plan.largest_tensor = table_size_cost(std::move(found.largest_tensor));
    plan.slices = table_size_cost(std::move(found.slices));
    return plan;
}

} // namespace chordal_detail

/// The plan with the fewest operations that a search finds within `limits`; for up to 14 tensors,
/// the best there is. Throws `std::invalid_argument` if there is no tensor, if a size is missing or
/// below 1, or if no tensor has an index of the output.
template <class Tensors, class Output = chordal_detail::listed_indices<Tensors>, class SizeMap,
    class Parameters = no_named_parameters>
contraction_plan<chordal_detail::member_of<Tensors>> best_contraction(const Tensors& tensors,
    const Output& output, const SizeMap& size_map, const triangulation_limits& limits,
    const Parameters& params = Parameters())
{
    return chordal_detail::plan_contraction(tensors, output, size_map, {{}, limits}, params);
}

/// The same, with the default limits.
template <class Tensors, class Output = chordal_detail::listed_indices<Tensors>, class SizeMap,
    class Parameters = no_named_parameters, chordal_detail::if_parameters<Parameters> = 0>
contraction_plan<chordal_detail::member_of<Tensors>> best_contraction(const Tensors& tensors,
    const Output& output, const SizeMap& size_map, const Parameters& params = Parameters())
{
    return boost::best_contraction(tensors, output, size_map, triangulation_limits(), params);
}

/// The same search, for a plan in whose slices no tensor, given or made, has more than
/// `max_entries`. Also throws `std::invalid_argument` if the output has more.
template <class Tensors, class Output = chordal_detail::listed_indices<Tensors>, class SizeMap,
    class Number, class Parameters = no_named_parameters>
contraction_plan<chordal_detail::member_of<Tensors>> best_sliced_contraction(const Tensors& tensors,
    const Output& output, const SizeMap& size_map, const Number& max_entries,
    const triangulation_limits& limits, const Parameters& params = Parameters())
{
    return chordal_detail::plan_contraction(
        tensors, output, size_map, {chordal_detail::import_cap(max_entries), limits}, params);
}

/// The same, with the default limits.
template <class Tensors, class Output = chordal_detail::listed_indices<Tensors>, class SizeMap,
    class Number, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
contraction_plan<chordal_detail::member_of<Tensors>> best_sliced_contraction(const Tensors& tensors,
    const Output& output, const SizeMap& size_map, const Number& max_entries,
    const Parameters& params = Parameters())
{
    return boost::best_sliced_contraction(
        tensors, output, size_map, max_entries, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_CONTRACTION_HPP
