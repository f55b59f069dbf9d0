# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Reports of progress, and the bar that shows them."""

from __future__ import annotations

import sys
import time
from typing import NamedTuple


class Progress(NamedTuple):
    """How far a call has come.

    `done` and `total` are of the current `phase`. `cost` is that of a search's best answer, and
    `lower_bound` what is proved of the treewidth; each is None until there is one.
    """

    phase: str
    done: int
    total: int
    cost: float | None
    lower_bound: float | None


class ProgressBar:
    """One line on standard error, redrawn at most ten times a second."""

    def __init__(self, time_limit: float | None) -> None:
        self._time_limit = time_limit
        self._start = time.monotonic()
        self._drawn_at = -1.0
        self._latest: Progress | None = None
        self._length = 0

    def __call__(self, progress: Progress) -> None:
        self._latest = progress
        seconds = time.monotonic() - self._start
        if seconds >= self._drawn_at + 0.1:
            self._drawn_at = seconds
            fraction = progress.done / progress.total if progress.total else 0.0
            if self._time_limit and progress.cost is not None:
                fraction = seconds / self._time_limit
            self._draw(progress, progress.phase, fraction, "")

    def close(self, *, finished: bool) -> None:
        """End the line."""
        latest = self._latest or Progress("", 0, 0, None, None)
        self._draw(latest, "done" if finished else "stopped", float(finished), "\n")

    def _draw(self, progress: Progress, phase: str, fraction: float, end: str) -> None:
        cells = "#" * round(20 * min(fraction, 1.0))
        line = f"[{cells:<20}] {time.monotonic() - self._start:.1f} s  {phase}"
        if progress.cost is not None:
            line += f"  best {progress.cost:.10g}"
        if progress.lower_bound is not None:
            line += f"  at least {progress.lower_bound:.10g}"
        print("\r" + line.ljust(self._length), end=end, file=sys.stderr, flush=True)
        self._length = len(line)
