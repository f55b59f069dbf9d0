// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_TREEWIDTH_SOLVER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_TREEWIDTH_SOLVER_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/objectives/width.hpp>
#include <boost/graph/chordal/detail/search/tree_search.hpp>
#include <boost/graph/chordal/detail/treewidth/contraction_bound.hpp>
#include <boost/graph/chordal/detail/treewidth/entry.hpp>
#include <boost/graph/chordal/detail/treewidth/minor_ladder.hpp>
#include <boost/graph/chordal/detail/treewidth/width_question.hpp>
#include <boost/graph/chordal/detail/treewidth/width_reductions.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Closes the gap between two bounds on the treewidth. Three tasks share each round: the question
/// whether one less than the upper bound will do, the search for better trees, and the ladder of
/// minors that raises the lower bound. They learn each other's results only between rounds, so the
/// answer does not depend on the threads.
template <class = void>
class treewidth_solver
{
public:
    /// `graph` has a vertex. All the arguments must outlive this.
    treewidth_solver(const compact_graph& graph, const triangulation_limits& limits,
        stop_signal& stop, const treewidth_events& events)
        : m_graph(graph), m_limits(limits), m_stop(stop), m_events(events),
          m_core(reduce_for_width(graph, 0, &m_question_meter)),
          m_ladder(bytes() / 4, limits.seed(), m_ladder_meter)
    {
    }

    bounded_forest run()
    {
        search_from(minimal_forest(m_core.graph, m_events.others));
        // Putting the reduced vertices back takes about as long as the work so far.
        if (m_core.bags.size() != 0)
            m_stop.keep_back(m_stop.seconds_spent());
        take_lower(m_core.lower);
        take_upper(largest_bag_size(m_search->best()));
        if (m_lower < m_upper && m_question_meter.has_time_for(pass_work() / 4))
            take_lower(contraction_bound(m_core.graph, event_sink{m_question_meter}));
        close_gap();
        m_question.reset();

        bag_forest forest = m_search->release();
        if (m_core.bags.size() != 0)
        {
            event_sink silent = m_events.others;
            silent.progress = {};
            const std::vector<vertex_id> order =
                m_core.lift(elimination_order(forest, shape_of(forest.parents).postorder));
            forest =
                without_needless_fill(m_graph, elimination_forest(m_graph, order, silent), silent);
            take_upper(largest_bag_size(forest));
        }
        BOOST_ASSERT(largest_bag_size(forest) == m_upper + 1);
        return {std::move(forest), m_lower};
    }

private:
    static constexpr work_count work_per_effort = 100000000;
    static constexpr work_count shortest_round = 1000000;
    static constexpr work_count longest_round = 100000000;

    std::size_t bytes() const
    {
        const double most = static_cast<double>((std::numeric_limits<std::size_t>::max)()) / 2;
        return static_cast<std::size_t>((std::min)(m_limits.megabytes() * 1048576, most));
    }

    /// About the work of one greedy order of the core.
    work_count pass_work() const
    {
        return 150 * (m_core.graph.vertex_count() + m_core.graph.edge_count());
    }

    void search_from(bag_forest start)
    {
        m_search = std::make_unique<tree_search<>>(
            m_core.graph, m_objective, std::move(start), m_limits.seed());
    }

    void take_lower(vertex_id bound)
    {
        BOOST_ASSERT(bound <= m_upper);
        if (m_lower == none || bound > m_lower)
            m_events.better_lower_bound(m_lower = bound);
    }

    /// What the reductions took out is no wider than the lower bound.
    void take_upper(vertex_id bag_size)
    {
        const vertex_id width = (std::max)(bag_size, m_lower + 1) - 1;
        if (width >= m_upper)
            return;
        m_spent_at_better_tree = m_spent;
        m_events.better_tree(m_upper = width);
    }

    void close_gap()
    {
        const std::size_t first_gap = m_upper - m_lower;
        const double most_work = m_limits.has_effort()
            ? m_limits.effort() * static_cast<double>(work_per_effort + 40 * pass_work())
            : std::numeric_limits<double>::infinity();
        // It reports the share of the first gap that is closed.
        constexpr std::size_t steps = 2000;
        progress_meter meter(m_events.others, "treewidth", steps);
        if (first_gap > 0)
            m_ladder.set_base(m_core.graph);
        while (m_lower < m_upper && static_cast<double>(m_spent) < most_work
            && !m_stop.poll(calling_worker) && prepare_round())
        {
            play_round();
            gather_results();
            meter.reach((steps - 1) * (first_gap - (m_upper - m_lower)) / first_gap);
        }
        meter.reach(steps);
    }

    void ask(bag_forest start, vertex_id window_size)
    {
        // A trial on the widest sets is slow, so small windows get their chance before it.
        m_settings.window_size = window_size;
        m_settings.largest_piece =
            window_size < largest_trial / 10 ? largest_trial / 4 : largest_trial;
        m_question.reset();
        m_question = std::make_unique<width_question<>>(
            m_core.graph, std::move(start), m_upper - 1, m_settings, m_question_meter);
        m_ladder_piece = 0;
    }

