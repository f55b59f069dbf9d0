// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_FILL_MATRIX_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_FILL_MATRIX_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/ordering/common_bit_counter.hpp>
#include <boost/graph/chordal/detail/ordering/wide_word.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Minimum fill on a matrix of bits, for a graph that has grown dense. A fill edge costs a few
/// operations for each word of a row, where lists cost as many for each neighbour.
///
/// Vertices have places, in the order of their ids. The matrix is symmetric, with nothing on the
/// diagonal and nothing in the column of an eliminated vertex.
template <class Unused = void>
class fill_matrix
{
public:
    /// Starts with no edges. `vertices` are in increasing order.
    void reset(std::vector<vertex_id> vertices)
    {
        m_vertices = std::move(vertices);
        m_left = m_vertices.size();
        m_words = padded_words_for(m_left);
        m_bits.assign(m_left * m_words, 0);
        m_missing.assign(m_left, 0);
        m_degrees.assign(m_left, 0);
        m_leaders = all_ids(m_left);
        m_group_sizes.resize(m_left);
        m_mask.resize(m_words);
    }

    void add_arc(vertex_id from, vertex_id to)
    {
        row(from)[to / word_bits] |= bit_of(to);
        ++m_degrees[from];
    }

    void set_missing_pairs(vertex_id place, std::uint64_t missing) { m_missing[place] = missing; }

    /// Chooses the next pivot, and returns its id. That of a greater place loses a tie.
    vertex_id choose_pivot()
    {
        if (padded_words_for(m_left) + m_words / 4 < m_words)
            drop_eliminated();
        std::pair<std::uint64_t, vertex_id> least{std::uint64_t{eliminated}, 0};
        for (vertex_id u = 0; u < m_missing.size(); ++u)
        {
            if (m_missing[u] <= least.first && std::make_pair(m_missing[u], m_degrees[u]) < least)
            {
                least = {m_missing[u], m_degrees[u]};
                m_pivot = u;
            }
        }
        return m_vertices[m_pivot];
    }

    /// The matrix is of no more use if `meter` stops.
    void eliminate_pivot(work_meter& meter)
    {
        const bit_word* const clique = row(m_pivot);
        m_members.clear();
        for (std::size_t word = 0; word < m_words; ++word)
            for_each_bit_of(clique[word], word, [this](vertex_id u) { m_members.push_back(u); });
        BOOST_ASSERT(m_members.size() == m_degrees[m_pivot]);
        for (const vertex_id u : m_members)
            row(u)[m_pivot / word_bits] &= ~bit_of(m_pivot);
        meter.count(m_missing.size() + 6 * m_members.size());
        if (m_missing[m_pivot] != 0)
            saturate(clique, meter);
        // The pivot was not adjacent to the neighbours of `u` outside the clique.
        for (const vertex_id u : m_members)
            m_missing[u] -= m_degrees[u]-- - m_members.size();
        m_missing[m_pivot] = eliminated;
        --m_left;
    }

private:
    static constexpr std::uint64_t eliminated = ~std::uint64_t{0};

    bit_word* row(vertex_id u) { return m_bits.data() + u * m_words; }

    /// A fill edge `a`-`b` completes a pair for each common neighbour. It gives `a` a missing pair
    /// of `b` with each neighbour outside the clique that `b` lacks, and likewise `b`. All counts
    /// are taken from the rows as they were before the step.
    void saturate(const bit_word* clique, work_meter& meter)
    {
        group_twins(clique);
        m_counter.reset(m_words, m_missing[m_pivot]);
        std::uint64_t unfound = m_missing[m_pivot];
        for (std::size_t i = 0; unfound != 0; ++i)
        {
            if (m_leaders[m_members[i]] == m_members[i])
                unfound -= score_fill_above(m_members[i], clique, meter);
            if (!meter.spend(20 + 2 * m_words))
                return;
        }
        for (const vertex_id u : m_members)
            m_missing[u] = m_missing[m_leaders[u]];
        m_counter.finish([this](vertex_id u, std::uint64_t pairs) { m_missing[u] -= pairs; });

        set_mask([clique](std::size_t word) { return load_wide(clique + word); });
        for (const vertex_id u : m_members)
        {
            bit_word* const own = row(u);
            const vertex_id outside = m_degrees[u] - 1 - neighbors_in_mask(u);
            const vertex_id gained = to_id(m_members.size()) + outside - m_degrees[u];
            if (gained == 0)
                continue;
            for (const std::uint32_t word : m_mask_places)
                store_wide(own + word, load_wide(own + word) | load_wide(clique + word));
            own[u / word_bits] &= ~bit_of(u);
            m_degrees[u] += gained;
            m_missing[u] += std::uint64_t{gained} * outside;
        }
    }

