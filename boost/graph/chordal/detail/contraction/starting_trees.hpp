// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_STARTING_TREES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_STARTING_TREES_HPP

#include <boost/graph/chordal/detail/contraction/index_graph.hpp>
#include <boost/graph/chordal/detail/contraction/sweep_tree.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/balanced_separator.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/objectives/table_size.hpp>
#include <boost/graph/chordal/detail/search/tree_search.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Makes contraction trees from the triangulations of a network's `index_graph`. A tree is empty if
/// `meter` says to stop.
template <class = void>
class starting_trees
{
public:
    starting_trees(const tensor_network& network, const event_sink& events)
        : m_network(network), m_graph(index_graph(network)), m_tables(network.sizes),
          m_minimal(minimal_forest(m_graph, events))
    {
    }

    contraction_tree from_minimum_degree(work_meter& meter) const
    {
        return from_forest(m_minimal, meter);
    }

    /// From the search for least table size, which is given `work`.
    contraction_tree from_search(double work, random_source& random, stop_signal& stop,
        worker_id worker, work_meter& meter) const
    {
        tree_search<> search(m_graph, m_tables, m_minimal, random.next());
        search.run(work / search.unit_work(), thread_team(), stop, worker);
        meter.count(static_cast<work_count>(work));
        return from_forest(search.best(), meter);
    }

    /// If the sweep is too wide to anneal in about `work`, minimum degree stands in.
    contraction_tree from_sweep(double work, random_source& random, work_meter& meter) const
    {
        // Half bits, unless their total would overflow.
        std::vector<vertex_id> weights;
        if (m_network.index_count() < max_id_count / 256)
            for (const double weight : m_network.weights)
                weights.push_back(static_cast<vertex_id>((std::max)(2 * weight + 0.5, 1.0)));
        // A slightly wider cut multiplies the whole cost, so it is worth a few attempts.
        const double effort =
            (std::min)((std::max)(work / (1e3 * m_graph.vertex_count() + 1), 1.0), 3.0);
        const thread_team alone;
        const std::vector<side> sides =
            balanced_separator<>(m_graph, weights, alone, meter).run({}, effort, random.next());
        const double mean_weight = total_weight(m_network.tensors.ids, m_network.weights)
            / (static_cast<double>(m_network.tensors.ids.size()) + 1);
        contraction_tree tree =
            sweep_tree<>(m_network, sides, mean_weight * random_scale(0.001, 0.1, random))
                .run(work / 8, meter);
        return tree.empty() ? from_minimum_degree(meter) : std::move(tree);
    }

private:
    contraction_tree from_forest(const bag_forest& forest, work_meter& meter) const
    {
        return from_order(elimination_order(forest, shape_of(forest.parents).postorder), meter);
    }

    contraction_tree from_order(id_span order, work_meter& meter) const
    {
        if (order.size() != m_graph.vertex_count())
            return {};
        return bucket_elimination<>(m_network, order).run(meter);
    }

    const tensor_network& m_network;
    compact_graph m_graph;
    table_size_measure<> m_tables;
    bag_forest m_minimal;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_STARTING_TREES_HPP
