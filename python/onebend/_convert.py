"""Turns whatever the caller has into a `Graph`. The libraries are known by their classes, not imported."""

import os
import sys
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from typing import Any

from . import _native
from ._arguments import WrongType, describe
from ._files import read
from ._graph import Graph, Node, warn_about

_ACCEPTED = "a networkx, Sage, igraph or rustworkx graph, an iterable of edges, a graph6 string or a Path"


def as_graph(given: Any) -> Graph:
    if isinstance(given, Graph):
        return given
    if isinstance(given, str | bytes):
        return _from_graph6(given)
    if isinstance(given, os.PathLike):
        return read(given)
    return warn_about(_converter(given)(given))


def _converter(given: Any) -> Callable[[Any], Graph]:
    # The libraries' edge views come from the same packages as their graphs, so a method tells the two apart.
    packages = {kind.__module__.partition(".")[0] for kind in type(given).__mro__}
    for package, method, convert in _LIBRARIES:
        if package in packages and hasattr(given, method):
            return convert
    return _from_edges


def _from_graph6(text: str | bytes) -> Graph:
    line = (text.encode(errors="replace") if isinstance(text, str) else text).strip()
    try:
        inputs = _native.Input.from_graph6(line)
    except ValueError as error:
        raise ValueError(f"{error}; for a file, pass a pathlib.Path") from None
    if len(inputs) != 1:
        raise ValueError(f"the graph6 string holds {len(inputs)} graphs, and one is needed")
    graph = inputs[0].graph
    return warn_about(Graph(graph, range(graph.vertex_count)), inputs[0].notes)


def _labels(nodes: Collection[Node]) -> list[str]:
    labels = list(map(str, nodes))
    # From version 2 on, numpy spells out its types inside a tuple: (np.int64(0), np.int64(1)).
    numpy = sys.modules.get("numpy")
    if numpy is None or numpy.__version__.startswith("1.") or "np." not in "".join(labels):
        return labels
    with numpy.printoptions(legacy="1.25"):
        return list(map(str, nodes))


def _from_networkx(graph: Any) -> Graph:
    if graph.is_directed() or graph.is_multigraph():
        return _from_pairs(graph, graph.edges())
    # Walking the adjacency in Rust is several times as fast as `edges()`.
    adjacency = dict(graph.adjacency())
    nodes = tuple(adjacency)
    index = dict(zip(nodes, range(len(nodes)), strict=True))
    return Graph(_native.Graph.from_adjacency(_labels(nodes), index, adjacency.values()), nodes)


def _from_sage(graph: Any) -> Graph:
    return _from_pairs(graph.vertex_iterator(), graph.edge_iterator(labels=False))


def _from_igraph(graph: Any) -> Graph:
    # `Graph.from_networkx` keeps the nodes under the second key.
    keys = [key for key in ("name", "_nx_name") if key in graph.vs.attributes()]
    names = graph.vs[keys[0]] if keys else [None] * graph.vcount()
    return _from_indexed(range(graph.vcount()), names, graph.get_edgelist())


def _from_rustworkx(graph: Any) -> Graph:
    return _from_indexed(list(graph.node_indices()), graph.nodes(), graph.edge_list())


# Each library's package, a method that only its graphs have, and its converter.
_LIBRARIES = (
    ("networkx", "adjacency", _from_networkx),
    ("sage", "vertex_iterator", _from_sage),
    ("igraph", "get_edgelist", _from_igraph),
    ("rustworkx", "node_indices", _from_rustworkx),
)


def _from_indexed(indices: Sequence[int], names: Sequence[Any], edges: Iterable[tuple[int, int]]) -> Graph:
    """A graph whose library numbers the nodes, perhaps with gaps. Their names stand for them if they can."""
    place = {index: number for number, index in enumerate(indices)}
    ends = [place[end] for edge in edges for end in edge]
    labels = [
        str(name if isinstance(name, str) else index) for index, name in zip(indices, names, strict=True)
    ]
    if _can_be_nodes(names):
        return Graph(_native.Graph.from_ends(_labels(names), ends), tuple(names))
    return Graph(_native.Graph.from_ends(labels, ends), tuple(indices))


