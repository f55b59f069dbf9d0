// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "oracle.hpp"

#include <algorithm>
#include <bitset>
#include <set>

namespace chordal_test
{
namespace oracle
{
namespace
{

vertex_list later_neighbors(const plain_graph& g, const vertex_list& rank, std::size_t v)
{
    vertex_list result;
    for (const std::size_t w : g.neighbors(v))
        if (rank[w] > rank[v])
            result.push_back(w);
    return result;
}

// Bron and Kerbosch, with a pivot.
void extend_clique(const plain_graph& g, vertex_list& clique, vertex_list candidates,
    vertex_list tried, set_list& found)
{
    if (candidates.empty())
    {
        if (tried.empty() && !clique.empty())
            found.push_back(clique);
        return;
    }
    const std::size_t pivot = tried.empty() ? candidates.front() : tried.front();
    for (const std::size_t v : difference(candidates, g.neighbors(pivot)))
    {
        clique.push_back(v);
        extend_clique(g, clique, intersection(candidates, g.neighbors(v)),
            intersection(tried, g.neighbors(v)), found);
        clique.pop_back();
        candidates = difference(candidates, {v});
        tried.insert(std::lower_bound(tried.begin(), tried.end(), v), v);
    }
}

vertex_list joined(vertex_list a, const vertex_list& b)
{
    const vertex_list extra = difference(b, a);
    a.insert(a.end(), extra.begin(), extra.end());
    return sorted(a);
}

bool together(const set_list& sets, std::size_t u, std::size_t v)
{
    return std::any_of(sets.begin(), sets.end(),
        [&](const vertex_list& set) { return contains(set, u) && contains(set, v); });
}

} // namespace

bool is_clique(const plain_graph& g, const vertex_list& vertices)
{
    for (std::size_t i = 0; i < vertices.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (!g.adjacent(vertices[i], vertices[j]))
                return false;
    return true;
}

bool is_independent(const plain_graph& g, const vertex_list& vertices)
{
    for (std::size_t i = 0; i < vertices.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (vertices[i] == vertices[j] || g.adjacent(vertices[i], vertices[j]))
                return false;
    return true;
}

set_list components(const plain_graph& g, const vertex_list& removed)
{
    std::vector<char> seen(g.size());
    for (const std::size_t v : removed)
        seen.at(v) = 1;
    set_list result;
    for (std::size_t start = 0; start < g.size(); ++start)
    {
        if (seen[start] != 0)
            continue;
        seen[start] = 1;
        vertex_list component{start};
        for (std::size_t i = 0; i < component.size(); ++i)
            for (const std::size_t w : g.neighbors(component[i]))
                if (std::exchange(seen[w], char{1}) == 0)
                    component.push_back(w);
        result.push_back(sorted(std::move(component)));
    }
    return result;
}

vertex_list neighborhood(const plain_graph& g, const vertex_list& set)
{
    std::vector<char> seen(g.size());
    for (const std::size_t v : set)
        seen.at(v) = 1;
    vertex_list result;
    for (const std::size_t v : set)
        for (const std::size_t w : g.neighbors(v))
            if (std::exchange(seen[w], char{1}) == 0)
                result.push_back(w);
    return sorted(std::move(result));
}

set_list maximal_cliques(const plain_graph& g)
{
    set_list found;
    vertex_list clique;
    extend_clique(g, clique, natural_order(g.size()), {}, found);
    return sorted(std::move(found));
}

// Fulkerson and Gross: deleting simplicial vertices empties exactly the chordal graphs.
bool is_chordal(const plain_graph& g)
{
    vertex_list left = natural_order(g.size());
    for (std::size_t before = g.size() + 1; left.size() < before;)
    {
        before = left.size();
        for (std::size_t i = left.size(); i-- > 0;)
            if (is_clique(g, intersection(g.neighbors(left[i]), left)))
                left.erase(left.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return left.empty();
}

bool is_chordless_cycle(const plain_graph& g, const vertex_list& cycle)
{
    if (cycle.size() < 4 || !is_subset(sorted(cycle), natural_order(g.size())))
        return false;
    for (std::size_t i = 0; i < cycle.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (g.adjacent(cycle[i], cycle[j]) != (i - j == 1 || i - j == cycle.size() - 1))
                return false;
    return true;
}

bool is_order(const plain_graph& g, const vertex_list& order)
{
    return sorted(order) == natural_order(g.size());
}

bool is_perfect_order(const plain_graph& g, const vertex_list& order)
{
    if (!is_order(g, order))
        return false;
    const vertex_list rank = inverse(order);
    return std::all_of(order.begin(), order.end(),
        [&](std::size_t v) { return is_clique(g, later_neighbors(g, rank, v)); });
}

plain_graph elimination_game(const plain_graph& g, const vertex_list& order)
{
    const vertex_list rank = inverse(order);
    plain_graph filled = g;
    for (const std::size_t v : order)
        filled.add_clique(later_neighbors(filled, rank, v));
    return filled;
}

vertex_list elimination_tree(const plain_graph& g, const vertex_list& order)
{
    const vertex_list rank = inverse(order);
    const plain_graph filled = elimination_game(g, order);
    vertex_list parent = natural_order(g.size());
    for (const std::size_t v : order)
        for (const std::size_t w : later_neighbors(filled, rank, v))
            if (parent[v] == v || rank[w] < rank[parent[v]])
                parent[v] = w;
    return parent;
}

bool is_subgraph(const plain_graph& part, const plain_graph& whole)
{
    return part.size() == whole.size() && fill(whole, part).empty();
}

pair_list fill(const plain_graph& g, const plain_graph& filled)
{
    pair_list result;
    for (const auto& edge : filled.edges())
        if (!g.adjacent(edge.first, edge.second))
            result.push_back(edge);
    return result;
}

// Rose, Tarjan and Lueker: minimal exactly when each fill edge is the only chord of a four-cycle.
bool is_minimal_triangulation(const plain_graph& g, const plain_graph& filled)
{
    if (!is_subgraph(g, filled) || !is_chordal(filled))
        return false;
    for (const auto& edge : fill(g, filled))
        if (is_clique(
                filled, intersection(filled.neighbors(edge.first), filled.neighbors(edge.second))))
            return false;
    return true;
}

std::size_t full_components(const plain_graph& g, const vertex_list& set)
{
    std::size_t count = 0;
    for (const auto& component : components(g, set))
        if (neighborhood(g, component).size() == set.size())
            ++count;
    return count;
}

// Berry, Bordat and Cogis: the closure of the separators next to a vertex.
set_list minimal_separators(const plain_graph& g)
{
    std::set<vertex_list> found;
    set_list pending;
    const auto add_borders = [&](const vertex_list& removed)
    {
        for (const auto& component : components(g, removed))
        {
            const vertex_list border = neighborhood(g, component);
            if (!border.empty() && found.insert(border).second)
                pending.push_back(border);
        }
    };
    for (std::size_t v = 0; v < g.size(); ++v)
        add_borders(joined(g.neighbors(v), {v}));
    while (!pending.empty())
    {
        const vertex_list separator = pending.back();
        pending.pop_back();
        for (const std::size_t v : separator)
            add_borders(joined(g.neighbors(v), separator));
    }
    return {found.begin(), found.end()};
}

// A maximal clique around such a separator meets at most one of its full components, so the
// separator is the border of a component of the graph without that clique.
set_list clique_minimal_separators(const plain_graph& g)
{
    std::set<vertex_list> borders;
    for (const auto& clique : maximal_cliques(g))
        for (const auto& component : components(g, clique))
            borders.insert(neighborhood(g, component));
    set_list result;
    for (const auto& border : borders)
        if (!border.empty() && full_components(g, border) >= 2)
            result.push_back(border);
    return result;
}

// The maximal sets of which no clique minimal separator parts two vertices.
set_list atoms(const plain_graph& g)
{
    plain_graph unparted(g.size());
    for (const auto& component : components(g))
        unparted.add_clique(component);
    for (const auto& separator : clique_minimal_separators(g))
    {
        vertex_list side(g.size(), g.size());
        for (const auto& component : components(g, separator))
            for (const std::size_t v : component)
                side[v] = component.front();
        for (const auto& edge : unparted.edges())
            if (side[edge.first] != side[edge.second] && side[edge.first] != g.size()
                && side[edge.second] != g.size())
                unparted.remove_edge(edge.first, edge.second);
    }
    return maximal_cliques(unparted);
}

// A chordless path of more than two edges is one that avoids the common neighbours.
pair_list two_pairs(const plain_graph& g)
{
    pair_list result;
    for (std::size_t u = 0; u < g.size(); ++u)
        for (std::size_t v = u + 1; v < g.size(); ++v)
        {
            const vertex_list common = intersection(g.neighbors(u), g.neighbors(v));
            if (!g.adjacent(u, v) && !common.empty() && !together(components(g, common), u, v))
                result.emplace_back(u, v);
        }
    return result;
}

// least[s] is the least width with which the set s can be eliminated first. A vertex that goes
// after s has for neighbours those that it reaches through s.
std::size_t treewidth(const plain_graph& g)
{
    const std::size_t size = g.size();
    std::vector<unsigned> around(std::size_t{1} << size, 0);
    std::vector<std::size_t> least(around.size(), size);
    for (std::size_t v = 0; v < size; ++v)
        for (const std::size_t w : g.neighbors(v))
            around[1U << v] |= 1U << w;
    least[0] = 0;
    for (unsigned set = 1; set < around.size(); ++set)
    {
        around[set] = around[set & (set - 1)] | around[set & ~(set - 1)];
        for (unsigned last = 1; last <= set; last *= 2)
        {
            if ((set & last) == 0 || least[set ^ last] >= least[set])
                continue;
            unsigned reached = last;
            while ((around[reached] & set & ~reached) != 0)
                reached |= around[reached] & set;
            const std::size_t degree = std::bitset<32>(around[reached] & ~set).count();
            least[set] = std::min(least[set], std::max(least[set ^ last], degree));
        }
    }
    return least.back();
}

std::size_t width_of_order(const plain_graph& g, const vertex_list& order)
{
    const vertex_list rank = inverse(order);
    const plain_graph filled = elimination_game(g, order);
    std::size_t width = 0;
    for (const std::size_t v : order)
        width = std::max(width, later_neighbors(filled, rank, v).size());
    return width;
}

} // namespace oracle
} // namespace chordal_test
