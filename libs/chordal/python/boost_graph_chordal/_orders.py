# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Elimination orders, what they cost, and vertex separators."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _core
from ._call import Limits, Watch, call, interruptible, watched
from ._graph import (
    NO_NUMBERS,
    GraphLike,
    Node,
    NodeValues,
    Numbers,
    Order,
    as_graph,
    column_pattern,
    integer_array,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _ordering(
    g: GraphLike,
    method: str,
    classes: NodeValues | None,
    limits: Limits,
    weights: NodeValues | None = None,
) -> Order:
    graph = as_graph(g)
    if method == "min-weight":
        numbers = graph._state_counts(weights)
    else:
        numbers = NO_NUMBERS if weights is None else graph._values(weights, "size")
    ranks = NO_NUMBERS if classes is None else graph._values(classes, "class", 0)
    return call(
        lambda run: graph._order_out(_core.order(run, graph._pattern, method, numbers, ranks)),
        limits,
    )


def order(
    a: GraphLike,
    shallow: bool = False,
    *,
    sizes: NodeValues | None = None,
    classes: NodeValues | None = None,
    **limits: Unpack[Limits],
) -> Order:
    """Order a symmetric matrix, or a graph, for a Cholesky or LDL' factor with few operations.

    Gives an array `p` for a matrix, so that `a[p][:, p]` is the one to factor, and a list of nodes
    for a graph. One triangle will do. With `shallow`, the elimination tree is low, for a parallel
    solver. With `sizes`, a node stands for a block of that many rows. With `classes`, lower classes
    come first; a node that a dict leaves out is in class 0. `Limits` has the other keywords.
    """
    return _ordering(a, "shallow" if shallow else "fill-reducing", classes, limits, sizes)


def fill_reducing_ordering(
    g: GraphLike,
    *,
    sizes: NodeValues | None = None,
    classes: NodeValues | None = None,
    **limits: Unpack[Limits],
) -> Order:
    """Give `order(g)`."""
    return _ordering(g, "fill-reducing", classes, limits, sizes)


def shallow_ordering(
    g: GraphLike,
    *,
    sizes: NodeValues | None = None,
    classes: NodeValues | None = None,
    **limits: Unpack[Limits],
) -> Order:
    """Give `order(g, shallow=True)`."""
    return _ordering(g, "shallow", classes, limits, sizes)


def nested_dissection_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, **limits: Unpack[Limits]
) -> Order:
    """Put a small separator last, and order the parts that it leaves in the same way."""
    return _ordering(g, "nested-dissection", classes, limits)


def approximate_minimum_degree_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """At each step, take a node whose bound on its degree in the filled graph is least."""
    return _ordering(g, "amd", classes, {"progress": progress})


def approximate_minimum_fill_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """At each step, take a node whose bound on the fill that it adds is least."""
    return _ordering(g, "amf", classes, {"progress": progress})


def minimum_fill_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """At each step, take a node that adds the fewest edges, counted exactly."""
    return _ordering(g, "min-fill", classes, {"progress": progress})


def lex_m_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """Give an order whose fill is minimal, by Rose, Tarjan and Lueker's LEX M."""
    return _ordering(g, "lex-m", classes, {"progress": progress})


def mcs_m_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """Give an order whose fill is minimal, by Berry, Blair, Heggernes and Peyton's MCS-M."""
    return _ordering(g, "mcs-m", classes, {"progress": progress})


def lex_bfs_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """Reverse a lexicographic breadth-first search. On a chordal graph it has no fill."""
    return _ordering(g, "lex-bfs", classes, {"progress": progress})


def maximum_cardinality_ordering(
    g: GraphLike, *, classes: NodeValues | None = None, progress: Watch = None
) -> Order:
    """Reverse a maximum cardinality search. On a chordal graph it has no fill."""
    return _ordering(g, "mcs", classes, {"progress": progress})


def minimum_weight_ordering(
    g: GraphLike,
    state_counts: NodeValues | None = None,
    *,
    classes: NodeValues | None = None,
    progress: Watch = None,
) -> Order:
    """At each step, take a node whose bag has the least product of state counts."""
    return _ordering(g, "min-weight", classes, {"progress": progress}, state_counts)


def constrained_minimum_degree_ordering(
    g: GraphLike, classes: NodeValues, *, progress: Watch = None
) -> Order:
    """Put lower classes first, and go by approximate minimum degree within each."""
    return approximate_minimum_degree_ordering(g, classes=classes, progress=progress)


def constrained_minimum_fill_ordering(
    g: GraphLike, classes: NodeValues, *, progress: Watch = None
) -> Order:
    """Put lower classes first, and go by approximate minimum fill within each."""
    return approximate_minimum_fill_ordering(g, classes=classes, progress=progress)


@interruptible()
def constrained_best_ordering(
    g: GraphLike,
    classes: NodeValues,
    minimize: str = "fill",
    state_counts: NodeValues | None = None,
    **limits: Unpack[Limits],
) -> Order:
    """Search as `triangulate` does, for an order with lower classes first."""
    graph = as_graph(g)
    counts, ranks = graph._state_counts(state_counts), graph._values(classes, "class", 0)
    return call(
        lambda run: graph._order_out(
            _core.best_order(run, graph._pattern, minimize, counts, ranks)
        ),
        limits,
    )


def column_order(a: Any, **limits: Unpack[Limits]) -> Numbers:
    """Order the columns of any matrix for the factor of A'A, and so for QR and LU: `a[:, p]`."""
    pattern = column_pattern(a)
    return call(lambda run: _core.column_order(run, pattern), limits)


def vertex_separator(
    g: GraphLike, *, weights: NodeValues | None = None, **limits: Unpack[Limits]
) -> tuple[Order, Order, Order]:
    """Give two sides of about equal weight that no edge joins, and the small set between them."""
    graph = as_graph(g)
    numbers = NO_NUMBERS if weights is None else graph._values(weights, "weight")
    sides = call(lambda run: _core.vertex_separator(run, graph._pattern, numbers), limits)
    first, second, between = (graph._order_out(np.flatnonzero(sides == s)) for s in range(3))
    return first, second, between


@dataclass(frozen=True, eq=False)
class EliminationAnalysis:
    """The shape of the Cholesky factor that an order gives. Column j is position j of the order.

    By column: `parent` in the elimination tree, or -1; `column_count`, with the diagonal; and
    `supernode_start`, the first column of its supernode. `postorder` lists the columns, and `rank`
    gives each node's column, in the order of the nodes. `nonzeros` sums the counts and
    `operations` their squares. `height` is the most columns on a path of the tree.
    """

    parent: Numbers = field(repr=False)
    column_count: Numbers = field(repr=False)
    supernode_start: Numbers = field(repr=False)
    postorder: Numbers = field(repr=False)
    rank: Numbers = field(repr=False)
    nonzeros: int
    operations: int
    height: int


def analyze_elimination(
    g: GraphLike, order: Iterable[Node], *, progress: Watch = None
) -> EliminationAnalysis:
    """Tell what `order` costs a solver, in near-linear time and without forming the factor."""
    graph = as_graph(g)
    numbers = graph._order_in(order)
    return EliminationAnalysis(
        *watched(lambda run: _core.analyze(run, graph._pattern, numbers, False), progress)
    )


def analyze_column_elimination(a: Any, order: Iterable[int]) -> EliminationAnalysis:
    """Tell the same of A'A, which is not formed, for an order of the columns of `a`."""
    pattern, numbers = column_pattern(a), integer_array(order, "The order")
    return EliminationAnalysis(*call(lambda run: _core.analyze(run, pattern, numbers, True), {}))
