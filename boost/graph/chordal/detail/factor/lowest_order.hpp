// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_LOWEST_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_LOWEST_ORDER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

// libstdc++'s deque breaks under the macros of <windows.h>.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max
#include <queue>
#pragma pop_macro("max")
#pragma pop_macro("min")

namespace boost
{
namespace chordal_detail
{

/// Of the perfect elimination orderings of the graph that an order fills, finds one with the lowest
/// elimination tree. None of them costs more. Each maximal clique eliminates its simplicial
/// vertices as soon as it can: Jess and Kees, "A data structure for parallel L/U decomposition",
/// 1982. It works on the clique tree, as Lewis, Peyton and Pothen do in "A fast algorithm for
/// reordering sparse matrices for parallel factorization", 1989.
///
/// The edge from a clique to its parent has the clique's id. A vertex is simplicial once no edge
/// that is left has it in its separator.
template <class = void>
class tree_lowerer
{
public:
    /// `counts` is from `count_factor` with these `order` and `weights`.
    tree_lowerer(const compact_graph& graph, id_span weights, id_span order,
        const factor_counts& counts, work_meter& pace)
        : m_graph(graph), m_weights(weights), m_order(order), m_counts(counts), m_pace(pace),
          m_columns(order.size())
    {
    }

    /// With `keeps_last`, the last vertex stays so. Returns the order as it is if the pace stops,
    /// or the clique tree is many times larger than the graph.
    std::vector<vertex_id> run(bool keeps_last)
    {
        if (m_order.empty() || !build_tree())
            return {m_order.begin(), m_order.end()};
        m_columns.back().edge_count += keeps_last ? 1U : 0U;
        m_result.reserve(m_order.size());
        for (vertex_id column = 0; column < m_columns.size(); ++column)
            if (m_columns[column].edge_count == 0)
                add_simplicial(column, m_columns[column].top);
        for (bag_id c = 0; c < m_cliques.size(); ++c)
            eliminate_simplicial(c, 0);
        while (!m_finishes.empty())
        {
            const finish_event finish = m_finishes.top();
            m_finishes.pop();
            const bag_id c = finish.second;
            m_cliques[c].is_busy = false;
            const bag_id next = m_cliques[c].simplicial == none ? absorb_if_inside(c) : c;
            eliminate_simplicial(next, finish.first);
            if (!m_pace.spend(100))
                return {m_order.begin(), m_order.end()};
        }
        if (keeps_last)
            m_result.push_back(m_order.back());
        BOOST_ASSERT(m_result.size() == m_order.size());
        return std::move(m_result);
    }

private:
    /// The height at which a clique has eliminated what it took up, and the clique.
    using finish_event = std::pair<vertex_id, bag_id>;

    struct column_state
    {
        /// The highest clique that holds it.
        bag_id top = none;
        /// The edges that are left with it in their separators.
        vertex_id edge_count = 0;
        /// The next in a list: of the columns with one top, and later of the simplicial ones.
        vertex_id next = none;
        /// The last clique whose separator has listed it.
        bag_id listed_by = none;
    };

    struct clique
    {
        bag_id parent = none;
        vertex_id separator_weight = 0;
        /// The weight of its vertices that are left.
        vertex_id weight = 0;
        /// The top of a heap of its edges' ends, by separator weight.
        std::uint32_t heaviest_end = none;
        /// The first of its columns that can go.
        vertex_id simplicial = none;
        /// Whether it is in `m_finishes`.
        bool is_busy = false;
        bool is_edge_left = true;
    };

    /// A node of a skew heap. The ends of edge `c` are `2 * c` and `2 * c + 1`.
    struct edge_end
    {
        std::uint32_t left = none;
        std::uint32_t right = none;
    };

    vertex_id weight_at(vertex_id column) const
    {
        return m_weights.empty() ? 1 : m_weights[m_order[column]];
    }

    /// A column goes on in the clique of a child that has just it more. Returns the last column of
    /// each clique, whose `next` links lead to the others.
    std::vector<vertex_id> find_cliques()
    {
        std::vector<vertex_id> last_columns;
        for (vertex_id column = 0; column < m_columns.size(); ++column)
        {
            const vertex_id parent = m_counts.parents[column];
            if (parent != none && m_columns[parent].next == none
                && m_counts.later_weights[column]
                    == m_counts.later_weights[parent] + weight_at(parent))
            {
                m_columns[parent].next = column;
                continue;
            }
            clique found;
            found.weight = found.separator_weight = m_counts.later_weights[column];
            for (vertex_id own = column; own != none; own = m_columns[own].next)
            {
                m_columns[own].top = to_id(m_cliques.size());
                found.weight += weight_at(own);
            }
            m_cliques.push_back(found);
            last_columns.push_back(column);
        }
        return last_columns;
    }

