// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_GRAPH_PART_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_GRAPH_PART_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Some components of what the separators so far have left, with ids of their own. Its halo is its
/// neighbours in those separators. The fill in its columns depends on nothing else.
struct graph_part
{
    weighted_graph graph;
    /// For each vertex, its id in the graph that is being dissected.
    raw_vector<vertex_id> vertices;
    /// For each vertex of the halo, its neighbours in the part, its weight, and that same id.
    id_rows halo;
    std::vector<vertex_id> halo_weights;
    std::vector<vertex_id> halo_vertices;
};

/// A vertex of the halo is in the column of every separator that is later cut off
/// next to it, so a side with much halo costs as much as a larger one without. The halo is given up
/// to the part's own weight, to share among its neighbours.
template <class = void>
void add_halo_loads(graph_part& part)
{
    weighted_graph& graph = part.graph;
    const double total = graph.total_weight;
    const double halo_weight =
        std::accumulate(part.halo_weights.begin(), part.halo_weights.end(), 0.0);
    // A halo far below the square root of the weight is a mere neck, and counts for less.
    const double rate = total / (halo_weight + 0.3 * std::sqrt(total));
    double owed = 0;
    for (std::size_t h = 0; h < part.halo.size(); ++h)
    {
        const double each = rate * part.halo_weights[h] / static_cast<double>(part.halo[h].size());
        for (const vertex_id v : part.halo[h])
        {
            const auto paid = static_cast<std::uint32_t>(owed += each);
            owed -= paid;
            graph.loads[v] += paid;
            graph.total_load += paid;
        }
    }
}

/// Takes a separator out of a part. It copies the rows in the same pass as it finds the components,
/// and so does not use `subgraph_copier`.
template <class = void>
class part_splitter
{
public:
    explicit part_splitter(work_meter& pace) : m_pace(pace) { }

    /// The parts that are left. One with more than `leaf_size` vertices is connected, and numbered
    /// by a breadth-first search; smaller components may share a part. The first search starts at
    /// `start`, unless that is in the separator. Returns none if the pace has stopped.
    std::vector<graph_part> split(
        const graph_part& whole, id_span separator, vertex_id start, vertex_id leaf_size)
    {
        const weighted_graph& graph = whole.graph;
        std::vector<graph_part> parts = copy_components(
            graph, graph.targets.size(), graph.weights.data(), separator, start, leaf_size);
        if (parts.empty())
            return parts;
        for (graph_part& part : parts)
            for (vertex_id& v : part.vertices)
                v = whole.vertices[v];
        for (std::size_t h = 0; h < whole.halo.size(); ++h)
            add_to_halos(whole.halo[h], whole.halo_weights[h], whole.halo_vertices[h], parts);
        for (const vertex_id v : separator)
            add_to_halos(graph.neighbors(v), graph.weights[v], whole.vertices[v], parts);
        return parts;
    }

    /// The same for the graph that is being dissected. Of the separator, only `halo` is in halos.
    std::vector<graph_part> split(const compact_graph& graph, id_span weights, id_span separator,
        id_span halo, vertex_id start, vertex_id leaf_size)
    {
        std::vector<graph_part> parts = copy_components(
            graph, 2 * graph.edge_count(), weights.begin(), separator, start, leaf_size);
        if (!parts.empty())
            for (const vertex_id v : halo)
                add_to_halos(graph.neighbors(v), weights[v], v, parts);
        return parts;
    }

private:
    static constexpr vertex_id removed = none - 1;

    /// The parts have no halos yet, and name their vertices as `graph` does.
    template <class Graph>
    std::vector<graph_part> copy_components(const Graph& graph, std::size_t arc_count,
        const vertex_id* weights, id_span separator, vertex_id start, vertex_id leaf_size)
    {
        m_new_ids.assign(graph.vertex_count(), none);
        for (const vertex_id v : separator)
            m_new_ids[v] = vertex_id{removed};
        make_room(m_old_ids, graph.vertex_count() + 1);
        make_room(m_starts, graph.vertex_count() + 1);
        make_room(m_targets, arc_count + 1);
        m_starts[0] = 0;
        m_bounds.assign(1, 0);
        search_from(graph, start, leaf_size);
        // The last ids are far from the whole's first vertex, and so likely to be at a rim.
        for (vertex_id v = graph.vertex_count(); v-- > 0
             && m_bounds.back() + separator.size() < graph.vertex_count() && !m_pace.stopped();)
            search_from(graph, v, leaf_size);
        if (m_pace.stopped())
            return {};

        std::vector<graph_part> parts(m_bounds.size() - 1);
        for (std::size_t p = 0; p < parts.size(); ++p)
            if (!copy_out(weights, m_bounds[p], m_bounds[p + 1], parts[p]))
                return {};
        return parts;
    }

