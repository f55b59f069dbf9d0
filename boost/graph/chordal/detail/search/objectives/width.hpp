// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_WIDTH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_WIDTH_HPP

#include <boost/graph/chordal/detail/search/objectives/objective.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// The size of the largest bag, less one.
template <class = void>
class width_measure final : public search_objective
{
public:
    using treewidth_bound = vertex_id (*)(const compact_graph&, const event_sink&);

    explicit width_measure(treewidth_bound bound = nullptr) : m_bound(bound) { }

    whole_number cost(const compact_graph& /*graph*/, const bag_forest& forest) const override
    {
        return whole_number(bound_from_bag(largest_bag_size(forest)));
    }

    /// Of two trees with one width, that with fewer large bags is nearer to a narrower one.
    guide_cost cost_of_bag(id_span bag, std::size_t /*separator_size*/) const override
    {
        guide_cost cost{to_id(bag.size()), wide_real(1)};
        for (std::size_t i = 0; i < bag.size(); ++i)
            cost.sum *= 1.6;
        return cost;
    }

    anneal_plan random_plan(
        move_kind moves, std::uint64_t largest_bag, random_source& random) const override
    {
        const double slowest = (std::min)(0.25, 8.0 / static_cast<double>(largest_bag));
        anneal_plan plan = exponential_plan(moves, random_scale(slowest, 0.75, random), random);
        plan.keeps_lightest_peak = true;
        return plan;
    }

    /// Bodlaender and Koster, "Safe separators for treewidth", 2006.
    unsigned safe_missing_edges() const override { return 1; }

    /// A cycle needs a bag of three.
    bool triangles_are_best() const override { return true; }

    std::uint64_t bound_from_bag(vertex_id size) const override { return size == 0 ? 0 : size - 1; }

    std::uint64_t lower_bound(const compact_graph& graph, const event_sink& events) const override
    {
        return m_bound == nullptr ? 0 : m_bound(graph, events);
    }

private:
    treewidth_bound m_bound;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_WIDTH_HPP
