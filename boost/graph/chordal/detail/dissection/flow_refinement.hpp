// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_FLOW_REFINEMENT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_FLOW_REFINEMENT_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>
#include <boost/graph/chordal/detail/dissection/vertex_flow.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// Replaces a separator by the lightest one within a band around it. Sanders and Schulz, "Advanced
/// multilevel node separator algorithms", 2016.
template <class = void>
class flow_refiner
{
public:
    flow_refiner(bisection_cost cost, work_meter& pace) : m_cost(cost), m_pace(pace), m_flow(pace)
    {
    }

    /// On each side the band holds at most `depth` times the separator's weight. Tells whether the
    /// cost fell.
    bool refine(const weighted_graph& graph, bisection& cut, double depth)
    {
        if (m_places.size() < graph.vertex_count())
            m_places.assign(graph.vertex_count(), none);
        m_band.clear();
        m_arc_count = 0;
        for (const vertex_id v : cut.separator)
            add_to_band(graph, v);
        // Neither side gives more than a part of itself, so any cut in the band has some balance.
        const vertex_id lighter = (std::min)(cut.weights[first_side], cut.weights[second_side]);
        for (const side s : {first_side, second_side})
            widen(graph, cut, s, depth * cut.weights[in_separator], cut.weights[s] - 0.6 * lighter);

        const bool solved = m_arc_count < none && build_network(graph, cut) && m_flow.maximize();
        for (const vertex_id v : m_band)
            m_places[v] = none;
        if (!solved)
            return false;
        m_flow.spread_excess();
        const bool gained =
            adopt_if_better(graph, cut, [this](vertex_id i) { return m_flow.side_near_sinks(i); });
        return adopt_if_better(
                   graph, cut, [this](vertex_id i) { return m_flow.side_near_sources(i); })
            || gained;
    }

private:
    void add_to_band(const weighted_graph& graph, vertex_id v)
    {
        m_places[v] = to_id(m_band.size());
        m_band.push_back(v);
        m_arc_count += graph.degree(v);
    }

    /// Adds vertices of side `s`, nearest first, while there is room for their weight and load.
    void widen(const weighted_graph& graph, const bisection& cut, side s, double weight_room,
        double load_room)
    {
        // The search goes from the separator straight to this side's vertices.
        const std::size_t own_start = m_band.size();
        for (std::size_t i = 0; i < m_band.size(); ++i)
        {
            for (const vertex_id w : graph.neighbors(m_band[i]))
            {
                if (m_places[w] != none || cut.sides[w] != s)
                    continue;
                if ((weight_room -= graph.weights[w]) < 0 || (load_room -= graph.loads[w]) < 0
                    || m_pace.stops_after(graph.degree(w)))
                    return;
                add_to_band(graph, w);
            }
            if (i + 1 == cut.separator.size())
                i = own_start - 1;
        }
    }

    /// The sources and the sinks are the vertices next to what is left of the two sides.
    bool build_network(const weighted_graph& graph, const bisection& cut)
    {
        m_flow.reset(to_id(m_band.size()), m_arc_count);
        for (vertex_id i = 0; i < m_band.size(); ++i)
        {
            const vertex_id v = m_band[i];
            m_flow.add_vertex(graph.weights[v], graph.degree(v));
            unsigned touched_sides = 0;
            for (const vertex_id w : graph.neighbors(v))
            {
                if (m_places[w] < i)
                    m_flow.add_edge(i, m_places[w]);
                touched_sides |= (m_places[w] == none ? 1U : 0U) << cut.sides[w];
            }
            if ((touched_sides & 1U << first_side) != 0)
                m_flow.add_source(i);
            if ((touched_sides & 1U << second_side) != 0)
                m_flow.add_sink(i);
            if (m_pace.stops_after(graph.degree(v)))
                return false;
        }
        return true;
    }

    template <class SideAt>
    bool adopt_if_better(const weighted_graph& graph, bisection& cut, SideAt side_at) const
    {
        side_weights weights = cut.weights;
        for (vertex_id i = 0; i < m_band.size(); ++i)
        {
            weights[cut.sides[m_band[i]]] -= weight_at(graph, m_band[i], cut.sides[m_band[i]]);
            weights[side_at(i)] += weight_at(graph, m_band[i], side_at(i));
        }
        BOOST_ASSERT(weights[in_separator] <= cut.weights[in_separator]);
        if (m_cost(weights) >= m_cost(cut.weights))
            return false;
        cut.weights = weights;
        cut.separator.clear();
        for (vertex_id i = 0; i < m_band.size(); ++i)
            if ((cut.sides[m_band[i]] = side_at(i)) == in_separator)
                cut.separator.push_back(m_band[i]);
        return true;
    }

    bisection_cost m_cost;
    work_meter& m_pace;
    vertex_flow<> m_flow;
    /// The separator, and then the band's vertices on each side.
    raw_vector<vertex_id> m_band;
    /// For each vertex, its index in the band. Between calls, all are `none`.
    raw_vector<vertex_id> m_places;
    std::size_t m_arc_count = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_FLOW_REFINEMENT_HPP
