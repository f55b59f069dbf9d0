// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// CHOLMOD and Eigen with METIS, and with the drop-in preloaded. The program runs itself both ways
// as the client, which calls nothing of ours to order. CHORDAL_DROP_IN is the path of the drop-in.

#include "corpus_table.hpp"
#include "harness.hpp"
#include "process.hpp"

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#if defined(CHORDAL_HAVE_CHOLMOD) && defined(CHORDAL_HAVE_METIS) && defined(CHORDAL_HAVE_EIGEN)

#include <Eigen/MetisSupport>
#include <Eigen/SparseCore>
#include <cholmod.h>

namespace
{

using eigen_matrix = Eigen::SparseMatrix<double>;

eigen_matrix matrix_of(const bench::csr_graph& g)
{
    const auto n = static_cast<int>(num_vertices(g));
    std::vector<Eigen::Triplet<double>> entries;
    for (int v = 0; v < n; ++v)
        entries.emplace_back(v, v, 1.0);
    for (const auto e : boost::make_iterator_range(edges(g)))
        entries.emplace_back(static_cast<int>(source(e, g)), static_cast<int>(target(e, g)), 1.0);
    eigen_matrix a(n, n);
    a.setFromTriplets(entries.begin(), entries.end());
    return a;
}

/// Prints the operations and the seconds of each way to order `a`.
void print_costs(eigen_matrix a)
{
    const auto n = static_cast<std::size_t>(a.rows());
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_GIVEN;
    common.supernodal = CHOLMOD_SIMPLICIAL;
    cholmod_sparse pattern{n, n, static_cast<std::size_t>(a.nonZeros()), a.outerIndexPtr(),
        a.innerIndexPtr(), nullptr, nullptr, nullptr, 1, CHOLMOD_INT, CHOLMOD_PATTERN,
        CHOLMOD_DOUBLE, 1, 1};

    std::vector<int> order(n);
    std::vector<int> parents(n);
    std::vector<int> members(n);
    const auto print = [&](auto find_order)
    {
        const double seconds = bench::seconds("order", find_order, 1);
        cholmod_factor* factor = cholmod_analyze_p(&pattern, order.data(), nullptr, 0, &common);
        bench::check(factor != nullptr, "an order that CHOLMOD takes");
        std::printf(" %.17g %g", common.fl, seconds);
        cholmod_free_factor(&factor, &common);
    };
    print([&] { return cholmod_metis(&pattern, nullptr, 0, 0, order.data(), &common); });
    print(
        [&]
        {
            Eigen::MetisOrdering<int>::PermutationType found;
            Eigen::MetisOrdering<int>()(a, found);
            return std::copy_n(found.indices().data(), n, order.data());
        });
    print(
        [&]
        {
            return cholmod_nested_dissection(
                &pattern, nullptr, 0, order.data(), parents.data(), members.data(), &common);
        });
    cholmod_finish(&common);
}

void be_the_client()
{
    for (const bench::listed_graph& row : bench::listed_graphs("solver.tsv", 1))
    {
        std::printf("%s", row.name.c_str());
        print_costs(matrix_of(row.graph));
        std::printf("\n");
    }
}

void compare(const std::string& self)
{
    const std::string client = bench::shell_quoted(self) + " client";
    std::istringstream plain(bench::output_of(client));
    std::istringstream preloaded(
        bench::output_of("LD_PRELOAD=" + bench::shell_quoted(CHORDAL_DROP_IN) + " " + client));
    if (plain.str().find("Corpus skipped") == 0)
        return void(std::cout << plain.str());

    std::printf("Operations and time over METIS's: CHOLMOD, Eigen, CHOLMOD's own dissection\n");
    std::vector<std::vector<double>> ratios(6);
    for (std::string name; plain >> name && preloaded >> name;)
    {
        std::printf("%-28s", name.c_str());
        for (std::vector<double>& column : ratios)
        {
            double theirs = 0;
            double ours = 0;
            bench::check(plain >> theirs && preloaded >> ours, "the client's figures");
            column.push_back(ours / theirs);
            std::printf(" %6.2f", column.back());
        }
        std::printf("\n");
    }
    bench::report_at_most("CHOLMOD, operations", bench::geometric_mean(ratios[0]), 1);
    bench::report_at_most("CHOLMOD, time", bench::geometric_mean(ratios[1]), 0.5);
    bench::report_at_most("Eigen, operations", bench::geometric_mean(ratios[2]), 1);
    bench::report_at_most("Eigen, time", bench::geometric_mean(ratios[3]), 0.5);
    bench::report_at_most(
        "CHOLMOD's dissection, operations", bench::geometric_mean(ratios[4]), 1.02);
    std::printf("CHOLMOD's dissection, time: %.3g\n", bench::geometric_mean(ratios[5]));
}

} // namespace

int main(int argc, char** argv)
{
    const bool is_client = argc > 1 && argv[1] == std::string("client");
    return bench::run(argc, argv, [&] { is_client ? be_the_client() : compare(argv[0]); });
}

#else

int main()
{
    std::puts("Skipped: this needs CHOLMOD, METIS and Eigen.");
}

#endif
