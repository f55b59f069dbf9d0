// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_NUMBER_MAP_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_NUMBER_MAP_HPP

#include <boost/graph/chordal/detail/core/hash_table.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// A map from 64-bit numbers to records. It compiles to a tenth of a `std::unordered_map`.
template <class Value>
class number_map
{
public:
    std::size_t size() const { return m_table.size(); }
    bool empty() const { return m_table.empty(); }

    /// Null if `key` is missing.
    const Value* find(std::uint64_t key) const
    {
        const slot* const found =
            m_table.find(scrambled(key), [key](const slot& other) { return other.key == key; });
        return found == nullptr ? nullptr : &found->value;
    }

    /// Adds `key` with `Value()` if it is missing. The reference is valid until the next call.
    Value& operator[](std::uint64_t key)
    {
        return m_table
            .find_or_add(
                {key, Value(), true}, [key](const slot& other) { return other.key == key; })
            .value;
    }

    /// Calls `use(key, value)` for each entry, in an order that depends only on the insertions.
    template <class Use>
    void for_each(Use use) const
    {
        m_table.for_each([&use](const slot& listed) { use(listed.key, listed.value); });
    }

private:
    struct slot
    {
        std::uint64_t key;
        Value value;
        bool is_used;

        bool is_free() const { return !is_used; }
        std::size_t hash() const { return scrambled(key); }
    };

    hash_table<slot> m_table;
};

/// A set of unsigned numbers other than the greatest, in memory proportional to its size.
template <class Number>
class number_set
{
public:
    /// Empties the set, and leaves room for `count` numbers.
    void reset(std::size_t count) { m_table.reset(count); }

    bool contains(Number number) const
    {
        return m_table.find(
                   scrambled(number), [number](slot other) { return other.number == number; })
            != nullptr;
    }

    /// `number` is not in the set yet.
    void insert(Number number) { m_table.add({number}); }

private:
    struct slot
    {
        Number number = ~Number{0};

        bool is_free() const { return number == ~Number{0}; }
        std::size_t hash() const { return scrambled(number); }
    };

    hash_table<slot> m_table;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_NUMBER_MAP_HPP
