// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_MERGED_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_MERGED_FOREST_HPP

#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/linked_bags.hpp>
#include <boost/graph/chordal/detail/join/bag_merger.hpp>
#include <boost/graph/chordal/detail/join/link_choice.hpp>
#include <boost/graph/chordal/detail/join/separator_groups.hpp>
#include <boost/graph/chordal/detail/join/separator_trie.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// From the size of a bag. Its type is erased, so that the kernel is compiled once for all costs.
using cost_by_size = std::function<double(std::size_t)>;

/// The forest in which each class of bags is one. `classes` gives the least bag of each one's
/// class, and some join forest has each class connected. Roots stay roots.
template <class = void>
bag_forest unite_bags(const bag_forest& forest, std::vector<bag_id> classes)
{
    const id_rows members = group_by_key(classes, forest.size());
    std::vector<bag_id> numbers(forest.size());
    id_rows unions;
    id_set listed(forest.vertex_count);
    for (bag_id least = 0; least < forest.size(); ++least)
    {
        if (members[least].empty())
            continue;
        listed.clear();
        for (const bag_id b : members[least])
        {
            numbers[b] = to_id(unions.size());
            for (const vertex_id v : forest.bag(b))
                if (listed.insert_new(v))
                    unions.ids.push_back(v);
        }
        unions.close_row();
    }

    // The join forests are the spanning forests of greatest total overlap, so Kruskal's method
    // completes the classes to one: it takes the old links, from the largest separator down.
    std::vector<std::uint32_t> shortfalls(forest.size(), none);
    for (bag_id b = 0; b < forest.size(); ++b)
        if (forest.parents[b] != none)
            shortfalls[b] = forest.vertex_count - to_id(forest.separator(b).size());
    std::vector<bag_link> links;
    for (const bag_id b : group_by_key(shortfalls, std::size_t{forest.vertex_count} + 1).ids)
    {
        const bag_id below = find_representative(classes, b);
        const bag_id above = find_representative(classes, forest.parents[b]);
        if (below == above)
            continue;
        classes[below] = above;
        links.emplace_back(numbers[b], numbers[forest.parents[b]]);
    }

    std::vector<bag_id> parents = parents_from_links(links, unions.size());
    for (bag_id b = 0; b < forest.size(); ++b)
        if (forest.parents[b] == none)
            make_root(parents, numbers[b]);
    return hang_bags(std::move(unions), std::move(parents), forest.vertex_count);
}

/// Whether the pairs of a separator and a bag that holds it are few enough to store. They are,
/// unless very many distinct separators lie inside very many others.
template <class = void>
bool has_few_holders(const bag_forest& forest, const event_sink& events)
{
    std::size_t allowance = 8 * (forest.bags.ids.size() + forest.size()) + (std::size_t{1} << 22);
    if (pair_count(forest.size()) <= allowance)
        return true;
    separator_trie<> trie(forest, events);
    trie.select(0, trie.size());
    const id_rows bags = group_by_key(trie.separator_of_bag(), trie.size());
    for (separator_id s = 0; s < trie.size(); ++s)
    {
        std::size_t pairs = 0;
        trie.for_each_proper_subset(s, [&](separator_id) { pairs += bags[s].size(); });
        if (pairs > allowance)
            return false;
        allowance -= pairs;
    }
    return true;
}

struct merge_plan
{
    /// For each bag, the least that it merges with.
    std::vector<bag_id> classes;
    double saving;
};

/// Merges along the links that the forest has: in the best way if that is quick, or else greedily.
template <class Cost>
merge_plan plan_along_own_links(const bag_forest& forest, Cost& cost)
{
    {
        link_chooser<Cost> chooser(forest, cost);
        if (chooser.run())
            return {chooser.classes(), chooser.saving()};
    }
    bag_merger<Cost> merger(forest, cost);
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        const std::array<bag_id, 2> ends = {{b, forest.parents[b]}};
        const std::array<std::uint32_t, 2> group_sizes = {{1, 1}};
        if (!forest.separator(b).empty())
            merger.add_bundle(forest.separator(b).size(), {ends.data(), ends.data() + 2},
                {group_sizes.data(), group_sizes.data() + 2});
    }
    const double saving = merger.run();
    return {merger.release_classes(), saving};
}

/// Merges along the links that any join forest of the bags has.
template <class Cost>
merge_plan plan_along_all_links(const bag_forest& forest, Cost& cost, const event_sink& events)
{
    bag_merger<Cost> merger(forest, cost);
    separator_groups groups(forest, events);
    groups.for_each("merging",
        [&](separator_id s, id_span bags)
        { merger.add_bundle(groups.separator(s).size(), bags, groups.group_sizes(s)); });
    const double saving = merger.run();
    return {merger.release_classes(), saving};
}

/// Greedy merging along all links can be short-sighted. If the forest's own links do
/// better, or all are too many, it merges along its own first.
template <class = void>
bag_forest merged_forest(
    const bag_forest& forest, const cost_by_size& given_cost, const event_sink& events)
{
    // Every step of every plan asks for a cost.
    auto cost = [&](std::size_t size)
    {
        events.spend(50);
        return given_cost(size);
    };
    merge_plan own = plan_along_own_links(forest, cost);
    if (has_few_holders(forest, events))
    {
        merge_plan all = plan_along_all_links(forest, cost, events);
        if (all.saving >= own.saving)
            return unite_bags(forest, std::move(all.classes));
    }
    bag_forest merged = unite_bags(forest, std::move(own.classes));
    if (!has_few_holders(merged, events))
        return merged;
    return unite_bags(merged, plan_along_all_links(merged, cost, events).classes);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(merged_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_MERGED_FOREST_HPP
