// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMIZE_FILL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMIZE_FILL_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/editable_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>
#include <boost/graph/chordal/detail/triangulation/park_children.hpp>
#include <boost/graph/chordal/detail/triangulation/suspect_queue.hpp>
#include <boost/graph/chordal/detail/triangulation/torso.hpp>
#include <boost/graph/chordal/detail/triangulation/torso_split.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Splits and merges bags until every torso is complete and no bag lies in a neighbour. Each split
/// removes fill and none adds any, so the result is a minimal triangulation inside the given one.
///
/// Between steps the forest is a tree decomposition of the graph. Each bag that inspection has
/// passed has a complete torso, or is in the queue with *suspects*: members of which each missing
/// pair has at least one.
template <class = void>
class basic_fill_minimizer
{
public:
    /// Children are numbered before parents, and no residual or inner separator is empty.
    basic_fill_minimizer(const compact_graph& graph, bag_forest forest, const event_sink& events)
        : m_events(events), m_work(events.meter), m_vertex_count(graph.vertex_count()),
          m_growth(events.memory, forest.bags.ids.size()), m_forest(std::move(forest)),
          m_torso(graph), m_marks(graph.vertex_count())
    {
    }

    /// The first `settled_counts[b]` members of bag `b` are known to miss nothing in its torso.
    /// If it gives up, the result is a tree decomposition within the given fill, but it
    /// may have needless fill and nested bags.
    bag_forest run(id_span settled_counts)
    {
        BOOST_ASSERT(settled_counts.size() == m_forest.size());
        inspect_all(settled_counts);
        if (!m_queue.empty())
            drain_queue();
        return m_forest.release();
    }

    /// Makes `run` give up  once it has read about so many members and links.
    void limit_readings(std::uint64_t count) { m_work.grant(work_per_reading * count); }

    bool gave_up() const { return m_gave_up; }

private:
    /// About how many readings of a bag cost as much as splitting it.
    static constexpr std::uint64_t split_cost = 12;

    static constexpr work_count work_per_reading = 8;

    work_count work_to_read(bag_id b) const
    {
        return work_per_reading * (1 + m_forest.bag(b).size() + m_forest.child_count(b));
    }

    bool give_up_before(bag_id b)
    {
        m_work.count(work_to_read(b));
        return m_gave_up = m_work.is_spent();
    }

    slot_id find_incomplete(bag_id b, id_span suspects)
    {
        m_torso.load(m_forest, b, suspects);
        return m_torso.find_incomplete([this, b] { return this->give_up_before(b); });
    }

    void inspect_all(id_span settled_counts)
    {
        progress_meter meter(m_events, "inspection", m_forest.size());
        // Set by a child that holds all of its parent, which saves a walk over every child list.
        record_vector<bool> nested(m_forest.size(), false);
        for (bag_id b = 0; b < m_forest.size() && !give_up_before(b); ++b)
        {
            const bag_id parent = m_forest.parent(b);
            BOOST_ASSERT(parent == none || parent > b);
            if (parent != none && m_forest.separator(b).size() == m_forest.bag(parent).size())
                nested[parent] = true;
            const id_span suspects = m_forest.residual(b).after(settled_counts[b]);
            if (nested[b])
                merge(b, m_forest.enclosing_neighbor(b));
            else if (!suspects.empty())
            {
                if (find_incomplete(b, suspects) != none)
                    enqueue(b, suspects);
            }
            meter.reach(std::size_t{b} + 1);
        }
        meter.reach(m_forest.size());
    }

    /// The cheapest bag goes first, so that one with very many neighbours waits until they rest.
    void enqueue(bag_id b, id_span suspects)
    {
        m_queue.push(b, m_forest.bag(b).size() + m_forest.child_count(b), suspects);
    }

