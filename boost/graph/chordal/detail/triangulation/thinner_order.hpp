// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_THINNER_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_THINNER_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Finds another order whose fill lies inside that of a given one, and is often far smaller. The
/// given order's filled graph H is never built.
///
/// It is minimum degree among the vertices whose neighbours are a clique of H. Eliminating such a
/// vertex adds only edges of H, so H without it is still a triangulation of what is left. The
/// given order can therefore finish the work at any time.
///
/// Inside, a vertex goes by its place in a postorder of the elimination tree.
template <class = void>
class order_thinner
{
public:
    /// `tree_parents` is the elimination tree of the given order.
    order_thinner(const compact_graph& graph, id_span tree_parents, work_meter& work)
        : m_work(work), m_vertices(shape_of(tree_parents).postorder),
          m_subtree_starts(all_ids(count())), m_regions(count(), none), m_rims(count()),
          m_degrees(count()), m_obstacles(2 * std::size_t{count()}, none), m_listed(count())
    {
        const std::vector<vertex_id> places = ranks_of(m_vertices);
        m_rows = collect_rows(count(),
            [&](auto add)
            {
                for (vertex_id v = 0; v < this->count(); ++v)
                    for (const vertex_id w : graph.neighbors(m_vertices[v]))
                        add(places[w], v);
            });
        for (vertex_id v = 0; v < count(); ++v)
        {
            m_degrees.set(v, to_id(m_rows[v].size()));
            const vertex_id parent = tree_parents[m_vertices[v]];
            if (parent != none && m_subtree_starts[v] < m_subtree_starts[places[parent]])
                m_subtree_starts[places[parent]] = m_subtree_starts[v];
        }
    }

    /// Eliminates until the budget is spent. Returns whether there is more to do.
    bool advance(progress_meter& meter)
    {
        while (!m_degrees.empty() && !m_work.is_spent())
        {
            const vertex_id v = m_degrees.top();
            list_neighbors(v);
            if (m_neighbors.size() > m_degrees.key(v))
            {
                m_degrees.set(v, to_id(m_neighbors.size()));
                continue;
            }
            // What is left is nearly a clique in any order.
            if (m_neighbors.size() > 64 && 4 * m_neighbors.size() > 3 * (count() - m_order.size()))
                return false;
            m_degrees.erase(v);
            if (find_obstacle(v))
                continue;
            eliminate(v);
            m_order.push_back(m_vertices[v]);
            meter.reach(m_order.size());
        }
        return !m_degrees.empty();
    }

    /// The vertices that are eliminated, and then the others in an order as good as the given one.
    std::vector<vertex_id> order() const
    {
        std::vector<vertex_id> order = m_order;
        for (vertex_id v = 0; v < count(); ++v)
            if (m_regions[v] == none)
                order.push_back(m_vertices[v]);
        return order;
    }

private:
    vertex_id count() const { return to_id(m_vertices.size()); }

    /// H joins `u` to a later `w` exactly when `w` has a neighbour in the subtree of `u`. Liu, "A
    /// compact row storage scheme for Cholesky factors using elimination trees", 1986.
    bool filled_graph_joins(vertex_id u, vertex_id w) const
    {
        BOOST_ASSERT(u < w);
        const id_span row = m_rows[w];
        const vertex_id* const found =
            std::lower_bound(row.begin(), row.end(), m_subtree_starts[u]);
        return found != row.end() && *found <= u;
    }

    /// Lists the neighbours that `v` has now, and the regions that it touches.
    void list_neighbors(vertex_id v)
    {
        m_neighbors.clear();
        m_touched.clear();
        m_listed.clear();
        m_listed.insert(v);
        m_work.count(4 * m_rows[v].size() + 4);
        for (const vertex_id w : m_rows[v])
        {
            const bool is_left = m_regions[w] == none;
            const vertex_id next = is_left ? w : find_representative(m_regions, w);
            if (m_listed.insert_new(next))
                (is_left ? m_neighbors : m_touched).push_back(next);
        }
        for (const vertex_id region : m_touched)
        {
            m_work.count(4 * m_rims[region].size());
            for (const vertex_id w : m_rims[region])
                if (m_listed.insert_new(w))
                    m_neighbors.push_back(w);
        }
    }

    /// Whether two neighbours are not joined in H. The later neighbours of any vertex are a clique
    /// of H, so it is enough to try the first neighbour with each other one.
    bool find_obstacle(vertex_id v)
    {
        if (m_neighbors.empty())
            return false;
        const vertex_id first = *std::min_element(m_neighbors.begin(), m_neighbors.end());
        for (const vertex_id w : m_neighbors)
        {
            if (w == first || filled_graph_joins(first, w))
                continue;
            m_obstacles[2 * std::size_t{v}] = first;
            m_obstacles[2 * std::size_t{v} + 1] = w;
            return true;
        }
        return false;
    }

    void eliminate(vertex_id v)
    {
        m_regions[v] = v;
        for (const vertex_id region : m_touched)
        {
            m_regions[region] = v;
            std::vector<vertex_id>().swap(m_rims[region]);
        }
        m_rims[v] = m_neighbors;
        // Each neighbour has lost one neighbour, and is now adjacent to all the others.
        const vertex_id others = to_id(m_neighbors.size()) - 1;
        for (const vertex_id w : m_neighbors)
        {
            if (m_degrees.contains(w))
            {
                const vertex_id bound = (std::max)(m_degrees.key(w), others + 1) - 1;
                if (bound != m_degrees.key(w))
                    m_degrees.set(w, bound);
            }
            else if (m_obstacles[2 * std::size_t{w}] == v
                || m_obstacles[2 * std::size_t{w} + 1] == v)
                m_degrees.set(w, others);
        }
    }

    work_meter& m_work;
    /// The vertex at each place.
    std::vector<vertex_id> m_vertices;
    /// The subtree of `v` is the places from this to `v`.
    std::vector<vertex_id> m_subtree_starts;
    id_rows m_rows;
    /// Disjoint sets of the eliminated vertices, one for each connected *region*; otherwise `none`.
    std::vector<vertex_id> m_regions;
    /// For the representative of a region, the vertices next to it, which are a clique by now.
    std::vector<std::vector<vertex_id>> m_rims;
    /// Lower bounds on the degrees. A vertex that is left and is not here has an obstacle.
    vertex_heap<vertex_id> m_degrees;
    /// Two for each such vertex: neighbours that H does not join. It waits until one is gone.
    std::vector<vertex_id> m_obstacles;
    std::vector<vertex_id> m_order;

    id_set m_listed;
    std::vector<vertex_id> m_neighbors;
    std::vector<vertex_id> m_touched;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_THINNER_ORDER_HPP
