# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Paths for opt_einsum. This is imported on first use, since opt_einsum is optional."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._contraction import Plan, contraction

if TYPE_CHECKING:
    Base = object
else:
    try:
        from opt_einsum.paths import PathOptimizer as Base
    except ImportError:
        Base = object


class PathOptimizer(Base):
    """The `optimize` argument of `opt_einsum.contract`. It takes the keywords of `Limits`.

    `plan` is the latest plan that it found. A path cannot slice, so if none is found that keeps
    to opt_einsum's `memory_limit`, it raises ValueError.
    """

    def __init__(self, time_limit: float | None = None, **limits: Any) -> None:
        self.limits: dict[str, Any] = {"time_limit": time_limit, **limits}
        self.plan: Plan | None = None

    def __call__(
        self,
        inputs: Sequence[Collection[Any]],
        output: Collection[Any],
        size_dict: Mapping[Any, int],
        memory_limit: int | None = None,
    ) -> list[tuple[int, ...]]:
        """Give the path, in opt_einsum's form."""
        # Sets of strings change their order from one process to the next, and a seed must repeat.
        tensors = [sorted(tensor, key=str) for tensor in inputs]
        kept = sorted(output, key=str)
        sizes = {index: max(size, 1) for index, size in size_dict.items()}
        plan = contraction(tensors, kept, sizes, **self.limits)
        if memory_limit is not None:
            # The operands and the result exist whatever the path.
            given = [math.prod(sizes[index] for index in tensor) for tensor in (*tensors, kept)]
            allowed = max(memory_limit, given[-1])
            if plan.largest_tensor > allowed:
                capped = contraction(tensors, kept, sizes, max(allowed, *given), **self.limits)
                if capped.sliced or capped.largest_tensor > allowed:
                    raise ValueError(
                        f"No path was found within the memory_limit of {memory_limit} entries: the "
                        f"cheapest makes a tensor of {plan.largest_tensor}. "
                        "contraction(..., max_size=...) gives a sliced plan that keeps to it."
                    )
                plan = capped
        self.plan = plan
        return plan.path
