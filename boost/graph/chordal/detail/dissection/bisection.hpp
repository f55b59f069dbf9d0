// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_BISECTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_BISECTION_HPP

#include <boost/config.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/dissection/entry.hpp>
#include <boost/graph/chordal/detail/dissection/weighted_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

inline side opposite(side s)
{
    return s == first_side ? second_side : first_side;
}

/// By `side`: the total loads of the two sides, and the total weight of the separator.
using side_weights = std::array<std::uint32_t, 3>;

/// What `v` adds to the `side_weights` if it lies at `place`.
inline std::uint32_t weight_at(const weighted_graph& graph, vertex_id v, side place)
{
    return place == in_separator ? graph.weights[v] : graph.loads[v];
}

/// A graph's vertices on two sides that no edge joins, and the separator between them.
struct bisection
{
    raw_vector<side> sides;
    /// The vertices that are `in_separator`, once each.
    std::vector<vertex_id> separator;
    side_weights weights{};
};

/// Ranks the bisections of a graph by the separator's weight over the product of the sides, with a
/// steep penalty past the imbalance. It is that weight for equal sides, and never less.
class bisection_cost
{
public:
    /// A side should hold at most (1 + `imbalance`) / 2 of the two.
    explicit bisection_cost(double imbalance) : m_imbalance(imbalance) { }

    BOOST_FORCEINLINE double operator()(const side_weights& weights) const
    {
        // The hundredths keep the cost of an empty side finite.
        const double first = weights[first_side] + 0.01;
        const double second = weights[second_side] + 0.01;
        const double gap = first > second ? first - second : second - first;
        const double excess = (std::max)(gap - m_imbalance * (first + second), 0.0);
        return weights[in_separator] * (first + second) * (first + second + 16 * excess)
            / (4 * first * second);
    }

    /// The most load that is worth moving to one side.
    vertex_id side_limit(const side_weights& weights) const
    {
        const double both = 1.0 * weights[first_side] + weights[second_side];
        return static_cast<vertex_id>(both * (1 + m_imbalance) / 2) + 1;
    }

private:
    double m_imbalance;
};

/// Whether `cut` is what `bisection` promises. For assertions.
template <class = void>
bool is_bisection(const weighted_graph& graph, const bisection& cut)
{
    side_weights weights{};
    std::size_t separator_size = 0;
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        weights[cut.sides[v]] += weight_at(graph, v, cut.sides[v]);
        separator_size += cut.sides[v] == in_separator ? 1U : 0U;
        if (cut.sides[v] == first_side)
            for (const vertex_id w : graph.neighbors(v))
                if (cut.sides[w] == second_side)
                    return false;
    }
    for (const vertex_id v : cut.separator)
        if (cut.sides[v] != in_separator)
            return false;
    return weights == cut.weights && separator_size == cut.separator.size();
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_BISECTION_HPP
