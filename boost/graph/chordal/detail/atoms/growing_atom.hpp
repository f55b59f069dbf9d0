// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_GROWING_ATOM_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_GROWING_ATOM_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/atoms/clique_test.hpp>
#include <boost/graph/chordal/detail/atoms/member_set.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A set of vertices, its *members*, that grows by the lemma of Whitesides ("An algorithm for
/// finding clique cut-sets", 1981): if the members lie in one atom, so does each chordless path
/// outside them that joins two non-adjacent ones.
///
/// A component of the outside whose *rim*, the members next to it, is a clique has no such path,
/// and is *closed*. It can be opened again to grow another atom from its rim. The members of
/// earlier atoms stay members then, but those outside the rim cannot be reached.
template <class = void>
class growing_atom : public member_set<>
{
public:
    growing_atom(const compact_graph& graph, clique_test<>& cliques, work_meter* whole)
        : member_set<>(graph), m_cliques(cliques), m_meter(whole)
    {
    }

    /// Sets a budget for the searches to come, and tells whether it is used up.
    void allow_arcs(std::uint64_t count) { m_meter.grant(work_per_arc * count); }
    bool is_spent() { return m_meter.is_spent(); }

    /// Searches breadth first from the open vertex `start`. Adds a path and returns false, or
    /// closes the component and returns true. It also returns false, having added nothing, on
    /// reaching more than `most` vertices.
    bool search(vertex_id start, std::size_t most = max_id_count)
    {
        BOOST_ASSERT(is_open(start) && has_spread());
        next_stamp();
        begin_search(start);
        m_rim.clear();
        m_rim_places.clear();
        m_volume = 0;
        m_meter.count(work_per_arc * m_graph.degree(start));
        // With these first on the rim, a path mostly ends at the start.
        for (const vertex_id u : m_graph.neighbors(start))
            if (is_member(u) && !meet(u, 0))
                return false;
        std::size_t tested_size = promptly_tested;
        std::size_t tested_volume = 0;
        for (std::size_t head = 0; head < m_queue.size();)
        {
            if (m_queue.size() > most || !expand(head++))
                return false;
            // A long rim is tested when the search has paid for that, and at the end.
            if (m_rim.size() > tested_size
                && (head == m_queue.size()
                    || m_volume - tested_volume >= std::uint64_t{m_rim.size()} * m_rim.size()))
            {
                if (!test_rim())
                    return false;
                tested_size = m_rim.size();
                tested_volume = m_volume;
            }
        }
        close(m_queue);
        return true;
    }

    // Of the component that was just closed.
    id_span component() const { return m_queue; }
    id_span rim() const { return m_rim; }
    /// The sum of its degrees, and its size.
    std::size_t volume() const { return m_volume; }
    /// For each place in `component()` but the first, the earlier place that it was reached from.
    id_span reached_from() const { return m_reached_from; }

    /// A chordless path of open vertices outside `avoided` and `goals`. Its last is `start`. Its
    /// first, and no other, is next to one of `goals`, which becomes `goal`. Empty if there is
    /// none.
    id_span find_path(vertex_id start, id_span goals, id_span avoided, vertex_id& goal)
    {
        next_stamp();
        const std::uint32_t goal_stamp = m_stamp;
        stamp(goals);
        ++m_stamp;
        begin_search(start);
        stamp(avoided);
        m_path.clear();
        for (std::size_t head = 0; head < m_queue.size(); ++head)
        {
            m_graph.look_ahead(m_queue, head);
            const id_span row = m_graph.neighbors(m_queue[head]);
            m_meter.count(work_per_arc * row.size());
            for (const vertex_id w : row)
            {
                if ((m_states[w].mark & closed) == goal_stamp)
                {
                    goal = w;
                    for (std::size_t place = head; place != none; place = m_reached_from[place])
                        m_path.push_back(m_queue[place]);
                    return m_path;
                }
                if (is_open(w) && m_states[w].mark != m_stamp)
                    enqueue(w, head);
            }
        }
        return {};
    }

private:
    static constexpr work_count work_per_arc = 4;
    /// So many members of a rim are tested against each other as they are met.
    static constexpr std::size_t promptly_tested = 5;

    void begin_search(vertex_id start)
    {
        m_queue.clear();
        m_reached_from.clear();
        enqueue(start, none);
    }

