"""Points from the caller, the built-in sets, all triangulations, and the search for a set."""

import itertools
from fractions import Fraction
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import onebend

POINTS = [(0, 0), (9, 1), (4, 8), (3, 2)]


@pytest.mark.parametrize(
    "given",
    [
        pd.DataFrame(POINTS),
        pd.DataFrame([(name, y, x) for name, (x, y) in enumerate(POINTS)], columns=["id", "Y", "X"]),
        {(row, 7): np.array(point, dtype=float) for row, point in enumerate(POINTS)},
    ],
)
def test_tables_and_dicts_of_positions_are_points(given):
    assert list(onebend.draw("C~", on=given).point_set) == POINTS


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (pd.DataFrame([(1, 2, 3)]), "a table needs"),
        (pd.DataFrame([(1, 2, 3)], columns=list("xyz")), "a table needs"),
        (pd.DataFrame([(1, 2), (3, None)]), "nan"),
        ({"x": [0, 1], "y": [2, 3]}, "ambiguous"),
        (zip(itertools.count(), itertools.count()), "too many points"),
        ([itertools.count()], "pair of numbers"),
        ([(10**5000, 0)], "digits"),
    ],
)
def test_what_is_no_set_is_refused(given, words):
    with pytest.raises(ValueError, match=words):
        onebend.point_set(on=given)


def test_a_point_file_takes_the_readers_keywords_and_gives_notes():
    Path("named.txt").write_bytes("имя:x:y\nа:0:1\nб:2:3\n".encode("cp1251"))
    assert list(onebend.point_set(on="named.txt", encoding="windows-1251", separator=":")) == [(0, 1), (2, 3)]
    Path("pandas.csv").write_text("0,1\n5,5\n7,2\n")
    with pytest.raises(ValueError, match="header"):
        onebend.draw([(0, 1)], on="pandas.csv")
    assert len(onebend.draw([(0, 1)], on="pandas.csv", header=True).point_set) == 2
    Path("titled.txt").write_text("My points\n0 0\n1 5\n")
    with pytest.warns(onebend.InputNote, match="My points"):
        onebend.point_set(on="titled.txt")
    with pytest.raises(ValueError, match="encoding needs a point file"):
        onebend.point_set(on=POINTS, encoding="utf-8")


def test_nodes_keep_plain_labels_and_matrices_get_advice():
    pair = tuple(np.arange(2))
    assert onebend.draw([(pair, "np.int64(3)")]).graph.labels == ("(0, 1)", "np.int64(3)")
    path = nx.path_graph("abc")
    assert onebend.draw(igraph.Graph.from_networkx(path)).graph.nodes == ("a", "b", "c")
    with pytest.raises(ValueError, match="from_scipy_sparse_array"):
        onebend.draw(nx.to_scipy_sparse_array(path))
    with pytest.raises(ValueError, match="from_numpy_array"):
        onebend.draw(nx.to_numpy_array(path))


def test_a_built_in_set_is_that_for_the_graphs_size(check):
    graph = onebend.generate("goldner-harary")
    drawing = onebend.draw(graph, on="readable")
    check(drawing, graph.nodes, graph.edges)
    assert drawing.point_set == onebend.point_set(on="readable:11") == onebend.point_set(11, on="readable")
    assert drawing.clearance >= Fraction(68, 1000)
    assert [row["fit"] for row in onebend.survey(["C~", graph], on="smallest")] == ["fits"] * 2
    with pytest.raises(ValueError, match="zigzag"):
        onebend.draw(onebend.generate("dodecahedron"), on="smallest")


def test_a_clearance_is_kept_or_the_answer_is_undecided():
    assert onebend.draw("C~", on="grid:5x5", clearance="20%").clearance >= Fraction(1, 5)
    with pytest.raises(onebend.Undecided):
        onebend.draw("C~", on=POINTS, clearance="45%", timeout=2)


def test_the_shards_of_all_triangulations_make_the_whole():
    whole = sorted(row["graph6"] for row in onebend.survey(all=9))
    parts = [row["graph6"] for k in range(3) for row in onebend.survey(all=9, shard=(k, 3))]
    assert sorted(parts) == whole and len(set(whole)) == 50
    with pytest.raises(ValueError, match="shard needs all"):
        onebend.survey(["C~"], shard="0/2")


def test_find_set_gives_a_set_that_holds_the_graphs_or_gives_up():
    points = onebend.find_set(onebend.triangulations(8), at_most=9, straight=True, seed=1)
    assert len(points) <= 9
    assert {row["fit"] for row in onebend.survey(all=8, on=points, straight=True)} == {"fits"}
    with pytest.raises(onebend.Undecided):
        onebend.find_set(all=11, at_most=11, timeout=1)


def test_any_biarcs_save_a_point():
    graph = onebend.generate("goldner-harary")
    assert [onebend.draw(graph, biarcs=kind).prefix for kind in ("monotone", "any")] == [15, 14]
