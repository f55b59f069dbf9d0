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
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/number_map.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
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
        : m_graph(graph), m_meter(meter), m_states(graph.vertex_count()),
          m_in_rim(graph.vertex_count())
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
            for (; reported < m_found.size(); ++reported)
            {
                separator.assign(m_found[reported].begin(), m_found[reported].end());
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
            find_rim(v, ++component);
            record_rim();
        }
        return !m_meter.stops_after(m_states.size() + m_graph.edge_count());
    }

    void find_rim(vertex_id start, std::uint32_t component)
    {
        m_rim.clear();
        m_pending.assign(1, start);
        m_states[start] = reached;
        for (std::size_t next = 0; next < m_pending.size(); ++next)
        {
            for (const vertex_id w : m_graph.neighbors(m_pending[next]))
            {
                std::uint32_t& state = m_states[w];
                if (state == reached || state == component)
                    continue;
                (state == unreached ? m_pending : m_rim).push_back(w);
                state = state == unreached ? std::uint32_t{reached} : component;
            }
        }
        BOOST_ASSERT(!m_rim.empty());
    }

    /// Most rims are known already, so they are hashed and compared without sorting.
    void record_rim()
    {
        std::uint64_t hash = 0;
        for (const vertex_id v : m_rim)
            hash += random_source(v).next();
        m_in_rim.assign(m_rim);
        // A different set with the same hash moves on to the next number.
        for (const std::size_t* row; (row = m_rows_by_hash.find(hash)) != nullptr; ++hash)
            if (m_found[*row].size() == m_rim.size() && m_in_rim.contains_all(m_found[*row]))
                return;
        m_rows_by_hash[hash] = m_found.size();
        std::sort(m_rim.data(), m_rim.data() + m_rim.size());
        m_found.push_back(m_rim);
    }

    const compact_graph& m_graph;
    work_meter& m_meter;
    /// Empty, or 0 for each vertex that has the neighbours of a lesser one.
    std::vector<std::uint32_t> m_twin_counts;
    /// The separators so far. Those not yet reported are the queue.
    id_rows m_found;
    number_map<std::size_t> m_rows_by_hash;

    std::vector<std::uint32_t> m_states;
    std::vector<vertex_id> m_pending;
    std::vector<vertex_id> m_rim;
    id_set m_in_rim;
};

/// The graph that `graph` induces on the atom `b`, numbered as the sorted `members`, or an empty
/// one if it is a clique. Its separator is a clique, so only the rows of its residual are read.
/// `places` is `none` throughout, before and after.
template <class = void>
compact_graph atom_unless_clique(const compact_graph& graph, const bag_forest& atoms, bag_id b,
    std::vector<vertex_id>& members, std::vector<vertex_id>& places)
{
    members.assign(atoms.bag(b).begin(), atoms.bag(b).end());
    std::sort(members.data(), members.data() + members.size());
    for (vertex_id i = 0; i < members.size(); ++i)
        places[members[i]] = i;
    const auto list_residual_arcs = [&](auto add)
    {
        for (const vertex_id v : atoms.residual(b))
            for (const vertex_id w : graph.neighbors(v))
                if (places[w] != none)
                    add(places[v], places[w]);
    };
    std::size_t arc_count = 0;
    list_residual_arcs([&arc_count](vertex_id, vertex_id) { ++arc_count; });

    compact_graph induced;
    if (arc_count != atoms.residual(b).size() * (members.size() - 1))
        induced = compact_graph(collect_rows(members.size(),
            [&](auto add)
            {
                list_residual_arcs(add);
                for (const vertex_id v : atoms.separator(b))
                    for (const vertex_id w : atoms.separator(b))
                        if (v != w)
                            add(places[v], places[w]);
            }));
    for (const vertex_id v : members)
        places[v] = none;
    return induced;
}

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
    const id_rows cliques = distinct_separators(atoms, event_sink()).sets;
    for (std::size_t row = 0; row < cliques.size(); ++row)
        if (!offer(cliques[row]))
            return;

    std::vector<vertex_id> places(graph.vertex_count(), none);
    std::vector<vertex_id> members;
    std::vector<vertex_id> separator;
    const auto offer_from_atom = [&](id_span inner)
    {
        separator.clear();
        for (const vertex_id place : inner)
            separator.push_back(members[place]);
        return offer(separator);
    };
    for (bag_id b = 0; b < atoms.size(); ++b)
    {
        const compact_graph atom = atom_unless_clique(graph, atoms, b, members, places);
        if (atom.vertex_count() != 0 && !separator_closure<>(atom, meter).run(offer_from_atom))
            return;
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ALL_SEPARATORS_HPP
