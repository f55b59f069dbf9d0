// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_LEAF_SCORES_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_LEAF_SCORES_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/ordering/fill_score.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Approximate minimum fill with no favour for untouched vertices, which in the leaves of a regular
/// grid costs a tenth of the non-zeros.
struct leaf_fill_score : fill_score
{
    explicit leaf_fill_score(vertex_id count) : fill_score(count, false) { }
};

/// Approximate minimum fill that keeps the elimination tree low. Plain minimum fill goes on where
/// it has just been, and so makes long chains. Here the fill is multiplied by a power of the height
/// that the variable would reach, which makes it start afresh elsewhere.
class low_fill_score : public leaf_fill_score
{
public:
    explicit low_fill_score(vertex_id count) : leaf_fill_score(count), m_heights(count, 0) { }

    void form_element(vertex_id pivot, vertex_id weight) { m_newest = m_heights[pivot] + weight; }

    /// A taller variable would hang its subtree under the new element.
    bool may_follow(vertex_id v, vertex_id pivot) const { return m_heights[v] <= m_heights[pivot]; }

    void update(vertex_id v, vertex_id degree, vertex_id in_front, vertex_id weight)
    {
        fill_score::update(v, degree, in_front, weight);
        m_heights[v] = (std::max)(m_heights[v], m_newest);
    }

    vertex_id key(vertex_id v, vertex_id degree) const
    {
        // The power is 3.
        const float growth =
            1 + static_cast<float>(m_heights[v]) / (4 + static_cast<float>(degree));
        return fill_score::key(v, degree)
            + static_cast<vertex_id>(3 * steps_per_doubling * std::log2(growth));
    }

private:
    /// For each variable, the height of the tallest subtree below it.
    std::vector<vertex_id> m_heights;
    /// The height of the newest element.
    vertex_id m_newest = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_LEAF_SCORES_HPP
