// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_LEX_BFS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_LEX_BFS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The queue of a lexicographic breadth-first search (Rose, Tarjan and Lueker, "Algorithmic aspects
/// of vertex elimination on graphs", 1976). A vertex's label is the list of its popped neighbours.
/// Labels are not stored: the queue is cut into cells, each a stretch of the vertices with one
/// label, and a cell with a greater label comes first.
template <class = void>
class label_partition
{
public:
    label_partition(vertex_id count, vertex_id first) : m_sequence(all_ids(count)), m_places(count)
    {
        if (first != none)
            std::rotate(
                m_sequence.begin(), m_sequence.begin() + first, m_sequence.begin() + first + 1);
        for (vertex_id position = 0; position < count; ++position)
            m_places[m_sequence[position]] = {position, 0};
        m_cells.push_back({0, count, none, none});
    }

    /// Takes out a vertex with the greatest label.
    vertex_id pop()
    {
        const vertex_id v = m_sequence[m_popped++];
        BOOST_ASSERT(m_cells[m_places[v].cell].start + 1 == m_popped);
        drop_first(m_places[v].cell);
        return v;
    }

    /// The vertices as they stand: those popped, then the queue.
    id_span sequence() const { return m_sequence; }

    /// Moves the neighbours of the vertex just popped ahead of the others in their cells.
    void refine(id_span neighbors)
    {
        for (const vertex_id w : neighbors)
            prefetch(&m_places[w]);
        for (const vertex_id w : neighbors)
        {
            place& moved = m_places[w];
            if (moved.position < m_popped)
                continue;
            const cell_id from = moved.cell;
            const cell_id to = cell_ahead_of(from);
            const vertex_id front = m_cells[from].start;
            const vertex_id displaced = m_sequence[front];
            BOOST_ASSERT(
                m_sequence[moved.position] == w && m_cells[to].start + m_cells[to].size == front);
            m_sequence[moved.position] = displaced;
            m_places[displaced].position = moved.position;
            m_sequence[front] = w;
            moved = {front, to};
            ++m_cells[to].size;
            drop_first(from);
        }
    }

private:
    using cell_id = std::uint32_t;

    struct place
    {
        vertex_id position;
        cell_id cell;
    };

    struct cell
    {
        vertex_id start;
        vertex_id size;
        /// The cell that was last split off in front of it, and the number popped by then.
        cell_id ahead;
        vertex_id split_round;
    };

    void drop_first(cell_id c)
    {
        ++m_cells[c].start;
        if (--m_cells[c].size == 0)
            m_unused.push_back(c);
    }

    /// Where the members of `c` go that are neighbours of the vertex just popped.
    cell_id cell_ahead_of(cell_id c)
    {
        if (m_cells[c].split_round == m_popped)
            return m_cells[c].ahead;
        if (m_unused.empty())
        {
            m_unused.push_back(to_id(m_cells.size()));
            m_cells.push_back({});
        }
        const cell_id ahead = m_unused.back();
        m_unused.pop_back();
        m_cells[ahead] = {m_cells[c].start, 0, none, none};
        m_cells[c].ahead = ahead;
        m_cells[c].split_round = m_popped;
        return ahead;
    }

    std::vector<vertex_id> m_sequence;
    /// By vertex: where it is in `m_sequence`, and in which cell.
    record_vector<place> m_places;
    record_vector<cell> m_cells;
    /// Cells that have emptied, and can be used again.
    std::vector<cell_id> m_unused;
    vertex_id m_popped = 0;
};

/// The reverse of a search from `root`, or from vertex 0 if that is `none`.
template <class = void>
std::vector<vertex_id> lex_bfs_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    const vertex_id count = graph.vertex_count();
    std::vector<vertex_id> order(count);
    label_partition<> queue(count, root);
    progress_meter meter(events, "search", count);
    for (vertex_id done = 0; done < count;)
    {
        graph.look_ahead(queue.sequence(), done);
        const vertex_id v = queue.pop();
        events.start_vertex(v);
        queue.refine(graph.neighbors(v));
        order[count - ++done] = v;
        events.finish_vertex(v);
        meter.reach(done);
    }
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(lex_bfs_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_RECOGNITION_LEX_BFS_HPP
