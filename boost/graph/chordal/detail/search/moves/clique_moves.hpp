// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_CLIQUE_MOVES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_CLIQUE_MOVES_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/search/moves/annealing.hpp>
#include <boost/graph/chordal/detail/search/moves/count_table.hpp>
#include <boost/graph/chordal/detail/search/tree_piece.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A tree decomposition of fixed shape, in which the cliques of a cover move from bag to bag. A
/// vertex lies in the bags on the paths between its cliques.
///
/// A move draws one vertex back along a path, and with it all its cliques there. It takes time in
/// proportion to those cliques and the path, however large the bags are. So it can shift a
/// separator of thousands of vertices by one, which a rotation is too slow for.
template <class = void>
class clique_moves
{
public:
    /// `shape` is a tree decomposition of a connected graph, with children numbered first. The tree
    /// is incomplete if the meter is spent.
    clique_moves(
        const id_rows& cliques, id_span weights, const bag_forest& shape, work_meter& meter)
        : m_cliques(cliques), m_cliques_of(transposed(cliques, weights.size())), m_weights(weights),
          m_bags(shape.size()), m_ties(shape.size()), m_loads(weights.size(), 0),
          m_places(shape.size(), none), m_seats(weights.size(), none)
    {
        const std::vector<bag_id> tops = top_bags(shape);
        for (bag_id b = 0; b < shape.size(); ++b)
        {
            m_bags[b].parent = shape.parents[b];
            m_ties[b].start(shape.bag(b).size(), weights.size());
        }
        for (std::size_t k = 0; k < cliques.size(); ++k)
            m_homes.push_back(lowest_top(cliques[k], tops));
        for (vertex_id v = 0; v < weights.size() && !meter.is_spent(); ++v)
            meter.count(spread(v));

        float peak = 1;
        for (const bag& b : m_bags)
            peak = (std::max)(peak, static_cast<float>(b.weight));
        for (bag_id b = 0; b < shape.size(); ++b)
        {
            const float share = static_cast<float>(m_bags[b].weight) / peak;
            m_bags[b].load = static_cast<std::uint32_t>(full_load * share * share);
            m_ties[b].for_each([&](vertex_id v) { m_loads[v] += m_bags[b].load; });
        }
    }

    bag_id bag_count() const { return to_id(m_bags.size()); }
    std::uint32_t bag_weight(bag_id b) const { return m_bags[b].weight; }
    vertex_id size() const { return to_id(m_weights.size()); }

    /// An elimination order whose bags lie inside the tree's bags and cliques.
    std::vector<vertex_id> order() const
    {
        std::vector<std::uint32_t> steps(size(), 0);
        for (bag_id b = 0; b < bag_count(); ++b)
            m_ties[b].for_each([&](vertex_id v) { steps[v] = b + 1; });
        return group_by_key(steps, std::size_t{bag_count()} + 1).ids;
    }

    /// Tries to draw `v` back from the bag of one of its cliques. The more large bags hold a
    /// vertex, the more often it is tried.
    template <class OnRecord>
    work_count step(vertex_id v, anneal_judge<>& judge, OnRecord& on_record)
    {
        random_source& random = judge.random();
        const id_span own = m_cliques_of[v];
        // A hub is seldom tried, since it has so much to carry.
        if (m_loads[v] <= random.below(full_load) || own.size() < 2
            || (own.size() > 16 && random.below(own.size()) >= 16))
            return 4;
        const std::uint32_t first = own[random.below(own.size())];
        std::uint32_t ties = 0;
        for (const std::uint32_t k : own)
            ties += m_homes[k] == m_homes[first] ? 1U : 0U;
        m_work = 60 + 2 * own.size();
        if (m_ties[m_homes[first]].count(v) > ties + 1)
            return m_work; // The bag is between others that hold `v`.

        const id_span guide = random.below(4) == 0
            ? m_cliques_of[m_cliques[first][random.below(m_cliques[first].size())]]
            : own;
        const std::uint32_t peak =
            find_path(m_homes[first], m_homes[guide[random.below(guide.size())]]);
        if (m_path.size() < 2)
            return m_work;
        list_stops(own);
        const std::size_t length = choose_length(judge, judge.slack(peak, random.next()));
        if (length != 0)
            move(length, judge, on_record);
        return m_work;
    }

private:
    static constexpr std::uint32_t full_load = 1024;

