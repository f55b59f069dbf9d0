// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Answers a question on a Bayesian network by passing messages up a junction tree.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal.hpp>

#include <algorithm>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>

namespace
{

using variable = std::size_t;
enum : variable
{
    season,
    rain,
    sprinkler,
    wet_grass,
    traffic,
    muddy_shoes,
    late,
    variable_count
};
const char* const names[] = {
    "season", "rain", "sprinkler", "wet_grass", "traffic", "muddy_shoes", "late"};
const std::size_t state_counts[] = {4, 2, 2, 2, 3, 2, 2};

/// A state for each variable.
using assignment = std::vector<std::size_t>;

/// A value for each assignment to `variables`. The last variable changes fastest.
struct table
{
    std::vector<variable> variables;
    std::vector<double> values;

    double& at(const assignment& states)
    {
        std::size_t index = 0;
        for (const variable v : variables)
            index = index * state_counts[v] + states[v];
        return values[index];
    }
};

template <class Variables>
table table_of_zeros(const Variables& variables)
{
    std::size_t size = 1;
    for (const variable v : variables)
        size *= state_counts[v];
    return {{variables.begin(), variables.end()}, std::vector<double>(size, 0.0)};
}

/// Steps to the next assignment to `variables`, and gives false after the last.
template <class Variables>
bool advance(assignment& states, const Variables& variables)
{
    for (const variable v : variables)
    {
        if (++states[v] < state_counts[v])
            return true;
        states[v] = 0;
    }
    return false;
}

/// The probability of each table's last variable, given the others.
std::vector<table> network()
{
    return {{{season}, {.25, .25, .25, .25}}, {{season, rain}, {.6, .4, .9, .1, .4, .6, .5, .5}},
        {{season, sprinkler}, {.7, .3, .2, .8, .9, .1, 1, 0}},
        {{rain, sprinkler, wet_grass}, {1, 0, .2, .8, .1, .9, 0, 1}},
        {{rain, traffic}, {.6, .3, .1, .1, .4, .5}}, {{wet_grass, muddy_shoes}, {1, 0, .4, .6}},
        {{traffic, muddy_shoes, late}, {.99, .01, .9, .1, .8, .2, .7, .3, .4, .6, .2, .8}}};
}

} // namespace

int main()
{
    std::vector<table> factors = network();
    factors.push_back({{late}, {0, 1}}); // The evidence: I was late.

    // The moral graph joins the variables that share a table.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> moral(variable_count);
    for (const table& factor : factors)
        for (const variable u : factor.variables)
            for (const variable v : factor.variables)
                if (u < v)
                    add_edge(u, v, moral);

    std::vector<variable> order;
    boost::minimum_weight_ordering(moral, &state_counts[0], std::back_inserter(order));
    std::vector<std::size_t> rank(variable_count);
    std::vector<std::size_t> top_bag(variable_count);
    const auto tree = boost::minimal_triangulation(moral, order,
        boost::root_vertex(variable{season}).rank_map(rank.data()).root_map(top_bag.data()));
    std::cout << "The junction tree has " << tree.num_bags() << " tables with "
              << boost::total_table_size(tree, &state_counts[0]) << " entries in all.\n";

    // The top bag of a table's first eliminated variable holds all its variables.
    std::vector<std::vector<table>> inbox(tree.num_bags());
    for (const table& factor : factors)
    {
        const variable first = *std::min_element(factor.variables.begin(), factor.variables.end(),
            [&](variable u, variable v) { return rank[u] < rank[v]; });
        inbox[top_bag[first]].push_back(factor);
    }

    // Each bag multiplies its tables, and sums out all but its separator for its parent.
    table answer = table_of_zeros(std::vector<variable>{season});
    for (const std::size_t b : tree.postorder())
    {
        const bool is_root = tree.parent(b) == b;
        table message = table_of_zeros(tree.separator(b));
        assignment states(variable_count, 0);
        do
        {
            double product = 1;
            for (table& factor : inbox[b])
                product *= factor.at(states);
            (is_root ? answer : message).at(states) += product;
        } while (advance(states, tree.bag(b)));
        if (is_root)
            continue;
        inbox[tree.parent(b)].push_back(message);
        std::cout << "A message over";
        for (const variable v : message.variables)
            std::cout << ' ' << names[v];
        std::cout << '\n';
    }

    const double evidence = std::accumulate(answer.values.begin(), answer.values.end(), 0.0);
    std::cout << std::fixed << std::setprecision(4) << "P(late) = " << evidence << '\n';
    const char* const seasons[] = {"spring", "summer", "autumn", "winter"};
    for (std::size_t s = 0; s < answer.values.size(); ++s)
        std::cout << "P(" << seasons[s] << " | late) = " << answer.values[s] / evidence << '\n';
}
