// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_CONTRACTION_BOUND_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_CONTRACTION_BOUND_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/treewidth/entry.hpp>
#include <boost/graph/chordal/detail/treewidth/minor_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Ever smaller minors: each step contracts a vertex of least degree into the neighbour with which
/// it shares the fewest, which loses the fewest edges. On a large graph only the neighbours of
/// least degree are compared. The least degrees sum to O(m log n), so the time is near-linear.
template <class = void>
class least_degree_contraction
{
public:
    least_degree_contraction(const compact_graph& graph, work_meter& meter)
        : m_meter(meter), m_minor(graph), m_by_degree(graph.vertex_count()),
          m_tests_per_step(64 + 4000000 / (std::size_t{graph.vertex_count()} + 1))
    {
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            m_by_degree.set(v, graph.degree(v));
    }

    minor_graph<>& graph() { return m_minor; }

    /// Returns the degree of the vertex that is gone.
    vertex_id step()
    {
        m_minor.remove(m_by_degree.pop(), m_around);
        m_meter.count(48 * (m_around.size() + 1));
        if (m_around.empty())
            return 0;
        const vertex_id target = least_common_neighbor();
        for (const vertex_id w : m_around)
            if (w != target && !m_minor.join(target, w))
                m_by_degree.set(w, m_minor.degree(w));
        m_by_degree.set(target, m_minor.degree(target));
        return to_id(m_around.size());
    }

private:
    vertex_id least_common_neighbor()
    {
        std::sort(m_around.begin(), m_around.end(),
            [this](vertex_id a, vertex_id b) {
                return m_minor.degree(a) != m_minor.degree(b)
                    ? m_minor.degree(a) < m_minor.degree(b)
                    : a < b;
            });
        const std::size_t count = m_around.size();
        const std::size_t candidates = (std::min)(count, m_tests_per_step / count);
        vertex_id best = m_around.front();
        std::size_t fewest = count;
        for (std::size_t i = 0; candidates > 1 && i < candidates && fewest > 0; ++i)
        {
            std::size_t common = 0;
            for (std::size_t j = 0; j < count && common < fewest; ++j, m_meter.count(6))
                common += j != i && m_minor.adjacent(m_around[i], m_around[j]) ? 1U : 0U;
            if (common < fewest)
            {
                fewest = common;
                best = m_around[i];
            }
        }
        return best;
    }

    work_meter& m_meter;
    minor_graph<> m_minor;
    vertex_heap<vertex_id> m_by_degree;
    std::size_t m_tests_per_step;
    std::vector<vertex_id> m_around;
};

/// A lower bound on the treewidth: the greatest least degree among those minors. This is MMD+ with
/// the least-c rule, from Bodlaender, Koster and Wolle, "Contraction and treewidth lower bounds",
/// 2006. If the meter stops, it returns the bound that it has.
template <class Unused>
vertex_id contraction_bound(const compact_graph& graph, const event_sink& events)
{
    work_meter meter(events.meter);
    least_degree_contraction<Unused> contraction(graph, meter);
    vertex_id bound = 0;
    while (contraction.graph().vertices_left() > bound + 1 && !meter.is_spent())
        bound = (std::max)(bound, contraction.step());
    return bound;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(contraction_bound<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_CONTRACTION_BOUND_HPP
