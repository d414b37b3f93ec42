"""The preview, the table and the dialogs all speak of the map that Cokrige makes."""

import re

import numpy as np
from desktop import add_layer, click, layer_named, parameters_of, row_of, wait_until
from osgeo import ogr
from panel_fixtures import (  # noqa: F401
    filled_panel,
    gate_maker,
    loaded_plugin,
    user_at_the_desktop,
)
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QWidget

from supersecondary.plugin.state import analysis
from supersecondary.plugin.widgets.secondary_table import CORRELATION, GAINED, WEIGHT
from support import NORTH, WEST, read_raster, write_layer


def test_the_preview_follows_the_choices_and_is_the_map(user, panel, gate, scene):
    session, seen = panel.session, [panel.map.preview.drawing.arguments[0].estimate.values]
    held = gate(analysis, "preview")
    user.toggle("a")
    assert panel.map.preview.drawing is panel.status.thumbnail.drawing is None
    wait_until(held.entered.is_set)
    held.opened.set()
    held.left.wait()  # its answer is on its way, and stale on arrival
    for change in (
        lambda: session.tick(["a"]),
        lambda: session.choose(left_out=tuple(zip(scene.x[:3], scene.y[:3]))),
        lambda: session.choose(variogram="0.3 Nug + 0.4 Sph(90)"),
    ):
        change()
        user.await_preview()
        found = panel.map.preview.drawing.arguments[0]
        assert not np.allclose(found.estimate.values, seen[-1], atol=0.05)
        seen.append(found.estimate.values)
    assert panel.status.thumbnail.drawing.arguments[0] is found
    np.testing.assert_allclose(seen[-1], user.make(panel.bar.cokrige, "value estimate"), 2e-4)
    deviation = read_raster(layer_named("value standard deviation").source())
    np.testing.assert_allclose(found.deviation.values, deviation, 2e-3)


def test_the_table_has_the_maps_weights_the_matrixs_r_and_the_tornados_gains(panel, scene, run):
    log, select = run("cokrige", **scene.inputs).log, panel.select
    review, ranking = panel.review.matrix.drawing.arguments[0], select.tornado.drawing.arguments[0]
    for name in "ab":
        row = row_of(select.table, name)
        shown = [row.text(column) for column in (WEIGHT, CORRELATION, GAINED)]
        expected = (
            float(re.search(rf"'{name}': weight in the map (\S+)", log)[1]),
            review.correlation[0, review.names.index(name)],
            ranking.gains[ranking.names.index(name)],
        )
        numbers = [float(text.replace("−", "-").rstrip("*")) for text in shown]
        np.testing.assert_allclose(numbers, expected, atol=0.0051)
    error = re.search(r"hidden well is (\S+),", select.summary.text())[1]
    assert (
        abs(float(panel.variogram.error.text().splitlines()[0].split()[-1]) - float(error)) < 6e-4
    )


def test_points_alone_make_a_masked_map_with_contours_which_the_command_repeats(user, scene, run):
    ring = ",".join(f"{WEST + x} {NORTH - y}" for x, y in ((0, 0), (700, 0), (0, 550), (0, 0)))
    mask = write_layer(scene.folder / "mask.gpkg", [f"POLYGON(({ring}))"], kind=ogr.wkbPolygon)
    add_layer(mask, "mask"), add_layer(scene.wells, "wells")
    panel = user.open()
    options = panel.data.options
    user.choose("wells", "value")
    options.cell_size.setValue(25)
    options.mask.setCurrentText("mask")
    options.contours.click()
    assert panel.data.pages.tabText(1) == "Options (3)"
    user.settle()
    assert "uses the wells alone" in user.notes()
    estimate = user.make(panel.bar.cokrige, "value estimate")
    assert estimate.shape == (22, 28)
    assert 0.4 < np.isnan(estimate).mean() < 0.6
    group = QgsProject.instance().layerTreeRoot().findGroup("Map of value")
    assert group.children()[0].layer() is layer_named("value contours")
    assert layer_named("value contours").featureCount()
    assert [node.name() for node in group.parent().children()][-2:] == ["Map of value", "mask"]
    parameters = parameters_of(user.copy_command())
    assert parameters.pop("CONTOURS") == "value_contours.gpkg"
    np.testing.assert_allclose(run("cokrige", **parameters).raster("ESTIMATE"), estimate, 1e-5)


def test_the_way_on_is_filled_in_with_what_each_algorithm_takes(user, scene, monkeypatch):
    opened = {}
    monkeypatch.setattr(
        "processing.createAlgorithmDialog",
        lambda name, given: opened.update({name.split(":")[1]: given}) or QWidget(),
    )
    rock = np.where(scene.z > 20, "sand", "shale").tolist()
    path = write_layer(scene.folder / "w.gpkg", scene.shapes, value=scene.z, rock=rock)
    wells, raster = add_layer(path, "wells"), add_layer(scene.rasters[0], "a")
    panel, typed = user.open(), "0.3 Nug + 0.4 Sph(90)"
    user.choose("wells", "value", "a")
    panel.session.choose(variogram=typed)
    wait_until(lambda: panel.session.plan)
    panel.session.pause()  # the dialogs need no fit
    user.show(panel.map, 0)
    for name in ("predict", "suggestwells"):
        click(panel.map.onward[name])
        user.settle()
    common = {"INPUT": wells.id(), "SECONDARIES": [raster.id()]}
    fitted = common | {"FIELD": "value", "METHOD": 0, "VARIOGRAM": typed}
    assert opened == {"predict": fitted, "suggestwells": fitted}

    user.choose("wells", "rock")
    user.settle()
    assert "holds classes" in panel.status.text.text()
    assert not panel.map.onward["predict"].isEnabled()
    click(panel.bar.cokrige)
    user.settle()
    assert opened["classify"] == common | {"FIELD": "rock"}
    assert user.desktop.messages == []
