// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_COLUMN_ORDERING_HPP
#define BOOST_GRAPH_CHORDAL_COLUMN_ORDERING_HPP

#include <boost/graph/chordal/detail/bgl/column_intake.hpp>
#include <boost/graph/chordal/detail/bgl/tree_call.hpp>
#include <boost/graph/chordal/detail/factor/entry.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/factor/column_order.hpp>
#endif

#include <cstddef>

namespace boost
{

/// Writes to `out` the columns of a CSC pattern A, in an order that keeps the Cholesky factor of
/// A'A small, and with it the factors of QR and of LU with row pivoting. `offsets` has `columns +
/// 1` entries, and the indices may be unsorted and repeat. Memory is linear in A. Effort 0 is
/// column minimum degree alone. Throws `std::invalid_argument` if the arrays hold no such pattern.
template <class Rows, class Columns, class Offset, class Index, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator column_ordering(Rows rows, Columns columns, const Offset* offsets,
    const Index* indices, OutputIterator out, const triangulation_limits& limits,
    const Parameters& params = Parameters())
{
    chordal_detail::stop_signal hurry(limits.seconds());
    chordal_detail::tree_call<Parameters> call(params);
    chordal_detail::connect_should_stop(hurry, call.events(), call.visitor());
    const chordal_detail::solver_request request{chordal_detail::solver_goal::nonzeros,
        limits.seed(), limits.effort(), chordal_detail::limits_access::team(limits)};
    const auto pattern = chordal_detail::import_columns(rows, columns, offsets, indices);
    for (const std::size_t column :
        chordal_detail::column_order(pattern, request, hurry, call.events()))
        *out++ = column;
    return out;
}

/// The same with the default limits: effort 1, on the calling thread.
template <class Rows, class Columns, class Offset, class Index, class OutputIterator,
    class Parameters = no_named_parameters>
OutputIterator column_ordering(Rows rows, Columns columns, const Offset* offsets,
    const Index* indices, OutputIterator out, const Parameters& params = Parameters())
{
    return boost::column_ordering(
        rows, columns, offsets, indices, out, triangulation_limits(), params);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_COLUMN_ORDERING_HPP
