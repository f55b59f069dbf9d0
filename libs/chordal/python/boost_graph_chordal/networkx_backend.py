# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""The NetworkX backend "chordal": `networkx.junction_tree(G, backend="chordal")`.

Each function gives NetworkX's types and raises its errors. Where several answers are right, it may
give another.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import networkx as nx

from . import _chordal, _derived_graphs, _orders, _tree_checks, _triangulation
from ._errors import NotChordalError
from ._graph import Graph, Node
from ._tree import Tree

_NOT_CHORDAL = "Input graph is not chordal."
_SELF_LOOP = "Self loop found in _is_complete_graph()"


def convert_from_nx(graph: Any, **_options: object) -> Any:
    """Give `graph` itself: each call reads it afresh, which is as quick as the work."""
    # NetworkX would cache the result, and warn at the next call that it may be stale.
    cache = getattr(graph, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("chordal", None)
    return graph


def convert_to_nx(result: Any, **_options: object) -> Any:
    """Give `result`, which has NetworkX's types already."""
    return result


def can_run(name: str, args: object, kwargs: object) -> bool:
    """Accept every call."""
    return True


def _require_simple(graph: Any) -> None:
    if graph.is_directed():
        raise nx.NetworkXNotImplemented("not implemented for directed type")
    if graph.is_multigraph():
        raise nx.NetworkXNotImplemented("not implemented for multigraph type")


def _has_loop(graph: Any) -> bool:
    return any(node in neighbors for node, neighbors in graph._adj.items())


def _is_chordal(graph: Any, own: Graph) -> bool:
    if len(graph) <= 3:
        return True
    if not _chordal.is_chordal(own):
        return False
    if _has_loop(graph):
        raise nx.NetworkXError(_SELF_LOOP)
    return True


def _clique_tree(graph: Any) -> Tree:
    try:
        tree = _triangulation.clique_tree(graph)
    except NotChordalError:
        raise nx.NetworkXError(_NOT_CHORDAL) from None
    if _has_loop(graph):
        raise nx.NetworkXError(_NOT_CHORDAL)
    return tree


def is_chordal(G: Any) -> bool:
    """Tell whether `G` is chordal, in linear time."""
    return _is_chordal(G, Graph(G))


def chordal_graph_cliques(G: Any) -> Iterator[frozenset[Node]]:
    """Yield the maximal cliques of a chordal graph."""
    if G.is_directed():
        _require_simple(G)
    tree = _clique_tree(G)
    # Like NetworkX's, they follow the order of the nodes.
    firsts = [min(bag) for bag in tree._bag_lists(range(len(G)))]
    yield from (tree.bags[b] for b in sorted(range(len(tree)), key=firsts.__getitem__))


def chordal_graph_treewidth(G: Any) -> int:
    """Give the treewidth of a chordal graph; -2 if it has no nodes, as NetworkX does."""
    _require_simple(G)
    return _clique_tree(G).width if len(G) else -2


def complete_to_chordal_graph(G: Any) -> tuple[Any, dict[Node, int]]:
    """Give a minimal triangulation, and each node's place from 1 in its elimination order.

    As in NetworkX, the places are all 0 if `G` is chordal already.
    """
    _require_simple(G)
    own, filled = Graph(G), G.copy()
    if _is_chordal(G, own):
        return filled, dict.fromkeys(G, 0)
    tree = _triangulation.minimal_triangulation(own)
    filled.add_edges_from(_tree_checks.fill_edges(own, tree))
    return filled, {node: place for place, node in enumerate(tree.elimination_order, 1)}


def junction_tree(G: Any) -> Any:
    """Give the cliques of a minimal triangulation, linked through one node for each separator."""
    if _has_loop(G):
        raise nx.NetworkXError(_NOT_CHORDAL)
    own = _derived_graphs.moral_graph(G) if G.is_directed() else Graph(G)
    tree = _triangulation.minimal_triangulation(own)

    def name(members: frozenset[Node]) -> tuple[Node, ...]:
        try:
            return tuple(sorted(members))
        except TypeError:
            return tuple(sorted(members, key=own._numbering.__getitem__))

    cliques = [name(bag) for bag in tree.bags]
    result = nx.Graph()
    result.add_nodes_from(cliques, type="clique")
    # All the links with one separator meet in its node. Only the topmost keeps its upper end,
    # since the others' would close a cycle.
    sepsets: dict[frozenset[Node], tuple[Node, ...]] = {}
    for b in reversed(tree.postorder):
        parent, shared = tree.parents[b], tree.separators[b]
        if parent is None:
            continue
        if shared not in sepsets:
            sepsets[shared] = name(shared)
            result.add_node(sepsets[shared], type="sepset")
            result.add_edge(cliques[parent], sepsets[shared])
        result.add_edge(cliques[b], sepsets[shared])
    return result


def _decomposition(own: Graph, order: list[Node]) -> tuple[int, Any]:
    tree = _triangulation.triangulate(own, order=order)
    bags = tree.bags or [frozenset()]
    result = nx.Graph()
    result.add_nodes_from(bags)
    # NetworkX gives one tree, even for several components.
    result.add_edges_from((bags[a], bags[b]) for a, b in (*tree.links, *pairwise(tree.roots)))
    return tree.width, result


def treewidth_min_degree(G: Any) -> tuple[int, Any]:
    """Give the width and the tree of the approximate minimum degree order."""
    own = Graph(G)
    return _decomposition(own, _orders.approximate_minimum_degree_ordering(own))


def treewidth_min_fill_in(G: Any) -> tuple[int, Any]:
    """Give the width and the tree of the minimum fill order."""
    own = Graph(G)
    return _decomposition(own, _orders.minimum_fill_ordering(own))
