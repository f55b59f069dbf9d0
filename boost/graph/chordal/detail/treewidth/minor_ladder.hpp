// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_MINOR_LADDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_MINOR_LADDER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/treewidth/contraction_bound.hpp>
#include <boost/graph/chordal/detail/treewidth/start_trial.hpp>
#include <boost/graph/chordal/detail/treewidth/width_reductions.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Raises a lower bound by deciding it on minors, which are far quicker to decide than the graph.
/// If a minor does not fit the bound, the bound rises; if it does, the next minor is larger. These
/// minors of one graph, its *base*, are the *rungs* of a *ladder*.
template <class = void>
class minor_ladder
{
public:
    minor_ladder(std::size_t bytes, std::uint64_t seed, work_meter& meter)
        : m_bytes(bytes), m_random(seed), m_meter(meter)
    {
    }

    vertex_id lower() const { return m_lower; }
    /// Whether it can do no more with its base.
    bool is_idle() const { return m_is_idle; }
    /// If the base itself fits the bound, an order that shows it; otherwise empty.
    const std::vector<vertex_id>& fitting_order() const { return m_fitting_order; }

    /// Takes a bound from elsewhere.
    void raise_to(vertex_id lower)
    {
        if (lower <= m_lower)
            return;
        m_lower = lower;
        m_trial.reset();
    }

    /// The graph whose minors come next. A width that it does not fit, if below each `upper` to
    /// come, must be too narrow for the caller's graph too.
    void set_base(compact_graph base)
    {
        m_base = std::move(base);
        m_coarse = compact_graph();
        m_is_idle = false;
        m_fitting_order.clear();
        m_size = (std::min)(m_size, m_base.vertex_count() / 2);
        m_rung = m_trial ? rung::of_former_base : rung::used_up;
    }

    /// Works until the budget is spent or the bound is `upper`.
    void run(vertex_id upper)
    {
        while (m_lower < upper && !m_is_idle && !m_meter.is_spent())
        {
            if (m_trial)
                take(m_trial->run());
            else if (m_rung == rung::used_up)
                choose_minor();
            else
                try_minor(upper);
        }
    }

private:
    /// Where the minor in hand came from.
    enum class rung
    {
        used_up,
        of_former_base,
        of_ball,
        of_base,
        /// As large as a trial takes, or the base itself.
        last
    };

    static constexpr work_count dear_rung = 3000000;

    /// Empty if the run is stopped.
    compact_graph contracted(const compact_graph& graph, vertex_id size)
    {
        least_degree_contraction<> contraction(graph, m_meter);
        for (; contraction.graph().vertices_left() > size; contraction.step())
            if (!m_meter.spend(0))
                return {};
        m_meter.spend(100 * graph.edge_count());
        std::vector<vertex_id> kept;
        return contraction.graph().remainder(kept);
    }

    /// Up to `size` vertices of the base that are nearest to a random one.
    std::vector<vertex_id> random_ball(std::size_t size)
    {
        std::vector<vertex_id> ball{m_random.below(m_base.vertex_count())};
        std::vector<bool> is_taken(m_base.vertex_count(), false);
        is_taken[ball[0]] = true;
        for (std::size_t i = 0; i < ball.size() && ball.size() < size; ++i)
        {
            for (const vertex_id w : m_base.neighbors(ball[i]))
            {
                if (!is_taken[w] && ball.size() < size)
                    ball.push_back(w);
                is_taken[w] = true;
            }
        }
        return ball;
    }

    /// Contracting all of a long, thin graph makes it thinner. So while the minors are much smaller
    /// than the base, every other one comes from a ball in it.
    void choose_minor()
    {
        const vertex_id count = m_base.vertex_count();
        m_size = (std::max)(m_size, m_lower + 8);
        m_took_a_ball = !m_took_a_ball && count / 8 > m_size && m_size < largest_trial;
        if (m_took_a_ball)
        {
            m_rung = rung::of_ball;
            m_meter.spend(count);
            const std::vector<vertex_id> ball =
                random_ball(m_size + m_random.below(3 * std::size_t{m_size}));
            m_minor = contracted(induced_graph(m_base, ball), m_size);
            return;
        }
        if (count > largest_trial && m_coarse.vertex_count() == 0)
            m_coarse = contracted(m_base, largest_trial);
        const compact_graph& source = count > largest_trial ? m_coarse : m_base;
        m_rung = m_size < source.vertex_count() ? rung::of_base : rung::last;
        std::vector<vertex_id> names = all_ids(source.vertex_count());
        if (m_rung != rung::last)
            m_random.shuffle(names);
        m_minor = contracted(induced_graph(source, names), m_size);
    }

    void try_minor(vertex_id upper)
    {
        // The caller decides the last width on the base, which is hardly slower than this would be.
        m_is_idle = m_lower + 1 == upper
            && m_size > m_base.vertex_count() - m_base.vertex_count() / 8
            && m_base.vertex_count() <= largest_trial;
        if (m_is_idle)
            return;
        m_trial_start = m_meter.spent();
        m_reduced = reduce_for_width(m_minor, m_lower, &m_meter);
        m_meter.spend(10000 + 50 * m_minor.edge_count());
        if (m_reduced.lower > m_lower)
            take(width_verdict::refuted);
        else if (m_reduced.kept.empty())
            take(width_verdict::fits);
        else
            m_trial = start_trial(m_reduced.graph, m_lower, m_bytes, m_meter);
    }

    void climb()
    {
        if (m_rung == rung::of_base)
            m_size += 2 + m_size / 16 + (m_size - m_lower) / 8;
        m_rung = rung::used_up;
    }

    void take(width_verdict verdict)
    {
        if (verdict == width_verdict::open)
            return;
        if (verdict == width_verdict::refuted)
        {
            ++m_lower;
            // A width is hardest to refute just below the treewidth, so a larger minor may be
            // easier.
            if (m_trial && m_meter.spent() - m_trial_start > dear_rung)
                climb();
        }
        else if (verdict == width_verdict::gave_up)
            m_is_idle = true;
        else if (m_rung == rung::last)
        {
            m_is_idle = true;
            if (m_base.vertex_count() <= largest_trial)
                m_fitting_order =
                    m_reduced.lift(m_trial ? m_trial->order() : std::vector<vertex_id>());
        }
        else
            climb();
        m_trial.reset();
    }

    std::size_t m_bytes;
    random_source m_random;
    work_meter& m_meter;
    vertex_id m_lower = 1;
    compact_graph m_base;
    /// A base that is too large for a trial, contracted once for all the rungs.
    compact_graph m_coarse;
    /// The vertices of the next minor.
    vertex_id m_size = 0;
    compact_graph m_minor;
    rung m_rung = rung::used_up;
    bool m_took_a_ball = false;
    /// The minor after the safe reductions, and the search on that.
    width_reduction m_reduced;
    std::unique_ptr<width_trial> m_trial;
    work_count m_trial_start = 0;
    bool m_is_idle = true;
    std::vector<vertex_id> m_fitting_order;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_MINOR_LADDER_HPP
