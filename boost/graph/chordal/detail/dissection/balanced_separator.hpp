// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_BALANCED_SEPARATOR_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_BALANCED_SEPARATOR_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>
#include <boost/graph/chordal/detail/dissection/entry.hpp>
#include <boost/graph/chordal/detail/dissection/graph_part.hpp>
#include <boost/graph/chordal/detail/dissection/layer_cut.hpp>
#include <boost/graph/chordal/detail/dissection/multilevel_separator.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Parts any graph into two sides that no edge joins, and a light separator. Neither side weighs
/// more than two thirds of the whole, or else than the heaviest vertex.
///
/// At most one component is heavier than that. It is cut until none is, and then the components
/// are shared between the sides.
template <class = void>
class balanced_separator
{
public:
    /// `weights` may be empty, for all 1. Once `pace` stops, cuts are only layers of a search.
    balanced_separator(
        const compact_graph& graph, id_span weights, const thread_team& team, work_meter& pace)
        : m_graph(graph), m_weights(weights.begin(), weights.end()), m_team(team), m_pace(pace),
          m_sides(graph.vertex_count(), in_separator)
    {
        m_weights.resize(graph.vertex_count(), 1);
        std::uint64_t total = 0;
        for (const vertex_id weight : m_weights)
        {
            total += weight;
            m_limit = (std::max)(m_limit, weight);
        }
        m_limit = (std::max)(m_limit, static_cast<vertex_id>(2 * total / 3));
    }

    /// `held` starts in the separator.
    std::vector<side> run(id_span held, double effort, std::uint64_t seed)
    {
        if (m_graph.vertex_count() == 0)
            return {};
        random_source random(seed);
        dissection_settings settings;
        settings.effort = effort;
        settings.is_irregular = !has_even_degrees(m_graph);
        m_separator.assign(held.begin(), held.end());
        take(m_splitter.split(m_graph, m_weights, m_separator, {}, corner_of(m_graph), 0));
        while (m_heavy.graph.vertex_count() != 0)
            cut_heavy(plan_for(settings, 1, 1), random);
        share_pieces();
        free_needless();
        return std::move(m_sides);
    }

    /// After `run`: the weight of the sides.
    vertex_id sides_weight() const { return m_totals[first_side] + m_totals[second_side]; }

private:
    static constexpr double imbalance = 0.3;

    /// Vertices that must be on one side.
    struct piece
    {
        vertex_id weight;
        raw_vector<vertex_id> vertices;
    };

    void take(std::vector<graph_part> parts)
    {
        m_heavy = graph_part();
        for (graph_part& part : parts)
        {
            if (part.graph.total_weight > m_limit)
                m_heavy = std::move(part);
            else
                m_pieces.push_back({part.graph.total_weight, std::move(part.vertices)});
        }
    }

    void cut_heavy(const separator_plan& plan, random_source& random)
    {
        weighted_graph& graph = m_heavy.graph;
        set_plain_loads(graph);
        bisection cut;
        if (!m_pace.stopped())
            cut = multilevel_separator<>(imbalance, m_pace).separate(graph, plan, random, m_team);
        if (m_pace.stopped())
            cut_between_layers(graph, bisection_cost(imbalance), cut);
        const vertex_id heavier = (std::max)(cut.weights[first_side], cut.weights[second_side]);
        // A sliver is no progress: the next cut would be as bad.
        if (heavier > m_limit && heavier > graph.total_weight - graph.total_weight / 32 - 1)
            cut.separator = densest_vertices();
        else if (heavier <= m_limit && m_pieces.empty())
            return take_sides(cut);
        for (const vertex_id v : cut.separator)
            m_separator.push_back(m_heavy.vertices[v]);
        take(m_splitter.split(m_heavy, cut.separator, graph.vertex_count() - 1, 0));
    }

