// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FRONT_PATTERN_HPP
#define BOOST_GRAPH_CHORDAL_FRONT_PATTERN_HPP

#include <boost/graph/chordal/sparse_pattern_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace chordal_front
{

/// The one graph type of the C library and the Python package, so that each function is compiled
/// once. It is also the type that `constrained_ordering` passes on.
using pattern_graph = boost::sparse_pattern_graph<std::size_t, std::uint32_t>;
using vertex = pattern_graph::vertex_descriptor;

/// Throws unless `count` can be a number of vertices, rows or columns.
inline std::size_t checked_count(std::int64_t count, const char* what)
{
    constexpr std::int64_t most = std::numeric_limits<std::int32_t>::max();
    if (count < 0 || count > most)
        throw std::invalid_argument(std::string("The number of ") + what + " is "
            + std::to_string(count) + ", but must be from 0 to " + std::to_string(most) + ".");
    return static_cast<std::size_t>(count);
}

/// A compressed sparse pattern from 0, made from arrays of either width that count from any base.
/// It borrows indices that need no change, which must then outlive it.
class pattern
{
public:
    /// `offsets` has `columns + 1` entries. Throws `std::invalid_argument` for a bad entry.
    template <class Offset, class Index>
    pattern(std::int64_t rows, std::int64_t columns, const Offset* offsets, const Index* indices,
        int base)
        : m_rows(checked_count(rows, rows == columns ? "vertices" : "rows")),
          m_offsets(checked_count(columns, "columns") + 1, 0)
    {
        if (offsets == nullptr && columns > 0)
            refuse("the pointer to the offsets is null");
        if (offsets != nullptr)
            take_offsets(offsets, base);
        if (indices == nullptr && entries() > 0)
            refuse("the pointer to the indices is null");
        take_indices(indices, base);
    }

    /// Takes over arrays that count from 0.
    pattern(std::size_t rows, std::vector<std::size_t> offsets, std::vector<std::uint32_t> indices)
        : m_rows(rows), m_offsets(std::move(offsets)), m_own_indices(std::move(indices))
    {
    }

    std::size_t rows() const { return m_rows; }
    std::size_t columns() const { return m_offsets.size() - 1; }
    std::size_t entries() const { return m_offsets.back(); }
    const std::size_t* offsets() const { return m_offsets.data(); }
    const std::uint32_t* indices() const { return m_borrowed ? m_borrowed : m_own_indices.data(); }

    /// Valid while the pattern lives.
    pattern_graph graph() const
    {
        if (rows() != columns())
            throw std::invalid_argument("The matrix is " + std::to_string(rows()) + " by "
                + std::to_string(columns()) + ", and only a square one is a graph.");
        return {columns(), offsets(), indices()};
    }

private:
    [[noreturn]] static void refuse(const std::string& cause)
    {
        throw std::invalid_argument("The sparse pattern is malformed: " + cause + ".");
    }

    /// Places are told as the caller counts them.
    static std::string entry(const char* array, std::size_t place, std::int64_t value, int base)
    {
        return "entry " + std::to_string(place + static_cast<std::size_t>(base)) + " of the "
            + array + " is " + std::to_string(value);
    }

    template <class Offset>
    void take_offsets(const Offset* offsets, int base)
    {
        if (offsets[0] != base)
            refuse("the first offset is " + std::to_string(offsets[0]) + ", but the base is "
                + std::to_string(base));
        for (std::size_t i = 1; i < m_offsets.size(); ++i)
        {
            if (offsets[i] < offsets[i - 1])
                refuse(entry("offsets", i, offsets[i], base) + ", less than the one before it");
            m_offsets[i] = static_cast<std::size_t>(offsets[i] - base);
        }
    }

    template <class Index>
    void take_indices(const Index* indices, int base)
    {
        const Index* const end = indices + entries();
        const auto from_zero = [base](Index index)
        { return static_cast<std::uint64_t>(index) - static_cast<std::uint64_t>(base); };
        const Index* const bad =
            std::find_if(indices, end, [&](Index index) { return from_zero(index) >= m_rows; });
        if (bad != end)
            refuse(entry("indices", static_cast<std::size_t>(bad - indices), *bad, base)
                + ", but they must be from " + std::to_string(base) + " to "
                + std::to_string(static_cast<std::int64_t>(m_rows) + base - 1));
        if (base == 0 && sizeof(Index) == sizeof(std::uint32_t))
        {
            m_borrowed = reinterpret_cast<const std::uint32_t*>(indices);
            return;
        }
        m_own_indices.resize(entries());
        std::transform(indices, end, m_own_indices.begin(),
            [&](Index index) { return static_cast<std::uint32_t>(from_zero(index)); });
    }

    std::size_t m_rows;
    std::vector<std::size_t> m_offsets;
    std::vector<std::uint32_t> m_own_indices;
    const std::uint32_t* m_borrowed = nullptr;
};

} // namespace chordal_front

#endif // BOOST_GRAPH_CHORDAL_FRONT_PATTERN_HPP
