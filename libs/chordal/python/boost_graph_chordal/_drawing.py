# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""A small tree of bags as an SVG picture."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from html import escape

_LETTER, _LINE, _GAP = 7.3, 15, 16


def _text_lines(bag: Sequence[object]) -> list[str]:
    labels = (str(node) for node in bag)
    text = ", ".join(label if len(label) <= 24 else label[:23] + "…" for label in labels)
    # XML has no way to write a control character.
    printable = "".join(c if c.isprintable() else "\ufffd" for c in text)
    return textwrap.wrap(printable, 26) or ["∅"]


def draw_tree(
    bags: Sequence[Sequence[object]], parents: Sequence[int | None], postorder: Sequence[int]
) -> str:
    """Draw each root above its subtree, which has a column to itself."""
    texts = [_text_lines(bag) for bag in bags]
    widths = [_LETTER * max(map(len, lines)) + _GAP for lines in texts]
    row_height = _LINE * max(map(len, texts)) + 3 * _GAP

    below: dict[int | None, float] = dict.fromkeys([None, *postorder], 0.0)
    spans: dict[int, float] = {}
    for b in postorder:
        spans[b] = max(widths[b] + _GAP, below[b])
        below[parents[b]] += spans[b]

    right: dict[int | None, float] = {None: below[None]}
    tops: dict[int | None, float] = {None: _GAP / 2 - row_height}
    centres: dict[int, float] = {}
    links, boxes = [], []
    for b in reversed(postorder):
        parent = parents[b]
        x = centres[b] = right[parent] - spans[b] / 2
        y = tops[b] = tops[parent] + row_height
        right[parent] -= spans[b]
        right[b] = x + below[b] / 2
        if parent is not None:
            foot = tops[parent] + _LINE * len(texts[parent]) + 10
            links.append(f'<path d="M{centres[parent]:.0f} {foot:.0f}L{x:.0f} {y:.0f}"/>')
        boxes.append(
            f'<rect x="{x - widths[b] / 2:.0f}" y="{y:.0f}" width="{widths[b]:.0f}" rx="8" '
            f'height="{_LINE * len(texts[b]) + 10}" fill="#eef3fb" stroke="#5b7199"/>'
        )
        for row, line in enumerate(texts[b], 1):
            boxes.append(f'<text x="{x:.0f}" y="{y + _LINE * row + 1:.0f}">{escape(line)}</text>')

    width, height = f"{below[None]:.0f}", f"{max(tops.values()) + row_height - 2 * _GAP:.0f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="monospace" font-size="12" '
        f'text-anchor="middle"><g stroke="#5b7199">{"".join(links)}</g>{"".join(boxes)}</svg>'
    )
