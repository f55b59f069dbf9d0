// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_PIECE_SPLITTER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_PIECE_SPLITTER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/atom_seeds.hpp>
#include <boost/graph/chordal/detail/atoms/clique_test.hpp>
#include <boost/graph/chordal/detail/atoms/growing_atom.hpp>
#include <boost/graph/chordal/detail/atoms/growth_state.hpp>
#include <boost/graph/chordal/detail/atoms/leaf_atoms.hpp>
#include <boost/graph/chordal/detail/atoms/search_tree.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Decomposes one piece in *rounds*. A round grows an atom until every component outside it is
/// closed. The first starts at the piece's centre, and the others on the rim of a component.
///
/// A round reads all of its component, so a chain of atoms would take quadratic time that way. A
/// component that has not shrunk to half is therefore copied, to be cut at its own centre.
template <class = void>
class piece_splitter
{
public:
    /// `graph` is that of the piece, or the whole graph.
    piece_splitter(const compact_graph& graph, const graph_piece& piece, growth_state<>& shared)
        : m_graph(graph), m_names(piece.names), m_anchor_count(piece.anchor_count),
          m_centre(piece.centre), m_shared(shared), m_cliques(graph, shared.meter),
          m_atom(graph, m_cliques, shared.meter), m_seeder(graph, m_atom),
          m_copier(graph), m_round{piece.plan, graph.vertex_count() - piece.anchor_count, 0,
                               2 * graph.edge_count() + graph.vertex_count()}
    {
    }

    /// Lists the atoms, but for those of the new pieces that it leaves.
    void run()
    {
        m_separator = all_ids(m_anchor_count);
        m_seeder.seed_near(m_centre);
        m_atom.allow_arcs(m_shared.limits.readings * m_round.volume);
        if (m_shared.limits.peel_leaves)
        {
            grow_while_few_close();
            peel_leaves();
        }
        finish_round(0, m_graph.vertex_count(), [](std::size_t i) { return to_id(i); });

        // All that holds the anchor has been cut off, or is a member.
        m_anchor_count = 0;
        while (!m_waiting.empty() && !m_shared.is_stopped())
        {
            m_round = m_waiting.back();
            m_waiting.pop_back();
            const std::size_t start = m_waiting_ids.size() - m_round.size - m_round.rim_size;
            const id_span ids = id_span{m_waiting_ids}.after(start);
            m_component.assign(ids.begin(), ids.begin() + m_round.size);
            m_separator.assign(ids.begin() + m_round.size, ids.end());
            m_waiting_ids.resize(start);

            const std::size_t old_members = m_atom.members().size();
            m_atom.open(m_component);
            m_atom.allow_arcs(m_shared.limits.readings * m_round.volume);
            m_seeder.seed_on_rim(m_component, m_separator);
            finish_round(
                old_members, m_component.size(), [this](std::size_t i) { return m_component[i]; });
        }
    }

private:
    struct round_plan
    {
        piece_plan plan;
        vertex_id size;
        vertex_id rim_size;
        std::size_t volume;
    };

    void spread() { m_shared.count_done(m_atom.spread()); }

    /// Members are not tried as leaves, so the atom goes first while it meets few, and its searches
    /// are short. What it closes is opened again.
    void grow_while_few_close()
    {
        constexpr std::size_t members_per_closed = 64;
        const std::size_t longest_search = 64 + m_graph.vertex_count() / 32;
        m_listed.clear();
        for (spread(); m_atom.next_on_frontier() != none && !m_atom.is_spent()
             && members_per_closed * m_listed.size() <= m_atom.members().size();
             spread())
        {
            if (m_atom.search(m_atom.next_on_frontier(), longest_search))
                m_listed.insert(
                    m_listed.end(), m_atom.component().begin(), m_atom.component().end());
            else if (m_atom.has_spread())
                break;
        }
        m_atom.open(m_listed);
        m_atom.rewind_frontier();
    }

    void peel_leaves()
    {
        leaf_atom_finder<>(m_graph, m_anchor_count, m_atom.members(), m_cliques)
            .run(
                [this](id_span residual, id_span separator)
                {
                    m_atom.leave_out(residual);
                    m_shared.atoms.add(residual, separator, m_round.plan.first_position, m_names);
                    m_shared.count_done(residual.size());
                    m_round.plan.first_position += to_id(residual.size());
                    m_round.size -= to_id(residual.size());
                    return !m_shared.is_stopped();
                });
    }

    /// The component of this round lies among the `count` vertices that `vertex_at` gives.
    template <class VertexAt>
    void finish_round(std::size_t old_members, std::size_t count, VertexAt vertex_at)
    {
        const bool hopeless = m_round.plan.slow_rounds > m_shared.limits.slow_rounds;
        m_next_position = m_round.plan.first_position;
        std::size_t swept = 0;
        for (;;)
        {
            spread();
            vertex_id start = m_atom.next_on_frontier();
            for (; start == none && swept < count; ++swept)
                if (m_atom.is_open(vertex_at(swept)))
                    start = vertex_at(swept--);
            if (start == none)
                break;
            if (hopeless || m_atom.is_spent())
                return give_up(old_members, count, vertex_at);
            if (m_atom.search(start))
                take_component();
        }
        const id_span residual = outside_separator(m_atom.members().after(old_members));
        if (!residual.empty())
            m_shared.atoms.add(residual, m_separator, m_next_position, m_names);
    }

