# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Recognition, the problems that are easy on chordal graphs, and minimal separators."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable

from . import _core
from ._call import Result, Watch, watched, whole_number
from ._graph import Graph, GraphLike, Node, as_graph


def _ask(
    function: Callable[[_core.Run, _core.Pattern], Result], g: GraphLike, progress: Watch
) -> tuple[Graph, Result]:
    graph = as_graph(g)
    return graph, watched(lambda run: function(run, graph._pattern), progress)


def is_chordal(g: GraphLike, *, progress: Watch = None) -> bool:
    """Tell whether every cycle of four or more nodes has a chord, in linear time."""
    return _ask(_core.is_chordal, g, progress)[1]


def find_chordless_cycle(g: GraphLike, *, progress: Watch = None) -> list[Node]:
    """Give the nodes around a cycle of four or more that has no chord; none if `g` is chordal."""
    graph, cycle = _ask(_core.chordless_cycle, g, progress)
    return graph._labels(cycle)


def is_perfect_elimination_ordering(
    g: GraphLike, order: Iterable[Node], *, progress: Watch = None
) -> bool:
    """Tell whether the later neighbours of each node in `order` are a clique."""
    graph = as_graph(g)
    numbers = graph._order_in(order)
    return watched(
        lambda run: _core.is_perfect_elimination_ordering(run, graph._pattern, numbers), progress
    )


def chordal_coloring(g: GraphLike, *, progress: Watch = None) -> dict[Node, int]:
    """Give neighbours different colours, from 0, and as few as can be. Raises NotChordalError."""
    graph, colors = _ask(_core.coloring, g, progress)
    return dict(zip(graph.nodes, colors, strict=True))


def chordal_clique_cover(g: GraphLike, *, progress: Watch = None) -> dict[Node, int]:
    """Put each node in one of the fewest cliques, numbered from 0. Raises NotChordalError."""
    graph, cliques = _ask(_core.clique_cover, g, progress)
    return dict(zip(graph.nodes, cliques, strict=True))


def chordal_maximum_clique(g: GraphLike, *, progress: Watch = None) -> frozenset[Node]:
    """Give a largest set of nodes that are all adjacent. Raises NotChordalError."""
    graph, clique = _ask(_core.maximum_clique, g, progress)
    return frozenset(graph._labels(clique))


def chordal_maximum_independent_set(g: GraphLike, *, progress: Watch = None) -> frozenset[Node]:
    """Give a largest set of nodes of which no two are adjacent. Raises NotChordalError."""
    graph, members = _ask(_core.maximum_independent_set, g, progress)
    return frozenset(graph._labels(members))


def chordal_two_pairs(g: GraphLike, *, progress: Watch = None) -> list[tuple[Node, Node]]:
    """Give the pairs between which each chordless path has two edges. Raises NotChordalError."""
    graph, pairs = _ask(_core.two_pairs, g, progress)
    return graph._pairs(pairs)


def chordal_minimal_separators(
    g: GraphLike, *, progress: Watch = None
) -> dict[frozenset[Node], int]:
    """Give each minimal separator, and how many links of a clique tree have it.

    Takes linear time. Raises NotChordalError.
    """
    graph, found = _ask(_core.chordal_minimal_separators, g, progress)
    return {frozenset(graph._labels(members)): count for members, count in found}


def clique_minimal_separators(
    g: GraphLike, *, progress: Watch = None
) -> dict[frozenset[Node], int]:
    """Give each minimal separator that is a clique, and how many links of an atom tree have it."""
    graph, found = _ask(_core.clique_minimal_separators, g, progress)
    return {frozenset(graph._labels(members)): count for members, count in found}


def minimal_separators(
    g: GraphLike, limit: int | None = None, *, progress: Watch = None
) -> list[frozenset[Node]]:
    """Give the minimal separators of any graph, or the first `limit`; cliques come first.

    There can be exponentially many.
    """
    most = sys.maxsize if limit is None else whole_number(limit, "limit")
    graph, found = _ask(lambda run, a: _core.minimal_separators(run, a, most), g, progress)
    return [frozenset(graph._labels(members)) for members in found]
