import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from scipy.ndimage import map_coordinates

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.mapping import contours
from supersecondary.engine.mapping.colour_scale import colour_stops
from supersecondary.engine.mapping.preview import Preview
from support import CELL, EPSG, NORTH, TYPED, WEST, write_layer


def lines_of(path):
    layer = QgsVectorLayer(str(path))
    assert layer.crs().postgisSrid() == EPSG
    return [
        (each["value"], np.array([(point.x(), point.y()) for point in each.geometry().vertices()]))
        for each in layer.getFeatures()
    ]


@pytest.mark.parametrize("interval", [None, 0.3])
def test_the_estimate_has_each_lines_round_value_all_along_it(run, scene, interval):
    asked = {"CONTOURS": scene.folder / "lines.gpkg", "CONTOUR_INTERVAL": interval}
    got = run("cokrige", **scene.inputs | TYPED | asked)
    estimate, lines = got.raster("ESTIMATE"), lines_of(got["CONTOURS"])
    for value, line in lines:
        cells = (NORTH - line[:, 1]) / CELL - 0.5, (line[:, 0] - WEST) / CELL - 0.5
        assert map_coordinates(estimate, cells, order=1, mode="nearest") == pytest.approx(value)
    levels = np.round(np.arange(100) * 0.3, 1) if interval else colour_stops(estimate)
    inside = levels[(levels > estimate.min()) & (levels < estimate.max())]
    assert sorted({value for value, _ in lines}) == inside.tolist()


def test_they_stop_at_a_fault(run, scene):
    east = WEST + 363
    trace = f"LINESTRING({east} {NORTH + 50},{east} {NORTH - 900})"
    faults = write_layer(scene.folder / "faults.gpkg", [trace], kind=ogr.wkbLineString)
    given = {"FAULTS": faults, "FAULT_SEPARATION": 1, "CONTOURS": scene.folder / "lines.shp"}
    lines = lines_of(run("cokrige", **scene.inputs | TYPED | given)["CONTOURS"])
    assert {frozenset(line[:, 0] > east) for _, line in lines} == {
        frozenset([side]) for side in (False, True)
    }


@pytest.mark.parametrize(("interval", "said"), [(0, "above zero"), (1e-5, "over 500 levels")])
def test_an_unusable_interval_is_refused(run, scene, interval, said):
    asked = {"CONTOURS": "memory:", "CONTOUR_INTERVAL": interval}
    with pytest.raises(QgsProcessingException, match=said):
        run("cokrige", **scene.inputs | TYPED | asked)


def test_python_makes_them_on_request_even_without_the_map(scene):
    inputs, fixed = (scene.wells, "value", scene.rasters), {"variogram": TYPED["VARIOGRAM"]}
    alone = engine.cokrige(*inputs, {"contours": scene.folder / "lines.gpkg"}, **fixed)
    assert not hasattr(alone, "estimate")
    assert [value for value, _ in lines_of(alone.files["contours"])] == list(
        alone.contours["value"]
    )
    assert list(engine.cokrige(*inputs, scene.folder / "map.gpkg", **fixed).files) == ["estimate"]
    none = engine.cokrige(*inputs, scene.folder / "none.gpkg", contour_interval=1000, **fixed)
    assert (len(none.contours["value"]), list(none.files)) == (0, ["contours"])
    assert "crosses no contour" in "".join(none.warnings)


def test_a_thinned_and_turned_map_keeps_its_lines_in_place(monkeypatch):
    monkeypatch.setattr(contours, "_MOST_VERTICES", 60)
    grid, monitor = Grid((100, 8, 6, 900, 6, -8), 90, 70), Monitor()
    estimate = Preview(grid, 50)
    estimate.add(grid.window, grid.to_map(*np.indices((90, 70)) + 0.5)[0])
    found = contours.trace_contours(estimate, np.array([500.0, 700.0]), (), monitor)
    assert [line[:, 0].mean() for line in found.lines] == pytest.approx([500, 700])
    assert "contours follow one cell in" in monitor.notes[0].text
