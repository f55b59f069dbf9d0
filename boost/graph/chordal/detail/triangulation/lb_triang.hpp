// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TRIANG_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TRIANG_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/set_family.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/recognition/clique_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// LB-Triang on an explicit filled graph H. Berry, "A wide-range efficient algorithm for minimal
/// triangulation", 1999. A step searches in O(m), and each of the fewer than n separators is made
/// a clique once, in O(m + f).
template <class = void>
class basic_lb_filler
{
public:
    basic_lb_filler(const compact_graph& graph, memory_cap allowed)
        : m_graph(graph), m_fill(graph.vertex_count()), m_growth(allowed),
          m_saturated(graph.vertex_count()), m_reached(graph.vertex_count()),
          m_components(graph.vertex_count(), none), m_adjacent(graph.vertex_count())
    {
    }

    /// Makes N(C) a clique, for each component C of the graph without N_H[v].
    void take_up(vertex_id v)
    {
        std::vector<vertex_id> neighbors = m_fill[v];
        neighbors.insert(neighbors.end(), m_graph.neighbors(v).begin(), m_graph.neighbors(v).end());

        const id_rows boundaries = boundaries_of_components(v, neighbors);
        for (std::size_t i = 0; i < boundaries.size(); ++i)
        {
            const id_span separator = boundaries[i];
            if (separator.size() > 1 && m_saturated.insert(separator))
                saturate(separator);
        }
    }

    compact_graph filled_graph() const
    {
        id_rows arcs;
        for (vertex_id v = 0; v < m_graph.vertex_count(); ++v)
        {
            arcs.append(m_graph.neighbors(v));
            arcs.push_back(m_fill[v]);
        }
        return compact_graph(std::move(arcs));
    }

private:
    using component_id = std::uint32_t;

    /// N(C) for each component C that is next to `neighbors`.
    id_rows boundaries_of_components(vertex_id v, id_span neighbors)
    {
        m_reached.assign(neighbors);
        m_reached.insert(v);
        m_components[v] = none;
        for (const vertex_id u : neighbors)
            m_components[u] = none;

        std::vector<vertex_id> last_on_boundary;
        std::vector<std::pair<component_id, vertex_id>> entries;
        for (const vertex_id u : neighbors)
        {
            for (const vertex_id w : m_graph.neighbors(u))
            {
                if (!m_reached.contains(w))
                {
                    label_component(w, to_id(last_on_boundary.size()));
                    last_on_boundary.push_back(none);
                }
                const component_id component = m_components[w];
                if (component != none && std::exchange(last_on_boundary[component], u) != u)
                    entries.emplace_back(component, u);
            }
        }
        return collect_rows(last_on_boundary.size(),
            [&entries](auto add)
            {
                for (const auto& entry : entries)
                    add(entry.first, entry.second);
            });
    }

    void label_component(vertex_id start, component_id component)
    {
        m_reached.insert(start);
        m_queue.assign(1, start);
        for (std::size_t next = 0; next < m_queue.size(); ++next)
        {
            m_components[m_queue[next]] = component;
            for (const vertex_id w : m_graph.neighbors(m_queue[next]))
                if (m_reached.insert_new(w))
                    m_queue.push_back(w);
        }
    }

    void saturate(id_span separator)
    {
        for (const vertex_id u : separator)
        {
            const std::size_t before = m_fill[u].size();
            m_adjacent.assign(m_graph.neighbors(u));
            m_adjacent.insert(m_fill[u]);
            for (const vertex_id w : separator)
                if (w != u && !m_adjacent.contains(w))
                    m_fill[u].push_back(w);
            m_growth.add(m_fill[u].size() - before);
        }
    }

    const compact_graph& m_graph;
    /// For each vertex, those that a fill edge joins it to.
    std::vector<std::vector<vertex_id>> m_fill;
    growth_watch m_growth;
    /// The separators that are cliques already.
    set_family<> m_saturated;
    id_set m_reached;
    /// Of the reached vertices; `none` in the neighbourhood that was taken out.
    std::vector<component_id> m_components;
    std::vector<vertex_id> m_queue;
    id_set m_adjacent;
};

using lb_filler = basic_lb_filler<>;

/// The clique forest of the minimal triangulation that LB steps in `order` give.
template <class>
bag_forest lb_triang_forest(const compact_graph& graph, id_span order, const event_sink& events)
{
    progress_meter progress(events, "LB-Triang", order.size());
    lb_filler filler(graph, events.memory);
    std::size_t done = 0;
    for (const vertex_id v : order)
    {
        events.start_vertex(v);
        filler.take_up(v);
        events.spend(8 * (graph.vertex_count() + work_count{graph.edge_count()}));
        events.finish_vertex(v);
        progress.reach(++done);
    }
    const compact_graph filled = filler.filled_graph();
    return clique_forest(filled, find_perfect_order(filled, none, event_sink()));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(lb_triang_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TRIANG_HPP
