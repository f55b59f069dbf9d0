// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_SHAPES_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_SHAPES_HPP

#include "graphs.hpp"

#include <boost/graph/chordal/detail/recognition/random_chordal.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

// Families of graphs by their number of vertices, which is at least 1,000.

namespace bench
{

inline void add_path(edge_list& edges, vertex first, vertex end)
{
    for (vertex v = first; v + 1 < end; ++v)
        edges.emplace_back(v, v + 1);
}

inline void add_cycle(edge_list& edges, vertex first, vertex end)
{
    add_path(edges, first, end);
    edges.emplace_back(first, end - 1);
}

inline void add_spokes(edge_list& edges, vertex hub, vertex first, vertex end)
{
    for (vertex v = first; v < end; ++v)
        edges.emplace_back(hub, v);
}

inline void add_clique(edge_list& edges, vertex first, vertex end)
{
    for (vertex v = first; v < end; ++v)
        add_spokes(edges, v, v + 1, end);
}

inline void add_k_tree(edge_list& edges, vertex count, std::size_t k)
{
    std::mt19937 engine(1);
    boost::chordal_detail::list_random_k_tree(
        count, k, engine, [&edges](vertex u, vertex v) { edges.emplace_back(u, v); });
}

inline csr_graph k_tree(vertex count, std::size_t k)
{
    edge_list edges;
    add_k_tree(edges, count, k);
    return make_csr(count, edges);
}

inline edge_list grid_edges(vertex rows, vertex columns)
{
    edge_list edges;
    for (vertex row = 0; row < rows; ++row)
        add_path(edges, row * columns, (row + 1) * columns);
    for (vertex v = columns; v < rows * columns; ++v)
        edges.emplace_back(v - columns, v);
    return edges;
}

inline vertex square_root(vertex count)
{
    return static_cast<vertex>(std::sqrt(count));
}

inline csr_graph square_grid(vertex count)
{
    const vertex side = square_root(count);
    return make_csr(side * side, grid_edges(side, side));
}

/// A random 6-tree that has lost a fifth of its edges: many hubs of middling degree, and fill.
inline void add_partial_6_tree(edge_list& edges, vertex count)
{
    edge_list all;
    add_k_tree(all, count, 6);
    std::mt19937 engine(2);
    for (const auto& edge : all)
        if (engine() % 5 != 0)
            edges.push_back(edge);
}

/// Two cliques with many leaves, and a path between them. All fill along the path is needless,
/// and is undone one bag at a time.
inline void add_barbell(edge_list& edges, vertex count)
{
    add_clique(edges, 0, 5);
    add_path(edges, 4, count / 2);
    add_clique(edges, count / 2 - 5, count / 2);
    add_spokes(edges, 4, count / 2, 3 * (count / 4));
    add_spokes(edges, count / 2 - 5, 3 * (count / 4), count);
}

/// The same with a thick path, and leaves on many different subsets of its two ends.
inline void add_thick_barbell(edge_list& edges, vertex count)
{
    constexpr vertex thickness = 12;
    constexpr vertex clique = 4 * thickness;
    const vertex length = count / 4;
    for (vertex v = 0; v < length; ++v)
        add_spokes(edges, v, v + 1, std::min(length, v + thickness + 1));
    add_clique(edges, 0, clique);
    add_clique(edges, length - clique, length);
    std::mt19937 engine(3);
    for (vertex v = length; v < count; ++v)
        for (int i = 0; i < 5; ++i)
            edges.emplace_back(v,
                (v % 2 == 0 ? clique - thickness : length - clique)
                    + static_cast<vertex>(engine() % thickness));
}

/// Hubs just too small to count as dense, in a ring, with two on each other vertex.
inline void add_hub_ring(edge_list& edges, vertex count)
{
    const vertex hubs = square_root(count) / 4 + 4;
    for (vertex v = hubs; v < count; ++v)
    {
        edges.emplace_back(v, v % hubs);
        edges.emplace_back(v, (v + 1) % hubs);
    }
}

/// Runs `add` on all but four vertices, and makes those a cycle so that the graph is not chordal.
template <class Add>
void with_square(edge_list& edges, vertex count, Add add)
{
    add(edges, count - 4);
    add_cycle(edges, count - 4, count);
}

inline void add_6_tree_and_square(edge_list& edges, vertex count)
{
    with_square(edges, count, [](edge_list& rest, vertex size) { add_k_tree(rest, size, 6); });
}

/// Each new vertex picks three earlier ones, with chances that follow their degrees.
inline void add_preferential_attachment(edge_list& edges, vertex count)
{
    const std::size_t start = edges.size();
    add_cycle(edges, 0, 4);
    std::mt19937 engine(4);
    for (vertex v = 4; v < count; ++v)
    {
        const std::size_t known = edges.size() - start;
        for (int i = 0; i < 3; ++i)
        {
            const auto edge = edges[start + engine() % known];
            edges.emplace_back(v, engine() % 2 == 0 ? edge.first : edge.second);
        }
    }
}

/// Three edges for each vertex, with ends at random.
inline void add_random_edges(edge_list& edges, vertex first, vertex end)
{
    std::mt19937 engine(5 + first);
    for (vertex i = 0; i < 3 * (end - first); ++i)
    {
        const auto u = static_cast<vertex>(first + engine() % (end - first));
        edges.emplace_back(u, static_cast<vertex>(first + engine() % (end - first)));
    }
}

/// A random graph in which each vertex has an adjacent twin.
inline void add_doubled_random(edge_list& edges, vertex count)
{
    edge_list single;
    add_random_edges(single, 0, count / 2);
    for (vertex v = 0; v < count / 2; ++v)
        single.emplace_back(v, v);
    for (const auto& edge : single)
        for (vertex i = 0; i < 4; ++i)
            edges.emplace_back(2 * edge.first + i / 2, 2 * edge.second + i % 2);
}

inline void add_cubic_mesh(edge_list& edges, vertex count)
{
    const auto side = static_cast<vertex>(std::cbrt(count + 0.5));
    for (vertex v = 0; v < side * side * side; ++v)
        for (const vertex step : {vertex{1}, side, side * side})
            if (v / step % side != 0)
                edges.emplace_back(v - step, v);
}

/// Random graphs of equal size. Each shares a triangle with the one that `parent_of` names.
template <class ParentOf>
void add_glued_blocks(edge_list& edges, vertex count, vertex blocks, ParentOf parent_of)
{
    const vertex size = count / blocks;
    std::mt19937 engine(6);
    for (vertex block = 0; block < blocks; ++block)
    {
        add_random_edges(edges, block * size, (block + 1) * size);
        if (block == 0)
            continue;
        const auto shared = static_cast<vertex>(parent_of(block) * size + engine() % (size - 3));
        add_clique(edges, shared, shared + 3);
        for (vertex i = 0; i < 12; ++i)
            edges.emplace_back(shared + i % 3, block * size + static_cast<vertex>(engine() % size));
    }
}

inline void add_block_chain(edge_list& edges, vertex count, vertex blocks)
{
    add_glued_blocks(edges, count, blocks, [](vertex block) { return block - 1; });
}

/// A large clique, and squares that are each joined to a random half of it.
inline void add_squares_on_a_clique(edge_list& edges, vertex count)
{
    const vertex clique = square_root(count);
    add_clique(edges, 0, clique);
    std::mt19937 engine(7);
    for (vertex first = clique; first < 17 * clique; first += 4)
    {
        add_cycle(edges, first, first + 4);
        for (vertex v = 0; v < clique; ++v)
            if (engine() % 2 == 0)
                edges.emplace_back(v, first + v % 4);
    }
}

/// A clique with twice as many edges as the graph has vertices, and the others hanging from it.
inline void add_clique_with_pendants(edge_list& edges, vertex count)
{
    const vertex clique = 2 * square_root(count);
    add_clique(edges, 0, clique);
    for (vertex v = clique; v < count; ++v)
        edges.emplace_back(v % clique, v);
}

inline void add_wheel(edge_list& edges, vertex count)
{
    add_spokes(edges, 0, 1, count);
    add_cycle(edges, 1, count);
}

inline void add_binary_tree(edge_list& edges, vertex count)
{
    for (vertex v = 1; v < count; ++v)
        edges.emplace_back((v - 1) / 2, v);
}

struct shape
{
    const char* name;
    void (*add_edges)(edge_list&, vertex);

