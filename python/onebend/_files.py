"""Reading graphs and saved results."""

from collections.abc import Iterable, Iterator
from itertools import islice

from . import _arguments, _native, _output
from ._arguments import StrPath
from ._diagram import Diagram
from ._drawing import CustomDrawing, Drawing, wrap
from ._graph import Graph, warn_about


def read(
    path: StrPath,
    *,
    index: int | None = None,
    format: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    columns: Iterable[str | int] | None = None,
    encoding: str | None = None,
) -> Graph:
    """The graph in a file, in any format that the command reads.

    The format is recognised from the content. `format` is the command's `--from`, and the other keywords are
    its flags. `columns` are the two of a table that hold the ends, as names or as numbers from 1. In a file
    with several graphs, `index` picks one, counted from 1.

    >>> onebend.generate("cube").save("cube.gml")
    >>> onebend.read("cube.gml")
    <onebend.Graph: 8 nodes, 12 edges>
    """
    name = _arguments.path(path)
    reader = _native.Reader(name, _arguments.reading(header, separator, encoding, format, columns))
    chosen = _choose(_inputs(reader), name, index)
    return _graph(chosen, name, _output.sources(name))


def read_all(
    path: StrPath,
    *,
    format: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    columns: Iterable[str | int] | None = None,
    encoding: str | None = None,
) -> Iterator[Graph]:
    """Each graph of a file in turn, in constant memory. The keywords are those of `read`.

    >>> _ = Path("two.g6").write_text("Bw\\nC~\\n")
    >>> [len(graph.edges) for graph in onebend.read_all("two.g6")]
    [3, 6]
    """
    name = _arguments.path(path)
    sources = _output.sources(name)
    reader = _native.Reader(name, _arguments.reading(header, separator, encoding, format, columns))
    return (_graph(each, name, sources) for each in _inputs(reader))


def load(path: StrPath, *, index: int | None = None) -> Drawing | CustomDrawing | Diagram:
    """The result in a JSON document, checked again. `index` picks one of several, counted from 1.

    A document keeps labels, so the nodes are as from `read`. A pickle keeps the nodes themselves.

    >>> onebend.draw("C~").save("k4.json")
    >>> onebend.load("k4.json").prefix
    4
    """
    name = _arguments.path(path)
    chosen = _choose(_inputs(_native.Reader(name, _arguments.reading())), name, index)
    graph = _graph(chosen, name, _output.sources(name))
    if (drawing := chosen.drawing()) is not None:
        return wrap(drawing, graph)
    if (diagram := chosen.diagram()) is not None:
        return Diagram(diagram, graph)
    raise ValueError(f"{name}: this is a graph and no saved result; use onebend.read")


def _inputs(reader: _native.Reader) -> Iterator[_native.Input]:
    while batch := reader.batch():
        yield from batch


def _choose(inputs: Iterator[_native.Input], name: str, index: int | None) -> _native.Input:
    if index is None:
        found = list(islice(inputs, 2))
        if len(found) > 1:
            raise ValueError(
                f"{name}: there are several graphs: pick one with the keyword index of onebend.read or "
                "onebend.load, or take all with onebend.read_all"
            )
        if not found:
            raise ValueError(f"{name}: there is no graph")
        return found[0]
    wanted = _arguments.count("index", index, least=1)
    number = 0
    for number, candidate in enumerate(inputs, start=1):
        if number == wanted:
            return candidate
    raise ValueError(f"{name}: there is no graph {wanted}: the last is graph {number}")


def _graph(found: _native.Input, name: str, sources: _output.Sources) -> Graph:
    return warn_about(Graph(found.graph, sources=sources), found.notes, name)
