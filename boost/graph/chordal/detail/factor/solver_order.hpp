// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_ORDER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/detail/dissection/reduction.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>
#include <boost/graph/chordal/detail/factor/lowest_order.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// What an order is to keep low.
enum class solver_goal
{
    nonzeros,
    operations,
    /// The operations times the height of the elimination tree.
    shallow
};

struct solver_request
{
    solver_goal goal = solver_goal::operations;
    std::uint64_t seed = 0;
    double effort = 1;
    thread_team team;
};

inline dissection_settings settings_for(const solver_request& request)
{
    dissection_settings settings;
    settings.seed = request.seed;
    settings.effort = request.effort;
    settings.counts_operations = request.goal != solver_goal::nonzeros;
    settings.height_power = request.goal == solver_goal::shallow ? 1 : 0.002;
    return settings;
}

/// Whether the degrees vary by less than half their mean, as in a mesh. Hubs are left out.
inline bool has_even_degrees(const compact_graph& graph)
{
    const vertex_id limit = dense_degree(graph);
    double sum = 0;
    double squares = 0;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        const double degree = graph.degree(v) > limit ? 0 : graph.degree(v);
        sum += degree;
        squares += degree * degree;
    }
    return squares * graph.vertex_count() < 1.25 * sum * sum;
}

/// No one method wins, so this dissects a reduced graph, tries the greedy orders unless the
/// dissection shows it to be a mesh, and counts.
template <class = void>
class order_chooser
{
public:
    order_chooser(const reduced_graph& reduced, const solver_request& request, stop_signal& hurry)
        : m_graph(reduced.rest()), m_settings(settings_for(request)), m_team(request.team),
          m_hurry(hurry)
    {
        m_constraints.root = reduced.root;
        m_constraints.weights = reduced.weights;
        m_constraints.measures_height = true;
    }

    std::vector<vertex_id> run(const event_sink& events)
    {
        dissection dissected =
            dissect({m_graph, m_constraints.weights, m_settings, m_hurry, when_hurried::finish},
                m_constraints.root, m_team, events);
        m_best = std::move(dissected.order);
        m_is_mesh = is_mesh(dissected);
        if (m_is_mesh || m_hurry.raised())
            return std::move(m_best);
        m_best_score = score_of(count_factor(m_graph.rows(), m_best, m_constraints.weights).cost);
        const double by_fill =
            is_shallow(m_settings) ? try_greedy<low_fill_score>() : try_greedy<fill_score>();
        // Minimum degree is never far ahead of minimum fill.
        if (by_fill < 1.6 * m_best_score)
            try_greedy<degree_score>();
        return std::move(m_best);
    }

    bool has_found_mesh() const { return m_is_mesh; }

private:
    /// Whether the greedy orders have no chance. They win on small graphs, on long thin ones, whose
    /// first separator is a small part of the cost, and where that is above the n^(2/3) of a mesh.
    bool is_mesh(const dissection& dissected) const
    {
        const double count = m_graph.vertex_count();
        if (count < 5000 || is_thorough(m_settings))
            return false;
        const id_span weights = m_constraints.weights;
        const double mean_weight = std::accumulate(weights.begin(), weights.end(), 0.0) / count;
        const double top = dissected.top_weight;
        const double top_count = top / mean_weight;
        return top_count * top_count * top_count < 2.2 * count * count
            && dissected.cost < 60 * top * top * (m_settings.counts_operations ? top : 1)
            && has_even_degrees(m_graph);
    }

    double score_of(const factor_cost& cost) const
    {
        return (m_settings.counts_operations ? cost.operations : static_cast<double>(cost.nonzeros))
            * std::pow(cost.height, m_settings.height_power);
    }

    /// Returns the score of the order, or infinity if it was given up.
    template <class Score>
    double try_greedy()
    {
        work_meter pace(m_hurry, calling_worker);
        measured_order greedy = quotient_order<Score>(m_graph, m_constraints, event_sink(pace));
        const double score =
            greedy.complete ? score_of(greedy.cost) : std::numeric_limits<double>::infinity();
        if (score < m_best_score)
        {
            m_best = std::move(greedy.order);
            m_best_score = score;
        }
        return score;
    }

    const compact_graph& m_graph;
    order_constraints m_constraints;
    dissection_settings m_settings;
    const thread_team& m_team;
    stop_signal& m_hurry;
    std::vector<vertex_id> m_best;
    double m_best_score = 0;
    bool m_is_mesh = false;
};

/// The vertices of `order` in a postorder of its tree.
template <class = void>
std::vector<vertex_id> postordered(const compact_graph& graph, id_span order)
{
    std::vector<vertex_id> places;
    place_subtrees(rank_tree(graph.rows(), order).parents, places);
    for (vertex_id& place : places)
        place = order[place];
    return places;
}

/// An order for a sparse Cholesky factor, as a postorder of its elimination tree. `weights` is as
/// for `count_factor`. It ends with `root`, unless that is `none`. Once `hurry` is raised, minimum
/// fill orders what is left. Of `events`, only `progress` is fired.
template <class = void>
std::vector<vertex_id> solver_order(const compact_graph& graph, id_span weights, vertex_id root,
    const solver_request& request, stop_signal& hurry, const event_sink& events)
{
    // The kernels ask only after much work, and the time may be up already.
    hurry.poll(calling_worker);
    work_meter unhurried(events.meter);
    const bool is_low = request.goal == solver_goal::shallow;
    const reduced_graph reduced = graph_reducer<>(graph, weights, root,
        is_low ? reduction_depth::few_rounds : reduction_depth::unlimited, unhurried)
                                      .run();
    order_chooser<> chooser(reduced, request, hurry);
    std::vector<vertex_id> order = reduced.expanded(chooser.run(events));
    if (request.goal == solver_goal::nonzeros)
        return order;
    if (chooser.has_found_mesh() || hurry.raised())
        return postordered(graph, order);

    const factor_counts counts = count_factor(graph.rows(), order, weights);
    // No tree is lower than the longest column.
    if (order.empty()
        || counts.cost.height < 1.25
                * (1 + *std::max_element(counts.later_weights.begin(), counts.later_weights.end())))
        return in_postorder(order, counts);
    work_meter pace(hurry, calling_worker);
    return postordered(
        graph, tree_lowerer<>(graph, weights, order, counts, pace).run(root != none));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(solver_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_SOLVER_ORDER_HPP
