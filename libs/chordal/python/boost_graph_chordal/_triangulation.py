# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""From a graph to a tree."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _core
from ._call import Limits, Watch, call, interruptible, watched
from ._graph import NO_NUMBERS, Graph, GraphLike, Node, NodeValues, Numbers, as_graph
from ._tree import Tree, as_tree

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _tree(
    graph: Graph, function: Callable[..., _core.Tree], limits: Limits, *arguments: object
) -> Tree:
    return call(
        lambda run: Tree._of(function(run, graph._pattern, *arguments), graph.nodes), limits
    )


def _order_or_default(graph: Graph, order: Iterable[Node] | None) -> Numbers:
    if order is not None:
        return graph._order_in(order)
    return watched(
        lambda run: _core.order(run, graph._pattern, "amd", NO_NUMBERS, NO_NUMBERS), None
    )


@interruptible()
def triangulate(
    g: GraphLike,
    minimize: str | None = None,
    state_counts: NodeValues | None = None,
    *,
    order: Iterable[Node] | None = None,
    **limits: Unpack[Limits],
) -> Tree:
    """Give a tree decomposition: the cliques of a chordal graph that holds `g`.

    With `g` alone it is a minimal triangulation, in close to linear time. `minimize` starts a
    search for the least "width", "fill", "operations" or "table_size". The last is the sum over
    the bags of the product of their `state_counts`, and is the default if those are given: as a
    dict, or as the name of a node attribute. `Limits` has the keywords that bound the search.

    With `order`, the tree is that of eliminating the nodes in turn, or the search starts there.
    For a Bayesian network, pass its `moral_graph`.

    Ctrl-C raises KeyboardInterrupt, whose attribute `best` is the best tree so far, or None.
    """
    graph = as_graph(g)
    if minimize is None and state_counts is not None:
        minimize = "table_size"
    if order is None:
        if minimize is None:
            return _tree(graph, _core.minimal_triangulation, limits)
        return best_triangulation(graph, minimize, state_counts, **limits)
    tree = _tree(graph, _core.eliminate, limits, graph._order_in(order))
    if minimize is None:
        return tree
    return improve_triangulation(graph, tree, minimize, state_counts, **limits)


def _search(
    graph: Graph,
    minimize: object,
    state_counts: NodeValues | None,
    start: _core.Tree | None,
    limits: Limits,
) -> Tree:
    if not isinstance(minimize, str):
        raise TypeError(f'minimize must be a name, such as "width", not {minimize!r}.')
    return _tree(
        graph, _core.best_triangulation, limits, minimize, graph._state_counts(state_counts), start
    )


@interruptible()
def best_triangulation(
    g: GraphLike, minimize: str, state_counts: NodeValues | None = None, **limits: Unpack[Limits]
) -> Tree:
    """Give the cheapest minimal triangulation that a search finds. See `triangulate`."""
    return _search(as_graph(g), minimize, state_counts, None, limits)


@interruptible()
def improve_triangulation(
    g: GraphLike,
    tree: Tree,
    minimize: str,
    state_counts: NodeValues | None = None,
    **limits: Unpack[Limits],
) -> Tree:
    """Search as `best_triangulation` does, from a tree decomposition of `g`."""
    graph = as_graph(g)
    return _search(graph, minimize, state_counts, as_tree(tree)._native_on(graph), limits)


def minimal_triangulation(
    g: GraphLike, order: Iterable[Node] | None = None, *, progress: Watch = None
) -> Tree:
    """Give a triangulation from which no fill edge can be taken, inside the fill of `order`."""
    graph = as_graph(g)
    if order is None:
        return _tree(graph, _core.minimal_triangulation, {"progress": progress})
    return _tree(graph, _core.minimal_within, {"progress": progress}, graph._order_in(order))


def lb_triang(g: GraphLike, order: Iterable[Node] | None = None, *, progress: Watch = None) -> Tree:
    """Give a minimal triangulation by LB-Triang, in `order` or else by minimum degree."""
    graph = as_graph(g)
    return _tree(graph, _core.lb_triang, {"progress": progress}, _order_or_default(graph, order))