    csr_graph make(vertex count) const
    {
        edge_list edges;
        add_edges(edges, count);
        return make_csr(count, edges);
    }
};

/// Shapes on which a careless method is quadratic, or recurses as deep as the graph is large.
inline std::vector<shape> hostile_shapes()
{
    return {
        {"path", [](edge_list& edges, vertex n) { add_path(edges, 0, n); }},
        {"cycle", [](edge_list& edges, vertex n) { add_cycle(edges, 0, n); }},
        {"star", [](edge_list& edges, vertex n) { add_spokes(edges, 0, 1, n); }},
        {"wheel", add_wheel},
        {"two hubs",
            [](edge_list& edges, vertex n)
            {
                add_spokes(edges, 0, 2, n);
                add_spokes(edges, 1, 2, n);
            }},
        {"ladder", [](edge_list& edges, vertex n) { edges = grid_edges(n / 2, 2); }},
        {"matching",
            [](edge_list& edges, vertex n)
            {
                for (vertex v = 0; v + 1 < n; v += 2)
                    edges.emplace_back(v, v + 1);
            }},
        {"6-tree", [](edge_list& edges, vertex n) { add_k_tree(edges, n, 6); }},
        {"6-tree and square", add_6_tree_and_square},
        {"partial 6-tree", add_partial_6_tree},
        {"barbell", [](edge_list& edges, vertex n) { with_square(edges, n, add_barbell); }},
        {"thick barbell",
            [](edge_list& edges, vertex n) { with_square(edges, n, add_thick_barbell); }},
        {"ring of hubs", add_hub_ring},
        {"squares on a hub",
            [](edge_list& edges, vertex n)
            {
                for (vertex v = 1; v + 2 < n; v += 3)
                {
                    add_path(edges, v, v + 3);
                    edges.emplace_back(0, v);
                    edges.emplace_back(0, v + 2);
                }
            }},
        {"squares on a clique", add_squares_on_a_clique},
        {"clique with pendants", add_clique_with_pendants},
        {"the same and square",
            [](edge_list& edges, vertex n) { with_square(edges, n, add_clique_with_pendants); }},
        {"dense",
            [](edge_list& edges, vertex n)
            {
                const vertex size = 3 * square_root(n);
                std::mt19937 engine(8);
                for (vertex v = 0; v < size; ++v)
                    for (vertex w = 0; w < v; ++w)
                        if (engine() % 5 != 0)
                            edges.emplace_back(v, w);
            }},
        {"chain of cliques",
            [](edge_list& edges, vertex n)
            {
                edges = grid_edges(n / 4, 4);
                for (vertex v = 0; v + 4 < n; v += 4)
                    edges.insert(edges.end(), {{v, v + 2}, {v, v + 3}, {v + 1, v + 3}});
            }},
    };
}

/// Shapes whose triangulations are far larger than their atoms.
inline std::vector<shape> shapes_without_small_separators()
{
    return {
        {"scale-free", add_preferential_attachment},
        {"random", [](edge_list& edges, vertex n) { add_random_edges(edges, 0, n); }},
        {"doubled random", add_doubled_random},
        {"cubic mesh", add_cubic_mesh},
        {"2 blocks", [](edge_list& edges, vertex n) { add_block_chain(edges, n, 2); }},
        {"chain of 30 blocks", [](edge_list& edges, vertex n) { add_block_chain(edges, n, 30); }},
        {"chain of small blocks",
            [](edge_list& edges, vertex n) { add_block_chain(edges, n, n / 250); }},
        {"tree of 100 blocks",
            [](edge_list& edges, vertex n)
            { add_glued_blocks(edges, n, 100, [](vertex block) { return (block - 1) / 2; }); }},
    };
}

/// Shapes that their natural order fills with a quadratic number of needless edges.
inline std::vector<shape> badly_numbered_shapes()
{
    return {
        {"wheel", add_wheel},
        {"binary tree", add_binary_tree},
        {"random tree", [](edge_list& edges, vertex n) { add_k_tree(edges, n, 1); }},
        {"6-tree and square", add_6_tree_and_square},
        {"two hubs and a cycle",
            [](edge_list& edges, vertex n)
            {
                add_spokes(edges, 0, 1, n);
                add_spokes(edges, 1, 2, n);
                add_cycle(edges, 2, n);
            }},
        {"tree of wheels",
            [](edge_list& edges, vertex n)
            {
                const vertex hubs = n / 1000;
                add_binary_tree(edges, hubs);
                for (vertex hub = 0; hub < hubs; ++hub)
                {
                    add_spokes(edges, hub, hubs + 999 * hub, hubs + 999 * (hub + 1));
                    add_cycle(edges, hubs + 999 * hub, hubs + 999 * (hub + 1));
                }
            }},
        {"hub and grid",
            [](edge_list& edges, vertex n)
            {
                edges = grid_edges(square_root(n), square_root(n));
                add_spokes(edges, 0, 1, n);
            }},
    };
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_SHAPES_HPP
