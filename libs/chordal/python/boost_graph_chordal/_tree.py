# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""The tree of bags that most functions give."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

from . import _core
from ._drawing import draw_tree
from ._graph import Graph, Node, number_sets

_KINDS = ("leaf", "introduce", "forget", "join")


class Tree:
    """A rooted forest of bags, in which the bags that hold any one node are connected.

    Bags are numbered from 0. `width` is the size of the largest less one, `height` the most links
    below a root, and `diameter` the most links between two bags. `Tree(bags, links)` makes one
    from collections of nodes and pairs of bag numbers, and roots each part at its first bag.
    """

    width: int
    height: int
    diameter: int

    def __init__(self, bags: Iterable[Iterable[Node]], links: Iterable[tuple[int, int]]) -> None:
        numbered, numbering = number_sets(bags)
        self._take(_core.make_tree(numbered, checked_links(links)), list(numbering), False)

    @classmethod
    def _of(cls, native: _core.Tree, nodes: Sequence[Node], is_nice: bool = False) -> Tree:
        tree = cls.__new__(cls)
        tree._take(native, nodes, is_nice)
        return tree

    def _take(self, native: _core.Tree, nodes: Sequence[Node], is_nice: bool) -> None:
        self._native = native
        self._nodes = nodes
        arrays, (self.width, self.height, self.diameter) = native.arrays(is_nice)
        self._offsets, self._members, self._shared, self._parents, self._postorder = arrays[:5]
        self._kinds = arrays[5] if is_nice else None

    @cached_property
    def bags(self) -> list[frozenset[Node]]:
        """The nodes of each bag."""
        return [frozenset(bag) for bag in self._bag_lists(self._nodes)]

    @cached_property
    def parents(self) -> list[int | None]:
        """The number of each bag's parent, or None at a root."""
        return [None if parent < 0 else parent for parent in self._parents.tolist()]

    @cached_property
    def children(self) -> list[list[int]]:
        """The numbers of each bag's children."""
        children: list[list[int]] = [[] for _ in self.parents]
        for child, parent in self.links:
            children[parent].append(child)
        return children

    @property
    def roots(self) -> list[int]:
        """The bags that have no parent."""
        return [b for b, parent in enumerate(self.parents) if parent is None]

    @property
    def links(self) -> list[tuple[int, int]]:
        """Each bag that has a parent, with that parent."""
        return [(b, parent) for b, parent in enumerate(self.parents) if parent is not None]

    @cached_property
    def postorder(self) -> list[int]:
        """The bags, with each subtree consecutive and its root last."""
        return list(self._postorder.tolist())

    @cached_property
    def separators(self) -> list[frozenset[Node]]:
        """What each bag shares with its parent; nothing at a root."""
        sized = zip(self._bag_lists(self._nodes), self._shared.tolist(), strict=True)
        return [frozenset(bag[len(bag) - shared :]) for bag, shared in sized]

    @cached_property
    def residuals(self) -> list[list[Node]]:
        """The nodes of each bag that its parent lacks."""
        sized = zip(self._bag_lists(self._nodes), self._shared.tolist(), strict=True)
        return [bag[: len(bag) - shared] for bag, shared in sized]

    @property
    def elimination_order(self) -> list[Node]:
        """An order of the nodes whose fill stays within the bags."""
        return [node for b in self.postorder for node in self.residuals[b]]

    @cached_property
    def kinds(self) -> list[str] | None:
        """In a nice tree, "leaf", "introduce", "forget" or "join" for each bag. Otherwise None."""
        return None if self._kinds is None else [_KINDS[kind] for kind in self._kinds.tolist()]

    def to_networkx(self) -> Any:
        """Give a `networkx.Graph` on the bag numbers, with the attributes `bag` and `separator`."""
        import networkx as nx

        graph = nx.Graph()
        graph.add_nodes_from((b, {"bag": bag}) for b, bag in enumerate(self.bags))
        graph.add_edges_from((b, up, {"separator": self.separators[b]}) for b, up in self.links)
        return graph

    def __len__(self) -> int:
        return len(self._parents)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tree):
            return NotImplemented
        return self.parents == other.parents and self.bags == other.bags

    def __hash__(self) -> int:
        return hash(tuple(self.bags))

    def __repr__(self) -> str:
        return f"<Tree of {len(self)} bag{'' if len(self) == 1 else 's'}, width {self.width}>"

    def _repr_svg_(self) -> str | None:
        """What a notebook shows: a picture, if the tree is small enough for one."""
        if not 0 < len(self) <= 60 or self.width >= 30:
            return None
        return draw_tree(self._bag_lists(self._nodes), self.parents, self.postorder)

    def __getstate__(self) -> dict[str, Any]:
        derived = {name for name, v in vars(Tree).items() if isinstance(v, cached_property)}
        return {name: value for name, value in vars(self).items() if name not in derived}

    @cached_property
    def _native(self) -> _core.Tree:
        """Made anew only in a tree that was pickled."""
        return self._rebuilt(range(len(self._nodes)))

    def _bag_lists(self, names: Sequence[Any]) -> list[list[Any]]:
        members = list(map(names.__getitem__, self._members.tolist()))
        return [members[begin:end] for begin, end in pairwise(self._offsets.tolist())]

    def _rebuilt(self, numbers: Sequence[int]) -> _core.Tree:
        native = _core.make_tree(self._bag_lists(numbers), self.links)
        return _core.reroot(native, self.roots[0]) if len(self) else native

    def _native_on(self, graph: Graph) -> _core.Tree:
        """The tree on the numbers that `graph` gives its nodes."""
        if self._nodes is graph.nodes or self._nodes == graph.nodes:
            return self._native
        return self._rebuilt(graph._numbers(self._nodes, "tree"))


def checked_links(links: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    """Raise ValueError for a negative bag number. The extension finds those that are too large."""
    pairs = [(a, b) for a, b in links]
    for pair in pairs:
        if min(pair) < 0:
            raise ValueError(f"The link {pair} has a negative bag number.")
    return pairs


def as_tree(tree: object) -> Tree:
    """Raise TypeError unless `tree` is a Tree."""
    if not isinstance(tree, Tree):
        raise TypeError(f"A Tree is needed, not {type(tree).__name__}.")
    return tree
