// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_BRANCH_MOVES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_BRANCH_MOVES_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/moves/fork_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A `fork_forest` in which whole branches move. A rotation at a fork exchanges one of its children
/// with its sibling. It changes two bags, and takes time linear in those two. Every minimal
/// triangulation comes from some tree on the cliques, and rotations lead from any tree to any
/// other.
template <class = void>
class branch_moves
{
public:
    /// Each bag lies inside one of the elimination `order`. The tree is incomplete if the meter is
    /// spent.
    branch_moves(const id_rows& cliques, id_span weights, id_span order, work_meter& meter)
        : m_tree(fork_builder<>(cliques, weights, order).run(meter)), m_weights(weights),
          m_marks(order.size(), 0), m_sides(order.size(), 0)
    {
    }

    fork_id size() const { return to_id(m_tree.forks.size()); }
    fork_id bag_count() const { return size(); }
    std::uint32_t bag_weight(fork_id x) const { return m_tree.forks[x].bag_weight; }

    /// An elimination order whose bags lie inside the tree's bags and cliques.
    std::vector<vertex_id> order() const
    {
        std::vector<fork_id> top_down;
        for (fork_id x = 0; x < size(); ++x)
            if (m_tree.forks[x].parent == none)
                top_down.push_back(x);
        for (std::size_t next = 0; next < top_down.size(); ++next)
            for (const fork_id child : m_tree.forks[top_down[next]].children)
                if (child != none)
                    top_down.push_back(child);

        std::vector<vertex_id> result = m_tree.simplicial;
        for (std::size_t i = top_down.size(); i-- > 0;)
            for (const fork_entry e : m_tree.bag(m_tree.forks[top_down[i]]))
                if ((e & side_up) == 0)
                    result.push_back(e >> 3);
        BOOST_ASSERT(result.size() == m_marks.size());
        return result;
    }

    /// Makes one of the two rotations at `x`, if the judge allows it.
    template <class OnRecord>
    work_count step(fork_id x, anneal_judge<>& judge, OnRecord& on_record)
    {
        if (m_tree.entries.size() > 2 * m_packed_size)
            pack();
        const tree_fork& lower = m_tree.forks[x];
        if (lower.parent == none)
            return 1;
        const tree_fork& upper = m_tree.forks[lower.parent];
        const work_count entry_count = lower.size + upper.size;
        const link_weights before{lower.bag_weight, upper.bag_weight, lower.separator_weight};
        link_weights after[2];
        weigh_rotations(lower, upper, upper.children[0] == x ? side_left : side_right, after);

        const std::uint64_t luck = judge.random().next();
        const double allowed = judge.allowance(before, luck);
        const unsigned first = luck >> 63 != 0 ? 1 : 0;
        const unsigned side = judge.fits(after[first], allowed) ? first : 1 - first;
        if (!judge.fits(after[side], allowed))
            return 30 + entry_count;
        rotate(x, side, after[side]);
        if (judge.sets_record(before, after[side]))
            on_record();
        return 65 + 3 * entry_count;
    }

private:
    /// The weights after the left child rises, and after the right one does.
    void weigh_rotations(
        const tree_fork& lower, const tree_fork& upper, fork_entry link, link_weights (&after)[2])
    {
        // Four branches meet at the link. A vertex is missing from a new bag only if it goes along
        // the link from one branch to one other. The two halves of a word count the two children.
        static constexpr std::uint64_t halves[8] = {0, 0, 0, 1, 0, std::uint64_t{1} << 32, 0, 0};
        for (const fork_entry e : m_tree.bag(lower))
            m_marks[e >> 3] = halves[e & 7] * m_weights[e >> 3];
        std::uint64_t to_sibling = 0;
        std::uint64_t to_above = 0;
        for (const fork_entry e : m_tree.bag(upper))
        {
            const std::uint64_t mark = m_marks[e >> 3];
            to_sibling += mark & (0 - std::uint64_t{(e & 7) == (side_left | side_right)});
            to_above += mark & (0 - std::uint64_t{(e & 7) == (link | side_up)});
        }
        const std::uint32_t all = lower.bag_weight + upper.bag_weight - lower.separator_weight;
        const auto without = [all](std::uint64_t not_below, std::uint64_t not_above)
        {
            const std::uint32_t below = all - static_cast<std::uint32_t>(not_below);
            const auto only_below = static_cast<std::uint32_t>(not_above);
            return link_weights{below, all - only_below, below - only_below};
        };
        after[0] = without(to_above, to_sibling >> 32);
        after[1] = without(to_above >> 32, to_sibling);
    }

