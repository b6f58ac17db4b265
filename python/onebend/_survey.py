"""`survey`: one row for each of many graphs."""

import json
import os
import re
import time
from collections.abc import Iterable, Iterator
from typing import Any

from . import _arguments, _native
from ._convert import as_graph
from ._files import read_all
from ._graph import triangulations
from ._points import PointsLike, as_choice

# Graphs go to Rust in batches. A batch doubles while it takes less than this many seconds, so that rows come
# soon where graphs are hard, and the cores are kept busy where they are easy.
_BATCH_SECONDS = 0.5
# A batch ends with the graph that brings it to this many vertices and edges, which bounds the memory.
_BATCH_SIZE = 1 << 20

# The Rust side counts the graphs of each batch from 1.
_GRAPH_IN_BATCH = re.compile(r"^graph \d+: ")


def survey(
    graphs: Iterable[Any] | os.PathLike[str] | None = None,
    *,
    all: int | None = None,
    shard: tuple[int, int] | str | None = None,
    points: str | None = None,
    biarcs: str | None = None,
    method: str | None = None,
    effort: int | None = None,
    minimise: str | None = None,
    kleetope: bool = False,
    every_face: bool = False,
    on: PointsLike | None = None,
    straight: bool = False,
    clearance: str | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Iterator[dict[str, Any]]:
    """Measures graphs on all cores, and yields a dict for each, in order and in constant memory.

    `graphs` is an iterable of anything that `draw` takes, or the `Path` of a file of graphs. The keys of a
    row are the columns of the command's CSV, and what was not measured is None. A graph that is not planar
    gets a row too. With `on`, the row's "fit" is "fits", "impossible", "undecided" or "not-planar".

    `all` takes every triangulation with so many vertices instead, or with `shard` a part as in
    `triangulations`. If every row of the whole "fits", the set is universal for that size.

    `kleetope` measures each graph's Kleetope, and `every_face` takes the most biarcs over all outer faces of
    a triangulation. The other keywords are those of `draw` and `arcs`.

    >>> import pandas
    >>> graphs = (onebend.generate("stacked", 12, seed=seed) for seed in range(100))
    >>> table = pandas.DataFrame(onebend.survey(graphs))
    >>> len(table), bool(table.planar.all())
    (100, True)
    >>> [row["fit"] for row in onebend.survey(["Bw", "C~"], on="grid:2x2", straight=True)]
    ['fits', 'impossible']
    """
    flags = {"points": points, "biarcs": biarcs, "method": method, "effort": effort, "minimise": minimise}
    kleetope = _arguments.switch("kleetope", kleetope)
    every_face = _arguments.switch("every_face", every_face)
    reading = _arguments.reading(header, separator, encoding)
    if on is None:
        _arguments.refuse_without_on(straight, clearance, reading)
        question = _native.Survey.measuring(
            _arguments.search(timeout, threads, **flags), kleetope, every_face
        )
    else:
        _arguments.refuse_beside_on({**flags, "kleetope": kleetope or None, "every_face": every_face or None})
        choice, _ = as_choice(on, reading)
        question = _native.Survey.fitting(_arguments.fitting(choice, straight, clearance, timeout, threads))
    return _rows(question, given_or_all(graphs, all, shard))


def given_or_all(graphs: Any, vertices: int | None, shard: Any) -> Iterator[_native.Graph]:
    """The graphs given, or all triangulations with so many vertices."""
    if vertices is None:
        _arguments.refuse("needs all", {"shard": shard})
        return _converted(_each(graphs))
    _arguments.refuse("cannot be used with all", {"graphs": graphs})
    return _converted(triangulations(_arguments.count("all", vertices), shard=shard))


def _each(graphs: Any) -> Iterator[Any]:
    if isinstance(graphs, os.PathLike):
        return read_all(graphs)
    if isinstance(graphs, str | bytes):
        return iter(graphs.split())
    if not isinstance(graphs, Iterable):
        raise _arguments.WrongType(
            f"expected an iterable of graphs or a Path, not {_arguments.describe(graphs)}"
        )
    return iter(graphs)


def _converted(graphs: Iterator[Any]) -> Iterator[_native.Graph]:
    for number, graph in enumerate(graphs, start=1):
        try:
            yield as_graph(graph)._inner
        except ValueError as error:
            raise ValueError(f"graph {number}: {error}") from None


def _rows(question: _native.Survey, graphs: Iterator[_native.Graph]) -> Iterator[dict[str, Any]]:
    done = 0
    length = os.cpu_count() or 1
    while True:
        batch, input_error = _take(graphs, length)
        start = time.monotonic()
        lines, refusal = question.rows(batch)
        if len(batch) == length and time.monotonic() - start < _BATCH_SECONDS:
            length *= 2
        # One call for the batch is much faster than one for each line.
        for row in json.loads(b"[" + b",".join(lines.splitlines()) + b"]"):
            done += 1
            row["index"] = done
            yield row
        if refusal is not None:
            raise ValueError(f"graph {done + 1}: {_GRAPH_IN_BATCH.sub('', refusal)}")
        if input_error is not None:
            raise input_error
        if not batch:
            return


def _take(graphs: Iterator[_native.Graph], length: int) -> tuple[list[_native.Graph], Exception | None]:
    """Up to `length` graphs. An error is handed back, so that the graphs before it still get their rows."""
    batch = []
    size = 0
    try:
        for graph in graphs:
            batch.append(graph)
            size += 1 + graph.vertex_count + graph.edge_count
            if len(batch) == length or size >= _BATCH_SIZE:
                break
    except Exception as error:
        return batch, error
    return batch, None
