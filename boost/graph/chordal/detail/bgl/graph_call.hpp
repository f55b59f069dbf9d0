// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_GRAPH_CALL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_GRAPH_CALL_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/chordal/detail/bgl/connect_visitor.hpp>
#include <boost/graph/chordal/detail/bgl/intake.hpp>
#include <boost/graph/chordal/detail/bgl/order_intake.hpp>
#include <boost/graph/chordal/detail/bgl/output_maps.hpp>
#include <boost/graph/chordal/detail/bgl/parameters.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/elimination_tree.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class Graph>
using tree_of = tree_decomposition<vertex_of<Graph>>;

/// `tree` with `ids[v]` for each member `v`. Throws `std::invalid_argument` unless that is a tree
/// decomposition of `graph`.
template <class = void>
bag_forest renumbered_forest(const compact_graph& graph, const bag_forest& tree, id_span ids)
{
    bag_forest forest = tree;
    if (ids.size() != graph.vertex_count())
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("A vertex of the graph is in no bag of the tree."));

    for (vertex_id& member : forest.bags.ids)
        member = ids[member];
    if (!covers_edges(graph, forest))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("An edge of the graph is in no bag of the tree."));
    return forest;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(renumbered_forest<>);

/// One call of a public function on a graph. It checks concepts and takes in the graph and the
/// named parameters; the `publish` members translate a kernel's result back and fill the maps.
template <class Graph, class Parameters>
class graph_call
{
public:
    using vertex = vertex_of<Graph>;
    using tree = tree_of<Graph>;

    // What every function does once is kept out of line, so that it is also compiled once.
    BOOST_NOINLINE graph_call(const Graph& g, const Parameters& params)
        : m_params(params), m_table(g, index_map_of(g, params)),
          m_graph(make_compact_graph(g, m_table)), m_visitor(params)
    {
        with_parameter<root_vertex_t>(params,
            [this](const auto& root) { m_root = this->require_vertex(root, "The root vertex"); });
        with_parameter<memory_limit_t>(params, [this](auto bytes) { m_events.memory = {bytes}; });
        connect_visitor(g, has_visitor());
    }

    BOOST_NOINLINE ~graph_call() { }

    // The events refer to the members.
    graph_call(const graph_call&) = delete;
    graph_call& operator=(const graph_call&) = delete;

    const compact_graph& graph() const { return m_graph; }
    event_sink& events() { return m_events; }
    auto& visitor() { return m_visitor.get(); }
    /// The `root_vertex`, or `none`.
    vertex_id root() const { return m_root; }
    /// The vertices by id.
    const std::vector<vertex>& vertices() const { return m_table.by_id(); }

    /// The id of a value from the caller, or `none` if it is no vertex of the graph.
    template <class Value>
    vertex_id find_vertex(const Value& value) const
    {
        return m_table.find(value);
    }

    /// The same, but throws `std::invalid_argument`, with `what` as the subject of the message.
    template <class Value>
    vertex_id require_vertex(const Value& value, const char* what) const
    {
        const vertex_id v = find_vertex(value);
        if (v == none)
            BOOST_THROW_EXCEPTION(
                std::invalid_argument(std::string(what) + " is not in the graph."));
        return v;
    }

    /// Throws `std::invalid_argument` unless `order` lists each vertex once.
    template <class Order>
    std::vector<vertex_id> import_order(const Order& order) const
    {
        return import_permutation(order, m_graph.vertex_count(), "vertices", "graph",
            [this](const auto& value) { return this->find_vertex(value); });
    }

    /// The forest of `t` on the graph's ids. Throws `std::invalid_argument` unless `t` is a tree
    /// decomposition of the graph.
    template <class Value>
    bag_forest import_tree(const tree_decomposition<Value>& t) const
    {
        std::vector<vertex_id> ids;
        ids.reserve(tree_access::vertices(t).size());
        for (const Value& value : tree_access::vertices(t))
            ids.push_back(require_vertex(value, "A vertex of the tree"));
        return renumbered_forest(m_graph, tree_access::forest(t), ids);
    }

    template <class OutputIterator>
    OutputIterator write_vertices(id_span ids, OutputIterator out) const
    {
        for (const vertex_id v : ids)
            *out++ = vertices()[v];
        return out;
    }

