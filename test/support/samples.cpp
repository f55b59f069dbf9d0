// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "samples.hpp"

#include "oracle.hpp"

#include <algorithm>
#include <bitset>
#include <set>
#include <stdexcept>

namespace chordal_test
{
namespace
{

// The least code of the adjacency matrix over the numberings that sort the vertices by degree.
std::uint64_t canonical_code(const plain_graph& g)
{
    set_list by_degree(g.size());
    for (std::size_t v = 0; v < g.size(); ++v)
        by_degree[g.neighbors(v).size()].push_back(v);
    const auto next_numbering = [&]
    {
        for (auto& group : by_degree)
            if (std::next_permutation(group.begin(), group.end()))
                return true;
        return false;
    };
    std::uint64_t least = UINT64_MAX;
    vertex_list order;
    do
    {
        order.clear();
        std::uint64_t code = 0;
        for (const auto& group : by_degree)
            for (const std::size_t v : group)
            {
                for (const std::size_t u : order)
                    code = code * 2 + (g.adjacent(u, v) ? 1 : 0);
                order.push_back(v);
            }
        least = std::min(least, code);
    } while (next_numbering());
    return least;
}

// Every graph has a vertex of greatest degree, so the new vertex need only be such a one.
std::vector<plain_graph> add_a_vertex(const std::vector<plain_graph>& smaller)
{
    std::vector<plain_graph> result;
    std::set<std::uint64_t> codes;
    const std::size_t last = smaller.front().size();
    for (const auto& base : smaller)
        for (std::size_t subset = 0; subset < (std::size_t{1} << last); ++subset)
        {
            const std::bitset<32> around(subset);
            std::size_t greatest_degree = 0;
            for (std::size_t v = 0; v < last; ++v)
                greatest_degree = std::max(greatest_degree, base.neighbors(v).size() + around[v]);
            if (around.count() < greatest_degree)
                continue;
            plain_graph g(last + 1, base.edges());
            for (std::size_t v = 0; v < last; ++v)
                if (around[v])
                    g.add_edge(v, last);
            if (codes.insert(canonical_code(g)).second)
                result.push_back(g);
        }
    return result;
}

plain_graph random_sparse_graph(std::size_t size, random_source& random)
{
    const double degree = 1 + static_cast<double>(random.below(9)) / 2;
    return random_graph(size, degree / static_cast<double>(size + 1), random);
}

plain_graph random_nearly_chordal_graph(std::size_t size, random_source& random)
{
    plain_graph g = random_chordal_graph(size, random);
    const double loss = static_cast<double>(1 + random.below(6)) / 20;
    for (const auto& edge : g.edges())
        if (random.chance(loss))
            g.remove_edge(edge.first, edge.second);
    return g;
}

plain_graph random_graph_with_twins(std::size_t size, random_source& random)
{
    const std::size_t originals = (size + 1) / 2;
    plain_graph g(size, random_sparse_graph(originals, random).edges());
    for (std::size_t twin = originals; twin < size; ++twin)
    {
        const std::size_t original = random.below(originals);
        for (const std::size_t w : g.neighbors(original))
            g.add_edge(twin, w);
        if (random.chance(0.7))
            g.add_edge(twin, original);
    }
    return g;
}

plain_graph random_graph_with_hubs(std::size_t size, random_source& random)
{
    plain_graph g = random_sparse_graph(size, random);
    for (std::size_t hub = std::min(size, 1 + random.below(3)); hub-- > 0;)
        for (std::size_t v = 0; v < size; ++v)
            if (random.chance(0.9))
                g.add_edge(hub, v);
    return g;
}

plain_graph random_family_member(std::size_t size, random_source& random)
{
    switch (random.below(7))
    {
    case 0:
        return random_chordal_graph(size, random);
    case 1:
    case 2:
        return random_nearly_chordal_graph(size, random);
    case 3:
        return random_graph_with_twins(size, random);
    case 4:
        return random_graph_with_hubs(size, random);
    case 5:
        // The oracles list maximal cliques, of which a large dense graph has too many.
        if (size <= 24)
            return random_graph(size, static_cast<double>(3 + random.below(7)) / 10, random);
        return random_sparse_graph(size, random);
    default:
        return random_sparse_graph(size, random);
    }
}

} // namespace

// Steele, Lea and Flood's SplitMix64.
std::size_t random_source::below(std::size_t bound)
{
    std::uint64_t bits = m_state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30U) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27U) * 0x94d049bb133111ebU;
    return static_cast<std::size_t>((bits ^ bits >> 31U) % bound);
}

