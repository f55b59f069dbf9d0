# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""The caller's graphs and matrices, as numbered nodes and a pattern."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import numpy.typing as npt

from . import _core
from ._call import whole_number

Node: TypeAlias = Any
Numbers: TypeAlias = npt.NDArray[np.int64]
# A NetworkX graph, a sparse matrix, pairs of nodes, a dict of neighbours, or a Graph.
GraphLike: TypeAlias = Any
# A dict by node, the name of a node attribute, or a sequence in the order of the nodes.
NodeValues: TypeAlias = Mapping[Any, int] | str | Sequence[int] | npt.NDArray[Any]
# An array for a matrix, and a list of nodes for a graph.
Order: TypeAlias = Any

NO_NUMBERS: Numbers = np.empty(0, np.int64)


class SparsePattern(NamedTuple):
    """Where a matrix has entries, by columns, with the names that SciPy gives these arrays."""

    shape: tuple[int, int]
    indptr: npt.NDArray[Any]
    indices: npt.NDArray[Any]
    format: str = "csc"


def _is_sparse(a: object) -> bool:
    return isinstance(a, SparsePattern) or hasattr(a, "tocsc")


def _compressed(a: Any) -> tuple[_core.Pattern, bool]:
    """The pattern of a matrix or of its transpose, whichever needs no copy, and which it is."""
    if len(a.shape) != 2:
        raise ValueError(f"A matrix has two dimensions, and this has the shape {a.shape}.")
    if isinstance(a, np.ndarray):
        columns, indices = np.nonzero(np.asarray(a).T)
        a = SparsePattern(a.shape, np.searchsorted(columns, np.arange(a.shape[1] + 1)), indices)
    elif getattr(a, "format", None) not in ("csr", "csc"):
        a = a.tocsc()
    by_rows = a.format == "csr"
    minor, major = a.shape[::-1] if by_rows else a.shape
    return _core.from_arrays(minor, major, a.indptr, a.indices), by_rows


def column_pattern(a: Any) -> _core.Pattern:
    """The pattern of any matrix, by columns."""
    if not (_is_sparse(a) or isinstance(a, np.ndarray)):
        raise TypeError(f"A sparse matrix or a NumPy array is needed, not {type(a).__name__}.")
    pattern, by_rows = _compressed(a)
    return pattern.transposed() if by_rows else pattern


def _is_matrix(g: object) -> bool:
    if not isinstance(g, np.ndarray):
        return _is_sparse(g)
    if g.shape == (2, 2) and g.dtype.kind in "iuf":
        raise ValueError(
            "A 2 by 2 array may be a matrix or two edges. Pass a sparse matrix, or a list of pairs."
        )
    return g.size > 0 and (g.ndim != 2 or g.shape[1] != 2 or g.dtype.kind == "b")


