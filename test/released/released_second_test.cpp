// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A program written against the second release. It uses each header, name and parameter that that
// release added, and must keep working as it is.

// build: alone

#include <boost/graph/chordal/approximate_minimum_fill.hpp>
#include <boost/graph/chordal/bag_subgraph.hpp>
#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/io/adjacency_list.hpp>
#include <boost/graph/chordal/io/adjacency_matrix.hpp>
#include <boost/graph/chordal/io/any_format.hpp>
#include <boost/graph/chordal/io/bif.hpp>
#include <boost/graph/chordal/io/cnf.hpp>
#include <boost/graph/chordal/io/gml.hpp>
#include <boost/graph/chordal/io/graph6.hpp>
#include <boost/graph/chordal/io/pace_hypergraph.hpp>
#include <boost/graph/chordal/io/pajek.hpp>
#include <boost/graph/chordal/io/sdpa.hpp>
#include <boost/graph/chordal/io/sif.hpp>
#include <boost/graph/chordal/io/tgf.hpp>
#include <boost/graph/chordal/io/two_section.hpp>
#include <boost/graph/chordal/io/uai.hpp>
#include <boost/graph/chordal/io/write_edge_list.hpp>
#include <boost/graph/chordal/merge_bags.hpp>
#include <boost/graph/chordal/minimal_separators.hpp>
#include <boost/graph/chordal/moral_graph.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>
#include <boost/graph/chordal/nice_decomposition.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>
#include <boost/graph/chordal/treewidth.hpp>
#include <boost/graph/chordal/triangulation.hpp>
#include <boost/graph/chordal/triangulation_limits.hpp>
#include <boost/graph/chordal/types/separator_list.hpp>
#include <boost/graph/chordal/types/table_size_cost.hpp>
#include <boost/graph/chordal/types/tree_as_graph.hpp>
#include <boost/graph/chordal/types/tree_class.hpp>
#include <boost/graph/chordal/types/tree_properties.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <sstream>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(second_release)

using namespace boost;

using graph = adjacency_list<vecS, vecS, undirectedS>;
using list = std::vector<std::size_t>;

// A cycle of five, as the lower triangle of a matrix.
struct pentagon
{
    const int offsets[6] = {0, 2, 3, 4, 5, 5};
    const int indices[5] = {1, 4, 2, 3, 4};
    sparse_pattern_graph<int, int> g = make_sparse_pattern_graph(5, offsets, indices);
    tree_decomposition<std::size_t> t = minimal_triangulation(g);
    list order = list(5);

    std::uint64_t fill_of_order() const { return count_fill_edges(g, triangulate(g, order)); }
};

struct search_record : default_chordal_visitor
{
    template <class Graph>
    void better_tree(const table_size_cost& cost, const Graph& /*g*/)
    {
        table_size = cost.str();
    }
    template <class Graph>
    void better_tree(std::size_t cost, const Graph& /*g*/)
    {
        width = cost;
    }
    template <class Graph>
    void better_lower_bound(std::size_t bound, const Graph& /*g*/)
    {
        lower = bound;
    }
    bool should_stop() const { return false; }

    std::string table_size;
    std::size_t width = 0;
    std::size_t lower = 0;
};

BOOST_FIXTURE_TEST_CASE(orderings, pentagon)
{
    BOOST_TEST((g.size() == 5U && g.offsets() == offsets && g.indices() == indices));
    approximate_minimum_fill_ordering(g, order.begin(), root_vertex(2U));
    BOOST_TEST((fill_of_order() == 2U && order.back() == 2U));
    nested_dissection_ordering(g, order.begin());
    BOOST_TEST(fill_of_order() == 2U);
    nested_dissection_ordering(
        g, order.begin(), triangulation_limits().effort(2).seed(1), root_vertex(3U));
    BOOST_TEST(order.back() == 3U);
    const int classes[5] = {4, 3, 2, 1, -1};
    constrained_minimum_degree_ordering(g, &classes[0], order.begin());
    BOOST_TEST((order == list{4, 3, 2, 1, 0}));
    constrained_minimum_fill_ordering(g, &classes[0], order.begin());
    BOOST_TEST((order == list{4, 3, 2, 1, 0}));
}

BOOST_FIXTURE_TEST_CASE(searches, pentagon)
{
    triangulation_limits limits;
    BOOST_TEST((!limits.has_seconds() && !limits.has_effort()));
    limits.seconds(60).effort(1.5).threads(1).seed(7).megabytes(64);
    BOOST_TEST((limits.seconds() == 60 && limits.effort() == 1.5 && limits.threads() == 1U
        && limits.seed() == 7U && limits.megabytes() == 64));

    search_record record;
    const auto watched = visitor(std::ref(record));
    const width_objective width = least_width();
    const fill_objective fill = least_fill();
    const int states[5] = {2, 3, 3, 3, 3};
    const table_size_objective<const int*> tables = least_table_size(&states[0]);
    BOOST_TEST(best_triangulation(g, width).width() == 2);
    BOOST_TEST(count_fill_edges(g, improve_triangulation(g, t, fill)) == 2U);
    BOOST_TEST(improve_triangulation(g, t, width, limits, watched).width() == 2);
    best_triangulation(g, tables, limits, watched);
    BOOST_TEST((record.table_size == "54" && record.width == 2U));
    BOOST_TEST((table_size_cost(53) < table_size_objective<const int*>::cost_type(54)));
    BOOST_TEST(static_cast<double>(table_size_cost(54)) == 54);

    const treewidth_result<std::size_t> found = treewidth(g, limits, watched);
    BOOST_TEST((found.exact() && found.lower == 2 && found.upper == 2 && record.lower == 2U));
    BOOST_TEST(is_minimal_triangulation(g, treewidth(g).tree));
    BOOST_TEST(treewidth_lower_bound(g) == 2);
    std::vector<list> cuts;
    minimal_separators(g, std::back_inserter(cuts));
    BOOST_TEST(cuts.size() == 5U);
}

