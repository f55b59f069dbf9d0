// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_COST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_COST_HPP

#include <boost/graph/chordal/detail/contraction/partial_contraction.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/objectives/table_size.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A tree, and the indices to slice.
struct sliced_tree
{
    contraction_tree tree;
    std::vector<index_id> sliced;
};

/// The weights of the indices within one slice.
inline std::vector<double> weights_in_slice(const tensor_network& network, id_span sliced)
{
    std::vector<double> weights = network.weights;
    for (const index_id i : sliced)
        weights[i] = 0;
    return weights;
}

template <class = void>
rough_cost rough_cost_of(const tensor_network& network, const sliced_tree& plan, work_meter& meter)
{
    const std::vector<double> weights = weights_in_slice(network, plan.sliced);
    rough_cost cost;
    for_each_bag(network, plan.tree,
        [&](id_span legs, id_span summed)
        {
            const double result = total_weight(legs, weights);
            cost.add({result + total_weight(summed, weights), result});
            meter.spend(70 + 4 * legs.size());
        });
    cost.operations += total_weight(plan.sliced, network.weights);
    return cost;
}

/// A plan with its exact cost.
struct costed_plan : sliced_tree
{
    whole_number operations;
    /// Of the tensors that it makes, the result among them.
    whole_number largest_tensor{1};
    /// Of a slice of the tensors that it is given.
    whole_number largest_input{1};
    whole_number slices{1};
};

template <class = void>
costed_plan with_exact_cost(const tensor_network& network, sliced_tree plan)
{
    costed_plan result;
    std::vector<std::uint64_t> sizes = network.sizes;
    for (const index_id i : plan.sliced)
        sizes[i] = 1;
    whole_number product;
    const auto measure = [&](id_span legs, whole_number& largest)
    {
        if (largest < assign_product(product, legs, sizes))
            largest = product;
    };
    for (tensor_id t = 0; t < network.tensor_count(); ++t)
        measure(network.tensors[t], result.largest_input);
    measure(network.output, result.largest_tensor);
    for_each_bag(network, plan.tree,
        [&](id_span legs, id_span summed)
        {
            measure(legs, result.largest_tensor);
            for (const index_id i : summed)
                product *= sizes[i];
            result.operations += product;
        });
    for (const index_id i : plan.sliced)
    {
        result.slices *= network.sizes[i];
        result.operations *= network.sizes[i];
    }
    static_cast<sliced_tree&>(result) = std::move(plan);
    return result;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_PLAN_COST_HPP
