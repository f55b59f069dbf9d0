// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_HASH_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_HASH_TABLE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// A hash of `number`, with every bit of it spread over the low bits.
inline std::size_t scrambled(std::uint64_t number)
{
    constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15U;
    number = (number + 1) * golden_ratio;
    number = (number ^ number >> 32U) * golden_ratio;
    return static_cast<std::size_t>(number ^ number >> 32U);
}

/// A hash of a set, whatever the order of its members.
inline std::size_t hash_of_set(id_span members)
{
    std::size_t hash = 0;
    for (const std::uint32_t id : members)
        hash += scrambled(id);
    return hash;
}

/// Open addressing with linear probing. The table only grows, and is at most half full.
///
/// A `Slot` is a record with `is_free()`, which holds for `Slot()`, and `hash()`. A slot that is
/// returned is valid until the next one is added. `Slots` is the array that holds them.
template <class Slot, class Slots = record_vector<Slot>>
class hash_table
{
public:
    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }

    /// Empties the table, and leaves room for `count` slots to be added.
    void reset(std::size_t count)
    {
        std::size_t capacity = least_capacity;
        while (capacity < 2 * count)
            capacity *= 2;
        m_slots.assign(capacity, Slot());
        m_size = 0;
    }

    /// The slot with this hash that `matches`, or null.
    template <class Matches>
    const Slot* find(std::size_t hash, Matches matches) const
    {
        if (empty())
            return nullptr;
        const Slot& found = m_slots[place_of(hash, matches)];
        return found.is_free() ? nullptr : &found;
    }

    /// The slot with the hash of `fresh` that `matches`. If there is none, `fresh` is added.
    template <class Matches>
    Slot& find_or_add(const Slot& fresh, Matches matches)
    {
        BOOST_ASSERT(!fresh.is_free());
        if (2 * m_size >= m_slots.size())
            grow();
        Slot& found = m_slots[place_of(fresh.hash(), matches)];
        if (found.is_free())
        {
            found = fresh;
            ++m_size;
        }
        return found;
    }

    /// Adds a slot that is known to be missing.
    void add(const Slot& fresh) { find_or_add(fresh, matches_nothing()); }

    /// Hints that `hash` will be looked up soon.
    void expect(std::size_t hash) const
    {
        if (!empty())
            prefetch(&m_slots[hash & (m_slots.size() - 1)]);
    }

    /// In an order that depends only on the additions.
    template <class Use>
    void for_each(Use use) const
    {
        for (const Slot& slot : m_slots)
            if (!slot.is_free())
                use(slot);
    }

private:
    static constexpr std::size_t least_capacity = 8;

    struct matches_nothing
    {
        bool operator()(const Slot& /*slot*/) const { return false; }
    };

    /// That of the slot that matches, or of the free one where it belongs.
    template <class Matches>
    std::size_t place_of(std::size_t hash, Matches matches) const
    {
        const std::size_t mask = m_slots.size() - 1;
        std::size_t place = hash & mask;
        while (!m_slots[place].is_free() && !matches(m_slots[place]))
            place = (place + 1) & mask;
        return place;
    }

    void grow()
    {
        Slots old(m_slots.empty() ? +least_capacity : 2 * m_slots.size());
        old.swap(m_slots);
        for (const Slot& moved : old)
            if (!moved.is_free())
                m_slots[place_of(moved.hash(), matches_nothing())] = moved;
    }

    /// A power of two of them, or none.
    Slots m_slots;
    std::size_t m_size = 0;
};

/// Finds the ids of records that the caller keeps, by their hashes. `is_it(id)` tells whether a
/// record is the one sought, and is seldom asked in vain.
class hash_index
{
public:
    std::size_t size() const { return m_table.size(); }
    void reset(std::size_t count) { m_table.reset(count); }
    void expect(std::size_t hash) const { m_table.expect(to_id(hash)); }

    /// The id, or `none`.
    template <class IsIt>
    std::uint32_t find(std::size_t hash, IsIt is_it) const
    {
        const slot* const found = m_table.find(to_id(hash),
            [&](const slot& other) { return other.low_hash == to_id(hash) && is_it(other.id); });
        return found == nullptr ? none : found->id;
    }

    /// The id that is found; or else `id`, which is then added.
    template <class IsIt>
    std::uint32_t find_or_add(std::size_t hash, std::uint32_t id, IsIt is_it)
    {
        return m_table
            .find_or_add({to_id(hash), id},
                [&](const slot& other) { return other.low_hash == to_id(hash) && is_it(other.id); })
            .id;
    }

    void add(std::size_t hash, std::uint32_t id) { m_table.add({to_id(hash), id}); }

private:
    struct slot
    {
        std::uint32_t low_hash = 0;
        std::uint32_t id = none;

        bool is_free() const { return id == none; }
        std::size_t hash() const { return low_hash; }
    };

    hash_table<slot> m_table;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_HASH_TABLE_HPP
