// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Approximate minimum fill beside AMD, the constrained orderings beside CAMD, and exact minimum
// fill where it is slowest.

#include "corpus.hpp"
#include "graphs.hpp"
#include "harness.hpp"
#include "order_peers.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/approximate_minimum_fill.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>

#include <algorithm>
#include <cstdio>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace
{

using bench::csr_graph;
using bench::vertex;
using corpus = std::vector<bench::corpus_graph>;

/// `write` puts an order where it is told.
template <class Write>
bench::order_figures measure(const csr_graph& g, Write write, int repetitions = 3)
{
    return bench::measure_order(
        g, [&] { return bench::collect_order(write); }, repetitions);
}

void compare_with_amd(const corpus& graphs)
{
    std::vector<bench::order_figures> amd;
    bench::ratio_table approximate("Approximate minimum fill / amd_order");
    for (const bench::corpus_graph& entry : graphs)
    {
        const csr_graph& g = entry.graph;
        amd.push_back(bench::amd_figures(g, 3));
        approximate.add(entry.name,
            measure(g, [&](auto out) { boost::approximate_minimum_fill_ordering(g, out); }),
            amd.back());
    }
    approximate.report(0.92, 1.5);

    std::printf("\n%-30s %8s %8s\n", "Exact minimum fill", "fill", "seconds");
    double slowest = 0;
    for (std::size_t i = 0; i < graphs.size(); ++i)
    {
        const csr_graph& g = graphs[i].graph;
        const auto exact = measure(
            g, [&](auto out) { boost::minimum_fill_ordering(g, out); }, 1);
        std::printf(
            "%-30s %8.3f %8.3f\n", graphs[i].name.c_str(), exact.fill / amd[i].fill, exact.seconds);
        slowest = std::max(slowest, exact.seconds);
    }
    bench::report_at_most("Exact minimum fill, seconds on the slowest", slowest, 5);
}

template <class ClassOf>
void compare_with_camd(const corpus& graphs, const std::string& name, ClassOf class_of)
{
    std::vector<double> fills;
    std::vector<double> times;
    bench::ratio_table by_degree("Constrained minimum degree / camd_order, " + name);
    for (const bench::corpus_graph& entry : graphs)
    {
        const csr_graph& g = entry.graph;
        std::vector<int> classes;
        for (vertex v = 0; v < num_vertices(g); ++v)
            classes.push_back(static_cast<int>(class_of(v, num_vertices(g))));
        const auto camd = bench::camd_figures(g, classes, 3);
        by_degree.add(entry.name,
            measure(g,
                [&](auto out)
                { boost::constrained_minimum_degree_ordering(g, classes.data(), out); }),
            camd);
        const auto by_fill = measure(
            g, [&](auto out) { boost::constrained_minimum_fill_ordering(g, classes.data(), out); });
        fills.push_back(by_fill.fill / camd.fill);
        times.push_back(by_fill.seconds / camd.seconds);
    }
    by_degree.report(1.03, 1.1);
    std::printf("Constrained minimum fill / camd_order: fill %.3f, time %.2f\n",
        bench::geometric_mean(fills), bench::geometric_mean(times));
}

void show_growth_on_hubs()
{
    std::printf("\n10^5 to 10^6 vertices, seconds and growth: exact, approximate, constrained\n");
    const std::set<std::string> with_hubs = {
        "star", "wheel", "two hubs", "6-tree", "ring of hubs", "squares on a hub"};
    double worst = 0;
    for (const bench::shape& shape : bench::hostile_shapes())
    {
        if (with_hubs.count(shape.name) == 0)
            continue;
        const csr_graph tenth = shape.make(100000);
        const csr_graph whole = shape.make(1000000);
        bench::vertex_order found(num_vertices(whole));
        std::vector<int> classes(found.size());
        for (std::size_t v = 0; v < classes.size(); v += 100)
            classes[v] = 1;
        const auto growth = [&](auto write)
        {
            const auto time = [&](const csr_graph& g)
            {
                return bench::seconds(
                    shape.name, [&] { return write(g); }, 2, bench::heap::cold);
            };
            const double longer = time(whole);
            const double factor = longer / time(tenth);
            std::printf(" %8.2f %5.1f", longer, factor);
            return factor;
        };
        std::printf("%-24s", shape.name);
        worst = std::max(worst,
            growth([&](const csr_graph& g)
                { return boost::minimum_fill_ordering(g, found.begin()); }));
        growth([&](const csr_graph& g)
            { return boost::approximate_minimum_fill_ordering(g, found.begin()); });
        growth(
            [&](const csr_graph& g) {
                return boost::constrained_minimum_degree_ordering(g, classes.data(), found.begin());
            });
        std::printf("\n");
    }
    bench::report_at_most("Exact minimum fill, worst growth", worst, 25);
}

void time_dense_minimum_fill()
{
    constexpr vertex count = 3000;
    std::mt19937 engine(1);
    bench::edge_list edges;
    for (vertex u = 0; u < count; ++u)
        for (vertex v = 0; v < u; ++v)
            if (engine() % 5 != 0)
                edges.emplace_back(u, v);
    const csr_graph g = bench::make_csr(count, edges);
    bench::report_at_most("Exact minimum fill, seconds on 3,000 vertices at density 0.8",
        measure(
            g, [&](auto out) { boost::minimum_fill_ordering(g, out); }, 1)
            .seconds,
        1);
}

void run_all()
{
    corpus graphs = bench::corpus_graphs();
    graphs.erase(
        std::remove_if(graphs.begin(), graphs.end(),
            [](const bench::corpus_graph& entry) { return num_vertices(entry.graph) < 5000; }),
        graphs.end());
    if (graphs.empty())
        graphs.push_back({"300 by 300 grid", bench::square_grid(90000)});
    compare_with_amd(graphs);
    time_dense_minimum_fill();
    std::mt19937 engine(1);
    compare_with_camd(
        graphs, "a random hundredth last", [&](vertex, vertex) { return engine() % 100 == 0; });
    compare_with_camd(
        graphs, "four runs of indices", [](vertex v, vertex count) { return 4 * v / count; });
    show_growth_on_hubs();
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv, run_all);
}