    BOOST_FORCEINLINE void enqueue(vertex_id v, std::size_t from)
    {
        m_states[v].mark = m_stamp;
        m_queue.push_back(v);
        const vertex_id place = to_id(from);
        m_reached_from.push_back(place);
    }

    /// Reads the row of the vertex at `place` in the queue. False if that has added a path.
    BOOST_FORCEINLINE bool expand(std::size_t place)
    {
        m_graph.look_ahead(m_queue, place);
        id_span row = m_graph.neighbors(m_queue[place]);
        m_volume += row.size() + 1;
        m_meter.count(work_per_arc * (row.size() + 1));
        // Along a road, the way back is skipped without a branch.
        if (row.size() == 2 && place != 0)
            row = row.after(std::size_t{row[0] == m_queue[m_reached_from[place]]}).first(1);
        for (const vertex_id w : row)
        {
            const vertex_state state = m_states[w];
            BOOST_ASSERT(state.mark != closed);
            if ((state.mark & closed) == m_stamp || state.mark == absent)
                continue;
            if (state.mark >= member)
            {
                if (!meet(w, place))
                    return false;
                continue;
            }
            enqueue(w, place);
            // Looking one step ahead saves the last level of the search, which is the largest.
            if (state.last_member != none && m_states[state.last_member].mark != member + m_stamp
                && !meet(state.last_member, m_queue.size() - 1))
                return false;
        }
        return true;
    }

    /// Puts `u`, a neighbour of the vertex at `place`, on the rim. False if that has added a path.
    bool meet(vertex_id u, std::size_t place)
    {
        BOOST_ASSERT(is_member(u));
        const id_span rim_so_far = m_rim;
        const vertex_id stranger = find_non_neighbor(m_graph, u,
            rim_so_far.size() < promptly_tested ? rim_so_far
                                                : rim_so_far.after(rim_so_far.size() - 1));
        if (stranger != none)
        {
            join_path(place, u, stranger);
            return false;
        }
        m_states[u].mark = member + m_stamp;
        m_rim.push_back(u);
        m_rim_places.push_back(to_id(place));
        return true;
    }

    /// False if the rim is no clique, and a path has been added.
    bool test_rim()
    {
        const missing_edge ends = m_cliques.find_missing_edge(m_rim);
        if (!ends)
            return true;
        std::size_t later = m_rim.size() - 1;
        while (m_rim[later] != ends.first && m_rim[later] != ends.second)
            --later;
        const vertex_id other = m_rim[later] == ends.first ? ends.second : ends.first;
        join_path(m_rim_places[later], m_rim[later], other);
        return false;
    }

    bool touches(vertex_id v, vertex_id u) const
    {
        const vertex_id known = m_states[v].last_member;
        return known == u || (known != none && m_graph.adjacent(v, u));
    }

    /// Adds a chordless path between the members `u`, which is next to the vertex at `place`, and
    /// `other`. The way back to the start of the search mostly leads to `other`.
    void join_path(std::size_t place, vertex_id u, vertex_id other)
    {
        std::size_t top = place;
        while (top != none && !touches(m_queue[top], other))
            top = m_reached_from[top];
        if (top == none)
        {
            vertex_id goal = none;
            for (const vertex_id v : find_path(m_queue[place], {&other, &other + 1}, {}, goal))
            {
                join(v);
                if (touches(v, u))
                    break;
            }
            BOOST_ASSERT(goal == other);
            return;
        }
        std::size_t bottom = place;
        for (std::size_t step = place; step != top;)
        {
            step = m_reached_from[step];
            if (touches(m_queue[step], u))
                bottom = step;
        }
        for (; bottom != top; bottom = m_reached_from[bottom])
            join(m_queue[bottom]);
        join(m_queue[top]);
    }

    clique_test<>& m_cliques;
    work_meter m_meter;

    // Of one search.
    std::vector<vertex_id> m_queue;
    std::vector<vertex_id> m_reached_from;
    std::vector<vertex_id> m_rim;
    /// For each member of the rim, the place in the queue of a neighbour.
    std::vector<vertex_id> m_rim_places;
    std::size_t m_volume = 0;
    std::vector<vertex_id> m_path;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_GROWING_ATOM_HPP
