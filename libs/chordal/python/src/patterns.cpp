// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// From Python's graphs and arrays to a pattern.

#include "binding.hpp"

#include <numeric>
#include <stdexcept>
#include <string>

namespace chordal_python
{
namespace
{

/// Numbers the nodes in order of first appearance.
struct node_numbering
{
    vertex number_of(nb::handle node)
    {
        if (PyObject* const found = PyDict_GetItemWithError(numbers.ptr(), node.ptr()))
            return PyLong_AsSize_t(found);
        if (PyErr_Occurred() != nullptr)
            throw nb::python_error();
        numbers[node] = nodes.size();
        nodes.append(node);
        return nodes.size() - 1;
    }

    nb::tuple with_edges(const pair_list& edges) const
    {
        return nb::make_tuple(pattern_of_edges(nodes.size(), edges), nodes);
    }

    nb::list nodes;
    nb::dict numbers;
};

/// `neighbors` maps each node to a collection of nodes.
nb::tuple from_adjacency(nb::handle neighbors)
{
    node_numbering numbering;
    for (const nb::handle node : neighbors)
        numbering.number_of(node);
    pair_list edges;
    for (const nb::handle item : neighbors.attr("items")())
    {
        const vertex v = numbering.number_of(item[0]);
        const nb::object around = item[1];
        if (nb::isinstance<nb::str>(around))
            throw nb::type_error("The neighbours of a node must be a collection, not a string.");
        for (const nb::handle other : around)
            edges.emplace_back(v, numbering.number_of(other));
    }
    return numbering.with_edges(edges);
}

/// A dict may follow the two ends, as it does in NetworkX's edge lists.
nb::tuple from_pairs(nb::handle pairs)
{
    node_numbering numbering;
    pair_list edges;
    for (const nb::handle item : pairs)
    {
        const bool is_text = nb::isinstance<nb::str>(item) || nb::isinstance<nb::bytes>(item);
        const nb::tuple ends =
            is_text || !nb::isinstance<nb::iterable>(item) ? nb::tuple() : nb::tuple(item);
        if (ends.size() != 2 && (ends.size() != 3 || !nb::isinstance<nb::dict>(ends[2])))
            nb::raise_type_error(
                "Edge %zu is no pair of nodes: %.200s", edges.size(), nb::repr(item).c_str());
        const vertex u = numbering.number_of(ends[0]);
        edges.emplace_back(u, numbering.number_of(ends[1]));
    }
    return numbering.with_edges(edges);
}

template <class Index>
pattern from_arrays(std::int64_t rows, std::int64_t columns, const number_array& offsets,
    const array_of<Index>& indices)
{
    if (offsets.size() != chordal_front::checked_count(columns, "columns") + 1)
        throw std::invalid_argument("The matrix is malformed: indptr has "
            + std::to_string(offsets.size()) + " entries, where its shape needs "
            + std::to_string(columns + 1) + ".");
    if (offsets.data()[columns] > static_cast<std::int64_t>(indices.size()))
        throw std::invalid_argument("The matrix is malformed: indptr reaches past the indices.");
    return {rows, columns, offsets.data(), indices.data(), 0};
}

pattern transposed(const pattern& a)
{
    std::vector<std::size_t> offsets(a.rows() + 1, 0);
    for (std::size_t at = 0; at < a.entries(); ++at)
        ++offsets.at(a.indices()[at]);
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    std::vector<std::uint32_t> indices(a.entries());
    for (std::size_t column = a.columns(); column-- > 0;)
        for (std::size_t at = a.offsets()[column + 1]; at-- > a.offsets()[column];)
            indices[--offsets[a.indices()[at]]] = static_cast<std::uint32_t>(column);
    return {a.columns(), std::move(offsets), std::move(indices)};
}

} // namespace

void bind_patterns(nb::module_& m)
{
    nb::class_<pattern>(m, "Pattern")
        .def("transposed", transposed)
        .def("arrays",
            [](const pattern& a)
            {
                return nb::make_tuple(
                    to_array<std::size_t>({a.offsets(), a.offsets() + a.columns() + 1}),
                    to_array<std::uint32_t>({a.indices(), a.indices() + a.entries()}));
            });
    m.def("from_adjacency", from_adjacency);
    m.def("from_pairs", from_pairs);
    // The pattern borrows these indices.
    m.def("from_arrays", from_arrays<std::int32_t>, nb::arg(), nb::arg(), nb::arg(),
        nb::arg().noconvert(), nb::keep_alive<0, 4>());
    m.def("from_arrays", from_arrays<std::int64_t>);
}

} // namespace chordal_python
