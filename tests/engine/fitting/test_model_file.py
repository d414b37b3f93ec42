"""A stored model gives the same map again, in this release and every later one."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from supersecondary.engine.fitting.storage.model_reader import read_model
from supersecondary.engine.fitting.storage.model_writer import VERSION, model_text
from support import ROOT, points, write_layer, write_raster

FIXTURES = ROOT / "tests" / "fixtures"


def with_classes(scene):
    classes = (np.indices(scene.shape)[0] // 10).astype("u1")
    return scene.inputs | {"CATEGORICAL": [write_raster(scene.folder / "zone.tif", classes)]}


@pytest.mark.parametrize(
    "choices", [{}, {"METHOD": 2, "TRANSFORM": 1}, {"METHOD": 3, "MEAN": 1}, {"UPPER_BOUND": 22}]
)
def test_a_model_repeats_its_map_whatever_the_rasters_order(run, scene, choices):
    inputs = with_classes(scene)
    first = run("cokrige", **inputs | choices, MODEL=scene.folder / "m.json")
    again = run(
        "cokrige",
        **inputs | {"SECONDARIES": scene.rasters[::-1]},
        INPUT_MODEL=first["MODEL"],
        REPORT=scene.folder / "r.html",
    )
    for name in ("ESTIMATE", "VARIANCE"):
        assert np.abs(again.raster(name) - first.raster(name)).max() < 1e-5


def test_a_new_well_conditions_the_map_without_a_refit(run, scene):
    first = run("cokrige", **scene.inputs, MODEL=scene.folder / "m.json")
    shapes = scene.shapes + points(*scene.centres[:1].T)
    wells = write_layer(scene.folder / "more.gpkg", shapes, value=[*scene.z, 23])
    again = run("cokrige", **scene.inputs | {"INPUT": wells}, INPUT_MODEL=first["MODEL"])
    assert again["FITTED_VARIOGRAM"] == first["FITTED_VARIOGRAM"]
    assert again.raster("ESTIMATE")[0, 0] == pytest.approx(23, abs=1e-4)


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_every_format_version_still_gives_its_map(run, scene, version):
    expected = json.loads((FIXTURES / f"model-v{version}-map.json").read_text())
    got = run("cokrige", **with_classes(scene), INPUT_MODEL=FIXTURES / f"model-v{version}.json")
    for name, values in expected.items():
        assert got.raster(name)[::9, ::9].ravel() == pytest.approx(values, abs=1e-4)


def test_a_raster_in_other_units_is_noticed(run, scene):
    model = run("cokrige", **scene.inputs, MODEL=scene.folder / "m.json")["MODEL"]
    assert "unlike" not in run("cokrige", **scene.inputs, INPUT_MODEL=model).warnings
    write_raster(scene.folder / "new/a.tif", scene.grids[0] / 1000)
    rasters = {"SECONDARIES": [str(scene.folder / "new/a.tif"), scene.rasters[1]]}
    assert "'a' is unlike" in run("cokrige", **scene.inputs | rasters, INPUT_MODEL=model).warnings


def test_the_current_format_is_read_whole():
    path = FIXTURES / f"model-v{VERSION}.json"
    assert json.loads(model_text(read_model(path))) == json.loads(path.read_text())


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 99}, "Update the plugin"),
        ({"format": "other"}, "other kind of file"),
        ({"gram": [[1]]}, "'gram'"),
        ({"primary": {"values": [2, 1], "scores": [0, 1]}}, "'values'"),
        ({"variogram": {}}, "'structures' is missing"),
        ({"detrended": True}, "TREND"),
        ({"inputs": ["b", "depth", "zone"]}, "needs the rasters b, depth, zone"),
    ],
)
def test_a_model_that_does_not_fit_is_named(run, scene, change, cause):
    path = scene.folder / "m.json"
    path.write_text(json.dumps(json.loads((FIXTURES / "model-v1.json").read_text()) | change))
    with pytest.raises(QgsProcessingException, match=cause):
        run("cokrige", **with_classes(scene), INPUT_MODEL=path)