    void take_sides(const bisection& cut)
    {
        m_pieces = {{cut.weights[first_side], {}}, {cut.weights[second_side], {}}};
        for (vertex_id v = 0; v < cut.sides.size(); ++v)
        {
            if (cut.sides[v] == in_separator)
                m_separator.push_back(m_heavy.vertices[v]);
            else
                m_pieces[cut.sides[v]].vertices.push_back(m_heavy.vertices[v]);
        }
        m_heavy = graph_part();
    }

    /// Enough of them that the rest of the heavy component is within the limit.
    std::vector<vertex_id> densest_vertices() const
    {
        const weighted_graph& graph = m_heavy.graph;
        std::vector<vertex_id> vertices = all_ids(graph.vertex_count());
        std::stable_sort(vertices.begin(), vertices.end(),
            [&](vertex_id u, vertex_id v) { return graph.degree(u) > graph.degree(v); });
        std::size_t count = 0;
        for (vertex_id left = graph.total_weight; left > m_limit; ++count)
            left -= graph.weights[vertices[count]];
        vertices.resize(count);
        return vertices;
    }

    side lighter_side() const
    {
        return m_totals[second_side] < m_totals[first_side] ? second_side : first_side;
    }

    /// Heaviest first, each to the lighter side, keeps both within the limit.
    void share_pieces()
    {
        std::stable_sort(m_pieces.begin(), m_pieces.end(),
            [](const piece& a, const piece& b) { return a.weight > b.weight; });
        for (const piece& each : m_pieces)
        {
            const side place = lighter_side();
            m_totals[place] += each.weight;
            BOOST_ASSERT(m_totals[place] <= m_limit);
            for (const vertex_id v : each.vertices)
                m_sides[v] = place;
        }
    }

    /// A vertex of the separator with no neighbour on one side goes to the other, if that has room.
    void free_needless()
    {
        for (const vertex_id v : m_separator)
        {
            std::array<bool, 3> touches{};
            for (const vertex_id w : m_graph.neighbors(v))
                touches[m_sides[w]] = true;
            const side place = touches[first_side] ? first_side
                : touches[second_side]             ? second_side
                                                   : lighter_side();
            if (!touches[opposite(place)] && m_totals[place] + m_weights[v] <= m_limit)
            {
                m_sides[v] = place;
                m_totals[place] += m_weights[v];
            }
        }
    }

    const compact_graph& m_graph;
    std::vector<vertex_id> m_weights;
    const thread_team& m_team;
    work_meter& m_pace;
    /// The splits must finish, so their meter never stops.
    work_meter m_unhurried;
    part_splitter<> m_splitter{m_unhurried};
    vertex_id m_limit = 0;
    /// The component that is above the limit, or empty.
    graph_part m_heavy;
    std::vector<piece> m_pieces;
    std::vector<vertex_id> m_separator;
    std::vector<side> m_sides;
    std::array<vertex_id, 2> m_totals{};
};

/// The side of each vertex. Of `events`, only `progress` is fired.
template <class>
std::vector<side> separate_graph(const compact_graph& graph, id_span weights, double effort,
    std::uint64_t seed, const thread_team& team, stop_signal& hurry, const event_sink& events)
{
    progress_meter meter(events, "separator", graph.vertex_count());
    work_meter pace(hurry, calling_worker);
    pace.spend(0);
    const std::vector<vertex_id> hubs = hubs_then_root(graph, none);
    balanced_separator<> with_hubs(graph, weights, team, pace);
    std::vector<side> sides = with_hubs.run(hubs, effort, seed);
    // Hubs can hide the separators of the rest, but a separator may need only some of them.
    if (!hubs.empty() && !pace.stopped())
    {
        balanced_separator<> plain(graph, weights, team, pace);
        std::vector<side> other = plain.run({}, effort, seed);
        if (plain.sides_weight() > with_hubs.sides_weight())
            sides = std::move(other);
    }
    meter.reach(graph.vertex_count());
    return sides;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(separate_graph<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_BALANCED_SEPARATOR_HPP