    /// Hands what is not closed to a triangulation, and closes it.
    template <class VertexAt>
    void give_up(std::size_t old_members, std::size_t count, VertexAt vertex_at)
    {
        const id_span joined = m_atom.members().after(old_members);
        std::vector<vertex_id> rest(joined.begin(), joined.end());
        for (std::size_t i = 0; i < count; ++i)
            if (m_atom.is_open(vertex_at(i)))
                rest.push_back(vertex_at(i));
        m_atom.close(id_span{rest}.after(joined.size()));
        if (!m_shared.is_stopped())
            m_shared.to_triangulate.push_front(
                copy(m_separator, outside_separator(rest), none, {m_next_position}));
    }

    /// Those of `vertices` that are not in `m_separator`.
    id_span outside_separator(id_span vertices)
    {
        // Only a round from the centre of a piece with an anchor can meet its own separator.
        if (m_anchor_count == 0)
            return vertices;
        m_copier.choose(m_separator);
        m_listed.clear();
        for (const vertex_id v : vertices)
            if (m_copier.place(v) == none)
                m_listed.push_back(v);
        return m_listed;
    }

    void take_component()
    {
        const id_span component = m_atom.component();
        const id_span rim = m_atom.rim();
        round_plan next{m_round.plan, to_id(component.size()), to_id(rim.size()), m_atom.volume()};
        if (2 * next.volume <= next.plan.marked_volume)
            next.plan = {0, next.volume};
        else
            next.plan = {
                0, next.plan.marked_volume, next.plan.slow_rounds + 1, !next.plan.wants_centre};
        if (m_anchor_count != 0
            && *std::min_element(component.begin(), component.end()) < m_anchor_count)
            return take_upper_component(next.plan);

        next.plan.first_position = m_next_position;
        m_next_position += next.size;
        if (next.size == 1)
        {
            m_shared.atoms.add(component, rim, next.plan.first_position, m_names);
            m_shared.count_done(1);
        }
        else if (is_worth_a_copy(next))
            put_off(rim, component, next.plan);
        else
        {
            m_waiting.push_back(next);
            m_waiting_ids.insert(m_waiting_ids.end(), component.begin(), component.end());
            m_waiting_ids.insert(m_waiting_ids.end(), rim.begin(), rim.end());
        }
    }

    /// The component that holds some of the anchor lies above this round's atom in the tree. Its
    /// rim becomes the separator of the atom, and it takes the last positions.
    void take_upper_component(piece_plan plan)
    {
        m_listed.clear();
        for (const id_span vertices : {m_atom.component(), m_atom.rim()})
            for (const vertex_id v : vertices)
                if (v >= m_anchor_count)
                    m_listed.push_back(v);
        plan.first_position = m_round.plan.first_position + m_round.size - to_id(m_listed.size());
        if (!m_listed.empty())
            put_off(m_separator, m_listed, plan);
        m_separator.assign(m_atom.rim().begin(), m_atom.rim().end());
    }

    /// Slow rounds start on the rim and at a centre in turn. A copy spells out the edges of the
    /// rim, so it is not made if those outnumber the rest.
    bool is_worth_a_copy(const round_plan& next) const
    {
        return next.plan.wants_centre && next.size > m_shared.limits.small_component
            && std::uint64_t{next.rim_size} * next.rim_size <= 4 * std::uint64_t{next.volume};
    }

    /// Makes a new piece of the closed component.
    void put_off(id_span anchor, id_span inner, const piece_plan& plan)
    {
        if (is_long_and_thin(m_atom.reached_from(), m_shared.limits.thin_width))
            m_shared.to_triangulate.push_front(copy(anchor, inner, none, plan));
        else
            m_shared.to_grow.push_front(copy(anchor, inner, centre(plan), plan));
    }

    /// Of the closed component: the centroid of its search tree. If that has failed to halve the
    /// component, a random vertex, which is likely to hit any atom that is large.
    vertex_id centre(const piece_plan& plan)
    {
        const id_span component = m_atom.component();
        if (plan.slow_rounds > 3)
            return component[m_shared.random.below(component.size())];
        return component[centroid(m_atom.reached_from())];
    }

    graph_piece copy(id_span anchor, id_span inner, vertex_id centre_vertex, const piece_plan& plan)
    {
        std::vector<vertex_id> names(anchor.begin(), anchor.end());
        names.insert(names.end(), inner.begin(), inner.end());
        m_copier.choose(names);
        if (!m_names.empty())
            for (vertex_id& name : names)
                name = m_names[name];
        return {m_copier.torso(to_id(anchor.size()), {}, m_shared.meter), std::move(names),
            to_id(anchor.size()), centre_vertex == none ? none : m_copier.place(centre_vertex),
            plan};
    }

    const compact_graph& m_graph;
    id_span m_names;
    vertex_id m_anchor_count;
    vertex_id m_centre;
    growth_state<>& m_shared;
    clique_test<> m_cliques;
    growing_atom<> m_atom;
    atom_seeder<> m_seeder;
    subgraph_copier<> m_copier;

    /// The closed components that are yet to have a round, and the vertices and the rim of each.
    record_vector<round_plan> m_waiting;
    std::vector<vertex_id> m_waiting_ids;

    // Of this round.
    round_plan m_round;
    std::vector<vertex_id> m_component;
    /// What its atom shares with the bag above.
    std::vector<vertex_id> m_separator;
    vertex_id m_next_position = 0;

    std::vector<vertex_id> m_listed;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_PIECE_SPLITTER_HPP
