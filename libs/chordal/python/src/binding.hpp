// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What the parts of the extension module share. It works on vertex numbers alone: the Python
// package keeps the caller's labels.

#ifndef BOOST_GRAPH_CHORDAL_PYTHON_BINDING_HPP
#define BOOST_GRAPH_CHORDAL_PYTHON_BINDING_HPP

#include "../../front/pattern.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace chordal_python
{

namespace nb = nanobind;
using chordal_front::pattern;
using chordal_front::vertex;

template <class Number>
using array_of = nb::ndarray<const Number, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using number_array = array_of<std::int64_t>;
using vertex_list = std::vector<vertex>;
using vertex_sets = std::vector<vertex_list>;
using pair_list = std::vector<std::pair<vertex, vertex>>;

template <class Number>
std::vector<Number> to_vector(const number_array& numbers)
{
    return {numbers.data(), numbers.data() + numbers.size()};
}

/// A NumPy array that takes over `numbers`. They are shown as signed, so "none" is -1.
template <class Number>
nb::object to_array(std::vector<Number> numbers)
{
    using shown = std::make_signed_t<Number>;
    // NumPy makes its own storage for a null pointer.
    numbers.reserve(1);
    auto kept = std::make_unique<std::vector<Number>>(std::move(numbers));
    const nb::capsule owner(
        kept.get(), [](void* held) noexcept { delete static_cast<std::vector<Number>*>(held); });
    std::vector<Number>& owned = *kept.release();
    return nb::ndarray<nb::numpy, shown, nb::ndim<1>>(owned.data(), {owned.size()}, owner).cast();
}

/// The square pattern with an entry for each of `edges`, whose ends are below `n`.
template <class Edges>
pattern pattern_of_edges(std::size_t n, const Edges& edges)
{
    chordal_front::checked_count(static_cast<std::int64_t>(n), "vertices");
    std::vector<std::size_t> offsets(n + 1, 0);
    for (const auto& edge : edges)
        ++offsets[edge.first];
    for (std::size_t v = 0; v < n; ++v)
        offsets[v + 1] += offsets[v];
    std::vector<std::uint32_t> indices(offsets[n]);
    for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge)
        indices[--offsets[edge->first]] = static_cast<std::uint32_t>(edge->second);
    return {n, std::move(offsets), std::move(indices)};
}

void bind_patterns(nb::module_& m);
void bind_orders(nb::module_& m);
void bind_chordal_graphs(nb::module_& m);
void bind_triangulations(nb::module_& m);
void bind_trees(nb::module_& m);
void bind_derived_graphs(nb::module_& m);
void bind_contraction(nb::module_& m);
void bind_readers(nb::module_& m);

} // namespace chordal_python

#endif // BOOST_GRAPH_CHORDAL_PYTHON_BINDING_HPP
