// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_MULTILEVEL_SEPARATOR_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_MULTILEVEL_SEPARATOR_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>
#include <boost/graph/chordal/detail/dissection/coarsening.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/flow_refinement.hpp>
#include <boost/graph/chordal/detail/dissection/layer_cut.hpp>
#include <boost/graph/chordal/detail/dissection/move_refinement.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Finds a light separator with sides of similar weight: coarsens the graph, separates the coarsest
/// level, and refines the separator at each level on the way back. It keeps its memory for the
/// next graph, and its answer does not depend on the graphs before.
template <class = void>
class multilevel_separator
{
public:
    multilevel_separator(double imbalance, work_meter& pace)
        : m_cost(imbalance), m_pace(pace), m_coarsener(pace), m_moves(m_cost, pace),
          m_flows(m_cost, pace)
    {
    }

    /// `graph` is connected, and numbered by a breadth-first search from vertex 0. The result is of
    /// no use if the pace has stopped. A side is empty if nothing better was found.
    const bisection& separate(const weighted_graph& graph, const separator_plan& plan,
        random_source& random, const thread_team& team = {})
    {
        m_finest = &graph;
        m_team = team;
        m_plan = plan;
        for (unsigned attempt = 0; attempt < plan.attempts && !m_pace.stopped(); ++attempt)
        {
            separate_by_levels(random);
            if (attempt == 0 && !m_pace.stopped())
                try_layers();
            for (unsigned round = 0; round < plan.flow_rounds && !m_pace.stopped()
                 && m_flows.refine(graph, m_attempt, plan.flow_depth);
                 ++round)
                m_moves.refine(graph, m_attempt, plan.patience);
            keep_better(m_best, m_attempt, attempt == 0);
        }
        BOOST_ASSERT(m_pace.stopped() || is_bisection(graph, m_best));
        return m_best;
    }

private:
    static constexpr vertex_id coarsest_size = 60;
    /// Levels up to this size are cheap, and are coarsened with more care.
    static constexpr vertex_id cheap_size = 300;

    /// Leaves its result in `m_attempt`. The runs share the large levels, where the time goes.
    void separate_by_levels(random_source& random)
    {
        const vertex_id shared_size =
            (std::min)((std::max)(m_finest->vertex_count() / (3 * m_plan.runs), 200U), 20000U);
        const std::size_t shared = coarsen(0, shared_size, random);
        for (unsigned run = 0; run < m_plan.runs; ++run)
        {
            const std::size_t coarsest = coarsen(shared, coarsest_size, random);
            if (m_pace.stopped())
                return;
            separate_coarsest(graph_at(coarsest), random);
            uncoarsen(m_run, coarsest, shared);
            keep_better(m_attempt, m_run, run == 0);
        }
        uncoarsen(m_attempt, shared, 0);
    }

    void try_layers()
    {
        cut_between_layers(*m_finest, m_cost, m_run);
        if (m_cost(m_run.weights) > 1.1 * m_cost(m_attempt.weights))
            return;
        m_moves.refine(*m_finest, m_run, m_plan.patience);
        keep_better(m_attempt, m_run, false);
    }

    const weighted_graph& graph_at(std::size_t depth) const
    {
        return depth == 0 ? *m_finest : m_levels[depth - 1].graph;
    }

    void keep_better(bisection& best, bisection& other, bool is_first) const
    {
        if (is_first || m_cost(other.weights) < m_cost(best.weights))
            std::swap(best, other);
    }

    /// Coarsens on from level `depth` to about `size` vertices, and returns the depth reached.
    std::size_t coarsen(std::size_t depth, vertex_id size, random_source& random)
    {
        for (; graph_at(depth).vertex_count() > size && !m_pace.stopped(); ++depth)
        {
            if (m_levels.size() == depth)
                m_levels.emplace_back();
            const weighted_graph& fine = graph_at(depth);
            const vertex_id group_size = m_plan.only_matches ? 2
                : depth == 0                                 ? 8
                : fine.vertex_count() > cheap_size           ? 3
                                                             : 2;
            const vertex_id average = fine.total_weight / fine.vertex_count() + 1;
            const auto weight_limit = (std::min)(
                std::uint64_t{average} * group_size * 2, std::uint64_t{fine.total_weight} / 40 + 2);
            m_coarsener.coarsen(
                fine, to_id(weight_limit), group_size, random, m_team, m_levels[depth]);
            // A level that hardly shrinks is dropped, so that all together take linear time.
            if (m_levels[depth].graph.vertex_count()
                > fine.vertex_count() - fine.vertex_count() / 8 - 1)
                break;
        }
        return depth;
    }

    void separate_coarsest(const weighted_graph& graph, random_source& random)
    {
        for (unsigned attempt = 0; attempt < m_plan.seeds; ++attempt)
        {
            m_moves.grow(graph, random.below(graph.vertex_count()), m_spare);

            m_moves.refine(graph, m_spare, m_plan.patience);
            keep_better(m_run, m_spare, attempt == 0);
        }
    }

    /// Carries `cut` from level `depth` to the finer level `goal`.
    void uncoarsen(bisection& cut, std::size_t depth, std::size_t goal)
    {
        for (; depth > goal && !m_pace.stopped(); --depth)
        {
            const coarse_level& level = m_levels[depth - 1];
            make_room(m_spare.sides, level.groups.size());
            std::transform(level.groups.begin(), level.groups.end(), m_spare.sides.begin(),
                [sides = cut.sides.data()](vertex_id group) { return sides[group]; });
            m_spare.separator.clear();
            for (const vertex_id group : cut.separator)
                for (vertex_id v = level.leaders[group]; v != none; v = level.next_members[v])
                    m_spare.separator.push_back(v);
            m_spare.weights = cut.weights;
            std::swap(cut, m_spare);
            m_moves.refine(graph_at(depth - 1), cut, m_plan.patience);
        }
    }

    bisection_cost m_cost;
    work_meter& m_pace;
    coarsener<> m_coarsener;
    move_refiner<> m_moves;
    flow_refiner<> m_flows;

    const weighted_graph* m_finest = nullptr;
    separator_plan m_plan{};
    thread_team m_team;
    std::vector<coarse_level> m_levels;
    /// The best of all the attempts, of the runs of this attempt, and of this run.
    bisection m_best;
    bisection m_attempt;
    bisection m_run;
    bisection m_spare;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_MULTILEVEL_SEPARATOR_HPP
