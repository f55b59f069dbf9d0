// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_FEASIBLE_BLOCKS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_FEASIBLE_BLOCKS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/treewidth/set_graph.hpp>
#include <boost/graph/chordal/detail/treewidth/set_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// A block is a connected set whose rim is a minimal separator. It is feasible if the block and its
// rim have a tree decomposition of the width sought, with the rim inside one bag. That is so when
// there is a bag between the rim and the block with its rim, such that the components that it
// leaves of the block, its children, are feasible (Bouchitte and Todinca, "Treewidth and minimum
// fill-in: grouping the minimal separators", 2001). The rim is then called the bag's outlet.
//
// Of the components that touch all of a separator, the one with the least vertex is outbound, and
// the others inbound. Only inbound blocks are needed, and a bag has one outlet at most: the largest
// rim of an outbound component. A bag with none is the root (Tamaki, 2017).

/// The inbound blocks that are known to be feasible, and the bags that wait for one.
template <std::size_t Words>
class feasible_blocks
{
public:
    using set = vertex_set<Words>;
    using component = typename set_graph<Words>::component;

    feasible_blocks(set_graph<Words>& graph, memory_allowance& memory, work_meter& meter)
        : m_graph(graph), m_memory(memory), m_meter(meter)
    {
    }

    bool has_root() const { return m_has_root; }
    bool has_fresh() const { return !m_fresh.empty(); }

    // The caller lists the components of the graph without a bag, and then tries the bag.

    void clear_components(std::size_t kept = 0) { m_components.resize(kept); }
    void add_component(const component& found) { m_components.push_back(found); }

    /// Adds the components of `region`, each of which touches `cut`. Returns the components'
    /// number.
    std::size_t add_components(const set& region, const set& cut, const set& bag)
    {
        if (region.empty())
            return m_components.size();
        set left = region;
        for (set seeds = m_graph.around(cut) & region; !seeds.empty();)
        {
            m_components.push_back(m_graph.first_component(left, seeds, bag));
            left = left - m_components.back().inside;
            seeds = seeds - m_components.back().inside;
        }
        BOOST_ASSERT(left.empty());
        return m_components.size();
    }

    /// If `bag`, which no component touches all of, is a potential maximal clique, its block
    /// becomes feasible: now, or when all its children are. `waiting` is its record, if it has
    /// waited.
    void try_bag(const set& bag, std::uint32_t waiting = none)
    {
        m_meter.count(60 + 4 * Words * m_components.size());
        const set outlet = outlet_of(bag);
        set inside = bag - outlet;
        m_children.clear();
        for (const component& own : m_components)
        {
            BOOST_ASSERT(own.rim.within(bag) && !(own.rim == bag));
            if (own.rim.within(outlet))
                continue;
            m_children.push_back(&own);
            inside |= own.inside;
        }
        if (!sees_all(bag - outlet, bag))
            return;
        std::uint32_t id = m_blocks.find(inside);
        if (is_feasible(id))
            return;
        for (const component* child : m_children)
            if (!is_feasible(m_blocks.find(child->inside)))
                return wait_for(child->inside, bag, waiting);

        if (id == none)
            id = m_blocks.add({inside, set{}, none}, m_memory);
        if (id == none || !m_memory.reserve(m_fresh, 1))
            return;
        m_blocks[id].bag = bag;
        m_has_root = m_has_root || outlet.empty();
        m_fresh.emplace_back(inside.size(), id);
        std::push_heap(m_fresh.begin(), m_fresh.end());
    }

    /// The largest feasible block that has not been taken yet: if the graph fits, that is the
    /// short way to the root. The bags that wait for it are tried again.
    component take_fresh()
    {
        std::pop_heap(m_fresh.begin(), m_fresh.end());
        const block& own = m_blocks[m_fresh.back().second];
        m_fresh.pop_back();
        for (std::uint32_t next = own.first_waiting; next != none;)
        {
            const std::uint32_t id = std::exchange(next, m_waiting[next].next);
            const set& bag = m_waiting[id].key;
            clear_components();
            add_components(m_graph.all() - bag, bag, bag);
            try_bag(bag, id);
        }
        return {own.key, m_graph.touching(own.bag - own.key, own.key)};
    }

    /// Once there is a root: each block's children, and then its share of its bag.
    std::vector<vertex_id> order()
    {
        BOOST_ASSERT(m_has_root);
        std::vector<vertex_id> backwards;
        for (m_components.assign(1, {m_graph.all(), set{}}); !m_components.empty();)
        {
            const std::uint32_t id = m_blocks.find(m_components.back().inside);
            BOOST_ASSERT(is_feasible(id));
            const block& own = m_blocks[id];
            m_components.pop_back();
            (own.bag & own.key).for_each([&](vertex_id v) { backwards.push_back(v); });
            add_components(own.key - own.bag, own.bag, own.bag);
        }
        return {backwards.rbegin(), backwards.rend()};
    }

private:
    struct block
    {
        set key;
        /// The bag that makes it feasible; empty as long as it is only waited for.
        set bag;
        std::uint32_t first_waiting;
    };

    /// It is in the list of one child at a time.
    struct waiting_bag
    {
        set key;
        std::uint32_t next;
    };

    bool is_feasible(std::uint32_t id) { return id != none && !m_blocks[id].bag.empty(); }

    /// Across a component's rim lies one block: the rest of the bag, with the components that touch
    /// that rest. The rims of the outbound components are nested.
    set outlet_of(const set& bag) const
    {
        set outlet{};
        for (const component& own : m_components)
        {
            const vertex_id least = own.inside.front();
            if (least < (bag - own.rim).front() && outlet.within(own.rim)
                && std::all_of(m_components.begin(), m_components.end(),
                    [&](const component& other)
                    { return other.inside.front() >= least || other.rim.within(own.rim); }))
                outlet = own.rim;
        }
        return outlet;
    }

    /// Whether each of `members` has each vertex of `bag` for a neighbour or in a rim with it.
    bool sees_all(const set& members, const set& bag) const
    {
        bool all_do = true;
        members.for_each(
            [&](vertex_id v)
            {
                set seen = m_graph.row(v);
                for (const component* child : m_children)
                    if (child->rim.contains(v))
                        seen |= child->rim;
                all_do = all_do && bag.within(seen);
            });
        return all_do;
    }

    void wait_for(const set& child, const set& bag, std::uint32_t waiting)
    {
        if (waiting == none && m_waiting.find(bag) == none)
            waiting = m_waiting.add({bag, none}, m_memory);
        if (waiting == none)
            return;
        std::uint32_t id = m_blocks.find(child);
        if (id == none)
            id = m_blocks.add({child, set{}, none}, m_memory);
        if (id != none)
            m_waiting[waiting].next = std::exchange(m_blocks[id].first_waiting, waiting);
    }

    set_graph<Words>& m_graph;
    memory_allowance& m_memory;
    work_meter& m_meter;
    set_table<block> m_blocks;
    set_table<waiting_bag> m_waiting;
    /// A heap of sizes, each with the number of its block.
    std::vector<std::pair<vertex_id, std::uint32_t>> m_fresh;
    std::vector<component> m_components;
    std::vector<const component*> m_children;
    bool m_has_root = false;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_FEASIBLE_BLOCKS_HPP
