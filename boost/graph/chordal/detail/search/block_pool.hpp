// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_BLOCK_POOL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_BLOCK_POOL_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/objectives/guide_cost.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/search/tree_piece.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

using choice_id = std::uint32_t;

/// The best tree of a pool. Each bag is numbered before its parent.
struct pooled_tree
{
    bag_forest forest;
    /// For each bag, the block of its subtree, and which choice for that block it is.
    std::vector<block_id> blocks;
    std::vector<choice_id> choices;
    /// For each bag, its share of the whole guide cost, or 0 if it is settled.
    record_vector<double> shares;
};

/// The bags of many minimal triangulations, and the best tree that can be put together from them.
///
/// A bag is a *choice* for its block: it takes some of the block's vertices, and leaves the rest as
/// smaller blocks. The best choice for a block does not depend on the tree above it, and any such
/// choices make a minimal triangulation: Bouchitte and Todinca, "Treewidth and minimum fill-in:
/// grouping the minimal separators", 2001. To search so among bags that heuristics have found is
/// from Tamaki, "Computing treewidth via exact and heuristic lists of minimal separators", 2019.
template <class = void>
class block_pool
{
public:
    /// `start` is a whole tree.
    block_pool(const search_objective& objective, const tree_piece& start)
        : m_objective(&objective), m_vertex_count(start.forest.vertex_count)
    {
        m_bags.ids.reserve(2 * start.forest.bags.ids.size());
        m_blocks.reserve(2 * start.forest.size());
        m_choices.reserve(2 * start.forest.size());
        m_index.reset(2 * start.forest.size());
        add(start);
        for (bag_id b = 0; b < start.forest.size(); ++b)
            if (start.forest.parents[b] == none)
                m_roots.push_back(m_choices[m_added[b]].owner);
    }

    /// Notes that no triangulation of this bag's atom is better than the pool's best.
    void settle(choice_id c) { m_choices[c].is_settled = true; }

    /// The choice for each bag of the last piece.
    id_span added() const { return m_added; }

    std::size_t choice_count() const { return m_choices.size(); }
    std::size_t member_count() const { return m_bags.ids.size(); }

    /// Returns the most that the piece saves on a block of the last `best_tree`, as a share of that
    /// tree's cost.
    double add(const tree_piece& piece)
    {
        const bag_forest& forest = piece.forest;
        const id_rows own_children = group_by_key(forest.parents, forest.size());
        const id_rows hung_children = group_by_key(piece.hosts, forest.size());
        m_added.resize(forest.size());
        m_gain = 0;
        for (bag_id b = 0; b < forest.size(); ++b)
        {
            for (const bag_id child : own_children[b])
                m_children.ids.push_back(m_choices[m_added[child]].owner);
            for (const std::uint32_t hung : hung_children[b])
                m_children.ids.push_back(piece.hung_blocks[hung]);
            m_added[b] = add_choice(forest.bag(b), forest.residual_sizes[b]);
        }
        return m_gain;
    }

    /// Takes time linear in the number of choices and vertices, and in the size of the tree.
    pooled_tree best_tree()
    {
        const id_rows by_size = group_by_key(m_block_sizes, std::size_t{m_vertex_count} + 1);
        for (block& known : m_blocks)
            known.best = none;
        for (const choice_id c : by_size.ids)
            weigh(c);
        m_total = guide_cost();
        for (const block_id root : m_roots)
            m_total += m_blocks[root].cost;
        return assemble();
    }

private:
    /// A set of vertices is known by two sums of random numbers. With 128 bits, no run is long
    /// enough to meet two sets that agree.
    struct fingerprint
    {
        std::uint64_t first;
        std::uint64_t second;

        bool operator==(const fingerprint& other) const
        {
            return first == other.first && second == other.second;
        }
    };

    struct block
    {
        fingerprint print;
        vertex_id size;
        choice_id best;
        choice_id newest;
        /// Of the best choice and all below it.
        guide_cost cost;
        /// The number of the last `best_tree` that had this block.
        std::uint32_t last_tree;
    };

    struct choice
    {
        /// Part of the residual's fingerprint. A false match only loses a choice.
        std::uint32_t print;
        block_id owner;
        /// The choice for the same block before this one.
        choice_id older;
        vertex_id residual_size;
        guide_cost own_cost;
        bool is_settled;
    };

