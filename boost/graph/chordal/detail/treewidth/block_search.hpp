// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_BLOCK_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_BLOCK_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/treewidth/feasible_blocks.hpp>
#include <boost/graph/chordal/detail/treewidth/set_graph.hpp>
#include <boost/graph/chordal/detail/treewidth/set_table.hpp>
#include <boost/graph/chordal/detail/treewidth/union_index.hpp>
#include <boost/graph/chordal/detail/treewidth/width_trial.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// Decides a width by Tamaki's "Positive-instance driven dynamic programming for treewidth", 2017:
// it builds bags only from blocks that are already known to be feasible (see feasible_blocks.hpp).
//
// Take a bag and any of its vertices outside the outlet: the pivot. The bag is a potential maximal
// clique, so each other member is a neighbour of the pivot, or shares the rim of a child with it
// (Bouchitte and Todinca, 2001). Hence
//
//     bag = the rims of the children that touch the pivot + the pivot's neighbours outside those.
//
// So the search unites rims, one block at a time, but only rims that have a vertex in common. Until
// such a union is the whole bag, the rest of the bag lies in one component of the graph without it,
// which touches all of the union: its open side. Of several such components, all but the one with
// the least vertex are children.

template <std::size_t Words>
class block_search final : public width_trial
{
public:
    /// `graph` has a vertex, and `width` is from 1 to 4094. The search numbers the vertices as
    /// `names` lists them.
    block_search(const compact_graph& graph, std::vector<vertex_id> names, vertex_id width,
        std::size_t bytes, work_meter& meter)
        : m_meter(meter), m_names(std::move(names)), m_graph(induced_graph(graph, m_names), meter),
          m_bag_size(width + 1), m_memory(bytes), m_blocks(m_graph, m_memory, meter),
          m_index(graph.vertex_count()), m_uses(graph.vertex_count(), 0)
    {
        BOOST_ASSERT(width > 0);
    }

    width_verdict run() override
    {
        while (!m_blocks.has_root())
        {
            if (m_memory.exhausted())
                return width_verdict::gave_up;
            if (m_meter.is_spent())
                return width_verdict::open;
            if (m_next_leaf < m_graph.vertex_count())
                try_leaf(m_next_leaf++);
            else if (m_next_match < m_matches.size())
                unite_with_match();
            else if (m_blocks.has_fresh())
                take_up_block();
            else
                return width_verdict::refuted;
        }
        return width_verdict::fits;
    }

    std::vector<vertex_id> order() override
    {
        std::vector<vertex_id> found = m_blocks.order();
        for (vertex_id& v : found)
            v = m_names[v];
        return found;
    }

private:
    using set = vertex_set<Words>;
    using component = typename set_graph<Words>::component;

    /// A union of rims that is smaller than a bag may be, and has an open side.
    struct rim_union
    {
        set key;
        set open;
        /// The vertices that are in all the rims, in some way of making this union.
        set pivots;
    };

    /// The bag whose pivot `v` touches no child.
    void try_leaf(vertex_id v)
    {
        const set& bag = m_graph.row(v);
        if (bag.size() > m_bag_size)
            return;
        m_blocks.clear_components();
        m_blocks.add_components(m_graph.all() - bag, bag, bag);
        m_blocks.try_bag(bag);
    }

    /// Invariant: each union of the rims of blocks taken up before this one is in the index.
    void take_up_block()
    {
        m_block = m_blocks.take_fresh();
        offer(m_block.rim, m_graph.all() - m_block.inside - m_block.rim, m_block.rim, m_block.rim);

        m_inside.clear();
        m_block.inside.for_each([this](vertex_id v) { m_inside.push_back(v); });
        m_rim.clear();
        m_block.rim.for_each(
            [this](vertex_id v)
            {
                m_rim.push_back(v);
                ++m_uses[v];
            });
        std::sort(m_rim.begin(), m_rim.end(),
            [this](vertex_id a, vertex_id b)
            { return m_uses[a] != m_uses[b] ? m_uses[a] < m_uses[b] : a < b; });
        m_matches.clear();
        m_next_match = 0;
        m_meter.count(m_index.find(m_inside, m_rim, m_matches, m_memory) * 2 + 30 * m_rim.size());
    }

