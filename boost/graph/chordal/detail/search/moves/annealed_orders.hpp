// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALED_ORDERS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALED_ORDERS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/twins.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/moves/branch_moves.hpp>
#include <boost/graph/chordal/detail/search/moves/clique_cover.hpp>
#include <boost/graph/chordal/detail/search/moves/clique_moves.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A graph with each set of twins made one vertex, which weighs what they do together. Twins lie
/// in the same bags of any minimal triangulation, and a torso's separators consist mostly of them.
template <class = void>
struct twin_classes
{
    twin_classes(const compact_graph& whole, id_span whole_weights, work_meter& meter)
        : classes(twin_leaders(whole, meter))
    {
        std::vector<vertex_id> leaders;
        for (vertex_id v = 0; v < classes.size(); ++v)
        {
            const bool leads = classes[v] == v;
            classes[v] = leads ? to_id(leaders.size()) : classes[classes[v]];
            if (leads)
                leaders.push_back(v);
            weights.resize(leaders.size());
            weights[classes[v]] += whole_weights[v];
        }
        members = group_by_key(classes, leaders.size());
        graph = induced_graph(whole, leaders);
    }

    /// Each row as the classes that it meets, in the order of their first members in it.
    id_rows merged(const id_rows& rows) const
    {
        id_rows result;
        id_set seen(members.size());
        for (std::size_t k = 0; k < rows.size(); ++k)
        {
            seen.clear();
            for (const vertex_id v : rows[k])
                if (seen.insert_new(classes[v]))
                    result.ids.push_back(classes[v]);
            result.close_row();
        }
        return result;
    }

    id_rows expanded(const id_rows& rows) const
    {
        id_rows result;
        for (std::size_t k = 0; k < rows.size(); ++k)
        {
            for (const vertex_id c : rows[k])
                result.append(members[c]);
            result.close_row();
        }
        return result;
    }

    std::vector<vertex_id> classes;
    id_rows members;
    std::vector<std::uint32_t> weights;
    compact_graph graph;
};

/// The orders that one annealing finds from `order`. `graph` is connected, and `known` are some of
/// its cliques. There are none if `meter` stops.
template <class = void>
id_rows annealed_orders(const compact_graph& graph, id_span weights, const id_rows& known,
    id_span order, const anneal_plan& plan, random_source& random, work_meter& meter)
{
    // The weights of all the vertices together, times a few, must fit in 32 bits.
    if (order.size() > std::size_t{1} << 21U)
        return {};
    const twin_classes<> twins(graph, weights, meter);
    id_rows given;
    given.push_back(order);
    const std::vector<vertex_id> start = twins.merged(given).ids;
    if (!meter.spend(80 * order.size()))
        return {};
    // A dense graph may need so many cliques that no work would be left to move them.
    work_meter setup(&meter);
    setup.grant(plan.work);
    const id_rows cliques = clique_cover<>(twins.graph, start, setup).run(twins.merged(known));
    if (setup.is_spent())
        return {};
    if (plan.moves == move_kind::cliques)
    {
        clique_moves<> tree(cliques, twins.weights,
            elimination_forest(twins.graph, start, event_sink(meter)), setup);
        return setup.is_spent() ? id_rows() : twins.expanded(anneal(tree, plan, random, meter));
    }
    branch_moves<> tree(cliques, twins.weights, start, setup);
    return setup.is_spent() ? id_rows() : twins.expanded(anneal(tree, plan, random, meter));
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALED_ORDERS_HPP
