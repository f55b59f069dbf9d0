// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_GIVEN_TRIANGULATION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_GIVEN_TRIANGULATION_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/editable_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/torso.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Merges each bag that lies in a neighbour into it, and cuts the links with empty separators.
/// Merges into parents go from the top and those into children from the bottom, so that no bag
/// changes its parent more than twice.
template <class = void>
editable_forest without_nested_bags(bag_forest given)
{
    const std::vector<bag_id> postorder = shape_of(given.parents).postorder;
    editable_forest forest(std::move(given));
    for (auto next = postorder.rbegin(); next != postorder.rend(); ++next)
    {
        if (forest.separator(*next).empty())
            forest.move(*next, none);
        else if (forest.residual(*next).empty())
            forest.merge(*next, forest.parent(*next));
    }
    for (const bag_id b : postorder)
    {
        const bag_id host = forest.enclosing_neighbor(b);
        if (host != none)
            forest.merge(b, host);
    }
    return forest;
}

/// The clique tree of the graph that a caller's tree decomposition of `graph` spans. Throws
/// `std::invalid_argument` unless that is a minimal triangulation.
template <class>
bag_forest require_minimal(const compact_graph& graph, bag_forest given, const event_sink& events)
{
    editable_forest forest = without_nested_bags(std::move(given));
    bag_torso<> inspected(graph);
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        const auto count_pass = [&]
        {
            events.spend(50 * (forest.bag(b).size() + forest.child_count(b)));
            return false;
        };
        count_pass();
        inspected.load(forest, b, forest.residual(b));
        if (inspected.find_incomplete(count_pass) != none)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "The triangulation is not minimal: a fill edge lies in only one maximal clique."));
    }
    return forest.release();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(require_minimal<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_GIVEN_TRIANGULATION_HPP
