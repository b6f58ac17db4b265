"""Arc diagrams for the pictures. One in which arcs cross is refused."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import combinations

from canvas import BAND, BLUE, FAINT, PLAIN, RED, YELLOW, Canvas, Disc, Pen, Point

# Arcs are flatter than half circles, so that several diagrams fit into one picture.
FLATNESS = 0.6
# How far the spine reaches beyond its outermost vertices, in pixels.
OVERHANG = 18

AXIS = Pen(FAINT, 0.8)
MOUNTAIN = Pen(BLUE, 1.4)
POCKET = Pen(YELLOW, 1.7)
BIARC = Pen(RED, 2.2)
DROPPED = Pen(FAINT, 1.1, "2 3")


class Side(IntEnum):
    ABOVE = 1
    ON_SPINE = 0
    BELOW = -1


@dataclass
class Diagram:
    """A vertex is one character. An edge is its two ends from left to right, and so is its crossing."""

    spine: list[str]
    # The side on which each edge leaves its left end.
    leaves: dict[str, Side] = field(default_factory=dict)

    def edge(self, ends: Iterable[str]) -> str:
        return "".join(sorted(ends, key=self.spine.index))

    def biarcs(self) -> int:
        return sum(edge in self.spine for edge in self.leaves)

    def pieces(self, edge: str) -> list[tuple[int, int, Side]]:
        """The left end, the right end and the side of an arc, or of both halves of a biarc."""
        left, right = map(self.spine.index, edge)
        side = self.leaves[edge]
        if edge not in self.spine:
            return [(left, right, side)]
        crossing = self.spine.index(edge)
        halves = [(left, side), (right, Side(-side))]
        return [(min(end, crossing), max(end, crossing), page) for end, page in halves]

    def check(self) -> None:
        pieces = sorted(piece for edge in self.leaves for piece in self.pieces(edge))
        for (left, right, side), (other_left, other_right, other_side) in combinations(pieces, 2):
            if side == other_side and left < other_left < right < other_right:
                raise ValueError(f"two arcs cross in {self}")

    def draw(
        self,
        canvas: Canvas,
        centre: Point,
        step: float,
        discs: Mapping[str, Disc] | None = None,
        labels: Mapping[str, str] | None = None,
        marked: Iterable[str] = (),
    ) -> dict[str, Point]:
        """Draws the diagram with the `marked` edges on a band. Returns where each spine item is."""
        self.check()
        discs = discs or {}
        places = [centre + step * (i - (len(self.spine) - 1) / 2) for i in range(len(self.spine))]

        def trace(edge: str, pen: Pen) -> None:
            for left, right, side in self.pieces(edge):
                canvas.arc(places[left], places[right], side * FLATNESS * step * (right - left) / 2, pen)

        for edge in marked:
            trace(edge, Pen(BAND.colour, BAND.width / 1.5))
        canvas.line([places[0] - OVERHANG, places[-1] + OVERHANG], AXIS)
        for edge, side in self.leaves.items():
            if any(discs.get(end) == Disc.DUMMY for end in edge):
                trace(edge, DROPPED)
            elif edge in self.spine:
                trace(edge, BIARC)
            else:
                trace(edge, {Side.ABOVE: MOUNTAIN, Side.BELOW: POCKET, Side.ON_SPINE: PLAIN}[side])
        for item, at in zip(self.spine, places, strict=True):
            if item in self.leaves:
                canvas.crossing(at)
            else:
                canvas.vertex(at, (labels or {}).get(item, item), discs.get(item, Disc.WHITE))
        return dict(zip(self.spine, places, strict=True))

    def mirrored(self) -> "Diagram":
        """The same from right to left. It must have no biarc."""
        return Diagram(self.spine[::-1], {edge[::-1]: side for edge, side in self.leaves.items()})


def literal(spine: str, above: str = "", below: str = "") -> Diagram:
    """A diagram from lists of words. A biarc is listed by the side on which it leaves."""
    leaves = dict.fromkeys(above.split(), Side.ABOVE) | dict.fromkeys(below.split(), Side.BELOW)
    return Diagram(spine.split(), leaves)
