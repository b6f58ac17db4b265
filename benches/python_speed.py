#!/usr/bin/env python3
"""Times `onebend.draw` on a networkx graph beside `networkx.planar_layout`, for docs/benchmarks.md.

Usage: python benches/python_speed.py
Needs: pip install . networkx numpy
"""

import statistics
import time
from collections.abc import Callable
from functools import partial

import networkx
from common import header, row

import onebend

VERTICES = 100_000
# In each round networkx runs once and onebend this often, so that both meet the same drift in speed.
ROUNDS = 3
OUR_RUNS = 3


def seconds(call: Callable[[], object]) -> float:
    start = time.perf_counter()
    call()
    return time.perf_counter() - start


def main() -> None:
    graph = onebend.generate("delaunay", VERTICES).to_networkx()
    calls: dict[str, Callable[[], object]] = {
        "`onebend.draw(g)`": lambda: onebend.draw(graph),
        "`onebend.draw(g, threads=1)`": lambda: onebend.draw(graph, threads=1),
        "`onebend.draw(g, effort=0)`": lambda: onebend.draw(graph, effort=0),
    }
    theirs = []
    ours: dict[str, list[float]] = {name: [] for name in calls}
    for _ in range(ROUNDS):
        theirs.append(seconds(partial(networkx.planar_layout, graph)))
        for name, call in calls.items():
            ours[name] += [seconds(call) for _ in range(OUR_RUNS)]

    rival = statistics.median(theirs)
    header("Call", "Time", "Faster by")
    row(f"`networkx.planar_layout(g)`, version {networkx.__version__}", f"{rival:.1f} s", "")
    for name, times in ours.items():
        row(name, f"{statistics.median(times):.2f} s", f"{rival / statistics.median(times):.0f}×")


if __name__ == "__main__":
    main()
