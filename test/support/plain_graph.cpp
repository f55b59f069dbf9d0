// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "plain_graph.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <ostream>
#include <stdexcept>

namespace chordal_test
{
namespace
{

// Under the sanitizers a test's time goes to allocation, so the lists here start with room.
constexpr std::size_t first_capacity = 16;

void insert_sorted(vertex_list& set, std::size_t v)
{
    set.reserve(first_capacity);
    set.insert(std::lower_bound(set.begin(), set.end(), v), v);
}

void erase_sorted(vertex_list& set, std::size_t v)
{
    set.erase(std::remove(set.begin(), set.end(), v), set.end());
}

} // namespace

plain_graph::plain_graph(std::size_t size, const pair_list& edges)
    : m_neighbors(size), m_matrix(size * size)
{
    for (const auto& edge : edges)
        add_edge(edge.first, edge.second);
}

pair_list plain_graph::edges() const
{
    pair_list result;
    result.reserve(2 * first_capacity);
    for (std::size_t u = 0; u < size(); ++u)
        for (const std::size_t v : neighbors(u))
            if (u < v)
                result.emplace_back(u, v);
    return result;
}

void plain_graph::add_edge(std::size_t u, std::size_t v)
{
    if (u >= size() || v >= size())
        throw std::out_of_range("plain_graph: no such vertex");
    if (u == v || adjacent(u, v))
        return;
    m_matrix[u * size() + v] = m_matrix[v * size() + u] = 1;
    insert_sorted(m_neighbors[u], v);
    insert_sorted(m_neighbors[v], u);
}

void plain_graph::add_clique(const vertex_list& vertices)
{
    for (std::size_t i = 0; i < vertices.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            add_edge(vertices[i], vertices[j]);
}

void plain_graph::remove_edge(std::size_t u, std::size_t v)
{
    m_matrix[u * size() + v] = m_matrix[v * size() + u] = 0;
    erase_sorted(m_neighbors[u], v);
    erase_sorted(m_neighbors[v], u);
}

vertex_list sorted(vertex_list vertices)
{
    std::sort(vertices.begin(), vertices.end());
    return vertices;
}

set_list sorted(set_list sets)
{
    for (auto& set : sets)
        std::sort(set.begin(), set.end());
    std::sort(sets.begin(), sets.end());
    return sets;
}

pair_list sorted(pair_list pairs)
{
    for (auto& pair : pairs)
        if (pair.first > pair.second)
            std::swap(pair.first, pair.second);
    std::sort(pairs.begin(), pairs.end());
    return pairs;
}

bool contains(const vertex_list& set, std::size_t v)
{
    return std::binary_search(set.begin(), set.end(), v);
}

bool is_subset(const vertex_list& part, const vertex_list& whole)
{
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

vertex_list intersection(const vertex_list& a, const vertex_list& b)
{
    vertex_list result;
    result.reserve(std::min(a.size(), b.size()));
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
    return result;
}

vertex_list difference(const vertex_list& a, const vertex_list& b)
{
    vertex_list result;
    result.reserve(a.size());
    std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
    return result;
}

vertex_list natural_order(std::size_t size)
{
    vertex_list order(size);
    std::iota(order.begin(), order.end(), std::size_t{0});
    return order;
}

vertex_list inverse(const vertex_list& permutation)
{
    vertex_list result(permutation.size());
    for (std::size_t i = 0; i < permutation.size(); ++i)
        result.at(permutation[i]) = i;
    return result;
}

plain_graph relabel(const plain_graph& g, const vertex_list& name)
{
    plain_graph result(g.size());
    for (const auto& edge : g.edges())
        result.add_edge(name[edge.first], name[edge.second]);
    return result;
}

set_list relabel(set_list sets, const vertex_list& name)
{
    for (auto& set : sets)
        for (auto& v : set)
            v = name.at(v);
    return sorted(std::move(sets));
}

std::string show(const vertex_list& vertices)
{
    std::string text;
    for (const std::size_t v : vertices)
        text += (text.empty() ? "" : ",") + std::to_string(v);
    return "{" + text + "}";
}

std::string show(const set_list& sets)
{
    std::string text;
    for (const auto& set : sets)
        text += (text.empty() ? "" : ", ") + show(set);
    return "{" + text + "}";
}

std::string show(const pair_list& pairs)
{
    set_list sets;
    for (const auto& pair : pairs)
        sets.push_back({pair.first, pair.second});
    return show(sets);
}

std::ostream& operator<<(std::ostream& out, const plain_graph& g)
{
    return out << "plain_graph(" << g.size() << ", " << show(g.edges()) << ")";
}

std::ostream& operator<<(std::ostream& out, const plain_tree& t)
{
    return out << "plain_tree{" << show(t.bags) << ", " << show(t.links) << "}";
}

} // namespace chordal_test
