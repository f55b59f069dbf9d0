// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SIMPLIFIED_NETWORK_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SIMPLIFIED_NETWORK_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/contraction/partial_contraction.hpp>
#include <boost/graph/chordal/detail/contraction/plan_cost.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A network in which each tensor has been absorbed by a neighbour, its _host_, if that makes the
/// host no larger. Vectors and most matrices go that way. Taking such a tensor out of any tree
/// makes no other step dearer, so at most the cost of the absorption is lost.
template <class = void>
class simplified_network
{
public:
    /// No absorption has more than 2^`dearest` operations.
    simplified_network(const tensor_network& full, double dearest)
        : m_full_count(full.tensor_count()), m_new_indices(full.index_count(), none)
    {
        absorber absorbing(full, dearest);
        m_absorptions = absorbing.contraction.steps();
        m_cost = absorbing.cost;
        id_rows tensors;
        for (tensor_id t = 0; t < m_full_count; ++t)
            if (absorbing.hosts[t] == t)
            {
                m_hosts.push_back(t);
                m_results.push_back(absorbing.results[t]);
                tensors.push_back(absorbing.contraction.legs(absorbing.results[t]));
            }
        std::vector<std::uint64_t> sizes;
        for (index_id& i : tensors.ids)
        {
            if (m_new_indices[i] == none)
            {
                m_new_indices[i] = to_id(sizes.size());
                m_full_indices.push_back(i);
                sizes.push_back(full.sizes[i]);
            }
            i = m_new_indices[i];
        }
        m_network =
            make_network(std::move(tensors), renamed(full.output, m_new_indices), std::move(sizes));
    }

    const tensor_network& network() const { return m_network; }
    /// The weight of the operations of all the absorptions.
    double cost() const { return m_cost; }

    /// The plan that one of the full network has on the hosts.
    sliced_tree restricted(const sliced_tree& full_plan) const
    {
        std::vector<tensor_id> ids(m_full_count, none);
        for (tensor_id t = 0; t < m_hosts.size(); ++t)
            ids[m_hosts[t]] = t;
        contraction_tree tree;
        for (const contraction_step& step : full_plan.tree)
        {
            const tensor_id left = ids[step.left];
            const tensor_id right = ids[step.right];
            ids.push_back(left == none || right == none
                    ? (std::min)(left, right)
                    : add_step(tree, m_network.tensor_count(), left, right));
        }
        return {std::move(tree), renamed(full_plan.sliced, m_new_indices)};
    }

    /// The absorptions, and then `plan`.
    sliced_tree expanded(const sliced_tree& plan) const
    {
        contraction_tree full_tree = m_absorptions;
        std::vector<tensor_id> ids = m_results;
        for (const contraction_step& step : plan.tree)
            ids.push_back(add_step(full_tree, m_full_count, ids[step.left], ids[step.right]));
        return {std::move(full_tree), renamed(plan.sliced, m_full_indices)};
    }

private:
    /// Leaves out those whose name is `none`.
    static std::vector<index_id> renamed(id_span indices, id_span names)
    {
        std::vector<index_id> result;
        for (const index_id i : indices)
            if (names[i] != none)
                result.push_back(names[i]);
        return result;
    }

    struct absorber
    {
        absorber(const tensor_network& full, double dearest)
            : network(full), holders(transposed(full.tensors, full.index_count())),
              contraction(full), hosts(all_ids(full.tensor_count())), results(hosts)
        {
            // A host may come to fit into another, but few do so late.
            constexpr int rounds = 4;
            for (int round = 0; round < rounds; ++round)
                for (tensor_id t = 0; t < hosts.size(); ++t)
                    if (hosts[t] == t && size(results[t]) <= dearest)
                        find_host(t, dearest);
        }

        double size(tensor_id t) const
        {
            return total_weight(contraction.legs(t), network.weights);
        }

        /// A host has an index that only the two have, or else every index of `t`. So it is among
        /// the holders of the rarest, and of those only a few are tried.
        void find_host(tensor_id t, double dearest)
        {
            constexpr std::size_t most_tries = 8;
            candidates.clear();
            for (const index_id i : contraction.legs(results[t]))
                for (const tensor_id holder :
                    holders[i].first((std::min)(holders[i].size(), most_tries)))
                {
                    const tensor_id host = find_representative(hosts, holder);
                    if (host != t)
                        candidates.emplace_back(network.holder_counts[i], host);
                }
            std::sort(candidates.begin(), candidates.end());
            candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
            for (std::size_t k = 0; k < (std::min)(candidates.size(), most_tries); ++k)
                if (absorb(t, candidates[k].second, dearest))
                    return;
        }

        bool absorb(tensor_id t, tensor_id host, double dearest)
        {
            // Each index weighs at least 1.
            if (static_cast<double>(contraction.legs(results[host]).size()) > dearest)
                return false;
            const double host_size = size(results[host]);
            const tensor_id result = contraction.join(results[host], results[t]);
            const double step = size(result) + total_weight(contraction.summed(), network.weights);
            if (step > dearest || size(result) > host_size + 1e-9)
            {
                contraction.undo();
                return false;
            }
            cost = weight_of_sum(cost, step);
            hosts[t] = host;
            results[host] = result;
            return true;
        }

        const tensor_network& network;
        id_rows holders;
        partial_contraction<> contraction;
        /// By tensor of the full network: itself, or one that has absorbed it; and what it has
        /// become.
        std::vector<tensor_id> hosts;
        std::vector<tensor_id> results;
        double cost = -endless_weight;
        /// Hosts to try, each after the number of holders of an index that it shares.
        std::vector<std::pair<std::uint32_t, tensor_id>> candidates;
    };

    tensor_id m_full_count;
    /// The two ways between the indices of the full network and those that are left.
    std::vector<index_id> m_new_indices;
    std::vector<index_id> m_full_indices;
    contraction_tree m_absorptions;
    double m_cost;
    tensor_network m_network;
    /// By tensor of `m_network`: its host in the full network, and its number after
    /// `m_absorptions`.
    std::vector<tensor_id> m_hosts;
    std::vector<tensor_id> m_results;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_SIMPLIFIED_NETWORK_HPP
