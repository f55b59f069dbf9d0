// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CONSTRAINED_ORDERING_HPP
#define BOOST_GRAPH_CHORDAL_CONSTRAINED_ORDERING_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/map_key.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/search/entry.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>
#include <boost/graph/chordal/detail/search/constrained_search.hpp>
#endif

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{

namespace chordal_detail
{

/// For each vertex, a number below their count that compares as its class does.
template <class ClassMap, class Vertex>
std::vector<vertex_id> import_classes(ClassMap map, const std::vector<Vertex>& vertices)
{
    BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept<ClassMap, Vertex>));
    using value = std::remove_cv_t<typename property_traits<ClassMap>::value_type>;
    static_assert((std::is_integral<value>::value || std::is_enum<value>::value)
            && sizeof(value) <= sizeof(std::uint64_t),
        "Classes must be of a built-in integer or enumeration type, of at most 64 bits.");
    using number = typename std::conditional_t<std::is_enum<value>::value,
        std::underlying_type<value>, std::remove_cv<value>>::type;

    // With the sign bit flipped, signed numbers keep their order as unsigned ones.
    constexpr std::uint64_t sign_bit = std::is_signed<number>::value ? std::uint64_t{1} << 63 : 0;
    std::vector<std::uint64_t> keys;
    keys.reserve(vertices.size());
    for (const Vertex& v : vertices)
        keys.push_back(
            static_cast<std::uint64_t>(static_cast<value>(get(map, key_for(map, v)))) ^ sign_bit);
    return small_ranks(keys);
}

/// The classes and the root of a call. It owns what `constraints` refers to.
struct class_intake
{
    template <class Call, class ClassMap>
    class_intake(const Call& call, ClassMap class_map)
        : classes(chordal_detail::import_classes(class_map, call.vertices())), root(call.root())
    {
        if (root != none && classes[root] != *std::max_element(classes.begin(), classes.end()))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "The root vertex goes last, so it must be in the highest class."));
    }

    order_constraints constraints() const
    {
        order_constraints result;
        result.classes = classes;
        result.root = root;
        return result;
    }

    std::vector<vertex_id> classes;
    vertex_id root;
};

template <class Score, class Call, class ClassMap, class OutputIterator>
OutputIterator publish_constrained_order(Call& call, ClassMap class_map, OutputIterator out)
{
    const class_intake given(call, class_map);
    return call.publish_order(
        class_order<Score>(call.graph(), given.constraints(), call.events()), out);
}

template <class Call>
std::vector<typename Call::vertex> vertices_with_ids(const Call& call, id_span ids)
{
    std::vector<typename Call::vertex> vertices;
    vertices.reserve(ids.size());
    call.write_vertices(ids, std::back_inserter(vertices));
    return vertices;
}

} // namespace chordal_detail

/// Writes to `out` an elimination order in which lower classes come first, and which within a
/// class is that of approximate minimum degree in the whole graph as filled so far. Classes are
/// any integers. Throws `std::invalid_argument` if the `root_vertex` is not in the highest.
template <class Graph, class ClassMap, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator constrained_minimum_degree_ordering(
    const Graph& g, ClassMap class_map, OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return chordal_detail::publish_constrained_order<chordal_detail::degree_score>(
        call, class_map, out);
}

/// The same by the score of approximate minimum fill.
template <class Graph, class ClassMap, class OutputIterator, class Parameters = no_named_parameters>
OutputIterator constrained_minimum_fill_ordering(
    const Graph& g, ClassMap class_map, OutputIterator out, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return chordal_detail::publish_constrained_order<chordal_detail::fill_score>(
        call, class_map, out);
}

/// Makes any ordering function put lower classes first. It calls `order_function(h, originals,
/// h_out)` once, which must write an elimination order of the `sparse_pattern_graph` `h` to the
/// output iterator `h_out`. `h` has a part for each component of each class, with its later
/// neighbours made a clique, and its vertex `i` is a copy of `originals[i]`. Throws
/// `std::invalid_argument` if the function writes no permutation.
template <class Graph, class ClassMap, class OrderFunction, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator constrained_ordering(const Graph& g, ClassMap class_map,
    OrderFunction order_function, OutputIterator out, const Parameters& params = Parameters())
{
    namespace kernel = chordal_detail;
    kernel::graph_call<Graph, Parameters> call(g, params);
    const kernel::class_intake given(call, class_map);
    kernel::work_meter meter(call.events().meter);
    const kernel::class_components split = kernel::split_by_class(call.graph(), given.constraints(),
        kernel::quotient_order<kernel::fill_score>(
            call.graph(), given.constraints(), call.events().progress_only())
            .order,
        meter);

    const kernel::id_rows& rows = split.graph.rows();
    std::vector<std::size_t> offsets(1, 0);
    offsets.insert(offsets.end(), rows.ends.begin(), rows.ends.end());
    const sparse_pattern_graph<std::size_t, kernel::vertex_id> h(
        rows.size(), offsets.data(), rows.ids.data());
    const auto originals = kernel::vertices_with_ids(call, split.originals);
    std::vector<std::size_t> written;
    order_function(h, originals, std::back_inserter(written));

    const std::vector<kernel::vertex_id> order = kernel::join_by_class(split,
        kernel::import_permutation(written, kernel::to_id(rows.size()), "vertices", "graph",
            [&rows](std::size_t v) { return v < rows.size() ? kernel::to_id(v) : kernel::none; }));
    call.events().take_up(order);
    return call.publish_order(order, out);
}

/// Writes to `out` the cheapest order with lower classes first that the search of
/// `best_triangulation` finds within `limits`. Unless it is cut short, it is never worse than
/// `constrained_minimum_degree_ordering` or `constrained_minimum_fill_ordering`.
template <class Graph, class ClassMap, class Objective, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator constrained_best_ordering(const Graph& g, ClassMap class_map,
    const Objective& objective, OutputIterator out, const triangulation_limits& limits,
    const Parameters& params = Parameters())
{
    namespace kernel = chordal_detail;
    kernel::stop_signal stop(limits.seconds());
    kernel::graph_call<Graph, Parameters> call(g, params);
    kernel::connect_should_stop(stop, call.events(), call.visitor());
    const kernel::class_intake given(call, class_map);
    const auto measure = kernel::import_objective(objective, call.vertices());
    const auto measure_for = [&](kernel::id_span ids)
    {
        return std::make_unique<std::decay_t<decltype(measure)>>(
            kernel::import_objective(objective, kernel::vertices_with_ids(call, ids)));
    };
    const std::vector<kernel::vertex_id> order = kernel::constrained_search(call.graph(),
        given.constraints(), kernel::task_for<Objective>(measure, limits, call, g), measure_for,
        stop, call.events().progress_only());
    call.events().take_up(order);
    return call.publish_order(order, out);
}

/// The same, with the default limits.
template <class Graph, class ClassMap, class Objective, class OutputIterator,
    class Parameters = no_named_parameters, chordal_detail::if_parameters<Parameters> = 0>
OutputIterator constrained_best_ordering(const Graph& g, ClassMap class_map,
    const Objective& objective, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::constrained_best_ordering(
        g, class_map, objective, out, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_CONSTRAINED_ORDERING_HPP
