// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_ADD_FILL_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_ADD_FILL_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class Graph>
using if_adjacency_list =
    void_t<typename Graph::edge_list_selector, decltype(std::declval<Graph&>().m_edges.pop_back())>;

/// The least memory that one more edge takes, in ids. Nothing is known of an unknown graph type.
template <class Graph, class = void>
struct ids_per_edge : std::integral_constant<std::size_t, 0>
{
};

/// A directed list has an entry of two pointers and the property that one points to. The others
/// have two such entries, and one of three in the list of all edges.
template <class Graph>
struct ids_per_edge<Graph, if_adjacency_list<Graph>>
    : std::integral_constant<std::size_t,
          (std::is_same<typename Graph::directed_category, directed_tag>::value ? 4 : 7)
              * sizeof(void*) / sizeof(vertex_id)>
{
};

/// Takes edges out of a graph again, after adding them has failed part of the way.
template <class Graph, class = void>
class edge_undoer
{
public:
    explicit edge_undoer(Graph& g) : m_graph(g) { }

    template <class Vertex>
    void remove(const Vertex& u, const Vertex& v)
    {
        remove_edge(u, v, m_graph);
    }
    void finish() { }

private:
    Graph& m_graph;
};

/// `remove_edge` will not do for an `adjacency_list`. It does not compile if the list of all edges
/// is a vector, and cannot reach an edge that is in that list but that `add_edge` failed to link to
/// its ends. So this works on the (public) lists, where the new edges are the last.
template <class Graph>
class edge_undoer<Graph, if_adjacency_list<Graph>>
{
    using vertex = typename graph_traits<Graph>::vertex_descriptor;

public:
    explicit edge_undoer(Graph& g) : m_graph(g), m_old_count(g.m_edges.size()) { }

    void remove(vertex u, vertex v)
    {
        erase_target(m_graph.out_edge_list(u), v);
        remove_far_end(u, v, typename graph_traits<Graph>::directed_category());
    }

    void finish()
    {
        while (m_graph.m_edges.size() > m_old_count)
            m_graph.m_edges.pop_back();
    }

private:
    /// A fill edge is the only one between its ends.
    template <class List>
    static void erase_target(List& list, vertex target)
    {
        auto entry = list.begin();
        while (entry != list.end() && entry->get_target() != target)
            ++entry;
        if (entry != list.end())
            list.erase(entry);
    }

    void remove_far_end(vertex /*u*/, vertex /*v*/, directed_tag /*category*/) { }
    void remove_far_end(vertex u, vertex v, undirected_tag /*category*/)
    {
        erase_target(m_graph.out_edge_list(v), u);
    }
    void remove_far_end(vertex u, vertex v, bidirectional_tag /*category*/)
    {
        erase_target(in_edge_list(m_graph, v), u);
    }

    Graph& m_graph;
    std::size_t m_old_count;
};

/// Adds the fill edges of `forest` to `g`. If that throws, they are all taken out again.
template <class Graph, class Vertex>
void add_fill(Graph& g, const std::vector<Vertex>& vertices, const compact_graph& graph,
    const bag_forest& forest, work_meter* meter)
{
    id_set scratch(graph.vertex_count());
    edge_undoer<Graph> undoer(g);
    std::uint64_t begun = 0;
    BOOST_TRY
    {
        for_each_fill_edge(
            graph, forest, scratch,
            [&](vertex_id u, vertex_id v)
            {
                ++begun;
                add_edge(vertices[u], vertices[v], g);
            },
            meter);
    }
    BOOST_CATCH(...)
    {
        // The edges come in the same order again, and nothing is allocated.
        for_each_fill_edge(graph, forest, scratch,
            [&](vertex_id u, vertex_id v)
            {
                if (begun == 0)
                    return;
                --begun;
                undoer.remove(vertices[u], vertices[v]);
            });
        undoer.finish();
        BOOST_RETHROW
    }
    BOOST_CATCH_END
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_ADD_FILL_HPP
