"""Drawings, in the caller's nodes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from . import _arguments, _native, _output
from ._diagram import Diagram
from ._figures import Pictured
from ._graph import Edge, Graph, Node, counted
from ._mappings import ByEdge, Positions
from ._points import Point, PointSet

# A float holds every integer up to this. Beyond it, rounding can make segments cross.
_LARGEST_EXACT_FLOAT = 2**53


@dataclass(frozen=True)
class Bend:
    """The bend of `edge`, as a node of `segments()` and of `layout(bends=True)`."""

    edge: Edge


class _Placed(Pictured):
    """What drawings on a universal set and on given points share."""

    _inner: _native.Drawing

    def __init__(self, inner: _native.Drawing, graph: Graph, point_file: _output.Sources = ()) -> None:
        self._inner = inner
        self._sources = graph._sources + point_file
        self._size = graph._inner.vertex_count
        self.graph = graph
        self.point_set = PointSet(inner.points)
        self.bends = inner.bends
        self.prefix = inner.prefix

    @cached_property
    def vertex_points(self) -> Mapping[Node, int]:
        """For each node, the index of its point in `point_set`."""
        return dict(zip(self.graph.nodes, self._inner.vertex_points(), strict=True))

    @cached_property
    def bend_points(self) -> Mapping[Edge, int]:
        """For each edge that bends, the index of its point in `point_set`."""
        nodes = self.graph.nodes
        return ByEdge({(nodes[u], nodes[v]): point for u, v, point in self._inner.bend_points()})

    @property
    def positions(self) -> Mapping[Node, Point]:
        """The exact `(x, y)` of each node. Each is computed when it is looked up."""
        return Positions(self.vertex_points, self.point_set)

    @property
    def bend_positions(self) -> Mapping[Edge, Point]:
        """The exact `(x, y)` of the bend of each edge that has one. `(v, u)` finds `(u, v)` too."""
        return Positions(self.bend_points, self.point_set)

    def segments(self) -> list[Edge]:
        """The edges, with each one that bends cut in two at its `Bend`.

        >>> drawing = onebend.draw(onebend.generate("goldner-harary"))
        >>> len(drawing.segments()) == len(drawing.graph.edges) + drawing.bends
        True
        """
        segments: list[Edge] = []
        for edge in self.graph.edges:
            u, v = edge
            segments += [(u, Bend(edge)), (Bend(edge), v)] if edge in self.bend_points else [edge]
        return segments

    def layout(
        self, view: Literal["relaxed", "true"] = "relaxed", *, bends: bool = False
    ) -> dict[Node, tuple[float, float]]:
        """Floats for each node, for `networkx.draw(g, pos)` and Sage's `g.plot(pos=pos)`.

        "relaxed" spreads the points of a universal set out, in their order from left to right. "true" is to
        scale, and so is either view of the caller's own points.

        Those programs draw each edge straight, so an edge that should bend may cross others. With `bends`,
        the result has a `Bend` for each such edge, and `segments()` is free of crossings.

        >>> import networkx
        >>> drawing = onebend.draw(onebend.generate("goldner-harary"))
        >>> networkx.draw(networkx.Graph(drawing.segments()), drawing.layout("relaxed", bends=True))
        """
        if view not in ("relaxed", "true"):
            raise ValueError(f"view: unknown name {view!r}; expected one of relaxed, true")
        places = self._relaxed if view == "relaxed" else None
        keys = [*self.graph.nodes, *map(Bend, self.bend_points)]
        pairs = list(zip(keys, self._to_scale() if places is None else places, strict=True))
        return dict(pairs if _arguments.switch("bends", bends) else pairs[: self._size])

    @cached_property
    def _relaxed(self) -> list[tuple[float, float]] | None:
        return self._inner.relaxed()

    def _to_scale(self) -> list[tuple[float, float]]:
        places = []
        for index in [*self.vertex_points.values(), *self.bend_points.values()]:
            x, y = self.point_set[index]
            if not all(-_LARGEST_EXACT_FLOAT <= number <= _LARGEST_EXACT_FLOAT for number in (x, y)):
                raise ValueError("the coordinates are too large for floats; positions has them exactly")
            places.append((float(x), float(y)))
        return places

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Placed) and self.__getstate__() == other.__getstate__()

    def __hash__(self) -> int:
        return hash(self.__getstate__())

    def __getstate__(self) -> tuple[bytes, Sequence[Node]]:
        return self._inner.json(False), self.graph.nodes

    def __setstate__(self, state: tuple[bytes, Sequence[Node]]) -> None:
        document, nodes = state
        [saved] = _native.Input.from_document(document)
        if (inner := saved.drawing()) is None:
            raise ValueError("the pickle holds no drawing")
        _Placed.__init__(self, inner, Graph(saved.graph, nodes))


class Drawing(_Placed):
    """A checked drawing on a universal point set, with at most one bend per edge.

    >>> drawing = onebend.draw("C~")
    >>> drawing
    <onebend.Drawing: 4 nodes, 0 bends, 4 of 6 points on zigzag>
    >>> sorted(drawing.positions.values())
    [(0, 0), (1, -1), (2, 3), (3, -7)]

    Attributes:
        graph: The graph that is drawn.
        point_set: The set that holds the nodes and the bends.
        bends: The number of edges that bend.
        prefix: How much of the set the drawing needs: the largest index used, plus 1.
    """

    @cached_property
    def diagram(self) -> Diagram:
        """The arc diagram that was placed on the points."""
        inner = self._inner.diagram()
        assert inner is not None, "only a CustomDrawing has none"
        return Diagram(inner, self.graph)

    def __repr__(self) -> str:
        points = f"{self.prefix} of {len(self.point_set)} points on {self.point_set.kind}"
        return f"<onebend.Drawing: {counted(self._size, 'node')}, {counted(self.bends, 'bend')}, {points}>"


class CustomDrawing(_Placed):
    """A checked drawing on the caller's points. It is like a `Drawing`, but its `diagram` is None.

    >>> onebend.draw("C~", on="grid:3x3", straight=True)
    <onebend.CustomDrawing: 4 nodes, 0 bends, on 9 points>
    """

    diagram = None

    @cached_property
    def clearance(self) -> Fraction | None:
        """The least distance from a node or bend to another segment, over the longer side of the set.

        It is rounded down, and None if there is no such pair.
        """
        share = self._inner.clearance()
        return None if share is None else Fraction(share)

    def __repr__(self) -> str:
        points = f"on {counted(len(self.point_set), 'point')}"
        return (
            f"<onebend.CustomDrawing: {counted(self._size, 'node')}, {counted(self.bends, 'bend')}, {points}>"
        )


def wrap(inner: _native.Drawing, graph: Graph) -> Drawing | CustomDrawing:
    return CustomDrawing(inner, graph) if inner.points.promise is None else Drawing(inner, graph)
