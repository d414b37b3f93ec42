"""A heuristic search of the shipped code for text that users would see untranslated."""

import ast
import re

import pytest

from supersecondary.engine.manual.pages import ROOT
from supersecondary.scripts.messages import source_files

# Calls whose arguments users read, so that even one word there needs `tr`.
SHOWING = re.compile(
    r"info|warn|push(Info|Warning|Message)|(Input|Output)Error|Cancelled|QgsProcessingException"
    r"|set_?([xy]?label|title|Text|ToolTip|WindowTitle|PlaceholderText)|suptitle"
    r"|Q(Label|PushButton|CheckBox|GroupBox|Action)|add(Row|Tab)"
)
WORD = re.compile(r"\b[A-Za-z][a-z]{2,}\b")
PROSE = re.compile(r"\b[A-Z][a-z]+ [a-z]+\b|\b[a-z]{2,} [a-z]+ [a-z]{2,}\b")
MARKUP = re.compile(r"<[^<>]*>|<[^<>]*$|^[^<>]*>|\{[^{}]*\}|@media [^{]*")
# Names, and text that only programs read.
EXEMPT = {"Super Secondary Cokriging", "sudo apt install python3-"}
# Words that are looked for in files: in a Petrel header, in WKT, and as the names of columns.
EXEMPT |= {"unit in x and y", "Longitude of natural origin", "Scale factor at natural origin"}
EXEMPT |= {"False northing", "False easting"}
VOCABULARIES = "angles.py", "axis_names.py", "column_names.py", "units.py", "censored_text.py"


def called(node):
    is_call = isinstance(node, ast.Call)
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if is_call else ""


def untranslated(node, shown=False):
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or called(node) in ("tr", "compile", "LinAlgError"):
        return
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        pattern = WORD if shown else PROSE
        if node.value not in EXEMPT and pattern.search(MARKUP.sub("", node.value)):
            yield node.value
    if isinstance(node, (ast.Call, ast.Subscript, ast.Compare)):
        shown = bool(SHOWING.fullmatch(called(node)))
    elif isinstance(node, ast.keyword):
        shown = node.arg in ("label", "title")
    for child in ast.iter_child_nodes(node):
        yield from untranslated(child, shown)


def translated_at_import(node):
    """Before the translator is installed, so for ever in English."""
    if called(node) == "tr":
        yield node.args[0].value
    elif not isinstance(node, (ast.FunctionDef, ast.Lambda)):
        for child in ast.iter_child_nodes(node):
            yield from translated_at_import(child)


@pytest.mark.parametrize("search", [untranslated, translated_at_import])
def test_no_text_escapes_translation(search):
    found = [
        f"{path.relative_to(ROOT)}: {text!r}"
        for path in source_files()
        for text in search(ast.parse(path.read_text(encoding="utf-8")))
        if not (path.name in VOCABULARIES and re.fullmatch(r"[^A-Z,]+", text))
    ]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    "code",
    [
        "raise InputError(f'{name} fails')",
        "axes.set_xlabel('Distance')",
        "axes.plot(x, label='model')",
        "label = 'Secondary rasters'",
    ],
)
def test_the_search_finds_a_skipped_tr(code):
    assert list(untranslated(ast.parse(code)))
