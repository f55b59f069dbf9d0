// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SETTINGS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SETTINGS_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

struct dissection_settings
{
    std::uint64_t seed = 0;
    /// A side should hold at most (1 + `imbalance`) / 2 of the two. From 0 to 0.9.
    double imbalance = 0.5;
    /// Work, as a multiple of the default.
    double effort = 1;
    /// Parts up to this size are not dissected. With 0, the graph's size and the effort decide.
    vertex_id leaf_size = 0;
    /// Whether a column costs the square of its count, and not the count.
    bool counts_operations = false;
    /// What is kept low is the cost times this power of the elimination tree's height.
    double height_power = 0;
};

/// Whether the height counts for as much as to shape the reductions and the leaves.
inline bool is_shallow(const dissection_settings& settings)
{
    return settings.height_power >= 0.5;
}

/// Whether there is work to spare for steps that seldom gain much.
inline bool is_thorough(const dissection_settings& settings)
{
    return settings.effort >= 2;
}

inline vertex_id leaf_size_for(const dissection_settings& settings, vertex_id vertex_count)
{
    if (settings.leaf_size != 0)
        return settings.leaf_size;
    const vertex_id usual = is_thorough(settings) ? 64 : settings.effort < 0.5 ? 400 : 120;
    // Nearly all operations are in the first few levels.
    const vertex_id share = settings.counts_operations
        ? static_cast<vertex_id>(vertex_count / (64 * (std::max)(settings.effort, 0.25)))
        : 0;
    return (std::max)({(std::min)(vertex_count / 8, usual), share, 8U});
}

/// How hard to look for one separator.
struct separator_plan
{
    /// Searches that share nothing.
    unsigned attempts;
    /// Runs through the small levels in each attempt, each with a coarsening of its own.
    unsigned runs;
    /// Separators grown on the coarsest level of each run.
    unsigned seeds;
    /// See `move_refiner::refine`.
    std::size_t patience;
    /// See `flow_refiner::refine`.
    double flow_depth;
    unsigned flow_rounds;
};

/// The plan for a part with `size` of the `whole_size` vertices. The first few separators are the
/// largest and shape all the others, so they get four times the effort.
inline separator_plan plan_for(
    const dissection_settings& settings, vertex_id size, vertex_id whole_size)
{
    constexpr double attempt_limit = 100;
    const bool is_early = size > whole_size / 10 || (size > whole_size / 50 && size > 2000);
    const double effort = is_early ? settings.effort : settings.effort / 4;
    if (effort < 1)
        return {1, effort < 0.5 ? 1U : 2U, 2, 100, 3, effort < 0.5 ? 0U : 1U};
    return {static_cast<unsigned>((std::min)(effort, attempt_limit)), 3, 4, 400, 4, 2};
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SETTINGS_HPP
