// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_COUNT_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_COUNT_TABLE_HPP

#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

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
            make_room(used);
    }

    std::uint32_t count(vertex_id v) const
    {
        if (!m_all.empty())
            return m_all[v];
        const entry* const found = m_few.find(scrambled(v), [v](entry e) { return e.vertex == v; });
        return found == nullptr ? 0 : found->count;
    }

    /// The reference is valid until the next call.
    std::uint32_t& operator[](vertex_id v)
    {
        if (!m_all.empty())
            return m_all[v];
        if (m_few.size() >= m_room)
        {
            std::size_t used = 0;
            for_each([&used](vertex_id) { ++used; });
            make_room(used);
        }
        return m_few.find_or_add({v, 0}, [v](entry e) { return e.vertex == v; }).count;
    }

    /// Calls `use(v)` for each vertex whose count is not zero.
    template <class Use>
    void for_each(Use use) const
    {
        for (vertex_id v = 0; v < m_all.size(); ++v)
            if (m_all[v] != 0)
                use(v);
        m_few.for_each(
            [&use](entry e)
            {
                if (e.count != 0)
                    use(e.vertex);
            });
    }

private:
    struct entry
    {
        vertex_id vertex = none;
        std::uint32_t count = 0;

        bool is_free() const { return vertex == none; }
        std::size_t hash() const { return scrambled(vertex); }
    };

    void make_room(std::size_t used)
    {
        const hash_table<entry> old = std::exchange(m_few, {});
        m_room = used + used / 2 + 4;
        m_few.reset(m_room);
        old.for_each(
            [this](entry e)
            {
                if (e.count != 0)
                    m_few.add(e);
            });
    }

    /// One of the two is empty.
    record_vector<std::uint32_t> m_all;
    hash_table<entry> m_few;
    std::size_t m_room = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_COUNT_TABLE_HPP
