// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_TRIAL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_TRIAL_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>

#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What is known of whether a graph has a tree decomposition of some width.
enum class width_verdict
{
    open,
    fits,
    refuted,
    /// As when the memory is used up.
    gave_up
};

/// A *trial* is a search for that answer, which can be left and taken up again.
class width_trial
{
public:
    width_trial() = default;
    width_trial(const width_trial&) = delete;
    width_trial& operator=(const width_trial&) = delete;
    virtual ~width_trial() = default;

    /// Goes on until it has a verdict, or its meter is spent .
    virtual width_verdict run() = 0;
    /// Once the graph fits: an elimination order of that width or less.
    virtual std::vector<vertex_id> order() = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_TRIAL_HPP
