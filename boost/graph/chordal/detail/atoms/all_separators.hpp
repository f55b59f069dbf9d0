// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ALL_SEPARATORS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ALL_SEPARATORS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/minimal_separators.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/distinct_sets.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/set_family.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The minimal separators of a connected graph. Berry, Bordat and Cogis, "Generating all the
/// minimal separators of a graph", 2000. Take away a vertex x with its neighbours, and nothing
/// else or a minimal separator that holds x. The neighbourhood of each component that remains is
/// then a minimal separator, and every one is reached in this way.
template <class = void>
class separator_closure
{
public:
    separator_closure(const compact_graph& graph, work_meter& meter)
        : m_graph(graph), m_meter(meter), m_found(graph.vertex_count()),
          m_states(graph.vertex_count())
    {
        // Vertices with the same neighbours lead to the same separators, so one will do.
        constexpr vertex_id few_vertices = 16;
        if (graph.vertex_count() > few_vertices)
            m_twin_counts = count_copies(graph.rows(), graph.vertex_count());
    }

    /// Calls `report(separator)` for each, sorted, until that returns false or the meter says to
    /// give up; and then returns false. Each is reported just before it is expanded, so at most
    /// 2n searches pass between two reports.
    template <class Report>
    bool run(Report report)
    {
        std::size_t reported = 0;
        std::vector<vertex_id> separator;
        for (vertex_id seed = 0; seed < m_graph.vertex_count(); ++seed)
        {
            if (!search_beyond({}, seed))
                return false;
            for (; reported < m_found.sets().size(); ++reported)
            {
                const id_span next = m_found.sets()[reported];
                separator.assign(next.begin(), next.end());
                if (!report(id_span{separator}))
                    return false;
                for (const vertex_id x : separator)
                    if (!search_beyond(separator, x))
                        return false;
            }
        }
        return true;
    }

private:
    /// The values of `m_states`. One taken away has `taken`, or else the number of the last
    /// component that it was seen next to, from `taken + 1`.
    enum : std::uint32_t
    {
        unreached,
        reached,
        taken
    };

    /// Records the neighbourhoods of the components that `separator` and the neighbours of `x`
    /// leave. Returns false to give up.
    bool search_beyond(id_span separator, vertex_id x)
    {
        if (!m_twin_counts.empty() && m_twin_counts[x] == 0)
            return true;
        std::fill(m_states.begin(), m_states.end(), unreached);
        for (const id_span removed : {separator, m_graph.neighbors(x), id_span(&x, &x + 1)})
            for (const vertex_id v : removed)
                m_states[v] = taken;
        std::uint32_t component = taken;
        for (vertex_id v = 0; v < m_states.size(); ++v)
        {
            if (m_states[v] != unreached)
                continue;
            find_boundary(v, ++component);
            m_found.insert(m_boundary);
        }
        return !m_meter.stops_after(m_states.size() + m_graph.edge_count());
    }

    void find_boundary(vertex_id start, std::uint32_t component)
    {
        m_boundary.clear();
        m_pending.assign(1, start);
        m_states[start] = reached;
        for (std::size_t next = 0; next < m_pending.size(); ++next)
        {
            for (const vertex_id w : m_graph.neighbors(m_pending[next]))
            {
                std::uint32_t& state = m_states[w];
                if (state == reached || state == component)
                    continue;
                (state == unreached ? m_pending : m_boundary).push_back(w);
                state = state == unreached ? std::uint32_t{reached} : component;
            }
        }
        BOOST_ASSERT(!m_boundary.empty());
    }

    const compact_graph& m_graph;
    work_meter& m_meter;
    /// Empty, or 0 for each vertex that has the neighbours of a lesser one.
    std::vector<std::uint32_t> m_twin_counts;
    /// The separators so far. Those not yet reported are the queue.
    set_family<> m_found;

    std::vector<std::uint32_t> m_states;
    std::vector<vertex_id> m_pending;
    std::vector<vertex_id> m_boundary;
};

/// Calls `report(separator)` once for each minimal separator, sorted, until `meter` stops. Those
/// that are cliques label the links of the atom tree. Any other lies within one atom, and those
/// are just the minimal separators of the atoms (Leimer, "Optimal decomposition by clique
/// separators", 1993).
template <class Report>
void for_each_minimal_separator(
    const compact_graph& graph, const bag_forest& atoms, work_meter& meter, Report report)
{
    const auto offer = [&](id_span separator)
    {
        if (meter.poll())
            return false;
        report(separator);
        return true;
    };
    if (meter.poll())
        return;
    const id_rows cliques = distinct_separators(atoms, event_sink()).sets;
    for (std::size_t row = 0; row < cliques.size(); ++row)
        if (!offer(cliques[row]))
            return;

    subgraph_copier<> copier(graph);
    std::vector<vertex_id> members;
    std::vector<vertex_id> separator;
    const auto offer_from_atom = [&](id_span inner)
    {
        separator.clear();
        for (const vertex_id place : inner)
            separator.push_back(members[place]);
        std::sort(separator.data(), separator.data() + separator.size());
        return offer(separator);
    };
    for (bag_id b = 0; b < atoms.size(); ++b)
    {
        if (meter.stops_after(atoms.bag(b).size()))
            return;
        const id_span shared = atoms.separator(b);
        const id_span own = atoms.residual(b);
        members.assign(shared.begin(), shared.end());
        members.insert(members.end(), own.begin(), own.end());
        copier.choose(members);
        // The separator is a clique, so the rows of the residual tell whether the atom is one.
        std::size_t arc_count = 0;
        for (const vertex_id v : own)
            for (const vertex_id w : graph.neighbors(v))
                arc_count += copier.place(w) != none ? 1U : 0U;
        if (arc_count == own.size() * (members.size() - 1))
            continue;
        const compact_graph atom = copier.torso(to_id(shared.size()), {}, &meter);
        if (meter.stopped() || !separator_closure<>(atom, meter).run(offer_from_atom))
            return;
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ALL_SEPARATORS_HPP
