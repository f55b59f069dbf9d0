// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_REDUCTIONS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_REDUCTIONS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/treewidth/minor_graph.hpp>
#include <boost/graph/chordal/detail/treewidth/reduced_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// The rules of Bodlaender, Koster and van den Eijkhof, "Preprocessing rules for triangulation of
// probabilistic networks", 2005. Each eliminates vertices whose degree is at most a lower bound,
// and leaves a minor. So the greater of that bound and the treewidth never changes.

/// The rules to apply. Tests take one at a time.
struct width_rules
{
    bool simplicial = true;
    bool almost_simplicial = true;
    bool buddy = true;
    bool cube = true;
};

template <class = void>
class width_reducer
{
public:
    width_reducer(const compact_graph& graph, vertex_id lower, work_meter* whole, width_rules rules)
        : m_graph(graph), m_rules(rules), m_is_waiting(graph.vertex_count(), false),
          m_known_clique(graph.vertex_count()), m_meter(whole)
    {
        // The budget keeps the time linear on dense graphs.
        m_meter.grant(work_per_test * (64 * (graph.vertex_count() + graph.edge_count()) + 1000000));
        m_result.lower = lower;
        m_result.kept = all_ids(graph.vertex_count());
    }

    width_reduction run() &&
    {
        for (vertex_id before = none; m_graph.vertices_left() != before && !m_meter.is_spent();)
        {
            before = m_graph.vertices_left();
            raise_to_least_degree();
            for (const vertex_id v : m_result.kept)
                wake(v);
            examine_waiting();
            // Only here is a vertex looked at whose degree is above the bound: it may be a hub.
            for (const vertex_id v : m_result.kept)
                examine(v);
            examine_waiting();
        }
        m_result.graph = m_graph.remainder(m_result.kept);
        return std::move(m_result);
    }

private:
    using triple = std::array<vertex_id, 3>;

    /// Vertices up to this degree are examined even when the work allowed is used up.
    static constexpr vertex_id cheap_degree = 4;
    static constexpr vertex_id large_degree = 16;
    static constexpr work_count work_per_test = 8;

    /// The least degree of a minor is a lower bound.
    void raise_to_least_degree()
    {
        std::vector<vertex_id>& kept = m_result.kept;
        m_meter.spend(work_per_test * kept.size());
        kept.erase(std::remove_if(kept.begin(), kept.end(),
                       [this](vertex_id v) { return !m_graph.contains(v); }),
            kept.end());
        vertex_id least = kept.empty() ? 0 : none;
        for (const vertex_id v : kept)
            least = (std::min)(least, m_graph.degree(v));
        m_result.lower = (std::max)(m_result.lower, least);
    }

    void wake(vertex_id v)
    {
        if (m_is_waiting[v] || m_graph.degree(v) > m_result.lower)
            return;
        m_waiting.push_back(v);
        m_is_waiting[v] = true;
    }

    void examine_waiting()
    {
        while (!m_waiting.empty())
        {
            const std::vector<vertex_id> wave = std::exchange(m_waiting, {});
            for (std::size_t i = 0; i < wave.size(); ++i)
            {
                m_graph.look_ahead(wave, i);
                examine(wave[i]);
            }
        }
    }

    void examine(vertex_id v)
    {
        m_is_waiting[v] = false;
        if (!m_graph.contains(v) || (m_graph.degree(v) > cheap_degree && m_meter.is_spent()))
            return;
        const id_span row = m_graph.neighbors(v);
        m_around.assign(row.begin(), row.end());
        m_meter.spend(work_per_test * (8 + m_around.size()));
        const std::size_t known = list_known_first();
        const std::pair<vertex_id, vertex_id> gap = missing_pair(known, none);
        if (gap.first == none && m_rules.simplicial)
        {
            // With its neighbours, `v` is a clique.
            if (m_around.size() >= large_degree)
                m_known_clique.assign(m_around);
            m_result.lower = (std::max)(m_result.lower, m_graph.degree(v));
            return take_out(v, none);
        }
        if (m_graph.degree(v) > m_result.lower)
            return;
        // If one neighbour is in every missing pair, to eliminate `v` is to contract it into that.
        if (gap.first != none && m_rules.almost_simplicial)
            for (const vertex_id odd : {gap.first, gap.second})
                if (missing_pair(known, odd).first == none)
                    return contract(v, odd);
        if (m_graph.degree(v) != 3 || (m_rules.buddy && try_buddy(v)) || !m_rules.cube)
            return;
        const triple around = triple_of(v);
        for (const vertex_id corner : {v, around[0], around[1], around[2]})
            if (try_cube(corner))
                return;
    }

    /// Moves the members of the known clique to the front of a large `m_around`, and counts them.
    /// Of the others, one of least degree goes last, as the likeliest to miss an edge.
    std::size_t list_known_first()
    {
        if (m_around.size() < large_degree)
            return 0;
        std::size_t known = 0;
        for (vertex_id& w : m_around)
            if (m_known_clique.contains(w))
                std::swap(w, m_around[known++]);
        for (std::size_t i = known; i < m_around.size(); ++i)
            if (m_graph.degree(m_around[i]) < m_graph.degree(m_around.back()))
                std::swap(m_around[i], m_around.back());
        return known;
    }

