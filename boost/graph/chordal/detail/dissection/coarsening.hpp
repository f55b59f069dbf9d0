// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_COARSENING_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_COARSENING_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/shared_loop.hpp>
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

/// A graph whose vertices are groups of those of a finer one.
struct coarse_level
{
    weighted_graph graph;
    /// For each finer vertex, its group.
    raw_vector<vertex_id> groups;
    /// The members of a group form a list: its leader, and then by `next_members` until `none`.
    raw_vector<vertex_id> leaders;
    raw_vector<vertex_id> next_members;
};

/// Makes coarse levels. Karypis and Kumar, "A fast and high quality multilevel scheme for
/// partitioning irregular graphs", 1998.
template <class = void>
class coarsener
{
public:
    explicit coarsener(work_meter& pace) : m_pace(pace) { }

    /// With a `group_size` of 2 it matches along heavy edges. With more, a vertex takes its first
    /// free neighbours, which shrinks a large graph in fewer passes. No group of several vertices
    /// weighs more than `weight_limit`. `level` is of no use if the pace has stopped.
    void coarsen(const weighted_graph& fine, vertex_id weight_limit, vertex_id group_size,
        random_source& random, const thread_team& team, coarse_level& level)
    {
        const vertex_id count = fine.vertex_count();
        level.groups.assign(count, none);
        make_room(level.next_members, count);
        level.leaders.clear();
        level.graph.weights.clear();
        level.graph.loads.clear();
        m_overflows.clear();
        const vertex_id start = random.below(count);
        for (vertex_id i = 0; i < count; ++i)
        {
            const vertex_id v = i + start < count ? i + start : i + start - count;
            if (level.groups[v] != none)
                continue;
            if (m_pace.stops_after(fine.degree(v)))
                return;
            const bool has_group = group_size > 2
                ? gather_neighbors(fine, v, weight_limit, group_size, level)
                : match(fine, v, weight_limit, level);
            if (!has_group)
                place_leftover(fine, v, weight_limit, level);
        }
        if (fine.arc_weights.empty())
            contract(fine, team, level, [](std::size_t) { return 1U; });
        else
            contract(fine, team, level,
                [weights = fine.arc_weights.data()](std::size_t arc) { return weights[arc]; });
    }

private:
    vertex_id open_group(const weighted_graph& fine, vertex_id leader, coarse_level& level)
    {
        level.next_members[leader] = none;
        level.groups[leader] = to_id(level.leaders.size());
        level.leaders.push_back(leader);
        level.graph.weights.push_back(fine.weights[leader]);
        level.graph.loads.push_back(fine.loads[leader]);
        return level.groups[leader];
    }

    static void join(const weighted_graph& fine, vertex_id v, vertex_id group, coarse_level& level)
    {
        level.groups[v] = group;
        level.next_members[v] = std::exchange(level.next_members[level.leaders[group]], v);
        level.graph.weights[group] += fine.weights[v];
        level.graph.loads[group] += fine.loads[v];
    }

    static float strength(const weighted_graph& fine, std::size_t arc, vertex_id weight)
    {
        return (fine.arc_weights.empty() ? 1 : static_cast<float>(fine.arc_weights[arc]))
            / static_cast<float>(weight);
    }

    /// Pairs `v` with the free neighbour that has most edges to it for its weight, if any fits.
    bool match(const weighted_graph& fine, vertex_id v, vertex_id weight_limit, coarse_level& level)
    {
        vertex_id mate = none;
        float best = 0;
        for (std::size_t arc = fine.starts[v]; arc < fine.starts[v + 1]; ++arc)
        {
            const vertex_id w = fine.targets[arc];
            const bool is_free = level.groups[w] == none;
            const bool is_light = fine.weights[v] + fine.weights[w] <= weight_limit;
            const float offer =
                strength(fine, arc, fine.weights[w]) * static_cast<float>(is_free && is_light);
            mate = offer > best ? w : mate;
            best = offer > best ? offer : best;
        }
        if (mate != none)
            join(fine, mate, open_group(fine, v, level), level);
        return mate != none;
    }

    /// Groups `v` with its first free neighbours, if any fits.
    bool gather_neighbors(const weighted_graph& fine, vertex_id v, vertex_id weight_limit,
        vertex_id group_size, coarse_level& level)
    {
        vertex_id group = none;
        vertex_id weight = fine.weights[v];
        for (const vertex_id w : fine.neighbors(v))
        {
            if (level.groups[w] != none || weight + fine.weights[w] > weight_limit)
                continue;
            if (group == none)
                group = open_group(fine, v, level);
            join(fine, w, group, level);
            weight += fine.weights[w];
            if (--group_size == 1)
                break;
        }
        return group != none;
    }

