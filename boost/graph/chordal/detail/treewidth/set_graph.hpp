// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SET_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SET_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/treewidth/vertex_set.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A connected graph as a matrix of bits, for finding components.
template <std::size_t Words>
class set_graph
{
public:
    using set = vertex_set<Words>;

    /// A connected set, and its *rim*: the vertices outside it that have a neighbour in it.
    struct component
    {
        set inside;
        set rim;
    };

    /// The components of `graph` are linked by bridges, which changes no treewidth above 0.
    set_graph(const compact_graph& graph, work_meter& meter)
        : m_rows(graph.vertex_count(), set{}), m_meter(meter)
    {
        BOOST_ASSERT(graph.vertex_count() > 0 && graph.vertex_count() <= Words * word_bits);
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        {
            m_all.insert(v);
            m_rows[v].insert(v);
            for (const vertex_id w : graph.neighbors(v))
                m_rows[v].insert(w);
        }
        for (set left = m_all - first_component(m_all, m_all, set{}).inside; !left.empty();)
        {
            const vertex_id v = left.front();
            left = left - first_component(left, left, set{}).inside;
            m_rows[0].insert(v);
            m_rows[v].insert(0);
        }
    }

    vertex_id vertex_count() const { return to_id(m_rows.size()); }
    const set& all() const { return m_all; }
    /// `v` and its neighbours.
    const set& row(vertex_id v) const { return m_rows[v]; }

    /// `vertices` and their neighbours.
    BOOST_FORCEINLINE set around(const set& vertices)
    {
        const set* const rows = m_rows.data();
        set reached{};
        std::size_t read = 4;
        vertices.for_each(
            [&](vertex_id v)
            {
                reached |= rows[v];
                ++read;
            });
        m_meter.count(read * (Words + 4) / 3);
        return reached;
    }

    /// Those of `candidates` that have a neighbour in `inside`.
    BOOST_FORCEINLINE set touching(const set& candidates, const set& inside)
    {
        set found = candidates;
        candidates.for_each(
            [&](vertex_id v)
            {
                m_meter.count((Words + 5) / 3);
                if (!m_rows[v].meets(inside))
                    found.erase(v);
            });
        return found;
    }

    /// The component of `region` that holds the least of `seeds`. Every component holds a seed, so
    /// one that holds them all is the whole region, and the search can end long before it has seen
    /// that. The region's neighbours are all in `border`.
    component first_component(const set& region, const set& seeds, const set& border)
    {
        BOOST_ASSERT(!seeds.empty() && seeds.within(region));
        set reached = m_rows[seeds.front()];
        set done{};
        done.insert(seeds.front());
        while (!seeds.within(reached))
        {
            const set fresh = (reached & region) - done;
            if (fresh.empty())
                return {done, reached - done};
            done |= fresh;
            reached |= around(fresh);
        }
        return {region, (reached & border) | touching(border - reached, region)};
    }

private:
    std::vector<set> m_rows;
    set m_all{};
    work_meter& m_meter;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_SET_GRAPH_HPP
