// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALING_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALING_HPP

#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The weights of a bag, of its parent, and of the separator between them. A rotation at that link
/// changes these and no others.
struct link_weights
{
    std::uint32_t lower;
    std::uint32_t upper;
    std::uint32_t shared;
};

/// What an annealing moves: see `branch_moves` and `clique_moves`.
enum class move_kind
{
    nothing,
    branches,
    cliques
};

/// One run of simulated annealing. The energy of a tree is the sum of a rising function of the
/// weights of its bags, less `separator_share` times the same sum over its separators.
struct anneal_plan
{
    move_kind moves = move_kind::branches;
    work_count work = 0;
    /// The function is exp(`growth` * weight), or, if that is 0, the weight to this `power`.
    double growth = 0;
    double power = 2;
    double separator_share = 1;
    /// A change is divided by the energy of its two bags to this power. At 0 only the largest bags
    /// feel any force; at 1 all sizes of bag cool together, and small ones leave room for the
    /// large.
    double evenness = 0;
    /// The temperature falls from the one to the other, by the same factor for equal work.
    double hot = 0;
    double cold = 0;
    /// Whether to show, at the end, the state whose heaviest bag was lightest.
    bool keeps_lightest_peak = false;
};

/// From `least` to `most`, with each order of magnitude as likely as another.
inline double random_scale(double least, double most, random_source& random)
{
    return least * std::pow(most / least, random.fraction());
}

/// A random plan for a cost that rises by the factor exp(`growth`) with each vertex of a bag.
inline anneal_plan exponential_plan(move_kind moves, double growth, random_source& random)
{
    constexpr double evennesses[] = {1, 1, 1, 0.5, 0};
    constexpr double shares[] = {1, 0.9, 0.9, 0.9, 0.5, 0};
    anneal_plan plan;
    plan.growth = growth;
    plan.evenness = evennesses[random.below(5)];
    plan.separator_share = moves == move_kind::cliques ? 1 : shares[random.below(6)];
    plan.hot = growth * random_scale(0.15, 0.85, random);
    plan.cold = plan.hot / 6;
    return plan;
}

/// Turns random bits into a draw from the exponential distribution, by evenly spaced quantiles.
class exponential_draws
{
public:
    exponential_draws()
    {
        for (std::size_t i = 0; i < count; ++i)
            m_quantiles[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / count));
    }

    double operator()(std::uint64_t luck) const { return m_quantiles[luck % count]; }

private:
    static constexpr std::size_t count = 256;
    float m_quantiles[count];
};

/// Judges rotations by Metropolis's rule, and watches for the lightest largest bag so far.
template <class = void>
class anneal_judge
{
public:
    /// No bag may come to weigh much more than twice `peak`.
    anneal_judge(const anneal_plan& plan, std::uint32_t peak, random_source& random)
        : m_separator_share(plan.separator_share), m_random(random),
          m_levels(2 * std::size_t{peak} + 8), m_bag_counts(m_levels.size()), m_record(peak)
    {
        const double growth = (std::min)(plan.growth, 300.0 / (peak + 8));
        for (std::uint32_t weight = 0; weight < m_levels.size(); ++weight)
        {
            const double size = weight;
            const double energy =
                growth == 0 ? std::pow(size, plan.power) : std::exp(growth * (size - peak));
            m_levels[weight] = {energy, std::pow(energy, plan.evenness)};
        }
    }

    void set_temperature(double temperature) { m_temperature = temperature; }
    random_source& random() { return m_random; }

    /// The most energy that a rotation at a link may leave there. `luck` is random.
    double allowance(const link_weights& before, std::uint64_t luck) const
    {
        return energy(before)
            + m_temperature * m_draws(luck)
            * (m_levels[before.lower].scale + m_levels[before.upper].scale);
    }

    /// The most energy that a move past bags of up to `weight` may add.
    double slack(std::uint32_t weight, std::uint64_t luck) const
    {
        return 2 * m_temperature * m_draws(luck) * m_levels[weight].scale;
    }

