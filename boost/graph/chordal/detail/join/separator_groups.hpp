// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_SEPARATOR_GROUPS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_SEPARATOR_GROUPS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/shallow_forest.hpp>
#include <boost/graph/chordal/detail/join/separator_trie.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// For each distinct separator S, the components that the bags that hold S fall into when the links
/// labelled S are cut. They are the same in every join tree. Berry and Simonet, "Computing the atom
/// graph of a graph and the union join graph of a hypergraph", 2021, Characterization 9.
///
/// In the shallow forest all the bags with separator S are children of one bag, the home of S. The
/// home heads the first group, and each of those children heads another. Any other bag that holds S
/// has a larger separator, and is in the group of the nearest head above it.
template <class = void>
class basic_separator_groups
{
public:
    basic_separator_groups(const bag_forest& forest, const event_sink& events)
        : m_forest(forest), m_events(events), m_trie(forest, events),
          m_bags(group_by_key(m_trie.separator_of_bag(), m_trie.size())),
          m_sizes(first_group(size()), 1)
    {
        plan_walk();
        progress_meter meter(events, "separator groups", forest.size());
        place_supersets(0, size(), meter,
            [this](group_id group, id_span bags) { m_sizes[group] += to_id(bags.size()); });
    }

    separator_id size() const { return m_trie.size(); }
    id_span separator(separator_id s) const { return m_forest.separator(m_bags[s].front()); }

    /// The number of bags in each group of `s`. There are at least two groups.
    id_span group_sizes(separator_id s) const
    {
        return {m_sizes.data() + first_group(s), m_sizes.data() + first_group(s + 1)};
    }

    /// Calls `use(s, bags)` for each separator, with its groups end to end and each head first.
    /// All the groups together can be quadratic in size, so they are made in batches as large as
    /// the forest, each of which pays for one more walk.
    template <class Use>
    void for_each(const char* phase, Use use)
    {
        const std::size_t batch_size = m_forest.bags.ids.size() + m_forest.size();
        progress_meter meter(m_events, phase, size());
        for (separator_id s = 0; s < size();)
        {
            separator_id last = s;
            for (std::size_t total = 0; last < size() && total < batch_size; ++last)
                total += holder_count(last);
            const std::vector<bag_id> batch = list_groups(s, last);
            for (id_span rest = batch; s < last; meter.reach(++s))
            {
                const std::size_t count = holder_count(s);
                use(s, rest.first(count));
                rest = rest.after(count);
            }
        }
    }

private:
    using group_id = std::uint32_t;

    /// A bag as the walk down the shallow forest meets it. A root has no separator.
    struct step
    {
        separator_id separator;
        group_id headed_group;
        std::uint32_t depth;
    };

    /// What the bags of one separator have in common.
    struct siblings
    {
        bag_id home;
        group_id home_group;
        std::uint32_t depth;
    };

    /// Groups are numbered separator by separator: the home's, then one for each bag that has `s`.
    group_id first_group(separator_id s) const { return to_id(m_bags.start(s)) + s; }

    void plan_walk()
    {
        const std::vector<bag_id> parents = shallow_forest{m_forest}.parents;
        const std::vector<std::uint32_t> depths = depths_of(parents);
        const std::vector<std::uint32_t> places = ranks_of(shape_of(parents).postorder);
        std::vector<group_id> headed_groups(m_forest.size(), none);
        m_siblings.reserve(size());
        for (separator_id s = 0; s < size(); ++s)
        {
            group_id group = first_group(s);
            const bag_id eldest = m_bags[s].front();
            m_siblings.push_back({parents[eldest], group, depths[eldest]});
            for (const bag_id b : m_bags[s])
            {
                BOOST_ASSERT(parents[b] == parents[eldest]);
                headed_groups[b] = ++group;
            }
        }
        m_walk.resize(m_forest.size());
        const id_span separators = m_trie.separator_of_bag();
        for (bag_id b = 0; b < m_forest.size(); ++b)
        {
            if (b + 32 < m_forest.size())
                prefetch(&m_walk[m_walk.size() - 1 - places[b + 32]]);
            m_walk[m_walk.size() - 1 - places[b]] = {separators[b], headed_groups[b], depths[b]};
        }
    }

