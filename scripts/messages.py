"""Finds the strings that the shipped code passes to `tr`."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = "processing_provider", "plugin", "engine"


class ExtractionError(Exception):
    """A use of `tr` whose text no catalogue could hold."""


def source_files() -> list[Path]:
    return [path for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*.py"))]


def all_messages() -> dict[str, str]:
    """Each string, with the first file that uses it."""
    found: dict[str, str] = {}
    for path in source_files():
        name = path.relative_to(ROOT).as_posix()
        for text in messages_in(path.read_text(encoding="utf-8"), name):
            found.setdefault(text, name)
    return found


def messages_in(source: str, name: str) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(source, name)))
    calls = {node.func: node for node in nodes if isinstance(node, ast.Call)}
    uses = [
        node
        for node in nodes
        if (isinstance(node, ast.Name) and node.id == "tr")
        or (isinstance(node, ast.Attribute) and node.attr == "tr")
    ]
    for use in sorted(uses, key=lambda node: (node.lineno, node.col_offset)):
        # Qt's own `self.tr` would look in another context.
        text = _literal(calls.get(use)) if isinstance(use, ast.Name) else None
        if text is None:
            raise ExtractionError(f'{name}:{use.lineno}: only tr("a literal") can be translated')
        yield text


def _literal(call: ast.Call | None) -> str | None:
    if call is None or call.keywords or len(call.args) != 1:
        return None
    argument = call.args[0]
    is_text = isinstance(argument, ast.Constant) and isinstance(argument.value, str)
    return str(ast.literal_eval(argument)) if is_text else None
