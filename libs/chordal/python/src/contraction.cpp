// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "run.hpp"

#include <boost/graph/chordal/contraction.hpp>

namespace chordal_python
{
namespace
{

nb::tuple plan_of(run& r, const vertex_sets& tensors, const vertex_list& output,
    const std::vector<std::uint64_t>& sizes, std::optional<double> max_entries)
{
    const auto plan = r(
        [&](const parameters& params)
        {
            return max_entries ? boost::best_sliced_contraction(
                       tensors, output, sizes, *max_entries, r.limits, params)
                               : boost::best_contraction(tensors, output, sizes, r.limits, params);
        });
    return nb::make_tuple(plan.steps, plan.path(), plan.sliced, to_integer(plan.operations.str()),
        to_integer(plan.largest_tensor.str()), to_integer(plan.slices.str()));
}

} // namespace

void bind_contraction(nb::module_& m)
{
    m.def("contraction", plan_of, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
}

} // namespace chordal_python
