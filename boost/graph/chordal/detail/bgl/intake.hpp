// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_INTAKE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_INTAKE_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/chordal/detail/bgl/map_key.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/number_map.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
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
using vertex_of = typename graph_traits<Graph>::vertex_descriptor;

/// Numbers a graph's vertex indices from 0 without gaps, in increasing order.
class index_numbering
{
public:
    /// Indices that are the ids already.
    explicit index_numbering(std::size_t count = 0) : m_count(count) { }

    /// Throws `std::invalid_argument` if an index repeats.
    explicit index_numbering(std::vector<std::uintmax_t> indices) : m_count(indices.size())
    {
        const std::uintmax_t largest = *std::max_element(indices.begin(), indices.end());
        if (largest / table_slots_per_index < indices.size())
            fill_table(indices, static_cast<std::size_t>(largest));
        else
            keep_sorted(std::move(indices));
    }

    bool is_identity() const { return m_table.empty() && m_sorted.empty(); }

    /// `none` for an index that no vertex has.
    vertex_id id(std::uintmax_t index) const
    {
        if (is_identity())
            return index < m_count ? static_cast<vertex_id>(index) : none;
        if (!m_table.empty())
            return index < m_table.size() ? m_table[static_cast<std::size_t>(index)] : none;
        const auto found = std::lower_bound(m_sorted.begin(), m_sorted.end(), index);
        return found != m_sorted.end() && *found == index
            ? static_cast<vertex_id>(found - m_sorted.begin())
            : none;
    }

private:
    /// Sparser indices than this are searched, so that memory follows the vertex count.
    static constexpr std::size_t table_slots_per_index = 16;

    [[noreturn]] static void refuse_repeated(std::uintmax_t index)
    {
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("Two vertices have the index " + std::to_string(index)
                + ". The vertex index map must give each vertex its own number."));
    }

    void fill_table(const std::vector<std::uintmax_t>& indices, std::size_t largest)
    {
        m_table.assign(largest + 1, none);
        for (const std::uintmax_t index : indices)
            if (std::exchange(m_table[static_cast<std::size_t>(index)], 0) != none)
                refuse_repeated(index);
        vertex_id next = 0;
        for (vertex_id& slot : m_table)
            if (slot != none)
                slot = next++;
    }

    void keep_sorted(std::vector<std::uintmax_t> indices)
    {
        m_sorted = std::move(indices);
        std::sort(m_sorted.data(), m_sorted.data() + m_sorted.size());
        const auto repeated = std::adjacent_find(m_sorted.begin(), m_sorted.end());
        if (repeated != m_sorted.end())
            refuse_repeated(*repeated);
    }

    std::size_t m_count;
    std::vector<vertex_id> m_table;
    std::vector<std::uintmax_t> m_sorted;
};

template <class = void>
index_numbering number_indices(std::vector<std::uintmax_t> indices)
{
    return index_numbering(std::move(indices));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(number_indices<>);

/// Translates between a graph's vertices and ids. Ids follow the indices, so results do not
/// depend on the order in which a graph happens to list its vertices or edges.
template <class Graph, class IndexMap>
class vertex_table
{
public:
    using vertex = vertex_of<Graph>;

    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept<IndexMap, vertex>));

    vertex_table(const Graph& g, IndexMap index_map) : m_index_map(index_map)
    {
        require_id_range(static_cast<std::uintmax_t>(num_vertices(g)), "vertices");
        m_vertices.reserve(static_cast<std::size_t>(num_vertices(g)));
        bool indexed_in_turn = true;
        for (auto range = vertices(g); range.first != range.second; ++range.first)
        {
            const vertex v = *range.first;
            indexed_in_turn = indexed_in_turn && index_of(v) == m_vertices.size();
            m_vertices.push_back(v);
        }
        if (indexed_in_turn)
            m_numbering = index_numbering(m_vertices.size());
        else
            sort_by_index();
    }

    /// The vertices by id.
    const std::vector<vertex>& by_id() const { return m_vertices; }
    std::vector<vertex> release() { return std::move(m_vertices); }

    /// `v` came from the graph.
    vertex_id id(const vertex& v) const { return m_numbering.id(index_of(v)); }

    /// Calls `use` with a function that does the same. In the usual case it is a mere comparison.
    template <class Use>
    void with_id_function(Use use) const
    {
        const std::size_t count = m_vertices.size();
        if (m_numbering.is_identity())
            use(
                [this, count](const vertex& v) {
                    return this->index_of(v) < count ? static_cast<vertex_id>(this->index_of(v))
                                                     : none;
                });
        else
            use([this](const vertex& v) { return this->id(v); });
    }

    /// `value` came from the caller. Gives `none` if it is no vertex of the graph.
    template <class Value>
    vertex_id find(const Value& value) const
    {
        return find_vertex(value, std::is_integral<Value>(), std::is_integral<vertex>());
    }

