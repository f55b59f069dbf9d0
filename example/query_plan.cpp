// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Plans the semi-joins of an acyclic database query in as few parallel rounds as a join tree
// allows.

#include <boost/graph/chordal.hpp>

#include <cstddef>
#include <iostream>
#include <set>
#include <string>
#include <vector>

int main()
{
    const std::vector<std::string> tables{
        "regions", "customers", "orders", "invoices", "shipments", "items", "products", "returns"};
    const std::vector<std::vector<std::string>> columns{
        {"region", "tax_rate"},
        {"customer", "region"},
        {"order", "customer", "date"},
        {"order", "customer", "invoice"},
        {"order", "invoice", "carrier"},
        {"order", "product", "quantity"},
        {"product", "price"},
        {"order", "product", "reason"},
    };
    if (!boost::is_alpha_acyclic(columns))
    {
        std::cout << "The query is cyclic, so semi-joins alone cannot reduce it.\n";
        return 0;
    }

    const auto any_tree = boost::join_tree(columns);
    const auto tree = boost::minimize_diameter(any_tree);
    std::cout << "The first of " << boost::count_join_trees<unsigned>(any_tree)
              << " join trees needs " << any_tree.height() << " rounds; the best needs "
              << tree.height() << ".\n";

    // A table filters its parent once its own children have filtered it. Bag b is table b.
    std::vector<std::size_t> ready(tree.num_bags(), 0);
    std::vector<std::set<std::size_t>> rounds(tree.height());
    for (const std::size_t b : tree.postorder())
    {
        const std::size_t parent = tree.parent(b);
        if (parent == b)
            continue;
        rounds[ready[b]].insert(b);
        if (ready[parent] <= ready[b])
            ready[parent] = ready[b] + 1;
    }

    for (std::size_t round = 0; round < rounds.size(); ++round)
    {
        std::cout << "Round " << round + 1 << '\n';
        for (const std::size_t b : rounds[round])
        {
            std::cout << "  filter " << tables[tree.parent(b)] << " by " << tables[b] << " on";
            const auto shared = tree.separator(b);
            for (const std::string& column : std::set<std::string>(shared.begin(), shared.end()))
                std::cout << ' ' << column;
            std::cout << '\n';
        }
    }
}
