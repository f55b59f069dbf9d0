// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_LEAF_PEELING_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_LEAF_PEELING_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/join/shrinking_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// Blair and Peyton, "On finding minimum-diameter clique trees", 1994. Bags that are nested or equal
// need no care: a private vertex in each would make them maximal cliques and change no separator.

namespace boost
{
namespace chordal_detail
{

/// The paper's Figure 11. Each round peels off as many bags as can be leaves of one tree, and hangs
/// them under bags that stay. What is never peeled is the centre of its tree.
template <class = void>
class leaf_peeler
{
public:
    leaf_peeler(const bag_forest& forest, const event_sink& events)
        : m_events(events), m_meter(events, "minimum diameter", forest.size()), m_rest(forest),
          m_attachments(forest.size()), m_considered(forest.size())
    {
    }

    record_vector<attachment> run()
    {
        for (bag_id b = 0; b < m_attachments.size(); ++b)
            consider(b);
        for (std::size_t round = 0; !m_leaves.empty(); ++round)
        {
            peel(round);
            settle_parents();
        }
        m_meter.reach(m_attachments.size());
        return std::move(m_attachments);
    }

private:
    struct leaf
    {
        bag_id bag;
        std::uint32_t separator_size;
    };

    void consider(bag_id b)
    {
        if (m_rest.is_leaf(b))
            m_leaves.push_back({b, m_rest.maximal_separator_size(b)});
    }

    void peel(std::size_t round)
    {
        m_peeled.clear();
        for (std::size_t i = 0; i < m_leaves.size(); ++i)
        {
            if (i + 24 < m_leaves.size())
            {
                m_rest.expect_removals(
                    m_leaves[i + 24].bag, m_leaves[i + 16].bag, m_leaves[i + 8].bag);
                prefetch(&m_attachments[m_leaves[i + 8].bag]);
            }
            const leaf& next = m_leaves[i];
            // The last bag to hold a leaf separator stays, as the parent of the others (Lemma 11).
            if (m_rest.maximal_separator_size(next.bag) != next.separator_size)
                continue;
            m_attachments[next.bag] = m_rest.remove(next.bag);
            m_peeled.push_back(next.bag);
            m_events.leaf_bag(next.bag, round);
            m_meter.reach(++m_peeled_count);
        }
    }

    /// A bag whose heir went later in the round hangs where the heir does (Lemma 13). The next
    /// round's leaves are among the parents (Lemma 15).
    void settle_parents()
    {
        m_leaves.clear();
        m_considered.clear();
        m_parents.clear();
        for (std::size_t i = m_peeled.size(); i-- > 0;)
        {
            if (i >= 32)
            {
                prefetch(&m_attachments[m_peeled[i - 32]]);
                prefetch(&m_attachments[m_attachments[m_peeled[i - 16]].parent]);
            }
            bag_id& parent = m_attachments[m_peeled[i]].parent;
            if (m_attachments[parent].parent != none)
                parent = m_attachments[parent].parent;
            else if (m_considered.insert_new(parent))
                m_parents.push_back(parent);
            BOOST_ASSERT(m_attachments[parent].parent == none);
        }
        for (std::size_t i = 0; i < m_parents.size(); ++i)
        {
            if (i + 32 < m_parents.size())
                m_rest.expect(m_parents[i + 32], m_parents[i + 16]);
            consider(m_parents[i]);
        }
    }

    const event_sink& m_events;
    progress_meter m_meter;
    /// The bags that are not yet peeled.
    shrinking_forest<> m_rest;
    /// By bag. One that is not yet peeled has no parent.
    record_vector<attachment> m_attachments;
    // This round: the bags that may be peeled, those that were, and those that they hang under, as
    // a list and as a set.
    record_vector<leaf> m_leaves;
    std::vector<bag_id> m_peeled;
    std::vector<bag_id> m_parents;
    id_set m_considered;
    std::size_t m_peeled_count = 0;
};

/// The same bags in trees of least diameter, each rooted at its centre. Links with an empty
/// separator are dropped.
template <class = void>
bag_forest minimum_diameter_forest(const bag_forest& given, const event_sink& events)
{
    const record_vector<attachment> attachments = leaf_peeler<>(given, events).run();
    bag_forest forest = given;
    // All false between bags. Unlike an `id_set`, these bits stay in the cache.
    std::vector<bool> in_separator(given.vertex_count, false);
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        if (b + 32 < forest.size() && attachments[b + 32].link != none
            && attachments[b + 16].link != none)
        {
            prefetch(&given.bags.ends[attachments[b + 32].link]);
            prefetch(&given.residual_sizes[attachments[b + 32].link]);
            prefetch(given.separator(attachments[b + 16].link).begin());
        }
        const bag_id link = attachments[b].link;
        forest.parents[b] = attachments[b].parent;
        if (link == b)
            continue;
        const id_span separator = link == none ? id_span() : given.separator(link);
        for (const vertex_id v : separator)
            in_separator[v] = true;
        vertex_id* const residual_end = std::remove_copy_if(given.bag(b).begin(),
            given.bag(b).end(), forest.bags.ids.data() + forest.bags.start(b),
            [&in_separator](vertex_id v) -> bool { return in_separator[v]; });
        BOOST_ASSERT(residual_end + separator.size() == forest.bag(b).end());
        for (const vertex_id v : separator)
            in_separator[v] = false;
        std::copy(separator.begin(), separator.end(), residual_end);
        forest.residual_sizes[b] = to_id(given.bag(b).size() - separator.size());
    }
    return forest;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimum_diameter_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_LEAF_PEELING_HPP