    std::size_t holder_count(separator_id s) const
    {
        return std::accumulate(group_sizes(s).begin(), group_sizes(s).end(), std::size_t{0});
    }

    /// Calls `place(group, bags)` with the bags of each proper superset of the separators in
    /// [first, last).
    template <class Place>
    void place_supersets(separator_id first, separator_id last, progress_meter& meter, Place place)
    {
        m_trie.select(first, last);
        // By depth: the step of the current bag's ancestor there.
        std::vector<std::uint32_t> path(m_forest.size());
        for (std::uint32_t done = 0; done < m_walk.size(); meter.reach(++done))
        {
            const step& here = m_walk[done];
            path[here.depth] = done;
            if (done + 16 < m_walk.size() && m_walk[done + 16].separator != none)
            {
                prefetch(&m_siblings[m_walk[done + 16].separator]);
                m_trie.expect(m_walk[done + 16].separator);
            }
            // The first bag of a separator stands for its siblings.
            if (here.separator == none
                || here.headed_group != m_siblings[here.separator].home_group + 1)
                continue;
            m_trie.for_each_proper_subset(here.separator,
                [&](separator_id s)
                {
                    // The home of `s` is an ancestor. If the way from it leads through a bag whose
                    // separator is `s`, that bag heads the group; if not, the home does.
                    BOOST_ASSERT(m_siblings[s].depth <= here.depth);
                    const step& branch = m_walk[path[m_siblings[s].depth]];
                    place(branch.separator == s ? branch.headed_group : m_siblings[s].home_group,
                        m_bags[here.separator]);
                });
        }
    }

    /// The groups of the separators in [first, last), end to end.
    std::vector<bag_id> list_groups(separator_id first, separator_id last)
    {
        const group_id base = first_group(first);
        std::vector<std::size_t> cursors;
        std::size_t total = 0;
        for (group_id group = base; group < first_group(last); ++group)
        {
            cursors.push_back(total);
            total += m_sizes[group];
        }

        std::vector<bag_id> members(total);
        const auto add = [&](group_id group, bag_id b) { members[cursors[group - base]++] = b; };
        for (separator_id s = first; s < last; ++s)
        {
            group_id group = first_group(s);
            add(group, m_siblings[s].home);
            for (const bag_id b : m_bags[s])
                add(++group, b);
        }
        const event_sink silence;
        progress_meter unreported(silence, "", m_walk.size());
        place_supersets(first, last, unreported,
            [&add](group_id group, id_span bags)
            {
                for (const bag_id b : bags)
                    add(group, b);
            });
        BOOST_ASSERT(cursors.back() == total);
        return members;
    }

    const bag_forest& m_forest;
    const event_sink& m_events;
    separator_trie<> m_trie;

    /// By separator: the bags that have it.
    id_rows m_bags;
    record_vector<siblings> m_siblings;
    /// The shallow forest in preorder.
    record_vector<step> m_walk;
    /// By group: its number of bags.
    std::vector<std::uint32_t> m_sizes;
};

using separator_groups = basic_separator_groups<>;

/// Calls `join(a, b)` with `a < b` for each two of `members` that are in different parts. The parts
/// lie end to end.
template <class Join>
void join_parts(id_span members, id_span part_sizes, const event_sink& events, Join& join)
{
    for (const std::uint32_t part_size : part_sizes)
    {
        const id_span part = members.first(part_size);
        members = members.after(part_size);
        for (const std::uint32_t a : part)
        {
            events.spend(10 * members.size());
            for (const std::uint32_t b : members)
                join(a < b ? a : b, a < b ? b : a);
        }
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_SEPARATOR_GROUPS_HPP
