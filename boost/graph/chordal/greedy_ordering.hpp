// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_GREEDY_ORDERING_HPP
#define BOOST_GRAPH_CHORDAL_GREEDY_ORDERING_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/state_counts.hpp>
#include <boost/graph/chordal/detail/ordering/greedy_order.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_fill.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_weight.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/throw_exception.hpp>

// Released programs name cpp_int with no other include than this header.
#pragma push_macro("I")
#pragma push_macro("min")
#pragma push_macro("max")
#undef I
#undef min
#undef max
#include <boost/multiprecision/cpp_int.hpp>
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("I")

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost
{

namespace chordal_detail
{

/// `cpp_int`, named through a template parameter so that only a call compiles its arithmetic.
template <class Any>
using exact_number = std::conditional_t<sizeof(Any*) != 0, multiprecision::cpp_int, void>;

} // namespace chordal_detail

/// Writes to `out` an elimination order in which each step takes a vertex that adds the fewest
/// edges to the graph as filled so far. Ties go to the least degree, then to the least index.
template <class Graph, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator minimum_fill_ordering(
    const Graph& g, OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return call.publish_order(
        chordal_detail::minimum_fill_order(call.graph(), call.root(), call.events()), out);
}

/// The same, but each step takes a vertex whose bag has the smallest table: the product of its
/// own and its neighbours' state counts. Products are exact, however large. Throws
/// `std::invalid_argument` for a count below 1.
template <class Graph, class StateCountMap, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator minimum_weight_ordering(const Graph& g, StateCountMap state_count_map,
    OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    auto counts = chordal_detail::import_state_counts(state_count_map, call.vertices());
    using rule = chordal_detail::minimum_weight_rule<chordal_detail::exact_number<StateCountMap>>;
    const auto order = chordal_detail::greedy_order<rule>(
        call.graph(), call.root(), call.events(), std::move(counts));
    return call.publish_order(order, out);
}

/// The sum over the bags of the product of their state counts. Throws `std::invalid_argument` for
/// a count below 1, and `std::overflow_error` if `Number` cannot hold the sum.
template <class Number = std::uint64_t, class Vertex, class StateCountMap>
Number total_table_size(const tree_decomposition<Vertex>& t, StateCountMap state_count_map)
{
    using chordal_detail::tree_access;
    const auto counts =
        chordal_detail::import_state_counts(state_count_map, tree_access::vertices(t));
    using exact = chordal_detail::exact_number<Number>;
    exact total = 0;
    for (chordal_detail::bag_id b = 0; b < t.num_bags(); ++b)
        total += chordal_detail::table_size_of<exact>(tree_access::forest(t).bag(b), counts);

    using limits = std::numeric_limits<Number>;
    if (limits::is_bounded && total > exact((limits::max)()))
        BOOST_THROW_EXCEPTION(std::overflow_error("The total table size does not fit in the type. "
                                                  "Use boost::multiprecision::cpp_int."));
    return static_cast<Number>(total);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_GREEDY_ORDERING_HPP
