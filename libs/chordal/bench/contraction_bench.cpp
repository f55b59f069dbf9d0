// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Contraction plans for the corpus's networks, at the default limits and in 10 s; Sycamore, sliced;
// and growth. Each is run once, on one thread, and an independent count checks every plan.
// If CHORDAL_COTENGRA is a command that runs cotengra_peer.py, cotengra gets 60 s on each network.

#include "../../../test/contraction/plan_oracle.hpp"
#include "../../../test/contraction/sample_networks.hpp"
#include "corpus_table.hpp"
#include "harness.hpp"
#include "process.hpp"

#include <boost/graph/chordal/contraction.hpp>
#include <boost/graph/chordal/io/einsum.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <limits>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace
{

using chordal_test::plain_network;

/// The costs are binary logarithms.
struct planned
{
    double operations;
    double largest_tensor;
    double seconds;
};

planned plan_for(const plain_network& network, const boost::triangulation_limits& limits = {},
    double max_entries = std::numeric_limits<double>::infinity())
{
    const std::clock_t start = std::clock();
    const auto plan = boost::best_sliced_contraction(
        network.tensors, network.output, network.sizes, max_entries, limits);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    const auto cost = chordal_test::count_cost(network, plan.steps, plan.sliced);
    bench::check(plan.operations.str() == cost.operations.str(), "operations");
    bench::check(plan.largest_tensor.str() == cost.largest_tensor.str(), "largest tensor");
    bench::check(static_cast<double>(plan.largest_tensor) <= max_entries, "cap");
    return {plan.operations.log2(), plan.largest_tensor.log2(), seconds};
}

struct listed_network
{
    std::string path;
    plain_network network;
    /// The least of the row's costs.
    double best_known = std::numeric_limits<double>::infinity();
};

std::vector<listed_network> listed_networks()
{
    std::vector<listed_network> listed;
    std::ifstream table(bench::corpus_folder() + "tensors.tsv");
    std::string row;
    if (!std::getline(table, row))
        std::printf("Corpus skipped: there is no %stensors.tsv.\n", bench::corpus_folder().c_str());
    while (std::getline(table, row))
    {
        listed_network entry;
        std::istringstream cells(row);
        std::string cell;
        cells >> entry.path >> cell >> cell;
        while (cells >> cell)
            if (cell != "-")
                entry.best_known = std::min(entry.best_known, std::stod(cell));
        std::ifstream in(bench::corpus_folder() + entry.path, std::ios::binary);
        const boost::tensor_network_file file = boost::read_einsum_network(in);
        for (const auto& tensor : file.tensors)
            entry.network.tensors.emplace_back(tensor.begin(), tensor.end());
        entry.network.output.assign(file.output.begin(), file.output.end());
        entry.network.sizes = file.sizes;
        listed.push_back(entry);
    }
    return listed;
}

void plan_corpus(const std::vector<listed_network>& corpus)
{
    const char* const cotengra = std::getenv("CHORDAL_COTENGRA");
    std::vector<double> over_known;
    std::vector<double> over_cotengra;
    std::vector<double> default_over_long;
    double slowest_default = 0;
    for (const listed_network& entry : corpus)
    {
        const planned quick = plan_for(entry.network);
        const planned slow = plan_for(entry.network, boost::triangulation_limits().seconds(10));
        over_known.push_back(std::exp2(slow.operations - entry.best_known));
        default_over_long.push_back(std::exp2(quick.operations - slow.operations));
        slowest_default = std::max(slowest_default, quick.seconds);
        std::printf("%-48s known %6.2f; default %6.2f in %.2f s; 10 s %6.2f, largest %4.1f",
            entry.path.c_str(), entry.best_known, quick.operations, quick.seconds, slow.operations,
            slow.largest_tensor);
        if (cotengra != nullptr)
        {
            const double peer = std::stod(bench::output_of(std::string(cotengra) + " "
                + bench::shell_quoted(bench::corpus_folder() + entry.path) + " 60"));
            over_cotengra.push_back(std::exp2(slow.operations - peer));
            std::printf("; cotengra %6.2f", peer);
        }
        std::printf("\n");
    }
    const auto most = [](const std::vector<double>& v)
    { return *std::max_element(v.begin(), v.end()); };
    bench::report_at_most("Operations over the best known", bench::geometric_mean(over_known), 1);
    bench::report_at_most("The same at worst", most(over_known), 1.4);
    bench::report_at_most("Default over 10 s", bench::geometric_mean(default_over_long), 4);
    bench::report_at_most("Seconds of the slowest default", slowest_default, 1);
    if (cotengra != nullptr)
        bench::report_at_most("Operations over cotengra's, at worst", most(over_cotengra), 1);
}

void slice_sycamore(const std::vector<listed_network>& corpus)
{
    for (const listed_network& entry : corpus)
        if (entry.path.find("sycamore_n53_m20") != std::string::npos)
            bench::report_at_most("Sycamore sliced to 2^29 in 60 s, log2 of the operations",
                plan_for(entry.network, boost::triangulation_limits().seconds(60), 1 << 29)
                    .operations,
                62.5);
}

template <class Make>
void time_growth(const std::string& shape, Make make)
{
    const planned smaller = plan_for(make(std::size_t{10000}));
    const planned larger = plan_for(make(std::size_t{100000}));
    std::printf("%s of 10,000 and 100,000 tensors: 2^%.1f in %.2f s, and 2^%.1f in %.2f s\n",
        shape.c_str(), smaller.operations, smaller.seconds, larger.operations, larger.seconds);
    bench::report_at_most("Growth of the time", larger.seconds / smaller.seconds, 25);
}

void time_sizes()
{
    std::mt19937_64 random(1);
    for (const std::size_t count : {5U, 10U, 14U})
    {
        const plain_network network = chordal_test::random_einsum(count, 2 * count, 6, random);
        const double seconds = bench::seconds("optimum",
            [&]
            { return boost::best_contraction(network.tensors, network.output, network.sizes); });
        std::printf("The optimum of %zu tensors: %.1f microseconds\n", count, 1e6 * seconds);
    }
    time_growth("Chain", [&](std::size_t n) { return chordal_test::matrix_chain(n, random); });
    time_growth("Tree", [&](std::size_t n) { return chordal_test::tree_network(n, random); });
    time_growth("Lattice",
        [](std::size_t n)
        {
            const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(n)));
            return chordal_test::lattice_network(side, side, 2);
        });
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            time_sizes();
            const std::vector<listed_network> corpus = listed_networks();
            if (corpus.empty())
                return;
            plan_corpus(corpus);
            slice_sycamore(corpus);
        });
}
