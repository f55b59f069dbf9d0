// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_SOLVER_CALL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_SOLVER_CALL_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/map_key.hpp>
#include <boost/graph/chordal/detail/bgl/output_maps.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/factor/entry.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/factor/solver_order.hpp>
#endif

#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// In place of a weight map: every vertex weighs 1.
struct unit_weights
{
};

template <class Vertex>
std::vector<vertex_id> import_weights(unit_weights /*map*/, const std::vector<Vertex>& /*vertices*/)
{
    return {};
}

/// Throws `std::invalid_argument` for a weight below 1, and `std::length_error` if together they
/// are more than there can be vertices.
template <class WeightMap, class Vertex>
std::vector<vertex_id> import_weights(WeightMap map, const std::vector<Vertex>& vertices)
{
    BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept<WeightMap, Vertex>));
    using number = std::remove_cv_t<typename property_traits<WeightMap>::value_type>;
    static_assert(std::is_integral<number>::value && sizeof(number) <= sizeof(std::uint64_t),
        "Weights must be of a built-in integer type, of at most 64 bits.");

    std::vector<vertex_id> weights;
    weights.reserve(vertices.size());
    std::uint64_t room = max_id_count;
    for (const Vertex& v : vertices)
    {
        const number weight = get(map, key_for(map, v));
        if (weight < 1)
            BOOST_THROW_EXCEPTION(std::invalid_argument("A vertex has the weight "
                + std::to_string(weight) + ". Each needs a weight of at least 1."));
        if (static_cast<std::uint64_t>(weight) > room)
            BOOST_THROW_EXCEPTION(
                std::length_error("The weights of the vertices add up to more than the limit of "
                    + std::to_string(max_id_count) + "."));
        weights.push_back(static_cast<vertex_id>(weight));
        room -= weights.back();
    }
    return weights;
}

/// The whole of a public function that orders a matrix for `goal`.
template <class Graph, class WeightMap, class OutputIterator, class Parameters>
OutputIterator call_solver_order(solver_goal goal, const Graph& g, WeightMap weight_map,
    OutputIterator out, const triangulation_limits& limits, const Parameters& params)
{
    stop_signal hurry(limits.seconds());
    graph_call<Graph, Parameters> call(g, params);
    chordal_detail::connect_should_stop(hurry, call.events(), call.visitor());
    const std::vector<vertex_id> order = solver_order(call.graph(),
        chordal_detail::import_weights(weight_map, call.vertices()), call.root(),
        {goal, limits.seed(), limits.effort(), limits_access::team(limits)}, hurry, call.events());
    call.events().take_up(order);
    return call.publish_order(order, out);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_SOLVER_CALL_HPP
