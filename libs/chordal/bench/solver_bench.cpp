// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The orders for a solver beside AMD and METIS, as CHOLMOD counts and factors them, and on two
// threads. An argument runs one part: orders, factor or threads.

#include "corpus_table.hpp"
#include "harness.hpp"
#include "meshes.hpp"
#include "order_peers.hpp"

#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/fill_reducing_ordering.hpp>
#include <boost/graph/chordal/shallow_ordering.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#if defined(CHORDAL_HAVE_AMD) && defined(CHORDAL_HAVE_METIS) && defined(CHORDAL_HAVE_CHOLMOD)
#include <cholmod.h>
#endif

namespace
{

using bench::csr_graph;
using bench::mesh;
using bench::vertex_order;

vertex_order reducing_order(const csr_graph& g, const boost::triangulation_limits& limits = {})
{
    return bench::collect_order([&](auto out) { boost::fill_reducing_ordering(g, out, limits); });
}

void compare_threads(const std::string& name, const csr_graph& g)
{
    std::array<double, 2> least{{1e9, 1e9}};
    std::array<vertex_order, 2> orders;
    for (std::size_t run = 0; run < 6; ++run)
    {
        const auto start = std::chrono::steady_clock::now();
        orders[run % 2] = reducing_order(g, boost::triangulation_limits().threads(run % 2 + 1));
        const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
        least[run % 2] = std::min(least[run % 2], time.count());
    }
    bench::check(orders[0] == orders[1], "the order on two threads");
    std::printf("%s: %.2f s on the clock with one thread, %.2f s with two\n", name.c_str(),
        least[0], least[1]);
    bench::report_at_most("Two threads / one", least[1] / least[0], 0.58);
}

#if defined(CHORDAL_HAVE_AMD) && defined(CHORDAL_HAVE_METIS) && defined(CHORDAL_HAVE_CHOLMOD)

struct solver_figures
{
    double operations = 0;
    double nonzeros = 0;
    double height = 0;
    double order_seconds = 0;
    /// For CHOLMOD's analysis and numeric factorisation.
    double factor_seconds = 0;
};

/// A diagonally dominant matrix on a graph, and CHOLMOD to factor it.
class cholmod_solver
{
public:
    cholmod_solver(const csr_graph& g, bool factors)
        : m_graph(g), m_factors(factors), m_starts(1, 0)
    {
        for (bench::vertex v = 0; v < num_vertices(g); ++v)
        {
            for (const bench::vertex w : boost::make_iterator_range(adjacent_vertices(v, g)))
                if (w < v)
                    add_entry(w, -1);
            add_entry(v, out_degree(v, g) + 1);
            m_starts.push_back(static_cast<int>(m_rows.size()));
        }
        cholmod_start(&m_common);
        m_common.nmethods = 1;
        m_common.method[0].ordering = CHOLMOD_GIVEN;
        m_common.supernodal = factors ? CHOLMOD_AUTO : CHOLMOD_SIMPLICIAL;
    }
    cholmod_solver(const cholmod_solver&) = delete;
    cholmod_solver& operator=(const cholmod_solver&) = delete;
    ~cholmod_solver() { cholmod_finish(&m_common); }

    template <class FindOrder>
    solver_figures measure(FindOrder find_order)
    {
        solver_figures figures;
        decltype(find_order()) found;
        figures.order_seconds = bench::seconds(
            "order", [&] { return (found = find_order()).size(); }, 2);
        std::vector<int> order(found.begin(), found.end());
        figures.factor_seconds = bench::seconds(
            "factor", [&] { return this->factor(order); }, 1);
        figures.operations = m_common.fl;
        figures.nonzeros = m_common.lnz;
        const auto ours =
            boost::analyze_elimination(m_graph, vertex_order(found.begin(), found.end()));
        bench::check(static_cast<double>(ours.operations) == figures.operations, "CHOLMOD's count");
        figures.height = static_cast<double>(ours.height);
        return figures;
    }

private:
    void add_entry(bench::vertex row, double value)
    {
        m_rows.push_back(static_cast<int>(row));
        m_values.push_back(value);
    }

    int factor(std::vector<int>& order)
    {
        cholmod_sparse upper{order.size(), order.size(), m_rows.size(), m_starts.data(),
            m_rows.data(), nullptr, m_values.data(), nullptr, 1, CHOLMOD_INT, CHOLMOD_REAL,
            CHOLMOD_DOUBLE, 1, 1};
        cholmod_factor* result = cholmod_analyze_p(&upper, order.data(), nullptr, 0, &m_common);
        if (m_factors && result != nullptr)
            cholmod_factorize(&upper, result, &m_common);
        bench::check(m_common.status == CHOLMOD_OK, "a factor by CHOLMOD");
        return cholmod_free_factor(&result, &m_common);
    }

    const csr_graph& m_graph;
    bool m_factors;
    std::vector<int> m_starts;
    std::vector<int> m_rows;
    std::vector<double> m_values;
    cholmod_common m_common{};
};

struct contest
{
    contest(const csr_graph& g, bool factors)
    {
        cholmod_solver solver(g, factors);
        const bench::amd_peer by_amd(g);
        bench::row_arrays<idx_t> rows(g);
        amd = solver.measure([&] { return by_amd.order(); });
        metis = solver.measure([&] { return bench::metis_order(rows); });
        reducing = solver.measure([&] { return reducing_order(g); });
        if (!factors)
            shallow = solver.measure(
                [&] {
                    return bench::collect_order([&](auto out) { boost::shallow_ordering(g, out); });
                });
    }

