// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_SEPARATOR_TRIE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_SEPARATOR_TRIE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Numbers the distinct separators of a forest that are not empty.
using separator_id = std::uint32_t;

/// The separators of a forest, by bag, with each vertex renamed to its place in the order of
/// falling frequency among them.
template <class = void>
id_rows separators_in_letters(const bag_forest& forest)
{
    id_rows words;
    words.ends.reserve(forest.size());
    words.ids.reserve(forest.bags.ids.size() - forest.vertex_count);
    for (bag_id b = 0; b < forest.size(); ++b)
        words.push_back(forest.separator(b));

    std::vector<std::uint32_t> rarity(forest.vertex_count, forest.size());
    for (const vertex_id v : words.ids)
        --rarity[v];
    const std::vector<std::uint32_t> letters =
        ranks_of(group_by_key(rarity, std::size_t{forest.size()} + 1).ids);
    for (std::uint32_t& v : words.ids)
        v = letters[v];
    return words;
}

/// Finds which of a forest's separators lie inside which, in linear space. It is a trie in which
/// vertices are letters and separators are words.
///
/// Each separator is a path from the root, spelt with its most frequent vertices first, so nested
/// separators and those around one hub share their paths. A search for the subsets of a separator
/// visits only prefixes that are subsets too: at most 2^k for one of k vertices.
template <class = void>
class separator_trie
{
public:
    separator_trie(const bag_forest& forest, const event_sink& events)
        : m_events(events), m_separator_of_bag(forest.size(), none)
    {
        const std::vector<node_id> ends = grow(forest);
        m_separator_at.assign(m_parents.size(), none);
        m_separators.reserve(forest.size());
        for (bag_id b = 0; b < forest.size(); ++b)
        {
            if (b + 32 < forest.size())
                prefetch(&m_separator_at[ends[b + 32]]);
            if (ends[b] == root)
                continue;
            separator_id& separator = m_separator_at[ends[b]];
            if (separator == none)
            {
                separator = size();
                m_separators.push_back({ends[b], to_id(forest.separator(b).size())});
            }
            m_separator_of_bag[b] = separator;
        }
        m_children = group_by_key(m_parents, m_parents.size());
        m_child_letters.resize(m_children.ids.size());
        for (std::size_t i = 0; i < m_child_letters.size(); ++i)
            m_child_letters[i] = m_letters[m_children.ids[i]];
    }

    separator_id size() const { return to_id(m_separators.size()); }
    /// By bag: its separator, or `none` if that is empty.
    id_span separator_of_bag() const { return m_separator_of_bag; }

    /// Makes searches report the separators in [first, last) only. Takes linear time.
    void select(separator_id first, separator_id last)
    {
        BOOST_ASSERT(first <= last && last <= size());
        m_distances.assign(m_parents.size(), unreachable);
        for (separator_id s = first; s < last; ++s)
            m_distances[m_separators[s].end] = 0;
        for (std::size_t node = m_parents.size() - 1; node != root; --node)
        {
            std::uint32_t& above = m_distances[m_parents[node]];
            above = (std::min)(above, m_distances[node] + 1);
        }
    }

    /// Hints that `s` will be searched from soon.
    void expect(separator_id s) const { prefetch(&m_separators[s]); }

    /// Calls `report` with each selected separator that is a proper subset of `whole`.
    template <class Report>
    void for_each_proper_subset(separator_id whole, Report report)
    {
        if (m_distances[root] >= m_separators[whole].size)
            return;
        spell(whole);
        m_pending.push_back({root, 0, 0});
        while (!m_pending.empty())
        {
            const prefix matched = m_pending.back();
            m_pending.pop_back();
            m_events.spend(30);
            if (m_distances[matched.node] == 0)
                report(m_separator_at[matched.node]);
            extend(matched);
        }
    }

private:
    using node_id = std::uint32_t;
    /// A vertex's place in the order of falling frequency.
    using letter = std::uint32_t;

    enum : std::uint32_t
    {
        root = 0,
        unreachable = max_id_count
    };

    struct separator_path
    {
        node_id end;
        std::uint32_t size;
    };

