// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CHECKS_MINIMALITY_CHECK_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CHECKS_MINIMALITY_CHECK_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/checks/validity_check.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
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

/// Looks for a fill edge that lies in only one maximal clique. Just those can be removed
/// with the graph staying chordal, and a triangulation with none is minimal (Rose, Tarjan and
/// Lueker, "Algorithmic aspects of vertex elimination on graphs", 1976).
///
/// A pair in a maximal clique lies in another exactly when a separator at that clique holds it.
/// So each clique is checked alone, one row of its adjacency matrix at a time.
template <class = void>
class minimality_check
{
public:
    /// `tree` is a tree decomposition of `graph`, and `separators` has a row for each link.
    minimality_check(const compact_graph& graph, const claimed_tree& tree, id_rows separators)
        : m_graph(graph), m_tree(tree), m_separators(std::move(separators)),
          m_positions(graph.vertex_count(), none)
    {
    }

    id_defect run(const event_sink& events)
    {
        const id_rows links_at = contract_nested_bags();
        progress_meter meter(events, "checking minimality", m_tree.bags.size());
        for (bag_id b = 0; b < m_tree.bags.size(); ++b)
        {
            if (m_is_maximal[b])
                if (id_defect defect = check_clique(b, links_at[b], events))
                    return defect;
            meter.reach(std::size_t{b} + 1);
        }
        return {};
    }

private:
    /// One separator that holds a vertex, in a list of all those at the current clique.
    struct membership
    {
        id_span separator;
        /// Where its bit row starts in `m_bit_rows`; 0 if it is too small to be worth one.
        std::size_t bit_row;
        /// The next in the list, or 0.
        std::size_t next;
    };

    /// Merges each bag into a neighbour that contains it, which changes no separator and leaves
    /// a clique tree. Gives the links at each bag that is left.
    id_rows contract_nested_bags()
    {
        std::vector<bag_id> absorbed_by = all_ids(m_tree.bags.size());
        const auto clique_of = [&](std::size_t b)
        { return find_representative(absorbed_by, to_id(b)); };

        m_is_maximal.assign(m_tree.bags.size(), true);
        std::vector<bag_id> kept;
        for (bag_id link = 0; link < m_tree.links.size(); ++link)
        {
            bag_id lesser = clique_of(m_tree.links[link].first);
            bag_id greater = clique_of(m_tree.links[link].second);
            if (m_tree.bags[lesser].size() > m_tree.bags[greater].size())
                std::swap(lesser, greater);
            BOOST_ASSERT(
                lesser != greater && m_separators[link].size() <= m_tree.bags[lesser].size());
            // A clique only ever gives way to a larger one, so a link that is kept never needs a
            // second look.
            if (m_separators[link].size() < m_tree.bags[lesser].size())
            {
                kept.push_back(link);
                continue;
            }
            m_is_maximal[lesser] = false;
            absorbed_by[lesser] = greater;
        }
        return collect_rows(m_tree.bags.size(),
            [&](auto add)
            {
                for (const bag_id link : kept)
                {
                    add(clique_of(m_tree.links[link].first), link);
                    add(clique_of(m_tree.links[link].second), link);
                }
            });
    }

    id_defect check_clique(bag_id b, id_span links, const event_sink& events)
    {
        const std::size_t unsettled = arrange_members(m_tree.bags[b], links);
        index_separators(links, unsettled);
        for (std::size_t position = 0; position < unsettled; ++position)
        {
            events.spend(4 * (m_members.size() - position));
            const vertex_id partner = unshared_fill_neighbor(position);
            if (partner != none)
                return {defect_kind::removable_fill_edge, {m_members[position], partner}, {b}};
        }
        for (const vertex_id v : m_members)
            m_positions[v] = none;
        return {};
    }

    /// Numbers the clique with its largest separator last, and counts the members before that.
    /// Each pair that the separator does not hold has one of those, so only their rows need a look.
    std::size_t arrange_members(id_span clique, id_span links)
    {
        id_span largest;
        for (const bag_id link : links)
            if (m_separators[link].size() > largest.size())
                largest = m_separators[link];

        m_members.resize(clique.size());
        std::size_t vacant = clique.size();
        for (const id_span part : {largest, clique})
            for (const vertex_id v : part)
                if (m_positions[v] == none)
                {
                    m_members[--vacant] = v;
                    m_positions[v] = to_id(vacant);
                }
        BOOST_ASSERT(vacant == 0);
        return clique.size() - largest.size();
    }

    /// A separator gets a bit row only if that is the smaller form, so memory stays linear.
    void index_separators(id_span links, std::size_t unsettled)
    {
        m_row_words = words_for(m_members.size());
        m_bit_rows.assign(m_row_words, 0);
        m_memberships.resize(1);
        m_first_memberships.assign(unsettled, 0);
        for (const bag_id link : links)
        {
            const id_span separator = m_separators[link];
            std::size_t bit_row = 0;
            if (separator.size() > m_row_words)
            {
                bit_row = m_bit_rows.size();
                m_bit_rows.resize(bit_row + m_row_words, 0);
                set_bits(bit_row, separator);
            }
            for (const vertex_id v : separator)
                if (m_positions[v] < unsettled)
                    m_memberships.push_back({separator, bit_row,
                        std::exchange(m_first_memberships[m_positions[v]], m_memberships.size())});
        }
    }

    /// A later member that neither an edge nor a separator joins to the one at `position`, or
    /// `none`. The first bit row gathers those that are joined.
    vertex_id unshared_fill_neighbor(std::size_t position)
    {
        std::fill_n(m_bit_rows.begin(), m_row_words, bit_word{0});
        for (std::size_t i = m_first_memberships[position]; i != 0; i = m_memberships[i].next)
        {
            const membership& in = m_memberships[i];
            if (in.bit_row == 0)
                set_bits(0, in.separator);
            else
                for (std::size_t w = position / word_bits, end = m_row_words; w < end; ++w)
                    m_bit_rows[w] |= m_bit_rows[in.bit_row + w];
        }

        // A hub may lie in very many cliques, so its neighbours are searched and never scanned.
        const vertex_id v = m_members[position];
        if (m_graph.degree(v) <= m_members.size())
            set_bits(0, m_graph.neighbors(v));
        for (std::size_t later = position + 1; later < m_members.size(); ++later)
            if ((m_bit_rows[later / word_bits] & bit_of(later)) == 0
                && !m_graph.adjacent(v, m_members[later]))
                return m_members[later];
        return none;
    }

    void set_bits(std::size_t bit_row, id_span vertices)
    {
        for (const vertex_id v : vertices)
        {
            const vertex_id position = m_positions[v];
            if (position != none)
                m_bit_rows[bit_row + position / word_bits] |= bit_of(position);
        }
    }

    const compact_graph& m_graph;
    const claimed_tree& m_tree;
    id_rows m_separators;
    std::vector<bool> m_is_maximal;

    // The current clique: its members by position, and by vertex the position or `none`.
    std::vector<vertex_id> m_members;
    std::vector<vertex_id> m_positions;
    /// Sets of positions, `m_row_words` words each: one for scratch, then the large separators.
    std::size_t m_row_words = 0;
    std::vector<bit_word> m_bit_rows;
    /// Linked lists whose entry 0 means the end, and by position the start of that member's list.
    record_vector<membership> m_memberships;
    std::vector<std::size_t> m_first_memberships;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CHECKS_MINIMALITY_CHECK_HPP
