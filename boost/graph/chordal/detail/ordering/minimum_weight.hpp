// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_WEIGHT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_WEIGHT_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/ordering/elimination_graph.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/ordering/greedy_order.hpp>

#pragma push_macro("I")
#pragma push_macro("min")
#pragma push_macro("max")
#undef I
#undef min
#undef max
#include <boost/multiprecision/cpp_int.hpp>
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("I")

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The product of the state counts of `bag`. `Exact` is an integer type without a bound.
template <class Exact>
Exact table_size_of(id_span bag, const std::vector<std::uint64_t>& state_counts)
{
    Exact size = 1;
    for (const vertex_id v : bag)
        size *= state_counts[v];
    return size;
}

/// The best vertex is one of least weight, the product of its own and its neighbours' state
/// counts; then the one of least degree, and then of least id.
///
/// Weights are exact. That of a hub would have very many digits and change at every step, so a
/// vertex is deferred, with only a lower bound on its weight, for as long as it cannot be the best.
/// `Exact` is an unbounded integer of Boost.Multiprecision.
template <class Exact>
class minimum_weight_rule
{
public:
    static const char* name() { return "minimum weight"; }

    minimum_weight_rule(const compact_graph& graph, vertex_id root, work_meter& meter,
        std::vector<std::uint64_t> state_counts)
        : m_meter(meter), m_graph(graph, meter), m_state_counts(std::move(state_counts)),
          m_least_bits(graph.vertex_count()), m_weights(graph.vertex_count()),
          m_deferred(graph.vertex_count()), m_weighed(graph.vertex_count()),
          m_last_clique(graph.vertex_count())
    {
        for (const std::uint64_t count : m_state_counts)
            m_own_bits.push_back(static_cast<std::uint8_t>(msb(Exact(count))));
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        {
            m_least_bits[v] = m_own_bits[v];
            for (const vertex_id w : graph.neighbors(v))
                m_least_bits[v] += m_own_bits[w];
            if (v != root)
                m_deferred.set(v, m_least_bits[v]);
        }
    }

    /// First weighs each deferred vertex whose bound does not rule it out.
    vertex_id pop_best()
    {
        while (!m_deferred.empty()
            && (m_weighed.empty()
                || m_least_bits[m_deferred.top()] <= msb(m_weights[m_weighed.top()])))
        {
            const vertex_id v = m_deferred.pop();
            m_weights[v] =
                table_size_of<Exact>(m_graph.neighbors(v), m_state_counts) * m_state_counts[v];
            m_weighed.set(v, {m_weights[v], m_graph.degree(v)});
            m_meter.spend(m_graph.degree(v) * (20 + m_least_bits[v] / word_bits));
        }
        return m_weighed.pop();
    }

    /// Eliminates the vertex just popped.
    void eliminate(vertex_id v)
    {
        // A member of the last clique with no other neighbour needs no look at its pairs.
        const bool simplicial =
            m_last_clique.contains(v) && m_graph.degree(v) + 1 == m_last_clique_size;
        m_graph.saturate_neighbors(
            v,
            [this](vertex_id a, vertex_id b, auto /*is_neighbor_of_a*/)
            {
                this->add_factor(a, b);
                this->add_factor(b, a);
            },
            [simplicial] { return simplicial; });

        const id_span clique = m_graph.remove(v);
        for (const vertex_id u : clique)
        {
            drop_factor_and_requeue(u, v);
            m_meter.spend(60 + m_least_bits[v] / 4);
        }
        m_weights[v] = Exact();
        m_last_clique.assign(clique);
        m_last_clique_size = clique.size();
    }

private:
    void add_factor(vertex_id v, vertex_id neighbor)
    {
        m_least_bits[v] += m_own_bits[neighbor];
        if (m_weighed.contains(v))
            m_weights[v] *= m_state_counts[neighbor];
    }

    void drop_factor_and_requeue(vertex_id v, vertex_id eliminated)
    {
        BOOST_ASSERT(m_least_bits[v] >= m_own_bits[eliminated]);
        BOOST_ASSERT(!(m_deferred.contains(v) && m_weighed.contains(v)));
        m_least_bits[v] -= m_own_bits[eliminated];
        if (m_deferred.contains(v))
            m_deferred.set(v, m_least_bits[v]);
        if (!m_weighed.contains(v))
            return;

        // The wide margin keeps a vertex from being weighed anew again and again.
        if (m_least_bits[v] > 2 * m_least_bits[eliminated] + 128)
        {
            m_weighed.erase(v);
            m_deferred.set(v, m_least_bits[v]);
            return;
        }
        m_weights[v] /= m_state_counts[eliminated];
        m_weighed.set(v, {m_weights[v], m_graph.degree(v)});
    }

    work_meter& m_meter;
    elimination_graph<> m_graph;
    std::vector<std::uint64_t> m_state_counts;
    /// The binary logarithm of the state count, rounded down.
    std::vector<std::uint8_t> m_own_bits;
    /// Their sum over a vertex and its neighbours: its weight is at least two to this power.
    std::vector<std::uint64_t> m_least_bits;
    /// Kept up to date for the vertices in `m_weighed`.
    std::vector<Exact> m_weights;
    vertex_heap<std::uint64_t> m_deferred;
    vertex_heap<std::pair<Exact, vertex_id>> m_weighed;
    id_set m_last_clique;
    std::size_t m_last_clique_size = 0;
};

/// The order of `minimum_weight_rule`. Its `cpp_int` depends on a template parameter so that only a
/// call compiles the arithmetic.
template <class Unused>
std::vector<vertex_id> minimum_weight_order(const compact_graph& graph, vertex_id root,
    std::vector<std::uint64_t> state_counts, const event_sink& events)
{
    using exact = std::conditional_t<sizeof(Unused*) != 0, multiprecision::cpp_int, void>;
    return greedy_order<minimum_weight_rule<exact>>(graph, root, events, std::move(state_counts));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimum_weight_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_WEIGHT_HPP
