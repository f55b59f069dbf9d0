# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Moral graphs, unions of spanning trees, and random chordal graphs."""

from __future__ import annotations

from collections.abc import Iterable
from numbers import Integral, Real
from typing import Any

import numpy as np

from . import _core
from ._call import Watch, watched, whole_number
from ._graph import Graph, GraphLike, Node, as_graph


def moral_graph(dag: GraphLike, *, progress: Watch = None) -> Graph:
    """Join the parents of each node, and drop direction.

    Edges lead from parent to child: in a matrix, from row to column.
    """
    if hasattr(dag, "is_directed") and not dag.is_directed():
        raise TypeError("moral_graph needs a directed graph, with edges from parent to child.")
    graph = as_graph(dag)
    arcs = graph._pattern if graph._by_rows else graph._pattern.transposed()
    moral = Graph._of(watched(lambda run: _core.moral_graph(run, arcs), progress), graph.nodes)
    moral._attributes, moral.state_counts = graph._attributes, graph.state_counts
    return moral


def maximum_spanning_tree_union(
    edges: Iterable[tuple[Node, Node, Any]], *, progress: Watch = None
) -> list[tuple[Node, Node, Any]]:
    """Give those triples (u, v, weight) that are in some maximum spanning forest, heaviest first.

    A NetworkX graph gives its own as `g.edges(data="weight")`.
    """
    triples = [(u, v, weight) for u, v, weight in edges]
    if any(weight != weight for _, _, weight in triples):
        raise ValueError("The weight of an edge is not a number.")
    graph = Graph((u, v) for u, v, _ in triples)
    # The pattern lists the edges by their first ends, and otherwise as they came.
    triples.sort(key=lambda triple: graph._numbering[triple[0]])
    rank = {weight: place for place, weight in enumerate(sorted({w for _, _, w in triples}))}
    ranks = np.array([rank[weight] for _, _, weight in triples], np.int64)
    kept = watched(lambda run: _core.spanning_tree_union(run, graph._pattern, ranks), progress)
    return [triples[place] for place in kept]


def generate_random_chordal_graph(n: int, size: float, seed: int = 0) -> Graph:
    """Give a random chordal graph on 0 to n - 1. `size` is its edges, or as a float its density."""
    count, start = whole_number(n, "n", bits=31), whole_number(seed, "seed", bits=64)
    if isinstance(size, Integral):
        edges = whole_number(size, "size")
        pattern = watched(lambda run: _core.random_chordal_of_size(run, count, edges, start), None)
    elif isinstance(size, Real):
        pattern = watched(
            lambda run: _core.random_chordal_of_density(run, count, float(size), start), None
        )
    else:
        raise TypeError(f"size must be a number, not {size!r}.")
    return Graph._of(pattern, list(range(count)))


def generate_random_k_tree(n: int, k: int, seed: int = 0) -> Graph:
    """Give a random k-tree on 0 to n - 1: a clique, and each further node joined to k of one."""
    numbers = (
        whole_number(n, "n", bits=31),
        whole_number(k, "k"),
        whole_number(seed, "seed", bits=64),
    )
    return Graph._of(watched(lambda run: _core.random_k_tree(run, *numbers), None), list(range(n)))
