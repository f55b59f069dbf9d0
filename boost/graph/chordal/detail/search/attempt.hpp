// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_fill.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>
#include <boost/graph/chordal/detail/search/flow_cut.hpp>
#include <boost/graph/chordal/detail/search/layer_order.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/moves/branch_moves.hpp>
#include <boost/graph/chordal/detail/search/moves/clique_cover.hpp>
#include <boost/graph/chordal/detail/search/moves/clique_moves.hpp>
#include <boost/graph/chordal/detail/search/moves/vertex_moves.hpp>
#include <boost/graph/chordal/detail/search/recipe.hpp>
#include <boost/graph/chordal/detail/search/region_torso.hpp>
#include <boost/graph/chordal/detail/search/small_optimum.hpp>
#include <boost/graph/chordal/detail/search/twin_classes.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// One try at a region, or at the whole graph. What it finds depends only on these members and on
/// the tree, not on the thread that runs it.
struct attempt
{
    recipe method{start_kind::as_it_is, move_kind::nothing};
    /// With no bags, the whole graph.
    tree_region region;
    work_estimates sizes;
    work_count polish_work = 0;
    /// Whether a dissection draws its balance and goes to the bottom, or has the usual settings.
    bool is_varied = true;
    random_source random{0};
    /// Where the method mix is to note the outcome, or `none`.
    std::uint32_t arm = none;

    std::vector<tree_piece> found;
    work_count spent = 0;

    work_count expected_work() const
    {
        const work_count polish =
            method.polish == move_kind::nothing ? 0 : polish_work + 5 * sizes.sweep();
        return (region.bags.empty() ? 0 : sizes.tree_from_order())
            + work_to_start(method.start, sizes) + polish + sizes.tree_from_order()
            + sizes.pooling();
    }
};

/// What all the attempts of a round read.
struct search_state
{
    const compact_graph& graph;
    const search_objective& objective;
    const pooled_tree& tree;
    /// Sorted; one for each component.
    id_span anchors;
};

/// Carries out an attempt. If the search stops, it keeps the pieces that are finished.
template <class = void>
class attempt_runner
{
public:
    attempt_runner(const search_state& state, attempt& task, stop_signal& stop, worker_id worker)
        : m_state(state), m_task(task), m_sizes(task.sizes), m_meter(stop, worker),
          m_prepaid(stop, worker)
    {
    }

    /// `places` is scratch for `region_torso`.
    void run(std::vector<vertex_id>& places)
    {
        if (m_task.region.bags.empty())
            use_order(first_order());
        else
            solve_region(places);
        m_task.spent = m_meter.spent();
    }

private:
    const compact_graph& graph() const { return m_torso ? m_torso->graph() : m_state.graph; }

    void solve_region(std::vector<vertex_id>& places)
    {
        // The greedy orders break ties by id.
        const start_kind start = m_task.method.start;
        const bool is_greedy = start == start_kind::minimum_degree
            || start == start_kind::approximate_fill || start == start_kind::minimum_fill;
        places.resize(m_state.graph.vertex_count(), none);
        const region_torso<> built(m_state.graph, m_state.tree, m_task.region, m_state.anchors,
            places, is_greedy ? &m_task.random : nullptr, m_meter);
        if (m_meter.poll())
            return;
        m_torso = &built;
        m_sizes.edges = graph().edge_count();
        m_sizes.fill = m_task.region.edge_count - graph().edge_count();

        std::vector<vertex_id> order = first_order();
        if (start != start_kind::as_it_is)
            order = use_order(order);
        if (m_task.method.polish != move_kind::nothing
            && m_meter.has_time_for(m_sizes.tree_from_order()))
            polish(order);
    }

    /// It may be short if the search stops.
    std::vector<vertex_id> first_order()
    {
        m_meter.spend(work_to_start(m_task.method.start, m_sizes));
        switch (m_task.method.start)
        {
        case start_kind::minimum_degree:
            return quotient_order<degree_score>(graph(), {}, m_events).order;
        case start_kind::approximate_fill:
            return quotient_order<fill_score>(graph(), {}, m_events).order;
        case start_kind::minimum_fill:
            return minimum_fill_order(graph(), none, m_events);
        case start_kind::dissection:
            return dissection_order(graph(), random_dissection(), m_events);
        case start_kind::layers:
            return layer_order(graph(), m_task.random);
        case start_kind::flow_cut:
            return with_flow_cut_last(graph(), m_torso->order(), m_task.random, m_prepaid);
        case start_kind::optimum:
            return small_optimum<>(graph(), m_torso->names(), m_state.objective).order();
        case start_kind::as_it_is:
            break;
        }
        return m_torso->order();
    }

    dissection_settings random_dissection()
    {
        dissection_settings settings;
        settings.seed = m_task.random.next();
        if (m_task.is_varied)
            settings.imbalance = 0.2 + 0.7 * m_task.random.fraction();
        return settings;
    }

