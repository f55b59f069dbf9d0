// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_CONTRACT_LINKS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_CONTRACT_LINKS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// The clique minimal separators of a graph are the minimal separators of any of its minimal
// triangulations that are cliques of the graph. So the atom tree is such a triangulation's clique
// tree with the other links contracted. Berry and Pogorelcnik, "Clique separator decomposition in
// less than nm", 2010.

/// For each bag, whether its separator is a clique. Recording an answer fires its events.
template <class = void>
class basic_separator_verdicts
{
public:
    basic_separator_verdicts(const bag_forest& forest, const event_sink& events)
        : m_forest(forest), m_events(events), m_progress(events, "separators", forest.size()),
          m_meter(events.meter), m_verdicts(forest.size(), verdict::open)
    {
    }

    /// Calls `is_clique(separator)`, unless `b` is a root or has been decided.
    template <class Test>
    void decide(bag_id b, Test&& is_clique)
    {
        if (m_verdicts[b] != verdict::open)
            return;
        m_verdicts[b] = verdict::clique;
        if (m_forest.parents[b] != none)
        {
            const id_span separator = m_forest.separator(b);
            m_events.examine_separator(separator);
            if (is_clique(separator))
                m_events.clique_separator(separator);
            else
                m_verdicts[b] = verdict::no_clique;
        }
        m_meter.spend(m_forest.separator(b).size());
        m_progress.reach(++m_decided);
    }

    template <class Test>
    void decide_all(Test&& is_clique)
    {
        for (bag_id b = 0; b < m_forest.size(); ++b)
            decide(b, is_clique);
    }

    /// The tests count their work here.
    work_meter& meter() { return m_meter; }

    /// True at a root.
    bool is_clique(bag_id b) const { return m_verdicts[b] == verdict::clique; }

private:
    enum class verdict : unsigned char
    {
        open,
        clique,
        no_clique
    };

    const bag_forest& m_forest;
    const event_sink& m_events;
    progress_meter m_progress;
    work_meter m_meter;
    record_vector<verdict> m_verdicts;
    std::size_t m_decided = 0;
};

using separator_verdicts = basic_separator_verdicts<>;

/// Contracts each link whose separator is no clique. Residuals are joined from the bottom up, so
/// the result's elimination order is still perfect for the triangulation.
template <class = void>
bag_forest contract_links(const bag_forest& cliques, const separator_verdicts& verdicts)
{
    const std::vector<bag_id> order = shape_of(cliques.parents).postorder;
    std::vector<bag_id> atom_of(cliques.size());
    std::vector<bag_id> tops;
    for (const bag_id b : order)
    {
        if (!verdicts.is_clique(b))
            continue;
        atom_of[b] = to_id(tops.size());
        tops.push_back(b);
    }

    bag_forest atoms;
    atoms.vertex_count = cliques.vertex_count;
    atoms.residual_sizes.assign(tops.size(), 0);
    for (auto next = order.rbegin(); next != order.rend(); ++next)
    {
        if (!verdicts.is_clique(*next))
            atom_of[*next] = atom_of[cliques.parents[*next]];
        atoms.residual_sizes[atom_of[*next]] += cliques.residual_sizes[*next];
    }

    // Each row's end serves as its cursor until the row is full.
    std::size_t total = 0;
    atoms.bags.ends.reserve(tops.size());
    atoms.parents.reserve(tops.size());
    for (const bag_id top : tops)
    {
        atoms.bags.ends.push_back(total);
        atoms.parents.push_back(
            cliques.parents[top] == none ? none : atom_of[cliques.parents[top]]);
        total += atoms.residual_sizes[atom_of[top]] + cliques.separator(top).size();
    }
    atoms.bags.ids.resize(total);
    for (const bag_id b : order)
    {
        std::size_t& cursor = atoms.bags.ends[atom_of[b]];
        for (const vertex_id v : verdicts.is_clique(b) ? cliques.bag(b) : cliques.residual(b))
            atoms.bags.ids[cursor++] = v;
    }
    BOOST_ASSERT(tops.empty() || atoms.bags.ends.back() == total);
    return atoms;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_CONTRACT_LINKS_HPP
