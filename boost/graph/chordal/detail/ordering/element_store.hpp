// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ELEMENT_STORE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ELEMENT_STORE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The elements of a quotient graph: the cliques that eliminations have made, numbered in turn.
/// Element `e` is the separator of bag `e`, and the element that absorbs it is its parent.
class element_store
{
public:
    /// How many of an element's vertices lie outside the newest element.
    struct overlap
    {
        /// That number plus the step's base. A value below the base is from an earlier step.
        std::uint64_t outside;
        /// The number of vertices; 0 once absorbed.
        vertex_id size;
        /// The number of listed variables.
        vertex_id length;
    };

    explicit element_store(vertex_id vertex_count) : m_pool(vertex_count)
    {
        m_overlaps.reserve(vertex_count);
        m_starts.reserve(vertex_count);
        m_parents.reserve(vertex_count);
    }

    /// Begins with each row of `cliques` as an element.
    element_store(vertex_id vertex_count, const id_rows& cliques)
        : element_store(vertex_count + to_id(cliques.size()))
    {
        m_pool.resize(2 * cliques.ids.size() + vertex_count);
        for (std::size_t row = 0; row < cliques.size(); ++row)
            add(cliques[row], to_id(cliques[row].size()));
    }

    /// The number that the next element gets.
    bag_id next_id() const { return to_id(m_parents.size()); }
    /// The elements that are not absorbed, and join two variables or more.
    bag_id live_count() const { return m_live_count; }
    overlap* overlaps() { return m_overlaps.data(); }

    /// May list variables that have since merged into others.
    id_span variables(bag_id e) const
    {
        const vertex_id* const first = m_pool.data() + m_starts[e];
        return {first, first + m_overlaps[e].length};
    }

    void add(id_span listed, vertex_id size)
    {
        BOOST_ASSERT(listed.size() <= size);
        if (m_used + listed.size() > m_pool.size())
            make_room(listed.size());
        std::copy(listed.begin(), listed.end(), m_pool.data() + m_used);
        m_overlaps.push_back({0, size, to_id(listed.size())});
        m_starts.push_back(m_used);
        m_parents.push_back(none);
        m_used += listed.size();
        m_live_count += listed.size() >= 2 ? 1U : 0U;
    }

    bool is_absorbed(bag_id e) const { return m_parents[e] != none; }

    /// The next element takes the place of `e`.
    void absorb(bag_id e)
    {
        BOOST_ASSERT(!is_absorbed(e));
        m_live_count -= m_overlaps[e].length >= 2 ? 1U : 0U;
        m_overlaps[e] = {0, 0, 0};
        m_parents[e] = next_id();
    }

    /// The element that stands for `e` now, which may be the next.
    bag_id successor(bag_id e)
    {
        // Most graphs never ask, so the shortcuts are made on demand.
        while (m_shortcuts.size() <= next_id())
            m_shortcuts.push_back(to_id(m_shortcuts.size()));
        for (;;)
        {
            e = find_representative(m_shortcuts, e);
            if (e == next_id() || m_parents[e] == none)
                return e;
            m_shortcuts[e] = m_parents[e];
        }
    }

    std::vector<bag_id> release_parents() { return std::move(m_parents); }

private:
    /// Drops the lists of absorbed elements, which keeps the memory in O(n + m).
    void make_room(std::size_t wanted)
    {
        m_used = 0;
        for (bag_id e = 0; e < next_id(); ++e)
        {
            const id_span listed = variables(e);
            m_starts[e] = m_used;
            for (const vertex_id v : listed)
                m_pool[m_used++] = v;
        }
        m_pool.resize((std::max)(m_pool.size(), 2 * (m_used + wanted)));
    }

    record_vector<overlap> m_overlaps;
    /// Where each list begins in `m_pool`, of which `m_used` entries are taken.
    std::vector<std::size_t> m_starts;
    /// The element that absorbed each, or `none`.
    std::vector<bag_id> m_parents;
    /// Links to ancestors, as in a union-find structure.
    std::vector<bag_id> m_shortcuts;
    std::vector<vertex_id> m_pool;
    std::size_t m_used = 0;
    bag_id m_live_count = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_ELEMENT_STORE_HPP
