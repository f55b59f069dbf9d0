// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPACT_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A simple undirected graph on the ids from 0, with each vertex's neighbours in increasing order.
class compact_graph
{
public:
    /// About how many steps along a row cost as much as one call of `adjacent`.
    static constexpr std::size_t search_cost = 16;

    compact_graph() = default;

    /// Row `v` of `arcs` lists neighbours of `v`. They may come in any order, repeat and include
    /// `v`, and an edge may be listed at one end or both. Takes linear time.
    explicit compact_graph(id_rows arcs) : m_rows(std::move(arcs))
    {
        const bool is_sorted = is_strictly_sorted(m_rows);
        if (is_sorted && is_symmetric(m_rows))
            return;
        // Transposing sorts every row, and direction does not matter.
        if (!is_sorted)
            m_rows = transposed(m_rows, m_rows.size());
        const std::size_t arc_count = m_rows.ids.size();
        drop_repeats_and_loops(m_rows);
        if ((is_sorted && m_rows.ids.size() == arc_count) || !is_symmetric(m_rows))
            m_rows = row_unions(m_rows, transposed(m_rows, m_rows.size()));
    }

    /// From rows that are those of a simple graph already: sorted, and with each edge at both ends.
    static compact_graph from_simple_rows(id_rows rows)
    {
        BOOST_ASSERT(is_strictly_sorted(rows) && is_symmetric(rows));
        compact_graph graph;
        graph.m_rows = std::move(rows);
        return graph;
    }

    vertex_id vertex_count() const { return to_id(m_rows.size()); }
    std::size_t edge_count() const { return m_rows.ids.size() / 2; }
    BOOST_FORCEINLINE id_span neighbors(vertex_id v) const { return m_rows[v]; }
    BOOST_FORCEINLINE vertex_id degree(vertex_id v) const { return to_id(m_rows[v].size()); }
    const id_rows& rows() const { return m_rows; }

    /// Hints that the neighbours of `v` will be read soon.
    void expect(vertex_id v) const { prefetch(m_rows.ids.data() + m_rows.start(v)); }

    /// The same for the vertices that follow `position` in `order`. A row's place is asked for
    /// before the row.
    void look_ahead(id_span order, std::size_t position) const
    {
        if (position + 16 >= order.size())
            return;
        prefetch(&m_rows.ends[order[position + 16]]);
        expect(order[position + 8]);
    }

    /// Takes time logarithmic in the lesser degree.
    bool adjacent(vertex_id u, vertex_id v) const
    {
        // By a mask, since the compiler would branch.
        const vertex_id swap = (u ^ v) & (vertex_id{degree(u) <= degree(v)} - 1);
        const id_span row = neighbors(u ^ swap);
        const vertex_id wanted = v ^ swap;
        // Most rows are short. Comparing a whole block, in one or two instructions, leaves no
        // branch to mispredict.
        constexpr std::uint32_t block = 8;
        if (row.size() <= block && m_rows.ids.data() + m_rows.ids.size() - row.begin() >= block)
        {
            const vertex_id size = to_id(row.size());
            std::uint32_t found = 0;
            for (std::uint32_t i = 0; i < block; ++i)
                found |= (row.begin()[i] == wanted ? 1U : 0U) & (i < size ? 1U : 0U);
            return found != 0;
        }
        if (row.empty())
            return false;
        // std::binary_search branches on each comparison, and half of those are mispredicted.
        const vertex_id* place = row.begin();
        for (std::size_t left = row.size(); left > 1; left -= left / 2)
            place += place[left / 2] <= wanted ? left / 2 : 0;
        return *place == wanted;
    }

private:
    /// Short rows end unpredictably, so this counts the steps down in the whole array, and takes
    /// off those that lead from one row to the next.
    static bool is_strictly_sorted(const id_rows& rows)
    {
        const vertex_id* const ids = rows.ids.data();
        std::size_t steps_down = 0;
        for (std::size_t i = 1; i < rows.ids.size(); ++i)
            steps_down += ids[i] <= ids[i - 1] ? 1 : 0;
        std::size_t start = 0;
        for (const std::size_t end : rows.ends)
        {
            if (start != end && start != 0)
                steps_down -= ids[start] <= ids[start - 1] ? 1 : 0;
            start = end;
        }
        return steps_down == 0;
    }

    static void drop_repeats_and_loops(id_rows& rows)
    {
        std::size_t kept = 0;
        std::size_t next = 0;
        for (vertex_id v = 0; v < rows.size(); ++v)
        {
            std::size_t& end = rows.ends[v];
            for (vertex_id previous = none; next < end; ++next)
            {
                const vertex_id id = rows.ids[next];
                rows.ids[kept] = id;
                kept += id != previous && id != v ? 1 : 0;
                previous = id;
            }
            end = kept;
        }
        rows.ids.resize(kept);
    }

    /// The rows are sorted, so the arcs down to `w` come in the order of the arcs up from `w`. A
    /// loop has no twin.
    static bool is_symmetric(const id_rows& rows)
    {
        constexpr std::size_t cached_arcs = std::size_t{1} << 20U;
        const vertex_id* const ids = rows.ids.data();
        const std::size_t arc_count = rows.ids.size();
        // For each vertex that has been passed, its first arc up that has no twin yet.
        std::vector<std::size_t> unmatched(rows.size());
        std::size_t end = 0;
        for (vertex_id v = 0; v < unmatched.size(); ++v)
        {
            if (arc_count > cached_arcs && v + 4 < rows.size())
                for (const vertex_id w : rows[v + 4])
                    prefetch(ids + unmatched[w]);
            std::size_t arc = std::exchange(end, rows.ends[v]);
            for (; arc < end && ids[arc] < v; ++arc)
            {
                const std::size_t twin = unmatched[ids[arc]]++;
                if (twin == arc_count || ids[twin] != v)
                    return false;
            }
            unmatched[v] = arc;
        }
        return unmatched == rows.ends;
    }

    static id_rows row_unions(const id_rows& left, const id_rows& right)
    {
        id_rows unions;
        unions.ends.resize(left.size());
        unions.ids.resize(left.ids.size() + right.ids.size());
        vertex_id* out = unions.ids.data();
        for (std::size_t v = 0; v < left.size(); ++v)
        {
            out = std::set_union(
                left[v].begin(), left[v].end(), right[v].begin(), right[v].end(), out);
            unions.ends[v] = static_cast<std::size_t>(out - unions.ids.data());
        }
        unions.ids.resize(unions.ends.back());
        return unions;
    }

    id_rows m_rows;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPACT_GRAPH_HPP
