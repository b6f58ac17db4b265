"""What the benchmark scripts share."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ONEBEND = ROOT / "target/release/onebend"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def chosen(parts: list[Callable[..., None]], usage: str | None) -> list[Callable[..., None]]:
    """Builds onebend, and gives the parts that the command line names, or else all."""
    if set(sys.argv[1:]) - {part.__name__ for part in parts}:
        sys.exit(usage)
    subprocess.run(["cargo", "build", "--release", "--locked", "--quiet"], cwd=ROOT, check=True)
    return [part for part in parts if part.__name__ in sys.argv[1:] or len(sys.argv) == 1]
