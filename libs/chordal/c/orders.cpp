// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The C functions that fill the caller's arrays.

#include "../front/flat_tree.hpp"
#include "call.hpp"

#include <algorithm>
#include <iterator>

namespace chordal_c
{
namespace
{

/// `find(call, pattern, out)` writes the order.
template <class Index, class Find>
int write_order(Index rows, Index columns, const Index* offsets, const Index* indices,
    const bgc_options* options, Index* order, Find find)
{
    return on_pattern(rows, columns, offsets, indices, options,
        [&](call& current, const pattern& a)
        {
            require_pointer(order, a.columns(), "order");
            std::vector<vertex> found(a.columns());
            find(current, a, found.data());
            current.write_numbers(found, order);
        });
}

template <class Index>
std::vector<std::int64_t> read_classes(const Index* classes, std::size_t n)
{
    return classes == nullptr ? std::vector<std::int64_t>(n, 0)
                              : std::vector<std::int64_t>(classes, classes + n);
}

template <class Index>
int constrained_order(Index n, const Index* offsets, const Index* indices, const Index* weights,
    const Index* classes, const bgc_options* options, Index* order)
{
    return write_order(n, n, offsets, indices, options, order,
        [&](call& current, const pattern& a, vertex* out)
        {
            const auto sizes = current.read_weights(weights, a.columns());
            if (classes == nullptr)
                chordal_front::write_order(
                    a.graph(), current.method(), sizes, out, current.limits(), current.params());
            else
                chordal_front::write_constrained_order(a.graph(), current.method(), sizes,
                    read_classes(classes, a.columns()).data(), out, current.limits(),
                    current.params());
        });
}

template <class Index>
int best_order(Index n, const Index* offsets, const Index* indices, int objective,
    const Index* state_counts, const Index* classes, const bgc_options* options, Index* order)
{
    return write_order(n, n, offsets, indices, options, order,
        [&](call& current, const pattern& a, vertex* out)
        {
            const std::vector<std::int64_t> class_of = read_classes(classes, a.columns());
            chordal_front::with_objective(objective_of(objective),
                current.read_weights(state_counts, a.columns()), a.columns(),
                [&](const auto& cost)
                {
                    return boost::constrained_best_ordering(
                        a.graph(), class_of.data(), cost, out, current.limits(), current.params());
                });
        });
}

template <class Index>
int column_order(Index rows, Index columns, const Index* offsets, const Index* indices,
    const bgc_options* options, Index* order)
{
    return write_order(rows, columns, offsets, indices, options, order,
        [](call& current, const pattern& a, vertex* out)
        {
            boost::column_ordering(a.rows(), a.columns(), a.offsets(), a.indices(), out,
                current.limits(), current.params());
        });
}

template <class Index>
int vertex_separator(Index n, const Index* offsets, const Index* indices, const Index* weights,
    const bgc_options* options, Index* sides, Index* size)
{
    return on_pattern(n, n, offsets, indices, options,
        [&](call& current, const pattern& a)
        {
            require_pointer(sides, a.columns(), "sides");
            std::vector<unsigned char> found(a.columns());
            const std::uint64_t weight = chordal_front::write_separator(a.graph(),
                current.read_weights(weights, a.columns()), found.data(), current.limits(),
                current.params());
            if (size != nullptr)
                *size = chordal_front::narrowed<Index>(weight, "The separator's weight");
            std::copy(found.begin(), found.end(), sides);
        });
}

template <class Index>
struct analysis_outputs
{
    Index* parents;
    Index* column_counts;
    Index* supernode_starts;
    bgc_factor_size* size;

