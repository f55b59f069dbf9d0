// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A program written against the first release. It uses each header, name and parameter of that
// release's algorithms, and must keep working as it is. io/released_io_test.cpp has the readers.

// build: alone

#include <boost/graph/chordal.hpp>
#include <boost/graph/chordal/atom_graph.hpp>
#include <boost/graph/chordal/atoms.hpp>
#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/clique_tree.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/graph/chordal/fill.hpp>
#include <boost/graph/chordal/generators.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/hypergraph.hpp>
#include <boost/graph/chordal/lb_triangulation.hpp>
#include <boost/graph/chordal/minimal_ordering.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/minimum_diameter.hpp>
#include <boost/graph/chordal/optimization.hpp>
#include <boost/graph/chordal/recognition.hpp>
#include <boost/graph/chordal/search_ordering.hpp>
#include <boost/graph/chordal/separator_test.hpp>
#include <boost/graph/chordal/separators.hpp>
#include <boost/graph/chordal/spanning_tree_union.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/graph/chordal/triangulation.hpp>
#include <boost/graph/chordal/two_pairs.hpp>
#include <boost/graph/chordal/union_join.hpp>
#include <boost/graph/chordal/visitor.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <iterator>
#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(released_interface)

using namespace boost;

using graph = adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>>;
using tree = tree_decomposition<std::size_t>;
using list = std::vector<std::size_t>;
using pairs = std::vector<std::pair<std::size_t, std::size_t>>;

// A square with a triangle on one side and a tail: three atoms. One chord makes it chordal.
struct house
{
    pairs sides{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {4, 5}};
    graph g{sides.begin(), sides.end(), 6};
    list order{5, 4, 3, 0, 1, 2};
    graph chordal = g;
    list written;
    std::back_insert_iterator<list> out{written};
    pairs written_pairs;

    house() { add_edge(0, 2, chordal); }

    std::size_t taken() { return std::exchange(written, {}).size(); }
    std::size_t fill_of(const tree& t) const { return count_fill_edges(g, t); }
    std::size_t fill_of_written() { return fill_of(triangulate(g, std::exchange(written, {}))); }
};

BOOST_FIXTURE_TEST_CASE(orderings, house)
{
    maximum_cardinality_ordering(chordal, out);
    BOOST_CHECK(is_perfect_elimination_ordering(chordal, written) && taken() == 6);
    lex_bfs_ordering(chordal, out);
    BOOST_CHECK(is_perfect_elimination_ordering(chordal, written) && taken() == 6);
    lex_m_ordering(g, out);
    BOOST_CHECK(fill_of_written() == 1);
    mcs_m_ordering(g, out);
    BOOST_CHECK(fill_of_written() == 1);
    approximate_minimum_degree_ordering(g, out);
    BOOST_CHECK(fill_of_written() == 1);
    minimum_fill_ordering(g, out);
    BOOST_CHECK(fill_of_written() == 1);
    const std::vector<int> states(6, 2);
    minimum_weight_ordering(g, states.data(), out);
    const tree t = triangulate(g, written);
    BOOST_CHECK(total_table_size(t, states.data()) == 28);
    BOOST_CHECK(total_table_size<multiprecision::cpp_int>(t, states.data()) == 28);
}

BOOST_FIXTURE_TEST_CASE(chordal_graphs, house)
{
    BOOST_CHECK(is_chordal(chordal) && !is_chordal(g));
    find_chordless_cycle(g, out);
    BOOST_CHECK(taken() == 4);
    BOOST_CHECK(clique_tree(chordal).num_bags() == 4 && clique_tree(chordal, order).width() == 2);
    BOOST_CHECK(minimum_diameter_clique_tree(chordal).diameter() == 3);
    BOOST_CHECK(chordal_minimal_separators(chordal).size() == 3
        && chordal_minimal_separators(chordal, order).size() == 3);
    chordal_two_pairs(chordal, std::back_inserter(written_pairs));
    BOOST_CHECK(written_pairs.size() == 4);
    list classes(6);
    BOOST_CHECK(chordal_coloring(chordal, classes.data()) == 3
        && chordal_clique_cover(chordal, classes.data()) == 3);
    chordal_maximum_clique(chordal, out);
    chordal_maximum_independent_set(chordal, out);
    BOOST_CHECK(taken() == 6);
    BOOST_CHECK_THROW(clique_tree(g), not_chordal);
    BOOST_CHECK_THROW(clique_tree(g), bad_graph);

    std::mt19937 engine(1);
    graph made;
    generate_random_k_tree(made, 10, 2, engine);
    generate_random_chordal_graph(made, 10, 20, engine);
    generate_random_chordal_graph(made, 5, 0.5, engine);
    BOOST_CHECK(is_chordal(made) && num_edges(made) == 17 + 20 + 5);
}