class Graph:
    """A graph in the package's own form. Each function takes one, and then converts nothing.

    `Graph(g)` takes a NetworkX graph of any class, a square matrix, pairs of nodes, or a dict from
    each node to its neighbours. Direction, loops and parallel edges are ignored, except by
    `moral_graph`. Each stored entry of a sparse matrix is an edge, even if it is zero.

    `nodes` lists the nodes. `state_counts` is a dict by node if a file gave them, or else None.
    """

    nodes: Sequence[Node]
    state_counts: dict[Node, int] | None = None
    _pattern: _core.Pattern
    _by_rows = True
    _attributes: Mapping[Node, Mapping[str, Any]] | None = None

    def __init__(self, g: GraphLike = ()) -> None:
        if isinstance(g, Graph):
            self.__dict__.update(g.__dict__)
        elif hasattr(g, "adj") and hasattr(g, "nodes"):
            # NetworkX's plain dicts are several times as quick to walk as its views of them.
            self._pattern, self.nodes = _core.from_adjacency(getattr(g, "_adj", g.adj))
            self._attributes = g.nodes
        elif _is_matrix(g):
            self._pattern, self._by_rows = _compressed(g)
            if g.shape[0] != g.shape[1]:
                raise ValueError(
                    f"The matrix is {g.shape[0]} by {g.shape[1]}, and only a square one is a graph."
                    " column_order takes any."
                )
            self.nodes = range(g.shape[0])
        elif isinstance(g, Mapping) and not callable(g):
            self._pattern, self.nodes = _core.from_adjacency(g)
        elif isinstance(g, Iterable) and not isinstance(g, str | bytes):
            # Calling a multigraph's view of its edges drops their keys.
            pairs = g.tolist() if isinstance(g, np.ndarray) else g() if callable(g) else g
            self._pattern, self.nodes = _core.from_pairs(pairs)
        else:
            hint = " read_graph reads a file." if isinstance(g, str | os.PathLike) else ""
            raise TypeError(
                "A graph is a NetworkX graph, a sparse matrix or pairs of nodes, not "
                f"{type(g).__name__}.{hint}"
            )

    @classmethod
    def _of(cls, pattern: _core.Pattern, nodes: Sequence[Node]) -> Graph:
        graph = cls.__new__(cls)
        graph._pattern, graph.nodes = pattern, nodes
        return graph

    @property
    def edges(self) -> list[tuple[Node, Node]]:
        """Each edge once, without loops."""
        offsets, targets = self._pattern.arrays()
        sources = np.repeat(np.arange(len(self.nodes)), np.diff(offsets))
        ends = np.sort(np.stack([sources, targets], axis=1)[sources != targets], axis=1)
        return self._pairs(np.unique(ends, axis=0).tolist())

    def to_networkx(self) -> Any:
        """Give the same graph as a `networkx.Graph`."""
        import networkx as nx

        graph = nx.Graph()
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.edges)
        return graph

    def __repr__(self) -> str:
        return f"<Graph of {len(self.nodes)} nodes>"

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_pattern": self._pattern.arrays()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._pattern = _core.from_arrays(len(self.nodes), len(self.nodes), *state["_pattern"])

    @cached_property
    def _numbering(self) -> dict[Hashable, int]:
        return {node: number for number, node in enumerate(self.nodes)}

    def _numbers(self, nodes: Iterable[Node], what: str) -> list[int]:
        numbering = self._numbering
        try:
            return [numbering[node] for node in nodes]
        except KeyError as missing:
            raise ValueError(f"The {what} has {missing}, which is not in the graph.") from None

    def _labels(self, numbers: Iterable[int]) -> list[Node]:
        return list(map(self.nodes.__getitem__, numbers))

    def _pairs(self, pairs: Iterable[Sequence[int]]) -> list[tuple[Node, Node]]:
        nodes = self.nodes
        return [(nodes[u], nodes[v]) for u, v in pairs]

    def _order_in(self, order: Iterable[Node]) -> Numbers:
        if isinstance(self.nodes, range):
            return integer_array(order, "The order")
        return np.array(self._numbers(order, "order"), np.int64)

    def _order_out(self, order: Numbers) -> Order:
        return order if isinstance(self.nodes, range) else self._labels(order.tolist())

    def _values(self, values: NodeValues, what: str, default: int | None = None) -> Numbers:
        """One integer for each node. Without a `default`, each is needed and is at least 1."""
        if isinstance(values, str):
            attributes = self._attributes
            if attributes is None:
                raise TypeError(f"Only a NetworkX graph has a node attribute, such as {values!r}.")
            name = values
            values = {v: attributes[v][name] for v in self.nodes if name in attributes[v]}
            if self.nodes and not values:
                raise ValueError(f"No node has the attribute {name!r}.")
        if isinstance(values, Mapping):
            if default is not None:
                self._numbers(values, f"{what} map")
            values = [_value_of(values, node, what, default) for node in self.nodes]
        numbers = integer_array(values, f"Each {what}")
        if len(numbers) != len(self.nodes):
            raise ValueError(
                f"{len(self.nodes)} nodes need a {what}, but {len(numbers)} are given."
            )
        if default is None and len(numbers) and numbers.min() < 1:
            node = self.nodes[int(numbers.argmin())]
            raise ValueError(f"The {what} of {node!r} is {numbers.min()}, but must be at least 1.")
        return numbers

    def _state_counts(self, given: NodeValues | None) -> Numbers:
        counts = self.state_counts if given is None else given
        return NO_NUMBERS if counts is None else self._values(counts, "state count")


def _value_of(values: Mapping[Any, int], node: Node, what: str, default: int | None) -> int:
    try:
        value = values[node]
    except KeyError:
        if default is None:
            raise ValueError(f"The node {node!r} has no {what}.") from None
        return default
    if type(value) is int and value.bit_length() < 64:
        return value
    return whole_number(value, f"The {what} of {node!r}", -(1 << 63))


def integer_array(values: Any, what: str) -> Numbers:
    """Give `values` as one row of 64-bit integers, or raise an error that calls them `what`."""
    array = values if isinstance(values, np.ndarray) else np.array(list(values))
    if array.size and (array.ndim != 1 or array.dtype.kind not in "iub"):
        raise TypeError(f"{what} must be given as integers in one row.")
    return np.ascontiguousarray(array, np.int64).reshape(-1)


def as_graph(g: GraphLike) -> Graph:
    """`g` itself if it is a Graph."""
    return g if isinstance(g, Graph) else Graph(g)


def number_sets(sets: Iterable[Iterable[Node]]) -> tuple[list[list[int]], dict[Node, int]]:
    """Number the members of `sets` in order of first appearance."""
    numbering: dict[Node, int] = {}
    return [[numbering.setdefault(v, len(numbering)) for v in each] for each in sets], numbering
