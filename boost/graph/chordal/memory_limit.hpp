// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_MEMORY_LIMIT_HPP
#define BOOST_GRAPH_CHORDAL_MEMORY_LIMIT_HPP

#include <boost/graph/chordal/detail/bgl/parameters.hpp>

#include <cstdint>

namespace boost
{

/// The `memory_limit` that turns the check off.
constexpr std::uint64_t no_memory_limit = ~std::uint64_t{0};

/// A named parameter: a triangulation that is predicted to need more than `bytes` is refused with
/// `triangulation_too_large`. 0, the default, stands for what the system leaves the process.
/// BGL's parameters are chained after it, as in `memory_limit(bytes).visitor(vis)`.
inline bgl_named_params<std::uint64_t, chordal_detail::memory_limit_t> memory_limit(
    std::uint64_t bytes)
{
    return bgl_named_params<std::uint64_t, chordal_detail::memory_limit_t>(bytes);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_MEMORY_LIMIT_HPP
