// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_INTERNING_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_INTERNING_HPP

#include <boost/container_hash/hash.hpp>
#include <boost/graph/chordal/detail/id_rows.hpp>
#include <boost/graph/chordal/detail/ids.hpp>

#include <cstddef>
#include <functional>
#include <iterator>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class Range>
using element_of = std::decay_t<decltype(*std::begin(std::declval<const Range&>()))>;

/// The values in a range of ranges.
template <class Sets>
using member_of = element_of<element_of<Sets>>;

/// A value is hashable if either library can hash it.
template <class Value>
using hash_for = std::conditional_t<std::is_default_constructible<std::hash<Value>>::value,
    std::hash<Value>, boost::hash<Value>>;

/// Sets of values, as rows of ids without repeats.
template <class Value>
struct interned_sets
{
    id_rows rows;
    /// The values by id, in order of first appearance.
    std::vector<Value> values;
};

template <class Sets>
interned_sets<member_of<Sets>> intern_sets(const Sets& sets)
{
    using value = member_of<Sets>;
    interned_sets<value> result;
    std::unordered_map<value, vertex_id, hash_for<value>> ids;
    std::vector<bag_id> last_row;
    for (const auto& set : sets)
    {
        require_id_range(result.rows.size() + 1, "sets");
        const bag_id row = to_id(result.rows.size());
        for (const auto& member : set)
        {
            auto found = ids.find(member);
            if (found == ids.end())
            {
                require_id_range(ids.size() + 1, "vertices");
                found = ids.emplace(member, to_id(ids.size())).first;
                result.values.push_back(member);
                last_row.push_back(none);
            }
            if (std::exchange(last_row[found->second], row) != row)
                result.rows.ids.push_back(found->second);
        }
        result.rows.close_row();
    }
    return result;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_INTERNING_HPP
