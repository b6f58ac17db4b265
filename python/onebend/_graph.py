"""The package's own graph: what `read` and `generate` give, and what every input is turned into."""

from __future__ import annotations

import re
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from types import FrameType
from typing import Any, TypeAlias

from . import _arguments, _native, _output
from ._arguments import StrPath

# Any hashable object. `Any` spares the caller a cast for each node that comes back.
Node: TypeAlias = Any
Edge: TypeAlias = tuple[Node, Node]

# An integer as Python prints it, so that no two labels give the same one. Longer ones are names, not numbers.
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,18}")


class InputNote(UserWarning):
    """Something was dropped from an input, or assumed about it. The command prints this as a note."""


class Graph:
    """An immutable simple graph. It comes from `read`, `generate` or a result's `graph`.

    >>> graph = onebend.generate("path", 3)
    >>> graph.nodes, graph.edges
    ((0, 1, 2), ((0, 1), (1, 2)))
    """

    def __init__(
        self, inner: _native.Graph, nodes: Sequence[Node] | None = None, sources: _output.Sources = ()
    ) -> None:
        if not isinstance(inner, _native.Graph):
            raise _arguments.WrongType(
                "a Graph comes from read or generate; draw takes other graphs as they are"
            )
        self._inner = inner
        self._given_nodes = nodes
        self._sources = sources

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        """The caller's own nodes. From a file they are the labels, as integers if all are integers.

        If labels repeat, the nodes are 0, 1, 2 and so on.
        """
        if self._given_nodes is not None:
            return tuple(self._given_nodes)
        if len(set(self.labels)) < len(self.labels):
            return tuple(range(len(self.labels)))
        return tuple(map(int, self.labels)) if all(map(_INTEGER.fullmatch, self.labels)) else self.labels

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """The text that figures and documents have for each of `nodes`."""
        return tuple(self._inner.labels())

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        """The edges, in the order and the direction of the input."""
        nodes = self.nodes
        return tuple((nodes[u], nodes[v]) for u, v in self._inner.edges())

    def to_networkx(self) -> Any:
        """A `networkx.Graph` with these nodes and edges.

        >>> onebend.generate("cube").to_networkx().number_of_edges()
        12
        """
        import networkx

        graph = networkx.Graph()
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.edges)
        return graph

    def save(self, path: StrPath) -> None:
        """Writes the graph in the format of the extension, such as txt, g6, graphml, gml or dot.

        >>> onebend.generate("cube").save("cube.graphml")
        """
        name = _arguments.path(path)
        _output.write(name, self._inner.write(_output.extension(name)), self._sources)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Graph) and (self.nodes, self.edges) == (other.nodes, other.edges)

    def __hash__(self) -> int:
        return hash((self.nodes, self.edges))

    def __repr__(self) -> str:
        nodes = counted(self._inner.vertex_count, "node")
        return f"<onebend.Graph: {nodes}, {counted(self._inner.edge_count, 'edge')}>"

    def __getstate__(self) -> tuple[bytes, Sequence[Node] | None]:
        return self._inner.state(), self._given_nodes

    def __setstate__(self, state: tuple[bytes, Sequence[Node] | None]) -> None:
        stored, nodes = state
        Graph.__init__(self, _native.Graph.from_state(stored), nodes)


def generate(family: str, n: int | None = None, *, seed: int = 0) -> Graph:
    """A named graph such as "goldner-harary", or one with `n` vertices from a family such as "delaunay".

    The names and the seeds are those of `onebend generate`.

    >>> onebend.generate("delaunay", 100, seed=7)
    <onebend.Graph: 100 nodes, 294 edges>
    """
    vertices = None if n is None else _arguments.count("n", n)
    return Graph(_native.Graph.generate(str(family), vertices, _arguments.count("seed", seed)))


def triangulations(n: int, *, shard: tuple[int, int] | str | None = None) -> Iterator[Graph]:
    """Each triangulation with `n` vertices once, mirror images counted as one, in constant memory.

    `shard` is `(K, M)` or "K/M", and selects part K of M, with K from 0.

    >>> sum(1 for graph in onebend.triangulations(10))
    233
    """
    return map(Graph, _native.Triangulations(_arguments.count("n", n), _arguments.shard(shard)))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def warn_about(graph: Graph, notes: Iterable[str] = (), name: str | None = None) -> Graph:
    """Warns of a reader's notes, and of the loops and repeated edges that were dropped."""
    loops, repeats = graph._inner.dropped
    dropped = [
        counted(number, noun) for number, noun in ((loops, "loop"), (repeats, "repeated edge")) if number
    ]
    warn([*notes, f"dropped {' and '.join(dropped)}"] if dropped else notes, name)
    return graph


def warn(notes: Iterable[str], name: str | None) -> None:
    for note in notes:
        warnings.warn(f"{name}: {note}" if name else note, InputNote, stacklevel=_caller_level())


def _caller_level() -> int:
    """The `stacklevel` at which our caller's warning names the first line outside the package."""
    level = 1
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level += 1
        frame = frame.f_back
    return level
