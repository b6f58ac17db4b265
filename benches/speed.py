#!/usr/bin/env python3
"""Times onebend beside OGDF and libplanarity, and prints the tables of docs/benchmarks.md.

Usage: benches/speed.py [rivals] [scaling] [survey] [witness]     (default: all)
Needs: apt-get install libplanarity-dev; pip install ogdf-py; plantri on the PATH for `survey`.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from common import ONEBEND, ROOT, chosen, header, row

SMALL, LARGE = 100_000, 1_000_000
FAMILIES = "delaunay flipped stacked kleetope nested-triangles grid wheel path cycle star tree tetrahedra".split()
RUNS = 5


def run(*command: object, status: int = 0) -> tuple[float, int]:
    """The wall time of a whole process in seconds, and its peak memory in MB."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    child = subprocess.Popen([str(word) for word in command], stdout=quiet, stderr=quiet if status else None)
    _, code, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(code) != status:
        sys.exit(f"failed: {command}")
    return seconds, usage.ru_maxrss * 1024 // 10**6


def median(measure: Callable[[], tuple[float, int]], runs: int = RUNS) -> tuple[float, int]:
    seconds, memory = zip(*(measure() for _ in range(runs)))
    return statistics.median(seconds), max(memory)


def graph(folder: Path, family: str, n: int) -> Path:
    path = folder / f"{family}-{n}.txt"
    if not path.exists():
        run(ONEBEND, "generate", family, n, "-o", path)
    return path


def draw(path: Path, *flags: object, runs: int = RUNS) -> tuple[float, int]:
    def once() -> tuple[float, int]:
        output = path.with_suffix(".json")
        result = run(ONEBEND, "draw", path, *flags, "-o", output)
        output.unlink()
        return result

    return median(once, runs)


def edges(path: Path) -> Iterator[tuple[int, int]]:
    with path.open() as lines:
        yield from ((int(u), int(v)) for u, v in (line.split() for line in lines if line[0] != "#"))


def ogdf_seconds(path: Path, n: int) -> float:
    import ogdf

    built = ogdf.Graph()
    nodes = [built.new_node() for _ in range(n)]
    for u, v in edges(path):
        built.new_edge(nodes[u], nodes[v])
    attributes, layout = ogdf.GraphAttributes(built), ogdf.FPPLayout()
    start = time.perf_counter()
    layout.call(attributes)
    middle = time.perf_counter()
    # The Python binding runs these two checks before the layout, so their time is taken off.
    assert ogdf.is_simple_undirected(built) and ogdf.is_planar(built)
    return (middle - start) - (time.perf_counter() - middle)


def rivals(folder: Path) -> None:
    program = folder / "libplanarity"
    run("cc", "-O2", ROOT / "benches/libplanarity.c", "-lplanarity", "-o", program)

    def reported(command: list[object], given: Path) -> float:
        with given.open() as pairs:
            return float(subprocess.run([str(word) for word in command], stdin=pairs, capture_output=True, check=True).stdout)

    header("Vertices", "Rival", "Its call alone", "onebend, whole process", "Faster by", "Our memory")
    for n, rival in ((SMALL, "OGDF `FPPLayout`"), (SMALL, "libplanarity `gp_Embed`"), (LARGE, "libplanarity `gp_Embed`")):
        path, given = graph(folder, "delaunay", n), folder / "pairs"
        with given.open("w") as pairs:
            pairs.write(f"{n}\n")
            pairs.writelines(f"{u} {v}\n" for u, v in edges(path))
        command = [sys.executable, __file__, "--ogdf", path, n] if "OGDF" in rival else [program]
        # The two take turns, so that both meet the same drift in the machine's speed.
        turns = [(reported(command, given), *draw(path, "--effort", 0, runs=1)) for _ in range(9)]
        theirs, ours, memory = map(statistics.median, zip(*turns))
        row(f"{n:,}", rival, f"{theirs:.3f} s", f"{ours:.3f} s", f"{theirs / ours:.2f}×", f"{memory} MB")


def scaling(folder: Path) -> None:
    header("Family", "100,000", "1,000,000", "Ratio", "Memory", "Effort 1", "Ratio to 0", "`quadrangulation`")
    for family in FAMILIES:
        (small, _), (large, memory) = (draw(graph(folder, family, n), "--effort", 0) for n in (SMALL, LARGE))
        default, _ = draw(graph(folder, family, LARGE), runs=3)
        matched, _ = draw(graph(folder, family, LARGE), "--method", "quadrangulation", runs=1)
        times = f"{small:.3f} s", f"{large:.2f} s", f"{large / small:.1f}"
        row(family, *times, f"{memory} MB", f"{default:.2f} s", f"{default / large:.1f}", f"{matched:.1f} s")


def survey(folder: Path) -> None:
    path = folder / "triangulations.plc"
    subprocess.run(["plantri", "14", path], stderr=subprocess.DEVNULL, check=True)
    header("Survey of the 339,722 triangulations with 14 vertices", "Time", "Graphs a second", "Memory")
    for effort in (0, 1):
        seconds, memory = median(lambda: run(ONEBEND, "survey", path, "--effort", effort), 3)
        row(f"effort {effort}", f"{seconds:.2f} s", f"{round(339_722 / seconds, -3):,.0f}", f"{memory} MB")


def witness(folder: Path) -> None:
    def spoiled(family: str, n: int) -> list[tuple[int, int]]:
        return [*edges(graph(folder, family, n)), (n // 3, 2 * n // 3 + 17)]

    def ladder(n: int) -> list[tuple[int, int]]:
        return [(v, (v + 1) % n) for v in range(n)] + [(v, v + n // 2) for v in range(n // 2)]

    header("Non-planar graph with about 10,000 edges", "Time to name a witness")
    cases = {"Delaunay and one edge": spoiled("delaunay", 3335), "grid and one edge": spoiled("grid", 5100)}
    cases |= {"nested triangles and one edge": spoiled("nested-triangles", 3336), "Möbius ladder": ladder(6668)}
    for name, pairs in cases.items():
        path = folder / "non-planar.txt"
        path.write_text("".join(f"{u} {v}\n" for u, v in pairs))
        row(name, f"{median(lambda: run(ONEBEND, 'draw', path, status=1), 3)[0]:.2f} s")


def main() -> None:
    if sys.argv[1:2] == ["--ogdf"]:
        return print(ogdf_seconds(Path(sys.argv[2]), int(sys.argv[3])))
    with tempfile.TemporaryDirectory() as folder:
        for part in chosen([rivals, scaling, survey, witness], __doc__):
            part(Path(folder))


if __name__ == "__main__":
    main()
