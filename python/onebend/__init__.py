"""Checked one-bend drawings of planar graphs on small universal point sets.

`draw` takes a networkx, Sage, igraph or rustworkx graph, an iterable of edges, a graph6 string or a `Path`.
Its result has passed an exact check, and speaks in the nodes that it was given.

>>> import onebend
>>> drawing = onebend.draw([("a", "b"), ("b", "c"), ("c", "a")])
>>> sorted(drawing.positions.values())
[(0, 0), (1, -1), (2, 3)]
>>> drawing.save("triangle.svg")

`arcs` stops at the arc diagram, `survey` measures many graphs, and `find_set` looks for points that hold them
all. `read`, `read_all`, `generate` and `triangulations` give graphs, `load` a saved result, and `point_set` a
set of points alone.
"""

from ._diagram import Crossing, Diagram
from ._drawing import Bend, CustomDrawing, Drawing
from ._files import load, read, read_all
from ._find_set import find_set
from ._graph import Graph, InputNote, generate, triangulations
from ._native import VERSION, Impossible, Undecided
from ._points import PointSet, point_set
from ._search import arcs, draw
from ._survey import survey
from ._witness import NotPlanar

__version__ = VERSION

__all__ = [
    "Bend",
    "Crossing",
    "CustomDrawing",
    "Diagram",
    "Drawing",
    "Graph",
    "Impossible",
    "InputNote",
    "NotPlanar",
    "PointSet",
    "Undecided",
    "arcs",
    "draw",
    "find_set",
    "generate",
    "load",
    "point_set",
    "read",
    "read_all",
    "survey",
    "triangulations",
]

# Tracebacks and pickles should name the package, so that its private modules can change.
for _name in __all__:
    globals()[_name].__module__ = __name__
