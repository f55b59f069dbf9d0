// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "join_tree_oracle.hpp"

#include "oracle.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace chordal_test
{

plain_tree random_join_tree(std::size_t bag_count, random_source& random)
{
    const double keep = 0.5 + 0.15 * static_cast<double>(random.below(4));
    const std::size_t reach = random.chance(0.5) ? 2 : bag_count;
    const std::size_t most_new = 1 + random.below(3);
    const vertex_list number = random.permutation(bag_count);
    plain_tree t{set_list(bag_count), {}};
    std::size_t vertex_count = 0;
    for (std::size_t b = 0; b < bag_count; ++b)
    {
        vertex_list& bag = t.bags[number[b]];
        if (b > 0)
        {
            const std::size_t parent = number[b - 1 - random.below(std::min(b, reach))];
            t.links.emplace_back(number[b], parent);
            for (const std::size_t v : t.bags[parent])
                if (random.chance(keep))
                    bag.push_back(v);
        }
        for (std::size_t added = random.below(b == 0 ? 6 : most_new + 1); added > 0; --added)
            bag.push_back(vertex_count++);
    }
    const vertex_list name = random.permutation(vertex_count);
    for (vertex_list& bag : t.bags)
    {
        for (std::size_t& v : bag)
            v = name[v];
        bag = sorted(bag);
    }
    return t;
}

plain_tree blair_peyton_cliques()
{
    return {{{1, 5, 6}, {2, 7, 10}, {3, 7}, {4, 7}, {5, 6, 9}, {7, 8, 10}, {9, 10}},
        {{0, 4}, {4, 6}, {6, 5}, {5, 1}, {1, 2}, {2, 3}}};
}

plain_tree berry_simonet_atoms()
{
    return {{{1, 2, 3, 4, 5, 6}, {1, 2, 3, 7}, {1, 7, 8}, {1, 9}, {1, 10, 11}, {10, 11, 12, 13}},
        {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}}};
}

void for_each_random_join_tree(
    std::size_t count, std::size_t max_bags, const std::function<void(const plain_tree&)>& check)
{
    for (std::size_t seed = 0; seed < count; ++seed)
    {
        random_source random(seed);
        const plain_tree t = random_join_tree(random.below(max_bags + 1), random);
        BOOST_TEST_CONTEXT("seed " << seed << ", " << t)
        {
            check(t);
        }
    }
}