bool random_source::chance(double probability)
{
    return static_cast<double>(below(1000000)) < probability * 1e6;
}

vertex_list random_source::permutation(std::size_t size)
{
    vertex_list result = natural_order(size);
    for (std::size_t i = 1; i < size; ++i)
        std::swap(result[i], result[below(i + 1)]);
    return result;
}

plain_graph path_graph(std::size_t size)
{
    return mesh_graph(1, size);
}

plain_graph cycle_graph(std::size_t size)
{
    plain_graph g = path_graph(size);
    g.add_edge(0, size - 1);
    return g;
}

plain_graph complete_graph(std::size_t size)
{
    plain_graph g(size);
    g.add_clique(natural_order(size));
    return g;
}

plain_graph with_hub(const plain_graph& g)
{
    plain_graph result(g.size() + 1, g.edges());
    for (std::size_t v = 0; v < g.size(); ++v)
        result.add_edge(v, g.size());
    return result;
}

plain_graph mesh_graph(std::size_t rows, std::size_t columns)
{
    plain_graph g(rows * columns);
    for (std::size_t v = 0; v < g.size(); ++v)
    {
        if (v % columns > 0)
            g.add_edge(v, v - 1);
        if (v >= columns)
            g.add_edge(v, v - columns);
    }
    return g;
}

plain_graph disjoint_union(const plain_graph& a, const plain_graph& b)
{
    plain_graph g(a.size() + b.size(), a.edges());
    for (const auto& edge : b.edges())
        g.add_edge(a.size() + edge.first, a.size() + edge.second);
    return g;
}

plain_graph random_graph(std::size_t size, double density, random_source& random)
{
    plain_graph g(size);
    for (std::size_t u = 0; u < size; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (random.chance(density))
                g.add_edge(u, v);
    return g;
}

// Each new vertex is joined to part of an earlier clique, so it is simplicial.
plain_graph random_chordal_graph(std::size_t size, random_source& random)
{
    const double keep = static_cast<double>(5 + random.below(5)) / 10;
    const std::size_t reach = random.chance(0.5) ? 4 : size;
    plain_graph g(size);
    set_list cliques(size);
    for (std::size_t v = 0; v < size; ++v)
    {
        if (v > 0)
        {
            const vertex_list& base = cliques[v - 1 - random.below(std::min(v, reach))];
            for (const std::size_t w : base)
                if (random.chance(keep))
                    cliques[v].push_back(w);
            if (cliques[v].empty() && random.chance(0.8))
                cliques[v].push_back(base.front());
        }
        cliques[v].push_back(v);
        g.add_clique(cliques[v]);
    }
    return relabel(g, random.permutation(size));
}

plain_graph random_mixed_graph(std::size_t size, random_source& random)
{
    const plain_graph g = random_family_member(size, random);
    return relabel(g, random.permutation(size));
}

vertex_list random_perfect_order(const plain_graph& g, random_source& random)
{
    vertex_list order;
    vertex_list left = natural_order(g.size());
    while (!left.empty())
    {
        const vertex_list tries = random.permutation(left.size());
        const auto simplicial = std::find_if(tries.begin(), tries.end(),
            [&](std::size_t i)
            { return oracle::is_clique(g, intersection(g.neighbors(left[i]), left)); });
        if (simplicial == tries.end())
            throw std::logic_error("random_perfect_order: the graph is not chordal");
        order.push_back(left[*simplicial]);
        left = difference(left, {order.back()});
    }
    return order;
}

const std::vector<plain_graph>& all_graphs(std::size_t size)
{
    static std::vector<std::vector<plain_graph>> by_size(10);
    if (by_size.at(size).empty())
        by_size[size] =
            size == 0 ? std::vector<plain_graph>(1) : add_a_vertex(all_graphs(size - 1));
    return by_size[size];
}

} // namespace chordal_test
