// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SEPARATOR_TREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SEPARATOR_TREE_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The entries, or else the operations, of `weight` columns that are all adjacent to one another
/// and to `boundary` later vertices.
inline double block_cost(bool counts_operations, double weight, double boundary)
{
    const double mean_count = boundary + (weight + 1) / 2;
    return weight
        * (counts_operations ? mean_count * mean_count + (weight * weight - 1) / 12 : mean_count);
}

/// The cost of some columns, and the most of them on one path of the elimination tree.
struct tree_cost
{
    double cost = 0;
    vertex_id height = 0;
};

/// A separator, or a leaf that minimum fill has ordered.
struct separator_node
{
    /// What it eliminates, in order, after all that its children do.
    std::vector<vertex_id> vertices;
    /// Holds every later vertex that has a neighbour in its subtree.
    std::vector<vertex_id> boundary;
    std::vector<std::uint32_t> children;
    /// Bounds for the columns of `vertices`, and for those of the whole subtree.
    tree_cost own;
    tree_cost total;
};

/// The order of a part. Its root is node 0, and every node is in the tree.
template <class = void>
struct separator_tree
{
    std::vector<separator_node> nodes;

    /// Puts `inner` under the root.
    void adopt(separator_tree inner)
    {
        const std::uint32_t offset = to_id(nodes.size());
        nodes.front().children.push_back(offset);
        for (separator_node& node : inner.nodes)
        {
            for (std::uint32_t& child : node.children)
                child += offset;
            nodes.push_back(std::move(node));
        }
    }

    /// Sets the total of `node` from those of its children.
    void add_up(std::uint32_t node)
    {
        tree_cost below;
        for (const std::uint32_t child : nodes[node].children)
        {
            below.cost += nodes[child].total.cost;
            below.height = (std::max)(below.height, nodes[child].total.height);
        }
        nodes[node].total = {
            below.cost + nodes[node].own.cost, below.height + nodes[node].own.height};
    }

    /// The nodes, with each subtree in one stretch that ends at its root.
    std::vector<std::uint32_t> postorder() const
    {
        std::vector<std::uint32_t> order;
        for (std::vector<std::uint32_t> waiting(1, 0); !waiting.empty();)
        {
            order.push_back(waiting.back());
            waiting.pop_back();
            const std::vector<std::uint32_t>& children = nodes[order.back()].children;
            waiting.insert(waiting.end(), children.begin(), children.end());
        }
        std::reverse(order.begin(), order.end());
        return order;
    }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SEPARATOR_TREE_HPP