    /// Numbers the component of `start` if that is new, and writes its rows in the new numbers.
    template <class Graph>
    void search_from(const Graph& graph, vertex_id start, vertex_id leaf_size)
    {
        if (m_new_ids[start] != none)
            return;
        vertex_id* const new_ids = m_new_ids.data();
        vertex_id* const old_ids = m_old_ids.data();
        vertex_id* const targets = m_targets.data();
        vertex_id end = m_bounds.back();
        std::size_t arc_count = m_starts[end];
        new_ids[start] = end;
        old_ids[end++] = start;
        for (vertex_id next = end - 1; next < end; ++next)
        {
            graph.look_ahead({old_ids, old_ids + end}, next);
            const id_span row = graph.neighbors(old_ids[next]);
            for (const vertex_id w : row)
            {
                // Whether `w` is new is too irregular for a branch. Few are removed.
                const vertex_id known = new_ids[w];
                if (known == removed)
                    continue;
                old_ids[end] = w;
                targets[arc_count++] = new_ids[w] = (std::min)(known, end);
                end += known == none ? 1U : 0U;
            }
            m_starts[next + 1] = arc_count;
            if (m_pace.stops_after(row.size()))
                return;
        }
        if (m_bounds.size() > 1 && end - m_bounds[m_bounds.size() - 2] <= leaf_size)
            m_bounds.pop_back();
        m_bounds.push_back(end);
    }

    /// Tells whether it finished.
    bool copy_out(const vertex_id* weights, vertex_id first, vertex_id last, graph_part& part)
    {
        weighted_graph& graph = part.graph;
        graph.weights.resize(last - first);
        part.vertices.resize(last - first);
        for (vertex_id v = first; v < last; ++v)
        {
            graph.total_weight += graph.weights[v - first] = weights[m_old_ids[v]];
            part.vertices[v - first] = m_old_ids[v];
        }
        const std::size_t first_arc = m_starts[first];
        const std::size_t last_arc = m_starts[last];
        if (m_bounds.size() == 2)
        {
            // The only part takes the rows as they are.
            graph.starts.swap(m_starts);
            graph.targets.swap(m_targets);
        }
        graph.starts.resize(last - first + 1);
        graph.targets.resize(last_arc - first_arc);
        if (m_bounds.size() == 2)
            return true;
        std::transform(&m_starts[first], &m_starts[last] + 1, graph.starts.data(),
            [first_arc](std::size_t arc) { return arc - first_arc; });
        constexpr std::size_t block = 1 << 16;
        for (std::size_t low = first_arc; low < last_arc; low += block)
        {
            const std::size_t count = (std::min)(last_arc - low, std::size_t{block});
            std::transform(&m_targets[low], &m_targets[low] + count,
                &graph.targets[low - first_arc], [first](vertex_id w) { return w - first; });
            if (m_pace.stops_after(count / 4))
                return false;
        }
        return true;
    }

    /// Adds a vertex with these neighbours to the halo of each part that holds one of them.
    void add_to_halos(
        id_span neighbors, vertex_id weight, vertex_id name, std::vector<graph_part>& parts)
    {
        m_touched.clear();
        for (const vertex_id w : neighbors)
        {
            const vertex_id id = m_new_ids[w];
            if (id == removed)
                continue;
            const auto p = static_cast<std::size_t>(
                std::upper_bound(m_bounds.begin(), m_bounds.end(), id) - m_bounds.begin() - 1);
            id_rows& halo = parts[p].halo;
            if (halo.ids.size() == halo.start(halo.size()))
                m_touched.push_back(to_id(p));
            halo.ids.push_back(id - m_bounds[p]);
        }
        for (const vertex_id p : m_touched)
        {
            parts[p].halo.close_row();
            parts[p].halo_weights.push_back(weight);
            parts[p].halo_vertices.push_back(name);
        }
    }

    work_meter& m_pace;
    /// The searches number the vertices on from one another. Part `p` has the new ids from
    /// `m_bounds[p]` up to the next bound.
    raw_vector<vertex_id> m_bounds;
    /// For each vertex of the whole: its new id, `removed`, or `none` until it is found.
    raw_vector<vertex_id> m_new_ids;
    raw_vector<vertex_id> m_old_ids;
    /// The rows, in new ids.
    raw_vector<std::size_t> m_starts;
    raw_vector<vertex_id> m_targets;
    raw_vector<vertex_id> m_touched;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_GRAPH_PART_HPP