    /// Two of `m_around`, other than `ignored`, that are not adjacent; or `none` twice. The first
    /// `known` are a clique. If the meter stops, any two.
    std::pair<vertex_id, vertex_id> missing_pair(std::size_t known, vertex_id ignored)
    {
        for (std::size_t i = m_around.size(); i-- > known;)
        {
            if (m_around[i] == ignored)
                continue;
            if (!m_meter.spend(work_per_test * i) && i > cheap_degree)
                return {m_around[i], m_around[0]};
            for (std::size_t j = 0; j < i; ++j)
                if (m_around[j] != ignored && !m_graph.adjacent(m_around[i], m_around[j]))
                    return {m_around[i], m_around[j]};
        }
        return {none, none};
    }

    triple triple_of(vertex_id v)
    {
        const id_span row = m_graph.neighbors(v);
        triple sorted{{row[0], row[1], row[2]}};
        std::sort(sorted.begin(), sorted.end());
        return sorted;
    }

    /// Two vertices with the same three neighbours contract to a triangle on those.
    bool try_buddy(vertex_id v)
    {
        const triple own = triple_of(v);
        const vertex_id other = m_by_triple.find_or_add(hash_of_set({own.data(), own.data() + 3}),
            v, [&](vertex_id w) { return m_graph.degree(w) == 3 && this->triple_of(w) == own; });
        if (other == v)
            return false;
        contract(v, own[0]);
        contract(other, own[1]);
        return true;
    }

    /// If `corner` and its neighbours have degree 3 and lie as in a cube, each neighbour contracts
    /// into the next vertex on the hexagon round `corner`. That leaves a clique of four.
    bool try_cube(vertex_id corner)
    {
        if (m_graph.degree(corner) != 3)
            return false;
        const triple inner = triple_of(corner);
        std::array<triple, 3> rows{};
        for (std::size_t i = 0; i < 3; ++i)
        {
            if (m_graph.degree(inner[i]) != 3)
                return false;
            rows[i] = triple_of(inner[i]);
        }
        triple outer{{none, none, none}};
        const auto holds = [](const triple& row, vertex_id w)
        { return std::count(row.begin(), row.end(), w) != 0; };
        for (std::size_t i = 0; i < 3; ++i)
        {
            for (const vertex_id w : rows[i])
                if (holds(rows[(i + 1) % 3], w) && !holds(rows[(i + 2) % 3], w) && !holds(inner, w))
                    outer[i] = w;
            if (outer[i] == none)
                return false;
        }
        for (std::size_t i = 0; i < 3; ++i)
            contract(inner[i], outer[i]);
        return true;
    }

    /// Leaves the neighbours that `v` had in `m_around`.
    void take_out(vertex_id v, vertex_id target)
    {
        BOOST_ASSERT(m_graph.degree(v) <= m_result.lower);
        m_graph.remove(v, m_around);
        m_result.bags.ids.push_back(v);
        m_result.bags.push_back(m_around);
        m_result.targets.push_back(target);
        for (const vertex_id w : m_around)
            wake(w);
    }

    void contract(vertex_id v, vertex_id target)
    {
        take_out(v, target);
        for (const vertex_id w : m_around)
            if (w != target && m_graph.join(target, w))
                wake_common_neighbors(target, w);
    }

    void wake_common_neighbors(vertex_id u, vertex_id v)
    {
        if (m_graph.degree(v) < m_graph.degree(u))
            std::swap(u, v);
        if (m_meter.is_spent())
            return;
        m_meter.count(work_per_test * m_graph.degree(u));
        for (const vertex_id w : m_graph.neighbors(u))
            if (!m_is_waiting[w] && w != v && m_graph.adjacent(w, v))
                wake(w);
    }

    minor_graph<> m_graph;
    width_rules m_rules;
    width_reduction m_result;
    /// The vertices to which a rule may have come to apply.
    std::vector<vertex_id> m_waiting;
    std::vector<bool> m_is_waiting;
    std::vector<vertex_id> m_around;
    /// The vertices of degree 3, by the neighbours that they had when examined.
    hash_index m_by_triple;
    /// The last large clique that was found. Without it, taking one apart takes cubic time.
    id_set m_known_clique;
    work_meter m_meter;
};

/// Applies the rules for as long as one fits, in linear expected time. The caller is content with
/// a width of `lower`; the result's bound is a true one if that is. Nothing is left of a graph of
/// treewidth 3 or less, unless the meter stops.
template <class Unused = void>
width_reduction reduce_for_width(const compact_graph& graph, vertex_id lower,
    work_meter* meter = nullptr, width_rules rules = width_rules())
{
    return width_reducer<Unused>(graph, lower, meter, rules).run();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(reduce_for_width<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_REDUCTIONS_HPP
