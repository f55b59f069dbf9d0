// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_CLIQUE_TEST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_CLIQUE_TEST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Two vertices that are not adjacent. It converts to false if there are none.
struct missing_edge
{
    vertex_id first = none;
    vertex_id second = none;

    explicit operator bool() const { return first != none; }
};

/// The first of `others` that is not adjacent to `v`, or `none`.
inline vertex_id find_non_neighbor(const compact_graph& graph, vertex_id v, id_span others)
{
    for (const vertex_id w : others)
        if (!graph.adjacent(v, w))
            return w;
    return none;
}

/// Whether `v` is adjacent to all of `others`, which are the members of `marked`. Reads a short
/// row and searches a long one, and counts that.
inline bool adjacent_to_all(const compact_graph& graph, vertex_id v, id_span others,
    const id_set& marked, work_meter& meter)
{
    const id_span row = graph.neighbors(v);
    const std::size_t search_work = compact_graph::search_cost * others.size();
    if (row.size() > search_work)
    {
        meter.count(search_work);
        return find_non_neighbor(graph, v, others) == none;
    }
    meter.count(row.size());
    std::size_t found = 0;
    for (const vertex_id w : row)
        found += marked.contains(w) ? 1U : 0U;
    return found == others.size();
}

/// Tells cliques from other sets. It remembers the large cliques that it meets, so that many sets
/// inside one clique cost their sizes and not the squares of those.
template <class = void>
class clique_test
{
public:
    clique_test(const compact_graph& graph, work_meter* whole)
        : m_graph(graph), m_marked(0), m_meter(whole)
    {
    }

    missing_edge find_missing_edge(id_span set)
    {
        if (set.size() < 2)
            return {};
        // Most sets fail here, before anything is marked.
        if (!m_graph.adjacent(set.front(), set.back()))
            return {set.front(), set.back()};
        if (set.size() > few)
            return find_among_many(set);
        for (std::size_t i = 1; i + 1 < set.size(); ++i)
        {
            const vertex_id other = m_graph.adjacent(set[i], set.back())
                ? find_non_neighbor(m_graph, set[i], set.first(i))
                : set.back();
            if (other != none)
                return {set[i], other};
        }
        return {};
    }

    /// It counts only the sets of more than a few vertices.
    work_meter& meter() { return m_meter; }

private:
    using clique_label = std::uint32_t;
    static constexpr std::size_t few = 4;
    static constexpr std::size_t worth_a_label = 8;
    static constexpr std::size_t worth_enlarging = 24;

    missing_edge find_among_many(id_span set)
    {
        if (m_labels.empty())
        {
            m_labels.assign(m_graph.vertex_count(), none);
            m_marked = id_set{m_graph.vertex_count()};
        }

        const std::size_t doubtful_count = list_doubtful_first(set);
        m_meter.spend(set.size());
        m_marked.assign(set);
        for (std::size_t i = 0; i < doubtful_count; ++i)
        {
            const vertex_id v = m_listed[i];
            const id_span later = id_span{m_listed}.after(i + 1);
            m_marked.erase(v);
            if (!adjacent_to_all(m_graph, v, later, m_marked, m_meter))
                return {v, find_non_neighbor(m_graph, v, later)};
        }
        if (doubtful_count >= worth_a_label && m_next_label != none)
            remember_listed();
        return {};
    }

    /// Lists `set` with the bearers of its leading label last, and counts the others.
    std::size_t list_doubtful_first(id_span set)
    {
        // Votes cancel in pairs, so a label that most of the set bears is left in the lead.
        clique_label leader = none;
        std::size_t lead = 0;
        for (const vertex_id v : set)
        {
            if (lead == 0)
                leader = m_labels[v];
            lead = m_labels[v] == leader ? lead + 1 : lead - 1;
        }
        m_listed.resize(set.size());
        std::size_t front = 0;
        std::size_t back = set.size();
        for (const vertex_id v : set)
            m_listed[leader != none && m_labels[v] == leader ? --back : front++] = v;
        return front;
    }

    void remember_listed()
    {
        // Enlarging is a gamble, so it gets no more work than the tests have taken.
        if (m_listed.size() >= worth_enlarging && m_enlarging.spent() < m_meter.spent())
            enlarge_listed();
        for (const vertex_id v : m_listed)
            m_labels[v] = m_next_label;
        ++m_next_label;
    }

    /// Adds common neighbours to the clique, but none with few other neighbours: such a vertex
    /// would keep the rest of a large clique out.
    void enlarge_listed()
    {
        vertex_id thinnest = m_listed.front();
        for (const vertex_id v : m_listed)
            if (m_graph.degree(v) < m_graph.degree(thinnest))
                thinnest = v;
        const std::size_t least_degree = (m_graph.degree(thinnest) + m_listed.size()) / 2;
        m_marked.assign(m_listed);
        m_enlarging.count(m_graph.degree(thinnest));
        for (const vertex_id w : m_graph.neighbors(thinnest))
        {
            if (m_graph.degree(w) >= least_degree && !m_marked.contains(w)
                && adjacent_to_all(m_graph, w, m_listed, m_marked, m_enlarging))
            {
                m_marked.insert(w);
                m_listed.push_back(w);
            }
        }
    }

    const compact_graph& m_graph;
    /// By vertex, once a large set has come. Vertices that share a label other than `none` are
    /// adjacent.
    std::vector<clique_label> m_labels;
    clique_label m_next_label = 0;
    id_set m_marked;
    std::vector<vertex_id> m_listed;
    work_meter m_meter;
    work_meter m_enlarging;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_CLIQUE_TEST_HPP
