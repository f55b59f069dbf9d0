// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SET_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SET_TABLE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The bytes that one run's tables may still allocate. After one refusal the run is void.
class memory_allowance
{
public:
    explicit memory_allowance(std::size_t bytes) : m_left(bytes) { }

    bool exhausted() const { return m_exhausted; }

    bool take(std::size_t bytes)
    {
        m_exhausted = m_exhausted || bytes > m_left;
        m_left -= m_exhausted ? 0 : bytes;
        return !m_exhausted;
    }
    void give_back(std::size_t bytes) { m_left += bytes; }

    /// Makes room in `items` for `more`, unless that is refused.
    template <class Item>
    bool reserve(std::vector<Item>& items, std::size_t more)
    {
        const std::size_t old = items.capacity();
        if (items.size() + more <= old)
            return true;
        const std::size_t wanted = (std::max)(2 * old, items.size() + more + 15);
        if (!take(wanted * sizeof(Item)))
            return false;
        items.reserve(wanted);
        give_back(old * sizeof(Item));
        return true;
    }

private:
    std::size_t m_left;
    bool m_exhausted = false;
};

/// Records with distinct sets for their member `key`, numbered from 0. They never move.
template <class Record>
class set_table
{
public:
    using key_type = decltype(Record::key);

    Record& operator[](std::uint32_t id) { return m_chunks[id / chunk_size][id % chunk_size]; }

    /// The record's number, or `none`.
    std::uint32_t find(const key_type& key)
    {
        return m_index.find(key.hash(), [&](std::uint32_t id) { return (*this)[id].key == key; });
    }

    /// The number of the new record, whose key is not yet there; or `none` if memory is refused.
    std::uint32_t add(const Record& record, memory_allowance& memory)
    {
        BOOST_ASSERT(find(record.key) == none);
        const std::uint32_t id = to_id(m_index.size());
        if (id % chunk_size == 0 && !add_chunk(memory))
            return none;
        m_index.add(record.key.hash(), id);
        (*this)[id] = record;
        return id;
    }

private:
    static constexpr std::uint32_t chunk_size = sizeof(Record) <= 256 ? 128 : 16;

    bool add_chunk(memory_allowance& memory)
    {
        // Just after it has doubled, the index has four slots for a record, and two are not freed
        // yet.
        constexpr std::size_t index_bytes = 6 * 2 * sizeof(std::uint32_t);
        if (!memory.reserve(m_chunks, 1)
            || !memory.take(m_index.size() > max_id_count / 2
                    ? ~std::size_t{0}
                    : chunk_size * (sizeof(Record) + index_bytes)))
            return false;
        m_chunks.emplace_back(new Record[chunk_size]);
        return true;
    }

    std::vector<std::unique_ptr<Record[]>> m_chunks;
    hash_index m_index;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SET_TABLE_HPP
