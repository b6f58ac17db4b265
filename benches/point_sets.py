#!/usr/bin/env python3
"""Prints the tables of times in docs/benchmarks.md, and that of square grids in docs/research.md.

Usage: benches/point_sets.py [speed] [sets] [find] [grids]     (default: all; each takes a few minutes)
"""

import csv
import json
import resource
import statistics
import subprocess
from collections import Counter
from collections.abc import Sequence
from itertools import count

from common import ONEBEND, ROOT, chosen, header, row

REPEATS = 3
SEEDS = 10
FIND_SEEDS = 5
# The most vertices for which there is a built-in set.
LARGEST = 14
# For each graph of `grids`, and each search of `find`.
TIMEOUT_SECONDS = 600


def output(*command: object, given: bytes = b"") -> bytes:
    """Exit codes 1 and 2 are answers here, so a failure is known by its silence."""
    done = subprocess.run([str(word) for word in command], input=given, capture_output=True, check=False)
    if not done.stdout:
        raise RuntimeError(f"{command}: {done.stderr.decode()}")
    return done.stdout


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(given: bytes, *flags: object, repeats: int = REPEATS) -> tuple[list[float], bytes]:
    """The processor time of each run, over all threads, and the output, which is always the same."""
    times = []
    for _ in range(repeats):
        start = processor_seconds()
        result = output(ONEBEND, *flags, given=given)
        times.append(processor_seconds() - start)
    return times, result


def bends(document: bytes) -> int:
    return sum(point is not None for point in json.loads(document)["drawing"]["bend_points"])


def span(values: Sequence[float], digits: int = 2) -> str:
    least, most = (f"{value:.{digits}f}" for value in (min(values), max(values)))
    return least if least == most else f"{least} to {most}"


def speed() -> None:
    header("Graphs", "Set", "Result", "Processor seconds")
    published = ROOT / "examples/points/universal-11.txt"
    times, report = timed(b"", "survey", "--all", 11, "--on", published, "--straight")
    assert b"verdict: yes" in report
    row("`survey --all 11 --straight`", f"`{published.name}`", "all fit", span(times))

    flipped = [output(ONEBEND, "generate", "flipped", 20, "--seed", seed) for seed in range(SEEDS)]
    cases = [
        ("`goldner-harary`", [output(ONEBEND, "generate", "goldner-harary")], "grid:6x6"),
        (f"`flipped 20`, seeds 0 to {SEEDS - 1}", flipped, "grid:10x10"),
    ]
    for name, graphs, points in cases:
        runs = [timed(graph, "draw", "--on", points, "--to", "json") for graph in graphs]
        counts = [bends(document) for _, document in runs]
        row(name, f"`{points}`", f"bends: {span(counts, 0)}", span([t for times, _ in runs for t in times]))


def sets() -> None:
    """Confirms every built-in set, and the clearance of the readable ones, on all triangulations."""
    header("n", "Triangulations", "µs a graph on `smallest`", "On `readable`")
    for n in range(4, LARGEST + 1):
        graphs = len(output(ONEBEND, "generate", "triangulations", n).split())
        cells = []
        for family in ("smallest", "readable"):
            times, report = timed(b"", "survey", "--all", n, "--on", family, "--threads", 1)
            assert b"verdict: yes" in report and b"universal" in report, report
            cells.append(span([1e6 * seconds / graphs for seconds in times], 0))
        row(n, f"{graphs:,}", *cells)


def find() -> None:
    header("n", "Points", "Median seconds", "Range")
    for n in (11, 12, 13):
        command = ["find-set", "--all", n, "--at-most", n + 1, "--threads", 1, "--timeout", TIMEOUT_SECONDS]
        times = [timed(b"", *command, "--seed", seed, repeats=1)[0][0] for seed in range(FIND_SEEDS)]
        row(n, n + 1, f"{statistics.median(times):.1f}", span(times, 1))


def grids() -> None:
    """Tries ever larger grids. A graph that fits one fits the next, and is not tried again."""
    header("n", "Bends per edge", "Grid", "Fit", "Cannot fit", "Undecided")
    for n in (8, 9, 10):
        for name, flags in (("0", ["--straight"]), ("1", [])):
            graphs = output(ONEBEND, "generate", "triangulations", n).decode().split()
            total = len(graphs)
            for side in count(4):
                command = [ONEBEND, "survey", "--on", f"grid:{side}x{side}", "--timeout", TIMEOUT_SECONDS]
                table = output(*command, *flags, "--to", "csv", given="\n".join(graphs).encode())
                failures = [
                    line for line in csv.DictReader(table.decode().splitlines()) if line["fit"] != "fits"
                ]
                graphs = [line["graph6"] for line in failures]
                fits = Counter(line["fit"] for line in failures)
                row(n, name, f"{side} × {side}", total - len(graphs), fits["impossible"], fits["undecided"])
                if not graphs:
                    break


if __name__ == "__main__":
    for part in chosen([speed, sets, find, grids], __doc__):
        part()