BOOST_FIXTURE_TEST_CASE(trees, pentagon)
{
    BOOST_TEST(merge_bags(t).num_bags() == 3U);
    BOOST_TEST(merge_bags(t, [](std::size_t) { return 1; }).num_bags() == 1U);
    const auto turned = reroot(t, 1);
    BOOST_TEST((turned.preorder().front() == 1U && turned.separator_positions(0).size() == 2U));
    BOOST_TEST((num_vertices(t) == 3U && num_edges(t) == 2U));
    BOOST_TEST(connected_components(t, order.data()) == 1U);
    BOOST_TEST(get(vertex_bag, t, std::size_t{0}).size() == 3U);
    BOOST_TEST(get(edge_separator, t, *edges(t).first).size() == 2U);

    const auto nice = nice_tree_decomposition(t);
    const std::size_t root = nice.roots().front();
    BOOST_TEST((nice_bag_kind(nice, root) == bag_kind::forget));
    BOOST_TEST(nice_bag_vertex(nice, root) == nice.bag(nice.children(root).front()).front());

    graph inside;
    bag_subgraph(g, merge_bags(t, [](std::size_t) { return 1; }), 0, inside);
    BOOST_TEST(num_edges(inside) == 5U);
    graph moral;
    moral_graph(g, moral);
    BOOST_TEST(num_edges(moral) == 6U);
    BOOST_TEST(triangulation_too_large(2, 1).needed_bytes() == 2U);
}

/// The text is a path of three vertices in `format`.
template <class Read>
void check_path(Read read, graph_file_format format, const std::string& text)
{
    read_options options;
    options.two_section = true;
    options.max_implied_vertices = 100;
    options.format = format;
    std::istringstream alone(text);
    std::istringstream any(text);
    BOOST_TEST(read(alone, options).labels.size() == 3U);
    graph_file file = read_any_graph(any, options);
    remove_loops_and_repeats(file);
    BOOST_TEST((file.edges == std::vector<file_edge>{{0, 1}, {1, 2}}), text);
}

BOOST_AUTO_TEST_CASE(files)
{
    using format = graph_file_format;
    check_path(read_adjacency_list_graph, format::adjacency_list, "a: b\nb: c\n");
    check_path(read_adjacency_matrix_graph, format::adjacency_matrix, "0 1 0\n1 0 1\n0 1 0\n");
    check_path(read_bif_hypergraph, format::bif,
        "network n { }\nvariable a { type discrete [ 1 ] { y }; }\n"
        "variable b { type discrete [ 1 ] { y }; }\nvariable c { type discrete [ 1 ] { y }; }\n"
        "probability ( a ) { table 1; }\nprobability ( b | a ) { (y) 1; }\n"
        "probability ( c | b ) { (y) 1; }\n");
    check_path(read_cnf_hypergraph, format::cnf, "p cnf 3 2\n1 -2 0\n2 3 0\n");
    check_path(read_gml_graph, format::gml,
        "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"
        "edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]");
    check_path(read_graph6_graph, format::graph6, "Bg\n");
    check_path(read_pace_hs_hypergraph, format::pace_hs, "p hs 3 2\n1 2\n2 3\n");
    check_path(read_pace_htd_hypergraph, format::pace_htd, "p htd 3 2\n1 1 2\n2 2 3\n");
    check_path(read_pajek_graph, format::pajek, "*Vertices 3\n*Edges\n1 2\n2 3\n");
    check_path(read_sdpa_graph, format::sdpa, "1\n1\n3\n1.0\n0 1 1 2 1.0\n1 1 2 3 1.0\n");
    check_path(read_sif_graph, format::sif, "a pp b\nb pp c\n");
    check_path(read_tgf_graph, format::tgf, "1 a\n2 b\n3 c\n#\n1 2\n2 3\n");

    std::istringstream model("MARKOV\n2\n2 1\n1\n2 0 1\n2\n1 1\n");
    const graph_file section = two_section(read_uai_hypergraph(model));
    BOOST_TEST((section.state_counts == std::vector<std::uint64_t>{2, 1}));
    BOOST_TEST(*section.report.two_section_of == 1U);

    read_options options;
    options.format = format::any_table;
    options.columns = {{"head", "3"}};
    std::istringstream table("id,head,tail\n1,a,b\n2,b,c\n");
    const graph_file file = read_any_graph(table, options);
    std::ostringstream out;
    write_edge_list(out, file.edges, [&](file_vertex v) { return file.labels[v]; });
    BOOST_TEST(out.str() == "a b\nb c\n");
    std::istringstream some("c\n");
    std::istringstream again("c\n");
    BOOST_TEST((read_vertex_list(some, file.labels) == std::vector<file_vertex>{2}));
    BOOST_TEST((read_any_vertex_list(again, file.labels) == std::vector<file_vertex>{2}));
}

BOOST_AUTO_TEST_SUITE_END()