    void write(const call& current, const boost::elimination_analysis& found) const
    {
        current.write_numbers(found.parent, parents);
        current.write_numbers(found.supernode_start, supernode_starts);
        if (column_counts != nullptr)
            std::transform(found.column_count.begin(), found.column_count.end(), column_counts,
                [](std::size_t count) { return static_cast<Index>(count); });
        if (size != nullptr)
            *size = {found.nonzeros, found.operations, found.height};
    }
};

template <class Index>
int analyze(Index n, const Index* offsets, const Index* indices, const Index* order,
    const bgc_options* options, analysis_outputs<Index> outputs)
{
    return on_pattern(n, n, offsets, indices, options,
        [&](call& current, const pattern& a)
        {
            outputs.write(current,
                boost::analyze_elimination(
                    a.graph(), current.read_order(order, a.columns()), current.params()));
        });
}

template <class Index>
int analyze_columns(Index rows, Index columns, const Index* offsets, const Index* indices,
    const Index* order, const bgc_options* options, analysis_outputs<Index> outputs)
{
    return on_pattern(rows, columns, offsets, indices, options,
        [&](call& current, const pattern& a)
        {
            outputs.write(current,
                boost::analyze_column_elimination(a.rows(), a.columns(), a.offsets(), a.indices(),
                    current.read_order(order, a.columns())));
        });
}

template <class Index>
int is_chordal(Index n, const Index* offsets, const Index* indices, const bgc_options* options,
    int* chordal, Index* cycle, Index* length)
{
    return on_pattern(n, n, offsets, indices, options,
        [&](call& current, const pattern& a)
        {
            require_pointer(chordal, 1, "chordal");
            if (cycle == nullptr && length == nullptr)
            {
                *chordal = boost::is_chordal(a.graph(), current.params()) ? 1 : 0;
                return;
            }
            std::vector<vertex> found;
            boost::find_chordless_cycle(a.graph(), std::back_inserter(found), current.params());
            *chordal = found.empty() ? 1 : 0;
            current.write_numbers(found, cycle);
            if (length != nullptr)
                *length = static_cast<Index>(found.size());
        });
}

} // namespace
} // namespace chordal_c

#define BGC_DEFINE_ORDERS(bits, Index)                                                             \
    int bgc_order_i##bits(Index n, const Index* offsets, const Index* indices,                     \
        const bgc_options* options, Index* order)                                                  \
    {                                                                                              \
        return chordal_c::constrained_order<Index>(                                                \
            n, offsets, indices, nullptr, nullptr, options, order);                                \
    }                                                                                              \
    int bgc_constrained_order_i##bits(Index n, const Index* offsets, const Index* indices,         \
        const Index* weights, const Index* classes, const bgc_options* options, Index* order)      \
    {                                                                                              \
        return chordal_c::constrained_order(                                                       \
            n, offsets, indices, weights, classes, options, order);                                \
    }                                                                                              \
    int bgc_best_order_i##bits(Index n, const Index* offsets, const Index* indices, int objective, \
        const Index* state_counts, const Index* classes, const bgc_options* options, Index* order) \
    {                                                                                              \
        return chordal_c::best_order(                                                              \
            n, offsets, indices, objective, state_counts, classes, options, order);                \
    }                                                                                              \
    int bgc_column_order_i##bits(Index rows, Index columns, const Index* offsets,                  \
        const Index* indices, const bgc_options* options, Index* order)                            \
    {                                                                                              \
        return chordal_c::column_order(rows, columns, offsets, indices, options, order);           \
    }                                                                                              \
    int bgc_vertex_separator_i##bits(Index n, const Index* offsets, const Index* indices,          \
        const Index* weights, const bgc_options* options, Index* sides, Index* size)               \
    {                                                                                              \
        return chordal_c::vertex_separator(n, offsets, indices, weights, options, sides, size);    \
    }                                                                                              \
    int bgc_analyze_i##bits(Index n, const Index* offsets, const Index* indices,                   \
        const Index* order, const bgc_options* options, Index* parents, Index* column_counts,      \
        Index* supernode_starts, bgc_factor_size* size)                                            \
    {                                                                                              \
        return chordal_c::analyze(n, offsets, indices, order, options,                             \
            {parents, column_counts, supernode_starts, size});                                     \
    }                                                                                              \
    int bgc_analyze_columns_i##bits(Index rows, Index columns, const Index* offsets,               \
        const Index* indices, const Index* order, const bgc_options* options, Index* parents,      \
        Index* column_counts, Index* supernode_starts, bgc_factor_size* size)                      \
    {                                                                                              \
        return chordal_c::analyze_columns(rows, columns, offsets, indices, order, options,         \
            {parents, column_counts, supernode_starts, size});                                     \
    }                                                                                              \
    int bgc_is_chordal_i##bits(Index n, const Index* offsets, const Index* indices,                \
        const bgc_options* options, int* chordal, Index* cycle, Index* length)                     \
    {                                                                                              \
        return chordal_c::is_chordal(n, offsets, indices, options, chordal, cycle, length);        \
    }

BGC_DEFINE_ORDERS(32, int32_t)
BGC_DEFINE_ORDERS(64, int64_t)
