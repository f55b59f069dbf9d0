# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.
"""Usage: cotengra_peer.py FILE SECONDS

Prints log2 of the operations of cotengra's best plan for a network in its own or OMEinsum's JSON,
and the processor time that it took on one thread.
Needs: pip install cotengra kahypar cotengrust cmaes
"""

import importlib
import json
import math
import sys
import time
from pathlib import Path


def main(path: Path, seconds: float) -> None:
    cotengra = importlib.import_module("cotengra")
    network = json.loads(path.read_text(encoding="utf-8"))
    if "einsum" in network:
        tensors, output = network["einsum"]["ixs"], network["einsum"]["iy"]
        sizes = network["size"]
    else:
        tensors, output, sizes = network["inputs"], network["output"], network["size_dict"]
    symbols = {label: cotengra.get_symbol(k) for k, label in enumerate(sizes)}
    problem = (
        [tuple(symbols[str(i)] for i in tensor) for tensor in tensors],
        tuple(symbols[str(i)] for i in output),
        {symbols[label]: size for label, size in sizes.items()},
    )
    optimizer = cotengra.HyperOptimizer(
        methods=["greedy", "kahypar"],
        optlib="cmaes",
        minimize="flops",
        reconf_opts={},
        parallel=False,
        max_repeats=1,
    )
    # Each search adds one trial to those before. Its own limit counts time on the clock.
    start = time.process_time()
    tree = optimizer.search(*problem)
    while time.process_time() - start < seconds:
        tree = optimizer.search(*problem)
    print(f"{math.log2(tree.contraction_cost()):.3f} {time.process_time() - start:.1f}")


main(Path(sys.argv[1]), float(sys.argv[2]))
