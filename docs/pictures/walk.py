"""The worked examples of docs/walk.md: one walk through the octahedron, and one that bends left."""

from canvas import GREY, INK, PAPER, Canvas, Pen, Point
from diagram import Diagram, Side, literal

# In pixels.
PANEL = 255 + 215j
STEP = 33
WIDE_PANEL = 380 + 270j
# Of the height of a panel, for the line of text above the cut and the one below.
TEXT_ROOM = 79
POINTER = 5
# How much of the diagram's unread part is hidden.
VEIL = 0.72
CUT = Pen(INK, 1.0, "3 3")


def remaining_ends(diagram: Diagram, gap: int, side: Side) -> list[str]:
    """Where the arcs lead that pass the gap before this spine position, from the outermost inwards.

    A pending edge has no remaining end, and is shown in brackets.
    """
    passing = [
        (left - right, edge[0] if diagram.spine.index(edge[0]) < gap else f"[{edge[::-1]}]")
        for edge in diagram.leaves
        for left, right, page in diagram.pieces(edge)
        if page == side and left < gap <= right
    ]
    return [end for _, end in sorted(passing)]


def steps(title: str, diagram: Diagram, actions: dict[str, str], panel: Point, columns: int) -> Canvas:
    """One panel for each spine item that has an action, with the cut just after it."""
    rows = len(actions) // columns
    canvas = Canvas(round(columns * panel.real), round(rows * panel.imag), title)
    reach = (panel.imag - TEXT_ROOM) / 2 * 1j
    # The seam is drawn on one page, and counts on the other too.
    seam = diagram.spine[0] + diagram.spine[-1]
    again = {diagram.leaves[seam]: [], Side(-diagram.leaves[seam]): [f"({seam[0]})"]}
    for number, (item, action) in enumerate(actions.items()):
        row, column = divmod(number, columns)
        corner: Point = column * panel.real + 1j * row * panel.imag
        centre = corner + panel / 2 - 4j
        pointer = diagram.draw(canvas, centre, STEP)[item] - STEP / 2
        left = corner.real + 1j * centre.imag
        canvas.area([left - reach, pointer - reach, pointer + reach, left + reach], PAPER)
        canvas.root[-1].set("fill-opacity", str(VEIL))
        canvas.line([pointer - reach, pointer + reach], CUT)
        canvas.area([pointer - POINTER, pointer + POINTER * (0.6 - 1j), pointer + POINTER * (0.6 + 1j)], INK)

        gap = diagram.spine.index(item)
        upper, lower = (again[side] + remaining_ends(diagram, gap, side) for side in (Side.ABOVE, Side.BELOW))
        canvas.text(centre - reach - 16j, f"{number + 1}. {action}")
        canvas.text(centre + reach + 16j, f"cut: {' '.join(upper)} | {' '.join(reversed(lower))}", GREY)
    return canvas


def walk() -> Canvas:
    diagram = literal("a b c be d e f", above="af cf ef ce ac bc ab", below="df de ad bd be")
    actions = {item: f"remove {item}" for item in diagram.spine[:0:-1]} | {"be": "cross the edge eb"}
    return steps("Six steps of a walk through the octahedron", diagram, actions, PANEL, 3)


def left_bend() -> Canvas:
    above = "ah bf bh cd cf df ef fh gh"
    diagram = literal("a ch b c d e f g h i", above, below="ac ai bc ce ci de ei fg fi gi hi ch")
    actions = {
        "d": "c has a second sector, beyond b",
        "c": "remove c: the edge hc is pending",
        "b": "remove b: the two pieces meet",
        "ch": "cap them with a bend",
    }
    return steps("Four steps of a walk that bends left", diagram, actions, WIDE_PANEL, 2)
