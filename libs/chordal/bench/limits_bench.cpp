// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// How late a call ends after its time limit, on the hostile shapes. CHORDAL_SHAPE names one shape
// to measure alone, and CHORDAL_SIZE another number of vertices than 1,000,000.

#include "harness.hpp"
#include "shapes.hpp"

#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/minimal_separators.hpp>
#include <boost/graph/chordal/treewidth.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <chrono>
#include <cstdlib>

namespace
{

/// Says to stop at the limit, and notes when the first answer came.
struct stopwatch : boost::default_chordal_visitor
{
    explicit stopwatch(double seconds) : limit(seconds) { }

    double spent() const
    {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }

    template <class Cost, class Graph>
    void better_tree(const Cost& /*cost*/, const Graph& /*g*/)
    {
        first_answer = first_answer == 0 ? spent() : first_answer;
    }

    bool should_stop() const { return spent() > limit; }

    double limit;
    double first_answer = 0;
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
};

/// The seconds past the limit, or past the first answer if that came later.
template <class Work>
double lateness(double limit, Work work)
{
    stopwatch watch(limit);
    work(boost::triangulation_limits().seconds(limit), boost::visitor(std::ref(watch)));
    const double late = std::max(0.0, watch.spent() - std::max(limit, watch.first_answer));
    std::printf(" %8.2f %5.2f", watch.first_answer, late);
    return late;
}

void measure_lateness()
{
    const char* const only = std::getenv("CHORDAL_SHAPE");
    const char* const size = std::getenv("CHORDAL_SIZE");
    const auto count = static_cast<bench::vertex>(size == nullptr ? 1000000 : std::stoul(size));
    const double limit = count / 1e6;
    std::printf(
        "%-22s %14s %14s %14s\n", "first answer, late", "treewidth", "search", "separators");
    double worst = 0;
    for (const bench::shape& shape : bench::hostile_shapes())
    {
        if (only != nullptr && only != std::string(shape.name))
            continue;
        const bench::csr_graph g = shape.make(count);
        std::printf("%-22s", shape.name);
        const auto prove = [&g](const auto& limits, const auto& params)
        { boost::treewidth(g, limits, params); };
        const auto search = [&g](const auto& limits, const auto& params)
        { boost::best_triangulation(g, boost::least_width(), limits, params); };
        const auto list = [&g](const auto& /*limits*/, const auto& params) {
            boost::minimal_separators(
                g, boost::make_function_output_iterator([](const auto&) {}), params);
        };
        worst = std::max(
            {worst, lateness(limit, prove), lateness(limit, search), lateness(limit, list)});
        std::printf("\n");
    }
    bench::report_at_most("seconds late, worst", worst, 0.2);
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv, measure_lateness);
}
