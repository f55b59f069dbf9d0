# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""The installed Python package beside NetworkX, NumPy and the C library, conversions included.

Usage: python_bench.py PATH_OF_THE_C_LIBRARY
"""

import ctypes
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import boost_graph_chordal as bgc
import networkx as nx
import numpy as np
from scipy import sparse


def time_ratio(first: Callable[[], object], second: Callable[[], object], rounds: int) -> float:
    """The least processor time of `first` over that of `second`. They take turns."""
    least = [float("inf")] * 2
    for _ in range(rounds):
        for which, work in enumerate((first, second)):
            start = time.process_time()
            work()
            least[which] = min(least[which], time.process_time() - start)
    return least[0] / least[1]


def report(what: str, value: float, target: float, *, at_most: bool = False) -> None:
    missed = value > target if at_most else value < target
    bound = "at most" if at_most else "at least"
    print(f"{what}: {value:.3g} (target: {bound} {target}){' MISSED' * missed}", flush=True)


def outcome(function: Callable[..., Any], graph: Any, **backend: str) -> object:
    try:
        result = function(graph, **backend)
        return list(result) if function is nx.chordal_graph_cliques else result
    except nx.NetworkXError as error:
        return error


def speed_of_backend(function: Callable[..., Any], graph: Any, rounds: int) -> float:
    theirs = partial(outcome, function, graph)
    return time_ratio(theirs, partial(theirs, backend="chordal"), rounds)


def main() -> None:
    fill_in = nx.approximation.treewidth_min_fill_in
    for function, side in (
        (nx.junction_tree, 20),
        (nx.complete_to_chordal_graph, 20),
        (fill_in, 50),
    ):
        speed = speed_of_backend(function, nx.grid_2d_graph(side, side), 2)
        report(f"{function.__name__} on a grid of {side * side}, speed over NetworkX's", speed, 50)

    for function in (
        nx.is_chordal,
        nx.chordal_graph_cliques,
        nx.chordal_graph_treewidth,
        nx.complete_to_chordal_graph,
        nx.junction_tree,
        nx.approximation.treewidth_min_degree,
        fill_in,
    ):
        speed = speed_of_backend(function, nx.karate_club_graph(), 50)
        report(f"{function.__name__} on the karate club, speed over NetworkX's", speed, 1)

    five: tuple[Any, ...] = (
        "ea,fb,abcd,gc,hd->efgh",
        *(np.ones((10,) * rank) for rank in (2, 2, 4, 2, 2)),
    )
    speed = time_ratio(
        partial(np.einsum_path, *five, optimize="greedy"), partial(bgc.einsum_path, *five), 500
    )
    report("einsum_path on five operands, speed over NumPy's greedy one", speed, 1)

    line = sparse.diags([1.0, 1.0], [-1, 1], shape=(1000, 1000))
    a = sparse.kronsum(line, line, format="csr")
    order = np.empty(a.shape[0], np.int32)
    offsets, indices, out = (
        ctypes.c_void_p(array.ctypes.data) for array in (a.indptr, a.indices, order)
    )
    in_c = partial(ctypes.CDLL(sys.argv[1]).bgc_order_i32, a.shape[0], offsets, indices, None, out)
    ratio = time_ratio(partial(bgc.order, a), in_c, 3)
    assert np.array_equal(order, bgc.order(a))
    report("order on a million rows, time over the C library's", ratio, 1.1, at_most=True)


if __name__ == "__main__":
    main()