    /// Tells whether it finished.
    bool build_tree()
    {
        const std::vector<vertex_id> last_columns = find_cliques();
        const std::size_t size_limit = 16 * (m_order.size() + m_graph.edge_count());
        m_groups = all_ids(m_cliques.size());
        m_ends.resize(2 * m_cliques.size());
        std::vector<bag_id> first_children(m_cliques.size(), none);
        std::vector<bag_id> next_siblings(m_cliques.size());
        for (bag_id c = 0; c < m_cliques.size(); ++c)
        {
            const vertex_id last = last_columns[c];
            const auto list = [&](vertex_id column)
            {
                if (column > last && std::exchange(m_columns[column].listed_by, c) != c)
                {
                    m_separators.ids.push_back(column);
                    ++m_columns[column].edge_count;
                }
            };
            for (vertex_id own = last; own != none; own = m_columns[own].next)
                for (const vertex_id w : m_graph.neighbors(m_order[own]))
                    list(m_counts.ranks[w]);
            for (bag_id child = first_children[c]; child != none; child = next_siblings[child])
                for (std::size_t i = m_separators.start(child); i < m_separators.ends[child]; ++i)
                    list(m_separators.ids[i]);
            m_separators.close_row();
            if (m_separators.ids.size() > size_limit
                || m_pace.stops_after(2 * m_separators[c].size()))
                return false;
            if (m_counts.parents[last] == none)
                continue;
            const bag_id parent = m_cliques[c].parent = m_columns[m_counts.parents[last]].top;
            next_siblings[c] = std::exchange(first_children[parent], c);
            meld(m_cliques[c].heaviest_end, 2 * c);
            meld(m_cliques[parent].heaviest_end, 2 * c + 1);
        }
        return true;
    }

    /// Adds the heap `other` to `heap`. Sleator and Tarjan, "Self-adjusting heaps", 1986.
    void meld(std::uint32_t& heap, std::uint32_t other)
    {
        std::uint32_t* place = &heap;
        std::uint32_t one = heap;
        while (one != none && other != none)
        {
            if (m_cliques[one / 2].separator_weight <= m_cliques[other / 2].separator_weight)
                std::swap(one, other);
            edge_end& top = m_ends[*place = one];
            one = std::exchange(top.right, top.left);
            place = &top.left;
        }
        *place = one != none ? one : other;
    }

    void add_simplicial(vertex_id column, bag_id c)
    {
        m_columns[column].next = std::exchange(m_cliques[c].simplicial, column);
    }

    void eliminate_simplicial(bag_id c, vertex_id now)
    {
        clique& own = m_cliques[c];
        if (own.is_busy || own.simplicial == none)
            return;
        for (; own.simplicial != none; own.simplicial = m_columns[own.simplicial].next)
        {
            m_result.push_back(m_order[own.simplicial]);
            now += weight_at(own.simplicial);
            own.weight -= weight_at(own.simplicial);
        }
        own.is_busy = true;
        m_finishes.emplace(now, c);
    }

    /// If what is left of `c` lies in a neighbour, contracts the edge between them and returns the
    /// neighbour; else returns `c`.
    bag_id absorb_if_inside(bag_id c)
    {
        std::uint32_t& end = m_cliques[c].heaviest_end;
        while (end != none && !m_cliques[end / 2].is_edge_left)
        {
            const edge_end gone = m_ends[end];
            end = gone.left;
            meld(end, gone.right);
        }
        if (end == none || m_cliques[end / 2].separator_weight != m_cliques[c].weight)
            return c;
        const bag_id edge = end / 2;
        const bag_id outer =
            find_representative(m_groups, end % 2 == 0 ? m_cliques[edge].parent : edge);
        BOOST_ASSERT(outer != c);
        m_cliques[edge].is_edge_left = false;
        m_groups[c] = outer;
        meld(m_cliques[outer].heaviest_end, end);
        for (const vertex_id column : m_separators[edge])
            if (--m_columns[column].edge_count == 0)
                add_simplicial(column, outer);
        return outer;
    }

    const compact_graph& m_graph;
    id_span m_weights;
    id_span m_order;
    const factor_counts& m_counts;
    work_meter& m_pace;
    std::vector<column_state> m_columns;
    std::vector<clique> m_cliques;
    std::vector<edge_end> m_ends;
    id_rows m_separators;
    /// Links each clique that is absorbed towards the one that now stands for it.
    std::vector<bag_id> m_groups;
    /// One for each busy clique.
    std::priority_queue<finish_event, std::vector<finish_event>, std::greater<>> m_finishes;
    std::vector<vertex_id> m_result;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_LOWEST_ORDER_HPP