    bool admits(const link_weights& link) const
    {
        return (std::max)(link.lower, link.upper) < m_levels.size();
    }

    double energy(const link_weights& link) const
    {
        return m_levels[link.lower].energy + m_levels[link.upper].energy
            - m_separator_share * m_levels[link.shared].energy;
    }

    bool fits(const link_weights& after, double allowed) const
    {
        return admits(after) && energy(after) <= allowed;
    }

    /// What a bag of `weight` would save by losing a little more than `gained`.
    double most_regained(std::uint32_t weight, std::uint32_t gained) const
    {
        return m_levels[weight].energy - m_levels[weight - (std::min)(weight, gained + 2)].energy;
    }

    void count_bag(std::uint32_t weight) { ++m_bag_counts[weight]; }

    /// Tells whether each bag is now lighter than the heaviest has ever been.
    bool sets_record(const link_weights& before, const link_weights& after)
    {
        --m_bag_counts[before.lower];
        --m_bag_counts[before.upper];
        ++m_bag_counts[after.lower];
        ++m_bag_counts[after.upper];
        if (m_bag_counts[m_record] != 0 || (std::max)(before.lower, before.upper) < m_record)
            return false;
        std::uint32_t peak = to_id(m_bag_counts.size() - 1);
        while (m_bag_counts[peak] == 0)
            --peak;
        if (peak >= m_record)
            return false;
        m_record = peak;
        return true;
    }

private:
    struct level
    {
        double energy;
        double scale;
    };

    double m_separator_share;
    double m_temperature = 0;
    random_source& m_random;
    /// By weight.
    record_vector<level> m_levels;
    record_vector<std::uint32_t> m_bag_counts;
    std::uint32_t m_record;
    exponential_draws m_draws;
};

/// Anneals `tree`, and returns the orders worth a look. There are none if `meter` stops.
///
/// `tree` has `order()`, and `bag_weight(b)` for each `b` below `bag_count()`.
/// `tree.step(i, judge, on_record)` tries moves at place `i` below `tree.size()`, and returns the
/// work that it did.
template <class Tree>
id_rows anneal(Tree& tree, const anneal_plan& plan, random_source& random, work_meter& meter)
{
    if (tree.bag_count() < 2)
        return {};
    std::uint32_t peak = 0;
    for (std::uint32_t i = 0; i < tree.bag_count(); ++i)
        peak = (std::max)(peak, tree.bag_weight(i));
    anneal_judge<> judge(plan, peak, random);
    work_count order_work = 0;
    for (std::uint32_t i = 0; i < tree.bag_count(); ++i)
    {
        judge.count_bag(tree.bag_weight(i));
        order_work += 20 + 2 * tree.bag_weight(i);
    }

    std::vector<vertex_id> record;
    work_count done = 0;
    const auto on_record = [&]
    {
        if (!plan.keeps_lightest_peak)
            return;
        record = tree.order();
        done += order_work;
    };
    // The last of the work is done with no heat at all.
    constexpr double heated_share = 0.95;
    constexpr work_count work_at_one_heat = 20000;
    std::uint32_t place = 0;
    while (done < plan.work)
    {
        const double progress = static_cast<double>(done) / static_cast<double>(plan.work);
        judge.set_temperature(
            progress > heated_share ? 0 : plan.hot * std::pow(plan.cold / plan.hot, progress));
        const work_count before = done;
        while (done - before < (std::min)(work_at_one_heat, plan.work / 32 + 1))
        {
            done += tree.step(place, judge, on_record);
            place = place + 1 == tree.size() ? 0 : place + 1;
        }
        if (!meter.spend(done - before))
            return {};
    }
    id_rows orders;
    orders.push_back(tree.order());
    if (!record.empty())
        orders.push_back(record);
    return orders;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_ANNEALING_HPP
