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
        const auto add_cliques = [&](vertex_id v)
        {
            if (cliques.size() != 0)
                for (const std::uint32_t k : cliques_of[v])
                    this->add_all(cliques[k], v);
        };
        m_arcs.ids.clear();
        m_arcs.ends.clear();
        m_last_rows.assign(count, none);
        work_meter work(meter);
        for (vertex_id v = clique_size; v < count; ++v)
        {
            m_graph.look_ahead(m_names, v);
            m_last_rows[v] = v;
            add_neighbors(v);
            add_cliques(v);
            m_arcs.close_row();
            if (!work.spend(80 + std::exchange(m_steps, 0) + 8 * m_arcs[v - clique_size].size()))
                return {};
        }

        // The arcs are symmetric, so listing them by their heads sorts each row.
        const auto list_arcs = [&](auto add)
        {
            for (vertex_id v = clique_size; v < count; ++v)
                for (const vertex_id w : m_arcs[v - clique_size])
                    add(w, v);
        };
        const id_rows from_clique = clique_size == 0 ? id_rows()
                                                     : collect_rows(clique_size,
                                                         [&](auto add)
                                                         {
                                                             list_arcs(
                                                                 [&](vertex_id w, vertex_id v)
                                                                 {
                                                                     if (w < clique_size)
                                                                         add(w, v);
                                                                 });
                                                         });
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
                list_arcs(add);
            }));
    }

private:
    void add_all(id_span clique, vertex_id row)
    {
        m_steps += 10 + clique.size();
        for (const vertex_id w : clique)
            if (std::exchange(m_last_rows[w], row) != row)
                m_arcs.ids.push_back(w);
    }

    /// Each chosen vertex is looked up in the row of a hub, if that is quicker than reading it.
    void add_neighbors(vertex_id v)
    {
        const auto add = [this, v](vertex_id w)
        {
            m_last_rows[w] = v;
            m_arcs.ids.push_back(w);
        };
        const id_span row = m_graph.neighbors(m_names[v]);
        const std::size_t search_steps = m_names.size() * compact_graph::search_cost;
        m_steps += 2 * (row.size() < search_steps ? row.size() : search_steps);
        if (row.size() < search_steps)
        {
            for (const vertex_id w : row)
                if (m_places[w] != none)
                    add(m_places[w]);
            return;
        }
        for (vertex_id w = 0; w < m_names.size(); ++w)
            if (m_graph.adjacent(m_names[v], m_names[w]))
                add(w);
    }

    const compact_graph& m_graph;
    std::vector<vertex_id> m_names;
    /// By vertex of the graph: its place in `m_names`, or `none`.
    std::vector<vertex_id> m_places;
    /// The unsorted rows of the vertices that are read, and for each vertex the last that lists it.
    id_rows m_arcs;
    std::vector<vertex_id> m_last_rows;
    std::size_t m_steps = 0;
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