    solver_figures amd;
    solver_figures metis;
    solver_figures reducing;
    solver_figures shallow;
};

void compare_orders(const std::string& set, const std::vector<mesh>& matrices)
{
    if (matrices.empty())
        return;
    std::printf("\n%-30s %-27s %s\n%-30s %6s %6s %6s %6s %6s %6s %6s\n", set.c_str(),
        "fill_reducing_ordering", "shallow_ordering", "", "ops", "nnz", "height", "time", "ops",
        "height", "time");
    std::array<std::vector<double>, 7> columns;
    for (const mesh& matrix : matrices)
    {
        const contest c(matrix.graph, false);
        const std::array<double, 7> ratios{{c.reducing.operations
                / std::min(c.amd.operations, c.metis.operations),
            c.reducing.nonzeros / std::min(c.amd.nonzeros, c.metis.nonzeros),
            c.reducing.height / c.metis.height, c.reducing.order_seconds / c.metis.order_seconds,
            c.shallow.operations / c.metis.operations, c.shallow.height / c.metis.height,
            c.shallow.order_seconds / c.metis.order_seconds}};
        std::printf("%-30s", matrix.name.c_str());
        for (std::size_t i = 0; i < ratios.size(); ++i)
        {
            columns[i].push_back(ratios[i]);
            std::printf(" %6.2f", ratios[i]);
        }
        std::printf("\n");
    }
    const auto mean = [&](std::size_t i) { return bench::geometric_mean(columns[i]); };
    const auto worst = [&](std::size_t i)
    { return *std::max_element(columns[i].begin(), columns[i].end()); };
    bench::report_at_most("Operations over the better peer's", mean(0), 0.88);
    bench::report_at_most("Operations, worst", worst(0), 1.05);
    bench::report_at_most("Non-zeros, worst", worst(1), 1.05);
    bench::report_at_most("Time over METIS's", mean(3), 0.4);
    bench::report_at_most("Shallow, operations over METIS's", mean(4), 1);
    bench::report_at_most("Shallow, height over METIS's", mean(5), 1);
    bench::report_at_most("Shallow, height, worst", worst(5), 1.25);
    std::printf("Non-zeros: %.3g. Shallow, time over METIS's: %.3g\n", mean(1), mean(6));
}

void compare_factorisations(const std::vector<mesh>& matrices)
{
    if (matrices.empty())
        return;
    std::printf("\n%-30s %17s %17s %17s\n", "ms to order, and to factor", "AMD", "METIS", "ours");
    std::array<std::vector<double>, 3> totals;
    for (const mesh& matrix : matrices)
    {
        const contest c(matrix.graph, true);
        const std::array<solver_figures, 3> methods{{c.amd, c.metis, c.reducing}};
        std::printf("%-30s", matrix.name.c_str());
        for (std::size_t i = 0; i < methods.size(); ++i)
        {
            std::printf(
                " %8.1f %8.1f", 1e3 * methods[i].order_seconds, 1e3 * methods[i].factor_seconds);
            totals[i].push_back(1e3 * (methods[i].order_seconds + methods[i].factor_seconds));
        }
        std::printf("\n");
    }
    std::printf("%-30s %17.1f %17.1f %17.1f\n", "Geometric mean of both",
        bench::geometric_mean(totals[0]), bench::geometric_mean(totals[1]),
        bench::geometric_mean(totals[2]));
}

std::vector<mesh> listed_matrices(const std::string& table, bench::vertex least_size)
{
    std::vector<mesh> matrices;
    for (bench::listed_graph& row : bench::listed_graphs(table, 1))
        if (num_vertices(row.graph) >= least_size)
            matrices.push_back({row.name, std::move(row.graph)});
    return matrices;
}

void compare_with_peers(const std::string& part)
{
    const std::vector<mesh> programmes = listed_matrices("solver.tsv", 0);
    if (part != "factor")
    {
        compare_orders("solver.tsv", programmes);
        compare_orders("Large graphs", listed_matrices("graphs.tsv", 5000));
        std::vector<mesh> meshes = bench::plane_meshes();
        for (mesh& solid : bench::solid_meshes())
            meshes.push_back(std::move(solid));
        compare_orders("Generated meshes", meshes);
    }
    if (part != "orders")
        compare_factorisations(programmes);
}

#else

void compare_with_peers(const std::string& /*part*/)
{
    std::puts("Skipped: the comparison needs AMD, METIS and CHOLMOD.");
}

#endif

void run_part(const std::string& part)
{
    if (part != "threads")
        compare_with_peers(part);
    if (part == "orders" || part == "factor")
        return;
    std::printf("\n");
    compare_threads(
        "5 points, 1000 x 1000", bench::stencil_mesh({{1000, 1000, 1}}, bench::stencil::axes));
    compare_threads(
        "7 points, 100 x 100 x 100", bench::stencil_mesh({{100, 100, 100}}, bench::stencil::axes));
}

} // namespace

int main(int argc, char** argv)
{
    const std::string part = argc > 1 ? argv[1] : "";
    return bench::run(argc, argv, [&] { run_part(part); });
}