    /// Exchanges the child of `x` on `side` with the sibling of `x`.
    void rotate(fork_id x, unsigned side, const link_weights& after)
    {
        tree_fork& lower = m_tree.forks[x];
        tree_fork& upper = m_tree.forks[lower.parent];
        const unsigned sibling_side = upper.children[0] == x ? 1 : 0;
        rewrite_bags(lower, upper, side, sibling_side);
        std::swap(lower.children[side], upper.children[sibling_side]);
        m_tree.adopt(x, lower.children[side]);
        m_tree.adopt(lower.parent, upper.children[sibling_side]);
        lower.bag_weight = after.lower;
        upper.bag_weight = after.upper;
        lower.separator_weight = after.shared;
        BOOST_ASSERT(weighs_rightly(lower) && weighs_rightly(upper));
    }

    /// A vertex's new sides in the lower bag, plus 8 times those in the upper. The index is the
    /// side that rises, times 128; the sibling's side, times 64; the old sides in the upper bag,
    /// times 8; and those in the lower, which mean nothing unless the vertex is on the link.
    struct side_table
    {
        std::uint8_t sides[256] = {};

        constexpr side_table()
        {
            for (fork_entry i = 0; i < 256; ++i)
            {
                const fork_entry rising = (i & 128) != 0 ? side_right : side_left;
                const fork_entry sibling = (i & 64) != 0 ? side_right : side_left;
                const fork_entry link = sibling ^ (side_left | side_right);
                const fork_entry above = i >> 3 & 7;
                const fork_entry below = (above & link) != 0 ? i & (side_left | side_right) : 0;
                const fork_entry lower = (below & ~rising) | ((above & sibling) != 0 ? rising : 0);
                const fork_entry upper = (above & side_up) | ((below & rising) != 0 ? sibling : 0);
                const bool is_shared = lower != 0 && upper != 0;
                sides[i] = static_cast<std::uint8_t>(
                    is_shared ? lower | side_up | (upper | link) << 3 : lower | upper << 3);
            }
        }
    };

    /// Each entry is written whether it belongs or not, and the cursor moves on only if it does.
    void rewrite_bags(tree_fork& lower, tree_fork& upper, unsigned side, unsigned sibling_side)
    {
        static constexpr side_table table{};
        make_room(lower, lower.size + upper.size);
        fork_entry* const lower_bag = m_tree.entries.data() + lower.start;
        fork_entry* const old_sides = m_sides.data();
        std::uint32_t lower_size = 0;
        for (const fork_entry e : m_tree.bag(lower))
        {
            old_sides[e >> 3] = e & 7;
            // One that was only in the lower bag now goes from the child that stays to the link.
            lower_bag[lower_size] = e ^ (side_left << side | side_up);
            lower_size += ~e & side_up;
        }

        const std::uint32_t joining = lower_size;
        make_room(upper, upper.size + joining);
        fork_entry* const below = m_tree.entries.data() + lower.start;
        fork_entry* const above = m_tree.entries.data() + upper.start;
        const std::uint8_t* const new_sides = table.sides + 128 * side + 64 * sibling_side;
        std::uint32_t upper_size = 0;
        for (const fork_entry e : m_tree.bag(upper))
        {
            const fork_entry sides = new_sides[(e & 7) << 3 | old_sides[e >> 3]];
            below[lower_size] = (e & ~7U) | (sides & 7);
            lower_size += (sides & 7) != 0 ? 1 : 0;
            above[upper_size] = (e & ~7U) | sides >> 3;
            upper_size += sides > 7 ? 1 : 0;
        }
        for (std::uint32_t i = 0; i < joining; ++i)
            above[upper_size++] = (below[i] & ~7U) | side_left | side_right;
        lower.size = lower_size;
        upper.size = upper_size;
    }

    bool weighs_rightly(const tree_fork& f) const
    {
        std::uint32_t bag = 0;
        std::uint32_t separator = 0;
        for (const fork_entry e : m_tree.bag(f))
        {
            bag += m_weights[e >> 3];
            separator += (e & side_up) * m_weights[e >> 3];
        }
        return bag == f.bag_weight && separator == f.separator_weight;
    }

    void make_room(tree_fork& f, std::uint32_t room)
    {
        if (f.room >= room)
            return;
        std::vector<fork_entry>& entries = m_tree.entries;
        const std::size_t old_start = std::exchange(f.start, entries.size());
        f.room = room + room / 2;
        entries.resize(f.start + f.room);
        std::copy_n(entries.data() + old_start, f.size, entries.data() + f.start);
    }

    /// Gives back the room of bags that have moved or shrunk.
    void pack()
    {
        std::vector<fork_entry> packed;
        for (tree_fork& f : m_tree.forks)
        {
            const id_span bag = m_tree.bag(f);
            f.start = packed.size();
            f.room = 3 * f.size;
            packed.insert(packed.end(), bag.begin(), bag.end());
            packed.resize(f.start + f.room);
        }
        m_tree.entries.swap(packed);
        m_packed_size = m_tree.entries.size();
    }

    fork_forest m_tree;
    id_span m_weights;
    std::size_t m_packed_size = 0;
    /// Scratch, for each vertex.
    std::vector<std::uint64_t> m_marks;
    std::vector<fork_entry> m_sides;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_BRANCH_MOVES_HPP
