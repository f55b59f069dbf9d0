# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

import math

import boost_graph_chordal as bgc
import definitions as d
import networkx as nx
import pytest

GRAPHS = list(d.random_graphs())
CHORDAL = [d.filled(g, d.eliminate(g, list(g))) for g in GRAPHS]
ORDERINGS = [
    name
    for name in bgc.__all__
    if name.endswith("_ordering") and not name.startswith(("is_", "constrained_"))
]


@pytest.mark.parametrize("name", ["order", *ORDERINGS])
def test_each_order_lists_the_nodes_and_keeps_classes(name):
    for g in GRAPHS:
        more = {"state_counts": dict.fromkeys(g, 2)} if "weight" in name else {}
        order = getattr(bgc, name)(g, **more)
        assert isinstance(order, list) and len(order) == len(g) and set(order) == set(g)
        last = dict.fromkeys(list(g)[:3], 1)
        order = getattr(bgc, name)(g, classes=last, **more)
        assert set(order) == set(g) and set(order[len(g) - len(last) :]) == set(last)


def test_named_orders_follow_their_rules():
    for g, chordal in zip(GRAPHS, CHORDAL, strict=True):
        for ordering in (bgc.lex_m_ordering, bgc.mcs_m_ordering):
            d.assert_minimal(g, d.eliminate(g, ordering(g)))
        for ordering in (
            bgc.lex_bfs_ordering,
            bgc.maximum_cardinality_ordering,
            bgc.minimum_fill_ordering,
        ):
            order = ordering(chordal)
            assert d.filled(chordal, d.eliminate(chordal, order)).size() == chordal.size()
            assert bgc.is_perfect_elimination_ordering(chordal, order)
        classes = {node: -i for i, node in enumerate(g)}
        for ordering in (
            bgc.constrained_best_ordering,
            bgc.constrained_minimum_degree_ordering,
            bgc.constrained_minimum_fill_ordering,
        ):
            assert ordering(g, classes) == list(g)[::-1]


def test_analysis_and_separator():
    for g in GRAPHS:
        order = list(g)[::-1]
        bags = d.eliminate(g, order)
        found = bgc.analyze_elimination(g, order)
        assert found.column_count.tolist() == [len(bag) for bag in bags]
        assert found.parent.tolist() == [
            min(map(order.index, bag - {node}), default=-1)
            for node, bag in zip(order, bags, strict=True)
        ]
        assert found.operations == sum(len(bag) ** 2 for bag in bags)
        first, second, between = bgc.vertex_separator(g)
        assert set(first + second + between) == set(g) and not list(
            nx.edge_boundary(g, first, second)
        )


def test_recognition_and_optimisation():
    for g, chordal in zip(GRAPHS, CHORDAL, strict=True):
        cycle = bgc.find_chordless_cycle(g)
        assert bgc.is_chordal(g) == nx.is_chordal(g) == (not cycle)
        if cycle:
            assert d.edge_set(g.subgraph(cycle).edges) == d.edge_set(nx.cycle_graph(cycle).edges)
            with pytest.raises(bgc.NotChordalError):
                bgc.clique_tree(g)
        cliques = set(map(frozenset, nx.find_cliques(chordal)))
        assert set(bgc.clique_tree(chordal).bags) == cliques
        assert set(bgc.minimum_diameter_clique_tree(chordal).bags) == cliques
        colors, clique = bgc.chordal_coloring(chordal), bgc.chordal_maximum_clique(chordal)
        assert all(colors[u] != colors[v] for u, v in chordal.edges)
        assert len(set(colors.values())) == len(clique) == max(map(len, cliques), default=0)
        stable = bgc.chordal_maximum_independent_set(chordal)
        assert chordal.subgraph(stable).size() == 0
        assert len(stable) == len(set(bgc.chordal_clique_cover(chordal).values()))
    assert d.edge_set(bgc.chordal_two_pairs([("a", "b"), ("b", "c")])) == {frozenset("ac")}


def test_separators():
    for g, chordal in zip(GRAPHS[:28], CHORDAL[:28], strict=True):
        separators = d.minimal_separators(g)
        assert set(bgc.minimal_separators(g)) == separators
        assert len(bgc.minimal_separators(g, limit=2)) == min(2, len(separators))
        cliques = {s for s in separators if g.subgraph(s).size() == math.comb(len(s), 2)}
        assert set(bgc.clique_minimal_separators(g)) == set(bgc.separators(bgc.atoms(g))) == cliques
        assert set(bgc.chordal_minimal_separators(chordal)) == d.minimal_separators(chordal)
        for test in ("pairwise", "fill_edges", "top_down", "bottom_up"):
            assert set(bgc.atoms(g, test=test).bags) == set(bgc.atoms(g).bags)


@pytest.mark.parametrize(
    "triangulate",
    [
        bgc.triangulate,
        bgc.lb_triang,
        bgc.lb_treedec,
        bgc.lb_treedec_online,
        lambda g: bgc.lb_treedec_online(
            g, lambda left, around: max(left, key=lambda v: len(around(v)))
        ),
        lambda g: bgc.minimal_triangulation(g, list(g)),
        lambda g: bgc.triangulate(g, "width"),
        lambda g: bgc.triangulate(g, "fill", order=list(g)),
        lambda g: bgc.triangulate(g, "operations", threads=2, seed=3, effort=0.5),
        lambda g: bgc.triangulate(g, state_counts=dict.fromkeys(g, 3)),
        lambda g: bgc.treewidth(g).tree,
    ],
)
def test_minimal_triangulations(triangulate):
    for g in GRAPHS[:20]:
        tree = triangulate(g)
        d.assert_decomposes(g, tree)
        d.assert_minimal(g, tree.bags)
        fill = d.edge_set(d.filled(g, tree.bags).edges) - d.edge_set(g.edges)
        assert d.edge_set(bgc.fill_edges(g, tree)) == fill
        assert bgc.count_fill_edges(g, tree) == len(fill)
        assert bgc.is_minimal_triangulation(g, tree)
        assert d.filled(g, d.eliminate(g, tree.elimination_order)).size() == g.size() + len(fill)


