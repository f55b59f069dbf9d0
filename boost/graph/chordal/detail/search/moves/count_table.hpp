// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_COUNT_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_COUNT_TABLE_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// A count for each vertex: a plain array if many are not zero, and else a hash table. Unlike a
/// `number_map`, it gives back the room of counts that return to zero.
class count_table
{
public:
    /// Must come before any other call. About `used` of the counts will not be zero.
    void start(std::size_t used, std::size_t vertex_count)
    {
        constexpr std::size_t most_places_per_count = 24;
        if (vertex_count <= most_places_per_count * used)
            m_all.resize(vertex_count);
        else
            rehash(used);
    }

    std::uint32_t count(vertex_id v) const
    {
        return m_all.empty() ? m_entries[place_of(v)].count : m_all[v];
    }

    /// The reference is valid until the next call.
    std::uint32_t& operator[](vertex_id v)
    {
        if (!m_all.empty())
            return m_all[v];
        if (2 * m_used > m_mask)
        {
            std::size_t used = 0;
            for_each([&used](vertex_id) { ++used; });
            rehash(used);
        }
        entry& found = m_entries[place_of(v)];
        m_used += found.vertex == none ? 1 : 0;
        found.vertex = v;
        return found.count;
    }

    /// Calls `use(v)` for each vertex whose count is not zero.
    template <class Use>
    void for_each(Use use) const
    {
        for (vertex_id v = 0; v < m_all.size(); ++v)
            if (m_all[v] != 0)
                use(v);
        for (const entry& listed : m_entries)
            if (listed.count != 0)
                use(listed.vertex);
    }

private:
    struct entry
    {
        vertex_id vertex;
        std::uint32_t count;
    };

    /// By linear probing: the entry of `v`, or the free one where it belongs.
    std::uint32_t place_of(vertex_id v) const
    {
        auto place =
            static_cast<std::uint32_t>(v * std::uint64_t{0x9e3779b97f4a7c15U} >> 32) & m_mask;
        // One branch for both ends of the search, since which of them comes cannot be predicted.
        while ((std::min)(m_entries[place].vertex ^ v, m_entries[place].vertex ^ none) != 0)
            place = (place + 1) & m_mask;
        return place;
    }

    void rehash(std::size_t used)
    {
        std::size_t size = 8;
        while (size < 3 * used + 3)
            size *= 2;
        record_vector<entry> old(size, {none, 0});
        old.swap(m_entries);
        m_mask = to_id(size - 1);
        m_used = 0;
        for (const entry& kept : old)
        {
            if (kept.count == 0)
                continue;
            m_entries[place_of(kept.vertex)] = kept;
            ++m_used;
        }
    }

    /// One of the two is empty.
    record_vector<std::uint32_t> m_all;
    record_vector<entry> m_entries;
    std::uint32_t m_mask = 0;
    /// The entries that name a vertex, though its count may be zero.
    std::uint32_t m_used = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_COUNT_TABLE_HPP
