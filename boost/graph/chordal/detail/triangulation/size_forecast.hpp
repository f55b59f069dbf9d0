// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SIZE_FORECAST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SIZE_FORECAST_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The size of the tree if an elimination, of which `begun` has the bags so far, went on in the
/// order of the degrees that the vertices have now. `begun` needs no parents.
template <class = void>
std::uint64_t forecast_tree_size(const compact_graph& graph, const bag_forest& begun)
{
    const vertex_id count = graph.vertex_count();
    std::vector<vertex_id> order;
    // `none` once eliminated, and until then a bound on the degree.
    std::vector<vertex_id> degrees(count, 0);
    for (bag_id b = 0; b < begun.bags.size(); ++b)
    {
        for (const vertex_id v : begun.residual(b))
        {
            order.push_back(v);
            degrees[v] = none;
        }
    }
    for (bag_id b = 0; b < begun.bags.size(); ++b)
    {
        // A separator that has lost a vertex lies in a later one.
        const id_span clique = begun.separator(b);
        const vertex_id* gone = clique.begin();
        while (gone != clique.end() && degrees[*gone] != none)
            ++gone;
        if (gone == clique.end())
            for (const vertex_id v : clique)
                degrees[v] = (std::min)(degrees[v] + to_id(clique.size()), count - 1);
    }
    for (const vertex_id v : group_by_key(degrees, count).ids)
        order.push_back(v);
    return count_elimination(graph, order).tree_size;
}

/// Follows an elimination by degree, and throws `triangulation_too_large` if its tree cannot fit.
///
/// The final size is not known at the start. It is forecast once the order of the rest matters
/// little: when the front holds a good part of what is left, or doubles while hardly any vertex
/// goes. The second happens on a graph without small separators, before most of its tree is made.
template <class = void>
class elimination_watch
{
public:
    elimination_watch(const compact_graph& graph, memory_cap allowed)
        : m_graph(graph), m_allowed(allowed), m_growth(allowed)
    {
    }

    /// After each step. `begun` has the bags so far.
    void operator()(const bag_forest& begun)
    {
        for (; m_bag_count < begun.bags.size(); ++m_bag_count)
        {
            m_left -= begun.residual_sizes[m_bag_count];
            m_growth.add(begun.bag(m_bag_count).size());
        }
        const std::uint64_t front = begun.separator(m_bag_count - 1).size();
        if (front < m_next_front)
            return;
        m_next_front = 2 * front;
        const bool stalled = small_part * (m_left_before - m_left) < m_left
            && front * front >= 4 * std::uint64_t{m_graph.vertex_count()};
        m_left_before = m_left;
        if ((stalled || small_part * front >= m_left)
            && pair_count(m_left) > ids_that_fit(m_allowed, pair_count(m_left)))
            require_memory(m_allowed, forecast_tree_size(m_graph, begun), begun.bags.ids.size());
    }

private:
    static constexpr std::uint64_t small_part = 32;

    const compact_graph& m_graph;
    memory_cap m_allowed;
    growth_watch m_growth;
    bag_id m_bag_count = 0;
    std::uint64_t m_left = m_graph.vertex_count();
    /// What was left when the front last doubled.
    std::uint64_t m_left_before = m_left;
    std::uint64_t m_next_front = 256;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SIZE_FORECAST_HPP
