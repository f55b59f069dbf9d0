// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_HARNESS_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_HARNESS_HPP

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <exception>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

// A benchmark program is straight-line code: it times pieces of work with Google Benchmark, one
// after another, checks their answers, and prints ratios.

namespace bench
{

/// Keeps the least processor time of the repetitions, which is the one least disturbed.
class least_time_reporter : public benchmark::BenchmarkReporter
{
public:
    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs)
            if (run.run_type == Run::RT_Iteration)
                m_seconds = std::fmin(
                    m_seconds, run.cpu_accumulated_time / static_cast<double>(run.iterations));
    }

    double seconds() const { return m_seconds; }

private:
    double m_seconds = std::numeric_limits<double>::quiet_NaN();
};

/// Whether a call may find pages that earlier calls have used, or gets fresh ones as a program's
/// first call does. Only with glibc is there a difference.
enum class heap
{
    warm,
    cold
};

inline void return_free_pages(benchmark::State& state)
{
    state.PauseTiming();
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    state.ResumeTiming();
}

/// The processor time of one call of `work`, which returns its result.
template <class Work>
double seconds(const std::string& name, Work work, int repetitions = 5, heap pages = heap::warm)
{
    benchmark::RegisterBenchmark(name.c_str(),
        [&work, pages](benchmark::State& state)
        {
            while (state.KeepRunning())
            {
                if (pages == heap::cold)
                    return_free_pages(state);
                auto result = work();
                benchmark::DoNotOptimize(result);
            }
        })
        ->MinTime(0.02)
        ->Repetitions(repetitions);
    least_time_reporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter, "all");
    benchmark::ClearRegisteredBenchmarks();
    return reporter.seconds();
}

/// A wrong answer ends the program with status 1.
inline void check(bool right, const std::string& what)
{
    if (!right)
        throw std::runtime_error("wrong answer: " + what);
}

inline double geometric_mean(const std::vector<double>& values)
{
    double logarithms = 0;
    for (const double value : values)
        logarithms += std::log(value);
    return std::exp(logarithms / static_cast<double>(values.size()));
}

// A missed target is printed, and is no failure: machines are noisy.

inline void report_at_most(const std::string& what, double value, double target)
{
    std::printf("%s: %.3g (target: at most %g)%s\n", what.c_str(), value, target,
        value <= target ? "" : " MISSED");
}

inline void report_at_least(const std::string& what, double value, double target)
{
    std::printf("%s: %.4g (target: at least %g)%s\n", what.c_str(), value, target,
        value >= target ? "" : " MISSED");
}

/// The whole of `main`.
inline int run(int argc, char** argv, const std::function<void()>& body)
{
    benchmark::Initialize(&argc, argv);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    try
    {
        body();
        return 0;
    }
    catch (const std::exception& error)
    {
        std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
        return 1;
    }
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_HARNESS_HPP
