// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_NICE_DECOMPOSITION_HPP
#define BOOST_GRAPH_CHORDAL_NICE_DECOMPOSITION_HPP

#include <boost/graph/chordal/detail/bgl/tree_call.hpp>
#include <boost/graph/chordal/detail/forest/nice_forest.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost
{

/// What a bag of a nice tree decomposition does.
enum class bag_kind
{
    /// It is empty, and has no child.
    leaf,
    /// It is its one child and one more vertex.
    introduce,
    /// It is its one child less one vertex.
    forget,
    /// It has two children, both equal to it.
    join
};

/// One tree of the same width as `t` in which each bag has a `bag_kind`, and the root is empty.
/// Children have lesser numbers than their parents. All bags list their vertices in one common
/// order, in which a vertex that is forgotten is first. Takes time linear in `t` and the result,
/// but for sorting.
template <class Vertex, class Parameters = no_named_parameters>
tree_decomposition<Vertex> nice_tree_decomposition(
    const tree_decomposition<Vertex>& t, const Parameters& params = Parameters())
{
    using access = chordal_detail::tree_access;
    chordal_detail::tree_call<Parameters> call(params);
    return call.publish_tree(
        chordal_detail::nice_forest(access::forest(t), access::shape(t), call.events()),
        access::vertices(t), t);
}

/// The kind of bag `b`, in constant time. `t` may come from anywhere. Throws `std::out_of_range`
/// if there is no such bag, and `std::invalid_argument` if it is of no kind.
template <class Vertex>
bag_kind nice_bag_kind(const tree_decomposition<Vertex>& t, std::size_t b)
{
    const std::size_t size = t.bag(b).size();
    const auto children = t.children(b);
    const auto child_is = [&](std::size_t i, std::size_t own, std::size_t shared)
    {
        const std::size_t child = children.begin()[i];
        return t.residual(child).size() == own && t.separator(child).size() == shared;
    };
    if (children.empty() && size == 0)
        return bag_kind::leaf;
    if (children.size() == 1 && child_is(0, 0, size - 1))
        return bag_kind::introduce;
    if (children.size() == 1 && child_is(0, 1, size))
        return bag_kind::forget;
    if (children.size() == 2 && child_is(0, 0, size) && child_is(1, 0, size))
        return bag_kind::join;
    BOOST_THROW_EXCEPTION(std::invalid_argument("Bag " + std::to_string(b)
        + " is no leaf, introduce, forget or join bag. nice_tree_decomposition makes a tree "
          "nice."));
}

/// The vertex that bag `b` introduces or forgets, in time linear in the bag. Throws as
/// `nice_bag_kind` does, and `std::invalid_argument` for a leaf or a join.
template <class Vertex>
Vertex nice_bag_vertex(const tree_decomposition<Vertex>& t, std::size_t b)
{
    const bag_kind kind = nice_bag_kind(t, b);
    if (kind == bag_kind::leaf || kind == bag_kind::join)
        BOOST_THROW_EXCEPTION(std::invalid_argument("Bag " + std::to_string(b) + " is a "
            + (kind == bag_kind::leaf ? "leaf" : "join")
            + ", which introduces and forgets nothing."));
    // The vertices that are in both bags cancel.
    const chordal_detail::bag_forest& forest = chordal_detail::tree_access::forest(t);
    chordal_detail::vertex_id odd_one = 0;
    for (const chordal_detail::bag_id either : {chordal_detail::to_id(b), t.children(b).front()})
        for (const chordal_detail::vertex_id v : forest.bag(either))
            odd_one ^= v;
    return chordal_detail::tree_access::vertices(t)[odd_one];
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_NICE_DECOMPOSITION_HPP
