// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_IDS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_IDS_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

// In newer standard libraries <numeric> calls members named min and max, which a user may have made
// macros. Every algorithm's header comes through here before it includes <numeric> itself.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max
#include <numeric>
#pragma pop_macro("max")
#pragma pop_macro("min")

namespace boost
{
namespace chordal_detail
{

using vertex_id = std::uint32_t;
using bag_id = std::uint32_t;

/// Stands for no vertex and no bag.
constexpr std::uint32_t none = 0xffffffffU;

/// The most vertices or bags. Half the range, so that two counts add without overflow.
constexpr std::size_t max_id_count = 0x7fffffffU;

/// Narrows a count or position that is known to be within the id range, or takes the id from the
/// low half of a packed key.
inline std::uint32_t to_id(std::size_t value)
{
    return static_cast<std::uint32_t>(value);
}

/// The unordered pairs among `count` things.
inline std::uint64_t pair_count(std::uint64_t count)
{
    return count * (count - 1) / 2;
}

template <class = void>
[[noreturn]] BOOST_NOINLINE void refuse_id_count(std::uintmax_t count, const char* things)
{
    BOOST_THROW_EXCEPTION(std::length_error("There are " + std::to_string(count) + " " + things
        + ", and the limit is " + std::to_string(max_id_count) + "."));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(refuse_id_count<>);

/// Throws `std::length_error` if there are too many `things` to give each an id.
inline void require_id_range(std::uintmax_t count, const char* things)
{
    if (count > max_id_count)
        refuse_id_count(count, things);
}

/// A view of consecutive ids.
class id_span
{
public:
    id_span() = default;
    id_span(const std::uint32_t* first, const std::uint32_t* last)
        : m_first(first), m_last(last) { }
    // NOLINTNEXTLINE(google-explicit-constructor): a vector is a span wherever one is asked for.
    id_span(const std::vector<std::uint32_t>& ids)
        : id_span(ids.data(), ids.data() + ids.size()) { }

    const std::uint32_t* begin() const { return m_first; }
    const std::uint32_t* end() const { return m_last; }
    std::size_t size() const { return static_cast<std::size_t>(m_last - m_first); }
    bool empty() const { return m_first == m_last; }
    std::uint32_t operator[](std::size_t i) const
    {
        BOOST_ASSERT(m_first + i < m_last);
        return m_first[i];
    }
    std::uint32_t front() const { return (*this)[0]; }
    std::uint32_t back() const { return (*this)[size() - 1]; }

    id_span first(std::size_t count) const
    {
        BOOST_ASSERT(count <= size());
        return {m_first, m_first + count};
    }
    /// All but the first `count`.
    id_span after(std::size_t count) const
    {
        BOOST_ASSERT(count <= size());
        return {m_first + count, m_last};
    }

private:
    const std::uint32_t* m_first = nullptr;
    const std::uint32_t* m_last = nullptr;
};

/// 0, 1, ..., count - 1.
inline std::vector<std::uint32_t> all_ids(std::size_t count)
{
    std::vector<std::uint32_t> ids(count);
    std::iota(ids.data(), ids.data() + count, std::uint32_t{0});
    return ids;
}

/// The position of each id in a permutation.
inline std::vector<std::uint32_t> ranks_of(id_span order)
{
    std::vector<std::uint32_t> rank(order.size());
    for (std::size_t position = 0; position < order.size(); ++position)
    {
        BOOST_ASSERT(order[position] < rank.size());
        rank[order[position]] = to_id(position);
    }
    return rank;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_IDS_HPP
