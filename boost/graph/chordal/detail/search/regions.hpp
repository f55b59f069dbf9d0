// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_REGIONS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_REGIONS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/block_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A connected set of bags, which can be solved again without touching other bags. It lies within
/// one *part*: what is left when the tree is cut at its safe separators.
struct tree_region
{
    /// In increasing order, so that the top bag is last.
    std::vector<bag_id> bags;
    /// The children of those bags that are not among them.
    std::vector<bag_id> hung;
    vertex_id vertex_count = 0;
    vertex_id largest_bag = 0;
    /// The sizes of the bags and of the separators round them.
    std::size_t member_count = 0;
    /// The edges that the bags span, and a bound on those of the torso.
    std::uint64_t edge_count = 0;
    std::uint64_t most_torso_edges = 0;
    /// The pairs of the separators round it, each of which is read to build the torso.
    std::uint64_t separator_pairs = 0;
    bool is_part = true;
};

/// Picks regions of one tree, round its costly bags. They share no bag, until few bags are left.
template <class = void>
class region_picker
{
public:
    /// A separator that lacks at most `most_missing` edges is safe.
    region_picker(const compact_graph& graph, const pooled_tree& tree, unsigned most_missing,
        work_meter& meter)
        : m_graph(graph), m_meter(meter), m_most_missing(most_missing), m_forest(tree.forest),
          m_children(group_by_key(m_forest.parents, m_forest.size())),
          m_links(m_forest.size(), link::untested), m_taken(m_forest.size()),
          m_inside(m_forest.size())
    {
    }

    /// Whether the bag is a part by itself, which then has no other triangulation.
    bool stands_alone(bag_id b)
    {
        if (!is_safe_link(b))
            return false;
        for (const bag_id child : m_children[b])
            if (!is_safe_link(child))
                return false;
        return true;
    }

    /// Gives each bag in turn its chance of being a seed. A settled one has none.
    void add_share(double share)
    {
        m_share_sums.push_back(share + (m_share_sums.empty() ? 0 : m_share_sums.back()));
    }

    bool all_settled() const { return m_share_sums.empty() || m_share_sums.back() == 0; }

    /// A bag that is not settled, with a chance in proportion to its cost. If regions have taken
    /// most, all are free again.
    bag_id pick_seed(random_source& random)
    {
        for (int tries = 0;; ++tries)
        {
            if (tries == 8)
                m_taken.clear();
            const double point = random.fraction() * m_share_sums.back();
            const auto b = static_cast<bag_id>(
                std::upper_bound(m_share_sums.begin(), m_share_sums.end(), point)
                - m_share_sums.begin());
            if (b < m_forest.size() && !m_taken.contains(b))
                return b;
        }
    }

    /// Grows a region from `seed` until it has `vertex_count` vertices, across the largest
    /// separators first. Each size counts as up to `1 + noise` times itself. No safe one is
    /// crossed.
    tree_region grow(bag_id seed, std::size_t vertex_count, double noise, random_source& random)
    {
        tree_region region;
        m_inside.clear();
        m_frontier.clear();
        const auto offer = [&](bag_id b, bag_id link_below)
        {
            if (m_inside.contains(b) || is_safe_link(link_below))
                return;
            const double size = static_cast<double>(m_forest.separator(link_below).size());
            if (m_taken.contains(b))
                region.is_part = false;
            else
            {
                m_frontier.push_back({size * (1 + noise * random.fraction()), b});
                std::push_heap(m_frontier.begin(), m_frontier.end());
            }
        };
        for (bag_id b = seed, top = seed;;)
        {
            m_inside.insert(b);
            region.bags.push_back(b);
            region.vertex_count += m_forest.residual_sizes[b];
            top = (std::max)(top, b);
            if (m_forest.parents[b] != none)
                offer(m_forest.parents[b], b);
            for (const bag_id child : m_children[b])
                offer(child, child);
            if (m_frontier.empty() || !m_meter.spend(120)
                || (b != seed
                    && region.vertex_count + m_forest.separator(top).size() >= vertex_count))
                break;
            std::pop_heap(m_frontier.begin(), m_frontier.end());
            b = m_frontier.back().bag;
            m_frontier.pop_back();
        }
        region.is_part = region.is_part && m_frontier.empty();
        measure(region);
        return region;
    }

    /// Keeps later regions out of `region`.
    void take(const tree_region& region) { m_taken.insert(region.bags); }

private:
    enum class link : char
    {
        untested,
        safe,
        unsafe
    };

    struct candidate
    {
        double rank;
        bag_id bag;

        bool operator<(const candidate& other) const
        {
            return rank != other.rank ? rank < other.rank : bag < other.bag;
        }
    };

    bool is_safe_link(bag_id b)
    {
        if (m_links[b] == link::untested)
            m_links[b] = is_safe(m_forest.separator(b)) ? link::safe : link::unsafe;
        return m_links[b] == link::safe;
    }

    bool is_safe(id_span separator)
    {
        if (separator.size() <= 1 + m_most_missing)
            return true;
        // To cross a safe separator does no harm, so the tests may give up to stay in linear time.
        if (separator.size() > 8 && m_meter.spent() > 64 * m_forest.bags.ids.size())
            return false;
        unsigned missing = 0;
        for (std::size_t i = 0; i < separator.size(); ++i)
        {
            for (const vertex_id w : separator.after(i + 1))
            {
                if (!m_meter.spend(compact_graph::search_cost))
                    return false;
                if (!m_graph.adjacent(separator[i], w) && ++missing > m_most_missing)
                    return false;
            }
        }
        return true;
    }

    void measure(tree_region& region)
    {
        std::sort(region.bags.data(), region.bags.data() + region.bags.size());
        const std::size_t above = m_forest.separator(region.bags.back()).size();
        region.vertex_count += to_id(above);
        region.edge_count = region.most_torso_edges = pair_count(above);
        for (const bag_id b : region.bags)
        {
            const std::size_t size = m_forest.bag(b).size();
            region.largest_bag = (std::max)(region.largest_bag, to_id(size));
            region.member_count += size;
            for (const vertex_id v : m_forest.residual(b))
                region.most_torso_edges += m_graph.degree(v);
            region.edge_count += pair_count(size) - pair_count(m_forest.separator(b).size());
            for (const bag_id child : m_children[b])
            {
                if (m_inside.contains(child))
                    continue;
                region.hung.push_back(child);
                region.separator_pairs += pair_count(m_forest.separator(child).size());
                region.member_count += m_forest.separator(child).size();
            }
        }
        region.most_torso_edges =
            (std::min)(region.most_torso_edges + region.separator_pairs, region.edge_count);
        m_meter.spend(200 + 50 * region.hung.size());
    }

    const compact_graph& m_graph;
    work_meter& m_meter;
    unsigned m_most_missing;
    const bag_forest& m_forest;
    id_rows m_children;
    /// For each bag, the shares of the unsettled bags up to and including it.
    record_vector<double> m_share_sums;
    /// For each bag, what its separator is in the graph.
    record_vector<link> m_links;
    id_set m_taken;
    id_set m_inside;
    /// A heap of the bags next to the region.
    record_vector<candidate> m_frontier;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_REGIONS_HPP
