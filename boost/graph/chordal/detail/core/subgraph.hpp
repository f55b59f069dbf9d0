// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_SUBGRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_SUBGRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Copies subgraphs of one graph, each in time that does not depend on the size of the rest.
template <class = void>
class subgraph_copier
{
public:
    explicit subgraph_copier(const compact_graph& graph) : m_graph(graph) { }

    /// Makes `names` the vertices of the next subgraph, in which `names[i]` is `i`.
    void choose(id_span names)
    {
        m_places.resize(m_graph.vertex_count(), none);
        for (const vertex_id v : m_names)
            m_places[v] = none;
        m_names.assign(names.begin(), names.end());
        for (vertex_id i = 0; i < names.size(); ++i)
        {
            BOOST_ASSERT(m_places[names[i]] == none);
            m_places[names[i]] = i;
        }
    }

    /// The id of `v` in the subgraph, or `none`.
    vertex_id place(vertex_id v) const { return m_places[v]; }

    /// The subgraph that the chosen vertices induce, with each row of `cliques` (in its own ids)
    /// made a clique; and so with its first `clique_size` vertices, whose rows are not read, as
    /// they may be far longer than the subgraph. It is empty if `meter` is given and stops.
    compact_graph torso(
        vertex_id clique_size, const id_rows& cliques = {}, work_meter* meter = nullptr)
    {
        const vertex_id count = to_id(m_names.size());
        const id_rows cliques_of = cliques.size() == 0 ? id_rows() : transposed(cliques, count);
        m_arcs.ids.clear();
        m_arcs.ends.clear();
        m_arcs.ends.reserve(count);
        m_last_rows.assign(cliques_of.size(), none);
        // Pairs of a vertex of the first clique and a neighbour outside it.
        std::vector<vertex_id> crossing;
        work_meter work(meter);
        for (vertex_id v = clique_size; v < count; ++v)
        {
            m_graph.look_ahead(m_names, v);
            const std::size_t start = m_arcs.ids.size();
            work.count(add_neighbors(v));
            if (cliques.size() != 0)
                work.count(add_cliques(v, start, cliques, cliques_of[v]));
            m_arcs.close_row();
            for (const vertex_id w : m_arcs[v - clique_size])
                if (w < clique_size)
                    crossing.insert(crossing.end(), {w, v});
            if (!work.spend(80 + 8 * (m_arcs.ids.size() - start)))
                return {};
        }

        const id_rows from_clique = collect_rows(clique_size,
            [&crossing](auto add)
            {
                for (std::size_t i = 0; i < crossing.size(); i += 2)
                    add(crossing[i], crossing[i + 1]);
            });
        // The arcs are symmetric, so listing them by their heads sorts each row.
        return compact_graph::from_simple_rows(collect_rows(count,
            [&](auto add)
            {
                for (vertex_id v = 0; v < clique_size; ++v)
                {
                    for (vertex_id w = 0; w < clique_size; ++w)
                        if (w != v)
                            add(w, v);
                    for (const vertex_id w : from_clique[v])
                        add(w, v);
                }
                for (vertex_id v = clique_size; v < count; ++v)
                    for (const vertex_id w : m_arcs[v - clique_size])
                        add(w, v);
            }));
    }

private:
    // These two add to the row of `v`, and return their work.

    /// Each chosen vertex is looked up in the row of a hub, if that is quicker than reading it.
    work_count add_neighbors(vertex_id v)
    {
        const id_span row = m_graph.neighbors(m_names[v]);
        const std::size_t search_steps = m_names.size() * compact_graph::search_cost;
        if (row.size() < search_steps)
        {
            for (const vertex_id w : row)
                if (m_places[w] != none)
                    m_arcs.ids.push_back(m_places[w]);
            return 2 * row.size();
        }
        for (vertex_id w = 0; w < m_names.size(); ++w)
            if (m_graph.adjacent(m_names[v], m_names[w]))
                m_arcs.ids.push_back(w);
        return 2 * search_steps;
    }

    work_count add_cliques(vertex_id v, std::size_t row_start, const id_rows& cliques, id_span own)
    {
        work_count work = 0;
        m_last_rows[v] = v;
        for (const vertex_id w : id_span{m_arcs.ids}.after(row_start))
            m_last_rows[w] = v;
        for (const std::uint32_t k : own)
        {
            work += 10 + cliques[k].size();
            for (const vertex_id w : cliques[k])
                if (std::exchange(m_last_rows[w], v) != v)
                    m_arcs.ids.push_back(w);
        }
        return work;
    }

    const compact_graph& m_graph;
    std::vector<vertex_id> m_names;
    /// By vertex of the graph: its place in `m_names`, or `none`.
    std::vector<vertex_id> m_places;
    /// The unsorted rows of the vertices that are read, and for each vertex the last that lists it.
    id_rows m_arcs;
    std::vector<vertex_id> m_last_rows;
};

/// The subgraph on `names`, in which `names[i]` is `i`.
template <class Unused = void>
compact_graph induced_graph(const compact_graph& graph, id_span names)
{
    subgraph_copier<Unused> copier(graph);
    copier.choose(names);
    return copier.torso(0);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_SUBGRAPH_HPP