def _can_be_nodes(names: Sequence[Any]) -> bool:
    try:
        return len(set(names) - {None}) == len(names)
    except TypeError:
        return False


def _from_pairs(nodes: Iterable[Node], pairs: Iterable[Sequence[Node]]) -> Graph:
    """`nodes` come first in the numbering, and may be isolated."""
    index: dict[Hashable, int] = {node: number for number, node in enumerate(nodes)}
    ends = []
    for pair in pairs:
        try:
            ends += [index.setdefault(node, len(index)) for node in pair]
        except TypeError:
            raise WrongType(f"the ends of the edge {describe(pair)} must be hashable") from None
    return Graph(_native.Graph.from_ends(_labels(index), ends), tuple(index))


def _from_edges(edges: Any) -> Graph:
    # networkx's edge view is a mapping too, but it is a set of edges first.
    if isinstance(edges, Mapping) and not isinstance(edges, AbstractSet):
        raise WrongType(
            "a dict is ambiguous: pass networkx.Graph(d) for neighbour lists, or list(d) for edges"
        )
    if hasattr(edges, "itertuples"):
        raise WrongType("a table is ambiguous: pass its two columns, as in zip(table.source, table.target)")
    if hasattr(edges, "tocoo"):
        raise WrongType("a sparse matrix is no list of edges: pass networkx.from_scipy_sparse_array(matrix)")
    try:
        # An array's own items would be numpy's numbers, which figures and JSON show badly.
        rows = iter(edges.tolist() if hasattr(edges, "tolist") else edges)
    except TypeError:
        raise WrongType(f"expected {_ACCEPTED}, not {describe(edges)}") from None
    try:
        graph = _from_pairs((), map(_ends, rows))
    except ValueError as error:
        if not _is_square(edges):
            raise
        raise WrongType(
            f"{error}; for an adjacency matrix, pass networkx.from_numpy_array(numpy.array(matrix))"
        ) from None
    for node in filter(_is_missing, graph.nodes):
        raise ValueError(f"an edge ends at {describe(node)}, which is a missing value and no node")
    return graph


def _is_square(rows: Any) -> bool:
    """Two rows of two are edges."""
    rows = rows.tolist() if hasattr(rows, "tolist") else rows
    if not isinstance(rows, list) or len(rows) == 2:
        return False
    return all(isinstance(row, list) and len(row) == len(rows) for row in rows)


def _is_missing(node: Node) -> bool:
    """Whether this is what a table has in an empty cell: None, a NaN, or pandas's NA."""
    try:
        return node is None or bool(node != node)
    except TypeError:
        # NA is neither equal nor unequal to itself.
        return True


def _ends(edge: Any) -> Sequence[Node]:
    # The usual case comes first, since the questions below take longer than drawing the edge.
    if type(edge) in (tuple, list) and len(edge) == 2:
        return tuple(edge)
    if getattr(edge, "_fields", ())[:1] == ("Index",):
        raise ValueError("the rows start with the table's index: pass table.itertuples(index=False)")
    is_row = isinstance(edge, Collection) and not isinstance(edge, str | bytes | Mapping)
    items = tuple(edge) if is_row else ()
    if len(items) == 2:
        return items
    has_third = len(items) == 3 and isinstance(edge, Sequence)
    if has_third and _is_data(*items):
        return items[:2]
    advice = "; if the third item is a weight, pass [(u, v) for u, v, _ in edges]" if has_third else ""
    raise ValueError(f"an edge must be a pair of nodes, not {describe(edge)}{advice}")


def _is_data(first: object, second: object, third: object) -> bool:
    """Whether a third item is an edge's data. Three of a kind may be a face, or a row of a matrix."""
    return type(third) not in (type(first), type(second))
