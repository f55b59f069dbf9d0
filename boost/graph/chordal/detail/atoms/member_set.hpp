// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_MEMBER_SET_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_MEMBER_SET_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The members of a `growing_atom`, and the part of its growth that needs no search. Each other
/// vertex is open, closed or absent.
template <class = void>
class member_set
{
public:
    explicit member_set(const compact_graph& graph)
        : m_graph(graph), m_states(graph.vertex_count()),
          m_members(new vertex_id[graph.vertex_count() + std::size_t{1}]),
          m_frontier(new vertex_id[graph.vertex_count() + std::size_t{1}])
    {
    }

    /// Whether `v` is outside, and in no closed component.
    bool is_open(vertex_id v) const { return m_states[v].mark < closed; }
    bool is_member(vertex_id v) const { return m_states[v].mark - member < closed; }
    bool has_member_neighbor(vertex_id v) const { return m_states[v].last_member != none; }
    /// In the order in which they joined.
    id_span members() const { return {m_members.get(), m_members.get() + m_member_count}; }
    bool has_spread() const { return m_spread_count == m_member_count; }

    void open(id_span vertices)
    {
        for (const vertex_id v : vertices)
            m_states[v].mark = 0;
    }

    void close(id_span vertices)
    {
        for (const vertex_id v : vertices)
            m_states[v].mark = closed;
    }

    void leave_out(id_span vertices)
    {
        for (const vertex_id v : vertices)
            m_states[v].mark = absent;
    }

    void join(vertex_id v)
    {
        BOOST_ASSERT(is_open(v));
        m_states[v].mark = member;
        m_members[m_member_count++] = v;
    }

    /// Adds the paths of one vertex: a vertex joins when a new neighbour among the members is not
    /// adjacent to the one before. Reads each member's row once in all. Returns how
    /// many it has read.
    std::size_t spread()
    {
        const std::size_t before = m_spread_count;
        while (m_spread_count < m_member_count)
        {
            m_graph.look_ahead(members(), m_spread_count);
            spread_from(m_members[m_spread_count++]);
        }
        return m_spread_count - before;
    }

    /// For closed vertices that are open again.
    void rewind_frontier() { m_frontier_begin = 0; }

    /// The open vertex that has been next to a member for longest, or `none`.
    vertex_id next_on_frontier()
    {
        while (m_frontier_begin < m_frontier_end && !is_open(m_frontier[m_frontier_begin]))
            ++m_frontier_begin;
        return m_frontier_begin < m_frontier_end ? m_frontier[m_frontier_begin] : none;
    }

protected:
    // A mark is the stamp of the last search that met the vertex, plus `member` if it is one.
    // Stamps stay below `closed`.
    static constexpr std::uint32_t closed = 0x7fffffffU;
    static constexpr std::uint32_t member = 0x80000000U;
    static constexpr std::uint32_t absent = none;

    struct vertex_state
    {
        std::uint32_t mark = 0;
        /// The last neighbour to have spread, or `none`.
        vertex_id last_member = none;
    };

    void stamp(id_span vertices)
    {
        for (const vertex_id v : vertices)
            m_states[v].mark = (m_states[v].mark & member) + m_stamp;
    }

    /// Leaves room for the two stamps that a search may take.
    void next_stamp()
    {
        if (++m_stamp < closed - 1)
            return;
        for (vertex_state& state : m_states)
            if ((state.mark & closed) != closed)
                state.mark &= member;
        m_stamp = 1;
    }

    const compact_graph& m_graph;
    record_vector<vertex_state> m_states;
    std::uint32_t m_stamp = 0;

private:
    void spread_from(vertex_id u)
    {
        const id_span row = m_graph.neighbors(u);
        if (m_revisited.size() < 2 * row.size())
            m_revisited.resize(2 * row.size());

        // Which neighbours are new, and which join, is unpredictable, so both are sorted out
        // without a branch.
        vertex_state* const states = m_states.data();
        vertex_id* frontier_end = m_frontier.get() + m_frontier_end;
        vertex_id* revisited_end = m_revisited.data();
        for (const vertex_id w : row)
        {
            vertex_state& state = states[w];
            const vertex_id earlier = std::exchange(state.last_member, u);
            const std::size_t is_outside = state.mark < closed ? 1 : 0;
            const std::size_t is_new = earlier == none ? 1 : 0;
            *frontier_end = w;
            frontier_end += is_outside & is_new;
            revisited_end[0] = w;
            revisited_end[1] = earlier;
            revisited_end += 2 * (is_outside & ~is_new);
        }
        m_frontier_end = static_cast<std::size_t>(frontier_end - m_frontier.get());

        // The neighbours of `u` are now those whose last member it is.
        vertex_id* const members = m_members.get();
        std::size_t count = m_member_count;
        for (const vertex_id* pair = m_revisited.data(); pair != revisited_end; pair += 2)
        {
            vertex_state& state = states[pair[0]];
            const std::uint32_t joins = states[pair[1]].last_member != u ? 1 : 0;
            state.mark |= joins * member;
            members[count] = pair[0];
            count += joins;
        }
        m_member_count = count;
    }

    /// The first `m_spread_count` have spread. This and the frontier are not cleared, as few of
    /// their pages may be used.
    std::unique_ptr<vertex_id[]> m_members;
    std::size_t m_member_count = 0;
    std::size_t m_spread_count = 0;
    /// The outside vertices in the order in which they got their first member for a neighbour.
    std::unique_ptr<vertex_id[]> m_frontier;
    std::size_t m_frontier_begin = 0;
    std::size_t m_frontier_end = 0;
    /// Pairs of a vertex and its earlier member.
    std::vector<vertex_id> m_revisited;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_MEMBER_SET_HPP
