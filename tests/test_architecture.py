"""The rules of docs/architecture.md."""

import ast
import subprocess
import sys
from collections import Counter
from importlib.util import resolve_name

from support import ROOT

LAYERS = [
    "plugin",
    "processing_provider",
    "engine.jobs",
    "engine.python",
    "engine.report",
    "engine.simulation",
    "engine.selection",
    "engine.mapping",
    "engine.pipeline",
    "engine.validation",
    "engine.fitting",
    "engine.survey",
    "engine.io",
    "engine.parallel",
    "engine.kriging",
    "engine.drift",
    "engine.variography",
    "engine.covariance",
    "engine.geometry",
    "engine.stats",
    "engine.linalg",
    "engine",
]


def imports():
    for folder in ("plugin", "processing_provider", "engine"):
        for path in (ROOT / folder).rglob("*.py"):
            parts = path.relative_to(ROOT).with_suffix("").parts
            package = ".".join(["root", *parts[:-1]])
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.ImportFrom):
                    yield (
                        ".".join(parts),
                        resolve_name("." * node.level + (node.module or ""), package),
                    )
                elif isinstance(node, ast.Import):
                    yield from ((".".join(parts), alias.name) for alias in node.names)


def layer(module):
    return next(index for index, name in enumerate(LAYERS) if f"{module}.".startswith(f"{name}."))


def test_imports_point_only_downward():
    own = [(a, b[5:]) for a, b in imports() if b.startswith("root.") and a != "engine.__init__"]
    assert [(a, b) for a, b in own if layer(b) < layer(a)] == []


def test_the_engine_imports_neither_qgis_nor_qt():
    assert [
        a for a, b in imports() if a.startswith("engine") and b.startswith(("qgis", "PyQt"))
    ] == []


def test_loading_the_plugin_imports_no_heavy_library(qgis_app, tmp_path):
    (tmp_path / "supersecondary").symlink_to(ROOT)
    program = (
        "import os, sys, qgis.core, supersecondary\n"
        "application = qgis.core.QgsApplication([], False)\n"
        "before = set(sys.modules)\n"
        "plugin = supersecondary.classFactory(None)\n"
        "plugin.initProcessing()\n"
        "heavy = {'numpy', 'scipy', 'matplotlib', 'rasterio'} & set(sys.modules) - before\n"
        "print(sorted(heavy), len(plugin.provider.algorithms()) > 0, flush=True)\n"
        "os._exit(0)\n"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.strip() == "[] True", done.stderr


def test_the_jobs_folder_holds_one_file_for_each_algorithm():
    jobs, algorithms = (
        {path.stem for path in (ROOT / folder).glob("*.py")}
        for folder in ("engine/jobs", "processing_provider/algorithms")
    )
    assert jobs == algorithms


def test_no_two_classes_of_the_engine_share_a_name():
    names = Counter(
        node.name
        for path in (ROOT / "engine").rglob("*.py")
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert [name for name, count in names.items() if count > 1] == []