    template <class WideWordAt>
    void set_mask(WideWordAt wide_word_at)
    {
        m_mask_places.clear();
        for (std::size_t word = 0; word < m_words; word += wide_lanes)
        {
            store_wide(&m_mask[word], wide_word_at(word));
            if (has_bits(wide_word_at(word)))
                m_mask_places.push_back(to_id(word));
        }
    }

    vertex_id neighbors_in_mask(vertex_id u)
    {
        return to_id(count_shared_bits(row(u), m_mask.data(), m_mask_places));
    }

    /// Twins, which are adjacent and have the same other neighbours, get the same fill. The first
    /// of them leads, and is scored for all. Twins stay twins, so only leaders need a look.
    void group_twins(const bit_word* clique)
    {
        m_leader_bits.assign(m_words, 0);
        m_by_score.reset(m_members.size());
        for (const vertex_id u : m_members)
        {
            if (m_leaders[u] == u)
            {
                // Twins have equal scores. Only the first with a score is compared with the rest,
                // since a symmetric graph may have many that are no twins.
                const vertex_id first =
                    m_by_score.find_or_add(scrambled(scrambled(m_missing[u]) + m_degrees[u]), u,
                        [&](vertex_id w) { return m_missing[w] == m_missing[u]; });
                if (first != u && are_twins(first, u))
                    m_leaders[u] = first;
            }
            else if ((clique[m_leaders[u] / word_bits] & bit_of(m_leaders[u])) == 0)
                m_leaders[u] = u;
            const vertex_id leader = m_leaders[u] = m_leaders[m_leaders[u]];
            m_group_sizes[leader] = leader == u ? 1 : m_group_sizes[leader] + 1;
            m_leader_bits[leader / word_bits] |= bit_of(leader);
        }
    }

    bool are_twins(vertex_id a, vertex_id b)
    {
        for (std::size_t word = 0; word < m_words; ++word)
            if ((row(a)[word] ^ row(b)[word])
                != ((word == a / word_bits ? bit_of(a) : 0)
                    | (word == b / word_bits ? bit_of(b) : 0)))
                return false;
        return true;
    }

    /// Scores the fill between the group of `a` and those of later leaders, and returns its size.
    /// It takes off the outside neighbours that both ends share; `saturate` adds them all.
    std::uint64_t score_fill_above(vertex_id a, const bit_word* clique, work_meter& meter)
    {
        const bit_word* const own = row(a);
        const std::uint64_t own_size = m_group_sizes[a];
        std::uint64_t ends = 0;
        const auto score = [&](vertex_id b)
        {
            if (b <= a)
                return;
            if (ends == 0)
                set_mask([&](std::size_t word)
                    { return load_wide(own + word) & ~load_wide(clique + word); });
            m_counter.add(own, row(b), own_size * m_group_sizes[b]);
            const std::uint64_t shared = neighbors_in_mask(b);
            m_missing[a] -= shared * m_group_sizes[b];
            m_missing[b] -= shared * own_size;
            ends += m_group_sizes[b];
            meter.count(15 + m_words);
        };
        for (std::size_t word = a / word_bits; word < m_words; ++word)
            for_each_bit_of(m_leader_bits[word] & ~own[word], word, score);
        return ends * own_size;
    }

    /// Gives the vertices that are left new places, for shorter rows.
    void drop_eliminated()
    {
        std::vector<vertex_id> places(m_vertices.size(), none);
        std::vector<vertex_id> kept;
        for (vertex_id u = 0; u < places.size(); ++u)
        {
            if (m_missing[u] == eliminated)
                continue;
            places[u] = to_id(kept.size());
            kept.push_back(m_vertices[u]);
        }
        fill_matrix smaller;
        smaller.reset(std::move(kept));
        for (vertex_id u = 0; u < places.size(); ++u)
        {
            if (places[u] == none)
                continue;
            smaller.set_missing_pairs(places[u], m_missing[u]);
            for (std::size_t word = 0; word < m_words; ++word)
                for_each_bit_of(row(u)[word], word,
                    [&](vertex_id w) { smaller.add_arc(places[u], places[w]); });
        }
        *this = std::move(smaller);
    }

    std::vector<vertex_id> m_vertices;
    std::size_t m_left = 0;
    std::size_t m_words = 0;
    std::vector<bit_word> m_bits;
    /// The pairs of neighbours that are not adjacent, or `eliminated`.
    std::vector<std::uint64_t> m_missing;
    std::vector<vertex_id> m_degrees;
    vertex_id m_pivot = 0;

    common_bit_counter<Unused> m_counter;
    std::vector<vertex_id> m_members;
    /// A twin of each vertex at no greater place; within a step, the first of its group.
    std::vector<vertex_id> m_leaders;
    std::vector<vertex_id> m_group_sizes;
    std::vector<bit_word> m_leader_bits;
    hash_index m_by_score;
    /// A set to count neighbours in, and where its wide words are not zero.
    std::vector<bit_word> m_mask;
    std::vector<std::uint32_t> m_mask_places;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_FILL_MATRIX_HPP
