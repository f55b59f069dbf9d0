// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_FORK_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_FORK_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

using fork_id = std::uint32_t;

/// A vertex times 8, plus the sides of a fork on which it has a clique. There are at least two.
using fork_entry = std::uint32_t;
constexpr fork_entry side_up = 1;
constexpr fork_entry side_left = 2;
constexpr fork_entry side_right = 4;

struct tree_fork
{
    /// The bag has `room` places from `start`, and fills the first `size`.
    std::size_t start;
    std::uint32_t size;
    std::uint32_t room;
    fork_id parent;
    /// `none` for a leaf.
    fork_id children[2];
    std::uint32_t bag_weight;
    std::uint32_t separator_weight;
};

/// A binary tree whose leaves are cliques that cover a graph. A vertex lies in the bag of each fork
/// on the paths between its cliques, which makes the tree a tree decomposition. The bags tell all
/// that is needed of the leaves, so those are not stored.
struct fork_forest
{
    record_vector<tree_fork> forks;
    std::vector<fork_entry> entries;
    /// The vertices in one clique only. They are in no fork's bag, and are eliminated first.
    std::vector<vertex_id> simplicial;

    id_span bag(const tree_fork& f) const
    {
        return {entries.data() + f.start, entries.data() + f.start + f.size};
    }

    void adopt(fork_id x, fork_id child)
    {
        if (child != none)
            forks[child].parent = x;
    }
};

/// Builds the forks for an elimination order, so that each bag lies inside one of the order's.
template <class = void>
class fork_builder
{
public:
    fork_builder(const id_rows& cliques, id_span weights, id_span order)
        : m_weights(weights), m_ranks(ranks_of(order)), m_clique_counts(order.size(), 0),
          m_counts_in_one(order.size(), 0), m_first_waiting(order.size(), none)
    {
        BOOST_ASSERT(order.size() < std::size_t{1} << 29);
        for (const vertex_id v : cliques.ids)
            ++m_clique_counts[v];
        for (const vertex_id v : order)
            if (m_clique_counts[v] < 2)
                m_result.simplicial.push_back(v);
        for (std::size_t k = 0; k < cliques.size(); ++k)
        {
            const std::size_t first = m_open.size();
            for (const vertex_id v : cliques[k])
                if (m_clique_counts[v] > 1)
                    m_open.push_back({v, 1});
            m_branches.push_back({first, m_open.size(), none, none});
            set_aside(to_id(k));
        }
    }

    /// Each vertex in turn joins the branches in which it comes first, the smallest two at a time.
    /// The result is incomplete if the meter is spent.
    fork_forest run(work_meter& meter)
    {
        for (std::size_t rank = 0; rank < m_ranks.size(); ++rank)
        {
            for (branch_id b = m_first_waiting[rank]; b != none; b = m_branches[b].next_waiting)
                push(b);
            while (m_heap.size() > 1)
            {
                const branch one = m_branches[pop()];
                m_branches.push_back(join(one, m_branches[pop()]));
                push(to_id(m_branches.size() - 1));
                meter.count(100 + 12 * m_result.forks.back().size);
                if (meter.is_spent())
                    return {};
            }
            if (!m_heap.empty())
                set_aside(pop());
        }
        return std::move(m_result);
    }

private:
    using branch_id = std::uint32_t;

    /// A vertex that has so many cliques inside a branch, and some outside.
    struct open_vertex
    {
        vertex_id vertex;
        std::uint32_t cliques_inside;
    };

    /// A subtree that has no parent yet.
    struct branch
    {
        /// Its range of `m_open`.
        std::size_t first;
        std::size_t last;
        fork_id top;
        branch_id next_waiting;
    };

    struct queued_branch
    {
        std::size_t size;
        branch_id id;

        bool operator<(const queued_branch& other) const
        {
            return size != other.size ? size > other.size : id < other.id;
        }
    };

    /// Lets a branch wait for the first of its open vertices.
    void set_aside(branch_id b)
    {
        vertex_id first = none;
        for (std::size_t i = m_branches[b].first; i < m_branches[b].last; ++i)
            first = (std::min)(first, m_ranks[m_open[i].vertex]);
        if (first != none)
            m_branches[b].next_waiting = std::exchange(m_first_waiting[first], b);
    }

    void push(branch_id b)
    {
        m_heap.push_back({m_branches[b].last - m_branches[b].first, b});
        std::push_heap(m_heap.begin(), m_heap.end());
    }

    branch_id pop()
    {
        std::pop_heap(m_heap.begin(), m_heap.end());
        const branch_id b = m_heap.back().id;
        m_heap.pop_back();
        return b;
    }

    branch join(const branch& one, const branch& other)
    {
        tree_fork added{m_result.entries.size(), 0, 0, none, {one.top, other.top}, 0, 0};
        const std::size_t first = m_open.size();
        const auto add = [&](vertex_id v, fork_entry sides, std::uint32_t inside)
        {
            const bool is_open = inside < m_clique_counts[v];
            m_result.entries.push_back(v << 3 | sides | (is_open ? side_up : 0));
            added.bag_weight += m_weights[v];
            added.separator_weight += is_open ? m_weights[v] : 0;
            if (is_open)
                m_open.push_back({v, inside});
        };
        for (std::size_t i = one.first; i < one.last; ++i)
            m_counts_in_one[m_open[i].vertex] = m_open[i].cliques_inside;
        for (std::size_t i = other.first; i < other.last; ++i)
        {
            const std::uint32_t in_one = std::exchange(m_counts_in_one[m_open[i].vertex], 0U);
            add(m_open[i].vertex, (in_one != 0 ? side_left : 0) | side_right,
                in_one + m_open[i].cliques_inside);
        }
        for (std::size_t i = one.first; i < one.last; ++i)
            if (std::exchange(m_counts_in_one[m_open[i].vertex], 0U) != 0)
                add(m_open[i].vertex, side_left, m_open[i].cliques_inside);

        added.size = added.room = to_id(m_result.entries.size() - added.start);
        const fork_id x = to_id(m_result.forks.size());
        m_result.adopt(x, one.top);
        m_result.adopt(x, other.top);
        m_result.forks.push_back(added);
        return {first, m_open.size(), x, none};
    }

    id_span m_weights;
    std::vector<vertex_id> m_ranks;
    std::vector<std::uint32_t> m_clique_counts;
    /// All zero, except within `join`.
    std::vector<std::uint32_t> m_counts_in_one;
    record_vector<open_vertex> m_open;
    record_vector<branch> m_branches;
    /// For each rank, the head of the list of the branches that wait for its vertex.
    std::vector<branch_id> m_first_waiting;
    /// The branches of the vertex in hand, with the smallest on top.
    record_vector<queued_branch> m_heap;
    fork_forest m_result;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_FORK_FOREST_HPP
