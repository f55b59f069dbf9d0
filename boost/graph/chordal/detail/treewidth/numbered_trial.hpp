// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_NUMBERED_TRIAL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_NUMBERED_TRIAL_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/treewidth/block_search.hpp>
#include <boost/graph/chordal/detail/treewidth/root_choice.hpp>
#include <boost/graph/chordal/detail/treewidth/width_trial.hpp>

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

/// The most vertices of a graph that a trial takes.
constexpr vertex_id largest_trial = 4096;

/// A block search on sets of as few words as hold the graph. If it takes longer than it would to
/// find a good numbering, it starts again with one.
template <class = void>
class numbered_trial final : public width_trial
{
public:
    /// The graph has 1 to `largest_trial` vertices, and `width` is at least 1.
    numbered_trial(compact_graph graph, vertex_id width, std::size_t bytes, work_meter& meter)
        : m_graph(std::move(graph)), m_width(width), m_bytes(bytes), m_meter(meter)
    {
        BOOST_ASSERT(m_graph.vertex_count() <= largest_trial);
        start(by_degree(m_graph));
    }

    width_verdict run(work_count until = ~work_count{0}) override
    {
        if (!m_is_renumbered)
        {
            const work_count patience = m_start + 2 * root_choice<>::cost;
            const width_verdict verdict = m_search->run((std::min)(until, patience));
            if (verdict != width_verdict::open || m_meter.spent() < patience)
                return verdict;
            m_is_renumbered = true;
            start(root_choice<>(m_graph, m_width, m_meter).numbering());
        }
        return m_search->run(until);
    }

    work_count spent() const { return m_meter.spent() - m_start; }

    std::vector<vertex_id> order() override
    {
        std::vector<vertex_id> found = m_search->order();
        for (vertex_id& v : found)
            v = m_names[v];
        return found;
    }

private:
    void start(std::vector<vertex_id> names)
    {
        m_names = std::move(names);
        m_search.reset();
        start_if_held<1>();
        start_if_held<2>();
        start_if_held<4>();
        start_if_held<8>();
        start_if_held<16>();
        start_if_held<words_for(largest_trial)>();
    }

    template <std::size_t Words>
    void start_if_held()
    {
        if (!m_search && words_for(m_names.size()) <= Words)
            m_search = std::make_unique<block_search<Words>>(
                induced_graph(m_graph, m_names), m_width, m_bytes, m_meter);
    }

    compact_graph m_graph;
    vertex_id m_width;
    std::size_t m_bytes;
    work_meter& m_meter;
    work_count m_start = m_meter.spent();
    /// The search's vertex `i` is the graph's `m_names[i]`.
    std::vector<vertex_id> m_names;
    std::unique_ptr<width_trial> m_search;
    bool m_is_renumbered = false;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_NUMBERED_TRIAL_HPP
