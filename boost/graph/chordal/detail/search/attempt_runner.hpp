// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_RUNNER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_RUNNER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/search/attempt.hpp>
#include <boost/graph/chordal/detail/search/moves/annealed_orders.hpp>
#include <boost/graph/chordal/detail/search/region_torso.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_within_order.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Carries out an attempt. If the search stops, it keeps the pieces that are finished.
template <class = void>
class attempt_runner
{
public:
    attempt_runner(const search_state& state, attempt& task, stop_signal& stop, worker_id worker)
        : m_state(state), m_task(task), m_sizes(task.sizes), m_meter(stop, worker)
    {
    }

    void run(subgraph_copier<>& copier)
    {
        bag_forest forest;
        if (!m_task.region.bags.empty())
            solve_region(copier);
        else if (make_minimal(m_state.graph, first_order(m_state.graph, {}), forest))
            m_task.found.push_back({std::move(forest), {}, {}});
        m_task.spent = m_meter.spent();
    }

private:
    void solve_region(subgraph_copier<>& copier)
    {
        // The greedy orders break ties by id.
        random_source random(m_task.seed);
        const region_torso<> region(m_state.tree, m_task.region, m_state.anchors, copier,
            is_greedy(m_task.start) ? &random : nullptr, m_meter);
        if (m_meter.poll())
            return;
        const compact_graph& graph = region.graph();
        m_sizes.edges = graph.edge_count();
        m_sizes.fill = m_task.region.edge_count - graph.edge_count();

        std::vector<vertex_id> order = first_order(graph, region.names());
        if (m_task.start != start_kind::as_it_is)
            order = keep(region, order);
        if (m_task.moves == move_kind::nothing || order.empty()
            || !m_meter.has_time_for(m_sizes.tree_from_order()))
            return;
        anneal_plan plan = m_state.objective.random_plan(m_task.moves, m_sizes.largest_bag, random);
        plan.moves = m_task.moves;
        plan.work = m_task.anneal_work;
        const id_rows orders = annealed_orders(graph, m_state.objective.weights(region.names()),
            region.cliques(), order, plan, random, m_meter);
        for (std::size_t i = 0; i < orders.size(); ++i)
            keep(region, orders[i]);
    }

    /// Only the greedy orders count their own work.
    std::vector<vertex_id> first_order(const compact_graph& graph, id_span names)
    {
        if (!is_greedy(m_task.start))
            m_meter.spend(work_to_start(m_task.start, m_sizes));
        return start_order(m_task.start, graph, names, m_state.objective, m_task.seed, m_meter);
    }

    /// Keeps a minimal triangulation inside the fill of `order`, and returns an order for that, or
    /// none if it gives up.
    std::vector<vertex_id> keep(const region_torso<>& region, id_span order)
    {
        bag_forest forest;
        if (!make_minimal(region.graph(), order, forest)
            || !m_meter.has_time_for(m_sizes.pooling() / 2))
            return {};
        m_meter.spend(m_sizes.pooling());
        std::vector<vertex_id> perfect =
            elimination_order(forest, shape_of(forest.parents).postorder);
        m_task.found.push_back(region.piece_from(std::move(forest)));
        return perfect;
    }

    /// Returns false if it gives up.
    bool make_minimal(const compact_graph& graph, id_span order, bag_forest& forest)
    {
        if (order.size() != graph.vertex_count()
            || !m_meter.has_time_for(m_sizes.tree_from_order()))
            return false;
        const elimination_counts counts = count_elimination(graph, order);
        if (!m_meter.spend(m_sizes.tree_from_order() / 2))
            return false;
        const event_sink events(m_meter);
        // An order far worse than the tree in hand is not worth a tree of its own. Only the memory
        // for it can rule out one that the search must match.
        const std::uint64_t most_members = 8 * (m_sizes.members + m_sizes.edges) + 4000;
        const bool is_whole = m_task.region.bags.empty();
        if (is_whole && is_plain(m_task.start)
                ? counts.tree_size > most_members + ids_worth_asking
                : counts.tree_size > most_members || counts.fill > 3 * m_sizes.fill + 1000)
            return false;
        if (is_whole)
        {
            forest = minimal_forest_in_order(graph, order, counts, events);
            return !m_meter.poll();
        }
        forest = counted_elimination_forest(graph, order, counts, events);
        const std::vector<vertex_id> settled_counts(forest.size(), 1);
        fill_minimizer minimizer(graph, std::move(forest), events);
        minimizer.limit_readings(10000 + 32 * counts.tree_size + m_sizes.edges);
        forest = minimizer.run(settled_counts);
        return !minimizer.gave_up();
    }

    const search_state& m_state;
    attempt& m_task;
    /// The planned sizes, until the torso shows the true ones.
    work_estimates m_sizes;
    work_meter m_meter;
};

/// The threads of one run. Unless `caller` is the calling worker, `team` has no other.
struct search_threads
{
    const thread_team& team;
    stop_signal& stop;
    worker_id caller;
};

/// Runs the attempts, the longest first so that the threads end together. `copiers` is scratch for
/// each thread.
template <class = void>
void carry_out(const search_state& state, std::vector<attempt>& attempts,
    const search_threads& threads, std::vector<subgraph_copier<>>& copiers)
{
    BOOST_ASSERT(threads.caller == calling_worker || threads.team.size() == 1);
    std::vector<std::uint32_t> by_work = all_ids(attempts.size());
    std::sort(by_work.begin(), by_work.end(),
        [&](std::uint32_t a, std::uint32_t b)
        { return attempts[a].expected_work() > attempts[b].expected_work(); });
    while (copiers.size() < threads.team.size())
        copiers.emplace_back(state.graph);
    threads.team.for_each(attempts.size(), threads.stop,
        [&](std::size_t i, worker_id worker)
        {
            attempt_runner<>(state, attempts[by_work[i]], threads.stop, threads.caller + worker)
                .run(copiers[worker]);
        });
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(carry_out<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_RUNNER_HPP
