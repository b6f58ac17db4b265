#!/usr/bin/env python3
"""Times onebend beside OGDF and libplanarity, and prints the tables of docs/benchmarks.md.

Usage: benches/speed.py [rivals] [scaling] [survey] [witness]     (default: all)
Needs: apt-get install libplanarity-dev; pip install ogdf-py.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from common import ONEBEND, ROOT, chosen, header, row

TINY = 600
SMALL = 100_000
LARGE = 1_000_000
TRIANGULATIONS = ["delaunay", "flipped", "stacked", "kleetope", "nested-triangles"]
FAMILIES = [*TRIANGULATIONS, "grid", "wheel", "path", "cycle", "star", "tree", "tetrahedra"]
RUNS = 3
TURNS = 15
# The triangulations with 14 vertices.
SURVEYED = 339_722

# Seconds, and megabytes.
Measure = tuple[float, int]


def run(*command: object, status: int = 0) -> Measure:
    """The wall time of a whole process, and its peak memory."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    child = subprocess.Popen([str(word) for word in command], stdout=quiet, stderr=quiet if status else None)
    _, code, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(code) != status:
        sys.exit(f"failed: {command}")
    return seconds, usage.ru_maxrss * 1024 // 10**6


def summarise(measures: Sequence[Measure]) -> Measure:
    """The median time and the greatest memory."""
    return statistics.median(seconds for seconds, _ in measures), max(memory for _, memory in measures)


def median(measure: Callable[[], Measure], runs: int = RUNS) -> Measure:
    return summarise([measure() for _ in range(runs)])


def graph(folder: Path, family: str, n: int) -> Path:
    path = folder / f"{family}-{n}.txt"
    if not path.exists():
        run(ONEBEND, "generate", family, n, "-o", path)
    return path


def draw(path: Path, *flags: object) -> Measure:
    output = path.with_suffix(".json")
    measure = run(ONEBEND, "draw", path, *flags, "-o", output)
    output.unlink()
    return measure


def take_turns(measures: Sequence[Callable[[], Measure]], turns: int) -> list[Sequence[Measure]]:
    """All runs of each program. They take turns, so that all meet the same drift in the machine's speed."""
    return list(zip(*([measure() for measure in measures] for _ in range(turns)), strict=True))


def edges(path: Path) -> Iterator[tuple[int, int]]:
    with path.open() as lines:
        yield from ((int(u), int(v)) for u, v in (line.split() for line in lines if line[0] != "#"))


def ogdf_seconds(path: Path, n: int) -> float:
    import ogdf

    built = ogdf.Graph()
    nodes = [built.new_node() for _ in range(n)]
    for u, v in edges(path):
        built.new_edge(nodes[u], nodes[v])
    attributes = ogdf.GraphAttributes(built)
    layout = ogdf.FPPLayout()
    start = time.perf_counter()
    layout.call(attributes)
    middle = time.perf_counter()
    # The Python binding runs these two checks before the layout, so their time is taken off.
    assert ogdf.is_simple_undirected(built) and ogdf.is_planar(built)
    return (middle - start) - (time.perf_counter() - middle)


def reported(command: Sequence[object], given: Path) -> Measure:
    """The time that a program prints for its own call. Its memory is not measured."""
    with given.open() as pairs:
        rival = subprocess.run([str(word) for word in command], stdin=pairs, capture_output=True, check=True)
    return float(rival.stdout), 0


def contest(
    title: str, rival: Callable[[], Measure], ours: dict[str, Callable[[], Measure]], turns: int = TURNS
) -> None:
    # The rival runs before each of ours, since a run that follows another of ours gets its memory faster.
    runs = take_turns([each for own in ours.values() for each in (rival, own)], turns)
    for name, theirs, own in zip(ours, runs[::2], runs[1::2], strict=True):
        ratios = [their[0] / our[0] for their, our in zip(theirs, own, strict=True)]
        spread = f"{statistics.median(ratios):.2f}× ({min(ratios):.2f} to {max(ratios):.2f})"
        seconds, memory = summarise(own)
        ours_took = f"{seconds:.3f} s" + (f", {memory} MB" if memory else "")
        row(title, f"{summarise(theirs)[0]:.3f} s", name, ours_took, spread)


