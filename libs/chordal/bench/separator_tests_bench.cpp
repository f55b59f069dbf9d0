// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Berry and Pogorelcnik's four separator tests beside their forecast, and the automatic choice.
// Only the tests are timed: the intake and the contraction are the same for all.

#include "corpus.hpp"
#include "harness.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/atoms.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <string>
#include <vector>

namespace
{

namespace detail = boost::chordal_detail;
using boost::separator_test;

constexpr std::array<separator_test, 4> tests{{separator_test::pairwise, separator_test::fill_edges,
    separator_test::top_down, separator_test::bottom_up}};
constexpr std::array<const char*, 4> names{{"pairwise", "fill edges", "top-down", "bottom-up"}};

/// Large separators that are cliques, with a square beside them so that there is some fill.
bench::csr_graph thick_k_tree(bench::vertex count, std::size_t k)
{
    bench::edge_list edges;
    bench::with_square(edges, count,
        [k](bench::edge_list& rest, bench::vertex size) { bench::add_k_tree(rest, size, k); });
    return bench::make_csr(count, edges);
}

/// Returns the time of the automatic choice over that of the fastest test.
double compare(const std::string& name, const bench::csr_graph& g)
{
    const boost::no_named_parameters no_parameters;
    const detail::graph_call<bench::csr_graph, boost::no_named_parameters> call(g, no_parameters);
    const detail::event_sink no_events;
    const detail::bag_forest cliques = detail::minimal_forest(call.graph(), no_events);
    const auto count_cliques = [&](separator_test test)
    {
        detail::separator_verdicts verdicts(cliques, no_events);
        detail::test_separators(call.graph(), cliques, test, {}, verdicts);
        std::size_t count = 0;
        for (detail::bag_id b = 0; b < cliques.size(); ++b)
            count += verdicts.is_clique(b) ? 1U : 0U;
        return count;
    };
    const auto time_of = [&](separator_test test)
    {
        bench::check(count_cliques(test) == count_cliques(separator_test::automatic),
            "the separators of " + name);
        return bench::seconds(
            name, [&] { return count_cliques(test); }, 3);
    };

    const auto forecast = detail::forecast_separator_tests(call.graph(), cliques);
    const std::array<std::uint64_t, 4> work{
        {forecast.pairwise, forecast.fill_edges, forecast.top_down, forecast.bottom_up}};
    std::array<double, 4> times{};
    std::printf("%-22s", name.c_str());
    for (std::size_t i = 0; i < tests.size(); ++i)
    {
        times[i] = time_of(tests[i]);
        std::printf(" %9.2f %9.2f", 1e-6 * static_cast<double>(work[i]), 1e3 * times[i]);
    }
    const double automatic = time_of(separator_test::automatic);
    std::printf(" %9.2f\n", 1e3 * automatic);
    return automatic / *std::min_element(times.begin(), times.end());
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            std::vector<bench::corpus_graph> graphs = bench::corpus_graphs();
            graphs.push_back({"grid", bench::square_grid(40000)});
            graphs.push_back({"6-tree and square", thick_k_tree(50000, 6)});
            graphs.push_back({"200-tree and square", thick_k_tree(5000, 200)});

            std::printf(
                "For each test: the forecast in millions of steps, and the time in ms.\n%-22s",
                "graph");
            for (const char* name : names)
                std::printf(" %19s", name);
            std::printf(" %9s\n", "automatic");
            std::vector<double> ratios;
            for (const bench::corpus_graph& entry : graphs)
                if (num_vertices(entry.graph) >= 5000)
                    ratios.push_back(compare(entry.name, entry.graph));
            std::printf("automatic / fastest test: geometric mean %.2f, worst %.2f\n",
                bench::geometric_mean(ratios), *std::max_element(ratios.begin(), ratios.end()));
        });
}