private:
    std::uintmax_t index_of(const vertex& v) const
    {
        return static_cast<std::uintmax_t>(get(m_index_map, key_for(m_index_map, v)));
    }

    void sort_by_index()
    {
        std::vector<std::uintmax_t> indices;
        indices.reserve(m_vertices.size());
        for (const vertex& v : m_vertices)
            indices.push_back(index_of(v));
        m_numbering = number_indices(std::move(indices));
        for (const vertex& v : std::vector<vertex>(m_vertices))
            m_vertices[id(v)] = v;
    }

    /// A stray number or pointer is never shown to the index map, which might read through it.
    using is_handle = std::is_scalar<vertex>;

    template <class Pointee>
    static std::uint64_t key_of(Pointee* handle)
    {
        return reinterpret_cast<std::uintptr_t>(handle);
    }

    template <class Number>
    static std::uint64_t key_of(Number handle)
    {
        return static_cast<std::uint64_t>(handle);
    }

    template <class Integer>
    vertex_id find_vertex(
        Integer number, std::true_type /*integer*/, std::true_type /*numbered*/) const
    {
        const auto wide = static_cast<std::uintmax_t>(number);
        const auto v = static_cast<vertex>(number);
        if (static_cast<std::uintmax_t>(v) != wide)
            return none;
        if (wide < m_vertices.size() && m_vertices[static_cast<std::size_t>(wide)] == v)
            return static_cast<vertex_id>(wide);
        return look_up(v, is_handle());
    }

    vertex_id find_vertex(const vertex& v, bool /*integer*/, bool /*numbered*/) const
    {
        return look_up(v, is_handle());
    }

    vertex_id look_up(const vertex& v, std::true_type /*handle*/) const
    {
        if (m_ids_by_handle.empty())
            for (vertex_id listed = 0; listed < m_vertices.size(); ++listed)
                m_ids_by_handle[key_of(m_vertices[listed])] = listed;
        const vertex_id* const found = m_ids_by_handle.find(key_of(v));
        return found == nullptr ? none : *found;
    }

    vertex_id look_up(const vertex& v, std::false_type /*handle*/) const
    {
        const vertex_id found = id(v);
        return found != none && m_vertices[found] == v ? found : none;
    }

    IndexMap m_index_map;
    std::vector<vertex> m_vertices;
    index_numbering m_numbering;
    mutable number_map<vertex_id> m_ids_by_handle;
};

[[noreturn]] inline void refuse_edge(bool is_unlisted)
{
    BOOST_THROW_EXCEPTION(std::invalid_argument(is_unlisted
            ? "An edge leads to a vertex that the graph does not list."
            : "The graph has more out-edges than its out-degrees say."));
}

/// The targets of the out-edges of each vertex, without loops.
template <class Graph, class IndexMap>
id_rows out_arcs(const Graph& g, const vertex_table<Graph, IndexMap>& table)
{
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));

    std::size_t arc_count = 0;
    for (const auto& v : table.by_id())
        arc_count += static_cast<std::size_t>(out_degree(v, g));

    id_rows arcs;
    arcs.ends.resize(table.by_id().size());
    arcs.ids.resize(arc_count);
    table.with_id_function(
        [&](auto id_of)
        {
            vertex_id* const ids = arcs.ids.data();
            const std::size_t room = arc_count;
            std::size_t used = 0;
            vertex_id from = 0;
            for (const auto& v : table.by_id())
            {
                for (auto range = out_edges(v, g); range.first != range.second; ++range.first)
                {
                    const vertex_id to = id_of(target(*range.first, g));
                    if (to == none || used == room)
                        refuse_edge(to == none);
                    ids[used] = to;
                    used += to != from ? 1 : 0;
                }
                arcs.ends[from++] = used;
            }
            arcs.ids.resize(used);
        });
    return arcs;
}

/// Whether `adjacent_vertices` walks an array of integers, as in a compressed sparse row graph.
template <class Graph, class = void>
struct has_row_arrays : std::false_type
{
};

template <class Graph>
struct has_row_arrays<Graph,
    std::enable_if_t<std::is_unsigned<vertex_of<Graph>>::value
        && std::is_same<decltype(adjacent_vertices(
                            std::declval<vertex_of<Graph>>(), std::declval<const Graph&>())
                                     .first),
            typename std::vector<vertex_of<Graph>>::const_iterator>::value>> : std::true_type
{
};

template <class Graph, class IndexMap>
compact_graph make_compact_graph(
    const Graph& g, const vertex_table<Graph, IndexMap>& table, std::false_type /*row arrays*/)
{
    return graph_of_arcs(chordal_detail::out_arcs(g, table));
}

/// Rows that lie end to end are copied in one loop, as the end of each costs a mispredicted branch.
template <class Graph, class IndexMap>
compact_graph make_compact_graph(
    const Graph& g, const vertex_table<Graph, IndexMap>& table, std::true_type /*row arrays*/)
{
    using vertex = vertex_of<Graph>;
    const std::size_t count = table.by_id().size();
    id_rows arcs;
    arcs.ends.resize(count);
    const vertex* first = nullptr;
    std::size_t total = 0;
    for (std::size_t v = 0; v < count; ++v)
    {
        const auto row = adjacent_vertices(table.by_id()[v], g);
        if (row.first != row.second && total == 0)
            first = &*row.first;
        if (table.by_id()[v] != v || (row.first != row.second && &*row.first != first + total))
            return chordal_detail::make_compact_graph(g, table, std::false_type());
        arcs.ends[v] = total += static_cast<std::size_t>(row.second - row.first);
    }
    if (std::any_of(first, first + total, [count](vertex w) { return w >= count; }))
        refuse_edge(true);
    arcs.ids.assign(first, first + total);
    return compact_graph(std::move(arcs));
}

template <class = void>
compact_graph graph_of_arcs(id_rows arcs)
{
    return compact_graph(std::move(arcs));
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(graph_of_arcs<>);

/// The underlying simple undirected graph of `g`.
template <class Graph, class IndexMap>
compact_graph make_compact_graph(const Graph& g, const vertex_table<Graph, IndexMap>& table)
{
    return chordal_detail::make_compact_graph(g, table, has_row_arrays<Graph>());
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_INTAKE_HPP
