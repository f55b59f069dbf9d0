// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_DEGREE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_DEGREE_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/ordering/staged_elimination.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The score of approximate minimum degree. It is the bound that the quotient graph keeps anyway,
/// so this is also the least that a score must have; `fill_score` explains each member.
struct degree_score
{
    using is_mean = std::false_type;

    struct tally
    {
        void add_element(std::uint64_t /*outside*/, vertex_id /*others*/) { }
    };

    explicit degree_score(vertex_id /*count*/) { }
    void keep(vertex_id /*v*/, tally /*counted*/, std::uint64_t /*outside*/) { }
    void update(vertex_id /*v*/, vertex_id /*degree*/, vertex_id /*in_front*/, vertex_id /*weight*/)
    {
    }
    void form_element(vertex_id /*pivot*/, vertex_id /*eliminated*/) { }
    static bool may_follow(vertex_id /*v*/, vertex_id /*pivot*/) { return true; }

    /// The queue has a list for each key, and weights can make a degree huge.
    static vertex_id key(vertex_id /*v*/, vertex_id degree)
    {
        constexpr vertex_id exact_below = 1U << 16U;
        return degree < exact_below
            ? degree
            : exact_below + logarithmic_bucket(static_cast<float>(degree) / exact_below, 12);
    }
};

/// An approximate minimum degree order that ends with `root`, unless that is `none`. It never
/// gives up; `quotient_order` can.
template <class Score>
std::vector<vertex_id> minimum_degree_order(
    const compact_graph& graph, vertex_id root, const event_sink& events)
{
    std::vector<vertex_id> order;
    order.reserve(graph.vertex_count());
    elimination_stages stages = dense_then_root(graph, root);
    stages.detached = detachable_rows(graph, stages.waiting.ids);
    eliminate_in_stages<Score>(
        graph, stages, events, order, [](id_span) {},
        [](const quotient_graph<Score>&, std::size_t, vertex_id) { return true; });
    return order;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(minimum_degree_order<degree_score>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_MINIMUM_DEGREE_HPP
