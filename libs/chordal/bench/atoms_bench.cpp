// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The default path beside SuiteSparse's amd_order and SageMath's atoms_and_clique_separators.

#include "amd_peer.hpp"
#include "corpus.hpp"
#include "harness.hpp"
#include "process.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <limits>
#include <sstream>
#include <vector>

namespace
{

constexpr std::size_t least_timed_size = 5000;
/// SageMath takes O(nm), which past this size is hours.
constexpr std::size_t largest_sage_size = 200000;

std::vector<bench::vertex> degree_order(const bench::csr_graph& g)
{
    std::vector<bench::vertex> order(num_vertices(g));
    boost::approximate_minimum_degree_ordering(g, order.begin());
    return order;
}

/// Stand-ins for the corpus. Their atoms come from another order and another separator test.
std::vector<bench::corpus_graph> generated_graphs()
{
    std::vector<bench::corpus_graph> graphs{{"grid", bench::square_grid(40000)},
        {"partial 6-tree", bench::shape{"", bench::add_partial_6_tree}.make(20000)},
        {"ring of hubs", bench::shape{"", bench::add_hub_ring}.make(20000)}};
    for (bench::corpus_graph& entry : graphs)
    {
        const bench::csr_graph& g = entry.graph;
        std::vector<bench::vertex> order;
        boost::approximate_minimum_degree_ordering(
            g, std::back_inserter(order), boost::root_vertex(num_vertices(g) / 2));
        const auto atoms = boost::atom_tree(
            g, boost::minimal_triangulation(g, order), boost::separator_test::bottom_up);
        entry.atoms = atoms.num_bags();
        entry.largest_atom = static_cast<std::size_t>(atoms.width() + 1);
#ifdef CHORDAL_HAVE_AMD
        entry.amd_fill =
            boost::count_fill_edges(g, boost::triangulate(g, bench::amd_peer(g).order()));
#endif
    }
    return graphs;
}

void check_answers_and_fill(const std::vector<bench::corpus_graph>& graphs)
{
    std::vector<double> order_fill;
    std::vector<double> minimal_fill;
    for (const bench::corpus_graph& entry : graphs)
    {
        const bench::csr_graph& g = entry.graph;
        const auto atoms = boost::atom_tree(g);
        const auto minimal = boost::minimal_triangulation(g);
        bench::check(atoms.num_bags() == entry.atoms
                && static_cast<std::size_t>(atoms.width() + 1) == entry.largest_atom,
            "the atoms of " + entry.name);
        bench::check(
            boost::is_minimal_triangulation(g, minimal), "the triangulation of " + entry.name);
        if (entry.amd_fill == 0)
            continue;
        const auto against_amd = [&](const auto& t)
        {
            return static_cast<double>(boost::count_fill_edges(g, t))
                / static_cast<double>(entry.amd_fill);
        };
        order_fill.push_back(against_amd(boost::triangulate(g, degree_order(g))));
        minimal_fill.push_back(against_amd(minimal));
    }
    if (order_fill.empty())
        return;
    bench::report_at_most(
        "fill of the ordering / of amd_order", bench::geometric_mean(order_fill), 1.03);
    bench::report_at_most(
        "fill of minimal_triangulation / of amd_order", bench::geometric_mean(minimal_fill), 1.03);
}

/// `script` prints SageMath's time, its number of atoms and the size of the largest.
double sage_seconds(const std::string& script, const bench::corpus_graph& entry)
{
    const bench::temporary_graph_file file(entry.graph);
    std::istringstream answer(
        bench::output_of("sage -python " + bench::shell_quoted(script) + " " + file.argument()));
    double time = 0;
    std::size_t atoms = 0;
    std::size_t largest = 0;
    answer >> time >> atoms >> largest;
    bench::check(
        atoms == entry.atoms && largest == entry.largest_atom, "SageMath's atoms of " + entry.name);
    return time;
}

void report_against_amd(const std::string& what, const std::vector<double>& ratios)
{
    bench::report_at_most(what + ", geometric mean", bench::geometric_mean(ratios), 0.6);
    bench::report_at_most(what + ", worst", *std::max_element(ratios.begin(), ratios.end()), 1.3);
}

/// The yardstick: one search of every component, with an array for a queue.
bench::vertex search_breadth_first(const bench::csr_graph& g)
{
    std::vector<char> seen(num_vertices(g), 0);
    std::vector<bench::vertex> queue;
    queue.reserve(seen.size());
    const auto reach = [&](bench::vertex v)
    {
        if (seen[v] == 0)
        {
            seen[v] = 1;
            queue.push_back(v);
        }
    };
    for (bench::vertex start = 0, next = 0; start < seen.size(); ++start)
        for (reach(start); next < queue.size(); ++next)
            for (const bench::vertex w :
                boost::make_iterator_range(adjacent_vertices(queue[next], g)))
                reach(w);
    return queue.back();
}

/// The two take turns, since a search that is repeated alone teaches the processor its branches.
double atoms_over_search(const bench::csr_graph& g)
{
    double search = std::numeric_limits<double>::infinity();
    double atoms = search;
    const auto lower = [](double& least, auto work)
    {
        const std::clock_t start = std::clock();
        auto result = work();
        benchmark::DoNotOptimize(result);
        least = std::min(least, static_cast<double>(std::clock() - start));
    };
    for (int round = 0; round < 15; ++round)
    {
        lower(search, [&g] { return search_breadth_first(g); });
        lower(atoms, [&g] { return boost::atom_tree(g); });
    }
    return atoms / search;
}

void compare_times(const std::vector<bench::corpus_graph>& graphs)
{
    const char* const sage = std::getenv("CHORDAL_SAGE_SCRIPT");
    std::vector<double> order_ratios;
    std::vector<double> atom_ratios;
    std::vector<double> cold_ratios;
    std::vector<double> search_ratios;
    std::vector<double> sage_ratios;
    std::printf("%-22s %8s %8s %12s %12s %9s %9s %6s %9s %10s\n", "graph", "vertices", "edges",
        "atom_tree ms", "amd_order ms", "order/amd", "atoms/amd", "cold", "atoms/BFS",
        "Sage/atoms");
    for (const bench::corpus_graph& entry : graphs)
    {
        const bench::csr_graph& g = entry.graph;
        if (num_vertices(g) < least_timed_size)
            continue;
        const double amd = bench::amd_seconds(g);
        const double order = bench::seconds("ordering", [&] { return degree_order(g); });
        const auto decompose = [&] { return boost::atom_tree(g); };
        const double atoms = bench::seconds("atom_tree", decompose);
        cold_ratios.push_back(bench::seconds("atom_tree", decompose, 5, bench::heap::cold)
            / bench::amd_seconds(g, 5, bench::heap::cold));
        order_ratios.push_back(order / amd);
        atom_ratios.push_back(atoms / amd);
        search_ratios.push_back(atoms_over_search(g));
        std::printf("%-22s %8u %8u %12.2f %12.2f %9.2f %9.2f %6.2f %9.1f", entry.name.c_str(),
            num_vertices(g), num_edges(g) / 2, 1e3 * atoms, 1e3 * amd, order / amd, atoms / amd,
            cold_ratios.back(), search_ratios.back());
        if (sage != nullptr && num_vertices(g) <= largest_sage_size)
        {
            sage_ratios.push_back(sage_seconds(sage, entry) / atoms);
            std::printf(" %10.0f", sage_ratios.back());
        }
        std::printf("\n");
    }

    bench::report_at_most("atom_tree / breadth-first search, geometric mean",
        bench::geometric_mean(search_ratios), 4.5);
    if (bench::have_amd)
    {
        report_against_amd("atom_tree / amd_order", atom_ratios);
        report_against_amd("the same on a cold heap", cold_ratios);
        bench::report_at_most(
            "ordering / amd_order, geometric mean", bench::geometric_mean(order_ratios), 1.1);
    }
    else
        std::printf("SuiteSparse skipped: it is not installed.\n");
    if (sage != nullptr)
        bench::report_at_least(
            "SageMath / atom_tree, geometric mean", bench::geometric_mean(sage_ratios), 200);
    else
        std::printf("SageMath skipped.\n");
}

/// Very sparse graphs, on which the work is small beside that of getting memory.
void compare_on_sparse_meshes()
{
    const auto compare = [](const std::string& name, const bench::csr_graph& g, std::size_t atoms)
    {
        bench::check(boost::atom_tree(g).num_bags() == atoms, "the atoms of " + name);
        const double ours = bench::seconds("atom_tree", [&] { return boost::atom_tree(g); });
        bench::report_at_most(
            "atom_tree / amd_order on " + name, ours / bench::amd_seconds(g), 1.3);
    };
    compare("a ladder of 400,000 vertices", bench::make_csr(400000, bench::grid_edges(200000, 2)),
        199999);
    compare("a 600 by 600 grid", bench::square_grid(360000), 1);
}

void compare_natural_order()
{
    for (const bench::shape& shape : bench::badly_numbered_shapes())
    {
        const bench::csr_graph g = shape.make(100000);
        const auto in_natural_order = [&] { return boost::minimal_triangulation(g, vertices(g)); };
        bench::check(boost::is_minimal_triangulation(g, in_natural_order()),
            std::string("the triangulation of the ") + shape.name);
        bench::report_at_most(std::string("natural order / default order, ") + shape.name,
            bench::seconds("natural", in_natural_order, 2)
                / bench::seconds(
                    "default", [&] { return boost::minimal_triangulation(g); }, 2),
            25);
    }
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            std::vector<bench::corpus_graph> graphs = bench::corpus_graphs();
            if (graphs.empty())
                graphs = generated_graphs();
            compare_times(graphs);
            if (bench::have_amd)
                compare_on_sparse_meshes();
            compare_natural_order();
            check_answers_and_fill(graphs);
        });
}
