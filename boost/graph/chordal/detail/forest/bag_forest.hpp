// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FOREST_BAG_FOREST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FOREST_BAG_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A rooted forest of bags in which the bags that hold any one vertex are connected. A bag's
/// separator is what it shares with its parent, and its residual is the rest. So each vertex below
/// `vertex_count` is in exactly one residual: that of its top bag.
struct bag_forest
{
    vertex_id vertex_count = 0;
    /// Each bag's residual, then its separator; neither is sorted.
    id_rows bags;
    std::vector<vertex_id> residual_sizes;
    /// `none` at a root.
    std::vector<bag_id> parents;

    bag_id size() const { return to_id(parents.size()); }
    id_span bag(bag_id b) const { return bags[b]; }
    id_span residual(bag_id b) const { return bags[b].first(residual_sizes[b]); }
    id_span separator(bag_id b) const { return bags[b].after(residual_sizes[b]); }

    /// Ends the bag whose members were appended to `bags`.
    void close_bag(std::size_t residual_size, bag_id parent)
    {
        bags.close_row();
        BOOST_ASSERT(bags.size() == parents.size() + 1 && residual_size <= bag(size()).size());
        residual_sizes.push_back(to_id(residual_size));
        parents.push_back(parent);
    }
};

/// What a walk over a forest needs beside its parents.
struct forest_shape
{
    id_rows children;
    std::vector<bag_id> roots;
    /// Each subtree is consecutive and ends with its root. Siblings and roots keep their order.
    std::vector<bag_id> postorder;
    /// The most links between a root and a bag below it, and between any two bags of one tree.
    std::size_t height = 0;
    std::size_t diameter = 0;
};

/// Fills in the postorder and the measures. A depth-first walk would wait for memory at each bag,
/// so this goes breadth first, where the bags to come are known, and then works on queue places.
inline void walk_shape(forest_shape& shape)
{
    const std::size_t count = shape.children.size();
    // By place in the queue: the bag, and the place of its parent.
    std::vector<bag_id> queue(count);
    std::vector<std::uint32_t> above(count, none);
    std::size_t queued = 0;
    for (const bag_id root : shape.roots)
        queue[queued++] = root;
    for (std::size_t place = 0; place < queued; ++place)
    {
        if (place + 32 < queued)
        {
            prefetch(&shape.children.ends[queue[place + 32]]);
            prefetch(shape.children[queue[place + 16]].begin());
        }
        for (const bag_id child : shape.children[queue[place]])
        {
            above[queued] = to_id(place);
            queue[queued++] = child;
        }
    }
    BOOST_ASSERT_MSG(queued == count, "the parents form a cycle");

    // By place, from the leaves up: the bags of its subtree, and the longest way down.
    std::vector<std::uint32_t> sizes(count, 1);
    std::vector<std::uint32_t> heights(count, 0);
    for (std::size_t place = count; place-- > shape.roots.size();)
    {
        const std::uint32_t way_down = heights[place] + 1;
        sizes[above[place]] += sizes[place];
        shape.diameter = (std::max)(shape.diameter, std::size_t{heights[above[place]]} + way_down);
        shape.height = (std::max)(shape.height, std::size_t{way_down});
        heights[above[place]] = (std::max)(heights[above[place]], way_down);
    }

    // From the roots down, each subtree takes the next stretch of its parent's. `sizes` becomes
    // where that next stretch starts. Each bag is written once, so `heights` can take the result.
    shape.postorder = std::move(heights);
    std::uint32_t next_tree = 0;
    for (std::size_t place = 0; place < count; ++place)
    {
        std::uint32_t& next = above[place] == none ? next_tree : sizes[above[place]];
        const std::uint32_t start = next;
        next += sizes[place];
        sizes[place] = start;
        shape.postorder[next - 1] = queue[place];
    }
}

