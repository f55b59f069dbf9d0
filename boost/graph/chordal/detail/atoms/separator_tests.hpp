// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_SEPARATOR_TESTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_SEPARATOR_TESTS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/clique_test.hpp>
#include <boost/graph/chordal/detail/atoms/contract_links.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

// Four ways to tell which separators of a clique tree are cliques of the graph. Berry and
// Pogorelcnik, "Clique separator decomposition in less than nm", 2010.

namespace boost
{
namespace chordal_detail
{

/// Looks for each pair of a separator in the graph, and stops at the first that is missing.
template <class = void>
class basic_pairwise_test
{
public:
    basic_pairwise_test(const compact_graph& graph, work_meter& meter)
        : m_graph(graph), m_later(graph.vertex_count()), m_meter(meter)
    {
    }

    bool operator()(id_span separator)
    {
        if (separator.size() < 2)
            return true;
        // Most separators fail here, before anything is marked.
        if (!m_graph.adjacent(separator.front(), separator.back()))
            return false;
        if (separator.size() == 2)
            return true;

        m_later.assign(separator);
        for (id_span later = separator; later.size() > 1;)
        {
            const vertex_id v = later.front();
            later = later.after(1);
            m_later.erase(v);
            if (!adjacent_to_all(m_graph, v, later, m_later, m_meter))
                return false;
        }
        return true;
    }

private:
    const compact_graph& m_graph;
    id_set m_later;
    work_meter& m_meter;
};

using pairwise_test = basic_pairwise_test<>;

/// For each vertex, those that a fill edge joins it to.
template <class = void>
id_rows fill_graph(
    const compact_graph& graph, const bag_forest& forest, memory_cap allowed, work_meter& meter)
{
    require_memory(allowed, 2 * count_fill(graph, forest));
    return collect_rows(graph.vertex_count(),
        [&](auto add)
        {
            for_each_fill_edge(
                graph, forest,
                [&add](vertex_id u, vertex_id v)
                {
                    add(u, v);
                    add(v, u);
                },
                &meter);
        });
}

/// Looks for a fill edge inside each separator, in O(nf).
template <class = void>
void test_by_fill_edges(const id_rows& fill, separator_verdicts& verdicts)
{
    id_set inside(fill.size());
    verdicts.decide_all(
        [&](id_span separator)
        {
            inside.assign(separator);
            for (const vertex_id v : separator)
            {
                verdicts.meter().count(fill[v].size());
                for (const vertex_id w : fill[v])
                    if (inside.contains(w))
                        return false;
            }
            return true;
        });
}

/// A set of vertices contracted to one in the fill graph. Counters over its adjacency lists stand
/// for the paper's matrix row, so adding or removing a vertex costs its fill degree.
template <class = void>
class basic_super_vertex
{
public:
    basic_super_vertex(const id_rows& fill, work_meter& meter)
        : m_fill(fill), m_meter(meter), m_edges_to(fill.size(), 0), m_in_current(fill.size()),
          m_in_next(fill.size())
    {
    }

    /// Adds and removes vertices until the set is `next`, which must stay alive.
    void become(id_span next)
    {
        m_in_next.assign(next);
        for (const vertex_id v : m_current)
            if (!m_in_next.contains(v))
                for (const vertex_id w : fill_of(v))
                {
                    BOOST_ASSERT(m_edges_to[w] > 0);
                    --m_edges_to[w];
                }
        for (const vertex_id v : next)
            if (!m_in_current.contains(v))
                for (const vertex_id w : fill_of(v))
                    ++m_edges_to[w];
        std::swap(m_in_current, m_in_next);
        m_current = next;
    }

    /// Whether no fill edge joins two of its vertices.
    bool is_clique() const
    {
        return std::all_of(
            m_current.begin(), m_current.end(), [this](vertex_id v) { return m_edges_to[v] == 0; });
    }

private:
    id_span fill_of(vertex_id v)
    {
        m_meter.count(m_fill[v].size());
        return m_fill[v];
    }

    const id_rows& m_fill;
    work_meter& m_meter;
    /// For each vertex, its fill edges to the members of `m_current`.
    std::vector<vertex_id> m_edges_to;
    id_span m_current;
    id_set m_in_current;
    id_set m_in_next;
};

using super_vertex = basic_super_vertex<>;

/// Section 3.2: each separator is made from its parent's clique by taking vertices out. The paper
/// charges each removal to one of the t 2-pairs, which gives O(n(n + t)). Going depth first needs
/// one super-vertex, where the paper keeps many. Only a first child starts from the parent's
/// clique; any other starts from the separator tested before it.
template <class = void>
void test_top_down(const bag_forest& forest, const id_rows& fill, separator_verdicts& verdicts)
{
    super_vertex moving(fill, verdicts.meter());
    const std::vector<bag_id> postorder = shape_of(forest.parents).postorder;
    for (auto next = postorder.rbegin(); next != postorder.rend(); ++next)
    {
        verdicts.decide(*next,
            [&](id_span separator)
            {
                const bag_id parent = forest.parents[*next];
                if (parent == *std::prev(next))
                    moving.become(forest.bag(parent));
                moving.become(separator);
                return moving.is_clique();
            });
    }
}

/// Section 3.3: a leaf's separator is made from nothing, and any other from that of a child.
template <class = void>
void test_bottom_up(const bag_forest& forest, const id_rows& fill, separator_verdicts& verdicts)
{
    super_vertex moving(fill, verdicts.meter());
    const forest_shape shape = shape_of(forest.parents);
    for (const bag_id b : shape.postorder)
    {
        verdicts.decide(b,
            [&](id_span separator)
            {
                if (shape.children[b].empty())
                    moving.become({});
                moving.become(separator);
                return moving.is_clique();
            });
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_SEPARATOR_TESTS_HPP
