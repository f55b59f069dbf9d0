// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_ROOT_CHOICE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_ROOT_CHOICE_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

// The block search never builds a block that holds the least vertex outside its rim. So the first
// few numbers should go to the vertices that most feasible blocks hold. Any numbering is correct.

/// The vertices by increasing degree: those of low degree are in many blocks.
template <class = void>
std::vector<vertex_id> by_degree(const compact_graph& graph)
{
    std::vector<vertex_id> degrees(graph.vertex_count());
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
        degrees[v] = graph.degree(v);
    return group_by_key(degrees, graph.vertex_count()).ids;
}

/// A better numbering, from a sample of blocks that are grown greedily from random vertices.
template <class = void>
class root_choice
{
public:
    /// About the most work that it takes.
    static constexpr work_count cost = 4000000;

    root_choice(const compact_graph& graph, vertex_id width, work_meter& meter)
        : m_graph(graph), m_width(width), m_meter(&meter)
    {
        m_meter.grant(cost);
        for (std::size_t i = 0; i < most_samples && !m_meter.is_spent(); ++i)
            grow_from(m_random.below(graph.vertex_count()));
    }

    /// Each next vertex is in the most blocks that have all those before it in their rims. A place
    /// in a rim is worth a little, since a later vertex may then rule that block out.
    std::vector<vertex_id> numbering()
    {
        std::vector<vertex_id> names = by_degree(m_graph);
        for (auto next = names.begin(); next != names.end() && !m_samples.empty(); ++next)
        {
            std::vector<std::uint64_t> scores(names.size(), 0);
            for (const sample& block : m_samples)
                for (auto v = next; v != names.end(); ++v)
                    scores[*v] += block.weight
                        * (block.places[*v] == inside     ? 4U
                                : block.places[*v] == rim ? 1U
                                                          : 0U);
            const auto best = std::max_element(
                next, names.end(), [&](vertex_id a, vertex_id b) { return scores[a] < scores[b]; });
            std::rotate(next, best, best + 1);
            m_samples.erase(std::remove_if(m_samples.begin(), m_samples.end(),
                                [&](const sample& block) { return block.places[*next] != rim; }),
                m_samples.end());
        }
        return names;
    }

private:
    enum place : std::uint8_t
    {
        outside,
        rim,
        inside
    };

    struct sample
    {
        std::vector<place> places;
        /// The cube of its size: a large block stands for the many that lie within it.
        std::uint64_t weight;
    };

    static constexpr std::size_t most_samples = 400;

    /// Takes in, again and again, a vertex of the rim that has few neighbours outside.
    void grow_from(vertex_id start)
    {
        const vertex_id count = m_graph.vertex_count();
        if (m_graph.degree(start) > m_width)
            return;
        std::vector<place> places(count, outside);
        std::vector<vertex_id> reached_neighbors(count, 0);
        std::vector<vertex_id> border;
        const auto reach = [&](vertex_id v)
        {
            places[v] = rim;
            border.push_back(v);
            for (const vertex_id w : m_graph.neighbors(v))
                ++reached_neighbors[w];
            m_meter.count(2 * m_graph.degree(v));
        };
        reach(start);
        std::uint64_t size = 0;
        for (; 2 * size + m_width < count; ++size)
        {
            vertex_id* best = nullptr;
            vertex_id least = none;
            for (vertex_id& v : border)
            {
                const vertex_id added = m_graph.degree(v) - reached_neighbors[v];
                const vertex_id score = 16 * added + m_random.below(32);
                if (border.size() + added <= std::size_t{m_width} + 1 && score < least)
                {
                    least = score;
                    best = &v;
                }
            }
            m_meter.count(4 * border.size());
            if (best == nullptr)
                break;
            const vertex_id taken = *best;
            *best = border.back();
            border.pop_back();
            places[taken] = inside;
            for (const vertex_id w : m_graph.neighbors(taken))
                if (places[w] == outside)
                    reach(w);
        }
        m_meter.count(2 * count);
        m_samples.push_back({std::move(places), size * size * size});
    }

    const compact_graph& m_graph;
    vertex_id m_width;
    work_meter m_meter;
    random_source m_random{0};
    std::vector<sample> m_samples;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_ROOT_CHOICE_HPP
