// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What best_triangulation reaches within its limits, with every tree checked. Arguments choose
// among the sections that `main` lists; all of them take a quarter of an hour. search.gnuplot draws
// the lines that start with "curve".

#include "corpus_table.hpp"
#include "harness.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace
{

using bench::listed_graph;
using boost::triangulation_limits;
using wall_clock = std::chrono::steady_clock;

enum class cost_kind
{
    width,
    fill,
    table_size
};

/// The time limit of the long searches, which CHORDAL_SECONDS may set.
double long_seconds()
{
    const char* const given = std::getenv("CHORDAL_SECONDS");
    return given == nullptr ? 10 : std::stod(given);
}

double seconds_since(wall_clock::time_point start)
{
    return std::chrono::duration<double>(wall_clock::now() - start).count();
}

struct outcome
{
    /// The seconds and the cost of each better tree.
    std::vector<std::pair<double, double>> steps;
    double seconds = 0;

    double cost() const { return steps.back().second; }
    double cost_after(double time) const
    {
        const auto later =
            std::upper_bound(steps.begin() + 1, steps.end(), std::make_pair(time, 0.0));
        return (later - 1)->second;
    }
};

struct recorder : boost::default_chordal_visitor
{
    recorder(outcome& notes, double optimum) : result(&notes), enough(optimum) { }
    template <class Cost>
    void better_tree(const Cost& cost, const bench::csr_graph& /*g*/)
    {
        result->steps.emplace_back(seconds_since(start), static_cast<double>(cost));
    }
    bool should_stop() const { return result->cost() <= enough; }

    outcome* result;
    double enough;
    wall_clock::time_point start = wall_clock::now();
};

template <class Tree>
double cost_of(const listed_graph& given, const Tree& t, cost_kind kind)
{
    if (kind != cost_kind::table_size)
        return kind == cost_kind::width
            ? static_cast<double>(t.width())
            : static_cast<double>(boost::count_fill_edges(given.graph, t));
    double sum = 0;
    for (std::size_t b = 0; b < t.num_bags(); ++b)
    {
        double table = 1;
        for (const bench::vertex v : t.bag(b))
            table *= static_cast<double>(given.state_counts[v]);
        sum += table;
    }
    return sum;
}

/// It is stopped at a known `optimum`, which more time could not change.
outcome search(const listed_graph& given, cost_kind kind, const triangulation_limits& limits,
    double optimum = 0)
{
    outcome result;
    const recorder notes(result, optimum);
    const auto by = [&](const auto& objective)
    { return boost::best_triangulation(given.graph, objective, limits, boost::visitor(notes)); };
    const auto t = kind == cost_kind::width ? by(boost::least_width())
        : kind == cost_kind::fill           ? by(boost::least_fill())
                                  : by(boost::least_table_size(given.state_counts.data()));
    result.seconds = seconds_since(notes.start);
    bench::check(boost::is_minimal_triangulation(given.graph, t)
            && cost_of(given, t, kind) == result.cost() && result.cost() >= optimum,
        given.name);
    return result;
}

std::vector<listed_graph> large_graphs()
{
    std::vector<listed_graph> graphs = bench::listed_graphs("graphs.tsv", 9);
    graphs.erase(std::remove_if(graphs.begin(), graphs.end(),
                     [](const listed_graph& given) { return num_vertices(given.graph) < 5000; }),
        graphs.end());
    return graphs;
}

/// A long search on one thread, which is made only once.
const outcome& long_search(const listed_graph& given, cost_kind kind)
{
    static std::map<std::pair<std::string, cost_kind>, outcome> known;
    outcome& result = known[{given.name, kind}];
    if (result.steps.empty())
    {
        result = search(given, kind, triangulation_limits().seconds(long_seconds()));
        std::printf("%-20s %10.0f over %10.0f: %.3f, in %.2f s\n", given.name.c_str(),
            result.cost(), given.figure, result.cost() / given.figure, result.seconds);
    }
    return result;
}

/// Each cost over its graph's figure. Prints the geometric mean of those as time passes.
std::vector<double> ratios(
    const char* title, const std::vector<listed_graph>& graphs, cost_kind kind)
{
    const auto after = [&](double time)
    {
        std::vector<double> shares;
        for (const listed_graph& given : graphs)
            shares.push_back(long_search(given, kind).cost_after(time) / given.figure);
        return shares;
    };
    for (int step = -18; step <= 0; ++step)
    {
        const double time = long_seconds() * std::pow(10, step / 6.0);
        std::printf("curve %s %.4f %.4f\n", title, time, bench::geometric_mean(after(time)));
    }
    return after(2 * long_seconds());
}

void widths()
{
    const std::vector<listed_graph> graphs = bench::listed_graphs("widths.tsv", 3);
    if (graphs.empty())
        return;
    const std::vector<double> shares = ratios("width", graphs, cost_kind::width);
    bench::report_at_most("Width over FlowCutter's in 10 s", bench::geometric_mean(shares), 0.86);
    bench::report_at_most(
        "The worst of those", *std::max_element(shares.begin(), shares.end()), 1.03);
}

void fills()
{
    const std::vector<listed_graph> graphs = large_graphs();
    if (!graphs.empty())
        bench::report_at_most("Fill over AMD's",
            bench::geometric_mean(ratios("fill", graphs, cost_kind::fill)), 0.78);
}

/// On every second graph of the two sections above.
void two_threads()
{
    std::vector<double> shares;
    const auto compare = [&](const std::vector<listed_graph>& graphs, cost_kind kind)
    {
        for (std::size_t i = 0; i < graphs.size(); i += 2)
        {
            const double cost = search(
                graphs[i], kind, triangulation_limits().seconds(long_seconds() / 2).threads(2))
                                    .cost();
            std::printf("%-20s %10.0f on two threads\n", graphs[i].name.c_str(), cost);
            shares.push_back(cost / long_search(graphs[i], kind).cost());
        }
    };
    compare(bench::listed_graphs("widths.tsv", 3), cost_kind::width);
    compare(large_graphs(), cost_kind::fill);
    if (!shares.empty())
        bench::report_at_most("Cost on two threads, in half the time, over that on one",
            bench::geometric_mean(shares), 1.01);
}

void optima(const char* table, std::size_t column, cost_kind kind, double seconds, double target)
{
    std::vector<double> times;
    const std::vector<listed_graph> graphs = bench::listed_graphs(table, column);
    for (const listed_graph& given : graphs)
    {
        const outcome result =
            search(given, kind, triangulation_limits().seconds(seconds), given.figure);
        if (result.cost() == given.figure)
            times.push_back(result.steps.back().first);
        else
            std::printf("%-20s %.0f; the published optimum is %.0f (0 if none)\n",
                given.name.c_str(), result.cost(), given.figure);
    }
    if (graphs.empty())
        return;
    std::sort(times.begin(), times.end());
    bench::report_at_least(
        std::string("Optima of ") + table, static_cast<double>(times.size()), target);
    if (!times.empty())
        std::printf("The median took %.4f s, and the slowest %.4f s\n", times[times.size() / 2],
            times.back());
}

/// The time of the default search over that of `minimal_triangulation`.
double default_time(const bench::csr_graph& g)
{
    return bench::seconds(
               "best", [&] { return boost::best_triangulation(g, boost::least_fill()); }, 2)
        / bench::seconds(
            "minimal", [&] { return boost::minimal_triangulation(g); }, 3);
}

void hostile_defaults()
{
    double worst = 0;
    for (const bench::shape& shape : bench::hostile_shapes())
    {
        const double time = default_time(shape.make(100000));
        std::printf("%-20s time over minimal_triangulation's %.1f\n", shape.name, time);
        worst = std::max(worst, time);
    }
    bench::report_at_most("The worst of those", worst, 25);
}

void default_limits()
{
    for (const bench::vertex side : {8U, 10U})
        bench::report_at_most("Width of a grid",
            search({"grid", bench::square_grid(side * side), {}, 0}, cost_kind::width, {}).cost(),
            side);
    std::vector<double> shares;
    std::vector<double> times;
    for (const listed_graph& given : large_graphs())
    {
        shares.push_back(search(given, cost_kind::fill, {}).cost() / given.figure);
        times.push_back(default_time(given.graph));
        std::printf("%-20s fill over AMD's %.3f, time over minimal_triangulation's %.1f\n",
            given.name.c_str(), shares.back(), times.back());
    }
    if (shares.empty())
        return;
    bench::report_at_most("Fill by default over AMD's", bench::geometric_mean(shares), 0.88);
    bench::report_at_most(
        "Its time over minimal_triangulation's", bench::geometric_mean(times), 20);
    bench::report_at_most("The worst of those", *std::max_element(times.begin(), times.end()), 25);
}

} // namespace

int main(int argc, char** argv)
{
    const std::vector<std::string> chosen(argv + 1, argv + argc);
    const std::pair<const char*, void (*)()> sections[] = {{"widths", widths},
        {"treewidths", [] { optima("treewidth.tsv", 3, cost_kind::width, 1, 80); }},
        {"fills", fills}, {"defaults", default_limits}, {"shapes", hostile_defaults},
        {"tables", [] { optima("bayes.tsv", 4, cost_kind::table_size, 3, 7); }},
        {"threads", two_threads}};
    return bench::run(argc, argv,
        [&]
        {
            for (const auto& section : sections)
                if (chosen.empty() || std::count(chosen.begin(), chosen.end(), section.first) != 0)
                    section.second();
        });
}
