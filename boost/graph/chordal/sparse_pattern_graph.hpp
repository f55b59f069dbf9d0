// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_SPARSE_PATTERN_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_SPARSE_PATTERN_GRAPH_HPP

#include <boost/graph/chordal/detail/bgl/nth_iterator.hpp>
#include <boost/graph/chordal/detail/bgl/sparse_pattern.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace boost
{

/// The pattern of a square CSC or CSR matrix as a directed BGL graph, with an arc from `v` to each
/// of `indices[offsets[v]]` up to but without `indices[offsets[v + 1]]`. It copies nothing, so the
/// arrays must outlive it and its iterators, and stay as they are.
template <class Offset, class Index>
class sparse_pattern_graph
{
    static_assert(
        chordal_detail::is_counting_type<Offset>() && chordal_detail::is_counting_type<Index>(),
        "The offsets and the indices of a sparse pattern must be arrays of integers.");

public:
    struct traversal_category : incidence_graph_tag,
                                adjacency_graph_tag,
                                vertex_list_graph_tag,
                                edge_list_graph_tag
    {
    };
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;

    using vertex_descriptor = std::size_t;
    using edge_descriptor = chordal_detail::pattern_entry;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    using vertex_iterator = counting_iterator<std::size_t>;
    using edge_iterator = chordal_detail::entry_iterator<Offset, Index>;
    using out_edge_iterator = chordal_detail::nth_iterator<chordal_detail::nth_entry<Index>>;
    using adjacency_iterator = chordal_detail::nth_iterator<chordal_detail::nth_index<Index>>;

    static vertex_descriptor null_vertex() { return static_cast<std::size_t>(-1); }

    /// A graph with no vertices.
    sparse_pattern_graph() = default;

    /// See `make_sparse_pattern_graph`.
    sparse_pattern_graph(std::size_t n, const Offset* offsets, const Index* indices)
        : m_size(n), m_offsets(offsets), m_indices(indices)
    {
        chordal_detail::require_id_range(n, "vertices");
        chordal_detail::require_pattern(n, n, offsets, indices);
    }

    std::size_t size() const { return m_size; }
    const Offset* offsets() const { return m_offsets; }
    const Index* indices() const { return m_indices; }

private:
    std::size_t m_size = 0;
    const Offset* m_offsets = nullptr;
    const Index* m_indices = nullptr;
};

/// A view of the pattern of an `n` by `n` matrix: `n + 1` offsets into the indices, all from 0. It
/// may hold one triangle or both, the diagonal, and unsorted or repeated indices. Reads the arrays
/// once, and throws `std::invalid_argument` if they hold no such pattern.
template <class Size, class Offset, class Index>
sparse_pattern_graph<Offset, Index> make_sparse_pattern_graph(
    Size n, const Offset* offsets, const Index* indices)
{
    static_assert(chordal_detail::is_counting_type<Size>(),
        "The size of a sparse pattern must be an integer.");
    if (chordal_detail::is_negative(n))
        chordal_detail::refuse_pattern("its size is " + std::to_string(n));
    chordal_detail::require_id_range(static_cast<std::uintmax_t>(n), "vertices");
    return {static_cast<std::size_t>(n), offsets, indices};
}

template <class Offset, class Index>
std::size_t num_vertices(const sparse_pattern_graph<Offset, Index>& g)
{
    return g.size();
}

/// The number of stored entries.
template <class Offset, class Index>
std::size_t num_edges(const sparse_pattern_graph<Offset, Index>& g)
{
    return g.size() == 0 ? 0 : static_cast<std::size_t>(g.offsets()[g.size()]);
}

template <class Offset, class Index>
std::size_t vertex(std::size_t v, const sparse_pattern_graph<Offset, Index>& /*g*/)
{
    return v;
}

template <class Offset, class Index>
std::size_t source(
    const chordal_detail::pattern_entry& e, const sparse_pattern_graph<Offset, Index>& /*g*/)
{
    return e.from;
}

template <class Offset, class Index>
std::size_t target(
    const chordal_detail::pattern_entry& e, const sparse_pattern_graph<Offset, Index>& /*g*/)
{
    return e.to;
}

template <class Offset, class Index>
std::size_t out_degree(std::size_t v, const sparse_pattern_graph<Offset, Index>& g)
{
    return static_cast<std::size_t>(g.offsets()[v + 1] - g.offsets()[v]);
}

template <class Offset, class Index>
auto vertices(const sparse_pattern_graph<Offset, Index>& g)
{
    return std::make_pair(
        counting_iterator<std::size_t>(0), counting_iterator<std::size_t>(g.size()));
}

template <class Offset, class Index>
auto edges(const sparse_pattern_graph<Offset, Index>& g)
{
    using iterator = chordal_detail::entry_iterator<Offset, Index>;
    const std::size_t end = num_edges(g);
    return std::make_pair(
        iterator(g.offsets(), g.indices(), 0, end), iterator(g.offsets(), g.indices(), end, end));
}

template <class Offset, class Index>
auto out_edges(std::size_t v, const sparse_pattern_graph<Offset, Index>& g)
{
    return chordal_detail::nth_range(static_cast<std::size_t>(g.offsets()[v]),
        static_cast<std::size_t>(g.offsets()[v + 1]),
        chordal_detail::nth_entry<Index>{{g.indices()}, v});
}

template <class Offset, class Index>
auto adjacent_vertices(std::size_t v, const sparse_pattern_graph<Offset, Index>& g)
{
    return chordal_detail::nth_range(static_cast<std::size_t>(g.offsets()[v]),
        static_cast<std::size_t>(g.offsets()[v + 1]),
        chordal_detail::nth_index<Index>{g.indices()});
}

template <class Offset, class Index>
struct property_map<sparse_pattern_graph<Offset, Index>, vertex_index_t>
{
    using type = typed_identity_property_map<std::size_t>;
    using const_type = type;
};

/// An edge's index is its place among the indices, and so among the matrix's values.
template <class Offset, class Index>
struct property_map<sparse_pattern_graph<Offset, Index>, edge_index_t>
{
    using type = chordal_detail::entry_position_map;
    using const_type = type;
};

template <class Offset, class Index, class Tag>
struct property_map<const sparse_pattern_graph<Offset, Index>, Tag>
    : property_map<sparse_pattern_graph<Offset, Index>, Tag>
{
};

template <class Offset, class Index>
typed_identity_property_map<std::size_t> get(
    vertex_index_t /*tag*/, const sparse_pattern_graph<Offset, Index>& /*g*/)
{
    return {};
}

template <class Offset, class Index>
chordal_detail::entry_position_map get(
    edge_index_t /*tag*/, const sparse_pattern_graph<Offset, Index>& /*g*/)
{
    return {};
}

template <class Tag, class Offset, class Index, class Key>
auto get(Tag tag, const sparse_pattern_graph<Offset, Index>& g, const Key& key)
    -> std::decay_t<decltype(get(tag, g)[key])>
{
    return get(tag, g)[key];
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_SPARSE_PATTERN_GRAPH_HPP
