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
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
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
    nice_builder(const bag_forest& forest, const forest_shape& shape, const event_sink& events)
        : m_events(events), m_input(forest), m_shape(shape),
          m_order(elimination_order(forest, shape.postorder)), m_ranks(ranks_of(m_order)),
          m_tops(forest.size(), none), m_present(forest.vertex_count)
    {
        m_nice.vertex_count = forest.vertex_count;
    }

    bag_forest run()
    {
        progress_meter meter(m_events, "nice decomposition", m_input.size());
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
        m_events.spend(30 + 2 * m_members.size());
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

    bag_id join(bag_id first, bag_id second)
    {
        m_wanted.assign(m_nice.bag(second).begin(), m_nice.bag(second).end());
        first = introduce(first, m_wanted);
        m_wanted = m_members;
        second = introduce(second, m_wanted);
        const bag_id joined = add_bag(first);
        return m_nice.parents[second] = joined;
    }

    /// The bags that `join` would introduce: one for each vertex that is in only one of the two.
    std::size_t join_cost(bag_id first, bag_id second) const
    {
        id_span lesser = m_nice.bag(first);
        id_span greater = m_nice.bag(second);
        if (greater.size() < lesser.size())
            std::swap(lesser, greater);
        std::size_t cost = greater.size() + lesser.size();
        for (const vertex_id v : lesser)
            cost -= std::binary_search(greater.begin(), greater.end(), v) ? 2U : 0U;
        return cost;
    }

    /// Joins what was built for `siblings`. Each join holds only what its two branches need. In
    /// lexicographic order, branches with equal or nested tops are neighbours, and go first.
    bag_id join_all(id_span siblings)
    {
        m_branches.clear();
        for (const bag_id b : siblings)
            if (m_tops[b] != none)
                m_branches.push_back(m_tops[b]);
        if (m_branches.size() <= 1)
            return m_branches.empty() ? none : m_branches.front();

        // From the back, where the vertices are that stay longest and so are shared most.
        const auto precedes = [this](bag_id a, bag_id b)
        {
            using backwards = std::reverse_iterator<const vertex_id*>;
            const id_span of_a = m_nice.bag(a);
            const id_span of_b = m_nice.bag(b);
            return std::lexicographical_compare(backwards(of_a.end()), backwards(of_a.begin()),
                backwards(of_b.end()), backwards(of_b.begin()));
        };
        std::stable_sort(m_branches.begin(), m_branches.end(), precedes);
        std::size_t last = 0;
        for (std::size_t i = 1; i < m_branches.size(); ++i)
        {
            if (precedes(m_branches[last], m_branches[i]))
                m_branches[++last] = m_branches[i];
            else
                m_branches[last] = join(m_branches[last], m_branches[i]);
        }
        m_branches.resize(last + 1);
        return join_cheapest_neighbors();
    }

    /// Again and again, the branch that is cheapest to join to the next takes that in.
    bag_id join_cheapest_neighbors()
    {
        const bag_id count = to_id(m_branches.size());
        std::vector<bag_id> previous(count + std::size_t{1}, none);
        std::vector<bag_id> next(count);
        vertex_heap<std::size_t> costs(count);
        const auto link = [&](bag_id left, bag_id right)
        {
            next[left] = right;
            previous[right] = left;
            if (right != count)
                costs.set(left, this->join_cost(m_branches[left], m_branches[right]));
        };
        for (bag_id i = 0; i < count; ++i)
            link(i, i + 1);
        while (!costs.empty())
        {
            const bag_id left = costs.pop();
            const bag_id right = next[left];
            if (costs.contains(right))
                costs.erase(right);
            m_branches[left] = join(m_branches[left], m_branches[right]);
            link(left, next[right]);
            if (previous[left] != none)
                link(previous[left], left);
        }
        return m_branches.front();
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

    const event_sink& m_events;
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
    return nice_builder<Unused>(forest, shape, events).run();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(nice_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_NICE_FOREST_HPP
