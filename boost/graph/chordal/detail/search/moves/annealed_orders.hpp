// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALED_ORDERS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALED_ORDERS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/moves/branch_moves.hpp>
#include <boost/graph/chordal/detail/search/moves/clique_cover.hpp>
#include <boost/graph/chordal/detail/search/moves/clique_moves.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// The orders that one annealing finds from `order`. `graph` is connected, and `known` are some of
/// its cliques. There are none if `meter` stops.
template <class = void>
id_rows annealed_orders(const compact_graph& graph, id_span weights, const id_rows& known,
    id_span order, const anneal_plan& plan, random_source& random, work_meter& meter)
{
    // The weights of all the vertices together, times a few, must fit in 32 bits.
    if (order.size() > std::size_t{1} << 21U)
        return {};
    // A dense graph may need so many cliques that no work would be left to move them.
    work_meter setup(&meter);
    setup.grant(plan.work);
    const id_rows cliques = clique_cover<>(graph, order, setup).run(known);
    if (setup.is_spent())
        return {};
    if (plan.moves == move_kind::cliques)
    {
        clique_moves<> tree(
            cliques, weights, elimination_forest(graph, order, event_sink(meter)), setup);
        return setup.is_spent() ? id_rows() : anneal(tree, plan, random, meter);
    }
    branch_moves<> tree(cliques, weights, order, setup);
    return setup.is_spent() ? id_rows() : anneal(tree, plan, random, meter);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALED_ORDERS_HPP
