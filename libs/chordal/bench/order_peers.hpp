// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_ORDER_PEERS_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_ORDER_PEERS_HPP

#include "amd_peer.hpp"
#include "graphs.hpp"
#include "harness.hpp"

#include <boost/core/ignore_unused.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>
#include <boost/graph/chordal/triangulation.hpp>

#ifdef CHORDAL_HAVE_CAMD
#include <camd.h>
#endif
#ifdef CHORDAL_HAVE_METIS
#include <metis.h>
#endif

#include <cmath>
#include <cstdio>
#include <iterator>
#include <limits>
#include <string>
#include <utility>
#include <vector>

// The fill and time of our orders and of the peers'. A peer works on arrays that are made
// beforehand, with its default settings. One that is not installed gives figures that are NaN.

namespace bench
{

using vertex_order = std::vector<vertex>;

struct order_figures
{
    double fill = std::numeric_limits<double>::quiet_NaN();
    double width = fill;
    double seconds = fill;
};

/// Times `find_order()`. Its order is checked and counted by `triangulate`.
template <class FindOrder>
order_figures measure_order(const csr_graph& g, FindOrder find_order, int repetitions)
{
    decltype(find_order()) order;
    const double time = seconds(
        "order", [&] { return (order = find_order()).size(); }, repetitions);
    const auto t = boost::triangulate(g, vertex_order(order.begin(), order.end()));
    return {
        static_cast<double>(boost::count_fill_edges(g, t)), static_cast<double>(t.width()), time};
}

template <class Write>
vertex_order collect_order(Write write)
{
    vertex_order order;
    write(std::back_inserter(order));
    return order;
}

inline vertex_order dissection_order(
    const csr_graph& g, const boost::triangulation_limits& limits = {})
{
    return collect_order([&](auto out) { boost::nested_dissection_ordering(g, out, limits); });
}

inline order_figures amd_figures(const csr_graph& g, int repetitions)
{
#ifdef CHORDAL_HAVE_AMD
    const amd_peer peer(g);
    return measure_order(
        g, [&] { return peer.order(); }, repetitions);
#else
    boost::ignore_unused(g, repetitions);
    return {};
#endif
}

inline order_figures camd_figures(
    const csr_graph& g, const std::vector<int>& classes, int repetitions)
{
#ifdef CHORDAL_HAVE_CAMD
    const row_arrays<int> rows(g);
    const auto find_order = [&]
    {
        std::vector<int> order(num_vertices(g));
        const int status = camd_order(static_cast<int>(order.size()), rows.starts.data(),
            rows.columns.data(), order.data(), nullptr, nullptr, classes.data());
        check(status == CAMD_OK, "camd_order failed");
        return order;
    };
    return measure_order(g, find_order, repetitions);
#else
    boost::ignore_unused(g, classes, repetitions);
    return {};
#endif
}

#ifdef CHORDAL_HAVE_METIS
inline std::vector<idx_t> metis_order(row_arrays<idx_t>& rows)
{
    std::vector<idx_t> order(rows.starts.size() - 1);
    std::vector<idx_t> ranks(order.size());
    auto size = static_cast<idx_t>(order.size());
    const int status = METIS_NodeND(&size, rows.starts.data(), rows.columns.data(), nullptr,
        nullptr, order.data(), ranks.data());
    check(status == METIS_OK, "METIS_NodeND failed");
    return order;
}
#endif

inline order_figures metis_figures(const csr_graph& g, int repetitions)
{
#ifdef CHORDAL_HAVE_METIS
    row_arrays<idx_t> rows(g);
    return measure_order(
        g, [&] { return metis_order(rows); }, repetitions);
#else
    boost::ignore_unused(g, repetitions);
    return {};
#endif
}

/// Our figures over a peer's, on several graphs.
class figure_ratios
{
public:
    order_figures add(const order_figures& ours, const order_figures& peer)
    {
        m_fills.push_back(ours.fill / peer.fill);
        m_widths.push_back(ours.width / peer.width);
        m_times.push_back(ours.seconds / peer.seconds);
        return {m_fills.back(), m_widths.back(), m_times.back()};
    }

    order_figures means() const
    {
        return {geometric_mean(m_fills), geometric_mean(m_widths), geometric_mean(m_times)};
    }

private:
    std::vector<double> m_fills;
    std::vector<double> m_widths;
    std::vector<double> m_times;
};

/// Prints our figures over a peer's, graph by graph, and then their geometric means.
class ratio_table
{
public:
    explicit ratio_table(std::string title) : m_title(std::move(title))
    {
        std::printf("\n%s\n%-30s %12s %10s %8s %8s %8s\n", m_title.c_str(), "", "peer's fill",
            "peer's ms", "fill", "width", "time");
    }

    void add(const std::string& name, const order_figures& ours, const order_figures& peer)
    {
        const order_figures ratios = m_ratios.add(ours, peer);
        std::printf("%-30s %12.0f %10.1f %8.3f %8.3f %8.3f\n", name.c_str(), peer.fill,
            1e3 * peer.seconds, ratios.fill, ratios.width, ratios.seconds);
    }

    void report(double fill_target, double time_target) const
    {
        const order_figures means = m_ratios.means();
        if (std::isnan(means.fill))
        {
            std::printf("Skipped: the peer is not installed.\n");
            return;
        }
        report_at_most(m_title + ", fill", means.fill, fill_target);
        report_at_most(m_title + ", time", means.seconds, time_target);
        std::printf("%s, width: %.3g\n", m_title.c_str(), means.width);
    }

private:
    std::string m_title;
    figure_ratios m_ratios;
};

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_ORDER_PEERS_HPP
