# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Paths for NumPy's einsum."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ._call import Limits
from ._contraction import contraction

if TYPE_CHECKING:
    from typing_extensions import Unpack

# A term is a list of indices, among which Ellipsis may stand once.
Term = list[Any]


def _parse_term(text: str) -> Term:
    before, dots, after = text.partition("...")
    for letter in before + after:
        if letter in ".,->":
            raise ValueError(f"The subscripts {text!r} have a stray {letter!r}.")
    return [*before, ..., *after] if dots else list(before)


def _parse(
    subscripts: Any, operands: Sequence[Any]
) -> tuple[list[Term], Term | None, Sequence[Any]]:
    """The inputs, the output if it is given, and the arrays, from either form of einsum's call."""
    if isinstance(subscripts, str):
        left, arrow, right = subscripts.replace(" ", "").partition("->")
        inputs = [_parse_term(text) for text in left.split(",")]
        return inputs, _parse_term(right) if arrow else None, operands
    arguments = [subscripts, *operands]
    output = list(arguments.pop()) if len(arguments) % 2 else None
    return [list(term) for term in arguments[1::2]], output, arguments[::2]


def _expanded(term: Term, rank: int, place: int) -> Term:
    """Name the axes of an ellipsis from the right, as broadcasting lines them up."""
    if ... in term and rank >= len(term) - 1:
        at, axes = term.index(...), rank - len(term) + 1
        return [*term[:at], *((..., axis) for axis in range(-axes, 0)), *term[at + 1 :]]
    if len(term) != rank:
        raise ValueError(f"Operand {place} has {rank} dimensions, which its subscripts do not fit.")
    return term


def einsum_path(subscripts: Any, *operands: Any, **limits: Unpack[Limits]) -> list[Any]:
    """Give the `optimize` argument for `numpy.einsum` with the same arguments.

    Only the operands' shapes are read. `Limits` has the keywords that bound the search.
    """
    terms, output, arrays = _parse(subscripts, operands)
    if len(terms) != len(arrays):
        raise ValueError(f"The subscripts are for {len(terms)} operands, not for {len(arrays)}.")
    sizes: dict[Any, int] = {}
    tensors = []
    uses: Counter[Any] = Counter()
    for place, (term, array) in enumerate(zip(terms, arrays, strict=True)):
        shape = array.shape if hasattr(array, "shape") else np.shape(array)
        indices = _expanded(term, len(shape), place)
        uses.update(indices)
        # An axis of length 1 is broadcast, and costs nothing.
        tensor = []
        for index, length in zip(indices, shape, strict=True):
            if length != 1:
                if sizes.setdefault(index, length) != length:
                    raise ValueError(
                        f"Operand {place} has the length {length} for the index {index!r}, where "
                        f"an earlier one has {sizes[index]}."
                    )
                tensor.append(index)
        tensors.append(tensor)

    broadcast = [index for index in uses if isinstance(index, tuple)]
    if output is None:
        output = [index for index, count in uses.items() if count == 1 and index not in broadcast]
    named = [index for index in output if index is not ...]
    for index in named:
        if index not in uses:
            raise ValueError(f"The output has the index {index!r}, which no operand has.")
    kept = [index for index in named + broadcast if index in sizes]
    positive = {index: max(size, 1) for index, size in sizes.items()}
    return ["einsum_path", *contraction(tensors, kept, positive, **limits).path]
