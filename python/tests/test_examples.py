"""The examples in the docstrings, in docs/python.md and in the notebook run as they are written."""

import doctest
import inspect
import re
import runpy
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import onebend

ROOT = Path(__file__).resolve().parents[2]
RELEASED = ROOT / "tests/released_programs/python"


def docstrings():
    public = [getattr(onebend, name) for name in onebend.__all__]
    members = [member for kind in public if inspect.isclass(kind) for _, member in inspect.getmembers(kind)]
    return sorted(
        {inspect.getdoc(each) for each in [onebend, *public, *members] if ">>>" in (each.__doc__ or "")}
    )


@pytest.mark.parametrize("text", docstrings(), ids=lambda text: text[:40])
def test_docstring(text):
    test = doctest.DocTestParser().get_doctest(text, {"onebend": onebend, "Path": Path}, "docstring", None, 0)
    assert doctest.DocTestRunner().run(test).failed == 0


def test_every_public_function_has_an_example():
    functions = [each for name in onebend.__all__ if inspect.isfunction(each := getattr(onebend, name))]
    assert [function for function in functions if ">>>" not in function.__doc__] == []


def test_manual():
    blocks = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(encoding="utf-8"), re.DOTALL
    )
    assert blocks
    exec("\n".join(blocks), {})


def test_the_released_docstrings_still_hold():
    names = {"onebend": onebend, "Path": Path}
    result = doctest.testfile(str(RELEASED / "docstrings.txt"), module_relative=False, globs=names)
    assert result.attempted > 0 and result.failed == 0


@pytest.mark.parametrize("program", ["manual.py", "tour.py"])
def test_a_released_program_still_runs(program):
    assert "drawing" in runpy.run_path(str(RELEASED / program))


def test_notebook():
    notebook = nbformat.read(ROOT / "examples/tour.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/svg+xml" in output.get("data", {}) for output in outputs)
    assert [output for output in outputs if output.get("name") == "stderr"] == []
