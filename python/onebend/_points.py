"""Point sets, with exact coordinates that are computed when they are asked for."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import islice
from typing import Any, TypeAlias, overload

from . import _arguments, _native, _output
from ._arguments import StrPath, WrongType, describe
from ._figures import Pictured
from ._graph import counted, warn

Point: TypeAlias = tuple[int | Fraction, int | Fraction]
# What `on` takes.
PointsLike: TypeAlias = StrPath | Iterable[Iterable[Any]] | Mapping[Any, Iterable[Any]]

# Big integers cross to and from Rust in this base.
_HEXADECIMAL = 16


class PointSet(Pictured, Sequence[Point]):
    """A sequence of exact points, from `point_set` or a drawing's `point_set`.

    >>> points = onebend.point_set(1000)
    >>> len(points), points.guaranteed, points[5]
    (3326, 2994, (5, -31))

    Attributes:
        kind: The name of a universal set, or "custom".
        n: The number of vertices that a universal set is for, and otherwise None.
        guaranteed: The prefix of a universal set that is proved to suffice, and otherwise None.
    """

    _inner: _native.Points
    kind: str
    n: int | None
    guaranteed: int | None

    def __init__(self, inner: _native.Points, sources: _output.Sources = ()) -> None:
        self._inner = inner
        self._sources = sources
        self._size = inner.size
        self.kind, self.n, self.guaranteed = inner.promise or ("custom", None, None)

    def __len__(self) -> int:
        return self._size

    @overload
    def __getitem__(self, index: int) -> Point: ...
    @overload
    def __getitem__(self, index: slice) -> list[Point]: ...
    def __getitem__(self, index: int | slice) -> Point | list[Point]:
        if isinstance(index, slice):
            return [self[each] for each in range(self._size)[index]]
        if not -self._size <= operator.index(index) < self._size:
            raise IndexError(f"the set has {counted(self._size, 'point')}")
        x, y = self._inner.point(operator.index(index) % self._size)
        return _from_ratio(*x), _from_ratio(*y)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PointSet) and self.__getstate__() == other.__getstate__()

    def __hash__(self) -> int:
        return hash(self.__getstate__())

    def __repr__(self) -> str:
        promise = "" if self.n is None else f" of {self.kind} for n = {self.n}"
        return f"<onebend.PointSet: {counted(self._size, 'point')}{promise}>"

    def __getstate__(self) -> tuple[str, int | None, tuple[Point, ...]]:
        return self.kind, self.n, tuple(self) if self.n is None else ()

    def __setstate__(self, state: tuple[str, int | None, tuple[Point, ...]]) -> None:
        kind, n, points = state
        PointSet.__init__(self, _from_pairs(points) if n is None else _native.Points.universal(kind, n))


def point_set(
    n: int | None = None,
    points: str | None = None,
    *,
    on: PointsLike | None = None,
    header: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
) -> PointSet:
    """The universal set `points` for graphs with `n` vertices, or else the set that `on` names, as in `draw`.

    >>> list(onebend.point_set(4, "short-zigzag"))
    [(0, 0), (1, -1), (2, 3), (3, -7), (4, 15), (5, -31)]
    >>> onebend.point_set(on="grid:6x6")
    <onebend.PointSet: 36 points>
    >>> onebend.point_set(12, on="smallest")
    <onebend.PointSet: 13 points>
    """
    reading = _arguments.reading(header, separator, encoding)
    if on is None and n is not None:
        _arguments.refuse_without_on(False, None, reading)
        return PointSet(
            _native.Points.universal(_arguments.name(points) or "zigzag", _arguments.count("n", n))
        )
    if n is not None and (family := _family(on)):
        on, n = f"{family}:{_arguments.count('n', n)}", None
    if on is None or n is not None or points is not None:
        raise ValueError("give either n, with or without points, or else on")
    return as_points(on, reading)


def as_choice(given: Any, reading: _arguments.Reading) -> tuple[_native.Points | str, _output.Sources]:
    """The points of `on`, or the name of a family with a set for each size, and the file that was read."""
    if family := _family(given):
        _arguments.refuse("needs a point file", reading)
        return family, ()
    points = as_points(given, reading)
    return points._inner, points._sources


def _family(given: Any) -> str | None:
    return given if isinstance(given, str) and _native.Points.is_family(given) else None


def as_points(given: Any, reading: _arguments.Reading | None = None) -> PointSet:
    reading = reading or _arguments.reading()
    if isinstance(given, str | bytes | os.PathLike):
        name = _arguments.path(given)
        points, notes = _native.Points.open(name, reading)
        warn(notes, name)
        return PointSet(points, _output.sources(name))
    _arguments.refuse("needs a point file", reading)
    return given if isinstance(given, PointSet) else PointSet(_from_pairs(_rows(given)))


def _rows(given: Any) -> Iterable[Any]:
    if hasattr(given, "itertuples"):
        return _table_rows(given)
    if isinstance(given, Mapping):
        if {"x", "y"} == {str(key).lower() for key in islice(given, 3)}:
            raise WrongType("on: a dict of x and y is ambiguous: pass zip(d['x'], d['y']), or d.values()")
        # The keys of a dict of positions are nodes, though those of a grid graph would pass for points.
        return given.values()
    if not isinstance(given, Iterable):
        raise WrongType(f"on: expected a path, the name of a set, or pairs of numbers, not {describe(given)}")
    return given


def _table_rows(table: Any) -> Iterable[Any]:
    """The columns named x and y, or else the only two. Each keeps its own type of number."""
    names = [str(column).lower() for column in table.columns]
    if names.count("x") == names.count("y") == 1 and "z" not in names:
        columns = [names.index("x"), names.index("y")]
    elif len(names) == 2 and not {"x", "y", "z"} & set(names):
        columns = [0, 1]
    else:
        raise ValueError("on: a table needs one column x, one y and no z, or just two: pass table[[a, b]]")
    return zip(*(table.iloc[:, column].to_numpy() for column in columns), strict=True)


def _from_pairs(points: Iterable[Any]) -> _native.Points:
    pairs = []
    # One point past the limit is enough for the refusal, and the iterable may be endless.
    for point in islice(points, _native.MOST_POINTS + 1):
        is_row = isinstance(point, Iterable) and not isinstance(
            point, str | bytes | Mapping | set | frozenset
        )
        numbers = tuple(islice(point, 3)) if is_row else ()
        if len(numbers) != 2:
            raise ValueError(f"on: a point must be a pair of numbers, not {describe(point)}")
        pairs.append((_to_ratio(numbers[0]), _to_ratio(numbers[1])))
    return _native.Points.from_pairs(pairs)


def _to_ratio(number: object) -> str | tuple[str, str]:
    """Any other number is taken as it prints, so that 0.1 is one tenth, as it is in a file."""
    if isinstance(number, int | Fraction):
        return f"{number.numerator:x}", f"{number.denominator:x}"
    return str(number)


def _from_ratio(numerator: str, denominator: str) -> int | Fraction:
    whole = int(numerator, _HEXADECIMAL)
    return whole if denominator == "1" else Fraction(whole, int(denominator, _HEXADECIMAL))
