"""Writes docs/algorithms.md from the algorithms' own definitions."""

from __future__ import annotations

import importlib.util
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessing, QgsProcessingParameterDefinition

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "algorithms.md"
INTRODUCTION = """\
# Algorithms

<!-- Written by `make docs` from the algorithms' definitions. Edit those, not this page. -->

In scripts and `qgis_process`, an algorithm is `supersecondary:` and its id. A choice is given by
its number. A parameter with no default may be left empty, unless it is marked *required*. An output
is written only if it is given a path, unless its default is *temporary*.
"""
# Help buttons open this page, which must then lead on to the one that explains.
_GUIDES = {
    "exampledata": "[Tutorial](tutorial.md)",
    "importgrid": "[Grid files](grids.md)",
    "importwells": "[Importing tables](importing.md)",
    "preparewells": "[Wells](input.md#wells)",
    "classify": "[Classes](classes.md#classes)",
    "cokrige": "[Maps and reports](results.md), [Trust](trust.md), [Methods](methods.md)",
    "predict": "[At points](questions.md#at-points), [Over polygons](questions.md#over-polygons)",
    "suggestwells": "[Where to sample next](questions.md#where-to-sample-next)",
    "correlations": "[Choosing secondaries](selection.md#correlations)",
    "group": "[Choosing secondaries](selection.md#group)",
    "merge": "[Merging](methods.md#merging)",
    "rank": "[Choosing secondaries](selection.md#rank)",
    "bayesianupdate": "[Cokriging](methods.md#cokriging)",
    "crossvalidate": "[Hiding wells](trust.md#hiding-wells)",
    "trend": "[Trend](methods.md#trend)",
    "variogram": "[The variogram](methods.md#the-variogram)",
    "cosimulate": "[Simulation](simulation.md#cosimulate)",
    "summarize": "[Simulation](simulation.md#summarize)",
    "groupcokrige": "[Choosing secondaries](selection.md#group)",
    "trendcokrige": "[Trend](methods.md#trend)",
}
_TYPES = {
    "source": "features",
    "multilayer": "rasters",
    "outputMultilayer": "layers",
    "enum": "choice",
    "string": "text",
    "outputString": "text",
    "sink": "layer or table",
    "crs": "CRS",
}


class Row(NamedTuple):
    name: str
    kind: str
    default: str
    meaning: str


def reference(provider: Any) -> str:
    algorithms = sorted(provider.algorithms(), key=lambda a: (a.group(), a.name()))
    shared = _shared(algorithms)
    index = [(f"[`{a.name()}`](#{a.name()})", a.displayName(), a.group()) for a in algorithms]
    blocks = [
        INTRODUCTION.strip(),
        _table(("Id", "Name in the toolbox", "Group"), index),
        "## Shared parameters",
        "These mean the same wherever an algorithm lists them as shared.",
        _table(("Name", "Type", "Default", "Meaning"), shared),
        *(block for algorithm in algorithms for block in _section(algorithm, shared)),
    ]
    return "\n\n".join(blocks) + "\n"


def _shared(algorithms: list[Any]) -> list[Row]:
    """The commonest form of each input that several algorithms have."""
    inputs = [p for a in algorithms for p in a.parameterDefinitions() if not p.isDestination()]
    counts = Counter(map(_row, inputs))
    commonest: dict[str, Row] = {}
    for row, count in counts.most_common():
        if count > 1:
            commonest.setdefault(row.name, row)
    return [row for row in counts if row in commonest.values()]


def _section(algorithm: Any, shared: list[Row]) -> Iterator[str]:
    yield f"## {algorithm.name()}"
    first, *others = filter(None, map(_escaped, algorithm.shortHelpString().splitlines()))
    yield from (f"**{algorithm.displayName()}.** {first}", *others)
    yield f"Read more: {_GUIDES[algorithm.name()]}."
    parameters = algorithm.parameterDefinitions()
    inputs = [p for p in parameters if not p.isDestination()]
    common = [_marked(p) for p in inputs if _row(p) in shared]
    if common:
        yield f"[Shared parameters](#shared-parameters): {', '.join(common)}."
    own = [_row(p)._replace(name=_marked(p)) for p in inputs if _row(p) not in shared]
    if own:
        yield _table(("Parameter", "Type", "Default", "Meaning"), own)
    outputs = [_row(p) for p in parameters if p.isDestination()]
    outputs += [
        Row(f"`{output.name()}`", _kind(output), "", _sentence(output.description()))
        for output in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(output.name()) is None
    ]
    yield _table(("Output", "Type", "Default", "Meaning"), outputs)


def _marked(parameter: Any) -> str:
    optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    required = not optional and not _default(parameter)
    return f"`{parameter.name()}`" + (" (*required*)" if required else "")


def _row(parameter: Any) -> Row:
    meaning = f"{_sentence(parameter.description())} {_escaped(parameter.help())}".strip()
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{i}: {_escaped(o)}" for i, o in enumerate(parameter.options()))
    return Row(f"`{parameter.name()}`", _kind(parameter), _default(parameter), meaning)


def _kind(definition: Any) -> str:
    kind = definition.type()
    if kind == "number" and definition.dataType() == type(definition).Type.Integer:
        return "integer"
    plain = kind.removeprefix("output").removesuffix("Destination").lower()
    several = kind in ("field", "enum") and definition.allowMultiple()
    return _TYPES.get(kind, plain) + ("s" if several else "")


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if value == QgsProcessing.TEMPORARY_OUTPUT:
        return "*temporary*"
    if value is None or value == "" or hasattr(value, "isNull"):
        return ""
    return f"`{str(value).lower() if isinstance(value, bool) else value}`"


def _sentence(label: str) -> str:
    return _escaped(label).rstrip(".") + "."


def _escaped(text: str) -> str:
    return text.replace("|", r"\|").replace("*", r"\*").replace("<", "&lt;").replace("\n", " ")


def _table(head: tuple[str, ...], rows: Iterable[Iterable[str]]) -> str:
    first, *others = (f"| {' | '.join(row)} |" for row in (head, *rows))
    return "\n".join([first, "|---" * len(head) + "|", *others])


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    # The checkout is the package, whatever its folder is called.
    spec: Any = importlib.util.spec_from_file_location("supersecondary", ROOT / "__init__.py")
    package = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    plugin = package.classFactory(None)
    plugin.initProcessing()
    PAGE.write_text(reference(plugin.provider), encoding="utf-8")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main()
