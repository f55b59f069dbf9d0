// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_METHOD_MIX_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_METHOD_MIX_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/start_order.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace chordal_detail
{

/// An *arm*, as in the multi-armed bandit problem: a method, on regions of some range of sizes.
struct search_arm
{
    start_kind start;
    move_kind moves;
    /// The range of the sweeps that it anneals for.
    double least_sweeps;
    double most_sweeps;
    /// The range of a region's vertices, as a multiple of those of the bag that it grows from.
    double least_growth;
    double most_growth;
};

/// Shares the work among the arms: a part in fixed proportions, since gains are rare and sudden,
/// and the rest by what each arm has lately gained for its work.
template <class = void>
class method_mix
{
public:
    explicit method_mix(std::uint64_t largest_bag)
    {
        // With bags of hundreds of vertices every attempt is dear, and few methods still gain. The
        // cost of a clique's move does not grow with the bags.
        const double wide = (std::min)(static_cast<double>(largest_bag) / 100, 10.0);
        const double narrow = 1 / (1 + wide * wide / 8);
        add(start_kind::as_it_is, move_kind::cliques, 20, 500, 2 + wide);
        add(start_kind::as_it_is, move_kind::branches, 20, 200, 4);
        add(start_kind::as_it_is, move_kind::branches, 200, 5000, 5 * narrow);
        add(start_kind::approximate_fill, move_kind::nothing, 1, 1, 0.5 * narrow);
        add(start_kind::minimum_fill, move_kind::nothing, 1, 1, 0.5 * narrow);
        add(start_kind::dissection, move_kind::nothing, 1, 1, 2);
        add(start_kind::dissection, move_kind::branches, 20, 500, 2 * narrow);
    }

    const search_arm& operator[](std::uint32_t arm) const { return m_arms[arm].what; }

    /// The arm that is furthest behind its share, of those whose last attempt took at most
    /// `most_work`; or `none`.
    std::uint32_t choose(work_count most_work) const
    {
        std::uint32_t chosen = none;
        double least = 0;
        for (std::uint32_t i = 0; i < m_arms.size(); ++i)
        {
            const record& arm = m_arms[i];
            // An attempt that is long beside all the recent work must wait the longer.
            const auto next = static_cast<double>(arm.last_work);
            const double lead = (arm.work + next * (0.5 + next / m_recent_work) + 1) / arm.share;
            if (arm.last_work <= most_work && (chosen == none || lead < least))
            {
                chosen = i;
                least = lead;
            }
        }
        return chosen;
    }

    /// Notes the size of an attempt, which may turn out too large to be made. Returns that of
    /// the one before.
    work_count expect(std::uint32_t arm, work_count work)
    {
        return std::exchange(m_arms[arm].last_work, work);
    }

    /// Gives the arms that were too large another chance.
    void forget_sizes()
    {
        for (record& arm : m_arms)
            arm.last_work = 0;
    }

    /// Negative work corrects an estimate.
    void charge(std::uint32_t arm, double work)
    {
        m_arms[arm].work = (std::max)(m_arms[arm].work + work, 0.0);
    }

    void reward(std::uint32_t arm, double gain) { m_arms[arm].gain += gain; }

    /// Lets the past count for `kept` of what it did, and sets the shares anew.
    void update(double kept)
    {
        constexpr double fixed_part = 0.2;
        double all_weight = 0;
        double all_work = 1;
        double all_gain = 1e-15;
        for (record& arm : m_arms)
        {
            all_weight += arm.weight;
            all_work += arm.work *= kept;
            all_gain += arm.gain *= kept * kept;
        }
        // An arm that has had little work is taken to be like its method, and that like the rest.
        const double doubt = all_work / 50;
        m_recent_work = all_work + 1e7;
        double all_merit = 0;
        for (record* method = m_arms.begin(); method != m_arms.end(); method += size_count)
        {
            double work = doubt;
            double gain = doubt * all_gain / all_work;
            for (const record* arm = method; arm != method + size_count; ++arm)
            {
                work += arm->work;
                gain += arm->gain;
            }
            for (record* arm = method; arm != method + size_count; ++arm)
                all_merit += arm->share =
                    arm->weight * (arm->gain + doubt * gain / work) / (arm->work + doubt);
        }
        for (record& arm : m_arms)
            arm.share =
                fixed_part * arm.weight / all_weight + (1 - fixed_part) * arm.share / all_merit;
    }

private:
    /// Each method has this many arms, one after another.
    static constexpr std::size_t size_count = 4;

    struct record
    {
        search_arm what;
        double weight;
        double share;
        double work;
        double gain;
        work_count last_work;
    };

    void add(
        start_kind start, move_kind moves, double least_sweeps, double most_sweeps, double weight)
    {
        constexpr double growths[] = {1.3, 4, 16, 128, 1e9};
        for (std::size_t i = 0; i < size_count; ++i)
            m_arms.push_back({{start, moves, least_sweeps, most_sweeps, i == 3 ? 1e9 : growths[i],
                                  growths[i + 1]},
                weight, weight, 0, 0, 0});
    }

    record_vector<record> m_arms;
    double m_recent_work = 1e7;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_METHOD_MIX_HPP