    void drain_queue()
    {
        // The number of splits is not known beforehand, and seldom nears the number of vertices.
        progress_meter meter(m_events, "splitting", m_vertex_count);
        std::size_t split_count = 0;
        while (!m_queue.empty() && !give_up_before(m_queue.top()))
        {
            const bag_id b = m_queue.top();
            m_queue.pop(m_suspects);
            const slot_id u = find_incomplete(b, m_suspects);
            if (u == none)
                continue;
            m_work.count(split_cost * work_to_read(b));
            split(b, u);
            meter.reach((std::min)(++split_count, std::size_t{m_vertex_count} - 1));
        }
        meter.reach(m_vertex_count);
    }

    void split(bag_id b, slot_id u)
    {
        m_split.cut(m_torso, u);
        const bag_forest& pieces = m_split.pieces();
        place_pieces(b);
        for (bag_id piece = 0; piece < pieces.size(); ++piece)
            if (pieces.parents[piece] != none)
                m_events.split_bag(pieces.separator(piece));

        for (bag_id piece = 0; piece < pieces.size(); ++piece)
        {
            const bag_id host = m_forest.enclosing_neighbor(m_placed[piece]);
            if (host != none)
                merge(m_placed[piece], host);
            else
                enqueue(m_placed[piece], m_split.suspects(piece));
        }
    }

    /// The largest piece takes over the storage of `b`, so that peeling a bag wastes little.
    void place_pieces(bag_id b)
    {
        const bag_forest& pieces = m_split.pieces();
        bag_id largest = 0;
        for (bag_id piece = 1; piece < pieces.size(); ++piece)
            if (pieces.bag(piece).size() > pieces.bag(largest).size())
                largest = piece;
        BOOST_ASSERT(pieces.size() > 1 && pieces.bag(largest).size() < m_forest.bag(b).size());
        m_growth.add(pieces.bags.ids.size() - pieces.bag(largest).size());
        m_forest.replace(b, pieces.bag(largest), pieces.residual_sizes[largest]);
        m_placed.clear();
        for (bag_id piece = 0; piece < pieces.size(); ++piece)
            m_placed.push_back(piece == largest
                    ? b
                    : m_forest.add(pieces.bag(piece), pieces.residual_sizes[piece]));

        const id_span linked = m_torso.linked_bags();
        for (bag_id piece = 0; piece < pieces.size(); ++piece)
            m_forest.move(m_placed[piece],
                pieces.parents[piece] == none ? linked.front() : m_placed[pieces.parents[piece]]);
        for (std::size_t i = 1; i < linked.size(); ++i)
            m_forest.move(linked[i], m_placed[m_split.piece_of_separator(i)]);
    }

    /// Merges `b` into the neighbour `host` that holds all of it. `b` was a separator of `host`,
    /// and so a clique of its torso. Now pairs in it may be missing there, but for those in another
    /// of its separators: all outside the largest of these become suspects.
    void merge(bag_id b, bag_id host)
    {
        BOOST_ASSERT(host != none);
        park_children(m_forest, b, host, m_marks);
        id_span largest = host == m_forest.parent(b) ? id_span() : m_forest.separator(b);
        m_forest.for_each_child(b,
            [&](bag_id child)
            {
                if (child != host && m_forest.separator(child).size() > largest.size())
                    largest = m_forest.separator(child);
            });
        m_marks.assign(largest);
        m_exposed.clear();
        for (const vertex_id v : m_forest.bag(b))
            if (!m_marks.contains(v))
                m_exposed.push_back(v);
        m_forest.merge(b, host);
        if (m_exposed.size() + largest.size() > 1)
            enqueue(host, m_exposed);
    }

    const event_sink& m_events;
    work_meter m_work;
    vertex_id m_vertex_count;
    growth_watch m_growth;
    editable_forest m_forest;
    bag_torso<> m_torso;
    torso_split m_split;
    suspect_queue<> m_queue;
    std::vector<vertex_id> m_suspects;
    id_set m_marks;
    /// The bag that each piece of the last split became.
    std::vector<bag_id> m_placed;
    std::vector<vertex_id> m_exposed;
    bool m_gave_up = false;
};

using fill_minimizer = basic_fill_minimizer<>;

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MINIMIZE_FILL_HPP
