// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Allocates the fewest registers to a program in which each value is assigned once. The values
// that are live together then form a chordal graph, which is coloured exactly in linear time.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal.hpp>

#include <cstddef>
#include <iostream>
#include <iterator>
#include <set>
#include <string>
#include <vector>

namespace
{

/// A value has the number of the instruction that computes it.
using value = std::size_t;

struct instruction
{
    std::string operation;
    std::vector<value> operands;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// Joins each value to those that are still needed when it is computed.
graph interference_graph(const std::vector<instruction>& program)
{
    graph g(program.size());
    std::set<value> live;
    for (value v = program.size(); v-- > 0;)
    {
        live.erase(v);
        for (const value other : live)
            add_edge(v, other, g);
        live.insert(program[v].operands.begin(), program[v].operands.end());
    }
    return g;
}

} // namespace

int main()
{
    // One root of a quadratic: (sqrt(b * b - 4 * a * c) - b) / (a + a).
    const std::vector<instruction> program{{"load a", {}}, {"load b", {}}, {"load c", {}},
        {"mul", {1, 1}}, {"mul", {0, 2}}, {"const 4", {}}, {"mul", {5, 4}}, {"sub", {3, 6}},
        {"sqrt", {7}}, {"sub", {8, 1}}, {"add", {0, 0}}, {"div", {9, 10}}};
    const graph g = interference_graph(program);

    std::vector<std::size_t> register_of(program.size());
    const auto register_count = boost::chordal_coloring(g, register_of.data());
    for (value v = 0; v < program.size(); ++v)
    {
        std::cout << "v" << v << ":\tr" << register_of[v] << " = " << program[v].operation;
        for (const value operand : program[v].operands)
            std::cout << " r" << register_of[operand];
        std::cout << '\n';
    }

    std::set<value> live_together;
    boost::chordal_maximum_clique(g, std::inserter(live_together, live_together.end()));
    std::cout << register_count << " registers. No fewer will do, as these are live together:";
    for (const value v : live_together)
        std::cout << " v" << v;
    std::cout << '\n';
}
