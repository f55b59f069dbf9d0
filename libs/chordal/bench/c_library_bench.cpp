// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The time of a call of the C library over that of the C++ call on the same arrays.

#include "harness.hpp"

#include <boost/graph/chordal.h>
#include <boost/graph/chordal.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace
{

/// Both triangles of a square grid.
template <class Index>
struct grid_arrays
{
    explicit grid_arrays(Index side) : n(side * side)
    {
        for (Index v = 0; v < n; ++v)
        {
            for (const Index u : {v - side, v - 1, v + 1, v + side})
                if (u >= 0 && u < n && (u / side == v / side || u % side == v % side))
                    indices.push_back(u);
            offsets.push_back(static_cast<Index>(indices.size()));
        }
    }

    auto graph() const
    {
        return boost::make_sparse_pattern_graph(n, offsets.data(), indices.data());
    }

    Index n;
    std::vector<Index> offsets{0};
    std::vector<Index> indices;
};

/// The two take turns, so that a busy spell of the machine falls on both.
template <class InC, class InCpp>
void report_ratio(const std::string& name, InC in_c, InCpp in_cpp)
{
    double c_seconds = 1e9;
    double cpp_seconds = 1e9;
    for (int round = 0; round < 7; ++round)
    {
        c_seconds = std::min(c_seconds, bench::seconds(name, in_c, 1));
        cpp_seconds = std::min(cpp_seconds, bench::seconds(name, in_cpp, 1));
    }
    bench::check(in_c() == BGC_OK, name);
    bench::report_at_most(name, c_seconds / cpp_seconds, 1.05);
}

template <class Tree, class Index, class Order, class Analyze, class Triangulate>
void measure(const std::string& suffix, Index side, Order c_order, Analyze c_analyze,
    Triangulate c_triangulate)
{
    const grid_arrays<Index> a(side);
    const Index* const offsets = a.offsets.data();
    const Index* const indices = a.indices.data();
    std::vector<Index> order(static_cast<std::size_t>(a.n));
    std::vector<Index> parents(order.size());
    std::vector<std::size_t> cpp_order(order.size());
    report_ratio(
        "bgc_order" + suffix, [&] { return c_order(a.n, offsets, indices, nullptr, order.data()); },
        [&] { return boost::fill_reducing_ordering(a.graph(), cpp_order.data()); });
    report_ratio(
        "bgc_analyze" + suffix,
        [&]
        {
            return c_analyze(a.n, offsets, indices, order.data(), nullptr, parents.data(), nullptr,
                nullptr, nullptr);
        },
        [&] { return boost::analyze_elimination(a.graph(), order); });
    report_ratio(
        "bgc_triangulate" + suffix,
        [&]
        {
            Tree* tree = nullptr;
            const int status =
                c_triangulate(a.n, offsets, indices, BGC_NO_SEARCH, nullptr, nullptr, &tree);
            bgc_free_tree(tree);
            return status;
        },
        [&] { return boost::minimal_triangulation(a.graph()); });
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            measure<bgc_tree_i32>(
                "_i32", std::int32_t{400}, bgc_order_i32, bgc_analyze_i32, bgc_triangulate_i32);
            measure<bgc_tree_i64>(
                "_i64", std::int64_t{400}, bgc_order_i64, bgc_analyze_i64, bgc_triangulate_i64);
        });
}
