// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_VERTEX_MOVES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_VERTEX_MOVES_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/elimination_tree.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// An elimination tree in which single vertices move earlier or later, on two matrices of bits.
///
/// A move is a series of rotations, each of which exchanges a vertex with its parent. The two then
/// have the same subtree between them as before, so no other vertex gains or loses a later
/// neighbour: Liu, "Equivalent sparse matrix reordering by elimination tree rotations", 1988.
template <class = void>
class vertex_moves
{
public:
    /// The matrices have this many rows and columns at most.
    static constexpr vertex_id vertex_limit = 4096;

    vertex_moves(const compact_graph& graph, id_span weights, id_span order, work_meter& meter)
        : m_weights(weights), m_words(words_for(order.size())),
          m_neighbors(order.size() * m_words, 0), m_later(m_neighbors), m_proposal(m_words),
          m_later_weights(order.size(), 0), m_parents(elimination_tree(graph, order)),
          m_first_children(order.size(), none), m_next_siblings(order.size(), none)
    {
        BOOST_ASSERT(order.size() <= vertex_limit);
        const std::vector<vertex_id> ranks = ranks_of(order);
        for (const vertex_id v : order)
        {
            bit_word* const own = later(v);
            for (const vertex_id w : graph.neighbors(v))
            {
                m_neighbors[v * m_words + w / word_bits] |= bit_of(w);
                own[w / word_bits] |= ranks[w] > ranks[v] ? bit_of(w) : 0;
            }
            own[v / word_bits] &= ~bit_of(v);
            for (std::size_t i = 0; i < m_words; ++i)
                m_later_weights[v] += weight_of(own[i], i);
            if (m_parents[v] != none)
            {
                attach(v, m_parents[v]);
                add_row(later(m_parents[v]), own);
            }
            meter.spend(4 * (graph.degree(v) + m_words) + m_later_weights[v]);
        }
    }

    vertex_id size() const { return to_id(m_parents.size()); }
    vertex_id bag_count() const { return size(); }
    std::uint32_t bag_weight(vertex_id v) const { return m_later_weights[v] + m_weights[v]; }
    std::vector<vertex_id> order() const { return shape_of(m_parents).postorder; }

    /// Moves `v` up, or down past its heaviest children, until the judge refuses a rotation.
    template <class OnRecord>
    work_count step(vertex_id v, anneal_judge<>& judge, OnRecord& on_record)
    {
        const bool rises = judge.random().below(5) == 0;
        for (work_count work = 10;; work += 40 + 4 * m_words)
        {
            const vertex_id lower = rises ? v : heaviest_child(v);
            if (lower == none || m_parents[lower] == none)
                return work;
            const vertex_id upper = m_parents[lower];
            const link_weights before{bag_weight(lower), bag_weight(upper), m_later_weights[lower]};
            const std::uint32_t shared = propose(lower, upper);
            const link_weights after{
                shared + m_weights[upper], m_later_weights[upper] + m_weights[lower], shared};
            if (!judge.fits(after, judge.allowance(before, judge.random().next())))
                return work + 25 + 3 * m_words;
            rotate(lower, upper, shared);
            if (judge.sets_record(before, after))
                on_record();
        }
    }

private:
    bit_word* later(vertex_id v) { return m_later.data() + v * m_words; }
    bool reaches(vertex_id v, vertex_id w) { return (later(v)[w / word_bits] & bit_of(w)) != 0; }

    void add_row(bit_word* to, const bit_word* from) const
    {
        for (std::size_t i = 0, words = m_words; i < words; ++i)
            to[i] |= from[i];
    }

    std::uint32_t weight_of(bit_word bits, std::size_t word) const
    {
        std::uint32_t weight = 0;
        for (; bits != 0; bits &= bits - 1)
            weight += m_weights[word * word_bits + lowest_bit(bits)];
        return weight;
    }

    vertex_id heaviest_child(vertex_id v) const
    {
        vertex_id heaviest = m_first_children[v];
        for (vertex_id c = heaviest; c != none; c = m_next_siblings[c])
            heaviest = m_later_weights[c] > m_later_weights[heaviest] ? c : heaviest;
        return heaviest;
    }

    /// Finds the later neighbours that `upper` would have below `lower`, and returns their weight.
    /// It keeps its other children, and takes those of `lower` that reach it.
    std::uint32_t propose(vertex_id lower, vertex_id upper)
    {
        const std::size_t words = m_words;
        bit_word* const kept = m_proposal.data();
        const bit_word* const old = later(upper);
        const bit_word* const neighbors = m_neighbors.data() + upper * words;
        for (std::size_t i = 0; i < words; ++i)
            kept[i] = neighbors[i] & old[i];
        for (vertex_id c = m_first_children[upper]; c != none; c = m_next_siblings[c])
            if (c != lower)
                add_row(kept, later(c));
        for (vertex_id c = m_first_children[lower]; c != none; c = m_next_siblings[c])
            if (reaches(c, upper))
                add_row(kept, later(c));
        kept[upper / word_bits] &= ~bit_of(upper);
        kept[lower / word_bits] |= bit_of(lower);

        std::uint32_t weight = m_later_weights[upper] + m_weights[lower];
        for (std::size_t i = 0; i < words; ++i)
            weight -= weight_of(old[i] & ~kept[i], i);
        return weight;
    }

    void rotate(vertex_id lower, vertex_id upper, std::uint32_t proposed_weight)
    {
        bit_word* const below = later(lower);
        bit_word* const above = later(upper);
        const bit_word* const proposed = m_proposal.data();
        for (std::size_t i = 0, words = m_words; i < words; ++i)
        {
            below[i] = above[i];
            above[i] = proposed[i];
        }
        m_later_weights[lower] = m_later_weights[upper];
        m_later_weights[upper] = proposed_weight;

        link_to(lower) = m_next_siblings[lower];
        if (m_parents[upper] != none)
            link_to(upper) = lower;
        m_next_siblings[lower] = m_next_siblings[upper];
        m_parents[lower] = m_parents[upper];
        for (vertex_id* link = &m_first_children[lower]; *link != none;)
        {
            const vertex_id c = *link;
            if (reaches(c, upper))
            {
                *link = m_next_siblings[c];
                attach(c, upper);
            }
            else
                link = &m_next_siblings[c];
        }
        attach(upper, lower);
    }

    /// The place that names `v` among the children of its parent.
    vertex_id& link_to(vertex_id v)
    {
        vertex_id* link = &m_first_children[m_parents[v]];
        while (*link != v)
            link = &m_next_siblings[*link];
        return *link;
    }

    void attach(vertex_id v, vertex_id parent)
    {
        m_parents[v] = parent;
        m_next_siblings[v] = m_first_children[parent];
        m_first_children[parent] = v;
    }

    id_span m_weights;
    std::size_t m_words;
    /// A row for each vertex: its neighbours, and those of its subtree outside that subtree.
    std::vector<bit_word> m_neighbors;
    std::vector<bit_word> m_later;
    std::vector<bit_word> m_proposal;
    std::vector<std::uint32_t> m_later_weights;
    std::vector<vertex_id> m_parents;
    std::vector<vertex_id> m_first_children;
    std::vector<vertex_id> m_next_siblings;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_VERTEX_MOVES_HPP
