// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Turns bytes into a graph and an order. The validators check each result, and the methods that
// must agree check each other.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>

namespace
{

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using vertex_list = std::vector<std::size_t>;
using tree = boost::tree_decomposition<std::size_t>;

void require(bool holds, const char* claim)
{
    if (holds)
        return;
    std::cerr << "It is false that " << claim << ".\n";
    std::abort();
}

struct instance
{
    graph g;
    vertex_list order;
    std::size_t root;
};

// Each three bytes are a step. Runs of edges let a short input make hubs, cliques and long paths.
void apply_step(instance& in, unsigned step, std::size_t u, std::size_t v)
{
    const std::size_t low = std::min(u, v);
    const std::size_t high = std::max(u, v);
    switch (step % 16)
    {
    case 0:
        return std::swap(in.order[u], in.order[v]);
    case 1:
        return remove_edge(u, v, in.g);
    case 2:
        for (std::size_t w = low; w <= high; w += 1 + step / 64)
            add_edge(u, w, in.g);
        return;
    case 3:
        for (std::size_t w = low + 1 + step / 16; w <= high; ++w)
            add_edge(w, w - 1 - step / 16, in.g);
        return;
    case 4:
        for (std::size_t a = low; a <= std::min(high, low + step / 16); ++a)
            for (std::size_t b = low; b < a; ++b)
                add_edge(a, b, in.g);
        return;
    default:
        add_edge(u, v, in.g);
    }
}

instance decode(const std::uint8_t* data, std::size_t size)
{
    const std::size_t n = data[0] < 240 ? 1 + data[0] % 20U : 25 + 8 * (data[0] - 240U);
    instance in{graph(n), vertex_list(n), data[1] % n};
    std::iota(in.order.begin(), in.order.end(), std::size_t{0});
    for (std::size_t i = 2; i + 3 <= std::min(size, std::size_t{600}); i += 3)
        apply_step(in, data[i], data[i + 1] % n, data[i + 2] % n);
    return in;
}

std::vector<vertex_list> sorted_bags(const tree& t)
{
    std::vector<vertex_list> bags;
    for (std::size_t b = 0; b < t.num_bags(); ++b)
    {
        bags.emplace_back(t.bag(b).begin(), t.bag(b).end());
        std::sort(bags.back().begin(), bags.back().end());
    }
    std::sort(bags.begin(), bags.end());
    return bags;
}

std::vector<tree> minimal_triangulations(const instance& in)
{
    const auto root = boost::root_vertex(in.root);
    vertex_list lex_m;
    vertex_list mcs_m;
    boost::lex_m_ordering(in.g, std::back_inserter(lex_m), root);
    boost::mcs_m_ordering(in.g, std::back_inserter(mcs_m), root);
    return {boost::lb_treedec(in.g, in.order, root), boost::lb_triang(in.g, in.order, root),
        boost::minimal_triangulation(in.g, root),
        boost::minimal_triangulation(in.g, in.order, root),
        boost::lb_treedec_online(in.g, boost::least_degree_chooser(), root),
        boost::triangulate(in.g, lex_m, root), boost::triangulate(in.g, mcs_m, root)};
}

void check_trees(const instance& in)
{
    const auto root = boost::root_vertex(in.root);
    const tree atoms = boost::atom_tree(in.g, root);
    const tree shallow = boost::minimize_diameter(atoms);
    require(boost::is_tree_decomposition(in.g, atoms, root), "the atom tree is valid");
    require(boost::is_tree_decomposition(in.g, shallow, root), "the shallow tree is valid");
    require(shallow.diameter() <= atoms.diameter(), "the least diameter is no greater");

    const std::vector<tree> trees = minimal_triangulations(in);
    require(sorted_bags(trees[0]) == sorted_bags(trees[1]), "the two LB methods agree");
    const bool chordal = boost::is_chordal(in.g, root);
    for (std::size_t i = 0; i < trees.size(); ++i)
    {
        require(
            boost::is_minimal_triangulation(in.g, trees[i], root), "the triangulation is minimal");
        require((boost::count_fill_edges(in.g, trees[i], root) == 0) == chordal,
            "exactly the chordal graphs get no fill");
        const auto test = static_cast<boost::separator_test>((i + in.root) % 5);
        const tree same = boost::atom_tree(in.g, trees[i], test, root);
        require(sorted_bags(same) == sorted_bags(atoms), "the atoms are unique");
        require(boost::minimize_diameter(same).diameter() == shallow.diameter(),
            "the least diameter is unique");
    }

    using method = boost::union_join_method;
    for (const auto by : {method::forest_join, method::max_weight, method::min_weight})
    {
        graph joined;
        boost::union_join_graph(atoms, joined, by);
        require(num_edges(joined) == boost::count_union_join_edges(shallow),
            "the atom graph has as many edges as counted");
    }
}

void check_orders(const instance& in)
{
    const auto root = boost::root_vertex(in.root);
    std::vector<vertex_list> orders{{}, {}, in.order};
    boost::approximate_minimum_degree_ordering(in.g, std::back_inserter(orders[0]), root);
    boost::minimum_fill_ordering(in.g, std::back_inserter(orders[1]), root);
    for (const vertex_list& order : orders)
    {
        const tree filled = boost::triangulate(in.g, order, root);
        const tree minimal = boost::minimal_triangulation(in.g, order, root);
        require(boost::is_tree_decomposition(in.g, filled, root), "the order's tree is valid");
        require(boost::is_minimal_triangulation(in.g, filled, root)
                == (sorted_bags(filled) == sorted_bags(minimal)),
            "exactly a minimal fill is left as it is");
    }

    vertex_list search;
    vertex_list cycle;
    boost::lex_bfs_ordering(in.g, std::back_inserter(search), root);
    boost::find_chordless_cycle(in.g, std::back_inserter(cycle), root);
    require(boost::is_perfect_elimination_ordering(in.g, search, root) == cycle.empty(),
        "LexBFS is perfect exactly when there is no chordless cycle");
    for (std::size_t i = 0; i < cycle.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            require((edge(cycle[i], cycle[j], in.g).second || edge(cycle[j], cycle[i], in.g).second)
                    == (i - j == 1 || i - j == cycle.size() - 1),
                "the cycle is chordless");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    if (size < 2)
        return 0;
    const instance in = decode(data, size);
    check_trees(in);
    check_orders(in);
    return 0;
}
