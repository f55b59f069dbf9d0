// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_OBJECTIVE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_OBJECTIVE_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/objectives/guide_cost.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class = void>
vertex_id largest_bag_size(const bag_forest& forest)
{
    std::size_t largest = 0;
    for (bag_id b = 0; b < forest.size(); ++b)
        largest = (std::max)(largest, forest.bag(b).size());
    return to_id(largest);
}

/// What a search makes least, and every decision that depends on that. The defaults prove nothing,
/// so an objective has only the proofs that it states itself. Any thread may call it.
class search_objective
{
public:
    virtual ~search_objective() = default;

    /// The exact cost of a clique tree of `graph`.
    virtual whole_number cost(const compact_graph& graph, const bag_forest& forest) const = 0;

    /// A bag's part of a total that orders trees as `cost` does, up to rounding. The bag has
    /// `separator_size` members in common with its parent.
    virtual guide_cost cost_of_bag(id_span bag, std::size_t separator_size) const = 0;

    /// The energy and temperatures of one annealing. No one plan suits all graphs, so each is drawn
    /// from the range that suits some.
    virtual anneal_plan random_plan(
        move_kind moves, std::uint64_t largest_bag, random_source& random) const = 0;

    /// What each of `vertices` adds to the weight of a bag in an annealing, from 1 to 48.
    virtual std::vector<std::uint32_t> weights(id_span vertices) const
    {
        return std::vector<std::uint32_t>(vertices.size(), 1);
    }

    /// Whether a bag's cost grows faster than its edges. The default dissection, which is made for
    /// fill, then needs a second opinion.
    virtual bool outgrows_fill() const { return true; }

    /// A minimal separator that lacks at most so many edges is *safe*: some best tree has it.
    virtual unsigned safe_missing_edges() const { return 0; }

    /// Whether bags of three vertices are best for a graph that has a cycle and no cut vertex.
    virtual bool triangles_are_best() const { return false; }

    /// The least cost, given that a best tree has a bag of `size` vertices or more.
    virtual std::uint64_t bound_from_bag(vertex_id /*size*/) const { return 0; }

    /// A number that no cost is below. It may take as long as a few greedy orders.
    virtual std::uint64_t lower_bound(
        const compact_graph& /*graph*/, const event_sink& /*events*/) const
    {
        return 0;
    }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_OBJECTIVE_HPP