/// `parents` has no cycle, and `none` at the roots.
template <class = void>
forest_shape shape_of(id_span parents)
{
    forest_shape shape;
    shape.children = group_by_key(parents, parents.size());
    for (bag_id b = 0; b < parents.size(); ++b)
        if (parents[b] == none)
            shape.roots.push_back(b);
    walk_shape(shape);
    return shape;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(shape_of<>);

/// For each vertex, the bag whose residual holds it.
inline std::vector<bag_id> top_bags(const bag_forest& forest)
{
    std::vector<bag_id> top(forest.vertex_count, none);
    for (bag_id b = 0; b < forest.size(); ++b)
        for (const vertex_id v : forest.residual(b))
            top[v] = b;
    return top;
}

/// The residuals in postorder: a perfect elimination ordering of the graph that the bags span.
inline std::vector<vertex_id> elimination_order(const bag_forest& forest, id_span postorder)
{
    std::vector<vertex_id> order;
    order.reserve(forest.vertex_count);
    for (const bag_id b : postorder)
        for (const vertex_id v : forest.residual(b))
            order.push_back(v);
    BOOST_ASSERT(order.size() == forest.vertex_count);
    return order;
}

/// Hangs each bag under its parent, and finds what they share. Keeps the bags' numbers, and the
/// order within each residual and separator. Takes time linear in the total size.
inline bag_forest hang_bags(id_rows bags, std::vector<bag_id> parents, vertex_id vertex_count)
{
    bag_forest forest{vertex_count, std::move(bags), {}, std::move(parents)};
    forest.residual_sizes.resize(forest.size());
    const id_rows children = group_by_key(forest.parents, forest.size());
    id_set in_parent(vertex_count);
    std::vector<vertex_id> shared;
    std::size_t link = 0;
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        if (forest.parents[b] == none)
            forest.residual_sizes[b] = to_id(forest.bag(b).size());
        if (children[b].empty())
            continue;
        in_parent.assign(forest.bag(b));
        for (const bag_id child : children[b])
        {
            if (++link + 32 < children.ids.size())
            {
                prefetch(&forest.bags.ends[children.ids[link + 32]]);
                prefetch(forest.bag(children.ids[link + 16]).begin());
            }
            vertex_id* const members = forest.bags.ids.data() + forest.bags.start(child);
            vertex_id own = 0;
            shared.clear();
            for (const vertex_id v : forest.bag(child))
            {
                if (in_parent.contains(v))
                    shared.push_back(v);
                else
                    members[own++] = v;
            }
            std::copy(id_span(shared).begin(), id_span(shared).end(), members + own);
            forest.residual_sizes[child] = own;
        }
    }
    return forest;
}

/// Reverses the path from `b` to its root.
inline void make_root(std::vector<bag_id>& parents, bag_id b)
{
    for (bag_id below = none; b != none;)
    {
        const bag_id above = parents[b];
        parents[b] = below;
        below = b;
        b = above;
    }
}

/// Roots the tree of `b` at `b`.
inline void root_at_bag(bag_forest& forest, bag_id b)
{
    if (forest.parents[b] == none)
        return;
    make_root(forest.parents, b);
    forest = hang_bags(std::move(forest.bags), std::move(forest.parents), forest.vertex_count);
}

/// Roots the tree of `v` at a bag that holds `v`. Does nothing if `v` is `none`.
template <class = void>
void root_at_vertex(bag_forest& forest, vertex_id v)
{
    if (v != none)
        root_at_bag(forest, top_bags(forest)[v]);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(root_at_vertex<>);

/// Moves `v`, unless it is `none`, to the end of `order`.
inline void move_last(std::vector<vertex_id>& order, vertex_id v)
{
    if (v == none)
        return;
    std::size_t kept = 0;
    for (const vertex_id w : order)
        if (w != v)
            order[kept++] = w;
    BOOST_ASSERT(kept + 1 == order.size());
    order[kept] = v;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FOREST_BAG_FOREST_HPP
