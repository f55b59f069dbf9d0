// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Every function gives on each graph type exactly what it gives on `bgl_graph`.

// build: alone

#include "support/function_caller.hpp"
#include "support/oracle.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <tuple>

using namespace chordal_test;

namespace
{

template <class Graph>
using vertices_of = std::vector<typename boost::graph_traits<Graph>::vertex_descriptor>;

template <class Graph>
vertices_of<Graph> listed_vertices(const Graph& g)
{
    return vertices_of<Graph>(vertices(g).first, vertices(g).second);
}

// A graph, and what each function must give on it.
class sample
{
public:
    sample(const plain_graph& g, random_source& random)
        : m_graph(g), m_given(random_arguments(g, random))
    {
        for (const auto& edge : g.edges())
            m_arcs.push_back(random.chance(0.5) ? edge : std::make_pair(edge.second, edge.first));
    }

    std::size_t size() const { return m_graph.size(); }
    // Each edge once, in a random direction.
    const pair_list& arcs() const { return m_arcs; }

    template <class Graph>
    void add_arcs(Graph& g, const vertices_of<Graph>& by_number) const
    {
        for (const auto& arc : m_arcs)
            add_edge(by_number[arc.first], by_number[arc.second], g);
    }

    template <class Graph>
    vertices_of<Graph> build(Graph& g) const
    {
        vertices_of<Graph> by_number;
        while (by_number.size() < size())
            by_number.push_back(add_vertex(g));
        add_arcs(g, by_number);
        return by_number;
    }

    template <class Graph, class Parameters = boost::no_named_parameters>
    void check(const Graph& g, const vertices_of<Graph>& by_number,
        const Parameters& params = Parameters()) const
    {
        compare(function_caller<Graph, Parameters>(g, by_number, m_given, params));
    }

    template <class Graph, class Parameters = boost::no_named_parameters>
    void check_mutable(Graph& g, const vertices_of<Graph>& by_number,
        const Parameters& params = Parameters()) const
    {
        check(g, by_number, params);
        bgl_graph expected = to_bgl(m_graph);
        BOOST_CHECK_EQUAL(boost::make_chordal(g, params), boost::make_chordal(expected));
        const numbering<typename vertices_of<Graph>::value_type> numbers(by_number, m_given);
        pair_list filled;
        for (const auto e : boost::make_iterator_range(edges(g)))
            filled.emplace_back(numbers.number_of(source(e, g)), numbers.number_of(target(e, g)));
        BOOST_CHECK(sorted(filled) == to_plain(expected).edges());
    }

private:
    void compare(const std::function<answer(const function&)>& caller) const
    {
        const bgl_graph reference = to_bgl(m_graph);
        for_each_function(m_given,
            [&](const function& f)
            {
                if (f.kind != promise::minimal_fill)
                    BOOST_CHECK_EQUAL(caller(f), call(f, reference, m_given));
            });
    }

    plain_graph m_graph;
    arguments m_given;
    pair_list m_arcs;
};

using bidirectional_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

struct directed_vectors
{
    static void check(const sample& s)
    {
        boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> g;
        s.check_mutable(g, s.build(g));
    }
};

struct undirected_lists_with_a_bundled_index
{
    struct bundle
    {
        int number = 0;
    };

