#!/usr/bin/env python3
"""Prints the tables of points and biarcs in docs/benchmarks.md, and of exact minima in docs/research.md.

Usage: benches/quality.py [families] [small] [minima]     (default: all)
"""

import json
import subprocess

from common import ONEBEND, chosen, header, row

Records = list[dict[str, int]]

EFFORTS = (0, 1, 2)
KINDS = ("down-up", "monotone", "any")
FAMILIES = ("delaunay", "flipped", "stacked", "kleetope")
# The flags that make a survey draw as `draw --biarcs` does.
DRAWINGS: dict[str, list[str]] = {"monotone": [], "any": ["--biarcs", "any"]}


def output(*command: object, given: bytes = b"") -> bytes:
    words = [str(word) for word in command]
    return subprocess.run(words, input=given, capture_output=True, check=True).stdout


def survey(graphs: bytes, *flags: object) -> Records:
    lines = output(ONEBEND, "survey", "--to", "jsonl", *flags, given=graphs).splitlines()
    return [json.loads(line) for line in lines]


def seeds(family: str) -> bytes:
    return output(ONEBEND, "generate", family, 600, "--count", 100)


def triangulations(n: int) -> bytes:
    return output(ONEBEND, "generate", "triangulations", n)


def column(records: Records, measure: str) -> list[int]:
    return [record[measure] for record in records]


def per_vertex(records: Records, measure: str) -> str:
    return f"{sum(column(records, measure)) / sum(column(records, 'vertices')):.3f}"


def families() -> None:
    efforts = "Points (bends), effort 0", "1", "2", "1, n = 1,000,000"
    header("Family", "`--biarcs`", *efforts)
    for family in FAMILIES:
        graphs, large = seeds(family), output(ONEBEND, "generate", family, 1_000_000)
        for kind, flags in DRAWINGS.items():
            runs = [survey(graphs, "--effort", effort, *flags) for effort in EFFORTS] + [
                survey(large, *flags)
            ]
            row(family, kind, *(f"{per_vertex(run, 'points')} ({per_vertex(run, 'bends')})" for run in runs))

    header("Family", "Down-up biarcs, effort 0", "1", "2", "Monotone, effort 1", "Any, effort 1")
    for family in FAMILIES:
        graphs = seeds(family)
        runs = [survey(graphs, "--effort", effort) for effort in EFFORTS]
        runs += [survey(graphs, "--biarcs", kind) for kind in KINDS[1:]]
        row(family, *(per_vertex(records, "biarcs") for records in runs))


def small() -> None:
    tight_and_mean = "On n points, effort 0", "1", "2", "Mean points, effort 0", "1", "2"
    header("n", "Triangulations", "`--biarcs`", *tight_and_mean)
    for n in (10, 12):
        graphs = triangulations(n)
        for kind, flags in DRAWINGS.items():
            runs = [column(survey(graphs, "--effort", effort, *flags), "points") for effort in EFFORTS]
            tight = [f"{points.count(n):,}" for points in runs]
            row(
                n, f"{len(runs[0]):,}", kind, *tight, *(f"{sum(points) / len(points):.3f}" for points in runs)
            )


def minima() -> None:
    def share_optimal(found: list[int], least: list[int]) -> str:
        return f"{sum(a == b for a, b in zip(found, least, strict=True)) / len(found):.2%}"

    worst = "Worst minimum: down-up", "monotone", "any"
    heuristic = "Effort 1 is optimal", "Effort 2 is"
    header("n", "Triangulations", "Need a biarc", *worst, "Kinds differ", *heuristic)
    for n in range(4, 14):
        graphs = triangulations(n)
        exact = [survey(graphs, "--method", "exact", "--biarcs", kind) for kind in KINDS]
        assert all(record["optimal"] for records in exact for record in records)
        least = [column(records, "biarcs") for records in exact]
        down_up, _, any_kind = least
        differ = sum(len(set(kinds)) > 1 for kinds in zip(*least, strict=True))
        found = [column(survey(graphs, "--effort", effort), "biarcs") for effort in (1, 2)]
        optimal = [share_optimal(biarcs, down_up) for biarcs in found]
        row(n, f"{len(down_up):,}", sum(b > 0 for b in any_kind), *map(max, least), differ, *optimal)


if __name__ == "__main__":
    for part in chosen([families, small, minima], __doc__):
        part()
