// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The experiments of Heggernes and Villanger, "Efficient implementation of a minimal
// triangulation algorithm", 2002, section 3.3. Every method is timed up to its clique tree.

#include "graphs.hpp"
#include "harness.hpp"

#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/minimal_ordering.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iterator>
#include <random>
#include <set>
#include <vector>

namespace
{

using bench::csr_graph;
using bench::vertex;
using tree = boost::tree_decomposition<vertex>;

/// A random spanning tree, and then uniformly random edges.
csr_graph random_connected_graph(vertex n, std::size_t m)
{
    std::mt19937 engine(n);
    const auto below = [&engine](vertex bound) { return static_cast<vertex>(engine() % bound); };
    std::vector<vertex> names;
    for (vertex v = 0; v < n; ++v)
    {
        names.push_back(v);
        std::swap(names.back(), names[below(v + 1)]);
    }

    std::set<std::pair<vertex, vertex>> edges;
    const auto join = [&edges](vertex u, vertex v)
    {
        if (u != v)
            edges.insert(std::minmax(u, v));
    };
    for (vertex v = 1; v < n; ++v)
        join(names[v], names[below(v)]);
    while (edges.size() < m)
    {
        const vertex u = below(n);
        join(u, below(n));
    }
    return bench::make_csr(n, {edges.begin(), edges.end()});
}

/// Each vertex is joined to the next `reach` on a ring. Taken in turn, the vertices leave one
/// large bag that shrinks slowly, and each step searches all of it.
csr_graph ring_band(vertex n, vertex reach)
{
    bench::edge_list edges;
    for (vertex v = 0; v < n; ++v)
        for (vertex step = 1; step <= reach; ++step)
            edges.emplace_back(v, (v + step) % n);
    return bench::make_csr(n, edges);
}

tree by_lb_treedec(const csr_graph& g)
{
    return boost::lb_treedec(g, vertices(g));
}

tree by_lb_triang(const csr_graph& g)
{
    return boost::lb_triang(g, vertices(g));
}

tree by_lex_m(const csr_graph& g)
{
    std::vector<vertex> order;
    boost::lex_m_ordering(g, std::back_inserter(order));
    return boost::triangulate(g, order);
}

tree by_mcs_m(const csr_graph& g)
{
    std::vector<vertex> order;
    boost::mcs_m_ordering(g, std::back_inserter(order));
    return boost::triangulate(g, order);
}

double milliseconds(tree (*method)(const csr_graph&), const csr_graph& g)
{
    return 1e3
        * bench::seconds(
            "triangulate", [&] { return method(g); }, 3);
}

void compare_across_densities()
{
    constexpr vertex n = 1000;
    std::printf("Random connected graphs of %u vertices, in ms\n%8s %8s %11s %10s %8s %8s %18s\n",
        n, "density", "edges", "LB-treedec", "LB-Triang", "LEX M", "MCS-M", "LEX M / LB-treedec");
    for (const double percent : {0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0})
    {
        const auto m = static_cast<std::size_t>(percent / 100 * n * (n - 1) / 2);
        const csr_graph g = random_connected_graph(n, m);
        std::vector<double> times;
        for (const auto method : {by_lb_treedec, by_lb_triang, by_lex_m, by_mcs_m})
        {
            bench::check(boost::is_minimal_triangulation(g, method(g)), "a minimal triangulation");
            times.push_back(milliseconds(method, g));
        }
        bench::check(boost::count_fill_edges(g, by_lb_treedec(g))
                == boost::count_fill_edges(g, by_lb_triang(g)),
            "the same fill from both LB forms");
        std::printf("%7.2f%% %8zu %11.2f %10.2f %8.2f %8.2f %18.2f\n", percent, m, times[0],
            times[1], times[2], times[3], times[2] / times[0]);
    }
}

void find_slowest_density()
{
    std::printf("\nLB-treedec on random connected graphs, in ms, by edges per vertex\n%8s", "n");
    const std::vector<double> ratios = {1, 1.5, 2, 3, 5, 10, 20, 50, 100};
    for (const double ratio : ratios)
        std::printf(" %7g", ratio);
    for (const vertex n : {1000U, 2000U, 4000U})
    {
        std::printf("\n%8u", n);
        for (const double ratio : ratios)
            std::printf(" %7.1f",
                milliseconds(
                    by_lb_treedec, random_connected_graph(n, static_cast<std::size_t>(ratio * n))));
    }
    std::printf("\n");
}

/// `make(n)` has a number of edges that grows as some power of n.
template <class Make>
void show_growth(const char* family, Make make)
{
    std::printf("%-28s", family);
    std::vector<double> times;
    for (const vertex n : {500U, 1000U, 2000U, 4000U})
    {
        const csr_graph g = make(n);
        times.push_back(milliseconds(by_lb_treedec, g));
        const double m = static_cast<double>(num_edges(g)) / 2;
        std::printf(" %8.3f", 1e6 * times.back() / (n * m));
    }
    std::printf(" %9.2f\n", std::log(times.back() / times.front()) / std::log(8.0));
}

void show_growth_beside_bound()
{
    std::printf("\nLB-treedec's time / nm, in ns, and the power of n that the time grows as\n"
                "%-28s %8d %8d %8d %8d %9s\n",
        "n", 500, 1000, 2000, 4000, "power");
    show_growth("random, m = 3n", [](vertex n) { return random_connected_graph(n, 3 * n); });
    show_growth("random, m = n^2 / 50",
        [](vertex n) { return random_connected_graph(n, std::size_t{n} * n / 50); });
    show_growth("ring band, m = 3n", [](vertex n) { return ring_band(n, 3); });
    show_growth("ring band, m = n^2 / 50", [](vertex n) { return ring_band(n, n / 50); });
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            compare_across_densities();
            find_slowest_density();
            show_growth_beside_bound();
        });
}
