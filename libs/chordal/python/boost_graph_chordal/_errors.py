# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""The package's own exceptions."""

from __future__ import annotations


class NotChordalError(ValueError):
    """The graph has a cycle of four or more nodes with no chord."""


class NotAcyclicError(ValueError):
    """The hypergraph has no join tree."""


class Stopped(Exception):
    """The `progress` callback stopped the work before it had an answer."""


def describe_note(line: int, text: str, option: str, value: str) -> str:
    """Put what a reader found into words, with the keyword that settles the matter."""
    place = f"line {line}: " if line else ""
    if not option:
        return place + text
    return f"{place}{text} (see the keyword {option}" + (f", such as {value})" if value else ")")


class ReadError(ValueError):
    """A file cannot be read. `line` counts from 1, and is 0 for the whole file."""

    def __init__(self, line: int, text: str, option: str = "", value: str = "") -> None:
        super().__init__(line, text, option, value)
        self.line = line

    def __str__(self) -> str:
        return describe_note(*self.args)
