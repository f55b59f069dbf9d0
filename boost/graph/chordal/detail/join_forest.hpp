// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_FOREST_HPP

#include <boost/graph/chordal/detail/bag_forest.hpp>
#include <boost/graph/chordal/detail/events.hpp>
#include <boost/graph/chordal/detail/id_rows.hpp>
#include <boost/graph/chordal/detail/ids.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

// Tarjan and Yannakakis, "Simple linear-time algorithms to test chordality of graphs, test
// acyclicity of hypergraphs, and selectively reduce acyclic hypergraphs", 1984.

namespace boost
{
namespace chordal_detail
{

/// Maximum cardinality search on a hypergraph: takes next a hyperedge with the most reached
/// vertices, and reaches its others.
class hyperedge_search
{
public:
    hyperedge_search(const id_rows& hyperedges, vertex_id vertex_count)
        : m_hyperedges(hyperedges), m_holders(transposed(hyperedges, vertex_count)),
          m_reached(vertex_count, false), m_states(hyperedges.size()), m_buckets(1)
    {
    }

    /// Hangs each hyperedge under the last one that reached a vertex of it before its own turn. If
    /// the hypergraph has a join forest, this is one.
    std::vector<bag_id> run(const event_sink& events)
    {
        progress_meter meter(events, "join tree", m_states.size());
        std::vector<bag_id> parents(m_states.size());
        for (std::size_t done = 0; done < m_states.size(); meter.reach(++done))
        {
            const bag_id taken = next();
            parents[taken] = m_states[taken].reached_by;
            m_states[taken].reached_count = none;
            for (const vertex_id v : m_hyperedges[taken])
            {
                if (m_reached[v])
                    continue;
                events.start_vertex(v);
                reach(v, taken);
                events.finish_vertex(v);
            }
        }
        return parents;
    }

private:
    struct hyperedge_state
    {
        /// `none` once it is taken.
        std::uint32_t reached_count = 0;
        bag_id reached_by = none;
    };

    bool is_taken(bag_id e) const { return m_states[e].reached_count == none; }

    /// A hyperedge leaves its highest bucket first, so its other entries are found taken.
    bag_id next()
    {
        while (m_top > 0)
        {
            std::vector<bag_id>& bucket = m_buckets[m_top];
            while (!bucket.empty() && is_taken(bucket.back()))
                bucket.pop_back();
            if (!bucket.empty())
                return bucket.back();
            --m_top;
        }
        while (is_taken(m_first_untaken))
            ++m_first_untaken;
        return m_first_untaken;
    }

    void reach(vertex_id v, bag_id taken)
    {
        m_reached[v] = true;
        for (const bag_id e : m_holders[v])
        {
            if (is_taken(e))
                continue;
            m_states[e].reached_by = taken;
            const std::uint32_t count = ++m_states[e].reached_count;
            if (count == m_buckets.size())
                m_buckets.emplace_back();
            m_buckets[count].push_back(e);
            if (count > m_top)
                m_top = count;
        }
    }

    const id_rows& m_hyperedges;
    id_rows m_holders;
    std::vector<bool> m_reached;
    std::vector<hyperedge_state> m_states;
    /// The hyperedges by their number of reached vertices.
    std::vector<std::vector<bag_id>> m_buckets;
    std::size_t m_top = 0;
    bag_id m_first_untaken = 0;
};

/// A join forest of `hyperedges`, if `is_join_forest` says so; otherwise there is none.
inline bag_forest attempt_join_forest(
    id_rows hyperedges, vertex_id vertex_count, const event_sink& events)
{
    std::vector<bag_id> parents = hyperedge_search(hyperedges, vertex_count).run(events);
    return hang_bags(std::move(hyperedges), std::move(parents), vertex_count);
}

/// The bags of a vertex are connected exactly when it is in one residual only.
inline bool is_join_forest(const bag_forest& forest)
{
    return std::accumulate(
               forest.residual_sizes.begin(), forest.residual_sizes.end(), std::size_t{0})
        == forest.vertex_count;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_FOREST_HPP
