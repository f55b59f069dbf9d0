// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_JOIN_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_JOIN_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// Tarjan and Yannakakis, "Simple linear-time algorithms to test chordality of graphs, test
// acyclicity of hypergraphs, and selectively reduce acyclic hypergraphs", 1984.

namespace boost
{
namespace chordal_detail
{

/// Maximum cardinality search on a hypergraph: takes next a hyperedge with the most reached
/// vertices, and reaches its others. A hyperedge that is not taken is listed in the bucket of its
/// number of reached vertices, if that is not 0, and may linger in the lower ones.
template <class = void>
class hyperedge_search
{
public:
    /// `holders` lists the hyperedges of each vertex.
    hyperedge_search(const id_rows& hyperedges, const id_rows& holders, const event_sink& events)
        : m_holders(holders), m_events(events), m_pending(holders.size()),
          m_taken(hyperedges.size(), false), m_buckets(1)
    {
        // Reaching a vertex of only one hyperedge tells nobody but the visitor anything.
        const std::size_t least_holders = events.start_vertex || events.finish_vertex ? 1 : 2;
        for (vertex_id v = 0; v < holders.size(); ++v)
            m_pending[v] = holders[v].size() >= least_holders;
        m_states.reserve(hyperedges.size());
        for (std::size_t e = 0; e < hyperedges.size(); ++e)
        {
            std::uint32_t pending_count = 0;
            for (const vertex_id v : hyperedges[e])
                pending_count += m_pending[v] ? 1U : 0U;
            m_states.push_back(
                {hyperedges[e].begin(), to_id(hyperedges[e].size()), pending_count, 0, none});
        }
    }

    /// Hangs each hyperedge under the last one that reached a vertex of it before its own turn. If
    /// the hypergraph has a join forest, this is one.
    std::vector<bag_id> run()
    {
        progress_meter meter(m_events, "join tree", m_states.size());
        for (; m_taken_count < m_states.size(); meter.reach(m_taken_count))
        {
            const bag_id taken = next();
            take(taken);
            expect_holders(taken);
            for (const vertex_id v : vertices(taken))
            {
                if (!m_pending[v])
                    continue;
                m_events.start_vertex(v);
                reach(v, taken);
                m_events.finish_vertex(v);
            }
        }
        std::vector<bag_id> parents(m_states.size());
        for (std::size_t e = 0; e < m_states.size(); ++e)
            parents[e] = m_states[e].reached_by;
        return parents;
    }

private:
    /// All that is read of a hyperedge, so that it takes one wait for memory.
    struct hyperedge_state
    {
        const vertex_id* first;
        std::uint32_t size;
        std::uint32_t pending_count;
        std::uint32_t reached_count;
        bag_id reached_by;
    };

    id_span vertices(bag_id e) const
    {
        return {m_states[e].first, m_states[e].first + m_states[e].size};
    }

    void take(bag_id e)
    {
        BOOST_ASSERT(!m_taken[e]);
        m_taken[e] = true;
        ++m_taken_count;
    }

    /// A hyperedge leaves its highest bucket first, so its other entries are found taken.
    bag_id next()
    {
        for (; m_top > 0; --m_top)
        {
            std::vector<bag_id>& bucket = m_buckets[m_top];
            while (!bucket.empty() && m_taken[bucket.back()])
                bucket.pop_back();
            if (bucket.empty())
                continue;
            BOOST_ASSERT(m_states[bucket.back()].reached_count == m_top);
            expect_entries(bucket);
            return bucket.back();
        }
        while (m_taken[m_first_untaken])
            ++m_first_untaken;
        return m_first_untaken;
    }

    void expect_entries(id_span bucket) const
    {
        const std::size_t size = bucket.size();
        if (size > 4)
            prefetch(&m_states[bucket[size - 5]]);
        if (size > 3)
            prefetch(m_states[bucket[size - 4]].first);
        if (size > 2)
            for (const vertex_id v : vertices(bucket[size - 3]))
                if (m_pending[v])
                    prefetch(&m_holders.ends[v]);
        if (size > 1)
            for (const vertex_id v : vertices(bucket[size - 2]))
                if (m_pending[v])
                    prefetch(m_holders[v].begin());
    }