def test_treewidth():
    for g in d.random_graphs(21, 6):
        found = bgc.treewidth(g)
        assert found.exact and found.lower == found.upper == d.least_width(g)
        assert bgc.treewidth_lower_bound(g) <= found.lower


def test_state_counts_decide_the_chord():
    square = nx.cycle_graph("abcd")
    counts = {"a": 2, "b": 10**15, "c": 2, "d": 10**15}
    nx.set_node_attributes(square, counts, "states")
    for given in (counts, "states"):
        tree = bgc.triangulate(square, "table-size", given)
        assert set(tree.bags) == {frozenset("abc"), frozenset("acd")}
        assert bgc.total_table_size(tree, counts) == 8 * 10**15


def test_steps_between_trees():
    for g in GRAPHS:
        tree = bgc.triangulate(g)
        nice = bgc.nice_tree_decomposition(tree)
        for step in (nice, bgc.merge_bags(tree), bgc.minimize_diameter(tree)):
            d.assert_decomposes(g, step)
        for bag, kind, children in zip(nice.bags, nice.kinds, nice.children, strict=True):
            growth = [len(bag) - len(nice.bags[child]) for child in children]
            assert growth == {"leaf": [], "introduce": [1], "forget": [-1], "join": [0, 0]}[kind]
        assert len(bgc.merge_bags(tree, lambda size: 1)) == nx.number_connected_components(g)
        for b, bag in enumerate(tree.bags):
            assert b in bgc.reroot(tree, b).roots
            assert d.edge_set(bgc.bag_subgraph(g, tree, b).edges) == d.edge_set(
                g.subgraph(bag).edges
            )


def test_all_the_trees_of_a_star():
    tree, graph = bgc.atom_graph(nx.star_graph(30))
    assert bgc.count_join_trees(tree) == 30**28
    assert len(graph.edges) == bgc.count_union_join_edges(tree) == math.comb(30, 2)
    assert bgc.minimize_diameter(tree).diameter == 2
    for method in ("max_weight", "min_weight"):
        assert sorted(bgc.union_join_edges(tree, method)) == graph.edges


def test_defects_name_the_callers_nodes():
    square = nx.cycle_graph("abcd")
    defect = bgc.find_tree_decomposition_defect(square, (["abc", "cd"], [(0, 1)]))
    assert set(defect.nodes) == set("ad") and "edge" in defect.cause
    assert bgc.find_tree_decomposition_defect(square, (["abcdx"], [])).nodes == ["x"]
    whole = bgc.Tree(["dcba"], [])
    assert bgc.is_tree_decomposition(square, whole) and not bgc.is_minimal_triangulation(
        square, whole
    )
    assert bgc.count_fill_edges(square, whole) == 2


def test_hypergraphs():
    query = {"R": "abc", "S": "cd", "T": "bce", "U": "x"}
    tree = bgc.join_tree(query)
    assert tree.bags == [frozenset(each) for each in query.values()]
    d.assert_decomposes(bgc.two_section_graph(query).to_networkx(), tree)
    assert bgc.assign_hyperedges(tree, ["ec", "d"]) == [2, 1]
    assert sorted((*sorted(ends), shared) for *ends, shared in bgc.weighted_line_graph(query)) == [
        (0, 1, 1),
        (0, 2, 2),
        (1, 2, 1),
    ]
    assert d.edge_set(bgc.incidence_graph_of([[0, 1]]).edges) == d.edge_set(
        (v, bgc.HyperedgeNode(0)) for v in (0, 1)
    )
    assert bgc.is_alpha_acyclic(query) and not bgc.is_alpha_acyclic(["ab", "bc", "ca"])
    with pytest.raises(bgc.NotAcyclicError):
        bgc.join_tree(["ab", "bc", "ca"])


def test_derived_graphs():
    dag = nx.gn_graph(30, seed=1)
    assert d.edge_set(bgc.moral_graph(dag).edges) == d.edge_set(nx.moral_graph(dag).edges)
    for form in ("csr", "csc"):
        matrix = nx.to_scipy_sparse_array(dag, format=form)
        assert d.edge_set(bgc.moral_graph(matrix).edges) == d.edge_set(nx.moral_graph(dag).edges)
    edges = [("c", "a", 0.5), ("a", "b", 2), ("c", "d", 1), ("b", "c", 2), ("d", "a", 1)]
    assert set(bgc.maximum_spanning_tree_union(edges)) == set(edges[1:])
    graph = bgc.generate_random_chordal_graph(30, 100, seed=1).to_networkx()
    assert nx.is_chordal(graph) and graph.size() == 100
    assert len(bgc.generate_random_chordal_graph(9, 0.5).edges) == 18
    assert nx.chordal_graph_treewidth(bgc.generate_random_k_tree(20, 3).to_networkx()) == 3
