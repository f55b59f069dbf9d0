// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_TORSO_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_TORSO_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/editable_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The place of a member in a `bag_torso`.
using slot_id = std::uint32_t;

/// The torso of one bag at a time: the graph on the bag, with each incident separator made a
/// clique. A triangulation is minimal when the torsos of its clique tree are complete, because
/// each fill edge then lies in two maximal cliques (Rose, Tarjan and Lueker, 1976).
///
/// The members have slots from 0. Each pair that the torso misses has at least one *suspect*, and
/// the slots of the suspects are consecutive.
template <class = void>
class bag_torso
{
public:
    explicit bag_torso(const compact_graph& graph)
        : m_graph(graph), m_slots(graph.vertex_count(), 0)
    {
    }

    /// `suspects` may repeat. The separators are views, valid until the forest changes.
    void load(const editable_forest& forest, bag_id b, id_span suspects)
    {
        m_separators.assign(1, forest.separator(b));
        m_linked.assign(1, forest.parent(b));
        forest.for_each_child(b,
            [&](bag_id child)
            {
                m_separators.push_back(forest.separator(child));
                m_linked.push_back(child);
            });

        m_members.clear();
        m_suspects_begin = 0;
        const id_span bag = forest.bag(b);
        if (suspects.size() > word_bits
            && bag.size() - largest_separator().size() < suspects.size())
        {
            // A separator is a clique, so those outside it will do as suspects, and are fewer.
            add_members(largest_separator());
            m_suspects_begin = size();
            suspects = bag;
        }
        add_members(suspects);
        m_suspects_end = size();
        add_members(bag);
        // A bag that has merged away may still have had suspects, but no other has strangers.
        BOOST_ASSERT(size() == bag.size() || bag.empty());
    }

    slot_id size() const { return to_id(m_members.size()); }
    vertex_id member(slot_id s) const { return m_members[s]; }
    /// `v` is a member.
    slot_id slot(vertex_id v) const
    {
        BOOST_ASSERT(holds(v));
        return m_slots[v];
    }
    bool is_suspect(slot_id s) const { return s >= m_suspects_begin && s < m_suspects_end; }

    /// The bag's own separator, then those of its children.
    const record_vector<id_span>& separators() const { return m_separators; }
    /// The bag beyond each separator; the first may be `none`.
    id_span linked_bags() const { return m_linked; }

    /// Calls `use` with the slot of each member that the graph joins to `s`.
    template <class Use>
    void for_each_graph_neighbor(slot_id s, Use use) const
    {
        const id_span row = m_graph.neighbors(m_members[s]);
        if (row.size() <= compact_graph::search_cost * m_members.size())
        {
            for (const vertex_id w : row)
                if (holds(w))
                    use(m_slots[w]);
            return;
        }
        // A hub may be in very many bags, so its row is not read for each.
        for (slot_id other = 0; other < size(); ++other)
            if (m_graph.adjacent(m_members[s], m_members[other]))
                use(other);
    }

    /// A member that misses another, or `none` if the torso is complete. Members that are found
    /// to miss nothing stop being suspects. The suspects are tested 64 at a time, and between two
    /// such passes `gives_up()` may end the search with `none`.
    template <class GivesUp>
    slot_id find_incomplete(GivesUp gives_up)
    {
        while (m_suspects_begin < m_suspects_end)
        {
            const slot_id width = (std::min)(m_suspects_end - m_suspects_begin, slot_id{word_bits});
            const word incomplete = incomplete_among(m_suspects_begin, width);
            if (incomplete != 0)
                return pick_and_acquit(incomplete, width);
            m_suspects_begin += width;
            if (m_suspects_begin < m_suspects_end && gives_up())
                break;
        }
        return none;
    }

private:
    using word = bit_word;

    bool holds(vertex_id v) const
    {
        return m_slots[v] < m_members.size() && m_members[m_slots[v]] == v;
    }

    id_span largest_separator() const
    {
        id_span largest;
        for (const id_span separator : m_separators)
            if (separator.size() > largest.size())
                largest = separator;
        return largest;
    }

    void add_members(id_span vertices)
    {
        for (const vertex_id v : vertices)
        {
            if (holds(v))
                continue;
            m_slots[v] = size();
            m_members.push_back(v);
        }
    }

    /// Sets bit `i` of the result if member `first + i` misses another, for `i` below `width`. Bit
    /// `i` of a member's row tells whether it is joined to that one, so memory is linear in the
    /// bag.
    word incomplete_among(slot_id first, slot_id width)
    {
        BOOST_ASSERT(width > 0 && width <= word_bits);
        const word all = ~word{0} >> (word_bits - width);
        m_rows.assign(size(), 0);
        for (slot_id i = 0; i < width; ++i)
            m_rows[first + i] = word{1} << i;
        for (const id_span separator : m_separators)
        {
            word inside = 0;
            for (const vertex_id v : separator)
            {
                const slot_id i = m_slots[v] - first;
                inside |= (i < width ? word{1} : word{0}) << (i % word_bits);
            }
            if (inside == 0)
                continue;
            for (const vertex_id v : separator)
                m_rows[m_slots[v]] |= inside;
        }

        const word in_doubt = all & ~joined_to_all();
        if (in_doubt == 0)
            return 0;
        for (slot_id i = 0; i < width; ++i)
            if ((in_doubt >> i & 1U) != 0)
                for_each_graph_neighbor(
                    first + i, [this, i](slot_id s) { m_rows[s] |= word{1} << i; });
        return all & ~joined_to_all();
    }

    word joined_to_all() const
    {
        word common = ~word{0};
        for (const word row : m_rows)
            common &= row;
        return common;
    }

    /// Of the members just tested, picks the one that misses the most, as minimum degree would.
    /// Those that miss nothing move in front of the suspects.
    slot_id pick_and_acquit(word incomplete, slot_id width)
    {
        vertex_id missed[word_bits] = {};
        for (const word row : m_rows)
        {
            for (word gaps = incomplete & ~row; gaps != 0; gaps &= gaps - 1)
                ++missed[lowest_bit(gaps)];
        }
        const slot_id first = m_suspects_begin;
        const vertex_id picked = m_members[first
            + static_cast<slot_id>(std::max_element(missed, missed + width) - missed)];
        for (slot_id i = 0; i < width; ++i)
        {
            if (missed[i] != 0)
                continue;
            std::swap(m_slots[m_members[first + i]], m_slots[m_members[m_suspects_begin]]);
            std::swap(m_members[first + i], m_members[m_suspects_begin++]);
        }
        return m_slots[picked];
    }

    const compact_graph& m_graph;
    /// By vertex. Only a member's entry is the inverse of `m_members`, so it is never cleared.
    std::vector<slot_id> m_slots;
    std::vector<vertex_id> m_members;
    slot_id m_suspects_begin = 0;
    slot_id m_suspects_end = 0;
    record_vector<id_span> m_separators;
    std::vector<bag_id> m_linked;
    /// By slot: see `incomplete_among`.
    std::vector<word> m_rows;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_TORSO_HPP
