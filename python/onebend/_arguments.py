"""Checks on keyword arguments. They take numpy's and Sage's numbers as Python's own."""

import operator
import os
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

from . import _native

StrPath: TypeAlias = str | os.PathLike[str]
Reading: TypeAlias = Mapping[str, str | bool | list[str] | None]

# The Rust side counts in 64 bits, and the command allows this many threads.
LARGEST_COUNT = 2**64 - 1
MOST_THREADS = 1024

# What `--header` and `--separator` take beside the plain values.
_ANSWERS = {"yes": True, "no": False}
_SEPARATORS = {"tab": "\t", "space": " "}


class WrongType(TypeError, ValueError):
    """Bad input is a ValueError, and Python's habit for this kind is a TypeError."""


def describe(value: object) -> str:
    """A value as a message shows it: short, whatever its size."""
    return reprlib.repr(value)


def count(keyword: str, value: Any, least: int = 0, most: int = LARGEST_COUNT) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise WrongType(f"{keyword}: expected a whole number, not {describe(value)}") from None
    if not least <= number <= most:
        raise ValueError(f"{keyword}: expected a number from {least} to {most}")
    return number


def switch(keyword: str, value: object) -> bool:
    """A string is refused, since "no" would count as true."""
    if value not in (True, False):
        raise WrongType(f"{keyword}: expected True or False, not {describe(value)}")
    return bool(value)


def path(value: object) -> str:
    if not isinstance(value, str | bytes | os.PathLike):
        raise WrongType(f"expected a path, not {describe(value)}")
    return os.fsdecode(value)


def name(value: object) -> str | None:
    """What one would type after the flag. The Rust side knows which names there are."""
    return None if value is None else str(value)


def reading(
    header: object = None,
    separator: object = None,
    encoding: object = None,
    format: object = None,
    columns: object = None,
) -> Reading:
    has_header = None if header is None else switch("header", _ANSWERS.get(str(header), header))
    character = None if separator is None else _SEPARATORS.get(str(separator), str(separator))
    if character is not None and len(character) != 1:
        raise ValueError("separator: expected one character, 'tab' or 'space'")
    return {
        "format": name(format),
        "header": has_header,
        "separator": character,
        "columns": None if columns is None else _two_columns(columns),
        "encoding": name(encoding),
    }


def _two_columns(columns: object) -> list[str]:
    given = columns.split(",") if isinstance(columns, str) else columns
    names = [str(column).strip() for column in given] if isinstance(given, Iterable) else []
    if len(names) != 2 or "" in names:
        raise ValueError("columns: expected two, such as (2, 3) or ('subject', 'object')")
    return names


def shard(value: Any) -> str | None:
    """A pair (K, M) as the command takes it."""
    return "/".join(map(str, value)) if isinstance(value, tuple | list) else name(value)


def search(timeout: Any, threads: Any, **given: object) -> _native.Search:
    flags = {key: name(given.get(key)) for key in ("points", "method", "effort", "biarcs", "minimise")}
    return _native.Search(flags, _seconds(timeout), _threads(threads))


def set_search(timeout: Any, threads: Any, **flags: object) -> _native.FindSet:
    return _native.FindSet(flags, _seconds(timeout), _threads(threads))


def fitting(
    points: _native.Points | str, straight: object, clearance: object, timeout: Any, threads: Any
) -> _native.Fitting:
    limits = _seconds(timeout), _threads(threads)
    return _native.Fitting(points, switch("straight", straight), name(clearance), *limits)


def refuse(reason: str, keywords: Mapping[str, object]) -> None:
    """Raises if any of these was given."""
    for keyword, value in keywords.items():
        if value is not None:
            raise ValueError(f"{keyword} {reason}")


def refuse_beside_on(others: Mapping[str, object]) -> None:
    refuse("cannot be used with on, which has a search of its own", others)


def refuse_without_on(straight: object, clearance: object, flags: Reading) -> None:
    if switch("straight", straight):
        raise ValueError("straight needs on: the universal sets are for drawings with bends")
    refuse("needs on", {"clearance": clearance})
    refuse("is for the point file of on; onebend.read takes it for a graph", flags)


def _seconds(value: Any) -> float | None:
    try:
        return None if value is None else float(value)
    except (TypeError, ValueError, OverflowError):
        raise WrongType(f"timeout: expected a number of seconds, not {describe(value)}") from None


def _threads(value: Any) -> int | None:
    return None if value is None else count("threads", value, 1, MOST_THREADS)
