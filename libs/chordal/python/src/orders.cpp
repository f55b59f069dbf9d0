// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Orders, what they cost, and vertex separators.

#include "../../front/methods.hpp"
#include "run.hpp"

#include <boost/graph/chordal.hpp>

namespace chordal_python
{
namespace
{

using chordal_front::weight_list;

/// `find(out, params)` writes the order of the columns of `a`.
template <class Find>
nb::object order_array(run& r, const pattern& a, Find find)
{
    vertex_list order(a.columns());
    r([&](const parameters& params) { return find(order.data(), params); });
    return to_array(std::move(order));
}

nb::object order(run& r, const pattern& a, const std::string& name, const number_array& weights,
    const number_array& classes)
{
    const auto method = chordal_front::order_named(name);
    const weight_list sizes = to_vector<std::uint64_t>(weights);
    return order_array(r, a,
        [&](vertex* out, const parameters& params)
        {
            return classes.size() == 0
                ? chordal_front::write_order(a.graph(), method, sizes, out, r.limits, params)
                : chordal_front::write_constrained_order(
                    a.graph(), method, sizes, classes.data(), out, r.limits, params);
        });
}

nb::object best_order(run& r, const pattern& a, const std::string& objective,
    const number_array& state_counts, const number_array& classes)
{
    return order_array(r, a,
        [&](vertex* out, const parameters& params)
        {
            return chordal_front::with_objective(chordal_front::objective_named(objective),
                to_vector<std::uint64_t>(state_counts), a.columns(),
                [&](const auto& cost)
                {
                    return boost::constrained_best_ordering(
                        a.graph(), classes.data(), cost, out, r.limits, params);
                });
        });
}

nb::object column_order(run& r, const pattern& a)
{
    return order_array(r, a,
        [&](vertex* out, const parameters& params)
        {
            return boost::column_ordering(
                a.rows(), a.columns(), a.offsets(), a.indices(), out, r.limits, params);
        });
}

nb::object separator_sides(run& r, const pattern& a, const number_array& weights)
{
    std::vector<unsigned char> sides(a.columns());
    r(
        [&](const parameters& params)
        {
            return chordal_front::write_separator(
                a.graph(), to_vector<std::uint64_t>(weights), sides.data(), r.limits, params);
        });
    return to_array(std::move(sides));
}

nb::tuple analyze(run& r, const pattern& a, const number_array& order, bool of_columns)
{
    boost::elimination_analysis found = r(
        [&](const parameters& params)
        {
            const vertex_list ids = to_vector<vertex>(order);
            return of_columns ? boost::analyze_column_elimination(
                       a.rows(), a.columns(), a.offsets(), a.indices(), ids)
                              : boost::analyze_elimination(a.graph(), ids, params);
        });
    return nb::make_tuple(to_array(std::move(found.parent)),
        to_array(std::move(found.column_count)), to_array(std::move(found.supernode_start)),
        to_array(std::move(found.postorder)), to_array(std::move(found.rank)), found.nonzeros,
        found.operations, found.height);
}

} // namespace

void bind_orders(nb::module_& m)
{
    m.def("order", order);
    m.def("best_order", best_order);
    m.def("column_order", column_order);
    m.def("vertex_separator", separator_sides);
    m.def("analyze", analyze);
}

} // namespace chordal_python