    /// A path from the root whose letters are all in the word.
    struct prefix
    {
        node_id node;
        std::uint32_t length;
        /// How many letters of the word it has matched or passed over.
        std::uint32_t consumed;
    };

    /// Adds one letter at a time to all the separators that have it, so that nodes come in the
    /// order of their letters. Returns the node at which each bag's separator ends.
    std::vector<node_id> grow(const bag_forest& forest)
    {
        const id_rows holders = transposed(separators_in_letters(forest), forest.vertex_count);
        std::vector<node_id> ends(forest.size(), root);
        // By node. Its child for the current letter, if it has one, is its newest.
        std::vector<node_id> newest_child(1, root);
        m_parents.assign(1, none);
        m_letters.assign(1, none);
        for (auto* by_node : {&newest_child, &m_parents, &m_letters})
            by_node->reserve(holders.ids.size() + 1);
        std::size_t place = 0;
        for (letter next = 0; next < holders.size(); ++next)
        {
            m_events.spend(20 * holders[next].size());
            const std::size_t older_nodes = m_parents.size();
            for (; place < holders.ends[next]; ++place)
            {
                if (place + 32 < holders.ids.size())
                {
                    prefetch(&ends[holders.ids[place + 32]]);
                    prefetch(&newest_child[ends[holders.ids[place + 16]]]);
                }
                const bag_id b = holders.ids[place];
                BOOST_ASSERT(ends[b] == root || m_letters[ends[b]] < next);
                if (newest_child[ends[b]] < older_nodes)
                {
                    newest_child[ends[b]] = to_id(m_parents.size());
                    newest_child.push_back(root);
                    m_parents.push_back(ends[b]);
                    m_letters.push_back(next);
                }
                ends[b] = newest_child[ends[b]];
            }
            require_id_range(m_parents.size(), "vertices in distinct separators");
        }
        return ends;
    }

    void spell(separator_id separator)
    {
        m_word.resize(m_separators[separator].size);
        node_id node = m_separators[separator].end;
        for (auto place = m_word.rbegin(); place != m_word.rend(); ++place, node = m_parents[node])
            *place = m_letters[node];
        BOOST_ASSERT(node == root);
    }

    /// Queues the children whose letters are in the rest of the word. Both lists are sorted, and
    /// each skips ahead in the other, so the shorter one bounds the steps.
    void extend(const prefix& matched)
    {
        const id_span word = m_word;
        const letter* const letters = m_child_letters.data();
        const letter* child = letters + m_children.start(matched.node);
        const letter* const children_end = letters + m_children.ends[matched.node];
        const letter* next = word.begin() + matched.consumed;
        while (child != children_end && next != word.end())
        {
            if (*child < *next)
                child = std::lower_bound(child + 1, children_end, *next);
            else if (*next < *child)
                next = std::lower_bound(next + 1, word.end(), *child);
            else
            {
                ++next;
                queue({m_children.ids[static_cast<std::size_t>(child++ - letters)],
                    matched.length + 1, static_cast<std::uint32_t>(next - word.begin())});
            }
        }
    }

    /// Drops a prefix if each separator below it needs more letters than are left, or is as large
    /// as the word.
    void queue(const prefix& longer)
    {
        const std::size_t missing = m_distances[longer.node];
        if (longer.consumed + missing <= m_word.size() && longer.length + missing < m_word.size())
            m_pending.push_back(longer);
    }

    const event_sink& m_events;
    std::vector<separator_id> m_separator_of_bag;
    /// By separator: the node at which it ends, and its number of letters.
    record_vector<separator_path> m_separators;

    // By node. A parent comes before its children, and the letters rise along each path and along
    // each row of children.
    std::vector<node_id> m_parents;
    std::vector<letter> m_letters;
    /// The separator that ends there, or `none`.
    std::vector<separator_id> m_separator_at;
    id_rows m_children;
    /// The letters of `m_children.ids`, side by side for the searches.
    std::vector<letter> m_child_letters;
    /// The fewest letters down to the end of a selected separator.
    std::vector<std::uint32_t> m_distances;

    // The current search: the letters of the whole, in order, and the prefixes yet to extend.
    std::vector<letter> m_word;
    record_vector<prefix> m_pending;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_SEPARATOR_TRIE_HPP