    struct bag
    {
        bag_id parent;
        std::uint32_t weight;
        std::uint32_t separator_weight;
        /// What it adds to the load of each member.
        std::uint32_t load;
    };

    /// A clique to pick up, and its place on the path.
    struct stop
    {
        std::uint32_t place;
        std::uint32_t clique;
    };

    /// A vertex of the cliques that are being carried.
    struct passenger
    {
        vertex_id vertex;
        std::uint32_t cliques;
        /// What ties it to the bag that the move has come to.
        std::uint32_t ties;
    };

    /// Puts `v` in its bags. One with a single clique needs none: it is eliminated first.
    work_count spread(vertex_id v)
    {
        const id_span own = m_cliques_of[v];
        if (own.size() < 2)
            return 5;
        // A parent has a greater number, so the least bag is never the top while others are open.
        m_path.clear();
        const auto tie = [&](bag_id b)
        {
            if (++m_ties[b][v] != 1)
                return;
            m_bags[b].weight += m_weights[v];
            m_path.push_back(b);
            std::push_heap(m_path.begin(), m_path.end(), std::greater<>());
        };
        for (const std::uint32_t k : own)
            tie(m_homes[k]);
        work_count work = 30 * own.size();
        for (; m_path.size() > 1; work += 50)
        {
            std::pop_heap(m_path.begin(), m_path.end(), std::greater<>());
            const bag_id b = m_path.back();
            m_path.pop_back();
            ++m_ties[b][v];
            m_bags[b].separator_weight += m_weights[v];
            tie(m_bags[b].parent);
        }
        return work;
    }

    /// Returns the weight of the heaviest bag on the path.
    std::uint32_t find_path(bag_id from, bag_id to)
    {
        m_path.clear();
        m_descent.clear();
        while (from != to)
        {
            bag_id& lower = from < to ? from : to;
            (from < to ? m_path : m_descent).push_back(lower);
            lower = m_bags[lower].parent;
        }
        m_path.push_back(from);
        m_path.insert(m_path.end(), m_descent.rbegin(), m_descent.rend());
        std::uint32_t peak = 0;
        for (const bag_id b : m_path)
            peak = (std::max)(peak, m_bags[b].weight);
        m_work += 8 * m_path.size();
        return peak;
    }

    void list_stops(id_span own)
    {
        for (std::size_t place = 0; place < m_path.size(); ++place)
            m_places[m_path[place]] = to_id(place);
        m_stops.clear();
        for (const std::uint32_t k : own)
            if (m_places[m_homes[k]] != none)
                m_stops.push_back({m_places[m_homes[k]], k});
        std::sort(m_stops.begin(), m_stops.end(), [](stop a, stop b) { return a.place < b.place; });
        for (const bag_id b : m_path)
            m_places[b] = none;
    }

    /// Carries the cliques along the path for as long as `crossed(before, after)` says so, after
    /// each link. `note(passenger, ties_left_behind, is_new)` is called for each passenger on the
    /// link.
    template <class Note, class Crossed>
    void travel(Note note, Crossed crossed)
    {
        m_passengers.clear();
        std::size_t next_stop = 0;
        std::uint32_t front_weight = m_bags[m_path[0]].weight;
        for (m_front = 0; m_front + 1 < m_path.size(); ++m_front)
        {
            for (; next_stop < m_stops.size() && m_stops[next_stop].place == m_front; ++next_stop)
                pick_up(m_stops[next_stop].clique);
            const count_table& ahead = m_ties[m_path[m_front + 1]];
            std::uint32_t entering = 0;
            std::uint32_t leaving = 0;
            for (passenger& p : m_passengers)
            {
                const std::uint32_t ties_ahead = ahead.count(p.vertex);
                const std::uint32_t enters = ties_ahead == 0 ? 1 : 0;
                // If the link is all that ties it to the bag behind, it leaves both.
                const std::uint32_t behind = p.ties + enters - p.cliques;
                const std::uint32_t leaves = behind == 1 ? 1 : 0;
                p.ties = ties_ahead + enters + p.cliques - leaves;
                entering += enters * m_weights[p.vertex];
                leaving += leaves * m_weights[p.vertex];
                note(p, behind - leaves, enters != 0);
            }
            m_work += 20 + 9 * m_passengers.size();
            const link_weights before{
                front_weight, m_bags[m_path[m_front + 1]].weight, link_bag().separator_weight};
            front_weight = before.upper + entering;
            if (!crossed(before,
                    link_weights{
                        before.lower - leaving, front_weight, before.shared + entering - leaving}))
                break;
        }
        for (const passenger& p : m_passengers)
            m_seats[p.vertex] = none;
    }

