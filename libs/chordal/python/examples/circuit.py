# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""One amplitude of a quantum circuit, through opt_einsum with our path."""

from typing import Any

import boost_graph_chordal as bgc
import numpy as np
import opt_einsum

rng = np.random.default_rng(1)
side, depth = 4, 8
zero = np.array([1.0, 0.0])

# Each qubit starts in |0>, and `wires` names the index on which it stands now.
wires = [(qubit, 0) for qubit in range(side * side)]
operands: list[Any] = [part for wire in wires for part in (zero, [wire])]
state = np.zeros((2,) * len(wires), complex)
state.flat[0] = 1

for layer in range(depth):
    # Random gates on neighbours in a grid, along its rows and its columns in turn.
    step = (1, side)[layer % 2]
    for q in range(len(wires)):
        place = q // step % side
        if place % 2 == layer // 2 % 2 and place + 1 < side:
            unitary = np.linalg.qr(rng.normal(size=(4, 4)) + 1j * rng.normal(size=(4, 4)))[0]
            gate, pair = unitary.reshape(2, 2, 2, 2), [q, q + step]
            before = [wires[v] for v in pair]
            wires[q], wires[q + step] = (q, layer + 1), (q + step, layer + 1)
            operands += [gate, [wires[v] for v in pair] + before]
            state = np.moveaxis(np.tensordot(gate, state, ([2, 3], pair)), [0, 1], pair)
operands += [part for wire in wires for part in (zero, [wire])]

amplitude = opt_einsum.contract(*operands, [], optimize=bgc.PathOptimizer())
print(f"amplitude of |0...0>: {complex(amplitude):.6f}")
assert np.isclose(amplitude, state.flat[0])

for name, optimize in (("bgc.PathOptimizer", bgc.PathOptimizer()), ("greedy", "greedy")):
    cost = opt_einsum.contract_path(*operands, [], optimize=optimize)[1].opt_cost
    print(f"{cost:8} operations with {name}")
