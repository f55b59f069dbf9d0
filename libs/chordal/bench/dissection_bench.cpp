// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Nested dissection on generated meshes beside METIS, by effort, and on the shapes that break
// partitioners. The corpus is in orderings_bench.cpp, and threads are in solver_bench.cpp.

#include "graphs.hpp"
#include "harness.hpp"
#include "meshes.hpp"
#include "order_peers.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/nested_dissection.hpp>

#include <algorithm>
#include <cstdio>
#include <string>
#include <vector>

namespace
{

using bench::csr_graph;
using bench::edge_list;
using bench::mesh;
using bench::vertex;
using limits = boost::triangulation_limits;

void compare_with_metis(const std::string& kind, const std::vector<mesh>& meshes)
{
    const auto dissect = [](const mesh& each, double effort, int repetitions)
    {
        return bench::measure_order(
            each.graph,
            [&] { return bench::dissection_order(each.graph, limits().effort(effort)); },
            repetitions);
    };
    bench::ratio_table table("Nested dissection / METIS_NodeND, " + kind);
    std::vector<bench::order_figures> metis;
    for (const mesh& each : meshes)
    {
        metis.push_back(bench::metis_figures(each.graph, 3));
        table.add(each.name, dissect(each, 1, 3), metis.back());
    }
    table.report(1, 1);
    for (const double effort : {0.25, 4.0})
    {
        bench::figure_ratios ratios;
        for (std::size_t i = 0; i < meshes.size(); ++i)
            ratios.add(dissect(meshes[i], effort, 1), metis[i]);
        std::printf("With effort %g: fill %.3f, time %.3f\n", effort, ratios.means().fill,
            ratios.means().seconds);
    }
}

void add_small_meshes(edge_list& edges, vertex count)
{
    const edge_list one = bench::grid_edges(20, 20);
    for (vertex first = 0; first + 400 <= count; first += 400)
        for (const auto& edge : one)
            edges.emplace_back(first + edge.first, first + edge.second);
}

/// The number of edges is about `count`.
void add_one_clique(edge_list& edges, vertex count)
{
    bench::add_clique(edges, 0, bench::square_root(2 * count));
}

/// No reduction applies, and no two of the many can be matched.
void add_five_hubs(edge_list& edges, vertex count)
{
    for (vertex hub = 0; hub < 5; ++hub)
        bench::add_spokes(edges, hub, 5, count);
}

/// Each vertex is next to three of some hubs that are too small to be set aside.
void add_many_hubs(edge_list& edges, vertex count)
{
    const vertex hubs = count / 200;
    for (vertex v = hubs; v < count; ++v)
        for (const vertex step : {0U, 1U, 3U})
            edges.emplace_back(v, (v + step) % hubs);
}

void show_growth_on_hostile_shapes()
{
    std::vector<bench::shape> shapes = bench::hostile_shapes();
    for (const bench::shape& shape : bench::badly_numbered_shapes())
        if (std::string(shape.name) == "tree of wheels"
            || std::string(shape.name) == "hub and grid")
            shapes.push_back(shape);
    shapes.insert(shapes.end(),
        {{"edgeless", [](edge_list&, vertex) {}}, {"clique", add_one_clique},
            {"small meshes", add_small_meshes}, {"five hubs", add_five_hubs},
            {"many small hubs", add_many_hubs}});
    std::printf("\n%-24s %10s %8s\n", "10^5 to 10^6 vertices", "seconds", "growth");
    double worst = 0;
    for (const bench::shape& shape : shapes)
    {
        const auto seconds = [&](vertex count, int repetitions)
        {
            const csr_graph g = shape.make(count);
            return bench::seconds(
                shape.name, [&] { return bench::dissection_order(g); }, repetitions,
                bench::heap::cold);
        };
        const double time = seconds(1000000, 1);
        const double growth = time / seconds(100000, 2);
        worst = std::max(worst, growth);
        std::printf("%-24s %10.3f %8.1f\n", shape.name, time, growth);
    }
    bench::report_at_most("Worst growth", worst, 25);
}

void run_all()
{
    compare_with_metis("2D", bench::plane_meshes());
    compare_with_metis("3D", bench::solid_meshes());
    show_growth_on_hostile_shapes();
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv, run_all);
}
