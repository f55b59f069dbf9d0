// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MISSING_PAIRS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MISSING_PAIRS_HPP

#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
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

/// Counts the triangles at each vertex. Each is found from its corner of least degree, which takes
/// O(m^1.5) time in all (Chiba and Nishizeki, "Arboricity and subgraph listing algorithms", 1985).
/// Those among the vertices of highest degree are counted on a matrix of bits, if that is quicker.
template <class Unused = void>
class triangle_counter
{
public:
    triangle_counter(const id_rows& rows, work_meter& meter)
        : m_meter(meter), m_places(rows.size()), m_triangles(rows.size(), 0)
    {
        for (vertex_id v = 0; v < rows.size(); ++v)
            m_places[v] = to_id(rows[v].size());
        m_by_degree = group_by_key(m_places, rows.size()).ids;
        m_ranks = ranks_of(m_by_degree);
        m_places.assign(rows.size(), 0);
        m_upward.ends.resize(rows.size());
        m_upward.ids.resize(rows.ids.size() / 2 + 1);
        std::size_t arc_count = 0;
        for (vertex_id v = 0; v < rows.size(); ++v)
        {
            for (const vertex_id w : rows[v])
            {
                m_upward.ids[arc_count] = w;
                arc_count += m_ranks[v] < m_ranks[w] ? 1U : 0U;
            }
            m_upward.ends[v] = arc_count;
        }
        m_upward.ids.pop_back();
    }

    /// The counts mean nothing if the meter stops.
    std::vector<std::uint64_t> run()
    {
        const vertex_id first_dense = choose_first_dense();
        for (vertex_id low = 0; low < m_ranks.size() && !m_meter.stopped(); ++low)
            if (m_ranks[low] < first_dense && m_upward[low].size() >= 2)
                count_from(low);
        count_in_matrix(first_dense);
        return std::move(m_triangles);
    }

private:
    /// The matrix adds about this many words in the time that lists look at one neighbour.
    static constexpr std::size_t words_per_look = 3;

    /// The rank from which the matrix saves most, and is no larger than the lists.
    vertex_id choose_first_dense() const
    {
        vertex_id best = to_id(m_ranks.size());
        double best_saving = 0;
        double looks = 0;
        std::uint64_t edges = 0;
        for (vertex_id rank = best; rank-- > 0;)
        {
            const std::size_t above = m_upward[m_by_degree[rank]].size();
            const std::size_t size = m_ranks.size() - rank;
            edges += above;
            looks += static_cast<double>(pair_count(above));
            const std::size_t words = padded_words_for(size);
            const double saving = looks
                - static_cast<double>(edges) * (4 + static_cast<double>(words) / words_per_look);
            if (saving > best_saving && std::uint64_t{size} * words <= 2 * edges)
            {
                best_saving = saving;
                best = rank;
            }
        }
        return best;
    }

    void count_from(vertex_id low)
    {
        const id_span above = m_upward[low];
        m_found.assign(above.size() + 1, 0);
        for (vertex_id i = 0; i < above.size(); ++i)
            m_places[above[i]] = i + 1;
        const vertex_id* const places = m_places.data();
        vertex_id* const found = m_found.data();
        std::size_t looks = 0;
        for (std::size_t arc = m_upward.start(low); arc < m_upward.ends[low]; ++arc)
        {
            if (arc + 16 < m_upward.ids.size())
            {
                prefetch(&m_upward.ends[m_upward.ids[arc + 16]]);
                prefetch(m_upward.ids.data() + m_upward.start(m_upward.ids[arc + 8]));
            }
            const vertex_id middle = m_upward.ids[arc];
            vertex_id closed = 0;
            for (const vertex_id high : m_upward[middle])
            {
                const vertex_id place = places[high];
                if (place != 0)
                {
                    ++found[place];
                    ++closed;
                }
            }
            found[places[middle]] += closed;
            m_triangles[low] += closed;
            looks += m_upward[middle].size();
        }
        for (const vertex_id w : above)
            m_triangles[w] += found[std::exchange(m_places[w], 0U)];
        m_meter.spend(8 * above.size() + 2 * looks);
    }

    /// Each edge closes a triangle at each common neighbour of its ends.
    void count_in_matrix(vertex_id first_dense)
    {
        const id_span dense = id_span{m_by_degree}.after(first_dense);
        const std::size_t words = padded_words_for(dense.size());
        std::vector<bit_word> bits(dense.size() * words, 0);
        for (vertex_id a = 0; a < dense.size(); ++a)
        {
            for (const vertex_id w : m_upward[dense[a]])
            {
                const vertex_id b = m_ranks[w] - first_dense;
                bits[a * words + b / word_bits] |= bit_of(b);
                bits[b * words + a / word_bits] |= bit_of(a);
            }
            if (!m_meter.spend(3 * m_upward[dense[a]].size()))
                return;
        }
        common_bit_counter<Unused> counter;
        counter.reset(words, pair_count(dense.size()));
        for (vertex_id a = 0; a < dense.size(); ++a)
        {
            for (const vertex_id w : m_upward[dense[a]])
                counter.add(&bits[a * words], &bits[(m_ranks[w] - first_dense) * words], 1);
            if (!m_meter.spend(m_upward[dense[a]].size() * (4 + words / words_per_look)))
                return;
        }
        counter.finish([&](vertex_id a, std::uint64_t count) { m_triangles[dense[a]] += count; });
    }

    work_meter& m_meter;
    /// The vertices by degree and then by id, and each one's place among them.
    std::vector<vertex_id> m_by_degree;
    std::vector<vertex_id> m_ranks;
    /// The neighbours of higher rank.
    id_rows m_upward;
    /// For each vertex in the row that `count_from` has, its place there from 1; for others, 0.
    std::vector<vertex_id> m_places;
    /// The triangles found so far, by those places.
    std::vector<vertex_id> m_found;
    std::vector<std::uint64_t> m_triangles;
};

/// For each vertex, the pairs of its neighbours that are not adjacent; unless `meter` stops.
template <class Unused = void>
std::vector<std::uint64_t> count_missing_pairs(const id_rows& rows, work_meter& meter)
{
    meter.spend(20 * rows.size() + 2 * rows.ids.size());
    std::vector<std::uint64_t> pairs = triangle_counter<Unused>(rows, meter).run();
    for (vertex_id v = 0; v < rows.size(); ++v)
        pairs[v] = pair_count(rows[v].size()) - pairs[v];
    return pairs;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MISSING_PAIRS_HPP
