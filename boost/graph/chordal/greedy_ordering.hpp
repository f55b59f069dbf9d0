// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_GREEDY_ORDERING_HPP
#define BOOST_GRAPH_CHORDAL_GREEDY_ORDERING_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/state_counts.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/search/objectives/table_size.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/throw_exception.hpp>

// Released programs name cpp_int with no other include than this header, and get it through these.
#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/ordering/minimum_fill.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_weight.hpp>
#endif

#include <cstdint>
#include <limits>
#include <stdexcept>

namespace boost
{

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
    const auto order = chordal_detail::minimum_weight_order(call.graph(), call.root(),
        chordal_detail::import_state_counts(state_count_map, call.vertices()), call.events());
    return call.publish_order(order, out);
}

/// The sum over the bags of the product of their state counts. Throws `std::invalid_argument` for
/// a count below 1, and `std::overflow_error` if `Number` cannot hold the sum.
template <class Number = std::uint64_t, class Vertex, class StateCountMap>
Number total_table_size(const tree_decomposition<Vertex>& t, StateCountMap state_count_map)
{
    using chordal_detail::tree_access;
    const chordal_detail::whole_number total =
        chordal_detail::total_table_size_of(tree_access::forest(t),
            chordal_detail::import_state_counts(state_count_map, tree_access::vertices(t)));
    using limits = std::numeric_limits<Number>;
    // Four bits at a time fit in any type, and keep a power of two exact in a floating-point one.
    Number sum = 0;
    for (const unsigned char bits : total.hexadecimal_digits())
    {
        const auto digit = static_cast<Number>(bits);
        if (limits::is_bounded && sum > ((limits::max)() - digit) / 16)
            BOOST_THROW_EXCEPTION(std::overflow_error("The total table size does not fit in the "
                                                      "type. Use boost::multiprecision::cpp_int."));
        sum = static_cast<Number>(sum * 16 + digit);
    }
    return sum;
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_GREEDY_ORDERING_HPP