def rivals(folder: Path) -> None:
    libplanarity = folder / "libplanarity"
    run("cc", "-O2", ROOT / "benches/libplanarity.c", "-lplanarity", "-o", libplanarity)
    subprocess.run(["cargo", "build", "-q", "--release", "--example", "embedding-time"], cwd=ROOT, check=True)
    header("Rival, vertices", "Its call alone", "onebend", "Time", "As fast")
    for n in (SMALL, LARGE):
        path = graph(folder, "delaunay", n)
        given = folder / "pairs"
        # Line by line, since a child's peak memory starts from its parent's.
        with given.open("w") as pairs:
            pairs.write(f"{n}\n")
            pairs.writelines(f"{u} {v}\n" for u, v in edges(path))
        whole: dict[str, Callable[[], Measure]] = {
            "effort 0": partial(draw, path, "--effort", 0),
            "default effort": partial(draw, path),
        }
        if n == SMALL:
            ogdf = partial(reported, [sys.executable, __file__, "--ogdf", path, n], given)
            contest(f"OGDF `FPPLayout`, {n:,}", ogdf, whole, RUNS)
        embedding = partial(reported, [ONEBEND.parent / "examples/embedding-time", path], given)
        ours: dict[str, Callable[[], Measure]] = {"`Embedding::new` alone, one thread": embedding, **whole}
        contest(f"libplanarity `gp_Embed`, {n:,}", partial(reported, [libplanarity], given), ours)


def scaling(folder: Path) -> None:
    header("Family", "Effort 0: 100,000", "1,000,000", "Default: 600", "1,000,000", "Ratio to effort 0")
    for family in FAMILIES:
        tiny, _ = median(partial(draw, graph(folder, family, TINY)))
        small, _ = median(partial(draw, graph(folder, family, SMALL), "--effort", 0))
        large = graph(folder, family, LARGE)
        runs = take_turns([partial(draw, large, "--effort", 0), partial(draw, large)], RUNS)
        one_pass, default = map(summarise, runs)
        cells = [f"{seconds:.2f} s, {memory} MB" for seconds, memory in (one_pass, default)]
        ratio = f"{default[0] / one_pass[0]:.1f}"
        row(family, f"{small:.3f} s", cells[0], f"{1000 * tiny:.0f} ms", cells[1], ratio)


def survey(_: Path) -> None:
    header(f"Survey of the {SURVEYED:,} triangulations with 14 vertices", "Time", "Graphs a second", "Memory")
    for effort in (0, 1):
        seconds, memory = median(partial(run, ONEBEND, "survey", "--all", 14, "--effort", effort))
        row(f"effort {effort}", f"{seconds:.2f} s", f"{round(SURVEYED / seconds, -3):,.0f}", f"{memory} MB")


def witness(folder: Path) -> None:
    def spoiled(family: str, n: int) -> list[tuple[int, int]]:
        # The two ends are arbitrary, and share no face in these graphs.
        return [*edges(graph(folder, family, n)), (n // 3, 2 * n // 3 + 17)]

    def ladder(n: int) -> list[tuple[int, int]]:
        return [(v, (v + 1) % n) for v in range(n)] + [(v, v + n // 2) for v in range(n // 2)]

    header("Non-planar graph with about 10,000 edges", "Time to name a witness")
    cases = {
        "Delaunay and one edge": spoiled("delaunay", 3335),
        "grid and one edge": spoiled("grid", 5100),
        "nested triangles and one edge": spoiled("nested-triangles", 3336),
        "Möbius ladder": ladder(6668),
    }
    for name, pairs in cases.items():
        path = folder / "non-planar.txt"
        path.write_text("".join(f"{u} {v}\n" for u, v in pairs))
        seconds, _ = median(partial(run, ONEBEND, "draw", path, status=1))
        row(name, f"{seconds:.2f} s")


def main() -> None:
    if sys.argv[1:2] == ["--ogdf"]:
        print(ogdf_seconds(Path(sys.argv[2]), int(sys.argv[3])))
        return
    with tempfile.TemporaryDirectory() as folder:
        for part in chosen([rivals, scaling, survey, witness], __doc__):
            part(Path(folder))


if __name__ == "__main__":
    main()
