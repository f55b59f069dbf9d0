// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_SPARSE_PATTERN_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_SPARSE_PATTERN_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace chordal_detail
{

/// One stored entry of a pattern, as an arc. `position` is its place among the indices.
struct pattern_entry
{
    std::size_t from = 0;
    std::size_t to = 0;
    std::size_t position = 0;

    friend bool operator==(const pattern_entry& a, const pattern_entry& b)
    {
        return a.position == b.position;
    }
    friend bool operator!=(const pattern_entry& a, const pattern_entry& b)
    {
        return a.position != b.position;
    }
    friend bool operator<(const pattern_entry& a, const pattern_entry& b)
    {
        return a.position < b.position;
    }
    friend std::size_t hash_value(const pattern_entry& e) { return e.position; }
};

struct entry_position_map : put_get_helper<std::size_t, entry_position_map>
{
    using key_type = pattern_entry;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = readable_property_map_tag;

    std::size_t operator[](const pattern_entry& e) const { return e.position; }
};

template <class Index>
struct nth_index
{
    const Index* indices = nullptr;

    std::size_t operator()(std::size_t position) const
    {
        return static_cast<std::size_t>(indices[position]);
    }
};

/// Gives the entries of the column, or row, `from`.
template <class Index>
struct nth_entry
{
    nth_index<Index> index;
    std::size_t from = 0;

    pattern_entry operator()(std::size_t position) const
    {
        return {from, index(position), position};
    }
};

/// Walks all entries. Unless it is at the end, `m_position` lies in the column `m_nth.from`.
template <class Offset, class Index>
class entry_iterator : public iterator_facade<entry_iterator<Offset, Index>, pattern_entry,
                           forward_traversal_tag, pattern_entry>
{
public:
    entry_iterator() = default;
    entry_iterator(
        const Offset* offsets, const Index* indices, std::size_t position, std::size_t end)
        : m_offsets(offsets), m_nth{{indices}, 0}, m_position(position), m_end(end)
    {
        find_column();
    }

private:
    friend class boost::iterator_core_access;

    pattern_entry dereference() const { return m_nth(m_position); }
    bool equal(const entry_iterator& other) const { return m_position == other.m_position; }
    void increment()
    {
        ++m_position;
        find_column();
    }

    void find_column()
    {
        while (
            m_position < m_end && static_cast<std::size_t>(m_offsets[m_nth.from + 1]) <= m_position)
            ++m_nth.from;
    }

    const Offset* m_offsets = nullptr;
    nth_entry<Index> m_nth;
    std::size_t m_position = 0;
    std::size_t m_end = 0;
};

template <class Integer>
constexpr bool is_counting_type()
{
    return std::is_integral<Integer>::value && !std::is_same<Integer, bool>::value;
}

/// Written so that it draws no warning for an unsigned type.
template <class Integer>
bool is_negative(Integer value)
{
    return std::is_signed<Integer>::value && static_cast<std::intmax_t>(value) < 0;
}

template <class = void>
[[noreturn]] void refuse_pattern(const std::string& cause)
{
    BOOST_THROW_EXCEPTION(std::invalid_argument("The sparse pattern is malformed: " + cause + "."));
}

template <class Integer>
std::string array_element(const char* name, const Integer* array, std::size_t position)
{
    return name + ("[" + std::to_string(position) + "] is ") + std::to_string(array[position]);
}

/// Throws `std::invalid_argument` unless the arrays hold a pattern of `n` columns. No index is read
/// before all the offsets are known to be in order.
template <class Offset, class Index>
void require_pattern(std::size_t rows, std::size_t n, const Offset* offsets, const Index* indices)
{
    if (n == 0 && offsets == nullptr)
        return;
    if (offsets == nullptr)
        refuse_pattern("the pointer to the offsets is null");
    if (offsets[0] != 0)
        refuse_pattern(
            array_element("offsets", offsets, 0) + ", but offsets and indices count from 0");
    for (std::size_t v = 0; v < n; ++v)
        if (offsets[v + 1] < offsets[v])
            refuse_pattern(array_element("offsets", offsets, v) + " and "
                + array_element("offsets", offsets, v + 1) + ", but offsets cannot decrease");

    const auto entry_count = static_cast<std::size_t>(offsets[n]);
    if (entry_count > 0 && indices == nullptr)
        refuse_pattern("the pointer to the indices is null");
    for (std::size_t position = 0; position < entry_count; ++position)
        if (is_negative(indices[position])
            || static_cast<std::uintmax_t>(indices[position]) >= rows)
            refuse_pattern(array_element("indices", indices, position) + ", but the indices of a "
                + std::to_string(rows) + " by " + std::to_string(n)
                + (rows == 0 ? " matrix have no row to name"
                             : " matrix are from 0 to " + std::to_string(rows - 1)));
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_SPARSE_PATTERN_HPP
