// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_INDEX_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_INDEX_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/partial_contraction.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/vertex_heap.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A clique on more indices would be too large to build, and such a tensor too large to make.
constexpr std::size_t most_clique_indices = 256;

/// The graph in which the indices of each tensor, and of the output, are a clique. Its tree
/// decompositions are the ways to contract the network (Markov and Shi, "Simulating quantum
/// computation by contracting tensor networks", 2008).
template <class = void>
compact_graph index_graph(const tensor_network& network)
{
    return compact_graph(collect_rows(network.index_count(),
        [&network](auto add)
        {
            for (tensor_id t = 0; t <= network.tensor_count(); ++t)
            {
                const id_span clique =
                    t < network.tensor_count() ? network.tensors[t] : id_span{network.output};
                if (clique.size() <= most_clique_indices)
                    for (const index_id i : clique)
                        for (const index_id j : clique)
                            if (i != j)
                                add(i, j);
            }
        }));
}

/// Builds the tree of an elimination order of the `index_graph`: each index in turn joins the
/// tensors that have it, the smallest two at a time.
template <class = void>
class bucket_elimination
{
public:
    /// The output takes part as one more tensor, so that any order will do.
    bucket_elimination(const tensor_network& network, id_span order)
        : m_closed(closed_network(network)), m_contraction(m_closed), m_ranks(ranks_of(order)),
          m_last_bucket(to_id(order.size())), m_first_waiting(order.size() + 1, none),
          m_next_waiting(2 * std::size_t{m_closed.tensor_count()}), m_heap(m_next_waiting.size())
    {
        for (tensor_id t = 0; t < m_closed.tensor_count(); ++t)
            if (m_closed.tensors[t].size() > most_clique_indices)
                for (const index_id i : m_closed.tensors[t])
                    m_ranks[i] = m_last_bucket;
    }

    /// The tree is empty if `meter` says to stop.
    contraction_tree run(work_meter& meter)
    {
        for (tensor_id t = m_closed.tensor_count(); t-- > 0;)
            put_in_bucket(t, 0);
        for (std::uint32_t bucket = 0; bucket <= m_last_bucket; ++bucket)
        {
            for (tensor_id t = m_first_waiting[bucket]; t != none; t = m_next_waiting[t])
                push(t);
            while (!m_heap.empty())
            {
                const tensor_id smallest = m_heap.pop();
                if (m_heap.empty())
                {
                    put_in_bucket(smallest, bucket + 1);
                    break;
                }
                const tensor_id result = m_contraction.join(smallest, m_heap.pop());
                push(result);
                if (!meter.spend(150 + 6 * m_contraction.legs(result).size()))
                    return {};
            }
        }
        return rooted_at_output(m_contraction.steps());
    }

private:
    static tensor_network closed_network(tensor_network network)
    {
        network.tensors.push_back(network.output);
        network.output.clear();
        return network;
    }

    /// A tensor that has gathered many indices of the last bucket goes there at once, or else a
    /// long open chain would take quadratic time.
    void put_in_bucket(tensor_id t, std::uint32_t earliest)
    {
        constexpr std::size_t most_gathered = 64;
        std::uint32_t bucket = m_last_bucket;
        std::size_t gathered = 0;
        for (const index_id i : m_contraction.legs(t))
        {
            gathered += m_ranks[i] == m_last_bucket ? 1 : 0;
            if (m_ranks[i] >= earliest)
                bucket = (std::min)(bucket, m_ranks[i]);
        }
        bucket = gathered > most_gathered ? m_last_bucket : bucket;
        m_next_waiting[t] = std::exchange(m_first_waiting[bucket], t);
    }

    void push(tensor_id t) { m_heap.set(t, total_weight(m_contraction.legs(t), m_closed.weights)); }

    /// Turns round the path from the last step to the output, and drops the output.
    contraction_tree rooted_at_output(const contraction_tree& closed) const
    {
        const tensor_id output = m_closed.tensor_count() - 1;
        std::vector<tensor_id> new_ids = all_ids(2 * closed.size() + 1);
        std::vector<tensor_id> beside_path;
        contraction_tree tree;
        tensor_id on_path = output;
        for (tensor_id k = 0; k < closed.size(); ++k)
        {
            const contraction_step& step = closed[k];
            if (step.left == on_path || step.right == on_path)
            {
                beside_path.push_back(new_ids[step.left == on_path ? step.right : step.left]);
                on_path = output + 1 + k;
            }
            else
                new_ids[output + 1 + k] =
                    add_step(tree, output, new_ids[step.left], new_ids[step.right]);
        }
        for (std::size_t k = beside_path.size() - 1; k-- > 0;)
            beside_path[k] = add_step(tree, output, beside_path[k + 1], beside_path[k]);
        BOOST_ASSERT(tree.size() + 1 == output);
        return tree;
    }

    tensor_network m_closed;
    partial_contraction<> m_contraction;
    /// By index: its bucket. The last has the scalars, and what the graph leaves out.
    std::vector<std::uint32_t> m_ranks;
    std::uint32_t m_last_bucket;
    /// Linked lists: a head for each bucket, and a link for each tensor.
    std::vector<tensor_id> m_first_waiting;
    std::vector<tensor_id> m_next_waiting;
    /// The tensors of the bucket in hand, with the smallest on top.
    vertex_heap<double> m_heap;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_INDEX_GRAPH_HPP
