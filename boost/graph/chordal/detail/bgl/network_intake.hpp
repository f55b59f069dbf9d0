// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_NETWORK_INTAKE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_NETWORK_INTAKE_HPP

#include <boost/concept/assert.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/chordal/detail/bgl/map_key.hpp>
#include <boost/graph/chordal/detail/contraction/tensor_network.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/interning.hpp>
#include <boost/graph/chordal/detail/core/value_table.hpp>
#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>
#include <boost/type_traits/make_void.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Of two overloads that both apply, the one with the higher number is taken.
template <int Number>
struct preference : preference<Number - 1>
{
};

template <>
struct preference<0>
{
};

inline std::string quoted_index(const std::string& index, preference<3> /*unused*/)
{
    return " '" + index + "'";
}

template <class Index, std::enable_if_t<std::is_same<Index, char>::value, int> = 0>
std::string quoted_index(Index index, preference<2> /*unused*/)
{
    return {' ', '\'', index, '\''};
}

template <class Index, std::enable_if_t<std::is_integral<Index>::value, int> = 0>
std::string quoted_index(Index index, preference<1> /*unused*/)
{
    return " " + std::to_string(index);
}

template <class Index>
std::string quoted_index(const Index& /*index*/, preference<0> /*unused*/)
{
    return {};
}

/// Names the index, if its type can be printed.
template <class Index>
[[noreturn]] void refuse_index(const char* kind, const Index& index, const std::string& fault)
{
    const std::string name = chordal_detail::quoted_index(index, preference<3>());
    BOOST_THROW_EXCEPTION(
        std::invalid_argument((name.empty() ? "An " : "The ") + (kind + name) + " " + fault + "."));
}

template <class Map, class Index, class = typename Map::mapped_type>
auto size_in(const Map& map, const Index& index, preference<2> /*unused*/)
{
    const auto found = map.find(index);
    if (found == map.end())
        chordal_detail::refuse_index("index", index, "has no size");
    return found->second;
}

template <class Array, class Index, class = decltype(std::begin(std::declval<const Array&>()))>
auto size_in(const Array& array, const Index& index, preference<1> /*unused*/)
{
    if (static_cast<std::uintmax_t>(index)
        >= static_cast<std::uintmax_t>(std::end(array) - std::begin(array)))
        chordal_detail::refuse_index("index", index, "has no size");
    return std::begin(array)[static_cast<std::ptrdiff_t>(index)];
}

template <class Map, class Index>
auto size_in(const Map& map, const Index& index, preference<0> /*unused*/)
{
    BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept<Map, Index>));
    return get(map, chordal_detail::key_for(map, index));
}

template <class SizeMap, class Index>
std::uint64_t import_size(const SizeMap& size_map, const Index& index)
{
    const auto size = chordal_detail::size_in(size_map, index, preference<2>());
    static_assert(std::is_integral<decltype(size)>::value && sizeof(size) <= sizeof(std::uint64_t),
        "Sizes must be of a built-in integer type, of at most 64 bits.");
    if (size < 1)
        chordal_detail::refuse_index("index", index,
            (size == 0 ? "has no size, or the size 0" : "has the size " + std::to_string(size))
                + ". Each needs a size of at least 1");
    return static_cast<std::uint64_t>(size);
}

/// `value_table` for keys that are only ordered.
template <class Key>
struct ordered_table
{
    sighting& at(const Key& key, std::size_t /*used*/) { return entries[key]; }
    std::map<Key, sighting> entries;
};

template <class Index, class = void>
struct index_table
{
    using type = value_table<Index, sighting, hash_for<Index>>;
};

template <class Index>
struct index_table<Index,
    std::enable_if_t<!std::is_default_constructible<std::hash<Index>>::value,
        void_t<decltype(std::declval<const Index&>() < std::declval<const Index&>())>>>
{
    using type = ordered_table<Index>;
};

template <class Range>
const Range& index_range(const Range& indices)
{
    return indices;
}

/// A string literal, without its final null.
template <std::size_t Size>
std::string index_range(const char (&indices)[Size])
{
    return {indices, std::find(indices, indices + Size, '\0')};
}

template <class Index>
struct imported_network
{
    tensor_network network;
    /// By id, in order of first appearance.
    std::vector<Index> indices;
};

/// Throws `std::invalid_argument` if there is no tensor, if a size is missing or below 1, or if no
/// tensor has an index of the output.
template <class Tensors, class Output, class SizeMap>
imported_network<member_of<Tensors>> import_network(
    const Tensors& tensors, const Output& output, const SizeMap& size_map)
{
    using index = member_of<Tensors>;
    BOOST_CONCEPT_ASSERT((CopyConstructible<index>));
    std::vector<index> indices;
    std::vector<std::uint64_t> sizes;
    typename index_table<index>::type sightings;
    id_rows rows;
    const auto add = [&](sighting& seen, std::vector<index_id>& ids)
    {
        if (std::exchange(seen.last_row, to_id(rows.size())) != rows.size() && sizes[seen.id] > 1)
            ids.push_back(seen.id);
    };
    for (const auto& tensor : tensors)
    {
        require_id_range(rows.size() + 2, "tensors");
        for (const auto& member : tensor)
        {
            sighting& seen = sightings.at(member, indices.size());
            if (seen.id == none)
            {
                require_id_range(indices.size() + 1, "indices");
                seen.id = to_id(indices.size());
                indices.push_back(member);
                sizes.push_back(chordal_detail::import_size(size_map, indices.back()));
            }
            add(seen, rows.ids);
        }
        rows.close_row();
    }
    if (rows.size() == 0)
        BOOST_THROW_EXCEPTION(std::invalid_argument("There is no tensor to contract."));

    std::vector<index_id> open;
    for (const auto& member : chordal_detail::index_range(output))
    {
        const auto& wanted = static_cast<const index&>(member);
        sighting& seen = sightings.at(wanted, indices.size());
        if (seen.id == none)
            chordal_detail::refuse_index("output index", wanted, "is in no tensor");
        add(seen, open);
    }
    return {make_network(std::move(rows), std::move(open), std::move(sizes)), std::move(indices)};
}

/// `max_entries` rounded down, or 0 if it is infinite. Throws `std::invalid_argument` if it is
/// below 1 or not a number.
template <class Number>
whole_number import_cap(Number max_entries)
{
    static_assert(std::is_arithmetic<Number>::value, "The most entries is a built-in number.");
    if (!(max_entries >= 1))
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "The cap on the size of a tensor must be at least 1: even a scalar has one entry."));
    if (std::is_integral<Number>::value)
        return whole_number{static_cast<std::uint64_t>(max_entries)};
    auto leading = static_cast<long double>(max_entries);
    if (std::isinf(leading))
        return {};
    unsigned doublings = 0;
    for (; leading >= 1e19L; leading /= 2)
        ++doublings;
    whole_number cap(static_cast<std::uint64_t>(leading));
    for (; doublings != 0; --doublings)
        cap *= 2;
    return cap;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_NETWORK_INTAKE_HPP
