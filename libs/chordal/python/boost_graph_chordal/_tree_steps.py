# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""From one tree to another, and all the trees on the same bags."""

from __future__ import annotations

from collections.abc import Callable

from . import _core
from ._call import Watch, watched
from ._graph import Graph, GraphLike, Node
from ._tree import Tree, as_tree
from ._tree_checks import bag_number
from ._triangulation import atoms


def reroot(tree: Tree, bag: int) -> Tree:
    """Give the same bags and links, with the bag of that number as a root."""
    number = bag_number(tree, bag)
    return Tree._of(_core.reroot(tree._native, number), tree._nodes)


def minimize_diameter(tree: Tree, *, progress: Watch = None) -> Tree:
    """Link the same bags for the least diameter, and root them at the centre."""
    native = as_tree(tree)._native
    return Tree._of(
        watched(lambda run: _core.minimize_diameter(run, native), progress), tree._nodes
    )


def merge_bags(
    tree: Tree, cost: Callable[[int], float] | None = None, *, progress: Watch = None
) -> Tree:
    """Merge bags while that lowers the sum of `cost(size)`, which is by default the cube."""
    native = as_tree(tree)._native
    if cost is not None and not callable(cost):
        raise TypeError(f"cost must be a function of a bag's size, not {cost!r}.")
    return Tree._of(watched(lambda run: _core.merge_bags(run, native, cost), progress), tree._nodes)


def nice_tree_decomposition(tree: Tree, *, progress: Watch = None) -> Tree:
    """Give one tree of the same width, with an empty root, in which each bag has one of `kinds`."""
    native = as_tree(tree)._native
    return Tree._of(watched(lambda run: _core.nice_tree(run, native), progress), tree._nodes, True)


def separators(tree: Tree, *, progress: Watch = None) -> dict[frozenset[Node], int]:
    """Give each set that linked bags share, and how many links have it."""
    native = as_tree(tree)._native
    found = watched(lambda run: _core.separators(run, native), progress)
    return {frozenset(tree._nodes[v] for v in members): count for members, count in found}


def union_join_edges(
    tree: Tree, method: str = "forest_join", *, progress: Watch = None
) -> list[tuple[int, int]]:
    """Give the pairs of bag numbers that some tree on the same bags links.

    The methods of Berry and Simonet, "forest_join", "max_weight" and "min_weight", give the same.
    """
    native = as_tree(tree)._native
    return watched(lambda run: _core.union_join_edges(run, native, method), progress)


def union_join_graph(tree: Tree, method: str = "forest_join", *, progress: Watch = None) -> Graph:
    """Give the graph of those pairs, on the bag numbers."""
    neighbors: dict[int, list[int]] = {b: [] for b in range(len(as_tree(tree)))}
    for a, b in union_join_edges(tree, method, progress=progress):
        neighbors[a].append(b)
    return Graph(neighbors)


def atom_graph(
    g: GraphLike, method: str = "forest_join", *, progress: Watch = None
) -> tuple[Tree, Graph]:
    """Give one atom tree, and the union of all of them, as a graph on its bag numbers."""
    tree = atoms(g, progress=progress)
    return tree, union_join_graph(tree, method, progress=progress)


def count_union_join_edges(tree: Tree, *, progress: Watch = None) -> int:
    """Count the `union_join_edges`, without listing them."""
    native = as_tree(tree)._native
    return watched(lambda run: _core.count_union_join_edges(run, native), progress)


def count_join_trees(tree: Tree, *, progress: Watch = None) -> int:
    """Count the ways to link the bags so that those that hold any one node are connected."""
    native = as_tree(tree)._native
    return watched(lambda run: _core.count_join_trees(run, native), progress)
