// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_DEGREE_LISTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_DEGREE_LISTS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

namespace boost
{
namespace chordal_detail
{

/// A bucket for a `value` of at least 1, with 2^`fineness` buckets for each doubling: the exponent
/// of the float, and the first bits of its mantissa.
inline vertex_id logarithmic_bucket(float value, unsigned fineness)
{
    static_assert(std::numeric_limits<float>::is_iec559, "A float must be IEEE 754's.");
    constexpr std::uint32_t bits_of_one = 0x3f800000U;
    constexpr unsigned mantissa_bits = 23;
    std::uint32_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    return (bits - bits_of_one) >> (mantissa_bits - fineness);
}

/// A bucket queue of vertices by degree, or by another small number. Of equal ones, the last
/// inserted leaves first.
class degree_lists
{
public:
    /// Vertices are below `count`. Erasing a vertex that was never inserted does nothing.
    explicit degree_lists(vertex_id count) : m_end(count)
    {
        m_links.reserve(2 * std::size_t{count} + 1);
        m_links.assign(std::size_t{count} + 1, link{m_end, m_end});
    }

    void insert(vertex_id v, vertex_id degree)
    {
        const vertex_id head = head_of(degree);
        if (head >= m_links.size())
            m_links.resize(std::size_t{head} + 1, link{m_end, m_end});
        const vertex_id first = m_links[head].next;
        m_links[v] = {head, first};
        m_links[first].previous = v;
        m_links[head].next = v;
        m_least = (std::min)(m_least, degree);
    }

    void erase(vertex_id v)
    {
        const link around = m_links[v];
        m_links[around.previous].next = around.next;
        m_links[around.next].previous = around.previous;
    }

    /// The queue must not be empty.
    vertex_id pop()
    {
        while (m_links[head_of(m_least)].next == m_end)
            ++m_least;
        const vertex_id v = m_links[head_of(m_least)].next;
        BOOST_ASSERT(v < m_end);
        erase(v);
        return v;
    }

    /// The vertex behind the one just popped, or that one again.
    vertex_id likely_next(vertex_id popped) const
    {
        return m_links[popped].next == m_end ? popped : m_links[popped].next;
    }

    void expect(vertex_id v) const { prefetch(&m_links[v]); }

private:
    struct link
    {
        vertex_id previous;
        vertex_id next;
    };

    vertex_id head_of(vertex_id degree) const { return m_end + 1 + degree; }

    vertex_id m_end;
    /// The vertices, then one end for all lists, then a head for each degree so far. With these
    /// sentinels, linking needs no branch.
    record_vector<link> m_links;
    /// No list of a lesser degree has a member.
    vertex_id m_least = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_DEGREE_LISTS_HPP