    /// Fills `rank_map` and `predecessor_map` from an elimination order.
    void publish_order(id_span order) const
    {
        BOOST_ASSERT(order.size() == m_graph.vertex_count());
        // Both maps are checked before either is written.
        with_parameter<vertex_predecessor_t>(m_params,
            [&](auto map) { require_room_for(map, this->vertices(), "predecessor map"); });
        with_parameter<vertex_rank_t>(m_params,
            [&](auto map)
            {
                require_room(map, order.size(), "rank map");
                put_numbers(map, this->vertices(), ranks_of(order));
            });
        with_parameter<vertex_predecessor_t>(m_params,
            [&](auto map)
            {
                const std::vector<vertex_id> parents = elimination_tree(m_graph, order);
                put_all(map, this->vertices(),
                    [&](vertex_id v)
                    { return this->vertices()[parents[v] == none ? v : parents[v]]; });
            });
    }

    /// The same, and writes the order to `out`.
    template <class OutputIterator>
    OutputIterator publish_order(id_span order, OutputIterator out) const
    {
        publish_order(order);
        return write_vertices(order, out);
    }

    /// Roots `forest` at the root vertex, fires `finish_bag` and fills all three maps. `order` is
    /// a perfect elimination ordering to report; by default the forest gives one. This ends the
    /// call: the vertices move into the tree.
    BOOST_NOINLINE tree publish_tree(bag_forest forest, id_span order = {})
    {
        BOOST_ASSERT(forest.vertex_count == m_graph.vertex_count());
        root_at_vertex(forest, m_root);
        if (m_events.finish_bag)
            for (bag_id b = 0; b < forest.size(); ++b)
                m_events.finish_bag(forest.bag(b));
        publish_maps(forest, order);
        return tree_access::make(std::move(forest), m_table.release());
    }

    /// The same, after firing `fill_edge`.
    tree publish_triangulation(bag_forest forest, id_span order = {})
    {
        announce_fill(forest);
        return publish_tree(std::move(forest), order);
    }

    /// Fires `fill_edge`. The edges are not enumerated unless it is handled.
    void announce_fill(const bag_forest& forest) const { announce_fill(forest, has_visitor()); }

    /// Fills all three maps from a forest that is rooted at the root vertex.
    void publish_maps(const bag_forest& forest, id_span order = {}) const
    {
        with_parameter<vertex_root_t>(
            m_params, [&](auto map) { require_room(map, forest.size(), "root map"); });
        publish_perfect_order(forest, order, std::integral_constant < bool,
            has_parameter<vertex_rank_t, Parameters>()
                || has_parameter<vertex_predecessor_t, Parameters>() > ());
        with_parameter<vertex_root_t>(
            m_params, [&](auto map) { put_numbers(map, this->vertices(), top_bags(forest)); });
    }

private:
    /// What only a visitor needs is not compiled for a call without one.
    using has_visitor = std::integral_constant<bool, has_parameter<graph_visitor_t, Parameters>()>;

    void announce_fill(const bag_forest& /*forest*/, std::false_type /*has visitor*/) const { }
    void announce_fill(const bag_forest& forest, std::true_type /*has visitor*/) const
    {
        if (m_events.fill_edge)
            for_each_fill_edge(m_graph, forest, m_events.fill_edge, m_events.meter);
    }

    void connect_visitor(const Graph& /*g*/, std::false_type /*has visitor*/) { }
    void connect_visitor(const Graph& g, std::true_type /*has visitor*/)
    {
        connect_vertex_events(m_events, visitor(), g, vertices());
        connect_separator_events(m_events, visitor(), g, vertices());
        connect_finish_bag(m_events, visitor(), g, vertices());
        connect_progress(m_events, visitor());
    }

    void publish_perfect_order(
        const bag_forest& /*forest*/, id_span /*order*/, std::false_type /*wanted*/) const
    {
    }
    /// Publishes `order` if there is one and it ends with the root vertex, or else the forest's
    /// own.
    void publish_perfect_order(
        const bag_forest& forest, id_span order, std::true_type /*wanted*/) const
    {
        if (!order.empty() && (m_root == none || order.back() == m_root))
            return publish_order(order);
        std::vector<vertex_id> own_order =
            elimination_order(forest, shape_of(forest.parents).postorder);
        move_last(own_order, m_root);
        publish_order(own_order);
    }

    using index_map =
        decltype(index_map_of(std::declval<const Graph&>(), std::declval<const Parameters&>()));

    Parameters m_params;
    vertex_table<Graph, index_map> m_table;
    compact_graph m_graph;
    visitor_holder<Parameters> m_visitor;
    event_sink m_events;
    vertex_id m_root = none;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_GRAPH_CALL_HPP
