// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_MOVE_REFINEMENT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_MOVE_REFINEMENT_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/bisection.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// A priority queue with 64 keys. Of the vertices with the least key, the newest comes first.
template <class = void>
class bucket_stacks
{
public:
    bool empty() const { return m_occupied == 0; }

    void clear()
    {
        m_entries.clear();
        m_occupied = 0;
    }

    void push(vertex_id v, std::size_t key)
    {
        m_entries.push_back({v, (m_occupied & bit_of(key)) != 0 ? m_tops[key] : none});
        m_tops[key] = to_id(m_entries.size() - 1);
        m_occupied |= bit_of(key);
    }

    vertex_id pop()
    {
        const std::uint32_t key = lowest_bit(m_occupied);
        const entry top = m_entries[m_tops[key]];
        m_tops[key] = top.below;
        m_occupied ^= top.below == none ? bit_of(key) : 0;
        return top.vertex;
    }

private:
    struct entry
    {
        vertex_id vertex;
        std::uint32_t below;
    };

    raw_vector<entry> m_entries;
    std::array<std::uint32_t, word_bits> m_tops{};
    bit_word m_occupied = 0;
};

/// Improves a separator by Fiduccia-Mattheyses moves. A move takes a vertex out of the separator
/// to one side, which pulls its neighbours on the other side in. All moves of a pass go to the same
/// side, so a move only gets cheaper while it waits, and its old queue entries can stay.
template <class = void>
class move_refiner
{
public:
    move_refiner(bisection_cost cost, work_meter& pace) : m_cost(cost), m_pace(pace) { }

    /// Makes passes to each side in turn, until neither gains. A pass ends at most `patience` moves
    /// after its best, or once the separator has clearly swollen.
    void refine(const weighted_graph& graph, bisection& cut, std::size_t patience)
    {
        constexpr int pass_limit = 20;
        constexpr double swelling = 1.1;
        side to = cut.weights[first_side] < cut.weights[second_side] ? first_side : second_side;
        for (int passes = 0, failures = 0; failures < 2 && passes < pass_limit; ++passes)
        {
            const std::size_t moves = (std::min)(patience, 3 * cut.separator.size() + 4);
            failures = pass(graph, cut, to, moves, swelling) ? 0 : failures + 1;
            to = opposite(to);
        }
    }

    /// Grows the first side from `seed`, and keeps the best bisection on the way.
    void grow(const weighted_graph& graph, vertex_id seed, bisection& cut)
    {
        cut.sides.assign(graph.vertex_count(), second_side);
        cut.sides[seed] = in_separator;
        cut.separator.assign(1, seed);
        cut.weights = {{0, graph.total_load - graph.loads[seed], graph.weights[seed]}};
        pass(graph, cut, first_side, graph.vertex_count(), graph.total_weight);
    }

private:
    /// The key of a move that leaves the separator's weight as it is.
    static constexpr std::int64_t neutral_key = 20;

    /// Tells whether it lowered the cost.
    bool pass(
        const weighted_graph& graph, bisection& cut, side to, std::size_t patience, double swelling)
    {
        start_pass(graph, cut, opposite(to));
        const vertex_id side_limit = m_cost.side_limit(cut.weights);
        side_weights weights = cut.weights;
        double best_cost = m_cost(weights);
        std::size_t best_moved = 0;
        std::size_t best_entered = cut.separator.size();
        while (
            !m_queue.empty() && m_moved.size() < best_moved + patience && weights[to] < side_limit)
        {
            const vertex_id v = m_queue.pop();
            if (cut.sides[v] != in_separator)
                continue;
            if (m_pace.stops_after(4 * std::size_t{graph.degree(v)}))
                break;
            weights[to] += graph.loads[v];
            weights[in_separator] += m_pulls[v] - graph.weights[v];
            weights[opposite(to)] -= move(graph, cut, v, to);
            if (weights[in_separator] > swelling * best_cost + 2.0 * graph.weights[v])
                break;
            const double cost = m_cost(weights);
            if (cost < best_cost)
            {
                best_cost = cost;
                best_moved = m_moved.size();
                best_entered = cut.separator.size();
                cut.weights = weights;
            }
        }

        take_back(cut, opposite(to), best_moved, best_entered);
        return best_moved != 0;
    }

    /// Undoes all but the first `moved` moves, which had brought `entered` vertices to the list.
    void take_back(bisection& cut, side from, std::size_t moved, std::size_t entered) const
    {
        for (std::size_t i = moved; i < m_moved.size(); ++i)
            cut.sides[m_moved[i]] = in_separator;
        for (const vertex_id v : id_span(cut.separator).after(entered))
            cut.sides[v] = from;
        std::size_t kept = 0;
        for (const vertex_id v : id_span(cut.separator).first(entered))
        {
            cut.separator[kept] = v;
            kept += cut.sides[v] == in_separator ? 1U : 0U;
        }
        cut.separator.resize(kept);
    }

    void start_pass(const weighted_graph& graph, const bisection& cut, side from)
    {
        if (m_pulls.size() < graph.vertex_count())
            make_room(m_pulls, graph.vertex_count());
        // A step of the key is about an eighth of the average weight, or 1.
        for (m_key_shift = 0; (graph.total_weight / graph.vertex_count()) >> m_key_shift > 8;)
            ++m_key_shift;
        m_queue.clear();
        m_moved.clear();
        for (const vertex_id v : cut.separator)
        {
            vertex_id pull = 0;
            for (const vertex_id w : graph.neighbors(v))
                pull += graph.weights[w] * (cut.sides[w] == from ? 1U : 0U);
            m_pulls[v] = pull;
            enqueue(graph, v);
            if (m_pace.stops_after(graph.degree(v)))
                return;
        }
    }

    void enqueue(const weighted_graph& graph, vertex_id v)
    {
        const std::int64_t loss = std::int64_t{m_pulls[v]} - graph.weights[v];
        const std::int64_t key =
            (std::max)(loss + (neutral_key << m_key_shift), std::int64_t{0}) >> m_key_shift;
        m_queue.push(v, (std::min)(static_cast<std::size_t>(key), word_bits - 1));
    }

    /// During a pass, `cut.separator` lists all that have been in the separator, oldest first.
    /// Returns the load that is pulled in.
    std::uint32_t move(const weighted_graph& graph, bisection& cut, vertex_id v, side to)
    {
        const side from = opposite(to);
        side* const sides = cut.sides.data();
        sides[v] = to;
        m_moved.push_back(v);
        if (m_pulls[v] == 0)
            return 0;
        std::uint32_t load = 0;
        for (const vertex_id pulled : graph.neighbors(v))
        {
            if (sides[pulled] != from)
                continue;
            sides[pulled] = in_separator;
            cut.separator.push_back(pulled);
            load += graph.loads[pulled];
            vertex_id pull = 0;
            for (const vertex_id w : graph.neighbors(pulled))
            {
                pull += graph.weights[w] * (sides[w] == from ? 1U : 0U);
                if (sides[w] == in_separator)
                {
                    BOOST_ASSERT(m_pulls[w] >= graph.weights[pulled]);
                    m_pulls[w] -= graph.weights[pulled];
                    enqueue(graph, w);
                }
            }
            m_pulls[pulled] = pull;
            enqueue(graph, pulled);
        }
        return load;
    }

    bisection_cost m_cost;
    work_meter& m_pace;
    /// For a vertex of the separator, the weight that its move would pull in.
    raw_vector<vertex_id> m_pulls;
    raw_vector<vertex_id> m_moved;
    bucket_stacks<> m_queue;
    unsigned m_key_shift = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_MOVE_REFINEMENT_HPP
