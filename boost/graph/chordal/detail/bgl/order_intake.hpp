// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_ORDER_INTAKE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_ORDER_INTAKE_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class Range>
const Range& as_range(const Range& range)
{
    return range;
}

/// BGL's own ranges, such as `vertices(g)`, are pairs of iterators.
template <class Iterator>
iterator_range<Iterator> as_range(const std::pair<Iterator, Iterator>& range)
{
    return {range.first, range.second};
}

template <class = void>
[[noreturn]] void refuse_order(const char* things, const std::string& cause)
{
    BOOST_THROW_EXCEPTION(std::invalid_argument(
        std::string("The order is no permutation of the ") + things + ": " + cause + "."));
}

/// The ids that `find` gives the entries of `order`, with `none` for a stray. Throws
/// `std::invalid_argument` unless they are each of the `count` `things` of the `whole` once.
template <class Order, class Find>
std::vector<vertex_id> import_permutation(
    const Order& order, vertex_id count, const char* things, const char* whole, Find find)
{
    std::vector<vertex_id> ids;
    ids.reserve(count);
    std::vector<bool> listed(count, false);
    for (const auto& value : chordal_detail::as_range(order))
    {
        const vertex_id v = find(value);
        if (v == none || listed[v])
            refuse_order(things,
                "its entry at position " + std::to_string(ids.size())
                    + (v == none ? std::string(" is not in the ") + whole
                                 : " repeats an earlier one"));
        listed[v] = true;
        ids.push_back(v);
    }
    if (ids.size() != count)
        refuse_order(
            things, "it lists " + std::to_string(ids.size()) + " of " + std::to_string(count));
    return ids;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_ORDER_INTAKE_HPP
