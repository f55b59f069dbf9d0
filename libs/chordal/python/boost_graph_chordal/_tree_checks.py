# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""What a tree adds to a graph, what it costs, and whether it is right."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from . import _core
from ._call import Watch, watched, whole_number
from ._graph import Graph, GraphLike, Node, as_graph
from ._tree import Tree, as_tree, checked_links


def fill_edges(g: GraphLike, tree: Tree, *, progress: Watch = None) -> list[tuple[Node, Node]]:
    """Give the pairs of nodes that share a bag of `tree` but no edge of `g`."""
    graph = as_graph(g)
    native = as_tree(tree)._native_on(graph)
    return graph._pairs(
        watched(lambda run: _core.fill_edges(run, graph._pattern, native), progress)
    )


def count_fill_edges(g: GraphLike, tree: Tree) -> int:
    """Count those pairs, without listing them."""
    graph = as_graph(g)
    native = as_tree(tree)._native_on(graph)
    return watched(lambda run: _core.count_fill_edges(run, graph._pattern, native), None)


def total_table_size(tree: Tree, state_counts: Mapping[Node, int]) -> int:
    """Give the sum over the bags of the product of their state counts."""
    counts = Graph(dict.fromkeys(as_tree(tree)._nodes, ()))._state_counts(state_counts)
    return sum(math.prod(bag) for bag in tree._bag_lists(counts.tolist()))


def bag_subgraph(g: GraphLike, tree: Tree, bag: int) -> Graph:
    """Give the graph that `g` induces on the bag with that number."""
    graph, number = as_graph(g), bag_number(tree, bag)
    native = tree._native_on(graph)
    pattern = watched(lambda run: _core.bag_subgraph(run, graph._pattern, native, number), None)
    return Graph._of(pattern, graph._labels(native.bag(number)))


def bag_number(tree: Tree, bag: int) -> int:
    """Raise ValueError unless `tree` has a bag with that number."""
    number = whole_number(bag, "The bag's number")
    if number >= len(as_tree(tree)):
        raise ValueError(f"There is no bag {number} in a tree of {len(tree)} bags.")
    return number


class Defect(NamedTuple):
    """The first thing found wrong with a tree, and the nodes and bag numbers that show it."""

    cause: str
    nodes: list[Node]
    bags: list[int]


Claim = Tree | tuple[Iterable[Iterable[Node]], Iterable[tuple[int, int]]]


def _find_defect(g: GraphLike, tree: Claim, minimal: bool, progress: Watch) -> Defect | None:
    graph = as_graph(g)
    bags, links = tree if isinstance(tree, tuple) else (as_tree(tree).bags, tree.links)
    # Nodes that the graph lacks get the numbers after its own.
    numbering = dict(graph._numbering)
    numbered = [[numbering.setdefault(v, len(numbering)) for v in bag] for bag in bags]
    pairs = checked_links(links)
    cause, members, places = watched(
        lambda run: _core.find_defect(run, graph._pattern, numbered, pairs, minimal), progress
    )
    nodes = list(numbering)
    return Defect(cause, [nodes[v] for v in members], places) if cause else None


def find_tree_decomposition_defect(
    g: GraphLike, tree: Claim, *, progress: Watch = None
) -> Defect | None:
    """Tell why `tree`, or a pair of bags and links, is no tree decomposition of `g`, if so."""
    return _find_defect(g, tree, False, progress)


def find_minimal_triangulation_defect(
    g: GraphLike, tree: Claim, *, progress: Watch = None
) -> Defect | None:
    """Tell the same, or why the bags, made cliques, give no minimal triangulation of `g`."""
    return _find_defect(g, tree, True, progress)


def is_tree_decomposition(g: GraphLike, tree: Claim, *, progress: Watch = None) -> bool:
    """Tell whether the bags hold each node and each edge of `g`, and no other node."""
    return _find_defect(g, tree, False, progress) is None


def is_minimal_triangulation(g: GraphLike, tree: Claim, *, progress: Watch = None) -> bool:
    """Tell whether `tree` decomposes `g`, with no fill edge that chordality can do without."""
    return _find_defect(g, tree, True, progress) is None
