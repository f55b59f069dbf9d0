// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_LINEAR_PATH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_LINEAR_PATH_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Steps as positions in a list from which each takes its operands, and to whose end it adds its
/// result. Takes time n log n, with a Fenwick tree that counts the tensors taken so far.
template <class = void>
std::vector<std::vector<std::size_t>> linear_path(
    const std::vector<std::pair<std::size_t, std::size_t>>& steps)
{
    if (steps.empty())
        return {{0}};
    std::vector<std::size_t> taken(2 * steps.size() + 1, 0);
    const auto take = [&taken](std::size_t tensor)
    {
        std::size_t position = tensor;
        for (std::size_t end = (std::min)(tensor, taken.size()); end != 0; end &= end - 1)
            position -= taken[end - 1];
        for (std::size_t place = tensor; place < taken.size(); place |= place + 1)
            ++taken[place];
        return position;
    };
    std::vector<std::vector<std::size_t>> path;
    path.reserve(steps.size());
    for (const auto& step : steps)
    {
        // Taking the later one first leaves the position of the other as it is.
        const std::size_t later = take((std::max)(step.first, step.second));
        path.push_back({take((std::min)(step.first, step.second)), later});
    }
    return path;
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CONTRACTION_LINEAR_PATH_HPP
