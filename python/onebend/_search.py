"""`draw` and `arcs`."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, overload

from . import _arguments, _native
from ._convert import as_graph
from ._diagram import Diagram
from ._drawing import CustomDrawing, Drawing
from ._graph import Graph, Node
from ._points import PointsLike, as_choice
from ._witness import NotPlanar


@overload
def draw(
    graph: Any,
    *,
    points: str | None = None,
    size: int | None = None,
    biarcs: str | None = None,
    method: str | None = None,
    effort: int | None = None,
    minimise: str | None = None,
    outer: Iterable[Node] | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Drawing: ...
@overload
def draw(
    graph: Any,
    *,
    on: PointsLike,
    straight: bool = False,
    clearance: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> CustomDrawing: ...
def draw(
    graph: Any,
    *,
    points: str | None = None,
    size: int | None = None,
    biarcs: str | None = None,
    method: str | None = None,
    effort: int | None = None,
    minimise: str | None = None,
    outer: Iterable[Node] | None = None,
    on: PointsLike | None = None,
    straight: bool = False,
    clearance: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Drawing | CustomDrawing:
    """Draws a planar graph without crossings and with at most one bend per edge, and checks the result.

    Args:
        graph: A networkx, Sage, igraph or rustworkx graph, an iterable of edges, a graph6 or sparse6 string,
            a `Path`, or a `Graph`. Directions are ignored; loops and repeats are dropped with an `InputNote`.
        points: The universal set: "zigzag" (the default), "short-zigzag", "double-chain" or "loffler-toth".
        size: Draw on the set for this many vertices, so that several graphs share one set.
        biarcs: What the diagram may have: "down-up", "monotone" (the default), or "any", which saves points.
        method: How to make the arc diagram. "auto", the default, always fits the set.
        effort: From 0, one pass, to 3. The default is 1.
        minimise: Whether "points" or "bends" come first.
        outer: Three nodes for the outer face.
        on: Draw on these points instead: pairs of numbers, a table, the values of a dict, a `PointSet`, a
            file, "grid:WxH", "zigzag:N", or the small universal sets "readable[:N]" and "smallest[:N]".
        straight: With `on`, allow no bend.
        clearance: With `on`, keep points this share of the set's side away from other segments, as in "5%".
        header, separator, encoding: As in `read`, for the point file of `on`.
        timeout: Seconds for the method "exact", or for `on`, where the default is 60.
        threads: The default is all cores. The result does not depend on it.

    Raises:
        NotPlanar: With a `witness`.
        Impossible: If it is proved that there is no drawing on the points of `on`.
        Undecided: If the search on those points gives up.
        ValueError: For bad input, or OSError if a file cannot be read.

    >>> import networkx
    >>> drawing = onebend.draw(networkx.icosahedral_graph(), points="short-zigzag")
    >>> x, y = drawing.positions[0]
    >>> drawing.save("icosahedron.tikz", view="overview")
    >>> onebend.draw(networkx.cycle_graph(3), on=[(0, 0), (1, 0), (0, 1)]).bends
    0
    """
    flags = {"points": points, "biarcs": biarcs, "method": method, "effort": effort, "minimise": minimise}
    reading = _arguments.reading(header, separator, encoding)
    if on is not None:
        _arguments.refuse_beside_on({**flags, "size": size, "outer": outer})
        choice, sources = as_choice(on, reading)
        fitting = _arguments.fitting(choice, straight, clearance, timeout, threads)
        known = as_graph(graph)
        with _blaming(known):
            return CustomDrawing(fitting.draw(known._inner), known, sources)
    _arguments.refuse_without_on(straight, clearance, reading)
    # Spelling out the default must not change the drawing, as the library's stricter bound for it could.
    flags["biarcs"] = None if biarcs == "monotone" else biarcs
    search = _arguments.search(timeout, threads, **flags)
    vertices = None if size is None else _arguments.count("size", size)
    known = as_graph(graph)
    with _blaming(known):
        return Drawing(search.draw(known._inner, _corners(known, outer), vertices), known)


def arcs(
    graph: Any,
    *,
    biarcs: str | None = None,
    method: str | None = None,
    effort: int | None = None,
    outer: Iterable[Node] | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Diagram:
    """Makes a checked arc diagram of a planar graph, with as few biarcs as the search finds.

    `biarcs` allows "down-up" ones (the default), "monotone" ones or "any". The method "exact" finds the
    minimum for a small graph; at the `timeout` it returns the best that it has. The rest is as in `draw`.

    >>> onebend.arcs(onebend.generate("goldner-harary"), method="exact", biarcs="monotone")
    <onebend.Diagram: 11 nodes, 1 biarc, optimal>
    """
    search = _arguments.search(timeout, threads, biarcs=biarcs, method=method, effort=effort)
    known = as_graph(graph)
    with _blaming(known):
        return Diagram(search.arcs(known._inner, _corners(known, outer)), known)


@contextmanager
def _blaming(graph: Graph) -> Iterator[None]:
    """If the block finds that the graph is not planar, raises the exception that knows its nodes."""
    try:
        yield
    except _native.NotPlanarFound:
        raise NotPlanar(graph) from None


def _corners(graph: Graph, outer: Iterable[Node] | None) -> list[int] | None:
    if outer is None:
        return None
    corners = list(outer) if isinstance(outer, Iterable) and not isinstance(outer, str) else []
    if len(corners) != 3:
        raise ValueError("outer takes three nodes, as in (a, b, c)")
    for node in corners:
        if node not in graph.nodes:
            raise ValueError(f"outer: the graph has no node {_arguments.describe(node)}")
    return [graph.nodes.index(node) for node in corners]
