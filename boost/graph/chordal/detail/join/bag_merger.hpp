// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_BAG_MERGER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_BAG_MERGER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/join/skew_heaps.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Merges the two linked bags that save most, until none save anything. Garstka, Cannon and
/// Goulart, "A clique graph based merging strategy for decomposable SDPs", 2020.
///
/// Links are never listed. They come in bundles: a separator S with groups of bags that hold it,
/// any two of which from different groups share just S and may be linked. Merging them unites
/// their groups, and changes no other bundle, except that a bag has grown. Under a convex cost
/// the best link of a bundle joins the smallest bags of two groups, and growth only lowers a
/// saving. So sizes and savings may lie stale in their heaps until they come to the top.
template <class Cost>
class bag_merger
{
public:
    /// `cost` maps a size to a `double`.
    bag_merger(const bag_forest& forest, Cost& cost)
        : m_cost(cost), m_merged_into(all_ids(forest.size())), m_sizes(forest.size()),
          m_patience(patience_factor * (forest.bags.ids.size() + forest.size()))
    {
        for (bag_id b = 0; b < forest.size(); ++b)
            m_sizes[b] = to_id(forest.bag(b).size());
    }

    /// `bags` has the groups end to end. There are at least two.
    void add_bundle(std::size_t separator_size, id_span bags, id_span group_sizes)
    {
        m_groups.clear();
        for (const std::uint32_t group_size : group_sizes)
        {
            node_id members = none;
            for (const bag_id b : bags.first(group_size))
                members = m_heaps.meld(m_heaps.add(m_sizes[b], b), members);
            bags = bags.after(group_size);
            m_groups.emplace_back(m_heaps.key(members), members);
        }
        // Largest first, the groups make a chain, which gives them up in constant time each.
        std::sort(m_groups.data(), m_groups.data() + m_groups.size());
        node_id groups = none;
        for (std::size_t i = m_groups.size(); i-- > 0;)
            groups = m_heaps.meld(m_heaps.add(m_groups[i].first, m_groups[i].second), groups);
        m_bundles.push_back(groups);
        m_separator_sizes.push_back(to_id(separator_size));
    }

    /// Returns the cost saved.
    double run()
    {
        // The least key is on top, so the keys are the changes in cost.
        vertex_heap<double> queue(m_bundles.size());
        for (std::uint32_t bundle = 0; bundle < m_bundles.size(); ++bundle)
        {
            const double saving = best_link(bundle).saving;
            if (saving > 0)
                queue.set(bundle, -saving);
        }
        double saved = 0;
        while (!queue.empty())
        {
            const std::uint32_t bundle = queue.top();
            const link best = best_link(bundle);
            if (!(best.saving > 0))
                queue.erase(bundle);
            else if (best.saving < -queue.key(bundle) && m_patience != 0)
            {
                --m_patience;
                queue.set(bundle, -best.saving);
            }
            else
            {
                merge(bundle, best);
                saved += best.saving;
            }
        }
        return saved;
    }

    /// For each bag, the least of those that it has merged with.
    std::vector<bag_id> release_classes()
    {
        for (bag_id b = 0; b < m_merged_into.size(); ++b)
            m_merged_into[b] = m_merged_into[m_merged_into[b]];
        return std::move(m_merged_into);
    }

private:
    using node_id = skew_heaps<>::node_id;

    static constexpr std::size_t patience_factor = 16;

    struct link
    {
        bag_id first;
        bag_id second;
        /// Not a number if both the bags and their union cost infinity.
        double saving;
    };

    bag_id bag_at(node_id member)
    {
        return find_representative(m_merged_into, m_heaps.item(member));
    }

    /// Renews keys until the top group of the heap `groups`, and its top bag, are the smallest.
    node_id renewed(node_id groups)
    {
        for (;;)
        {
            node_id& members = m_heaps.item(groups);
            while (m_heaps.key(members) != m_sizes[bag_at(members)])
                members = m_heaps.rekey_top(members, m_sizes[bag_at(members)]);
            if (m_heaps.key(groups) == m_heaps.key(members))
                return groups;
            groups = m_heaps.rekey_top(groups, m_heaps.key(members));
        }
    }

    /// Leaves the groups of the link's two bags as the first two of the bundle's heap.
    link best_link(std::uint32_t bundle)
    {
        const node_id smallest = m_bundles[bundle] = renewed(m_bundles[bundle]);
        node_id next = m_heaps.split_top(smallest);
        if (next == none)
            return {none, none, 0};
        next = renewed(next);
        m_bundles[bundle] = m_heaps.meld(smallest, next);
        BOOST_ASSERT(m_bundles[bundle] == smallest);
        const bag_id a = bag_at(m_heaps.item(smallest));
        const bag_id b = bag_at(m_heaps.item(next));
        BOOST_ASSERT(a != b);
        // Subtracting first keeps a small bag's cost from being lost beside a large one's.
        const double growth = m_cost(union_size(bundle, a, b)) - m_cost(m_sizes[b]);
        return {a, b, m_cost(m_sizes[a]) - growth};
    }

    vertex_id union_size(std::uint32_t bundle, bag_id a, bag_id b) const
    {
        return m_sizes[a] + m_sizes[b] - m_separator_sizes[bundle];
    }

    void merge(std::uint32_t bundle, const link& best)
    {
        const bag_id kept = (std::min)(best.first, best.second);
        m_sizes[kept] = union_size(bundle, best.first, best.second);
        m_merged_into[(std::max)(best.first, best.second)] = kept;

        // The second group takes in the first. Its key is at most its size, as a stale key is.
        const node_id smallest = m_bundles[bundle];
        const node_id next = m_heaps.split_top(smallest);
        m_heaps.item(next) = m_heaps.meld(m_heaps.item(smallest), m_heaps.item(next));
        m_bundles[bundle] = m_heaps.rekey_top(next, m_heaps.key(smallest));
    }

    Cost& m_cost;
    /// Union-find links, each to a lesser bag, and the size of each representative.
    std::vector<bag_id> m_merged_into;
    std::vector<vertex_id> m_sizes;
    /// A group is a heap of bags by size. A bundle is a heap of groups by their least size.
    skew_heaps<> m_heaps;
    std::vector<node_id> m_bundles;
    std::vector<vertex_id> m_separator_sizes;
    /// How many more stale savings may be put back. A bag in very many bundles makes them all stale
    /// each time that it grows, so after this many, any link that saves will do.
    std::size_t m_patience;
    /// Of the bundle being added: the least size in each group, and its heap.
    std::vector<std::pair<vertex_id, node_id>> m_groups;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_BAG_MERGER_HPP
