"""What goes wrong only in the real QGIS desktop, with its workers and loaded layers.

QGIS starts once, so there is one test: separate ones might each start it in a process of their own.
"""

import json
import shutil
from pathlib import Path

import pytest
from osgeo import gdal

from supersecondary.scripts.screenshot import run_in_qgis


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="no Xvfb")
def test_runs_leave_the_project_sound(qgis_app, scene, monkeypatch):
    gdal.Translate(str(scene.folder / "etrs.nc"), scene.rasters[0], outputSRS="EPSG:25832")
    monkeypatch.setenv("SEEN", str(scene.folder / "seen.json"))
    assert run_in_qgis(Path(__file__).with_name("desktop_steps.py"), "steps") == 0
    seen = json.loads((scene.folder / "seen.json").read_text())

    assert {"i", "g", "m", "n", "table"} <= set(seen["names"])
    assert [name for name, sound in seen["crs"].items() if not sound] == []

    before, shown, stored = seen["raster"]
    assert shown == pytest.approx(stored)
    assert before[0] != pytest.approx(stored[0])
    for suffix in ("gpkg", "shp"):
        shown, refusal, saved = seen[suffix]
        assert (shown, saved) == ([45, 45], 46)
        assert "is being edited" in refusal

    refusal, layers = seen["store"]
    assert "other layers (more)" in refusal
    assert layers == {"store": 46, "more": 45}
