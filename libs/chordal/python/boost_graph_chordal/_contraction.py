# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Plans for contracting a tensor network."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING, Any

from . import _core
from ._call import Limits, call, interruptible, whole_number
from ._graph import number_sets

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Plan:
    """An order in which to contract a tensor network.

    Step k of `steps` joins two tensors, and its result is numbered len(inputs) + k. `path` is the
    same as NumPy and opt_einsum take it. The `sliced` indices are summed over outside, in `slices`
    runs. `operations` counts the multiplications of all runs, and `largest_tensor` the entries of
    the largest tensor made.
    """

    steps: list[tuple[int, int]]
    path: list[tuple[int, ...]]
    sliced: list[Any]
    operations: int
    largest_tensor: int
    slices: int

    def __repr__(self) -> str:
        sliced = f", {len(self.sliced)} sliced indices" if self.sliced else ""
        return (
            f"<Plan of {len(self.steps)} steps, {_brief(self.operations)} operations, "
            f"largest tensor {_brief(self.largest_tensor)}{sliced}>"
        )


def _brief(count: int) -> str:
    return str(count) if count < 10**9 else f"2^{math.log2(count):.2f}"


def _size_of(sizes: Mapping[Any, int], index: object) -> int:
    try:
        size = sizes[index]
    except (KeyError, IndexError):
        raise ValueError(f"The index {index!r} has no size.") from None
    if type(size) is int and 0 < size < 1 << 63:
        return size
    return whole_number(size, f"The size of the index {index!r}", 1)


@interruptible()
def contraction(
    inputs: Iterable[Iterable[Any]],
    output: Iterable[Any],
    sizes: Mapping[Any, int],
    max_size: float | None = None,
    **limits: Unpack[Limits],
) -> Plan:
    """Search for the cheapest way to contract tensors whose indices are `inputs` to `output`.

    An index is any hashable value, and `sizes` gives its dimension. With `max_size`, indices are
    sliced so that no tensor has more entries. `Limits` has the keywords that bound the search.

    Ctrl-C raises KeyboardInterrupt, whose attribute `best` is the best plan so far, or None.
    """
    tensors, numbering = number_sets(inputs)
    try:
        open_indices = [numbering[index] for index in output]
    except KeyError as missing:
        raise ValueError(f"The output has the index {missing}, which no tensor has.") from None
    dimensions = [_size_of(sizes, index) for index in numbering]
    if max_size is not None and not isinstance(max_size, Real):
        raise TypeError(f"max_size must be a number, not {max_size!r}.")
    cap = None if max_size is None else float(min(max_size, sys.float_info.max))

    def search(run: _core.Run) -> Plan:
        steps, path, sliced, *costs = _core.contraction(run, tensors, open_indices, dimensions, cap)
        indices = list(numbering)
        return Plan(steps, [tuple(step) for step in path], [indices[i] for i in sliced], *costs)

    return call(search, limits)
