"""`find_set`: a small set of points that holds many graphs."""

import os
from collections.abc import Iterable
from typing import Any

from . import _arguments
from ._points import PointSet, PointsLike, as_points
from ._survey import given_or_all


def find_set(
    graphs: Iterable[Any] | os.PathLike[str] | None = None,
    *,
    all: int | None = None,
    at_most: int | None = None,
    straight: bool = False,
    grid: int | None = None,
    clearance: str | None = None,
    start: PointsLike | None = None,
    seed: int = 0,
    timeout: float | None = None,
    threads: int | None = None,
) -> PointSet:
    """Searches for a set that holds every one of the graphs. A fresh survey has confirmed the result.

    Args:
        graphs: As in `survey`.
        all: Take every triangulation with this many vertices instead, for a universal set.
        at_most: Stop at a set of this size. Without it the search goes on removing points.
        straight: Allow no bend.
        grid: The side of the grid that the points lie on.
        clearance: As in `draw`.
        start: The points to start from, in any form that `on` takes.
        seed: Seeds the search.
        timeout: Seconds, after which the smallest set so far is the result.
        threads: The default is all cores.

    Raises:
        Undecided: If no set was found, which proves nothing.

    >>> points = onebend.find_set(all=7, at_most=7)
    >>> {row["fit"] for row in onebend.survey(all=7, on=points)}
    {'fits'}
    """
    search = _arguments.set_search(
        timeout,
        threads,
        at_most=None if at_most is None else _arguments.count("at_most", at_most),
        straight=_arguments.switch("straight", straight),
        grid=None if grid is None else _arguments.count("grid", grid),
        clearance=_arguments.name(clearance),
        start=None if start is None else as_points(start)._inner,
        seed=_arguments.count("seed", seed),
    )
    return PointSet(search.run(list(given_or_all(graphs, all, None))))
