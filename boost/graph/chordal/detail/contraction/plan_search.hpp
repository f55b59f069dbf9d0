// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_SEARCH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_SEARCH_HPP

#include <boost/graph/chordal/detail/contraction/best_plan.hpp>
#include <boost/graph/chordal/detail/contraction/index_graph.hpp>
#include <boost/graph/chordal/detail/contraction/simplified_network.hpp>
#include <boost/graph/chordal/detail/contraction/tree_annealer.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/objectives/table_size.hpp>
#include <boost/graph/chordal/detail/search/tree_search.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class = void>
contraction_tree contraction_of(const tensor_network& network, const bag_forest& forest)
{
    return bucket_elimination<>(
        network, elimination_order(forest, shape_of(forest.parents).postorder))
        .run();
}

/// Looks for better plans than the one in `best`, in rounds of growing length.
template <class = void>
void improve_plan(const tensor_network& full, best_plan<>& best, const triangulation_limits& limits,
    stop_signal& stop, const event_sink& events)
{
    const double count = full.tensor_count();
    const simplified_network<> simplified(
        full, (std::min)(best.cost().operations - std::log2(count) - 8, best.cap()));
    const tensor_network& network = simplified.network();
    const compact_graph graph = index_graph(network);
    const table_size_measure<> tables(network.sizes);
    tree_search<> search(
        graph, tables, minimal_forest(graph, events.progress_only()), limits.seed());
    const double unit =
        2e4 * count + (std::min)({5e8, 1e4 * count * count, std::exp2(best.cost().operations - 2)});
    const double budget =
        limits.has_seconds() && !limits.has_effort() ? 1e18 : limits.effort() * unit;
    const auto lanes = static_cast<std::size_t>(budget == 1e18
            ? limits.threads()
            : (std::min)((std::max)(std::sqrt(limits.effort()), 1.0), 32.0));
    const random_source random(limits.seed());
    constexpr std::size_t steps = 1000;
    progress_meter progress(events, "improving", steps);
    work_meter meter(stop, calling_worker);
    std::uint64_t attempt = 0;
    for (double done = 0; done < budget && !meter.poll(); attempt += lanes)
    {
        const double round = (std::min)((std::max)(done / 2, unit / 8), budget - done + 1);
        search.run(round / 3 / search.unit_work(), limits_access::team(limits), stop);
        const sliced_tree starts[2] = {{contraction_of(network, search.best()), {}},
            {simplified.restricted(best.plan().tree), best.plan().sliced}};
        std::vector<sliced_tree> found(2 * lanes);
        const auto work = static_cast<work_count>(round / 3 / static_cast<double>(lanes));
        limits_access::team(limits).for_each(found.size(), stop,
            [&](std::size_t k, worker_id worker)
            {
                work_meter own(stop, worker);
                random_source luck = random.for_task(2 * attempt + k);
                sliced_tree plan = tree_annealer<>(network, best.cap(), luck, own)
                                       .anneal(starts[k % 2], {0.3, 0.03, work})
                                       .plan;
                plan.tree = simplified.expanded(plan.tree);
                found[k] =
                    tree_annealer<>(full, best.cap(), luck, own).polished(plan, work / 16).plan;
            });
        for (sliced_tree& plan : found)
            if (!plan.tree.empty())
                best.offer(std::move(plan), meter);
        done += round;
        const double by_time = stop.seconds_spent() / (limits.seconds() + 1e-9);
        progress.reach(static_cast<std::size_t>(
            (std::min)((std::max)(done / budget, by_time), 1.0) * (steps - 1)));
    }
    progress.reach(steps);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_SEARCH_HPP
