# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""One call into the extension: its limits, its progress and its interruption."""

from __future__ import annotations

import contextlib
import operator
from collections.abc import Callable, Iterator
from datetime import timedelta
from numbers import Real
from typing import Any, TypeAlias, TypedDict, TypeVar

from . import _core
from ._errors import Stopped
from ._progress import Progress, ProgressBar

Result = TypeVar("Result")
Watch: TypeAlias = bool | Callable[[Progress], object] | None


class Limits(TypedDict, total=False):
    """The keywords that bound a search, an order or a plan.

    time_limit: seconds, or a timedelta. Without `effort`, a search uses all of them.
    effort: work, as a multiple of the default. A run with no `time_limit` repeats exactly.
    threads: the most threads; 1 by default, and 0 for one on each core.
    seed: where the random choices start.
    megabytes: the most memory for the tables of `treewidth`; 2048 by default.
    memory_limit: a tree of more bytes raises MemoryError beforehand. By default, what is free.
    progress: True shows a bar. A function gets each `Progress`, and stops the work by returning
        a true value: a search then returns its best answer, and any other call raises `Stopped`.
    """

    time_limit: float | timedelta | None
    effort: float | None
    threads: int | None
    seed: int | None
    megabytes: float | None
    memory_limit: int | None
    progress: Watch


def whole_number(value: Any, name: str, least: int = 0, bits: int = 63) -> int:
    """Give `value` as an int, or raise an error that calls it `name`."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}.") from None
    if not least <= number < 1 << bits:
        raise ValueError(f"{name} is {number}, but must be at least {least} and below 2**{bits}.")
    return number


def _amount(value: object, name: str) -> float | None:
    if value is None:
        return None
    if not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, not {value!r}.")
    return float(value)


def _reporter(watch: Callable[[Progress], object]) -> _core.Reporter:
    def report(phase: str, done: int, total: int, cost: float, bound: float) -> bool:
        known = (None if cost < 0 else cost, None if bound < 0 else bound)
        return bool(watch(Progress(phase, done, total, *known)))

    return report


def _start(limits: Limits) -> tuple[_core.Run, ProgressBar | None]:
    for name in limits.keys() - Limits.__annotations__.keys():
        known = ", ".join(Limits.__annotations__)
        raise TypeError(f"There is no keyword argument {name!r}. The limits are {known}.")
    given = limits.get("time_limit")
    seconds = (
        given.total_seconds() if isinstance(given, timedelta) else _amount(given, "time_limit")
    )
    watch = limits.get("progress")
    bar = ProgressBar(seconds) if watch is True else None
    if not (watch is None or isinstance(watch, bool) or callable(watch)):
        raise TypeError(f"progress must be True, False or a function, not {watch!r}.")
    listener = watch if callable(watch) else bar
    threads, seed, memory = limits.get("threads"), limits.get("seed"), limits.get("memory_limit")
    run = _core.Run(
        seconds,
        _amount(limits.get("effort"), "effort"),
        1 if threads is None else whole_number(threads, "threads"),
        0 if seed is None else whole_number(seed, "seed", bits=64),
        _amount(limits.get("megabytes"), "megabytes"),
        0 if memory is None else whole_number(memory, "memory_limit", bits=64),
        None if listener is None else _reporter(listener),
    )
    return run, bar


def call(work: Callable[[_core.Run], Result], limits: Limits) -> Result:
    """Give `work(run)`.

    What Ctrl-C or a callback raises meanwhile is raised here, with the answer so far, or None,
    as its attribute `best`.
    """
    run, bar = _start(limits)
    best: Result | None = None
    finished = False
    try:
        best = work(run)
        error = run.take_error()
        if error is None:
            finished = True
            return best
    except (Stopped, KeyboardInterrupt) as stop:
        error = run.take_error() or stop
    finally:
        if bar is not None:
            bar.close(finished=finished)
    with contextlib.suppress(AttributeError):
        error.best = best  # type: ignore[attr-defined]
    raise error


@contextlib.contextmanager
def interruptible() -> Iterator[None]:
    """Decorate a search, so that Ctrl-C has `best` even while the input is being converted."""
    try:
        yield
    except KeyboardInterrupt as stop:
        vars(stop).setdefault("best", None)
        raise


def watched(work: Callable[[_core.Run], Result], progress: Watch) -> Result:
    """The same for work that has no limits."""
    return call(work, {"progress": progress})