def lb_treedec(
    g: GraphLike, order: Iterable[Node] | None = None, *, progress: Watch = None
) -> Tree:
    """Give the tree of `lb_triang` by LB-treedec, which takes O(nm) time and stores no fill."""
    graph = as_graph(g)
    return _tree(graph, _core.lb_treedec, {"progress": progress}, _order_or_default(graph, order))


def lb_treedec_online(
    g: GraphLike,
    choose: Callable[[list[Node], Callable[[Node], list[Node]]], Node] | None = None,
    *,
    progress: Watch = None,
) -> Tree:
    """Run LB-treedec in an order that is made up on the way.

    `choose(remaining, neighbors)` returns one of the remaining nodes, and may call
    `neighbors(node)` to see the graph as filled so far. By default it takes the least degree.
    """
    graph = as_graph(g)
    if choose is None:
        return _tree(graph, _core.lb_treedec_online, {"progress": progress}, None)

    def choose_number(
        remaining: Callable[[], list[int]], around: Callable[[int], list[int]]
    ) -> int:
        def neighbors(node: Node) -> list[Node]:
            return graph._labels(around(*graph._numbers([node], "question")))

        return graph._numbers([choose(graph._labels(remaining()), neighbors)], "choice")[0]

    return _tree(graph, _core.lb_treedec_online, {"progress": progress}, choose_number)


def clique_tree(g: GraphLike, *, progress: Watch = None) -> Tree:
    """Give a tree of the maximal cliques, in linear time. Raises NotChordalError."""
    return _tree(as_graph(g), _core.clique_tree, {"progress": progress})


def minimum_diameter_clique_tree(g: GraphLike, *, progress: Watch = None) -> Tree:
    """Give a clique tree of the least diameter, rooted at its centre. Raises NotChordalError."""
    return _tree(as_graph(g), _core.minimum_diameter_clique_tree, {"progress": progress})


def atoms(
    g: GraphLike, tree: Tree | None = None, test: str = "automatic", *, progress: Watch = None
) -> Tree:
    """Give a tree of the atoms: the maximal connected sets of nodes that no clique separates.

    With `tree`, a minimal triangulation of `g`, they are found by testing its separators: by
    "pairwise", "fill_edges", "top_down" or "bottom_up", or else by an "automatic" choice.
    """
    graph = as_graph(g)
    if tree is None and test != "automatic":
        tree = minimal_triangulation(graph, progress=progress)
    if tree is None:
        return _tree(graph, _core.atoms, {"progress": progress})
    return _tree(
        graph, _core.atoms_from, {"progress": progress}, as_tree(tree)._native_on(graph), test
    )


@dataclass(frozen=True)
class Treewidth:
    """Proved bounds on a treewidth, and a `tree` whose width is `upper`."""

    lower: int
    upper: int
    tree: Tree

    @property
    def exact(self) -> bool:
        """Whether the bounds meet."""
        return self.lower == self.upper


@interruptible()
def treewidth(g: GraphLike, **limits: Unpack[Limits]) -> Treewidth:
    """Find the treewidth, or the best bounds within the `Limits`. It can take exponential time.

    Ctrl-C raises KeyboardInterrupt, whose attribute `best` is the result so far, or None.
    """
    graph = as_graph(g)

    def solve(run: _core.Run) -> Treewidth:
        lower, native = _core.treewidth(run, graph._pattern)
        tree = Tree._of(native, graph.nodes)
        return Treewidth(lower, tree.width, tree)

    return call(solve, limits)


def treewidth_lower_bound(g: GraphLike, *, progress: Watch = None) -> int:
    """Give a number that the treewidth is not below, in near-linear time."""
    graph = as_graph(g)
    return watched(lambda run: _core.treewidth_lower_bound(run, graph._pattern), progress)
