# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

import itertools
import math
import random

import boost_graph_chordal as bgc
import numpy as np
import opt_einsum
import pytest


def path_cost(inputs, output, sizes, path):
    """The operations, and the largest tensor made."""
    tensors, total, largest = [set(tensor) for tensor in inputs], 0, 0
    for step in path:
        joined = set().union(*(tensors.pop(at) for at in sorted(step, reverse=True)))
        tensors.append(joined & set(output).union(*tensors))
        total += math.prod(sizes[index] for index in joined)
        largest = max(largest, math.prod(sizes[index] for index in tensors[-1]))
    assert len(tensors) == 1
    return total, largest


def test_small_plans_are_the_best_of_all_paths():
    for seed in range(20):
        rng = random.Random(seed)
        sizes = {index: rng.randint(1, 6) for index in ["a", 1, (2,), 3.5, None, "f"]}
        inputs = [rng.sample(list(sizes), rng.randint(1, 3)) for _ in range(5)]
        output = inputs[0][:1]
        plan = bgc.contraction(inputs, output, sizes)
        assert (plan.operations, plan.largest_tensor) == path_cost(inputs, output, sizes, plan.path)
        paths = itertools.product(*(itertools.combinations(range(n), 2) for n in (5, 4, 3, 2)))
        assert plan.operations == min(path_cost(inputs, output, sizes, path)[0] for path in paths)


def test_slices_and_large_costs():
    inputs = [[frozenset((u, v)) for v in range(6) if v != u] for u in range(6)]
    sizes = {index: 10**6 for tensor in inputs for index in tensor}
    plan = bgc.contraction(inputs, [], sizes, max_size=10**30)
    assert plan.sliced and plan.slices == 10 ** (6 * len(plan.sliced))
    each, largest = path_cost(inputs, [], sizes | dict.fromkeys(plan.sliced, 1), plan.path)
    assert plan.operations == each * plan.slices and plan.largest_tensor == largest <= 10**30


@pytest.mark.parametrize(
    ("subscripts", "shapes"),
    [
        ("ab,bc,cd->ad", [(2, 30), (30, 4), (4, 5)]),
        ("cb, ba ,ad", [(2, 3), (3, 4), (4, 5)]),
        ("...ab,...bc,c...", [(7, 1, 2, 3), (6, 3, 4), (4, 1)]),
        ("a...a,b,->b...", [(3, 2, 3), (4,), ()]),
        ("ab,ab,bc->c", [(1, 3), (2, 3), (3, 2)]),
        ("ab,bc,cd", [(2, 0), (0, 3), (3, 2)]),
        ("aa", [(3, 3)]),
        ("ab->ba", [(2, 3)]),
    ],
)
def test_numpy_gets_the_same_numbers(subscripts, shapes):
    arrays = [np.random.default_rng(1).random(shape) for shape in shapes]
    path = bgc.einsum_path(subscripts, *arrays)
    np.testing.assert_allclose(
        np.einsum(subscripts, *arrays, optimize=path), np.einsum(subscripts, *arrays)
    )


def test_an_implicit_output_counts():
    # With a and d summed, the first two would go first.
    wide, square, tall = np.ones((100, 5)), np.ones((5, 6)), np.ones((6, 2))
    assert bgc.einsum_path("ab,bc,cd", wide, square, tall) == ["einsum_path", (1, 2), (0, 1)]
    assert bgc.einsum_path(wide, [0, 1], square, [1, 2], tall, [2, 3])[1] == (1, 2)


@pytest.mark.parametrize(
    ("cause", "work"),
    [
        ("'z', which no tensor", lambda: bgc.contraction(["ab"], "z", {"a": 2, "b": 2})),
        ("'b' has no size", lambda: bgc.contraction(["ab"], "", {"a": 2})),
        ("index 'a' is 0", lambda: bgc.contraction(["a"], "", {"a": 0})),
        ("2 operands", lambda: bgc.einsum_path("a,a", [1])),
        ("Operand 0 has 1 dim", lambda: bgc.einsum_path("ab", [1])),
        ("length 3", lambda: bgc.einsum_path("a,a", [1, 2], [1, 2, 3])),
        ("stray", lambda: bgc.einsum_path("a..", [1])),
    ],
)
def test_bad_networks(cause, work):
    with pytest.raises(ValueError, match=cause):
        work()


def test_opt_einsum():
    subscripts = "abc,ade,bdf,cef->"
    arrays = [np.random.default_rng(seed).random((3, 3, 3)) for seed in range(4)]
    for limit in (None, 81):
        optimizer = bgc.PathOptimizer(time_limit=1)
        found = opt_einsum.contract(subscripts, *arrays, optimize=optimizer, memory_limit=limit)
        assert np.isclose(found, np.einsum(subscripts, *arrays))
        assert optimizer.plan.largest_tensor == 81
    with pytest.raises(ValueError, match="memory_limit of 80"):
        opt_einsum.contract(subscripts, *arrays, optimize=bgc.PathOptimizer(), memory_limit=80)
