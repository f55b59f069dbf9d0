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
    /// Whether the degrees are uneven, as they are not in a mesh. Coarsening then needs more care.
    bool is_irregular = false;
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
    const vertex_id least = (std::max)((std::min)(vertex_count / 8, usual), 8U);
    if (!settings.counts_operations)
        return least;
    // Nearly all operations are in the first few levels. The non-zeros bound the leaves.
    const double share = (is_shallow(settings) ? 160 : 64) * (std::max)(settings.effort, 0.25);
    return (std::max)(least, (std::min)(static_cast<vertex_id>(vertex_count / share), 12 * usual));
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
    /// Whether the large levels are coarsened by pairs too. Larger groups can hide the hubs that
    /// separate an irregular graph.
    bool only_matches;
};

/// The plan for a part with `size` of the `whole_size` vertices. The first few separators are the
/// largest and shape all the others, so they get more of the effort.
inline separator_plan plan_for(
    const dissection_settings& settings, vertex_id size, vertex_id whole_size)
{
    constexpr double attempt_limit = 100;
    const bool is_early = size > whole_size / 10 || (size > whole_size / 50 && size > 4000);
    const bool is_first = size > 0.3 * whole_size || is_thorough(settings);
    const double effort = is_early ? settings.effort : settings.effort / 4;
    if (effort < 1)
        return {1, effort < 0.5 ? 1U : 2U, 2, 100, 3, effort < 0.5 ? 0U : 1U, false};
    if (!is_first)
        return {
            1, size < 5000 ? 1U : 2U, 2, size < 5000 ? 100U : 400U, 3, 1, settings.is_irregular};
    return {static_cast<unsigned>((std::min)(effort, attempt_limit)), 3, 3, 400, 4,
        settings.is_irregular ? 1U : 2U, settings.is_irregular};
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_DISSECTION_SETTINGS_HPP