    /// The child of the two bags at the front.
    bag& link_bag() { return m_bags[(std::min)(m_path[m_front], m_path[m_front + 1])]; }

    void pick_up(std::uint32_t k)
    {
        for (const vertex_id v : m_cliques[k])
        {
            if (m_seats[v] == none)
            {
                const std::uint32_t ties = m_ties[m_path[m_front]].count(v);
                if (ties == 0)
                    continue; // It has no other clique.
                m_seats[v] = to_id(m_passengers.size());
                m_passengers.push_back({v, 0, ties});
            }
            ++m_passengers[m_seats[v]].cliques;
        }
        m_work += 10 + 10 * m_cliques[k].size();
    }

    /// The most links after which the energy is within `slack` of the least on the way.
    std::size_t choose_length(const anneal_judge<>& judge, double slack)
    {
        std::size_t length = 0;
        double change = 0;
        double least = 0;
        travel([](const passenger&, std::uint32_t, bool) {},
            [&](const link_weights& before, const link_weights& after)
            {
                // Once no vertex draws back, none will.
                if (after.lower == before.lower || !judge.admits(after))
                    return false;
                change += judge.energy(after) - judge.energy(before);
                least = (std::min)(least, change);
                length = change <= least + slack ? m_front + 1 : length;
                // Only what has just drawn back can go on saving.
                return change - judge.most_regained(after.upper, before.lower - after.lower)
                    <= least + slack;
            });
        return length;
    }

    template <class OnRecord>
    void move(std::size_t length, anneal_judge<>& judge, OnRecord& on_record)
    {
        bool is_record = false;
        travel(
            [&](const passenger& p, std::uint32_t behind, bool is_new)
            {
                BOOST_ASSERT(behind != 1 && p.ties >= 2);
                m_ties[m_path[m_front]][p.vertex] = behind;
                m_ties[m_path[m_front + 1]][p.vertex] = p.ties;
                m_loads[p.vertex] += (is_new ? m_bags[m_path[m_front + 1]].load : 0)
                    - (behind == 0 ? m_bags[m_path[m_front]].load : 0);
            },
            [&](const link_weights& before, const link_weights& after)
            {
                m_bags[m_path[m_front]].weight = after.lower;
                m_bags[m_path[m_front + 1]].weight = after.upper;
                link_bag().separator_weight = after.shared;
                is_record = judge.sets_record(before, after) || is_record;
                m_work += 10 * m_passengers.size();
                return m_front + 1 < length;
            });
        for (const stop& passed : m_stops)
            if (passed.place < length)
                m_homes[passed.clique] = m_path[length];
        if (is_record)
            on_record();
    }

    const id_rows& m_cliques;
    id_rows m_cliques_of;
    id_span m_weights;
    /// For each clique, its bag.
    std::vector<bag_id> m_homes;
    record_vector<bag> m_bags;
    /// For each bag, what ties each member to it: the member's cliques there, and the links whose
    /// separators hold it. That is at least two things.
    std::vector<count_table> m_ties;
    /// For each vertex, how much it lies in large bags. At `full_load` it is tried in every sweep.
    std::vector<std::uint64_t> m_loads;

    /// The move in hand: its path, how far it has come, and the cliques on it.
    std::vector<bag_id> m_path;
    std::size_t m_front = 0;
    record_vector<stop> m_stops;
    record_vector<passenger> m_passengers;
    work_count m_work = 0;
    /// Scratch: the path's second half; each bag's place on it; each vertex's among the passengers.
    std::vector<bag_id> m_descent;
    std::vector<std::uint32_t> m_places;
    std::vector<std::uint32_t> m_seats;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_MOVES_CLIQUE_MOVES_HPP