namespace oracle
{
namespace
{

plain_graph line_graph(const set_list& bags)
{
    plain_graph g(bags.size());
    for (std::size_t a = 0; a < bags.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            if (!intersection(bags[a], bags[b]).empty())
                g.add_edge(a, b);
    return g;
}

std::map<std::size_t, std::size_t> count_holders(const set_list& bags, const vertex_list& chosen)
{
    std::map<std::size_t, std::size_t> holders;
    for (const std::size_t b : chosen)
        for (const std::size_t v : bags[b])
            ++holders[v];
    return holders;
}

// Gives each bag of one component but the first every possible parent in turn.
class spanning_tree_search
{
public:
    spanning_tree_search(const set_list& bags, const vertex_list& component)
        : m_component(component), m_parents(natural_order(component.size())),
          m_shared(component.size())
    {
        for (std::size_t a = 0; a < component.size(); ++a)
            for (const std::size_t b : component)
                m_shared[a].push_back(intersection(bags[component[a]], bags[b]).size());
        for (const auto& holders : count_holders(bags, component))
            m_needed += holders.second - 1;
        choose_parent(1, 0);
    }

    std::uint64_t count = 0;
    std::size_t least_diameter = SIZE_MAX;
    std::set<std::pair<std::size_t, std::size_t>> edges;

private:
    // A tree has at most k - 1 links among the k bags of a vertex, and that many if they are
    // connected. So it is a join tree when the total over all vertices is reached.
    void choose_parent(std::size_t b, std::size_t total)
    {
        if (b == m_parents.size())
        {
            if (total == m_needed)
                record();
            return;
        }
        for (std::size_t parent = 0; parent < m_parents.size(); ++parent)
        {
            std::size_t top = parent;
            while (m_parents[top] != top)
                top = m_parents[top];
            if (top == b || m_shared[b][parent] == 0)
                continue;
            m_parents[b] = parent;
            choose_parent(b + 1, total + m_shared[b][parent]);
            m_parents[b] = b;
        }
    }

    std::size_t depth(std::size_t b) const { return b == 0 ? 0 : 1 + depth(m_parents[b]); }

    std::size_t distance(std::size_t a, std::size_t b) const
    {
        if (a == b)
            return 0;
        return 1 + (depth(a) > depth(b) ? distance(m_parents[a], b) : distance(a, m_parents[b]));
    }

    void record()
    {
        ++count;
        std::size_t diameter = 0;
        for (std::size_t a = 1; a < m_parents.size(); ++a)
        {
            edges.insert(std::minmax(m_component[a], m_component[m_parents[a]]));
            for (std::size_t b = 0; b < a && diameter < least_diameter; ++b)
                diameter = std::max(diameter, distance(a, b));
        }
        least_diameter = std::min(least_diameter, diameter);
    }

    vertex_list m_component;
    vertex_list m_parents;
    set_list m_shared;
    std::size_t m_needed = 0;
};

// What `b` shares with the others of `rest`.
vertex_list shared_part(const set_list& bags, const vertex_list& rest, std::size_t b)
{
    vertex_list own = bags[b];
    for (const std::size_t other : rest)
        if (other != b)
            own = difference(own, bags[other]);
    return difference(bags[b], own);
}

bool is_held(const set_list& bags, const vertex_list& rest, std::size_t b, const vertex_list& set)
{
    return std::any_of(rest.begin(), rest.end(),
        [&](std::size_t other) { return other != b && is_subset(set, bags[other]); });
}

} // namespace

join_trees all_join_trees(const set_list& bags)
{
    join_trees all;
    for (const vertex_list& component : components(line_graph(bags)))
    {
        const spanning_tree_search search(bags, component);
        all.count *= search.count;
        all.least_diameter = std::max(all.least_diameter, search.least_diameter);
        all.union_edges.insert(all.union_edges.end(), search.edges.begin(), search.edges.end());
    }
    all.union_edges = sorted(all.union_edges);
    return all;
}

pair_list union_join_edges(const plain_tree& t)
{
    std::set<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t cut = 0; cut < t.links.size(); ++cut)
    {
        const vertex_list separator =
            intersection(t.bags[t.links[cut].first], t.bags[t.links[cut].second]);
        if (separator.empty())
            continue;
        pair_list others = t.links;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(cut));
        const set_list sides = components(plain_graph(t.bags.size(), others));
        vertex_list holders;
        for (std::size_t b = 0; b < t.bags.size(); ++b)
            if (is_subset(separator, t.bags[b]))
                holders.push_back(b);
        for (const vertex_list& side : sides)
            for (const std::size_t a : intersection(holders, side))
                for (const std::size_t b : difference(holders, side))
                    edges.insert(std::minmax(a, b));
    }
    return {edges.begin(), edges.end()};
}

std::size_t least_diameter(const set_list& bags)
{
    std::size_t largest = 0;
    for (vertex_list rest : components(line_graph(bags)))
    {
        std::size_t diameter = 0;
        for (; rest.size() > 2; diameter += 2)
        {
            const vertex_list before = rest;
            for (const std::size_t b : before)
                if (is_held(bags, rest, b, shared_part(bags, before, b)))
                    rest = difference(rest, {b});
        }
        largest = std::max(largest, diameter + rest.size() - 1);
    }
    return largest;
}

bool is_alpha_acyclic(const set_list& bags)
{
    vertex_list rest = natural_order(bags.size());
    while (rest.size() > 1)
    {
        const auto ear = std::find_if(rest.begin(), rest.end(),
            [&](std::size_t b) { return is_held(bags, rest, b, shared_part(bags, rest, b)); });
        if (ear == rest.end())
            return false;
        rest.erase(ear);
    }
    return true;
}

} // namespace oracle
} // namespace chordal_test
