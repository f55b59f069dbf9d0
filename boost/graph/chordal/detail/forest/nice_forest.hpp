// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_NICE_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_NICE_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Makes a nice tree decomposition (Kloks, "Treewidth: computations and approximations", 1994)
/// from the leaves up, so each bag has a greater number than its children.
///
/// While it works, a vertex goes by its rank: the turn in which it is forgotten. Every bag is
/// sorted by rank, so the vertex to forget is the first, as `bag_forest` wants a residual to be.
template <class = void>
class nice_builder
{
public:
    nice_builder(const bag_forest& forest, const forest_shape& shape)
        : m_input(forest), m_shape(shape), m_order(elimination_order(forest, shape.postorder)),
          m_ranks(ranks_of(m_order)), m_tops(forest.size(), none), m_present(forest.vertex_count)
    {
        m_nice.vertex_count = forest.vertex_count;
    }

    bag_forest run(const event_sink& events)
    {
        progress_meter meter(events, "nice decomposition", m_input.size());
        std::size_t done = 0;
        for (const bag_id b : m_shape.postorder)
        {
            m_tops[b] = join_all(m_shape.children[b]);
            // A bag inside its parent adds nothing.
            if (!m_input.residual(b).empty())
                m_tops[b] = forget_residual(b, m_tops[b] == none ? add_leaf() : m_tops[b]);
            meter.reach(++done);
        }
        if (join_all(m_shape.roots) == none)
            add_leaf();
        BOOST_ASSERT(m_nice.bag(m_nice.size() - 1).empty());
        for (vertex_id& member : m_nice.bags.ids)
            member = m_order[member];
        return std::move(m_nice);
    }

private:
    /// Adds a bag with the members `m_members`, above `child` unless that is `none`.
    bag_id add_bag(bag_id child)
    {
        require_id_range(std::size_t{m_nice.size()} + 1, "bags");
        const bag_id added = m_nice.size();
        m_nice.bags.append(m_members);
        m_nice.close_bag(0, none);
        if (child != none)
            m_nice.parents[child] = added;
        return added;
    }

    bag_id add_leaf()
    {
        m_members.clear();
        return add_bag(none);
    }

    /// Introduces above `top` those of the sorted `wanted` that it lacks, and leaves the members
    /// of the last bag in `m_members`.
    bag_id introduce(bag_id top, const std::vector<vertex_id>& wanted)
    {
        m_members.assign(m_nice.bag(top).begin(), m_nice.bag(top).end());
        auto place = m_members.begin();
        for (const vertex_id v : wanted)
        {
            while (place != m_members.end() && *place < v)
                ++place;
            if (place != m_members.end() && *place == v)
                continue;
            place = m_members.insert(place, v);
            top = add_bag(top);
        }
        return top;
    }

    /// Joins what was built for `siblings`. Each join holds only what the branches so far need,
    /// and the smallest go first: many leaves on one vertex of a large bag then cost little.
    bag_id join_all(id_span siblings)
    {
        m_branches.clear();
        for (const bag_id b : siblings)
            if (m_tops[b] != none)
                m_branches.push_back(m_tops[b]);
        if (m_branches.size() > 2)
            sort_branches();
        bag_id joined = none;
        for (bag_id branch : m_branches)
        {
            if (joined == none)
            {
                joined = branch;
                continue;
            }
            m_wanted.assign(m_nice.bag(branch).begin(), m_nice.bag(branch).end());
            joined = introduce(joined, m_wanted);
            m_wanted = m_members;
            branch = introduce(branch, m_wanted);
            joined = add_bag(joined);
            m_nice.parents[branch] = joined;
        }
        return joined;
    }

    void sort_branches()
    {
        std::size_t largest = 0;
        for (const bag_id branch : m_branches)
            largest = (std::max)(largest, m_nice.bag(branch).size());
        const auto list_by_size = [this](auto add)
        {
            for (const bag_id branch : m_branches)
                add(m_nice.bag(branch).size(), branch);
        };
        m_branches = collect_rows(largest + 1, list_by_size).ids;
    }

    /// Brings `top` up to all of input bag `b`, and then down to its separator.
    bag_id forget_residual(bag_id b, bag_id top)
    {
        // Only the missing members are sorted, which the bags that introduce them pay for.
        m_present.assign(m_nice.bag(top));
        m_wanted.clear();
        for (const vertex_id v : m_input.bag(b))
            if (!m_present.contains(m_ranks[v]))
                m_wanted.push_back(m_ranks[v]);
        std::sort(m_wanted.data(), m_wanted.data() + m_wanted.size());
        top = introduce(top, m_wanted);
        BOOST_ASSERT(m_members.size() == m_input.bag(b).size());
        for (std::size_t i = 0; i < m_input.residual(b).size(); ++i)
        {
            BOOST_ASSERT(m_members.front() == m_ranks[m_input.residual(b)[i]]);
            m_members.erase(m_members.begin());
            m_nice.residual_sizes[top] = 1;
            top = add_bag(top);
        }
        return top;
    }

    const bag_forest& m_input;
    const forest_shape& m_shape;
    /// The vertices by rank, and the ranks by vertex.
    std::vector<vertex_id> m_order;
    std::vector<vertex_id> m_ranks;
    bag_forest m_nice;
    /// For each finished input bag, the topmost bag built for its subtree, which lies within its
    /// separator; `none` if the subtree has no vertex of its own.
    std::vector<bag_id> m_tops;

    id_set m_present;
    std::vector<vertex_id> m_members;
    std::vector<vertex_id> m_wanted;
    std::vector<bag_id> m_branches;
};

template <class Unused = void>
bag_forest nice_forest(
    const bag_forest& forest, const forest_shape& shape, const event_sink& events)
{
    return nice_builder<Unused>(forest, shape).run(events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(nice_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_NICE_FOREST_HPP