    /// False if neither the question nor the ladder can go on.
    bool prepare_round()
    {
        if (!m_question || m_question->width() != m_upper - 1)
            ask(m_search->best(), question_settings{}.window_size);
        const std::size_t piece = m_question->current_number();
        if (piece != 0 && piece != m_ladder_piece)
        {
            m_ladder.set_base(m_question->current_graph());
            m_ladder_piece = piece;
            m_ladder_has_core = false;
        }
        else if (piece == 0 && m_question->has_guessed() && !std::exchange(m_ladder_has_core, true))
            m_ladder.set_base(m_core.graph); // Windows prove no lower bound.
        if (m_question->verdict() == width_verdict::gave_up)
        {
            // Larger windows lie across the cuts that were bad guesses.
            if (m_question->has_guessed() && m_settings.window_size < largest_trial / 2)
                ask(minimal_forest_within(m_core.graph, m_question->release_forest()),
                    m_settings.window_size * 3 / 2);
            else if (m_ladder.is_idle())
                return false;
        }

        m_ladder.raise_to(m_lower);
        m_search->stop_at(m_lower);
        return true;
    }

    struct shares
    {
        work_count question;
        work_count search;
        work_count ladder;
    };

    /// In sixteenths of a round. The search gets most while it finds better trees, and the question
    /// while the gap is small enough for it to be in reach.
    shares next_shares() const
    {
        const work_count gap = m_upper - m_lower;
        shares next{10, (std::min)(gap, work_count{3}), (std::min)(gap, work_count{5})};
        if (gap > 6 + m_upper / 4)
            next = {2, 6, 8};
        if (static_cast<double>(m_spent)
            < 2 * static_cast<double>(m_spent_at_better_tree) + m_search->unit_work())
            next.search = 16;
        return next;
    }

    void play_round()
    {
        const work_count unit =
            (pass_work() + (std::min)(shortest_round + m_spent / 8, +longest_round)) / 16;
        const shares share = next_shares();
        m_spent += unit * (share.question + share.search + share.ladder);
        limits_access::team(m_limits).for_each(3, m_stop,
            [&](std::size_t task, worker_id worker)
            {
                if (task == 0)
                {
                    m_question_meter.move_to(worker);
                    m_question_meter.grant(unit * share.question);
                    m_question->run();
                }
                else if (task == 1)
                    m_search->run(static_cast<double>(unit * share.search) / m_search->unit_work(),
                        thread_team(), m_stop, worker);
                else
                {
                    m_ladder_meter.move_to(worker);
                    m_ladder_meter.grant(unit * share.ladder);
                    m_ladder.run(m_upper);
                }
            });
    }

    void gather_results()
    {
        if (m_ladder_piece != 0 && m_ladder_piece == m_question->current_number()
            && !m_ladder.fitting_order().empty())
            m_question->settle(m_ladder.fitting_order());
        take_lower(m_question->verdict() == width_verdict::refuted ? m_upper : m_ladder.lower());
        take_upper(largest_bag_size(m_search->best()));
        if (m_question->verdict() == width_verdict::fits && m_question->width() < m_upper)
        {
            search_from(minimal_forest_within(m_core.graph, m_question->release_forest()));
            take_upper(largest_bag_size(m_search->best()));
        }
    }

    const compact_graph& m_graph;
    const triangulation_limits& m_limits;
    stop_signal& m_stop;
    const treewidth_events& m_events;
    work_meter m_question_meter{m_stop, calling_worker};
    work_meter m_ladder_meter{m_stop, calling_worker};
    /// What the safe reductions leave. All the tasks work on it.
    width_reduction m_core;
    vertex_id m_lower = none;
    vertex_id m_upper = none;
    /// It holds the core's best tree.
    width_measure<> m_objective;
    std::unique_ptr<tree_search<>> m_search;
    question_settings m_settings{bytes() - bytes() / 4, m_limits.seed()};
    std::unique_ptr<width_question<>> m_question;
    minor_ladder<> m_ladder;
    /// The number of the question's piece that is the ladder's base, or 0.
    std::size_t m_ladder_piece = 0;
    bool m_ladder_has_core = true;

    /// The work of all the rounds so far, and up to the last that gave a better tree.
    work_count m_spent = 0;
    work_count m_spent_at_better_tree = 0;
};

template <class Unused>
bounded_forest narrowest_forest(const compact_graph& graph, const triangulation_limits& limits,
    stop_signal& stop, const treewidth_events& events)
{
    bag_forest cliques;
    if (find_clique_forest(graph, events.others, cliques))
    {
        const vertex_id width = largest_bag_size(cliques) - 1;
        events.better_lower_bound(width);
        events.better_tree(width);
        return {std::move(cliques), width};
    }
    return treewidth_solver<Unused>(graph, limits, stop, events).run();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(narrowest_forest<>);

/// A number that the treewidth is not below, in near-linear time.
template <class>
vertex_id quick_width_bound(const compact_graph& graph, const event_sink& events)
{
    const width_reduction core = reduce_for_width(graph, 0, events.meter);
    return (std::max)(core.lower, contraction_bound(core.graph, events));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(quick_width_bound<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_TREEWIDTH_SOLVER_HPP
