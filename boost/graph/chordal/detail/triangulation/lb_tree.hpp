// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TREE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/memory_check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

using link_id = std::uint32_t;

/// The tree decomposition of Heggernes and Villanger, "Efficient implementation of a minimal
/// triangulation algorithm", 2002. Each link holds a minimal separator. Together they stand for
/// the filled graph H, in which every one of them is a clique; no fill edge is stored.
///
/// Beyond each link lies a component of the graph that sees all of its separator. So links that
/// lead to disjoint parts of the tree, such as those around one subtree, have total size O(m).
///
/// Two things differ from the paper. The tree is rooted, so a vertex needs its counter of links
/// in its top bag only. And each vertex lists its links, which replaces the membership test on
/// bags: the order need not be known in advance, and the space is still that of H.
template <class = void>
class basic_lb_tree
{
public:
    /// Starts with one bag for each connected component.
    basic_lb_tree(const compact_graph& graph, memory_cap allowed)
        : m_graph(graph), m_growth(allowed), m_top(graph.vertex_count(), none),
          m_links_of(graph.vertex_count()), m_child_link_counts(graph.vertex_count(), 0),
          m_tally(graph.vertex_count(), 0), m_inner_links(graph.vertex_count()),
          m_listed(graph.vertex_count())
    {
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            if (m_top[v] == none)
                add_component(v);
    }

    id_span separator(link_id link) const { return m_separators[link]; }
    id_span residual(bag_id b) const { return m_bags[b].residual; }
    id_span child_links(bag_id b) const { return m_bags[b].child_links; }
    /// `none` at a root.
    link_id parent_link(bag_id b) const { return m_bags[b].parent_link; }

    /// The neighbours of `v` in H, in O(m) time. This selects `v` for the three members below.
    id_span find_neighbors(vertex_id v)
    {
        m_inner_links.assign(m_links_of[v]);
        m_subtree.assign(1, m_top[v]);
        std::size_t inner_size = 0;
        for (const link_id link : m_links_of[v])
        {
            BOOST_ASSERT(m_lower[link] != m_top[v]);
            m_subtree.push_back(m_lower[link]);
            inner_size += separator(link).size();
        }

        m_neighbors.clear();
        m_listed.clear();
        m_listed.insert(v);
        list_all(m_graph.neighbors(v));
        if (inner_size <= total_size_of_residuals_and_child_links())
            for (const link_id link : m_links_of[v])
                list_all(separator(link));
        else
            list_by_border();
        return m_neighbors;
    }

    /// The bags that hold the selected vertex, the top one first.
    id_span subtree() const { return m_subtree; }
    /// Whether a link holds the selected vertex. The other links of `subtree()` are its border.
    bool is_inner(link_id link) const { return m_inner_links.contains(link); }
    /// Whether `u` is the selected vertex or one of its neighbours in H.
    bool is_near(vertex_id u) const { return m_listed.contains(u); }

    /// Moves `part` of bag `b` to a new bag, which meets `b` in `boundary`. `links` are those of
    /// `b` that hold a vertex of `part`. Call `tidy(b)` after the last split of `b`.
    void split(bag_id b, id_span part, id_span boundary, id_span links)
    {
        BOOST_ASSERT(!part.empty() && !boundary.empty());
        const bag_id added = to_id(m_bags.size());
        m_bags.emplace_back();
        // The new bag takes the place of `b` under its parent if that link holds some of `part`.
        // `m_tally` counts, for each vertex, the child links that move with it.
        bool goes_above = false;
        for (const link_id link : links)
        {
            BOOST_ASSERT(m_upper[link] == b || m_lower[link] == b);
            if (link == parent_link(b))
            {
                goes_above = true;
                continue;
            }
            hang_below(added, link);
            for (const vertex_id u : separator(link))
                ++m_tally[u];
        }

        for (const vertex_id u : part)
        {
            m_tally[u] = 0;
            if (m_top[u] == b)
                put_in_residual(added, u);
        }
        for (const vertex_id u : boundary)
        {
            const std::uint32_t moved_links = std::exchange(m_tally[u], 0);
            if (m_top[u] != b)
                continue;
            BOOST_ASSERT(moved_links <= m_child_link_counts[u]);
            m_child_link_counts[u] =
                1 + (goes_above ? moved_links : m_child_link_counts[u] - moved_links);
            if (goes_above)
                put_in_residual(added, u);
        }

        if (goes_above)
        {
            hang_from(parent_link(b), added);
            add_link(added, b, boundary);
        }
        else
            add_link(b, added, boundary);
    }

    /// Drops from `b` what its splits took away.
    void tidy(bag_id b)
    {
        keep_owned(m_bags[b].residual, m_top, b);
        keep_owned(m_bags[b].child_links, m_upper, b);
    }

