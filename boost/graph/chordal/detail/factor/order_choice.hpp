// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_ORDER_CHOICE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_ORDER_CHOICE_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/detail/dissection/leaf_scores.hpp>
#include <boost/graph/chordal/detail/dissection/reduction.hpp>
#include <boost/graph/chordal/detail/factor/factor_counts.hpp>
#include <boost/graph/chordal/detail/factor/lowest_order.hpp>
#include <boost/graph/chordal/detail/factor/solver_request.hpp>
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

/// No one method wins, so this tries those that have a chance on a reduced graph, and counts.
template <class = void>
class order_chooser
{
public:
    /// `pace` is for the steps that cannot be left out. It stops only if the request gives up.
    order_chooser(const reduced_graph& reduced, const solver_request& request, stop_signal& hurry,
        progress_meter& meter, work_meter& pace)
        : m_graph(reduced.rest()), m_weights(reduced.weights), m_root(reduced.root),
          m_request(request), m_settings(settings_for(request, m_graph)), m_hurry(hurry),
          m_meter(meter), m_pace(pace),
          m_total_weight(std::accumulate(m_weights.begin(), m_weights.end(), 0.0))
    {
        // Without weights a greedy order takes the chains first, each from one end.
        if (m_total_weight == m_graph.vertex_count() && !is_shallow(m_settings))
            m_weights = {};
    }

    /// An order of the reduced graph, unless the request has given up.
    std::vector<vertex_id> run()
    {
        if (m_graph.vertex_count() == 0)
            return {};
        constexpr vertex_id least_mesh_size = 5000;
        const bool dissects_first = m_hurry.raised()
            || (!m_settings.is_irregular && m_graph.vertex_count() >= least_mesh_size);
        if (dissects_first)
        {
            dissection dissected = dissect_rest();
            if (m_hurry.raised() || is_mesh(dissected))
                return std::move(dissected.order);
            offer(std::move(dissected.order));
        }
        const double by_fill = is_shallow(m_settings) ? try_greedy<low_fill_score>(reach_of_degree)
                                                      : try_greedy<fill_score>(reach_of_degree);
        if (m_best.order.empty())
            return dissect_rest().order;
        if (!has_no_fill())
        {
            if (!dissects_first && !m_hurry.raised() && may_gain_by_separators())
                offer(dissect_rest().order);
            if ((m_settings.counts_operations && by_fill < reach_of_degree * m_best_score)
                || is_thorough(m_settings))
                try_greedy<degree_score>(1);
        }
        // A ring, for one, has orders of one cost and of any height.
        if (m_request.goal == solver_goal::operations && m_best.cost.height / 32 > m_best.width)
            try_greedy<low_fill_score>(1);
        return lowered();
    }

private:
    static constexpr double infinity = std::numeric_limits<double>::infinity();
    /// Where minimum fill is further behind than this, minimum degree seldom wins.
    static constexpr double reach_of_degree = 1.2;

    dissection dissect_rest() const
    {
        const reduced_graph thinned =
            graph_reducer<>(m_graph, m_weights, m_root, m_request.team, m_pace).for_separators();
        dissection found =
            dissect({thinned.rest(), thinned.weights, m_settings, m_hurry, m_request.reaction},
                thinned.root, m_request.team, m_meter, m_pace);
        if (found.order.size() == thinned.rest().vertex_count())
            found.order = thinned.expanded(std::move(found.order));
        return found;
    }

    /// Whether the greedy orders have no chance. They win on long thin graphs, whose first
    /// separator is a small part of the cost, and where that is well above the n^(2/3) of a mesh.
    bool is_mesh(const dissection& dissected) const
    {
        const double count = m_graph.vertex_count();
        const double top = dissected.top_weight;
        const double top_count = top * count / m_total_weight;
        return !is_thorough(m_settings) && top_count * top_count * top_count < 2.2 * count * count
            && dissected.cost < 60 * top * top * (m_settings.counts_operations ? top : 1);
    }

