// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_DENSE_ROWS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_DENSE_ROWS_HPP

#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/ordering/wide_word.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A vertex with more neighbours than this is dense, and waits for the others.
inline vertex_id dense_degree(const compact_graph& graph)
{
    return static_cast<vertex_id>(10 * std::sqrt(static_cast<double>(graph.vertex_count())));
}

/// `last` are the dense vertices that go last, and perhaps a root. Returns them if some are dense
/// and a matrix of them is no larger than the graph, and else none.
inline std::vector<vertex_id> detachable_rows(const compact_graph& graph, id_span last)
{
    if (last.empty() || graph.degree(last.front()) <= dense_degree(graph)
        || 4 * pair_count(last.size()) > graph.edge_count())
        return {};
    return {last.begin(), last.end()};
}

/// Cuts the edges between the `dense` vertices, by their ids in the whole graph, and the others.
/// They would be in nearly every front, where they cost time and drown the differences between the
/// scores. In place of those edges they get the fill that the others will leave them, which is the
/// same in any order: a clique for each component.
template <class = void>
void detach_dense_rows(graph_core& core, id_span dense)
{
    const vertex_id count = to_id(core.vertices.size());
    std::vector<vertex_id> members;
    for (const vertex_id vertex : dense)
        members.push_back(to_id(static_cast<std::size_t>(
            std::lower_bound(core.vertices.begin(), core.vertices.end(), vertex)
            - core.vertices.begin())));
    std::sort(members.data(), members.data() + members.size());
    // For a dense vertex, its place in `members`.
    constexpr vertex_id unreached = none;
    constexpr vertex_id reached = none - 1;
    std::vector<vertex_id> places(count, unreached);
    for (vertex_id place = 0; place < members.size(); ++place)
        places[members[place]] = place;

    id_rows rows{{}, std::move(core.neighbors)};
    rows.ends.reserve(count);
    for (const vertex_id degree : core.degrees)
        rows.ends.push_back(rows.start(rows.size()) + degree);

    const std::size_t words = words_for(members.size());
    std::vector<bit_word> filled(members.size() * words, 0);
    std::vector<bit_word> border(words, 0);
    std::vector<vertex_id> component;
    for (vertex_id first = 0; first < count; ++first)
    {
        if (places[first] != unreached)
            continue;
        places[first] = reached;
        component.assign(1, first);
        for (std::size_t next = 0; next < component.size(); ++next)
        {
            for (const vertex_id w : rows[component[next]])
            {
                if (places[w] < reached)
                    border[places[w] / word_bits] |= bit_of(places[w]);
                else if (std::exchange(places[w], reached) == unreached)
                    component.push_back(w);
            }
        }
        for (std::size_t word = 0; word < words; ++word)
            for_each_bit_of(border[word], word,
                [&](vertex_id place)
                {
                    for (std::size_t other = 0; other < words; ++other)
                        filled[place * words + other] |= border[other];
                });
        std::fill(border.begin(), border.end(), 0);
    }

    core.neighbors.clear();
    for (vertex_id v = 0; v < count; ++v)
    {
        const std::size_t start = core.neighbors.size();
        if (places[v] == reached)
        {
            for (const vertex_id w : rows[v])
                if (places[w] == reached)
                    core.neighbors.push_back(w);
        }
        else
        {
            bit_word* const own = &filled[places[v] * words];
            for (const vertex_id w : rows[v])
                if (places[w] != reached)
                    own[places[w] / word_bits] |= bit_of(places[w]);
            own[places[v] / word_bits] &= ~bit_of(places[v]);
            for (std::size_t word = 0; word < words; ++word)
                for_each_bit_of(own[word], word,
                    [&](vertex_id place) { core.neighbors.push_back(members[place]); });
        }
        core.degrees[v] = to_id(core.neighbors.size() - start);
    }
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_DENSE_ROWS_HPP
