# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Small graphs with awkward nodes, and what the definitions say about them."""

import itertools
import random

import networkx as nx

NODES = ["a", 1, (2, "b"), frozenset({3}), 4.5, b"c", "1", -7, (), "<&>", 10**30]


def random_graphs(count=40, most=9):
    for seed in range(count):
        rng = random.Random(seed)
        graph = nx.gnp_random_graph(seed % (most + 1), rng.uniform(0.15, 0.7), seed=seed)
        yield nx.relabel_nodes(graph, dict(enumerate(rng.sample(NODES, len(NODES)))))


def eliminate(graph, order):
    """The bag of each node in turn."""
    left = nx.Graph(graph)
    bags = []
    for node in order:
        bags.append({node, *left[node]})
        left.add_edges_from(itertools.combinations(list(left[node]), 2))
        left.remove_node(node)
    assert len(left) == 0
    return bags


def filled(graph, bags):
    result = nx.Graph(graph)
    for bag in bags:
        result.add_edges_from(itertools.combinations(bag, 2))
    return result


def edge_set(edges):
    return {frozenset(edge) for edge in edges}


def assert_decomposes(graph, tree):
    links = tree.to_networkx()
    assert len(links) == 0 or nx.is_forest(links)
    assert set().union(*tree.bags) == set(graph)
    assert all(any({u, v} <= bag for bag in tree.bags) for u, v in graph.edges())
    for node in graph:
        assert nx.is_connected(links.subgraph(b for b in links if node in links.nodes[b]["bag"]))
    assert tree.width == max(map(len, tree.bags), default=0) - 1


def assert_minimal(graph, bags):
    whole = filled(graph, bags)
    assert nx.is_chordal(whole)
    for edge in edge_set(whole.edges) - edge_set(graph.edges):
        assert not nx.is_chordal(nx.restricted_view(whole, [], [tuple(edge)]).copy())


def least_width(graph):
    orders = itertools.permutations(graph)
    return min(max(map(len, eliminate(graph, order)), default=0) for order in orders) - 1


def minimal_separators(graph):
    found = set()
    for size in range(1, len(graph)):
        for nodes in map(frozenset, itertools.combinations(graph, size)):
            parts = nx.connected_components(graph.subgraph(set(graph) - nodes))
            if sum(nx.node_boundary(graph, part) == nodes for part in parts) >= 2:
                found.add(nodes)
    return found
