# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""The files that the `chordal` tool reads."""

from __future__ import annotations

import bz2
import gzip
import io
import logging
import lzma
import os
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import IO, TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypedDict

from . import _core
from ._errors import ReadError, describe_note
from ._graph import Graph, GraphLike, Node, SparsePattern, as_graph
from ._tree import Tree

if TYPE_CHECKING:
    from typing_extensions import Unpack

Source: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]


class ReadOptions(TypedDict, total=False):
    """The keywords of the readers. They are the members of the C++ `read_options`.

    format: as the tool's --from, such as "mtx"; by default the content tells.
    separator, header_rows, columns: how an edge list is laid out, where it must be said.
    two_section, incidence: take a file of hyperedges as that graph.
    sizes: the dimensions of an einsum's indices.
    The others bound what a file may ask for.

    What a reader had to assume is logged as a warning by the logger "boost_graph_chordal".
    """

    format: str
    separator: str
    header_rows: int
    columns: tuple[str | int, str | int]
    two_section: bool
    incidence: bool
    sizes: Mapping[str, int]
    max_vertices: int
    max_label_length: int
    max_bytes: int
    max_implied_edges: int
    max_implied_vertices: int


def _native_options(given: Mapping[str, Any]) -> _core.ReadOptions:
    options = _core.ReadOptions()
    for name, value in given.items():
        if name not in ReadOptions.__annotations__:
            raise TypeError(f"There is no keyword argument {name!r}. ReadOptions lists them.")
        try:
            setattr(options, name, [str(c) for c in value] if name == "columns" else value)
        except TypeError:
            raise TypeError(f"{name} cannot be {value!r}.") from None
    return options


def _read_bounded(stream: Any, most: int) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(1 << 22):
        chunks.append(chunk.encode() if isinstance(chunk, str) else chunk)
        size += len(chunks[-1])
        if size > most:
            raise ReadError(0, f"the content is over the limit of {most} bytes", "max_bytes")
    return b"".join(chunks)


def _load(source: Source, given: Mapping[str, Any]) -> tuple[bytes, _core.ReadOptions]:
    options = _native_options(given)
    if isinstance(source, str | os.PathLike):
        name = os.fsdecode(source)
        with open(source, "rb") as file:
            content = _read_bounded(file, options.max_bytes)
    elif hasattr(source, "read"):
        name = str(getattr(source, "name", ""))
        content = _read_bounded(source, options.max_bytes)
    else:
        raise TypeError(f"A path or an open file is needed, not {type(source).__name__}.")
    options.file_name = name.encode(errors="replace").decode()

    is_bzip2 = content.startswith(b"BZh") and content[4:10] in (b"1AY&SY", b"\x17rE8P\x90")
    archive: Any = (
        gzip
        if content.startswith(b"\x1f\x8b")
        else lzma
        if content.startswith(b"\xfd7zXZ\0")
        else bz2
        if is_bzip2
        else None
    )
    if archive is not None:
        try:
            with archive.open(io.BytesIO(content)) as file:
                content = _read_bounded(file, options.max_bytes)
        except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
            raise ReadError(0, "the archive is broken or cut short") from error
    return content, options


def _log(notes: Iterable[tuple[int, str, str, str]]) -> None:
    for note in notes:
        logging.getLogger("boost_graph_chordal").warning("%s", describe_note(*note))


def _by_label(labels: Sequence[str], counts: Sequence[int]) -> dict[Node, int] | None:
    return dict(zip(labels, counts, strict=True)) if counts else None


def read_graph(source: Source, **options: Unpack[ReadOptions]) -> Graph:
    """Read a graph, a square matrix or a model, in any format, compressed or not.

    Its nodes are the file's labels, as strings. A Bayesian network gives its moral graph, with
    `state_counts`. Raises ReadError. `ReadOptions` has the keywords.
    """
    pattern, labels, counts, notes = _core.read_graph(*_load(source, options))
    _log(notes)
    graph = Graph._of(pattern, labels)
    graph.state_counts = _by_label(labels, counts)
    return graph


@dataclass(frozen=True, repr=False)
class Hypergraph:
    """A file's `hyperedges` with their `names`, its `nodes`, and any `state_counts`.

    Iterating over it gives the hyperedges, so the functions on hypergraphs take it.
    """

    hyperedges: list[list[str]]
    names: list[str]
    nodes: list[str]
    state_counts: dict[str, int] | None

    def __iter__(self) -> Iterator[list[str]]:
        return iter(self.hyperedges)

    def __repr__(self) -> str:
        return f"<Hypergraph of {len(self.nodes)} nodes and {len(self.hyperedges)} hyperedges>"


def read_hypergraph(source: Source, **options: Unpack[ReadOptions]) -> Hypergraph:
    """Read a hypergraph, a query, a formula or a model. See `read_graph`."""
    sets, labels, names, counts, notes = _core.read_hypergraph(*_load(source, options))
    _log(notes)
    hyperedges = [[labels[v] for v in each] for each in sets]
    return Hypergraph(hyperedges, names, labels, _by_label(labels, counts))


def read_matrix(source: Source, **options: Unpack[ReadOptions]) -> SparsePattern:
    """Read the pattern of a matrix of any shape, for `order` or `column_order`."""
    rows, offsets, indices, notes = _core.read_matrix(*_load(source, options))
    _log(notes)
    return SparsePattern((rows, len(offsets) - 1), offsets, indices)


class TensorNetwork(NamedTuple):
    """The first three arguments of `contraction`."""

    inputs: list[list[str]]
    output: list[str]
    sizes: dict[str, int]


def read_tensor_network(source: Source, **options: Unpack[ReadOptions]) -> TensorNetwork:
    """Read einsum subscripts, the JSON of cotengra or OMEinsum, or a model. See `read_graph`."""
    tensors, output, labels, sizes, notes = _core.read_tensor_network(*_load(source, options))
    _log(notes)
    inputs = [[labels[i] for i in tensor] for tensor in tensors]
    return TensorNetwork(inputs, [labels[i] for i in output], dict(zip(labels, sizes, strict=True)))


def _texts(graph: Graph) -> list[str]:
    return [str(node) for node in graph.nodes]


def read_tree(source: Source, g: GraphLike) -> Tree:
    """Read a PACE .td file as a tree on the nodes of `g`, which it numbers as the tool does."""
    graph = as_graph(g)
    bags, links = _core.read_tree(_load(source, {})[0], _texts(graph))
    return Tree(map(graph._labels, bags), links)


def read_vertex_list(source: Source, g: GraphLike) -> list[Node]:
    """Read some or all of the nodes of `g` by their labels, such as an elimination order."""
    graph = as_graph(g)
    return graph._labels(_core.read_vertices(_load(source, {})[0], _texts(graph)))
