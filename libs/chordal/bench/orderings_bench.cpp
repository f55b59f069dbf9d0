// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Fill, width and time of each ordering, and the targets for the greedy ones.

#include "corpus.hpp"
#include "graphs.hpp"
#include "harness.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/minimal_ordering.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/search_ordering.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <cstdio>
#include <iterator>
#include <set>
#include <string>
#include <vector>

namespace
{

using bench::csr_graph;
using bench::vertex;
using order = std::vector<vertex>;
using tree = boost::tree_decomposition<vertex>;

template <class Write>
order collect(Write write)
{
    order result;
    write(std::back_inserter(result));
    return result;
}

order by_degree(const csr_graph& g)
{
    return collect([&](auto out) { boost::approximate_minimum_degree_ordering(g, out); });
}

order by_fill(const csr_graph& g)
{
    return collect([&](auto out) { boost::minimum_fill_ordering(g, out); });
}

order by_weight(const csr_graph& g)
{
    const std::vector<int> states(num_vertices(g), 2);
    return collect([&](auto out) { boost::minimum_weight_ordering(g, states.data(), out); });
}

order by_cardinality(const csr_graph& g)
{
    return collect([&](auto out) { boost::maximum_cardinality_ordering(g, out); });
}

order by_lex_m(const csr_graph& g)
{
    return collect([&](auto out) { boost::lex_m_ordering(g, out); });
}

order by_mcs_m(const csr_graph& g)
{
    return collect([&](auto out) { boost::mcs_m_ordering(g, out); });
}

template <order (*Order)(const csr_graph&)>
tree eliminate(const csr_graph& g)
{
    return boost::triangulate(g, Order(g));
}

struct method
{
    const char* name;
    bool is_minimal;
    tree (*triangulate)(const csr_graph&);
};

std::vector<method> methods()
{
    return {
        {"approximate_minimum_degree_ordering", false, eliminate<by_degree>},
        {"minimum_fill_ordering", false, eliminate<by_fill>},
        {"minimum_weight_ordering", false, eliminate<by_weight>},
        {"maximum_cardinality_ordering", false, eliminate<by_cardinality>},
        {"lex_m_ordering", true, eliminate<by_lex_m>},
        {"mcs_m_ordering", true, eliminate<by_mcs_m>},
        {"minimal_triangulation", true,
            [](const csr_graph& g) { return boost::minimal_triangulation(g); }},
        {"the same, by minimum fill", true,
            [](const csr_graph& g) { return boost::minimal_triangulation(g, by_fill(g)); }},
        {"lb_treedec", true, [](const csr_graph& g) { return boost::lb_treedec(g); }},
        {"lb_treedec_online", true,
            [](const csr_graph& g)
            { return boost::lb_treedec_online(g, boost::least_degree_chooser()); }},
    };
}

void compare_methods(const std::string& name, const csr_graph& g)
{
    std::printf("%s: %u vertices, %u edges\n%-38s %10s %6s %10s\n", name.c_str(), num_vertices(g),
        num_edges(g) / 2, "", "fill", "width", "ms");
    for (const method& each : methods())
    {
        tree t;
        const double time = bench::seconds(
            each.name, [&] { return (t = each.triangulate(g)).num_bags(); }, 3);
        bench::check(each.is_minimal ? boost::is_minimal_triangulation(g, t)
                                     : boost::is_tree_decomposition(g, t),
            std::string(each.name) + " on " + name);
        std::printf("%-38s %10s %6td %10.2f\n", each.name,
            std::to_string(boost::count_fill_edges(g, t)).c_str(), t.width(), 1e3 * time);
    }
    std::printf("\n");
}

double seconds_to_order(order (*ordering)(const csr_graph&), const csr_graph& g, int repetitions)
{
    return bench::seconds(
        "order", [&] { return ordering(g); }, repetitions);
}

void compare_with_amd_fill(const std::vector<bench::corpus_graph>& corpus)
{
    std::printf("%-30s %22s %10s\n", "minimum_fill_ordering", "fill / amd_order's fill", "seconds");
    std::vector<double> ratios;
    for (const bench::corpus_graph& entry : corpus)
    {
        if (num_vertices(entry.graph) > 40000)
            continue;
        order found;
        const double time = bench::seconds(
            entry.name, [&] { return (found = by_fill(entry.graph)).size(); }, 1);
        const auto fill =
            boost::count_fill_edges(entry.graph, boost::triangulate(entry.graph, found));
        ratios.push_back(static_cast<double>(fill) / static_cast<double>(entry.amd_fill));
        std::printf("%-30s %22.3f %10.3f\n", entry.name.c_str(), ratios.back(), time);
    }
    bench::report_at_most(
        "Minimum fill / amd_order's fill, geometric mean of " + std::to_string(ratios.size()),
        bench::geometric_mean(ratios), 1);
}

void compare_with_degree_time(const bench::corpus_graph& entry)
{
    bench::report_at_most("Minimum fill / minimum degree, time on " + entry.name,
        seconds_to_order(by_fill, entry.graph, 5) / seconds_to_order(by_degree, entry.graph, 5),
        50);
}

void show_growth_on_hostile_shapes()
{
    std::printf("\n%-20s %27s %27s\n", "10^5 to 10^6 vertices", "minimum fill: s, growth",
        "minimum weight: s, growth");
    const std::set<std::string> with_hubs = {
        "star", "wheel", "two hubs", "6-tree", "ring of hubs", "squares on a hub"};
    for (const bench::shape& shape : bench::hostile_shapes())
    {
        if (with_hubs.count(shape.name) == 0)
            continue;
        const csr_graph small = shape.make(100000);
        const csr_graph large = shape.make(1000000);
        std::printf("%-21s", shape.name);
        for (const auto ordering : {by_fill, by_weight})
        {
            const double time = seconds_to_order(ordering, large, 1);
            std::printf(" %20.2f %6.1f", time, time / seconds_to_order(ordering, small, 3));
        }
        std::printf("\n");
    }
}

void run_all()
{
    const std::set<std::string> compared = {"power.graph", "4elt.graph", "facebook_combined.txt"};
    const std::vector<bench::corpus_graph> corpus = bench::corpus_graphs();
    if (corpus.empty())
        compare_methods("70 by 70 grid", bench::square_grid(4900));
    for (const bench::corpus_graph& entry : corpus)
        if (compared.count(entry.name) != 0)
            compare_methods(entry.name, entry.graph);

    if (!corpus.empty())
        compare_with_amd_fill(corpus);
    for (const bench::corpus_graph& entry : corpus)
        if (entry.name == "he151.gr" || entry.name == "luxembourg_osm.mtx")
            compare_with_degree_time(entry);
    show_growth_on_hostile_shapes();
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv, run_all);
}