    /// The bag's children are the open row of `m_children`.
    choice_id add_choice(id_span bag, vertex_id residual_size)
    {
        const std::size_t first_child = m_children.start(m_children.size());
        block sought{{0, 0}, residual_size, none, none, {}, 0};
        for (const vertex_id v : bag.first(residual_size))
        {
            random_source numbers(v);
            sought.print.first += numbers.next();
            sought.print.second += numbers.next();
        }
        const auto residual_print = static_cast<std::uint32_t>(sought.print.second);
        for (const block_id child : id_span{m_children.ids}.after(first_child))
        {
            sought.print.first += m_blocks[child].print.first;
            sought.print.second += m_blocks[child].print.second;
            sought.size += m_blocks[child].size;
        }

        const block_id owner = m_index.find_or_add(static_cast<std::size_t>(sought.print.first),
            to_id(m_blocks.size()), [&](block_id b) { return m_blocks[b].print == sought.print; });
        if (owner == m_blocks.size())
            m_blocks.push_back(sought);
        block& found = m_blocks[owner];
        const choice_id known = find_choice(found, residual_print);
        if (known != none)
        {
            m_children.ids.resize(first_child);
            return known;
        }
        m_children.close_row();
        m_bags.push_back(bag);
        m_block_sizes.push_back(sought.size);
        m_choices.push_back({residual_print, owner, found.newest, residual_size,
            m_objective->cost_of_bag(bag, bag.size() - residual_size), false});
        found.newest = to_id(m_choices.size() - 1);

        const wide_real before = found.cost.sum;
        weigh(found.newest);
        if (found.last_tree == m_tree_count && found.cost.sum < before)
            m_gain = (std::max)(
                m_gain, before.share_of(m_total.sum) - found.cost.sum.share_of(m_total.sum));
        return found.newest;
    }

    /// Looks at the best and the newest choices only: one that is stored twice does no harm.
    choice_id find_choice(const block& owner, std::uint32_t residual_print) const
    {
        if (owner.best != none && m_choices[owner.best].print == residual_print)
            return owner.best;
        choice_id c = owner.newest;
        for (int left = 16; left != 0 && c != none; --left, c = m_choices[c].older)
            if (m_choices[c].print == residual_print)
                return c;
        return none;
    }

    /// Of equal choices the later wins, so that the search moves on across level ground.
    void weigh(choice_id c)
    {
        guide_cost cost = m_choices[c].own_cost;
        for (const block_id child : m_children[c])
        {
            BOOST_ASSERT(m_blocks[child].best != none);
            cost += m_blocks[child].cost;
        }
        block& owner = m_blocks[m_choices[c].owner];
        if (owner.best != none && owner.cost < cost)
            return;
        owner.best = c;
        owner.cost = cost;
    }

    pooled_tree assemble()
    {
        // A preorder, with the place of each block's parent. The tree is its reverse.
        std::vector<block_id> preorder;
        std::vector<std::uint32_t> parent_places;
        std::vector<block_id> stack = m_roots;
        std::vector<std::uint32_t> stacked_parents(stack.size(), none);
        std::size_t members = 0;
        while (!stack.empty())
        {
            const choice_id best = m_blocks[stack.back()].best;
            preorder.push_back(stack.back());
            parent_places.push_back(stacked_parents.back());
            stack.pop_back();
            stacked_parents.pop_back();
            members += m_bags[best].size();
            stack.insert(stack.end(), m_children[best].begin(), m_children[best].end());
            stacked_parents.resize(stack.size(), to_id(preorder.size() - 1));
        }

        ++m_tree_count;
        pooled_tree tree;
        tree.forest.vertex_count = m_vertex_count;
        tree.forest.bags.ids.reserve(members);
        const bag_id last = to_id(preorder.size()) - 1;
        for (std::size_t place = preorder.size(); place-- > 0;)
        {
            block& next = m_blocks[preorder[place]];
            next.last_tree = m_tree_count;
            tree.forest.bags.append(m_bags[next.best]);
            tree.forest.close_bag(m_choices[next.best].residual_size,
                parent_places[place] == none ? none : last - parent_places[place]);
            tree.blocks.push_back(preorder[place]);
            tree.choices.push_back(next.best);
            // No bag is so cheap that it is lost in a sum of shares.
            constexpr double least_share = 1e-12;
            const choice& chosen = m_choices[next.best];
            tree.shares.push_back(
                chosen.is_settled ? 0 : least_share + chosen.own_cost.sum.share_of(m_total.sum));
        }
        return tree;
    }

    const search_objective* m_objective;
    vertex_id m_vertex_count;
    record_vector<block> m_blocks;
    /// The components of the graph.
    std::vector<block_id> m_roots;
    /// The blocks, by fingerprint.
    hash_index m_index;

    record_vector<choice> m_choices;
    /// For each choice: its bag, residual first; the blocks that it leaves; the size of its own.
    id_rows m_bags;
    id_rows m_children;
    std::vector<vertex_id> m_block_sizes;

    guide_cost m_total;
    std::uint32_t m_tree_count = 1;
    /// For the piece being added: the choice for each bag, and what `add` returns.
    std::vector<choice_id> m_added;
    double m_gain = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_BLOCK_POOL_HPP
