// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_SEARCH_LEAST_COSTS_HPP
#define BOOST_GRAPH_CHORDAL_TEST_SEARCH_LEAST_COSTS_HPP

#include <boost/graph/chordal/best_triangulation.hpp>

#include "support/oracle.hpp"
#include "support/plain_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

// The costs from their definitions, and their least values over all elimination orders.

namespace chordal_test
{

enum class measure
{
    width,
    fill,
    operations,
    table_size
};

using state_list = std::vector<std::uint64_t>;

template <class Use>
auto with_objective(measure what, const state_list& states, Use use)
{
    if (what == measure::table_size)
        return use(boost::least_table_size(states.data()));
    if (what == measure::operations)
        return use(boost::least_operations());
    return what == measure::width ? use(boost::least_width()) : use(boost::least_fill());
}

// The width of no bags is 0, as a search reports it.
inline std::uint64_t cost_of(
    const plain_graph& g, const set_list& bags, measure what, const state_list& states)
{
    std::uint64_t cost = 0;
    plain_graph filled = g;
    for (const vertex_list& bag : bags)
    {
        filled.add_clique(bag);
        if (what == measure::width)
            cost = (std::max)(cost, std::uint64_t{bag.size() - 1});
        if (what != measure::table_size)
            continue;
        std::uint64_t table = 1;
        for (const std::size_t v : bag)
            table *= states[v];
        cost += table;
    }
    if (what == measure::operations)
    {
        // Any simplicial vertex may go next.
        for (std::vector<bool> gone(g.size()); std::count(gone.begin(), gone.end(), false) != 0;)
        {
            for (std::size_t v = 0; v < g.size(); ++v)
            {
                vertex_list later;
                for (const std::size_t w : filled.neighbors(v))
                    if (!gone[w])
                        later.push_back(w);
                if (gone[v] || !oracle::is_clique(filled, later))
                    continue;
                cost += (later.size() + 1) * (later.size() + 1);
                gone[v] = true;
            }
        }
    }
    return what == measure::fill ? filled.edges().size() - g.edges().size() : cost;
}

// A vertex's bag depends only on the set that went before it, so each set is solved once. No state
// count may be 1. Lower `classes` go first. Sets are bits, for up to about 16 vertices.
inline std::uint64_t least_cost(const plain_graph& g, measure what, const state_list& states,
    const std::vector<int>& classes = {})
{
    const std::size_t all = (std::size_t{1} << g.size()) - 1;
    std::vector<std::size_t> neighbors(all + 1, 0);
    std::vector<std::uint64_t> sizes(all + 1, 0);
    std::vector<std::uint64_t> tables(all + 1, 1);
    for (std::size_t v = 0; v < g.size(); ++v)
    {
        const std::size_t bit = std::size_t{1} << v;
        for (const std::size_t w : g.neighbors(v))
            neighbors[bit] |= std::size_t{1} << w;
        for (std::size_t rest = 0; rest < bit; ++rest)
        {
            neighbors[bit | rest] = neighbors[bit] | neighbors[rest];
            sizes[bit | rest] = sizes[rest] + 1;
            tables[bit | rest] = tables[rest] * (states.empty() ? 1 : states[v]);
        }
    }
    const auto component = [&](std::size_t part, std::size_t within)
    {
        while ((neighbors[part] & within & ~part) != 0)
            part |= neighbors[part] & within;
        return part;
    };

    std::vector<std::uint64_t> least(all + 1, ~std::uint64_t{0});
    least[0] = 0;
    for (std::size_t gone = 0; gone < all; ++gone)
    {
        int lowest = (std::numeric_limits<int>::max)();
        for (std::size_t v = 0; v < classes.size(); ++v)
            lowest = (gone >> v & 1) == 0 ? (std::min)(lowest, classes[v]) : lowest;
        for (std::size_t v = 0; v < g.size() && least[gone] != ~std::uint64_t{0}; ++v)
        {
            const std::size_t bit = std::size_t{1} << v;
            if ((gone & bit) != 0 || (!classes.empty() && classes[v] != lowest))
                continue;
            const std::size_t reached = component(bit, gone);
            const std::size_t bag = (neighbors[reached] & ~gone) | bit;
            std::uint64_t cost = what == measure::width ? (std::max)(least[gone], sizes[bag] - 1)
                                                        : least[gone] + sizes[bag] - 1;
            if (what == measure::operations)
                cost = least[gone] + sizes[bag] * sizes[bag];
            if (what == measure::table_size)
            {
                // The bag is no maximal clique if a component that is gone sees all of it.
                bool is_maximal = true;
                for (std::size_t left = reached & gone, part = 0; left != 0; left &= ~part)
                {
                    part = component(left & (0 - left), gone);
                    is_maximal = is_maximal && (neighbors[part] & ~gone) != bag;
                }
                cost = least[gone] + (is_maximal ? tables[bag] : 0);
            }
            least[gone | bit] = (std::min)(least[gone | bit], cost);
        }
    }
    return least[all] - (what == measure::fill ? g.edges().size() : 0);
}

} // namespace chordal_test

#endif // BOOST_GRAPH_CHORDAL_TEST_SEARCH_LEAST_COSTS_HPP
