# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.
"""Prints SageMath's processor time for the atoms of a PACE graph, their number and the largest."""

import sys
import time

from sage.all import Graph


def main(path: str) -> None:
    with open(path, encoding="ascii") as lines:
        graph = Graph(int(next(lines).split()[2]))
        graph.add_edges((int(u) - 1, int(v) - 1) for u, v in map(str.split, lines))
    start = time.process_time()
    atoms, _ = graph.atoms_and_clique_separators()
    print(time.process_time() - start, len(atoms), max(map(len, atoms)))


main(sys.argv[1])
