# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Hypergraphs: any collections of nodes, which may be equal, nested or empty."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from . import _core
from ._call import Watch, watched
from ._graph import Graph, Node, number_sets
from ._tree import Tree, as_tree

# A dict stands for its values.
Hyperedges: TypeAlias = Iterable[Iterable[Node]] | Mapping[object, Iterable[Node]]


def _listed(hyperedges: Hyperedges) -> Iterable[Iterable[Node]]:
    return hyperedges.values() if isinstance(hyperedges, Mapping) else hyperedges


def is_alpha_acyclic(hyperedges: Hyperedges, *, progress: Watch = None) -> bool:
    """Tell whether the hyperedges have a join tree, in linear time."""
    sets, _ = number_sets(_listed(hyperedges))
    return watched(lambda run: _core.is_alpha_acyclic(run, sets), progress)


def join_tree(hyperedges: Hyperedges, *, progress: Watch = None) -> Tree:
    """Give a forest whose bag i is hyperedge i. Raises NotAcyclicError."""
    sets, numbering = number_sets(_listed(hyperedges))
    return Tree._of(watched(lambda run: _core.join_tree(run, sets), progress), list(numbering))


def two_section_graph(hyperedges: Hyperedges, *, progress: Watch = None) -> Graph:
    """Give the graph in which two nodes are adjacent when a hyperedge holds both."""
    sets, numbering = number_sets(_listed(hyperedges))
    pattern = watched(lambda run: _core.two_section_graph(run, sets), progress)
    return Graph._of(pattern, list(numbering))


@dataclass(frozen=True)
class HyperedgeNode:
    """The node of an incidence graph that stands for the hyperedge at `position`."""

    position: int


def incidence_graph_of(hyperedges: Hyperedges, *, progress: Watch = None) -> Graph:
    """Give the graph that joins a `HyperedgeNode` for each hyperedge to its members."""
    sets, numbering = number_sets(_listed(hyperedges))
    pattern = watched(lambda run: _core.incidence_graph(run, sets), progress)
    return Graph._of(pattern, [*numbering, *map(HyperedgeNode, range(len(sets)))])


def weighted_line_graph(
    hyperedges: Hyperedges, *, progress: Watch = None
) -> list[tuple[int, int, int]]:
    """Give the positions of each two hyperedges that share a node, and how many they share."""
    sets, _ = number_sets(_listed(hyperedges))
    return watched(lambda run: _core.line_graph_edges(run, sets), progress)


def assign_hyperedges(tree: Tree, hyperedges: Hyperedges, *, progress: Watch = None) -> list[int]:
    """Give for each hyperedge the number of the bag nearest the root that holds it."""
    nodes = Graph(dict.fromkeys(as_tree(tree)._nodes, ()))
    sets = [nodes._numbers(each, "hyperedge") for each in _listed(hyperedges)]
    return watched(lambda run: _core.assign_hyperedges(run, tree._native, sets), progress)