BOOST_FIXTURE_TEST_CASE(triangulations, house)
{
    const auto choose = [](const lb_treedec_view<std::size_t>& view)
    {
        const lb_treedec_view<std::size_t>::vertex_type v = view.remaining()[0];
        BOOST_CHECK(view.is_remaining(v) && view.step() + view.remaining().size() == 6
            && view.neighbors(v).size() == view.degree(v)
            && view.remaining_degree(view.least_degree_vertex()) <= view.remaining_degree(v));
        return v;
    };
    for (const tree& t :
        {triangulate(g, order), minimal_triangulation(g), minimal_triangulation(g, vertices(g)),
            lb_treedec(g), lb_treedec(g, order), lb_triang(g), lb_triang(g, order),
            lb_treedec_online(g, least_degree_chooser()), lb_treedec_online(g, choose)})
        BOOST_CHECK(fill_of(t) == 1 && is_tree_decomposition(g, t) && is_minimal_triangulation(g, t)
            && !find_tree_decomposition_defect(g, t) && !find_minimal_triangulation_defect(g, t));
    fill_edges(g, triangulate(g, order), std::back_inserter(written_pairs));
    BOOST_CHECK(written_pairs.size() == 1 && make_chordal(g) == 1 && is_chordal(g));
}

BOOST_FIXTURE_TEST_CASE(defects, house)
{
    using bags = std::vector<list>;
    const auto kind = [&](const bags& given, const pairs& links)
    { return find_minimal_triangulation_defect(g, given, links).kind; };
    BOOST_CHECK(kind({{9}}, {}) == defect_kind::foreign_vertex
        && kind({}, {{0, 1}}) == defect_kind::unknown_bag
        && kind({{0}}, {{0, 0}}) == defect_kind::link_cycle
        && kind({{0}, {0}}, {}) == defect_kind::scattered_vertex
        && kind({{0, 1, 2, 3, 4}, {5}}, {}) == defect_kind::uncovered_edge
        && kind({order}, {}) == defect_kind::removable_fill_edge);
    BOOST_CHECK(find_tree_decomposition_defect(g, bags{order}, {}).kind == defect_kind::no_defect);
    const decomposition_defect<std::size_t> defect = find_tree_decomposition_defect(g, bags(), {});
    BOOST_CHECK(defect && defect.kind == defect_kind::missing_vertex && defect.vertices == list{0}
        && defect.bags.empty() && defect.what() == std::string("a vertex is in no bag"));
}

BOOST_FIXTURE_TEST_CASE(atoms, house)
{
    const tree t = minimal_triangulation(g);
    BOOST_CHECK(atom_tree(g).num_bags() == 3 && atom_tree(g, t).num_bags() == 3);
    const separator_test_forecast costs = separator_test_costs(g, t);
    BOOST_CHECK(costs.pairwise == 2 && costs.fill_edges + costs.top_down + costs.bottom_up > 0);
    for (const separator_test test :
        {separator_test::automatic, separator_test::pairwise, separator_test::fill_edges,
            separator_test::top_down, separator_test::bottom_up, costs.cheapest()})
        BOOST_CHECK(atom_tree(g, t, test).width() == 3);
    graph first;
    graph second;
    BOOST_CHECK(atom_graph(g, first).num_bags() == 3 && num_edges(first) == 2);
    BOOST_CHECK(atom_graph(g, second, union_join_method::max_weight).num_bags() == 3);

    using separator_set = separator_list<std::size_t>;
    const separator_set found = clique_minimal_separators(g);
    std::set<std::set<separator_set::vertex_type>> sets;
    for (separator_set::const_iterator s = found.begin(); s != separator_set::iterator(found.end());
         ++s)
        sets.emplace(s->begin(), separator_set::value_type(*s).end());
    BOOST_CHECK((sets == std::set<std::set<std::size_t>>{{0, 1}, {4}}));
    BOOST_CHECK(separator_set::vertex_range(found[0]).size() + found[1].size() == 3
        && found.multiplicity(0) == 1 && separator_set().empty());
}

BOOST_FIXTURE_TEST_CASE(hypergraphs_and_trees, house)
{
    const std::vector<std::string> h{"ab", "ac", "ad"};
    BOOST_CHECK(is_alpha_acyclic(h));
    BOOST_CHECK_THROW(join_tree(std::vector<std::string>{"ab", "bc", "ca"}), not_acyclic);
    const tree_decomposition<char> t = minimize_diameter(join_tree(h));
    BOOST_CHECK(
        t.height() == 1 && separators(t).multiplicity(0) == 2 && count_union_join_edges(t) == 3);
    BOOST_CHECK(count_join_trees(t) == 3 && count_join_trees<multiprecision::cpp_int>(t) == 3);
    union_join_edges(t, std::back_inserter(written_pairs));
    union_join_edges(t, std::back_inserter(written_pairs), union_join_method::min_weight);
    std::vector<graph> made(4);
    union_join_graph(t, made[0]);
    union_join_graph(t, made[1], union_join_method::forest_join);
    BOOST_CHECK(two_section_graph(h, made[2]).size() == 4 && written_pairs.size() == 6);
    weighted_line_graph(h, made[3]);
    for (const graph& each : made)
        BOOST_CHECK(num_edges(each) == 3);
    std::vector<graph::edge_descriptor> kept;
    maximum_spanning_tree_union(made[3], std::back_inserter(kept));
    maximum_spanning_tree_union(
        made[3], std::back_inserter(kept), weight_map(get(edge_weight, made[3])));
    BOOST_CHECK(kept.size() == 6);
}

