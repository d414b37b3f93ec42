import re
from types import SimpleNamespace

import numpy as np
from osgeo import gdal
from qgis.core import QgsVectorLayer

from supersecondary.processing_provider import command_line as module
from support import TYPED


def on(monkeypatch, platform, prefix):
    monkeypatch.setattr(module, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(module, "QgsApplication", SimpleNamespace(prefixPath=lambda: str(prefix)))


def through_cmd(line):
    """Outside quotes a caret escapes, and a bare special character would split the command."""
    result, quoted, characters = "", False, iter(line)
    for character in characters:
        assert quoted or character not in "&|<>"
        quoted ^= character == '"'
        result += next(characters) if character == "^" and not quoted else character
    return result


def windows_arguments(line):
    """By the C runtime's rules: backslashes are special only before a quote."""
    words, quoted = [""], False
    for slashes, quote, other in re.findall(r'(\\*)(")|(.)', line):
        if quote:
            words[-1] += "\\" * (len(slashes) // 2) + '"' * (len(slashes) % 2)
            quoted ^= len(slashes) % 2 == 0
        elif other == " " and not quoted:
            words.append("")
        else:
            words[-1] += other
    return words


def test_on_windows_any_value_survives_the_shell_and_the_batch_file(monkeypatch):
    on(monkeypatch, "win32", "C:/PROGRA~1/QGIS/apps/qgis-ltr")
    rng = np.random.default_rng(0)
    parts = [*"a '\\&|<>^();", '"b"']
    values = ["".join(rng.choice(parts, 6)) for _ in range(300)]
    values += [r"\\server\share\My wells.gpkg|layername=a", 'NETCDF:"D:\\R&D\\a b.nc":depth']
    for value in values:
        line = module.command_line("p:a", {"A": value, "B": "x & y"})
        words = windows_arguments(through_cmd(through_cmd(line)))
        assert words == ["qgis_process-qgis-ltr.bat", "run", "p:a", f"--A={value}", "--B=x & y"]


def test_on_macos_the_program_is_the_bundles(monkeypatch, tmp_path):
    program = tmp_path / "QGIS LTR.app" / "bin" / "qgis_process"
    program.parent.mkdir(parents=True)
    program.touch()
    on(monkeypatch, "darwin", program.parent.parent)
    assert module.command_line("p:a", {}) == f"'{program}' run p:a"


def test_no_file_holds_a_databases_password(run, scene):
    database, out = scene.folder / "wells.sqlite", scene.folder / "out"
    gdal.VectorTranslate(str(database), scene.wells, options="-dsco SPATIALITE=YES").FlushCache()
    source = f"dbname='{database}' user='ann' password='hunter2' table=\"wells\" (geom)"
    layer = QgsVectorLayer(source, "wells", "spatialite")
    assert "hunter2" in layer.source()
    files = {"REPORT": out / "r.html", "MODEL": out / "m.json", "ESTIMATE": out / "e.tif"}
    run("cokrige", **scene.inputs | TYPED | {"INPUT": layer}, **files)
    assert "spatialite://dbname=" in files["REPORT"].read_text(encoding="utf-8")
    assert [file for file in out.iterdir() if b"hunter2" in file.read_bytes()] == []
