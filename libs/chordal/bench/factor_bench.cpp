// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The analysis of an order beside CHOLMOD's, the order of columns beside COLAMD's, and bundle
// adjustment beside CAMD. CHOLMOD counts every factor.

#include "corpus_table.hpp"
#include "harness.hpp"
#include "meshes.hpp"
#include "order_peers.hpp"

#include <boost/graph/chordal/column_ordering.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>

#if defined(CHORDAL_HAVE_AMD) && defined(CHORDAL_HAVE_CAMD) && defined(CHORDAL_HAVE_COLAMD)        \
    && defined(CHORDAL_HAVE_CHOLMOD)
#include <cholmod.h>
#include <colamd.h>
#endif

#include <algorithm>
#include <array>
#include <cstdio>
#include <fstream>
#include <functional>
#include <iterator>
#include <numeric>
#include <string>
#include <vector>

namespace
{

#if defined(CHORDAL_HAVE_AMD) && defined(CHORDAL_HAVE_CAMD) && defined(CHORDAL_HAVE_COLAMD)        \
    && defined(CHORDAL_HAVE_CHOLMOD)

using namespace bench;
using int_list = std::vector<int>;

constexpr int repetitions = 3;

struct pattern
{
    std::size_t columns() const { return offsets.size() - 1; }

    std::size_t rows = 0;
    int_list offsets{0};
    int_list indices;
};

pattern pattern_of(const csr_graph& g)
{
    row_arrays<int> arrays(g);
    return {num_vertices(g), std::move(arrays.starts), std::move(arrays.columns)};
}

/// `cholmod_analyze_ordering`, of a symmetric matrix or of the product A'A.
class cholmod_analysis
{
public:
    cholmod_analysis(pattern& a, bool of_product)
        : parents(a.columns()), counts(a.columns()), m_work(3 * a.columns())
    {
        cholmod_start(&m_common);
        m_matrix.nrow = a.rows;
        m_matrix.ncol = a.columns();
        m_matrix.nzmax = a.indices.size();
        m_matrix.p = a.offsets.data();
        m_matrix.i = a.indices.data();
        m_matrix.stype = of_product ? 0 : 1;
        m_matrix.packed = 1;
        m_matrix.sorted = of_product ? 0 : 1;
        // CHOLMOD analyses AA'.
        if (of_product)
            m_transpose = cholmod_transpose(&m_matrix, 0, &m_common);
    }
    cholmod_analysis(const cholmod_analysis&) = delete;
    cholmod_analysis& operator=(const cholmod_analysis&) = delete;
    ~cholmod_analysis()
    {
        cholmod_free_sparse(&m_transpose, &m_common);
        cholmod_finish(&m_common);
    }

    /// Returns the non-zeros.
    double run(int_list& order)
    {
        int* const work = m_work.data();
        check(cholmod_analyze_ordering(m_transpose == nullptr ? &m_matrix : m_transpose,
                  CHOLMOD_GIVEN, order.data(), nullptr, 0, parents.data(), work, counts.data(),
                  work + parents.size(), work + 2 * parents.size(), &m_common)
                != 0,
            "CHOLMOD refuses the order");
        return m_common.lnz;
    }