    /// Lets the waits for memory of all the vertices that `e` will reach overlap.
    void expect_holders(bag_id e) const
    {
        for (const vertex_id v : vertices(e))
            if (m_pending[v])
                for (const bag_id holder : m_holders[v])
                    prefetch(&m_states[holder]);
    }

    void reach(vertex_id v, bag_id taken)
    {
        m_pending[v] = false;
        for (const bag_id e : m_holders[v])
        {
            if (e == taken)
                continue;
            // Taking a hyperedge reaches all its vertices, so no other holder of `v` is taken.
            BOOST_ASSERT(!m_taken[e]);
            hyperedge_state& state = m_states[e];
            state.reached_by = taken;
            // With nothing left to reach, its turn would change nothing.
            if (--state.pending_count == 0)
            {
                take(e);
                continue;
            }
            prefetch(state.first);
            const std::uint32_t count = ++state.reached_count;
            if (count == m_buckets.size())
                m_buckets.emplace_back();
            m_buckets[count].push_back(e);
            if (count > m_top)
                m_top = count;
        }
    }

    const id_rows& m_holders;
    const event_sink& m_events;
    /// By vertex: whether it has yet to be reached. These bits, and the next, fit in the cache.
    std::vector<bool> m_pending;
    /// By hyperedge.
    std::vector<bool> m_taken;
    record_vector<hyperedge_state> m_states;
    std::vector<std::vector<bag_id>> m_buckets;
    /// No higher bucket has an entry.
    std::size_t m_top = 0;
    std::size_t m_taken_count = 0;
    bag_id m_first_untaken = 0;
};

/// How hyperedges hang in a join forest.
struct join_links
{
    /// If not, the rest means nothing.
    bool acyclic = false;
    std::vector<bag_id> parents;
    /// By vertex: the topmost hyperedge that holds it.
    std::vector<bag_id> tops;
};

/// Links the hyperedges as the search suggests, and tests the result against the definition.
template <class = void>
join_links find_join_links(
    const id_rows& hyperedges, vertex_id vertex_count, const event_sink& events)
{
    const id_rows holders = transposed(hyperedges, vertex_count);
    join_links links;
    links.parents = hyperedge_search<>(hyperedges, holders, events).run();
    links.tops.reserve(vertex_count);

    // In the place of each holder, its parent.
    std::vector<bag_id> above(holders.ids.size());
    for (std::size_t i = 0; i < above.size(); ++i)
        above[i] = links.parents[holders.ids[i]];
    // The holders of a vertex are connected when only one has its parent outside them.
    std::vector<bool> holds(hyperedges.size(), false);
    std::size_t place = 0;
    for (vertex_id v = 0; v < vertex_count; ++v)
    {
        for (const bag_id e : holders[v])
            holds[e] = true;
        for (; place < holders.ends[v]; ++place)
            if (above[place] == none || !holds[above[place]])
                links.tops.push_back(holders.ids[place]);
        if (links.tops.size() != std::size_t{v} + 1)
            return links;
        for (const bag_id e : holders[v])
            holds[e] = false;
    }
    links.acyclic = true;
    return links;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(find_join_links<>);

/// Puts first in each hyperedge the vertices of which it is the top.
template <class = void>
bag_forest join_forest(id_rows hyperedges, join_links links)
{
    BOOST_ASSERT(links.acyclic);
    bag_forest forest{
        to_id(links.tops.size()), std::move(hyperedges), {}, std::move(links.parents)};
    forest.residual_sizes.reserve(forest.size());
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        expect_later_row(forest.bags, b, links.tops.data());
        vertex_id* const members = forest.bags.ids.data() + forest.bags.start(b);
        vertex_id own = 0;
        for (vertex_id* member = members; member != forest.bag(b).end(); ++member)
            if (links.tops[*member] == b)
                std::swap(*member, members[own++]);
        forest.residual_sizes.push_back(own);
    }
    return forest;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(join_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_JOIN_FOREST_HPP