    void unite_with_match()
    {
        if (m_next_match + 4 < m_matches.size())
            prefetch(&m_unions[m_matches[m_next_match + 4]]);
        const rim_union& other = m_unions[m_matches[m_next_match++]];
        BOOST_ASSERT(m_block.inside.within(other.open));
        m_meter.count(10);
        if (other.pivots.meets(m_block.rim))
            offer(other.key | m_block.rim, other.open - m_block.inside - m_block.rim,
                m_block.rim - other.key, other.pivots & m_block.rim);
    }

    /// Takes in a union with the current block's rim. Its open side, if it has one, is a component
    /// of `region`. Each of those components touches `cut`.
    void offer(const set& rim, set region, const set& cut, const set& pivots)
    {
        const vertex_id size = rim.size();
        BOOST_ASSERT(size <= m_bag_size);
        m_meter.count(60);
        const std::uint32_t known = size < m_bag_size ? m_unions.find(rim) : none;
        if (known != none)
            return add_pivots(m_unions[known], pivots);

        m_blocks.clear_components();
        const set outside = m_graph.all() - rim - region;
        set open{};
        for (set seeds = m_graph.around(cut) & region; region.front() < open.front();)
        {
            const component found = m_graph.first_component(region, seeds, rim);
            if (!(found.rim == rim))
                m_blocks.add_component(found);
            else if (size == m_bag_size)
                return;
            else if (found.inside.front() < open.front())
                open = found.inside;
            region = region - found.inside;
            seeds = seeds - found.inside;
        }
        if (open.empty())
        {
            add_closed_components(outside, rim);
            return m_blocks.try_bag(rim);
        }
        const std::uint32_t id = m_unions.add({rim, open, set{}}, m_memory);
        if (id == none)
            return;
        m_index.add(id, m_graph.all() - open, m_bag_size - size, m_memory);
        m_meter.count(100 + 2 * (m_graph.vertex_count() - open.size()));
        add_pivots(m_unions[id], pivots);
    }

    /// Tries the bag that each new pivot makes with its neighbours on the open side.
    void add_pivots(rim_union& own, const set& pivots)
    {
        const set fresh = pivots - own.pivots;
        if (fresh.empty())
            return;
        own.pivots |= fresh;
        const vertex_id slack = m_bag_size - own.key.size();
        std::size_t closed_components = 0;
        fresh.for_each(
            [&](vertex_id pivot)
            {
                const set added = m_graph.row(pivot) & own.open;
                m_meter.count(2 * Words);
                if (added.size() > slack)
                    return;
                m_blocks.clear_components(closed_components);
                if (closed_components == 0)
                    closed_components =
                        add_closed_components(m_graph.all() - own.key - own.open, own.key);
                const set bag = own.key | added;
                m_blocks.add_components(own.open - added, added, bag);
                m_blocks.try_bag(bag);
            });
    }

    /// Adds the components of `closed`, of which the current block is one. Returns the components'
    /// number.
    std::size_t add_closed_components(const set& closed, const set& rim)
    {
        BOOST_ASSERT(m_block.inside.within(closed));
        m_blocks.add_component(m_block);
        return m_blocks.add_components(closed - m_block.inside, rim, rim);
    }

    work_meter& m_meter;
    std::vector<vertex_id> m_names;
    set_graph<Words> m_graph;
    vertex_id m_bag_size;
    memory_allowance m_memory;
    feasible_blocks<Words> m_blocks;
    set_table<rim_union> m_unions;
    /// Each union's open side, and the number of vertices that a bag may add to it.
    union_index<> m_index;
    vertex_id m_next_leaf = 0;

    /// The block being taken up, as sets and as lists, and the unions that have room for its rim.
    component m_block{};
    std::vector<vertex_id> m_inside;
    std::vector<vertex_id> m_rim;
    std::vector<std::uint32_t> m_matches;
    std::size_t m_next_match = 0;
    /// How many rims each vertex has been in. A rare one is on the open side of most unions.
    std::vector<std::uint32_t> m_uses;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_BLOCK_SEARCH_HPP
