# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

import os
import subprocess
import sys
import warnings

import definitions as d
import networkx as nx
import pytest

NUMBERED = [nx.convert_node_labels_to_integers(g) for g in d.random_graphs()]
LOOPED = nx.Graph([(0, 1), (1, 2), (2, 3), (2, 2)])
ODD = [LOOPED, nx.Graph([(0, 0)]), nx.DiGraph([(0, 1), (2, 1)]), nx.MultiGraph([(0, 1)])]


def outcome(function, graph, **backend):
    try:
        result = function(graph, **backend)
        return set(result) if function is nx.chordal_graph_cliques else result
    except nx.NetworkXException as error:
        return type(error)


@pytest.mark.parametrize(
    "function", [nx.is_chordal, nx.chordal_graph_cliques, nx.chordal_graph_treewidth]
)
def test_the_one_right_answer(function):
    for graph in NUMBERED + ODD:
        # NetworkX lists cliques of some graphs that it should refuse.
        refused = function is not nx.is_chordal and graph not in ODD and not nx.is_chordal(graph)
        expected = nx.NetworkXError if refused else outcome(function, graph)
        assert outcome(function, graph, backend="chordal") == expected


@pytest.mark.parametrize(
    "function",
    [
        nx.complete_to_chordal_graph,
        nx.junction_tree,
        nx.approximation.treewidth_min_degree,
        nx.approximation.treewidth_min_fill_in,
    ],
)
def test_the_same_errors_and_types(function):
    for graph in [nx.Graph(), *ODD]:
        ours, theirs = outcome(function, graph, backend="chordal"), outcome(function, graph)
        assert ours is theirs if isinstance(theirs, type) else type(ours) is type(theirs)


def test_completion():
    for graph in d.random_graphs():
        nx.set_edge_attributes(graph, 5, "kept")
        whole, places = nx.complete_to_chordal_graph(graph, backend="chordal")
        assert all(whole.edges[edge]["kept"] == 5 for edge in graph.edges)
        d.assert_minimal(graph, whole.edges)
        if nx.is_chordal(graph):
            assert places == dict.fromkeys(graph, 0)
        else:
            assert sorted(places.values()) == list(range(1, len(graph) + 1))
            assert (
                d.filled(graph, d.eliminate(graph, sorted(graph, key=places.get))).size()
                == whole.size()
            )


def assert_connected_bags(graph, tree):
    assert all(any(u in bag and v in bag for bag in tree) for u, v in graph.edges)
    assert all(nx.is_connected(tree.subgraph(bag for bag in tree if v in bag)) for v in graph)


def test_junction_tree():
    for graph in [
        *d.random_graphs(),
        nx.gnm_random_graph(80, 100, seed=1),
        nx.gn_graph(40, seed=1),
    ]:
        tree = nx.junction_tree(graph, backend="chordal")
        assert len(graph) == 0 or nx.is_forest(tree)
        assert_connected_bags(nx.moral_graph(graph) if graph.is_directed() else graph, tree)
        for node, kind in tree.nodes(data="type"):
            if kind == "sepset":
                assert all(tree.nodes[clique]["type"] == "clique" for clique in tree[node])
                assert set(node) == set.intersection(*map(set, tree[node]))


@pytest.mark.parametrize("name", ["treewidth_min_degree", "treewidth_min_fill_in"])
def test_decompositions(name):
    for graph in d.random_graphs():
        width, tree = getattr(nx.approximation, name)(graph, backend="chordal")
        assert nx.is_tree(tree) and all(isinstance(bag, frozenset) for bag in tree)
        assert width == max(map(len, tree)) - 1
        assert_connected_bags(graph, tree)


def test_nothing_is_cached():
    graph = nx.path_graph(5)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert nx.is_chordal(graph, backend="chordal") and nx.is_chordal(graph, backend="chordal")


def test_networkx_passes_its_own_tests_through_the_backend(tmp_path):
    modules = [
        "tests.test_chordal",
        "tree.tests.test_decomposition",
        "approximation.tests.test_treewidth",
    ]
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "--pyargs"]
    settings = {"NETWORKX_TEST_BACKEND": "chordal", "NETWORKX_FALLBACK_TO_NX": "True"}
    names = [f"networkx.algorithms.{module}" for module in modules]
    subprocess.run(command + names, env=os.environ | settings, cwd=tmp_path, check=True)
