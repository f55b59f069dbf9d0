// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_FILL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_FILL_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/ordering/elimination_graph.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/ordering/fill_matrix.hpp>
#include <boost/graph/chordal/detail/ordering/greedy_order.hpp>
#include <boost/graph/chordal/detail/ordering/missing_pairs.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The best vertex is one whose elimination adds the fewest edges; then the one of least degree,
/// and then of least id. Scores are updated, never counted again: a fill edge costs its lesser
/// end's degree. Once a matrix of bits is about as large as the lists, `fill_matrix` takes over,
/// with the same result.
template <class Unused = void>
class minimum_fill_rule
{
public:
    static const char* name() { return "minimum fill"; }

    /// The matrix takes over once it needs at most `words_per_edge` words for each edge.
    minimum_fill_rule(const compact_graph& graph, vertex_id root, work_meter& meter,
        std::size_t words_per_edge = 2)
        : m_meter(meter), m_graph(graph, meter),
          m_missing(count_missing_pairs<Unused>(graph.rows(), meter)), m_left(graph.vertex_count()),
          m_queue(graph.vertex_count()), m_is_lowered(graph.vertex_count()),
          m_words_per_edge(words_per_edge)
    {
        if (root != none)
            m_missing[root] += root_handicap;
    }

    vertex_id pop_best()
    {
        if (!m_is_dense && words_for(m_left) * m_left <= m_words_per_edge * m_graph.edge_count())
            move_to_matrix();
        if (m_is_dense)
            return m_matrix.choose_pivot();
        for (;;)
        {
            while (m_next < m_line.size() && !is_current(m_line[m_next]))
                ++m_next;
            if (m_next < m_line.size() || !m_queue.empty())
                break;
            raise_limit();
        }
        if (m_next == m_line.size()
            || (!m_queue.empty() && !(m_line[m_next] < entry_of(m_queue.top()))))
            return m_queue.pop();
        return m_line[m_next++].vertex;
    }

    /// Eliminates the vertex just popped.
    void eliminate(vertex_id v)
    {
        if (m_is_dense)
            return m_matrix.eliminate_pivot(m_meter);
        m_lowered.clear();
        m_is_lowered.clear();
        m_graph.saturate_neighbors(
            v,
            [this](vertex_id a, vertex_id b, auto is_neighbor_of_a)
            { this->score_fill_edge(a, b, is_neighbor_of_a); },
            [this, v] { return m_missing[v] == 0; });
        if (m_meter.stopped())
            return;
        BOOST_ASSERT(m_missing[v] == 0);

        const id_span clique = m_graph.remove(v);
        --m_left;
        // `v` was not adjacent to the neighbours of `u` outside the clique.
        for (const vertex_id u : clique)
            m_missing[u] -= m_graph.degree(u) + 1 - clique.size();
        for (const id_span changed : {clique, id_span{m_lowered}})
            for (const vertex_id u : changed)
                if (u != v)
                    requeue(u);
        m_meter.count(30 * (clique.size() + m_lowered.size()));
    }

private:
    using fill_and_degree = std::pair<std::uint64_t, vertex_id>;

    struct entry
    {
        std::uint64_t missing;
        vertex_id degree;
        vertex_id vertex;

        bool operator<(const entry& other) const
        {
            return missing != other.missing ? missing < other.missing
                : degree != other.degree    ? degree < other.degree
                                            : vertex < other.vertex;
        }
    };

    /// More than any score, so that the root is never the best.
    static constexpr std::uint64_t root_handicap = std::uint64_t{1} << 62;

    /// The edge completes a pair for each common neighbour. At each end, it brings a missing pair
    /// with each of the other neighbours.
    template <class IsNeighbor>
    void score_fill_edge(vertex_id a, vertex_id b, IsNeighbor is_neighbor_of_a)
    {
        std::uint64_t common = 0;
        for (const vertex_id u : m_graph.neighbors(b))
        {
            const std::uint64_t is_common = is_neighbor_of_a(u) ? 1 : 0;
            m_missing[u] -= is_common;
            common += is_common;
            if ((is_common & (m_missing[u] < m_limit ? 1U : 0U)) != 0 && m_is_lowered.insert_new(u))
                m_lowered.push_back(u);
        }
        m_missing[a] += m_graph.degree(a) - common;
        m_missing[b] += m_graph.degree(b) - common;
    }

    entry entry_of(vertex_id v) const { return {m_missing[v], m_graph.degree(v), v}; }

    bool is_current(const entry& listed) const
    {
        return m_graph.is_left(listed.vertex) && listed.missing == m_missing[listed.vertex]
            && listed.degree == m_graph.degree(listed.vertex);
    }

    void requeue(vertex_id v)
    {
        if (m_missing[v] < m_limit)
            m_queue.set(v, {m_missing[v], m_graph.degree(v)});
        else if (m_queue.contains(v))
            m_queue.erase(v);
    }

    void raise_limit()
    {
        BOOST_ASSERT(m_limit < root_handicap);
        m_limit = m_limit == 0 ? 1 : 2 * m_limit;
        m_line.clear();
        m_next = 0;
        for (vertex_id v = 0; v < m_missing.size(); ++v)
            if (m_missing[v] < m_limit && m_graph.is_left(v))
                m_line.push_back(entry_of(v));
        std::sort(m_line.begin(), m_line.end());
        m_meter.count(m_missing.size() + 60 * m_line.size());
    }

    void move_to_matrix()
    {
        std::vector<vertex_id> places(m_missing.size(), none);
        std::vector<vertex_id> left;
        for (vertex_id v = 0; v < places.size(); ++v)
        {
            if (!m_graph.is_left(v))
                continue;
            places[v] = to_id(left.size());
            left.push_back(v);
        }
        m_matrix.reset(left);
        for (const vertex_id v : left)
        {
            m_matrix.set_missing_pairs(places[v], m_missing[v]);
            for (const vertex_id w : m_graph.neighbors(v))
                m_matrix.add_arc(places[v], places[w]);
        }
        m_is_dense = true;
        m_meter.count(4 * m_graph.edge_count());
    }

    work_meter& m_meter;
    elimination_graph<Unused> m_graph;
    /// For each vertex that is left, the pairs of its neighbours that are not adjacent.
    std::vector<std::uint64_t> m_missing;
    std::size_t m_left;

    /// Only vertices that miss fewer pairs than this are kept in order, so that the many changes to
    /// the scores of the others cost nothing. It doubles when none is left.
    std::uint64_t m_limit = 0;
    /// Those that were below the limit when it was set, sorted; and the first that is not used up.
    record_vector<entry> m_line;
    std::size_t m_next = 0;
    /// Those whose scores have changed since. Their entries in the line no longer count.
    vertex_heap<fill_and_degree> m_queue;
    /// The vertices below the limit for which this step has completed a pair.
    std::vector<vertex_id> m_lowered;
    id_set m_is_lowered;

    std::size_t m_words_per_edge;
    bool m_is_dense = false;
    fill_matrix<Unused> m_matrix;
};

/// The greedy order by that rule.
template <class Unused>
std::vector<vertex_id> minimum_fill_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    return greedy_order<minimum_fill_rule<Unused>>(graph, root, events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimum_fill_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_FILL_HPP
