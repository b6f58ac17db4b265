#!/usr/bin/env python3
"""Redraws the pictures of the terms, the proofs, the walk and the tutorial. Needs Python 3.10 and cargo.

Usage: docs/pictures/regenerate.py [ONEBEND]     (default: the binary that `cargo run` builds)
"""

import subprocess
import sys
from pathlib import Path

from ears import subcubic
from hands import colouring, links, quadrangulation
from insertions import credit, insertion
from moves import diagonals
from terms import terms
from walk import left_bend, walk

HERE = Path(__file__).resolve().parent
ONEBEND = sys.argv[1:] or ["cargo", "run", "--quiet", "--"]

# These show the inside of a construction, which no output of onebend has.
SKETCHES = [terms, insertion, credit, links, diagonals, quadrangulation, colouring, subcubic, walk, left_bend]

# These are onebend's own, each from a pipeline of its commands.
BOTH_PANELS = "--view true --side-by-side --width 14cm"
FIGURES = {
    "zigzag": "points 5 --points short-zigzag --view true",
    "placement": f"generate stacked 5 | draw --method quadrangulation --effort 0 {BOTH_PANELS}",
    "outerplanar": f"generate tree 7 | draw {BOTH_PANELS}",
    "bipartite": "generate cube | arcs --method quadrangulation",
    "tutorial": "generate goldner-harary | draw --view overview --width 16cm",
}

if __name__ == "__main__":
    for sketch in SKETCHES:
        sketch().save(HERE / f"{sketch.__name__}.svg")
    for name, pipeline in FIGURES.items():
        piped = b""
        for command in f"{pipeline} --no-caption -o {name}.svg".split("|"):
            words = [*ONEBEND, *command.split()]
            piped = subprocess.run(words, input=piped, stdout=subprocess.PIPE, cwd=HERE, check=True).stdout