    static void check(const sample& s)
    {
        boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, bundle, bundle> g;
        const auto by_number = s.build(g);
        int next = 0;
        for (void* const v : by_number)
            g[v].number = next++;
        s.check_mutable(g, by_number, boost::vertex_index_map(get(&bundle::number, g)));
    }
};

struct bidirectional_sets_with_an_associative_index
{
    static void check(const sample& s)
    {
        boost::adjacency_list<boost::setS, boost::setS, boost::bidirectionalS> g;
        const auto by_number = s.build(g);
        std::map<void*, std::size_t> index;
        for (void* const v : by_number)
            index.emplace(v, 1000 * index.size());
        s.check_mutable(
            g, by_number, boost::vertex_index_map(boost::make_assoc_property_map(index)));
    }
};

struct narrow_csr_stored_one_way_and_both_ways
{
    static void check(const sample& s)
    {
        using graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
            boost::no_property, boost::no_property, std::uint16_t, std::uint16_t>;
        std::vector<std::pair<std::uint16_t, std::uint16_t>> arcs(s.arcs().begin(), s.arcs().end());
        for (int ways = 1; ways <= 2; ++ways)
        {
            const graph g(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                static_cast<std::uint16_t>(s.size()));
            s.check(g, listed_vertices(g));
            for (const auto& arc : s.arcs())
                arcs.emplace_back(arc.second, arc.first);
        }
    }
};

struct sparse_pattern_stored_one_way_and_both_ways
{
    static void check(const sample& s)
    {
        // With the diagonal.
        set_list columns;
        for (std::size_t v = 0; v < s.size(); ++v)
            columns.push_back({v});
        for (const bool mirrored : {false, true})
        {
            for (const auto& arc : s.arcs())
                columns[mirrored ? arc.second : arc.first].push_back(
                    mirrored ? arc.first : arc.second);
            std::vector<long> offsets{0};
            std::vector<unsigned char> indices;
            for (const vertex_list& column : columns)
            {
                for (const std::size_t row : column)
                    indices.push_back(static_cast<unsigned char>(row));
                offsets.push_back(static_cast<long>(indices.size()));
            }
            s.check(boost::make_sparse_pattern_graph(s.size(), offsets.data(), indices.data()),
                natural_order(s.size()));
        }
    }
};

struct matrix
{
    static void check(const sample& s)
    {
        boost::adjacency_matrix<boost::undirectedS> g(s.size());
        s.add_arcs(g, natural_order(s.size()));
        s.check_mutable(g, natural_order(s.size()));
    }
};

struct undirected_graph_after_a_removal
{
    static void check(const sample& s)
    {
        boost::undirected_graph<> g;
        const auto removed = add_vertex(g);
        const auto by_number = s.build(g);
        remove_vertex(removed, g);
        s.check_mutable(g, by_number);
    }
};

struct child_subgraph
{
    static void check(const sample& s)
    {
        boost::subgraph<boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
            boost::no_property, boost::property<boost::edge_index_t, std::size_t>>>
            root(s.size() + 1);
        auto& g = root.create_subgraph();
        for (std::size_t global = s.size(); global > 0; --global)
        {
            add_edge(0, global, root);
            add_vertex(global, g);
        }
        s.add_arcs(g, natural_order(s.size()));
        s.check_mutable(g, natural_order(s.size()));
    }
};

struct reversed
{
    static void check(const sample& s)
    {
        bidirectional_graph g;
        const auto by_number = s.build(g);
        s.check(boost::make_reverse_graph(g), by_number);
    }
};

struct filtered_with_gaps
{
    struct is_odd
    {
        bool operator()(std::size_t v) const { return v % 2 == 1; }
    };

    static void check(const sample& s)
    {
        bgl_graph g(2 * s.size() + 1);
        vertex_list odd;
        for (std::size_t v = 1; v < num_vertices(g); v += 2)
        {
            odd.push_back(v);
            add_edge(v, 0, g);
            add_edge(v, v + 1, g);
        }
        s.add_arcs(g, odd);
        s.check(boost::make_filtered_graph(g, boost::keep_all(), is_odd()), odd);
    }
};

using graph_types_list = std::tuple<directed_vectors, undirected_lists_with_a_bundled_index,
    bidirectional_sets_with_an_associative_index, narrow_csr_stored_one_way_and_both_ways,
    sparse_pattern_stored_one_way_and_both_ways, matrix, undirected_graph_after_a_removal,
    child_subgraph, reversed, filtered_with_gaps>;

} // namespace

BOOST_AUTO_TEST_SUITE(graph_types)

BOOST_AUTO_TEST_CASE_TEMPLATE(every_function, Type, graph_types_list)
{
    const auto check = [](const plain_graph& g, random_source& random)
    { Type::check(sample(g, random)); };
    for_each_small_graph(3, 1, check);
    for_each_random_graph(12, 20, check);
    for_each_random_chordal_graph(4, 20, check);
}

BOOST_AUTO_TEST_CASE(every_function_on_grids)
{
    for (const std::size_t rows : {2U, 4U})
        check_graph(mesh_graph(rows, 5), 0,
            [&](const plain_graph& g, random_source& random)
            {
                const boost::grid_graph<2> grid(boost::array<std::size_t, 2>{{5, rows}});
                sample(g, random).check(grid, listed_vertices(grid));
            });
}

BOOST_AUTO_TEST_SUITE_END()
