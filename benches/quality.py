#!/usr/bin/env python3
"""Prints the tables of points and biarcs in docs/benchmarks.md, and of exact minima in docs/research.md.

Usage: benches/quality.py [families] [minima]     (default: both)
Needs: plantri on the PATH for `minima`.
"""

import json
import subprocess

from common import ONEBEND, chosen, header, row

Records = list[dict[str, int]]


def output(*command: object, given: bytes = b"") -> bytes:
    return subprocess.run([str(word) for word in command], input=given, capture_output=True, check=True).stdout


def survey(graphs: bytes, *flags: object) -> Records:
    return [json.loads(line) for line in output(ONEBEND, "survey", "--to", "jsonl", *flags, given=graphs).splitlines()]


def families() -> None:
    def per_vertex(records: Records, measure: str) -> str:
        return f"{sum(record[measure] for record in records) / sum(record['vertices'] for record in records):.3f}"

    header("Family", "Prefix, effort 0", "1", "2", "Down-up biarcs, effort 0", "1", "2", "Monotone biarcs, effort 1")
    for family in ("delaunay", "flipped", "stacked", "kleetope"):
        graphs = output(ONEBEND, "generate", family, 600, "--count", 100)
        runs = [survey(graphs, "--effort", effort) for effort in range(3)]
        cells = [per_vertex(records, measure) for measure in ("points", "biarcs") for records in runs]
        row(family, *cells, per_vertex(survey(graphs, "--biarcs", "monotone"), "biarcs"))


def minima() -> None:
    worst = "Worst minimum: down-up", "monotone", "any"
    header("n", "Triangulations", "Need a biarc", *worst, "Kinds differ", "Effort 1 is optimal", "Effort 2 is")
    for n in range(4, 14):
        graphs = output("plantri", n)
        exact = [survey(graphs, "--method", "exact", "--biarcs", kind) for kind in ("down-up", "monotone", "any")]
        assert all(record["optimal"] for records in exact for record in records)
        least = [[record["biarcs"] for record in records] for records in exact]
        differ = sum(len(set(kinds)) > 1 for kinds in zip(*least))
        found = ([record["biarcs"] for record in survey(graphs, "--effort", effort)] for effort in (1, 2))
        optimal = (f"{sum(a == b for a, b in zip(biarcs, least[0])) / len(biarcs):.1%}" for biarcs in found)
        row(n, f"{len(least[0]):,}", sum(biarcs > 0 for biarcs in least[2]), *map(max, least), differ, *optimal)


if __name__ == "__main__":
    for part in chosen([families, minima], __doc__):
        part()