    bag_forest to_forest() const
    {
        bag_forest forest;
        forest.vertex_count = m_graph.vertex_count();
        forest.bags.ids.reserve(m_graph.vertex_count() + m_separators.ids.size());
        for (const bag& each : m_bags)
        {
            const bool is_root = each.parent_link == none;
            forest.bags.append(each.residual);
            if (!is_root)
                forest.bags.append(separator(each.parent_link));
            forest.close_bag(each.residual.size(), is_root ? none : m_upper[each.parent_link]);
        }
        return forest;
    }

private:
    struct bag
    {
        std::vector<vertex_id> residual;
        std::vector<link_id> child_links;
        link_id parent_link = none;
    };

    void add_component(vertex_id start)
    {
        const bag_id b = to_id(m_bags.size());
        m_bags.emplace_back();
        put_in_residual(b, start);
        for (std::size_t i = 0; i < residual(b).size(); ++i)
            for (const vertex_id w : m_graph.neighbors(residual(b)[i]))
                if (m_top[w] == none)
                    put_in_residual(b, w);
    }

    void put_in_residual(bag_id b, vertex_id v)
    {
        m_bags[b].residual.push_back(v);
        m_top[v] = b;
    }

    void hang_below(bag_id upper, link_id link)
    {
        m_bags[upper].child_links.push_back(link);
        m_upper[link] = upper;
    }

    void hang_from(link_id link, bag_id lower)
    {
        m_bags[lower].parent_link = link;
        m_lower[link] = lower;
    }

    void add_link(bag_id upper, bag_id lower, id_span members)
    {
        const link_id link = to_id(m_separators.size());
        m_growth.add(2 * std::uint64_t{members.size()});
        m_separators.push_back(members);
        m_upper.push_back(none);
        m_lower.push_back(none);
        hang_below(upper, link);
        hang_from(link, lower);
        for (const vertex_id u : members)
            m_links_of[u].push_back(link);
    }

    static void keep_owned(std::vector<std::uint32_t>& ids, id_span owners, bag_id b)
    {
        ids.erase(std::remove_if(ids.begin(), ids.end(),
                      [owners, b](std::uint32_t id) { return owners[id] != b; }),
            ids.end());
        // A bag can shrink from n vertices to a few, and there are up to n such bags.
        ids.shrink_to_fit();
    }

    void list_all(id_span vertices)
    {
        for (const vertex_id u : vertices)
            if (m_listed.insert_new(u))
                m_neighbors.push_back(u);
    }

    /// At most 2n, and the least that `list_by_border` reads.
    std::size_t total_size_of_residuals_and_child_links() const
    {
        std::size_t total = 0;
        for (const bag_id b : m_subtree)
            total += residual(b).size() + child_links(b).size();
        return total;
    }

    /// Lists the union of the inner links, the paper's U(i), without reading them all. Of the child
    /// links of its top bag that hold a vertex, some are inner unless all are on the border. So
    /// it is enough to count the border links, and to compare with `m_child_link_counts`.
    void list_by_border()
    {
        for (const bag_id b : m_subtree)
        {
            for (const link_id link : child_links(b))
            {
                if (!is_inner(link))
                {
                    for (const vertex_id u : separator(link))
                        m_tally[u] += m_top[u] == b ? 1U : 0U;
                }
                else if (b == m_subtree.front())
                {
                    // This finds the vertices whose top bag lies above the subtree.
                    list_all(separator(link));
                }
            }
            for (const vertex_id u : residual(b))
                if (m_child_link_counts[u] > std::exchange(m_tally[u], 0) && m_listed.insert_new(u))
                    m_neighbors.push_back(u);
        }
    }

    const compact_graph& m_graph;
    std::vector<bag> m_bags;
    growth_watch m_growth;

    // By link. A separator never changes, but its ends do.
    id_rows m_separators;
    std::vector<bag_id> m_upper;
    std::vector<bag_id> m_lower;

    // By vertex.
    /// The bag whose residual holds it.
    std::vector<bag_id> m_top;
    /// The links whose separators hold it. With the top bag, they span its subtree.
    std::vector<std::vector<link_id>> m_links_of;
    /// How many child links of its top bag hold the vertex.
    std::vector<std::uint32_t> m_child_link_counts;
    /// All zero between calls.
    std::vector<std::uint32_t> m_tally;

    // Of the selected vertex.
    std::vector<bag_id> m_subtree;
    id_set m_inner_links;
    std::vector<vertex_id> m_neighbors;
    id_set m_listed;
};

using lb_tree = basic_lb_tree<>;

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TREE_HPP
