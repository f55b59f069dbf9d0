// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_CLIQUE_MINOR_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_CLIQUE_MINOR_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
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

/// Looks for a way to contract one side of a separator into it that makes it a clique. It joins the
/// missing pairs by paths, shortest first, and gives each path to the end that gains more edges by
/// it. It may overlook a way, but not when the side has a component that touches all the separator
/// and one vertex is in every missing pair.
template <class = void>
class clique_minor_finder
{
public:
    clique_minor_finder(const compact_graph& graph, std::uint64_t seed, work_meter& meter)
        : m_graph(graph), m_meter(meter), m_random(seed), m_touches(graph.vertex_count(), 0),
          m_taken(graph.vertex_count()), m_seen(graph.vertex_count()),
          m_came_from(graph.vertex_count())
    {
    }

    /// `is_on_side(v)` tells whether `v`, unless it is in the separator, may be contracted.
    template <class IsOnSide>
    bool find(id_span separator, IsOnSide is_on_side)
    {
        if (!list_missing_pairs(separator))
            return false;
        const work_count start = m_meter.spent();
        for (int attempt = 0; attempt < most_attempts && !m_pairs.empty(); ++attempt)
        {
            m_random.shuffle(m_pairs);
            const std::size_t left = pairs_left_over(separator, is_on_side);
            if (left == 0)
                return true;
            if (left > 2 || m_meter.spent() - start > 500000)
                return false;
        }
        return m_pairs.empty();
    }

private:
    /// A vertex of the separator that is in a missing pair, by its place in `m_roots`.
    using root_id = std::uint32_t;

    static constexpr int most_attempts = 4;
    static constexpr work_count work_per_edge = 5;

    /// False if there are too many to be worth trying.
    bool list_missing_pairs(id_span separator)
    {
        m_roots.clear();
        m_pairs.clear();
        const auto root_of = [this](vertex_id v)
        {
            const auto place = std::find(m_roots.begin(), m_roots.end(), v) - m_roots.begin();
            if (static_cast<std::size_t>(place) == m_roots.size())
                m_roots.push_back(v);
            return static_cast<root_id>(place);
        };
        for (std::size_t i = 1; i < separator.size(); ++i)
        {
            m_meter.count(work_per_edge * 4 * i);
            for (const vertex_id w : separator.first(i))
                if (!m_graph.adjacent(separator[i], w))
                    m_pairs.push_back({root_of(separator[i]), root_of(w)});
            if (m_roots.size() > word_bits || m_pairs.size() > 2 * word_bits)
                return false;
        }
        return true;
    }

    /// One attempt. It ends at the third pair that cannot be joined.
    template <class IsOnSide>
    std::size_t pairs_left_over(id_span separator, IsOnSide& is_on_side)
    {
        for (const vertex_id v : m_fringe)
            m_touches[v] = 0;
        m_fringe.clear();
        m_taken.assign(separator);
        m_missing.assign(m_roots.size(), 0);
        for (const auto& pair : m_pairs)
        {
            m_missing[pair.first] |= bit_of(pair.second);
            m_missing[pair.second] |= bit_of(pair.first);
        }
        for (root_id root = 0; root < m_roots.size(); ++root)
            give(m_roots[root], root, is_on_side);

        std::size_t left = 0;
        for (const vertex_id longest : {vertex_id{1}, vertex_id{3}, none})
            for (const auto& pair : m_pairs)
                if ((m_missing[pair.first] & bit_of(pair.second)) != 0
                    && !join(pair.first, pair.second, longest, is_on_side) && longest == none
                    && ++left > 2)
                    return left;
        return left;
    }

    /// Searches breadth first for a path of at most `longest` free vertices between two branches.
    template <class IsOnSide>
    bool join(root_id from, root_id to, vertex_id longest, IsOnSide& is_on_side)
    {
        m_seen.clear();
        m_queue.clear();
        const auto reach = [&](vertex_id v, vertex_id before)
        {
            if (m_taken.contains(v) || !m_seen.insert_new(v))
                return;
            m_came_from[v] = before;
            m_queue.push_back(v);
        };
        m_meter.count(work_per_edge * m_fringe.size());
        for (const vertex_id v : m_fringe)
            if ((m_touches[v] & bit_of(from)) != 0)
                reach(v, none);
        for (std::size_t first = 0, length = 1; first < m_queue.size(); ++length)
        {
            const std::size_t last = m_queue.size();
            for (std::size_t i = first; i < last; ++i)
            {
                if ((m_touches[m_queue[i]] & bit_of(to)) == 0)
                    continue;
                give_path(m_queue[i], from, to, is_on_side);
                return true;
            }
            for (; first < last && length < longest; ++first)
            {
                const vertex_id v = m_queue[first];
                m_meter.count(work_per_edge * m_graph.degree(v));
                for (const vertex_id w : m_graph.neighbors(v))
                    if (is_on_side(w))
                        reach(w, v);
            }
            first = last;
        }
        return false;
    }

    template <class IsOnSide>
    void give_path(vertex_id end, root_id from, root_id to, IsOnSide& is_on_side)
    {
        bit_word touched = 0;
        for (vertex_id v = end; v != none; v = m_came_from[v])
            touched |= m_touches[v];
        const auto gain = [&](root_id root) {
            return std::make_pair(
                count_bits(m_missing[root] & touched), count_bits(m_missing[root]));
        };
        const root_id owner = gain(from) < gain(to) ? to : from;
        for (vertex_id v = end; v != none; v = m_came_from[v])
            give(v, owner, is_on_side);
        BOOST_ASSERT((m_missing[from] & bit_of(to)) == 0);
    }

    template <class IsOnSide>
    void give(vertex_id v, root_id owner, IsOnSide& is_on_side)
    {
        m_taken.insert(v);
        for (bit_word met = m_missing[owner] & m_touches[v]; met != 0; met &= met - 1)
            m_missing[lowest_bit(met)] &= ~bit_of(owner);
        m_missing[owner] &= ~m_touches[v];
        m_meter.count(work_per_edge * m_graph.degree(v));
        for (const vertex_id w : m_graph.neighbors(v))
        {
            if (m_taken.contains(w) || !is_on_side(w))
                continue;
            if (m_touches[w] == 0)
                m_fringe.push_back(w);
            m_touches[w] |= bit_of(owner);
        }
    }

    const compact_graph& m_graph;
    work_meter& m_meter;
    random_source m_random;
    std::vector<vertex_id> m_roots;
    std::vector<std::pair<root_id, root_id>> m_pairs;
    // A root's branch is the connected set that is to be contracted into it.
    /// By root: the roots whose branches its own does not touch yet.
    std::vector<bit_word> m_missing;
    /// By free vertex: the roots whose branches it touches. It is 0 outside `m_fringe`.
    std::vector<bit_word> m_touches;
    std::vector<vertex_id> m_fringe;
    /// The separator and the branches.
    id_set m_taken;
    id_set m_seen;
    std::vector<vertex_id> m_came_from;
    std::vector<vertex_id> m_queue;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_CLIQUE_MINOR_HPP
