// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FRONT_FLAT_TREE_HPP
#define BOOST_GRAPH_CHORDAL_FRONT_FLAT_TREE_HPP

#include <boost/graph/chordal/nice_decomposition.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

namespace chordal_front
{

using tree_type = boost::tree_decomposition<std::size_t>;

/// Throws `std::overflow_error` unless `value` fits in `Index`.
template <class Index>
Index narrowed(std::uint64_t value, const char* what)
{
    if (value > static_cast<std::uint64_t>(std::numeric_limits<Index>::max()))
        throw std::overflow_error(std::string(what) + " is " + std::to_string(value)
            + ", which needs the functions for int64_t.");
    return static_cast<Index>(value);
}

/// A tree as arrays that count from `base`, in which a root's parent is `base - 1`.
template <class Index>
struct flat_tree
{
    flat_tree(const tree_type& t, int base, bool is_nice)
    {
        const std::size_t count = t.num_bags();
        std::size_t members = 0;
        for (std::size_t b = 0; b < count; ++b)
            members += t.bag(b).size();
        narrowed<Index>(members + static_cast<std::size_t>(base), "The last offset of the bags");
        const auto based = [base](std::size_t number)
        { return static_cast<Index>(static_cast<Index>(number) + base); };

        offsets.resize(count + 1, base);
        vertices.resize(members);
        separator_sizes.resize(count);
        parents.resize(count);
        postorder.resize(count);
        kinds.resize(is_nice ? count : 0);
        std::size_t written = 0;
        for (std::size_t b = 0; b < count; ++b)
        {
            for (const std::size_t v : t.bag(b))
                vertices[written++] = based(v);
            offsets[b + 1] = based(written);
            separator_sizes[b] = static_cast<Index>(t.separator(b).size());
            parents[b] = t.parent(b) == b ? base - 1 : based(t.parent(b));
            postorder[b] = based(t.postorder().begin()[b]);
            if (is_nice)
                kinds[b] = static_cast<Index>(boost::nice_bag_kind(t, b));
        }
    }

    std::vector<Index> offsets;
    /// Each bag's residual, then its separator.
    std::vector<Index> vertices;
    std::vector<Index> separator_sizes;
    std::vector<Index> parents;
    std::vector<Index> postorder;
    /// Each bag's `bag_kind`, or nothing.
    std::vector<Index> kinds;
};

} // namespace chordal_front

#endif // BOOST_GRAPH_CHORDAL_FRONT_FLAT_TREE_HPP