    int_list parents;
    int_list counts;

private:
    int_list m_work;
    cholmod_common m_common{};
    cholmod_sparse m_matrix{};
    cholmod_sparse* m_transpose = nullptr;
};

void check_agreement(const boost::elimination_analysis& ours, const cholmod_analysis& peer)
{
    const auto same = [](std::size_t a, int b) { return static_cast<int>(a) == b; };
    check(
        std::equal(ours.parent.begin(), ours.parent.end(), peer.parents.begin(), same), "parents");
    check(std::equal(ours.column_count.begin(), ours.column_count.end(), peer.counts.begin(), same),
        "column counts");
}

void time_analysis(const std::string& set, const std::vector<listed_graph>& graphs)
{
    std::vector<double> ratios;
    for (const listed_graph& row : graphs)
    {
        pattern a = pattern_of(row.graph);
        int_list order = amd_peer(row.graph).order();
        cholmod_analysis peer(a, false);
        const auto analyze = [&]
        {
            return boost::analyze_elimination(
                boost::make_sparse_pattern_graph(a.rows, a.offsets.data(), a.indices.data()),
                order);
        };
        ratios.push_back(seconds("analysis", analyze, repetitions)
            / seconds(
                "cholmod", [&] { return peer.run(order); }, repetitions));
        check_agreement(analyze(), peer);
    }
    if (ratios.empty())
        return;
    report_at_most("analyze_elimination over CHOLMOD, " + set, geometric_mean(ratios), 1);
    std::printf("  at worst %.2f\n", *std::max_element(ratios.begin(), ratios.end()));
}

int_list colamd_order(const pattern& a)
{
    const auto rows = static_cast<int>(a.rows);
    const auto columns = static_cast<int>(a.columns());
    int_list work(colamd_recommended(a.offsets.back(), rows, columns));
    std::copy(a.indices.begin(), a.indices.end(), work.begin());
    int_list order = a.offsets;
    std::array<int, COLAMD_STATS> statistics{};
    check(colamd(rows, columns, static_cast<int>(work.size()), work.data(), order.data(), nullptr,
              statistics.data())
            != 0,
        "colamd failed");
    order.pop_back();
    return order;
}

int_list our_column_order(const pattern& a, double effort)
{
    std::vector<std::size_t> order;
    boost::column_ordering(a.rows, a.columns(), a.offsets.data(), a.indices.data(),
        std::back_inserter(order), boost::triangulation_limits().effort(effort));
    return {order.begin(), order.end()};
}

/// Over COLAMD's: the non-zeros and the time at effort 0, and then at effort 1.
std::array<double, 4> compare_columns(const std::string& name, pattern a)
{
    cholmod_analysis counter(a, true);
    int_list order;
    const double time = seconds(
        "colamd", [&] { return (order = colamd_order(a)).size(); }, repetitions);
    const double nonzeros = counter.run(order);
    std::array<double, 4> ratios{};
    for (const std::size_t effort : {0U, 1U})
    {
        const auto ours = [&]
        { return (order = our_column_order(a, static_cast<double>(effort))).size(); };
        ratios[2 * effort + 1] = seconds("columns", ours, repetitions) / time;
        ratios[2 * effort] = counter.run(order) / nonzeros;
    }
    check_agreement(boost::analyze_column_elimination(
                        a.rows, a.columns(), a.offsets.data(), a.indices.data(), order),
        counter);
    std::printf("%-28s %12.0f %9.1f %8.3f %6.2f %8.3f %6.2f\n", name.c_str(), nonzeros, 1e3 * time,
        ratios[0], ratios[1], ratios[2], ratios[3]);
    return ratios;
}

/// A row for each edge of a square grid, and one with every tenth column.
pattern grid_with_long_row(int side)
{
    pattern a;
    const int count = side * side;
    a.rows = 2 * static_cast<std::size_t>(count) + 1;
    for (int v = 0; v < count; ++v)
    {
        if (v % side != 0)
            a.indices.push_back(v - 1);
        a.indices.push_back(v);
        if (v >= side)
            a.indices.push_back(count + v - side);
        a.indices.push_back(count + v);
        if (v % 10 == 0)
            a.indices.push_back(2 * count);
        a.offsets.push_back(static_cast<int>(a.indices.size()));
    }
    return a;
}

void time_columns(const std::vector<listed_graph>& programmes)
{
    std::printf(
        "\n%-28s %12s %9s %15s %15s\n", "Columns", "COLAMD's", "ms", "effort 0", "effort 1");
    std::array<std::vector<double>, 4> ratios;
    for (const listed_graph& programme : programmes)
    {
        boost::read_options options;
        options.file_name = corpus_folder() + "columns/" + programme.name + ".mtx.xz";
        std::ifstream in(options.file_name, std::ios::binary);
        if (!in)
            continue;
        const boost::matrix_file file = boost::read_any_matrix(in, options);
        const std::array<double, 4> row = compare_columns(programme.name,
            {file.rows, int_list(file.offsets.begin(), file.offsets.end()),
                int_list(file.indices.begin(), file.indices.end())});
        for (std::size_t k = 0; k < row.size(); ++k)
            ratios[k].push_back(row[k]);
    }
    compare_columns("grid, row of 10,000", grid_with_long_row(316));
    compare_columns("grid, row of 100,000", grid_with_long_row(1000));
    if (ratios[0].empty())
        return;
    report_at_most("Effort 0, non-zeros", geometric_mean(ratios[0]), 1);
    report_at_most("Effort 0, time", geometric_mean(ratios[1]), 1.5);
    report_at_most("Effort 1, non-zeros", geometric_mean(ratios[2]), 0.96);
    report_at_most(
        "Effort 1, worst non-zeros", *std::max_element(ratios[2].begin(), ratios[2].end()), 1.03);
    report_at_most("Effort 1, time", geometric_mean(ratios[3]), 6);
}

/// 4,000 cameras stand in rows of `width`, and each of 80,000 points is seen by four in a window.
/// A share of the points is also seen from anywhere.
void compare_bundle(ratio_table& table, const char* name, vertex width,
    std::array<vertex, 2> window, double stray_share)
{
    constexpr vertex cameras = 4000;
    constexpr vertex count = cameras + 80000;
    boost::chordal_detail::random_source random(1);
    const auto below = [&](vertex bound) { return static_cast<vertex>(random.below(bound)); };
    edge_list edges;
    for (vertex point = cameras; point < count; ++point)
    {
        const vertex left = below(width - window[0] + 1);
        const vertex top = below(cameras / width - window[1] + 1);
        for (int view = 0; view < 4; ++view)
        {
            const vertex across = left + below(window[0]);
            edges.emplace_back(point, (top + below(window[1])) * width + across);
        }
        if (random.fraction() < stray_share)
            edges.emplace_back(point, below(cameras));
    }
    const csr_graph g = make_csr(count, edges);
    int_list classes(count, 0);
    std::fill_n(classes.begin(), cameras, 1);
    const auto ours = [&]
    {
        return collect_order(
            [&](auto out) { boost::constrained_minimum_fill_ordering(g, classes.data(), out); });
    };
    table.add(name, measure_order(g, ours, repetitions), camd_figures(g, classes, repetitions));
}

void run_all()
{
    const std::vector<listed_graph> programmes = listed_graphs("solver.tsv", 1);
    time_analysis("solver matrices", programmes);
    std::vector<listed_graph> graphs = listed_graphs("graphs.tsv", 2);
    graphs.erase(std::remove_if(graphs.begin(), graphs.end(),
                     [](const listed_graph& row) { return row.figure < 5000; }),
        graphs.end());
    time_analysis("real graphs", graphs);
    time_analysis("meshes",
        {{"plane", stencil_mesh({{500, 500, 1}}, stencil::axes), {}},
            {"space", stencil_mesh({{40, 40, 40}}, stencil::cube), {}},
            {"Delaunay", delaunay_mesh(100000), {}}});

    time_columns(programmes);

    ratio_table table("Bundle adjustment, constrained_minimum_fill_ordering over CAMD");
    compare_bundle(table, "along a line", 4000, {{30, 1}}, 0);
    compare_bundle(table, "along a line, with loops", 4000, {{20, 1}}, 0.002);
    compare_bundle(table, "over a plane", 80, {{4, 4}}, 0);
    compare_bundle(table, "over a plane, far-sighted", 80, {{7, 7}}, 0);
    table.report(1.03, 1.5);
}

#else

void run_all()
{
    std::printf("Skipped: SuiteSparse is not installed.\n");
}

#endif

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv, run_all);
}