    /// Whether the best order so far has next to no fill, and is low if it has to be.
    bool has_no_fill() const
    {
        const std::uint64_t entries = m_graph.vertex_count() + m_graph.edge_count();
        return m_best.cost.nonzeros <= entries + entries / 1000 && !is_shallow(m_settings);
    }

    /// Not if the factor so far is nearly dense, or has only short columns with the cost spread
    /// among them, as that of a narrow band or a road network has.
    bool may_gain_by_separators() const
    {
        const double longest = m_best.width + 1.0;
        const double operations = m_best.cost.operations;
        const double mean_square = operations / m_total_weight;
        const bool is_band = longest <= 40 && longest * longest <= 6 * mean_square;
        const bool is_network =
            mean_square <= 100 && 20 * longest * longest * longest <= operations;
        return is_thorough(m_settings)
            || (longest <= 0.8 * m_total_weight
                && (is_shallow(m_settings) || !(is_band || is_network)));
    }

    /// Returns the score of the order. It is infinite if the work was given up, as it is once the
    /// order is sure to have `allowance` times the best one's operations and more.
    template <class Score>
    double try_greedy(double allowance)
    {
        if (m_hurry.raised())
            return infinity;
        order_constraints constraints;
        constraints.root = m_root;
        constraints.weights = m_weights;
        constraints.measures_height = m_settings.height_power > 0;
        if (m_request.goal == solver_goal::operations && !m_best.order.empty())
            constraints.operations_limit = 1.03 * allowance * m_best.cost.operations;
        work_meter pace(m_hurry, calling_worker);
        measured_order greedy = quotient_order<Score>(m_graph, constraints, event_sink(pace));
        return greedy.complete ? keep_if_best(std::move(greedy)) : infinity;
    }

    void offer(std::vector<vertex_id> order)
    {
        if (m_hurry.raised() && m_request.reaction == when_hurried::give_up)
            return;
        const factor_counts counts = count_factor(m_graph.rows(), order, m_weights);
        measured_order measured;
        measured.order = std::move(order);
        measured.cost = counts.cost;
        measured.width =
            *std::max_element(counts.later_weights.begin(), counts.later_weights.end());
        keep_if_best(std::move(measured));
    }

    /// Between orders of about equal operations, the non-zeros and the height decide; between those
    /// of about equal non-zeros, the width.
    double keep_if_best(measured_order measured)
    {
        const factor_cost& cost = measured.cost;
        const auto nonzeros = static_cast<double>(cost.nonzeros);
        const double score =
            (m_settings.counts_operations ? cost.operations * std::sqrt(std::sqrt(nonzeros))
                                          : nonzeros * std::pow(measured.width + 1.0, 0.1))
            * std::pow(cost.height, m_settings.height_power);
        if (score < m_best_score)
        {
            m_best = std::move(measured);
            m_best_score = score;
        }
        return score;
    }

    /// No tree of the filled graph is lower than its longest column. Unless the height is the goal,
    /// only a tree that is a fair part of the matrix is worth the time.
    bool is_worth_lowering() const
    {
        const double height = m_best.cost.height;
        const double longest = m_best.width + 1.0;
        return is_shallow(m_settings)
            ? height > 1.1 * longest
            : m_settings.height_power > 0 && height > 2 * longest && 40 * height > m_total_weight;
    }

    std::vector<vertex_id> lowered()
    {
        if (m_hurry.raised() || !is_worth_lowering())
            return std::move(m_best.order);
        work_meter pace(m_hurry, calling_worker);
        const factor_counts counts = count_factor(m_graph.rows(), m_best.order, m_weights);
        return tree_lowerer<>(m_graph, m_weights, m_best.order, counts, pace).run(m_root != none);
    }

    const compact_graph& m_graph;
    /// May be empty, for all 1.
    id_span m_weights;
    vertex_id m_root;
    const solver_request& m_request;
    dissection_settings m_settings;
    stop_signal& m_hurry;
    progress_meter& m_meter;
    work_meter& m_pace;
    double m_total_weight;
    measured_order m_best;
    double m_best_score = infinity;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_ORDER_CHOICE_HPP
