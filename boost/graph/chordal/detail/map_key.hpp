// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_MAP_KEY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_MAP_KEY_HPP

#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// The key under which `map` holds `v`.
template <class Map, class Vertex>
const Vertex& key_for(const Map& /*map*/, const Vertex& v)
{
    return v;
}

/// A pointer's key is signed, and converting to it implicitly draws a warning.
template <class Value, class Vertex>
std::ptrdiff_t key_for(Value* /*map*/, const Vertex& v)
{
    return static_cast<std::ptrdiff_t>(v);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_MAP_KEY_HPP
