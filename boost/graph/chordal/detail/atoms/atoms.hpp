// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOMS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOMS_HPP

#include <boost/graph/chordal/detail/atoms/contract_links.hpp>
#include <boost/graph/chordal/detail/atoms/entry.hpp>
#include <boost/graph/chordal/detail/atoms/separator_forecast.hpp>
#include <boost/graph/chordal/detail/atoms/separator_tests.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/separator_test.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Decides separators pairwise while that takes linear time, as it nearly always does. Returns
/// the test for the rest. One that stores the fill is chosen only if that is no larger than the
/// graph and the tree together.
template <class = void>
separator_test start_automatic(
    const compact_graph& graph, const bag_forest& forest, separator_verdicts& verdicts)
{
    const std::uint64_t linear = forest.bags.ids.size() + 2 * graph.edge_count();
    const std::uint64_t fill = count_fill(graph, forest);
    if (fill == 0)
    {
        verdicts.decide_all([](id_span) { return true; });
        return separator_test::automatic;
    }
    pairwise_test pairwise(graph, verdicts.meter());
    for (bag_id b = 0; b < forest.size(); ++b)
    {
        if (verdicts.meter().spent() > 2 * linear && 2 * fill <= linear)
            return forecast_separator_tests(graph, forest).cheapest();
        verdicts.decide(b, pairwise);
    }
    return separator_test::automatic;
}

template <class = void>
void test_separators(const compact_graph& graph, const bag_forest& forest, separator_test test,
    memory_cap allowed, separator_verdicts& verdicts)
{
    switch (test == separator_test::automatic ? start_automatic(graph, forest, verdicts) : test)
    {
    case separator_test::automatic:
        return; // Nothing was left.
    case separator_test::pairwise:
        return verdicts.decide_all(pairwise_test(graph, verdicts.meter()));
    case separator_test::fill_edges:
        return test_by_fill_edges(fill_graph(graph, forest, allowed, verdicts.meter()), verdicts);
    case separator_test::top_down:
        return test_top_down(
            forest, fill_graph(graph, forest, allowed, verdicts.meter()), verdicts);
    case separator_test::bottom_up:
        return test_bottom_up(
            forest, fill_graph(graph, forest, allowed, verdicts.meter()), verdicts);
    }
    BOOST_THROW_EXCEPTION(std::invalid_argument("The separator test is none of those that exist."));
}

/// The atom tree, from the clique tree of a minimal triangulation. It is rooted at `root`.
template <class>
bag_forest atoms_of(const compact_graph& graph, bag_forest cliques, vertex_id root,
    separator_test test, const event_sink& events)
{
    root_at_vertex(cliques, root);
    separator_verdicts verdicts(cliques, events);
    test_separators(graph, cliques, test, events.memory, verdicts);
    if (count_fill(graph, cliques) == 0)
        return cliques;
    return contract_links(cliques, verdicts);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(atoms_of<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_ATOMS_HPP