    /// Keeps a minimal triangulation inside the fill of `order`, and returns an order for that.
    /// The order is empty if it gives up.
    std::vector<vertex_id> use_order(id_span order)
    {
        if (order.size() != graph().vertex_count()
            || !m_meter.has_time_for(m_sizes.tree_from_order()))
            return {};
        // An order far worse than the tree in hand is not worth a tree of its own.
        const elimination_counts counts = count_elimination(graph(), order);
        m_meter.spend(m_sizes.tree_from_order() / 4);
        if (counts.fill > 3 * m_sizes.fill + 1000
            || counts.tree_size > 8 * (m_sizes.members + m_sizes.edges) + 4000 || m_meter.poll())
            return {};
        bag_forest forest = counted_elimination_forest(graph(), order, counts, m_events);
        m_meter.spend(m_sizes.tree_from_order() / 2 + m_sizes.pooling());
        if (m_meter.poll())
            return {};
        const std::vector<vertex_id> settled_counts(forest.size(), 1);
        const event_sink counting(m_meter);
        fill_minimizer minimizer(graph(), std::move(forest), counting);
        minimizer.limit_readings(10000 + 32 * counts.tree_size + m_sizes.edges);
        forest = minimizer.run(settled_counts);
        if (minimizer.gave_up() || !m_meter.has_time_for(m_sizes.pooling() / 2))
            return {};
        std::vector<vertex_id> perfect =
            elimination_order(forest, shape_of(forest.parents).postorder);
        m_task.found.push_back(m_torso ? m_torso->piece_from(std::move(forest))
                                       : whole_piece(std::move(forest), m_state.anchors));
        return perfect;
    }

    void polish(id_span order)
    {
        // The weights of all the vertices together, times a few, must fit in 32 bits.
        constexpr vertex_id most_vertices = vertex_id{1} << 21;
        if (order.empty() || order.size() > most_vertices)
            return;
        const twin_classes<> twins(graph(), m_state.objective.weights(m_torso->names()));
        const std::vector<vertex_id> merged = twins.merged_order(order);
        if (!m_meter.spend(100 * order.size() + 8 * graph().edge_count()))
            return;
        if (m_task.method.polish == move_kind::vertices
            && merged.size() <= vertex_moves<>::vertex_limit)
        {
            vertex_moves<> tree(twins.graph(), twins.weights(), merged, m_meter);
            anneal_tree(tree, twins);
            return;
        }
        const id_rows cliques = clique_cover<>(twins.graph(), merged, m_meter)
                                    .run(twins.merged_cliques(m_torso->cliques()));
        if (m_meter.poll())
            return;
        if (m_task.method.polish == move_kind::cliques)
        {
            clique_moves<> tree(cliques, twins.weights(),
                elimination_forest(twins.graph(), merged, m_events), m_meter);
            anneal_tree(tree, twins);
            return;
        }
        branch_moves<> tree(cliques, twins.weights(), merged, m_meter);
        anneal_tree(tree, twins);
    }

    template <class Tree>
    void anneal_tree(Tree& tree, const twin_classes<>& twins)
    {
        if (m_meter.poll())
            return;
        // The pool takes the best parts of each snapshot. Together they cost an eighth of the work.
        constexpr work_count most_snapshots = 16;
        const work_count snapshot_work = m_sizes.tree_from_order() + m_sizes.pooling();
        const work_count snapshots =
            (std::min)(1 + m_task.polish_work / (8 * snapshot_work), most_snapshots);
        const anneal_plan plan =
            m_state.objective.random_plan(m_task.method.polish, m_sizes.largest_bag, m_task.random);
        anneal(tree, plan, m_task.polish_work - (snapshots - 1) * snapshot_work,
            static_cast<unsigned>(snapshots), m_task.random, m_meter,
            [&](id_span order) { this->use_order(twins.expanded_order(order)); });
    }

    const search_state& m_state;
    attempt& m_task;
    /// The planned sizes, until the torso shows the true ones.
    work_estimates m_sizes;
    work_meter m_meter;
    /// For the kernels whose work is charged in advance.
    work_meter m_prepaid;
    event_sink m_events{m_prepaid};
    const region_torso<>* m_torso = nullptr;
};

/// Runs the attempts, the longest first so that the threads end together. `caller` is this thread;
/// unless it is the calling worker, `team` has no other. `scratch` is kept between rounds.
template <class = void>
void carry_out(const search_state& state, std::vector<attempt>& attempts, const thread_team& team,
    stop_signal& stop, worker_id caller, std::vector<std::vector<vertex_id>>& scratch)
{
    BOOST_ASSERT(caller == calling_worker || team.size() == 1);
    std::vector<std::uint64_t> by_work;
    for (std::size_t i = 0; i < attempts.size(); ++i)
        by_work.push_back(std::uint64_t{~to_id(attempts[i].expected_work() >> 16)} << 32 | i);
    std::sort(by_work.data(), by_work.data() + by_work.size());
    scratch.resize(team.size());
    team.for_each(attempts.size(), stop,
        [&](std::size_t i, worker_id worker)
        {
            attempt_runner<>(state, attempts[to_id(by_work[i])], stop, caller + worker)
                .run(scratch[worker]);
        });
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(carry_out<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_ATTEMPT_HPP
