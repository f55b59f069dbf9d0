// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMAL_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMAL_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/ordering/search_labels.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The search that LEX M and MCS-M share. From the vertex just numbered, it finds each unnumbered
/// w at the end of a path whose inner vertices are unnumbered and have lower labels than w.
/// Rose, Tarjan and Lueker, "Algorithmic aspects of vertex elimination on graphs", 1976.
template <class Labels>
class lower_path_search
{
public:
    lower_path_search(const compact_graph& graph, const Labels& labels, work_meter& meter)
        : m_meter(meter), m_graph(graph), m_labels(labels), m_reached_at(graph.vertex_count(), 0),
          m_next_waiting(graph.vertex_count())
    {
    }

    /// Numbers `v`, and returns those vertices. Levels are searched from the lowest up, so each
    /// vertex is first reached by its best path. Takes time linear in the component of `v`.
    id_span run(vertex_id v)
    {
        BOOST_ASSERT(m_reached_at[v] != none);
        ++m_step;
        m_reached_at[v] = none;
        m_found.clear();
        m_first_waiting.assign(m_labels.level_count(), none);
        m_unreached.resize(m_labels.level_count());
        for (label_level level = 0; level < m_labels.level_count(); ++level)
            m_unreached[level] = m_labels.level_size(level);

        for (const vertex_id w : m_graph.neighbors(v))
        {
            if (m_reached_at[w] >= m_step)
                continue;
            m_found.push_back(w);
            wait_at(reach(w), w);
        }

        // A path through a level helps only the vertices above it, so the search can stop once
        // they are all reached.
        label_level open_levels = m_labels.level_count();
        for (label_level level = 0; level + 1 < open_levels;)
        {
            if (m_unreached[open_levels - 1] == 0)
                --open_levels;
            else if (m_first_waiting[level] == none)
                ++level;
            else
                extend_paths(level);
        }
        m_meter.spend(
            50 + 4 * (work_count{m_graph.degree(v)} + m_unreached.size()) + 10 * m_found.size());
        return m_found;
    }

private:
    label_level reach(vertex_id w)
    {
        const label_level level = m_labels.level(w);
        m_reached_at[w] = m_step;
        BOOST_ASSERT(m_unreached[level] > 0);
        --m_unreached[level];
        return level;
    }

    void wait_at(label_level level, vertex_id w)
    {
        m_next_waiting[w] = std::exchange(m_first_waiting[level], w);
    }

    /// Goes on from one vertex whose best path, with itself, rises no higher than `level`.
    void extend_paths(label_level level)
    {
        const vertex_id u = m_first_waiting[level];
        m_first_waiting[level] = m_next_waiting[u];
        const std::uint32_t* const reached_at = m_reached_at.data();
        const std::uint32_t step = m_step;
        m_meter.count(10 + m_graph.degree(u));
        for (const vertex_id w : m_graph.neighbors(u))
        {
            if (reached_at[w] >= step)
                continue;
            const label_level own = reach(w);
            if (own > level)
                m_found.push_back(w);
            wait_at(own > level ? own : level, w);
        }
    }

    work_meter& m_meter;
    const compact_graph& m_graph;
    const Labels& m_labels;
    std::uint32_t m_step = 0;
    /// The last step that reached each vertex; `none`, above every step, once it is numbered.
    std::vector<std::uint32_t> m_reached_at;
    /// For each level, a linked stack of vertices to go on from: its top, and the one below each.
    std::vector<vertex_id> m_first_waiting;
    std::vector<vertex_id> m_next_waiting;
    /// For each level, how many of its vertices this step has yet to reach.
    std::vector<vertex_id> m_unreached;
    std::vector<vertex_id> m_found;
};

/// A minimal elimination order, first eliminated first, in O(nm) time. The search numbers the
/// vertices from the last to the first, and starts at `root` unless that is `none`.
template <class Labels>
std::vector<vertex_id> minimal_search_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    const vertex_id count = graph.vertex_count();
    progress_meter progress(events, Labels::search_name(), count);
    Labels labels(count, root);
    work_meter meter(events.meter);
    lower_path_search<Labels> search(graph, labels, meter);
    std::vector<vertex_id> order(count);
    for (vertex_id done = 1; done <= count; ++done)
    {
        const vertex_id v = labels.pop_highest();
        order[count - done] = v;
        events.start_vertex(v);
        labels.raise(search.run(v));
        events.finish_vertex(v);
        progress.reach(done);
    }
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimal_search_order<lexicographic_labels>);
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimal_search_order<cardinality_labels>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMAL_SEARCH_HPP
