"""qgis_process, the panel and Python give the same map and the same verdict."""

import html
import json
import os
import re

import numpy as np
import pytest
from desktop import add_layer, click_box, layer_named
from panel_fixtures import loaded_plugin, user_at_the_desktop  # noqa: F401
from profiles import Profile
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel

from supersecondary import engine
from support import PUBLIC_DATA, needs_public_data, read_raster

on_request = pytest.mark.skipif(
    "SUPERSECONDARY_DATA" not in os.environ, reason="takes minutes; set SUPERSECONDARY_DATA to run"
)
CASES = [
    "example",
    pytest.param("meuse", marks=needs_public_data),
    *(
        pytest.param(name, marks=[needs_public_data, on_request])
        for name in ("porosity", "reservoir", "walker")
    ),
]


def case_files(name, scratch):
    """The wells, the field, the secondaries and the class rasters."""
    if name == "example":
        files = engine.exampledata(scratch).files
        return files["wells"], "porosity", [files["impedance"], files["amplitude"]], []
    folder = PUBLIC_DATA / name
    case = json.loads((folder / "case.json").read_text())
    rasters = ([folder / f for f in case.get(key, ())] for key in ("secondaries", "categorical"))
    return folder / "wells.gpkg", case["field"], *rasters


def in_the_panel(user, wells, field, secondaries, classes, variogram):
    for path in (*secondaries, *classes, wells):
        add_layer(path, path.stem)
    panel = user.open()
    user.choose("wells", field, *(path.stem for path in secondaries))
    for path in classes:
        click_box(panel.data.rasters, path.stem, 1)
    if variogram:
        panel.data.options.method.setCurrentIndex(1)
        user.settle()
        user.show(panel.variogram)
        panel.variogram.text.selectAll()
        QTest.keyClicks(panel.variogram.text, variogram)
        QTest.keyClick(panel.variogram.text, Qt.Key.Key_Return)
    user.settle()
    shown = "\n".join(label.text() for label in panel.findChildren(QLabel))
    estimate = user.make(panel.bar.cokrige, f"{field} estimate")
    variance = read_raster(layer_named(f"{field} standard deviation").source()) ** 2
    return (estimate, variance), panel.session.trial.validated.verdict, shown


@pytest.mark.parametrize("typed", [False, True], ids=["defaults", "typed"])
@pytest.mark.parametrize("name", CASES)
def test_the_three_faces_agree(user, tmp_path, monkeypatch, name, typed):
    monkeypatch.setenv("GDAL_PAM_ENABLED", "NO")
    wells, field, secondaries, classes = case_files(name, tmp_path / "example")
    chosen = {}
    if typed:
        reach = np.ptp(engine.preparewells(wells, field).output["x"]) / 4
        chosen = {"method": 1, "variogram": f"0.2 Nug + 0.8 Sph({reach:.0f})"}
    python = engine.cokrige(wells, field, secondaries, categorical=classes, **chosen)

    maps = {key: tmp_path / f"{key}.tif" for key in ("ESTIMATE", "VARIANCE")}
    given = {"INPUT": wells, "FIELD": field, "SECONDARIES": secondaries, "CATEGORICAL": classes}
    given |= {key.upper(): value for key, value in chosen.items()}
    profile = Profile(tmp_path / "profile").link_checkout()
    code, log = profile.run("cokrige", {**given, **maps, "REPORT": tmp_path / "report.html"})
    assert code == 0, log
    report = html.unescape(re.sub("<[^>]*>", "", (tmp_path / "report.html").read_text("utf-8")))

    inputs = wells, field, secondaries, classes, chosen.get("variogram")
    panel_maps, panel_verdict, shown = in_the_panel(user, *inputs)

    for found in (map(read_raster, maps.values()), panel_maps):
        for values, expected in zip(found, (python.estimate.values, python.variance.values)):
            np.testing.assert_allclose(values, expected, 1e-5, 1e-6 * np.nanmax(expected))
    assert panel_verdict == python.verdict
    assert python.verdict[0].headline in shown
    for finding in python.verdict:
        assert finding.headline in report
        assert finding.detail in report