    /// A vertex with no free neighbour joins the group that it is most tied to. If that is a hub's
    /// and full, it goes with others turned away there: so a hub's leaves coarsen too.
    void place_leftover(
        const weighted_graph& fine, vertex_id v, vertex_id weight_limit, coarse_level& level)
    {
        const raw_vector<vertex_id>& group_weights = level.graph.weights;
        vertex_id favourite = v;
        float best = 0;
        for (std::size_t arc = fine.starts[v]; arc < fine.starts[v + 1]; ++arc)
        {
            const vertex_id group = level.groups[fine.targets[arc]];
            const float offer = group == none ? 0 : strength(fine, arc, group_weights[group]);
            favourite = offer > best ? fine.targets[arc] : favourite;
            best = offer > best ? offer : best;
        }
        const vertex_id wanted = level.groups[favourite];
        const auto has_room = [&](vertex_id group)
        { return group != none && group_weights[group] + fine.weights[v] <= weight_limit; };
        if (has_room(wanted))
            join(fine, v, wanted, level);
        else if (fine.degree(favourite) / 4 <= fine.degree(v))
            open_group(fine, v, level);
        else
        {
            m_overflows.resize(level.leaders.size(), none);
            if (has_room(m_overflows[wanted]))
                join(fine, v, m_overflows[wanted], level);
            else
                m_overflows[wanted] = open_group(fine, v, level);
        }
    }

    /// Adds up the arcs between groups. Each piece of the groups is written where it has room for
    /// all its members' arcs, and is then moved down.
    template <class ArcWeight>
    void contract(const weighted_graph& fine, const thread_team& team, coarse_level& level,
        ArcWeight arc_weight)
    {
        weighted_graph& coarse = level.graph;
        const vertex_id count = coarse.vertex_count();
        coarse.total_weight = fine.total_weight;
        coarse.total_load = fine.total_load;
        const shared_loop loop(team, count);
        make_room(coarse.starts, count + 1);
        make_room(coarse.targets, fine.targets.size() + loop.piece_count());
        make_room(coarse.arc_weights, fine.targets.size() + loop.piece_count());
        if (m_pieces.size() < loop.piece_count())
            m_pieces.resize(loop.piece_count());
        loop.run(m_pace,
            [&](std::size_t number, vertex_id first, vertex_id last, work_meter& pace)
            {
                piece& own = m_pieces[number];
                own.first = first;
                own.last = last;
                own.end = number;
                for (vertex_id v = 0; first != 0 && v < fine.vertex_count(); ++v)
                    own.end += level.groups[v] < first ? fine.degree(v) : 0;
                contract_piece(fine, level, arc_weight, own, pace);
            });
        if (m_pace.stopped())
            return;
        std::size_t end = m_pieces[0].end;
        for (std::size_t number = 1; number < loop.piece_count(); ++number)
        {
            const piece& next = m_pieces[number];
            const std::size_t start = coarse.starts[next.first];
            for (raw_vector<std::uint32_t>* arcs : {&coarse.targets, &coarse.arc_weights})
                std::copy(arcs->data() + start, arcs->data() + next.end, arcs->data() + end);
            for (vertex_id group = next.first; group < next.last; ++group)
                coarse.starts[group] -= start - end;
            end += next.end - start;
        }
        coarse.starts[count] = end;
        coarse.targets.resize(end);
        coarse.arc_weights.resize(end);
    }

    /// The groups that one thread contracts, and where their next arc goes.
    struct piece
    {
        vertex_id first;
        vertex_id last;
        std::size_t end;
        /// For each group, the weight of the arcs into it from the one being contracted.
        raw_vector<std::uint64_t> sums;
    };

    template <class ArcWeight>
    static void contract_piece(const weighted_graph& fine, coarse_level& level,
        ArcWeight arc_weight, piece& own, work_meter& pace)
    {
        weighted_graph& coarse = level.graph;
        own.sums.assign(coarse.vertex_count(), 0);
        vertex_id* const targets = coarse.targets.data();
        std::uint32_t* const weights = coarse.arc_weights.data();
        std::uint64_t* const sums = own.sums.data();
        const vertex_id* const groups = level.groups.data();
        const vertex_id* const fine_targets = fine.targets.data();
        std::size_t end = own.end;
        for (vertex_id group = own.first; group < own.last; ++group)
        {
            const std::size_t start = coarse.starts[group] = end;
            sums[group] = 1; // So an arc inside the group is never new.
            for (vertex_id v = level.leaders[group]; v != none; v = level.next_members[v])
            {
                // Whether an arc is new is too irregular for a branch.
                for (std::size_t arc = fine.starts[v], last = fine.starts[v + 1]; arc < last; ++arc)
                {
                    const vertex_id target = groups[fine_targets[arc]];
                    const std::uint64_t sum = sums[target];
                    sums[target] = sum + arc_weight(arc);
                    targets[end] = target;
                    end += sum == 0 ? 1 : 0;
                }
            }
            sums[group] = 0;
            for (std::size_t arc = start; arc < end; ++arc)
                weights[arc] =
                    to_id((std::min)(std::exchange(sums[targets[arc]], 0U), std::uint64_t{none}));
            if (pace.stops_after(2 * (end - start)))
                return;
        }
        own.end = end;
    }

    work_meter& m_pace;
    /// For each full group, the one that takes the vertices it turns away.
    raw_vector<vertex_id> m_overflows;
    std::vector<piece> m_pieces;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_COARSENING_HPP
