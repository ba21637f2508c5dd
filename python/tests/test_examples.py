"""Runs the examples of the manual, of the docstrings and of the notebook."""

import doctest
import itertools
import re
from pathlib import Path

import nbclient
import nbformat
import pytest

import wheeler

PACKAGE = Path(__file__).parent.parent
MANUAL = (PACKAGE.parent / "docs/researchers.md").read_text(encoding="utf-8")


def assert_examples_hold(text):
    test = doctest.DocTestParser().get_doctest(text, dict(vars(wheeler)), "examples", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert (failed, attempted > 0) == (0, True)


def test_the_python_of_the_manual():
    blocks = re.findall(r"^```pycon\n(.*?)^```", MANUAL, re.DOTALL | re.MULTILINE)
    assert_examples_hold("\n".join(blocks))


@pytest.mark.parametrize("documented", [wheeler, wheeler.Automaton, wheeler.read])
def test_the_docstrings(documented):
    assert_examples_hold(documented.__doc__)


def test_the_table_of_the_manual_agrees_with_the_census_and_the_published_sequence():
    lines = re.findall(r"^\| \d (?:\| [\d,]+ ){5}\|$", MANUAL, re.MULTILINE)
    rows = [[int(cell.replace(",", "")) for cell in line.split("|")[2:-1]] for line in lines]
    table = [wheeler.Census(*row) for row in rows]
    assert table[:4] == [wheeler.census(states, 2) for states in range(1, 5)]
    totals = [
        census.complete + smaller.languages - smaller.complete
        for smaller, census in itertools.pairwise(table)
    ]
    assert totals == [24, 1028, 56014, 3705306, 286717796]


def test_the_notebook(tmp_path):
    notebook = nbformat.read(PACKAGE / "examples/conjectures.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    pages = [
        output.data["text/html"] for output in outputs if "text/html" in output.get("data", {})
    ]
    assert pages and all("<svg" in page for page in pages)