BOOST_AUTO_TEST_CASE(the_ranges_of_a_tree)
{
    const auto make = [] {
        return make_tree_decomposition(std::vector<list>{{7, 8}, {8, 9}}, {{0, 1}});
    };
    const tree t = make();
    BOOST_CHECK(t.parent(1) == 0 && t.children(0).front() == 1 && t.roots().size() == 1
        && t.residual(1)[0] == tree::vertex_type{9} && t.separator(1).back() == 8);

    // They are iterator ranges, and bag numbers lie in an array.
    tree::vertex_range rest = t.bag(0);
    rest.advance_begin(1);
    BOOST_CHECK(
        rest == tree::vertex_range(t.bag(0).begin() + 1, t.bag(0).end()) && rest == t.separator(1));
    const tree::bag_range walk = t.postorder();
    const auto* const place = std::find(walk.begin(), walk.end(), 0U);
    BOOST_CHECK(place - iterator_range<const std::uint32_t*>(walk).begin() == 1);

    // A temporary lasts to the end of the statement.
    const auto size_of = [](tree::vertex_range range) { return range.size(); };
    const decltype(make().bag(0)) same_type = t.bag(0);
    BOOST_CHECK(make().bag(0).size() == 2 && size_of(make().bag(1)) == 2 && make().roots()[0] == 0
        && same_type == make().bag(0) && separators(make())[0][0] == 8);

    const graph_traits<tree>::edge_descriptor link = *edges(t).first;
    const property_map<tree, vertex_bag_t>::const_type bag_of = get(vertex_bag, t);
    const property_map<tree, edge_separator_t>::type shared_by = get(edge_separator, t);
    BOOST_CHECK(num_vertices(t) == 2 && num_edges(t) == 1 && *vertices(t).first == vertex(0, t)
        && source(link, t) == 0 && target(link, t) == 1 && edge(1, 0, t).first == link);
    BOOST_CHECK(*out_edges(0, t).first == *in_edges(0, t).first
        && *adjacent_vertices(0, t).first == 1
        && degree(0, t) + in_degree(0, t) + out_degree(0, t) == 3);
    BOOST_CHECK(get(vertex_index, t, 1U) == 1 && get(edge_index, t, link) == 0
        && bag_of[1].size() == 2 && get(shared_by, link)[0] == 8);
}

struct event_log : default_chordal_visitor
{
    std::set<std::string> seen;

    void start_vertex(std::size_t /*v*/, const graph& /*g*/) { seen.insert("start"); }
    void finish_vertex(std::size_t /*v*/, const graph& /*g*/) { seen.insert("finish"); }
    void fill_edge(std::size_t /*u*/, std::size_t /*v*/, const graph& /*g*/)
    {
        seen.insert("fill");
    }
    void split_bag(tree::vertex_range /*s*/, const graph& /*g*/) { seen.insert("split"); }
    void examine_separator(tree::vertex_range /*s*/, const graph& /*g*/) { seen.insert("test"); }
    void clique_separator(tree::vertex_range /*s*/, const graph& /*g*/) { seen.insert("clique"); }
    void leaf_bag(std::size_t /*b*/, std::size_t /*round*/, const tree& /*t*/)
    {
        seen.insert("leaf");
    }
    void finish_bag(const tree::vertex_range& /*bag*/, const graph& /*g*/) { seen.insert("bag"); }
    void progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/)
    {
        seen.insert("progress");
    }
};

template <class Tag>
struct tally
{
    using event_filter = Tag;
    std::size_t* count;

    template <class Subject, class Context>
    void operator()(const Subject& /*subject*/, const Context& /*context*/) const
    {
        ++*count;
    }
};

BOOST_FIXTURE_TEST_CASE(named_parameters_and_visitors, house)
{
    event_log log;
    list ranks(6);
    list parents(6);
    list tops(6);
    const auto params = vertex_index_map(get(vertex_index, g))
                            .root_vertex(2)
                            .rank_map(ranks.data())
                            .predecessor_map(parents.data())
                            .root_map(tops.data())
                            .visitor(std::ref(log));
    lb_treedec(g, order, params);
    minimum_diameter_clique_tree(chordal, params);
    const tree t = atom_tree(g, params);
    BOOST_CHECK(
        log.seen.size() == 9 && ranks[2] == 5 && parents[2] == 2 && t.parent(tops[2]) == tops[2]);

    std::size_t count = 0;
    const chordal_visitor<tally<on_finish_bag>> vis =
        make_chordal_visitor(tally<on_finish_bag>{&count});
    atom_tree(g, visitor(vis));
    BOOST_CHECK(count == 3);
}

template struct tally<on_fill_edge>;
template struct tally<on_split_bag>;
template struct tally<on_examine_separator>;
template struct tally<on_clique_separator>;
template struct tally<on_leaf_bag>;
template struct tally<on_progress>;

BOOST_AUTO_TEST_SUITE_END()
